import { EVERYWHERE, type OrdinalRange } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import type { Load, Tiler } from '@hexmill/core/tiler/tiler';

/** Spark takes about this many rows in the time of one unit of the tiler's work. */
const ROWS_PER_WORK = 8;
/** No tile is worth less than a tenth of a second or so. */
const LEAST_TILE_COST = 200_000;
/** Each tile takes a copy of its geometry, to be shuffled and parsed again. It must do several times that much work. */
const LEAST_COST_PER_BYTE = 1 / 4;
/** Tiles are put together from steps this much smaller, which is how even they come out. */
const STEPS_PER_TILE = 16;

const LIGHT_CELLS = 1024;
const CELL_BYTES = 8;

function costOf({ cells, work }: Load): number {
  return work + cells / ROWS_PER_WORK;
}

/** Whether a row is best filled at once: its cells are few, or take less room in a shuffle than its geometry would. */
export function isLight(tiler: Tiler, shape: Shape, geometryBytes: number): boolean {
  return tiler.estimate(shape).cells <= Math.max(LIGHT_CELLS, geometryBytes / CELL_BYTES);
}

/** Cuts all ordinals into at most `partitions` consecutive tiles of about equal cost. */
export function spread(tiler: Tiler, shape: Shape, geometryBytes: number, partitions: number): OrdinalRange[] {
  const leastCost = Math.max(LEAST_TILE_COST, LEAST_COST_PER_BYTE * geometryBytes);
  const tilesFor = (cost: number): number => Math.max(1, Math.min(partitions, Math.floor(cost / leastCost)));
  const guess = costOf(tiler.estimate(shape));
  if (tilesFor(guess) === 1) return [EVERYWHERE];

  const stepCost = guess / tilesFor(guess) / STEPS_PER_TILE;
  const steps = [...tiler.plan(shape, { cells: stepCost * ROWS_PER_WORK, work: stepCost })];
  const total = steps.reduce((sum, step) => sum + costOf(step), 0);
  const count = tilesFor(total);
  const starts = [EVERYWHERE.from];
  let before = 0;
  for (const step of steps) {
    const middle = before + costOf(step) / 2;
    if (before > 0 && starts.length < count && middle > (total * starts.length) / count) starts.push(step.from);
    before += costOf(step);
  }
  return starts.map((from, tile) => ({ from, to: starts[tile + 1] ?? EVERYWHERE.to }));
}
