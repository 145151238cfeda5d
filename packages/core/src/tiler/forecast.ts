import type { Shape } from './shape.js';
import type { Tiler } from './tiler.js';
import { cachedTiler } from './tiler-cache.js';

/** The work of the trial fill, beyond that of the shape's edges: some tens of milliseconds. */
const TRIAL_WORK = 50_000;
/** With fewer rows than this, a trial shows chance more than size. */
const LEAST_TRIAL_ROWS = 1000;
/** Scaling up a trial is not exact, so only a clear excess counts. */
const MARGIN = 1.5;

/**
 * Whether a fill will clearly have more than `limit` rows, judged by a trial at a coarser resolution. A fill that is all
 * rim would otherwise work for minutes before it reached the limit. False says nothing: the fill must still count.
 */
export function isClearlyOver(limit: number, tiler: Tiler, shape: Shape): boolean {
  const { cells, work } = tiler.estimate(shape);
  if (cells <= MARGIN * limit) return false;
  const { spec } = tiler;
  const rimGrowth = Math.sqrt(7);
  const steps = Math.min(spec.res, Math.ceil(Math.log(work / (TRIAL_WORK + shape.edgeCount)) / Math.log(rimGrowth)));
  if (steps < 2) return false;
  const rows = cachedTiler({ ...spec, res: spec.res - steps, fraction: false, keepSmall: false }).count(shape);
  const followsArea = !spec.compact && !shape.hasLinesOrPoints && (spec.mode === 'center' || spec.mode === 'full');
  return rows >= LEAST_TRIAL_ROWS && rows * (followsArea ? 7 : rimGrowth) ** steps > MARGIN * limit;
}
