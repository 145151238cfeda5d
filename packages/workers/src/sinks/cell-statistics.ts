// The first half of `aggregate`: rows that have their cells become sorted blocks of partial statistics.

import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { firstNumbers } from '@hexmill/arrow-io/batch/vector';
import { ancestorHigh, ancestorLow, resolutionOf } from '@hexmill/core/grid/cell-id';
import type { GroupBlock } from '../groups/blocks.js';
import type { MeasuredBatch } from '../operators/measure.js';
import type { Sink } from '../pipeline/stages.js';
import { copying, type TaskOutput } from '../run/task.js';
import { areaOfCell, areasAt } from '../statistics/cell-areas.js';
import { type CellStatistics, cellBlocksOf, type MergedBatch } from '../statistics/cell-blocks.js';
import {
  ContributionBuilder,
  type Contributions,
  partialsMaker,
  pointContributions,
} from '../statistics/contributions.js';
import { sortByCell } from '../statistics/merge.js';
import { concatPartials, type Partials } from '../statistics/partials.js';
import { spelledOut } from '../statistics/spelled-out.js';
import { needsWeights } from '../statistics/statistics.js';

export type CellStatisticsResult =
  | (GroupBlock & { readonly partOf?: number })
  /** The area of one tile of a feature. It comes before that tile's blocks. */
  | { readonly feature: number; readonly area: number }
  | Pick<MeasuredBatch, 'dimensions'>;

const HELD_BYTES = 4 << 20;
/** A shape with no area or length counts towards a mean only where nothing else does. */
const REMNANT_WEIGHT = 1e-100;

export function cellStatisticsSink(
  settings: CellStatistics & { readonly role: 'features' | 'points' | 'cells' },
): Sink<CellStatisticsResult> {
  const { statistics, res, role } = settings;
  const hasAreas = needsWeights(statistics) || statistics.some(({ kind }) => kind === 'coverage');
  let held: Partials[] = [];
  let heldBytes = 0;
  let partOf: number | undefined;
  function* flush(): Generator<TaskOutput<CellStatisticsResult>> {
    if (held.length === 0) return;
    const sorted = sortByCell(statistics, concatPartials(held));
    [held, heldBytes] = [[], 0];
    for (const block of cellBlocksOf(sorted, res)) yield copying({ ...block, partOf });
  }
  return {
    *add({ batch }) {
      const measured = batch as MeasuredBatch;
      if (role === 'features') yield copying({ dimensions: measured.dimensions });
      if (measured.isPart) {
        [partOf] = batch.numbers;
        yield copying({ feature: partOf, area: measured.measures[0] === 'area' ? measured.totals[0] : 0 });
      }
      const partialsOf = partialsMaker(statistics, batch);
      const all =
        role === 'cells'
          ? ofCells(measured, res, hasAreas)
          : [
              role === 'features'
                ? ofFeatures(measured)
                : pointContributions(measured.cells.cover.ids, firstNumbers(batch.length)),
            ];
      for (const contributions of all) {
        if (contributions.rows.length === 0) continue;
        held.push(partialsOf(contributions));
        heldBytes += copying(held.at(-1)).byteLength;
        if (heldBytes >= HELD_BYTES) yield* flush();
      }
    },
    finish: flush,
  };
}

/** Makes blocks again of what has been merged. */
export function cellBlockSink({ res }: CellStatistics): Sink<GroupBlock> {
  return { add: ({ batch }) => Array.from(cellBlocksOf((batch as MergedBatch).partials, res), copying) };
}

function ofFeatures({ cells: { cover, offsets }, measures, totals, isPart }: MeasuredBatch): Contributions {
  const out = new ContributionBuilder();
  for (const [row, measure] of measures.entries()) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const low = cover.ids[2 * entry];
      const high = cover.ids[2 * entry + 1];
      const amount = (cover.fractions as Float64Array)[entry];
      // A cell that an outline only touches is not reached.
      if (amount === 0) continue;
      if (measure === 'area') out.add(high, low, row, 1, 0, isPart ? amount : amount / totals[row], amount, amount);
      else if (measure === 'length') out.add(high, low, row, 1, amount / totals[row], 0, amount, 0, amount);
      else if (measure === 'stray') out.add(high, low, row, 0, 0, 0, 0, 0, amount);
      else out.add(high, low, row, 1, amount / totals[row], 0, measure === 'points' ? amount : REMNANT_WEIGHT, 0);
    }
  }
  return out.take();
}

/** Finer cells roll up to their ancestor, and a coarser one is shared among its descendants by area. */
function* ofCells(batch: CellBatch, res: number, hasAreas: boolean): Generator<Contributions> {
  const out = new ContributionBuilder();
  for (const { ids, rows } of spelledOut(batch)) {
    for (let at = 0; at < rows.length; ) {
      const row = rows[at];
      if (resolutionOf(ids[2 * at + 1]) < res) {
        const [low, high] = [ids[2 * at], ids[2 * at++ + 1]];
        out.add(high, low, row, 1, 0, 1 / areasAt(res).total(high, low), 1, 1);
        continue;
      }
      const high = ancestorHigh(ids[2 * at + 1], res);
      const low = ancestorLow(ids[2 * at], res);
      const first = at;
      let area = 0;
      do if (hasAreas) area += areaOfCell(ids[2 * at + 1], ids[2 * at]);
      while (
        ++at < rows.length &&
        rows[at] === row &&
        ancestorLow(ids[2 * at], res) === low &&
        resolutionOf(ids[2 * at + 1]) >= res &&
        ancestorHigh(ids[2 * at + 1], res) === high
      );
      const share = hasAreas ? area / areaOfCell(high, low) : 0;
      out.add(high, low, row, at - first, at - first, 0, share, share);
    }
    yield out.take();
  }
}
