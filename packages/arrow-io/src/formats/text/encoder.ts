import { ByteBuilder, freshBuffer } from '../../batch/bytes.js';
import { type RunColumn, runColumnsOf } from '../../batch/layout.js';
import { idsOf, runsOf, type Slice, sliceBlock } from '../../batch/slice.js';
import type { PropertyValue } from '../../batch/types.js';
import type { BlockEncoder, TableLayout } from '../encoding.js';

/** How a text format spells its rows. */
export interface RowStyle {
  /** The usual size of a row, apart from its run columns. */
  readonly rowBytes: number;
  /** The text that rows share while no run column changes. It is made once for them all. */
  shared(values: readonly PropertyValue[], columns: readonly RunColumn[]): string;
  /** Writes the rows `from` to `to`, whose ids are [low, high] pairs. */
  writeRows(ids: Uint32Array, from: number, to: number, shared: string, out: ByteBuilder): void;
}

/** The usual size of a number and its separators. */
const VALUE_BYTES = 8;

const text = new ByteBuilder();

export function createTextEncoder(layout: TableLayout, style: RowStyle): BlockEncoder {
  const columns = runColumnsOf(layout);
  const emptyRow = style.shared(
    columns.map(() => null),
    columns,
  );
  const costs = { row: style.rowBytes + emptyRow.length + VALUE_BYTES * columns.length, entry: 0, repeatsText: true };
  return {
    *encode(block, allocate = freshBuffer) {
      for (const slice of sliceBlock(block, costs)) {
        writeSlice(slice, columns, style, text.clear());
        yield { rows: slice.rows, bytes: text.copy(allocate), detail: null };
      }
    },
  };
}

function writeSlice(slice: Slice, columns: readonly RunColumn[], style: RowStyle, out: ByteBuilder): void {
  const ids = idsOf(slice);
  const runs = columns.map((column) => runsOf(slice, column));
  const values: PropertyValue[] = columns.map(() => null);
  const nextRun = columns.map(() => 0);
  const runEnd = columns.map(() => 0);
  for (let from = 0, to = 0; from < slice.rows; from = to) {
    to = slice.rows;
    for (let column = 0; column < runs.length; column++) {
      if (runEnd[column] === from) {
        values[column] = runs[column].values[nextRun[column]];
        runEnd[column] += runs[column].lengths[nextRun[column]++];
      }
      to = Math.min(to, runEnd[column]);
    }
    style.writeRows(ids, from, to, style.shared(values, columns), out);
  }
}
