// The sinks that say what a dataset's rows will cost, so that it can be cut into work units before any is written.
import { type CellBatch, fixedSize, varyingSizes } from '@hexmill/arrow-io/batch/batch';
import { sliceBatch } from '@hexmill/arrow-io/batch/slice';
import { CoverBuilder, countCells } from '@hexmill/core/cells/cover';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import { HEXAGON_DESCENDANTS } from '@hexmill/core/grid/cell-id';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import { shareShape } from '@hexmill/core/tiler/shape';
import type { Load } from '@hexmill/core/tiler/tiler';
import { type CostEstimate, costOf, EstimateList, type EstimateRules, LEAST_COST } from '../dataset/estimates.js';
import { checkedShape, tilerFor } from '../operators/shapes.js';
import type { Sink } from '../pipeline/stages.js';
import { copying } from '../run/task.js';

/** Enough to share even a single feature evenly among some hundreds of shards. */
const ESTIMATES_PER_FEATURE = 2048;
const ESTIMATES_PER_OUTPUT = 256;
/** Decoding a feature. */
const FEATURE_WORK = 8;
/** Making and syncing the file of one more partition. */
const FILE_WORK = 2000;
/** Kept values count as work, so that the limit on a unit's work also bounds the memory that it takes. */
const BYTES_PER_WORK = 16;
const SLICE_WORK = 8 * LEAST_COST;

/** Checks each feature, and estimates its fill without doing it. */
export function fillEstimateSink({
  spec,
  rules,
}: {
  readonly spec: FillSpec;
  readonly rules: EstimateRules;
}): Sink<CostEstimate[]> {
  const tiler = tilerFor(spec);
  const list = new EstimateList(rules);
  const cover = new CoverBuilder(spec.fraction);
  const filesPerRow = 1 / HEXAGON_DESCENDANTS[spec.res - spec.coarsestRes];
  function limitsFor(estimate: Load): Load {
    const cost = Math.max(LEAST_COST, costOf(estimate, rules) / ESTIMATES_PER_FEATURE);
    return {
      cells: Math.min(cost / rules.rowWork, rules.limits.cells, rules.limits.work / FILE_WORK / filesPerRow),
      work: Math.min(cost, rules.limits.work),
    };
  }
  const least = limitsFor({ cells: 0, work: 0 });
  return {
    *add({ batch }, { checks }) {
      const [sizes, fixed] = [varyingSizes(batch), fixedSize(batch)];
      for (let row = 0; row < batch.length; row++) {
        const rowWork = FEATURE_WORK + (fixed + (sizes?.[row] ?? 0)) / BYTES_PER_WORK;
        const add = (ordinal: number, { cells, work }: Load): void =>
          list.add([batch.numbers[row], ordinal], cells, work + rowWork + cells * filesPerRow * FILE_WORK);
        cover.clear();
        if (!batch.invalid?.has(row) && tiler.fillSmall(batch.geometries as GeometryColumn, row, cover)) {
          const cells = countCells(cover, spec.res);
          if (cells <= least.cells) {
            add(0, { cells, work: cover.length });
            continue;
          }
        }
        const shape = checkedShape(tiler, batch, row, checks);
        if (!shape) continue;
        const estimate = tiler.estimate(shape);
        const limits = limitsFor(estimate);
        if (estimate.cells <= limits.cells && estimate.work <= limits.work) add(0, estimate);
        else {
          for (const tile of tiler.plan(shareShape(shape), limits)) {
            add(tile.from, tile);
            if (list.estimates.length >= ESTIMATES_PER_OUTPUT) yield copying(list.estimates.splice(0));
          }
        }
      }
    },
    finish: () => [copying(list.estimates)],
  };
}

/** Measures rows that have their cells. */
export function cellEstimateSink({ rules }: { readonly rules: EstimateRules }): Sink<CostEstimate[]> {
  const list = new EstimateList(rules);
  const room = BYTES_PER_WORK * SLICE_WORK;
  const row = Math.max(room / rules.limits.cells, BYTES_PER_WORK * rules.rowWork);
  return {
    *add({ batch }) {
      const fixed = fixedSize(batch);
      for (const slice of sliceBatch(batch as CellBatch, {
        room,
        row,
        entry: BYTES_PER_WORK + fixed,
        repeatsText: false,
      })) {
        const bytes = varyingSizes(slice)?.reduce((sum, size) => sum + size, 0) ?? 0;
        const work = slice.cells.cover.length + (bytes + fixed * slice.length) / BYTES_PER_WORK;
        list.add([slice.numbers[0], slice.skipped], slice.rows, work);
        if (list.estimates.length >= ESTIMATES_PER_OUTPUT) yield copying(list.estimates.splice(0));
      }
    },
    finish: () => [copying(list.estimates)],
  };
}
