// Chains the steps from a file's coordinates to WGS84: unit and axes, inverse projection, prime meridian, datum shift.
import { type DatumShift, worseShift } from './accuracy.js';
import { DatumSteps } from './datum-step.js';
import { type Grid, RADIANS_PER_DEGREE } from './definition.js';
import { inverseOf } from './inverse/index.js';
import type { Datum } from './registry.js';

export interface Projection {
  /** Longitude and latitude in WGS84 for one position; NaN where there are none. */
  (x: number, y: number): readonly number[];
  /** The shift of the last call of either form, unless it is too good to mention. */
  readonly lastShift: DatumShift | undefined;
  /**
   * Moves the vertices of one feature in place, from `start` up to `end`, counted in pairs of x and y. All take the
   * datum shift of the first, so that the feature is not torn where two areas meet. A vertex that has no position is
   * left as it was, with all after it.
   * @returns That vertex, or -1 if all were moved.
   */
  moveFeature(coordinates: Float64Array, start: number, end: number): number;
}

/** About a metre. Files round the edge of a world map, and a vertex just past it would wrap to the other side. */
const MAP_EDGE = 1e-5 * RADIANS_PER_DEGREE;
const MAX_LATITUDE = Math.PI / 2 + 1e-12;
const TURN = 2 * Math.PI;

export async function composeProjection(grid: Grid, { ellipsoid, steps, report }: Datum): Promise<Projection> {
  const { method, values, axes, primeMeridian } = grid;
  const { x_0 = 0, y_0 = 0, lon_0 = 0 } = values;
  const inverse = await inverseOf(method, values, ellipsoid);
  const shifts = steps.length > 0 ? new DatumSteps(steps, ellipsoid) : undefined;
  const unit = method === 'longlat' ? grid.unit * RADIANS_PER_DEGREE : grid.unit;
  const eastAt = /^[ew]/.test(axes) ? 0 : 1;
  const eastScale = axes.includes('w') ? -unit : unit;
  const northScale = axes.includes('s') ? -unit : unit;
  const centre = (lon_0 + primeMeridian) * RADIANS_PER_DEGREE;
  // Degrees that need no arithmetic are left bit for bit as they are.
  const isUnmoved = method === 'longlat' && grid.unit === 1 && axes === 'en' && centre === 0 && !shifts;
  const point = new Float64Array(2);
  const single = new Float64Array(2);

  function moveFeature(coordinates: Float64Array, start: number, end: number): number {
    let step = -1;
    let vertex = start;
    if (shifts) shifts.worst = undefined;
    for (; vertex < end; vertex++) {
      const at = 2 * vertex;
      point[0] = coordinates[at + eastAt] * eastScale - x_0;
      point[1] = coordinates[at + 1 - eastAt] * northScale - y_0;
      inverse(point);
      if (!(Math.abs(point[1]) <= MAX_LATITUDE && Math.abs(point[0]) < Number.POSITIVE_INFINITY)) break;
      if (isUnmoved) continue;
      const lng = point[0] + centre;
      const past = Math.abs(lng) - Math.PI;
      if (past < -MAP_EDGE) point[0] = lng;
      else if (past > MAP_EDGE) point[0] = lng - TURN * Math.round(lng / TURN);
      else point[0] = Math.sign(lng) * Math.PI;
      if (shifts) {
        // Every vertex is looked up, since the first one's shift is no better in another's area than that area's own.
        const own = shifts.choose(point);
        if (step < 0) step = own;
        shifts.apply(point, step);
      }
      coordinates[at] = point[0] / RADIANS_PER_DEGREE;
      coordinates[at + 1] = Math.max(-90, Math.min(90, point[1] / RADIANS_PER_DEGREE));
    }
    projection.lastShift = vertex === start ? undefined : worseShift(report, shifts?.worst);
    return vertex < end ? vertex : -1;
  }

  function movePoint(x: number, y: number): number[] {
    single[0] = x;
    single[1] = y;
    return moveFeature(single, 0, 1) < 0 ? [single[0], single[1]] : [Number.NaN, Number.NaN];
  }

  const projection = Object.assign(movePoint, { moveFeature, lastShift: undefined as DatumShift | undefined });
  return projection;
}
