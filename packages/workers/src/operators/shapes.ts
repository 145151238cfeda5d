import type { Batch } from '@hexmill/arrow-io/batch/batch';
import { HexmillError } from '@hexmill/core/errors';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import { Tiler } from '@hexmill/core/tiler/tiler';
import type { Checks } from '../pipeline/stages.js';
import { Recent } from '../run/recent.js';

const tilers = new Recent<Tiler>();

/** Shared by the tasks of a thread, so a shape from `prepare` is not valid past a `yield` or an `await`. */
export function tilerFor(spec: FillSpec): Tiler {
  return tilers.get(spec, () => new Tiler(spec));
}

/** The resolution that a cover's entries expand to; null when each is a row. */
export function expansionOf(spec: FillSpec): number | null {
  return spec.compact ? null : spec.res;
}

/** Valid until the tiler prepares another; null for a feature that is skipped. */
export function checkedShape(tiler: Tiler, batch: Batch, row: number, checks: Checks): Shape | null {
  let problem = batch.invalid?.get(row);
  try {
    const shape = problem ? null : tiler.prepare(batch.geometries as GeometryColumn, row);
    if (shape?.notes) checks.note(batch, row, shape.notes);
    if (shape) return shape;
  } catch (error) {
    if (!(error instanceof HexmillError)) throw error;
    problem = error;
  }
  if (problem) checks.refuse(batch, row, problem);
  return null;
}
