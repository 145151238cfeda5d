import type { Batch } from '@hexmill/arrow-io/batch/batch';
import type { CellSink } from '@hexmill/core/cells/cover';
import { HexmillError } from '@hexmill/core/errors';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import type { CoreSink } from '@hexmill/core/share/core-tiler';
import { CoreTiler } from '@hexmill/core/share/core-tiler';
import type { FillSpec, OrdinalRange } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import { Tiler } from '@hexmill/core/tiler/tiler';
import type { Checks } from '../pipeline/stages.js';
import { Recent } from '../run/recent.js';

const tilers = new Recent<Tiler>();

/** Shared by the tasks of a thread, so a shape from `prepare` is not valid past a `yield` or an `await`. */
export function tilerFor(spec: FillSpec, marksCore = false): Tiler {
  return tilers.get([spec, marksCore], () => (marksCore ? new CoreMarker(spec) : new Tiler(spec)));
}

/** Negates the fraction of each cell that lies wholly inside, which is how a cover carries the `core` column. */
export class CoreMarker extends Tiler {
  private readonly core = new CoreTiler(this.spec);

  override fill(shape: Shape, sink: CellSink, range?: OrdinalRange): void {
    this.core.fill(shape, signing(sink), range);
  }

  override fillSmall(geometries: GeometryColumn, index: number, sink: CellSink): boolean {
    return this.core.fillSmall(geometries, index, signing(sink));
  }
}

function signing(sink: CellSink): CoreSink {
  return { add: (high, low, fraction, isCore) => sink.add(high, low, isCore ? -fraction : fraction) };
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
