import { type CellBatch, CellBatchBuilder } from '@hexmill/arrow-io/batch/batch';
import { CoverCursor } from '@hexmill/arrow-io/batch/cover-cursor';
import { lastRowOf, partIn, RangeCursor } from '../pipeline/row-range.js';
import type { Operator } from '../pipeline/stages.js';

/** Keeps the cells that lie in the task's ranges, and says in which. `fill` does this itself, without finding the rest. */
export function clipOperator(): Operator {
  return function* (input, { ranges }) {
    const batch = input as CellBatch;
    const { numbers, length } = batch;
    const { cover, expandTo, offsets } = batch.cells;
    const cursor = new CoverCursor(cover, expandTo);
    let first = 0;
    for (const range of new RangeCursor(ranges).reaching(numbers[0], numbers[length - 1])) {
      const { unit } = range;
      if (range.from[0] < numbers[0] && numbers[length - 1] < range.to[0]) return yield { batch, unit };
      const builder = new CellBatchBuilder(batch, expandTo, cover.fractions !== null);
      while (numbers[first] < range.from[0]) first++;
      for (let row = first; row < length && numbers[row] <= lastRowOf(range); row++) {
        const { from, to } = partIn(range, numbers[row]);
        cursor.seek(offsets[row]);
        cursor.take(from, offsets[row + 1], null);
        cursor.take(to - from, offsets[row + 1], builder.cover);
        builder.endRow(row);
      }
      if (builder.cover.length > 0) yield { batch: builder.finish(), unit };
    }
  };
}
