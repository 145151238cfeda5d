import { type CellBatch, CellBatchBuilder } from '@hexmill/arrow-io/batch/batch';
import { type Measure, type SummarisedBatch, summariesOf } from '@hexmill/arrow-io/view/summary';
import { CellSet } from '@hexmill/core/cells/cell-set';
import { countCells } from '@hexmill/core/cells/cover';
import { resolutionOf } from '@hexmill/core/grid/cell-id';
import type { Operator } from '../pipeline/stages.js';

/** Fewer cells than this for each row leave little to gain. */
const LEAST_CELLS_PER_ROW = 7;

/**
 * Says the same cells in fewer entries, where it can, though perhaps in another order. With a measure, it also sums up
 * that column at coarser resolutions.
 */
export function condenseOperator({ measure }: { readonly measure?: Measure }): Operator {
  return (given) => {
    const cells = condensed(given as CellBatch) ?? (given as CellBatch);
    const batch: SummarisedBatch = measure ? { ...cells, summaries: summariesOf(cells, measure) } : cells;
    return [{ batch }];
  };
}

function condensed(batch: CellBatch): CellBatch | null {
  const { cover, expandTo, offsets } = batch.cells;
  if (expandTo !== null || cover.fractions || cover.length < LEAST_CELLS_PER_ROW * batch.length) return null;
  const res = resolutionOf(cover.ids[1]);
  for (let entry = 0; entry < cover.length; entry++) if (resolutionOf(cover.ids[2 * entry + 1]) !== res) return null;
  const builder = new CellBatchBuilder(batch, res, false);
  const set = new CellSet();
  for (let row = 0; row < batch.length; row++) {
    set.clear();
    set.addAll(cover.ids, offsets[row], offsets[row + 1]);
    builder.addRow(row, set.toCover());
  }
  // A set would hide a cell that comes twice.
  return countCells(builder.cover, res) === cover.length ? builder.finish() : null;
}
