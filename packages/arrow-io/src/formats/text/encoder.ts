import { ByteBuilder, freshBuffer } from '../../batch/bytes.js';
import { type RunColumn, runColumnsOf, type TableLayout } from '../../batch/layout.js';
import { idsOf, runsOf, type Slice, sliceBatch } from '../../batch/slice.js';
import type { Value } from '../../batch/types.js';
import { valueReader } from '../../batch/values.js';
import type { BatchEncoder } from '../encoding.js';

/** How a text format spells its rows. */
export interface RowStyle {
  /** The usual size of a row, apart from its run columns. */
  readonly rowBytes: number;
  /** The text that rows share while no run column changes. It is made once for them all. */
  shared(values: readonly Value[], columns: readonly RunColumn[]): string;
  /** Writes the rows `from` to `to`, whose ids are [low, high] pairs. */
  writeRows(ids: Uint32Array, from: number, to: number, shared: string, out: ByteBuilder): void;
}

/** The usual size of a number and its separators. */
const VALUE_BYTES = 8;

const text = new ByteBuilder();

export function createTextEncoder(layout: TableLayout, style: RowStyle): BatchEncoder {
  const columns = runColumnsOf(layout);
  const emptyRow = style.shared(
    columns.map(() => null),
    columns,
  );
  const costs = { row: style.rowBytes + emptyRow.length + VALUE_BYTES * columns.length, entry: 0, repeatsText: true };
  return {
    *encode(batch, allocate = freshBuffer) {
      for (const slice of sliceBatch(batch, costs)) {
        writeSlice(slice, columns, style, text.clear());
        yield { rows: slice.rows, bytes: text.copy(allocate), detail: null };
      }
    },
  };
}

/** For rows that are not cells. `spell` gives a whole row, from its columns and its shape as WKB. */
export function createRowEncoder(
  layout: TableLayout,
  spell: (values: readonly Value[], columns: readonly RunColumn[], shape: Value) => string,
): BatchEncoder {
  const end = layout.properties.length - Number(layout.withoutCells?.hasShapes);
  const columns = runColumnsOf(layout).slice(0, end);
  return createTextEncoder(layout, {
    rowBytes: 0,
    shared: (values) => spell(values.slice(0, end), columns, values[end] ?? null),
    writeRows: (_ids, _from, _to, row, out) => out.append(row),
  });
}

function writeSlice(slice: Slice, columns: readonly RunColumn[], style: RowStyle, out: ByteBuilder): void {
  const ids = idsOf(slice);
  const runs = columns.map((column) => runsOf(slice, column));
  const readers = runs.map(({ vector }) => valueReader(vector));
  const values: Value[] = columns.map(() => null);
  const nextRun = columns.map(() => 0);
  const runEnd = columns.map(() => 0);
  for (let from = 0, to = 0; from < slice.rows; from = to) {
    to = slice.rows;
    for (let column = 0; column < runs.length; column++) {
      if (runEnd[column] === from) {
        values[column] = readers[column](nextRun[column]);
        runEnd[column] += runs[column].repeats?.[nextRun[column]] ?? 1;
        nextRun[column]++;
      }
      to = Math.min(to, runEnd[column]);
    }
    style.writeRows(ids, from, to, style.shared(values, columns), out);
  }
}
