import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { writeDescendants } from '@hexmill/core/cells/expand';
import { HexmillError } from '@hexmill/core/errors';
import { descendantCount, resolutionOf } from '@hexmill/core/grid/cell-id';
import type { Operator } from '../pipeline/stages.js';

/** Each is a folder of the dataset, or nearly. */
const MOST_NEW_ENTRIES = 1 << 24;

/** Replaces each entry that is coarser than `res` by its descendants there, so that it lies in one partition. */
export function refineOperator({ res }: { readonly res: number }): Operator {
  return (input) => {
    const batch = input as CellBatch;
    const { cover, offsets: before, expandTo } = batch.cells;
    const { ids: own } = cover;
    let length = 0;
    for (let word = 0; word < 2 * cover.length; word += 2) {
      length += resolutionOf(own[word + 1]) < res ? descendantCount(own[word + 1], own[word], res) : 1;
    }
    if (length === cover.length) return [{ batch }];
    if (length - cover.length > MOST_NEW_ENTRIES) {
      throw new HexmillError(
        'LIMIT_EXCEEDED',
        'The dataset would have millions of folders. Use a coarser --partition-res.',
      );
    }
    const ids = new Uint32Array(2 * length);
    const offsets = new Int32Array(batch.length + 1);
    for (let row = 0, at = 0; row < batch.length; offsets[++row] = at) {
      for (let word = 2 * before[row]; word < 2 * before[row + 1]; word += 2) {
        at = writeDescendants(own[word + 1], own[word], Math.max(res, resolutionOf(own[word + 1])), ids, at);
      }
    }
    return [{ batch: { ...batch, cells: { cover: { length, ids, fractions: null }, expandTo, offsets } } }];
  };
}
