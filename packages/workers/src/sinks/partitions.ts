import { type CellBatch, CellBatchBuilder, detach } from '@hexmill/arrow-io/batch/batch';
import { idToHex } from '@hexmill/core/cells/id-text';
import { ancestorHigh, ancestorLow, ordinalOf } from '@hexmill/core/grid/cell-id';
import type { Sink } from '../pipeline/stages.js';
import { type Tally, tallyOf } from '../pipeline/tally.js';
import { moving } from '../run/task.js';

/** The rows of one batch of a work unit, by the id of their partition. */
export interface Partitioned {
  readonly unit: number;
  readonly tally: Tally;
  readonly parts: readonly { readonly partition: string; readonly batch: CellBatch }[];
}

/** Sorts rows by their ancestor at `res`, and otherwise keeps their order. No entry may be coarser than `res`. */
export function partitionSink({ res }: { readonly res: number }): Sink<Partitioned> {
  return {
    add: ({ batch, unit = 0 }) => [moving({ unit, tally: tallyOf(batch), parts: partsOf(batch as CellBatch, res) })],
  };
}

function partsOf(batch: CellBatch, res: number): Partitioned['parts'] {
  const { cover, expandTo, offsets } = batch.cells;
  const { ids, fractions } = cover;
  const parts = new Map<number, { high: number; low: number; builder: CellBatchBuilder; row: number }>();
  let part: ReturnType<typeof parts.get>;
  for (let row = 0; row < batch.length; row++) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const high = ancestorHigh(ids[2 * entry + 1], res);
      const low = ancestorLow(ids[2 * entry], res);
      if (part?.high !== high || part.low !== low) part = parts.get(ordinalOf(high, low));
      if (!part) {
        part = { high, low, builder: new CellBatchBuilder(batch, expandTo, fractions !== null), row };
        parts.set(ordinalOf(high, low), part);
      }
      if (part.row !== row) part.builder.endRow(part.row);
      part.row = row;
      part.builder.cover.add(ids[2 * entry + 1], ids[2 * entry], fractions ? fractions[entry] : 1);
    }
  }
  return Array.from(parts.values(), ({ high, low, builder, row }) => {
    builder.endRow(row);
    return { partition: idToHex(high, low), batch: detach(builder.finish()) };
  });
}
