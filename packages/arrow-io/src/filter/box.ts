// Boxes on the globe, and what the box that a file stores says of those of its rows.
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import type { ShapeRules } from '@hexmill/core/tiler/fill-spec';
import type { Projection } from '../geometry/crs/projection.js';

/** In degrees, a west beyond the east crosses the antimeridian. Longitudes may lie past ±180. */
export type Box = readonly [west: number, south: number, east: number, north: number];

/** Stored boxes are often single floats, and not always rounded outward. */
const FLOAT_ROUNDING = 2 ** -22;
/** In degrees: more than two datum shifts of one CRS differ by. */
const DATUM_MARGIN = 0.02;
const GRID_STEPS = 4;

/** Boxes that only touch do meet, also across the antimeridian. */
export function boxesMeet(a: Box, b: Box): boolean {
  if (a[1] > b[3] || a[3] < b[1]) return false;
  return holdsLongitude(a, b[0]) || holdsLongitude(b, a[0]);
}

export function holdsLongitude(box: Box, lng: number): boolean {
  const west = box[0];
  const east = box[2];
  if (west > east) return wrapped(lng) >= west || wrapped(lng) <= east;
  return (lng >= west && lng <= east) || lng + 360 * Math.ceil((west - lng) / 360) <= east;
}

export function wrapped(lng: number): number {
  return Math.abs(lng) <= 180 ? lng : lng - 360 * Math.round(lng / 360);
}

/** Whether these bounds of vertices can be degrees. If not, the rows must be read, so that they are refused. */
export function isInDegrees([west, south, east, north]: Box): boolean {
  return west >= -360 && east <= 360 && south >= -90 && north <= 90 && west <= east && south <= north;
}

/** A box that holds every shape whose vertices lie in this one. `rules` is null for points. */
export function reachOf(vertices: Box, rules: ShapeRules | null): Box {
  const [west, south, east, north] = vertices;
  if (!rules) return vertices;
  if (rules.oriented) return [-180, -90, 180, 90];
  // An edge may then go the other way round, and a ring enclose the nearer pole.
  if (east - west >= 180) return [-180, south > 0 ? south : -90, 180, north < 0 ? north : 90];
  if (rules.edges === 'planar') return vertices;
  const stretch = 1 / Math.cos(((east - west) / 2) * RADIANS_PER_DEGREE);
  const bulged = (lat: number): number =>
    lat <= 0 ? lat : Math.atan(Math.tan(lat * RADIANS_PER_DEGREE) * stretch) * DEGREES_PER_RADIAN;
  return [west, -bulged(-south), east, bulged(north)];
}

/** The bounds in WGS84 of a grid over a box, and the longest step between its points. NaN if one cannot be mapped. */
export function projectBox([left, bottom, right, top]: Box, projection: Projection): { box: Box; steps: number[] } {
  const axes: number[][] = [[], []];
  const steps = [0, 0];
  const side = GRID_STEPS + 1;
  for (let at = 0; at < side * side; at++) {
    const [column, row] = [at % side, Math.floor(at / side)];
    const point = projection(
      left + ((right - left) * column) / GRID_STEPS,
      bottom + ((top - bottom) * row) / GRID_STEPS,
    );
    for (const [axis, values] of axes.entries()) {
      values.push(point[axis]);
      if (column > 0) steps[axis] = Math.max(steps[axis], Math.abs(point[axis] - values[at - 1]));
      if (row > 0) steps[axis] = Math.max(steps[axis], Math.abs(point[axis] - values[at - side]));
    }
  }
  return { box: [Math.min(...axes[0]), Math.min(...axes[1]), Math.max(...axes[0]), Math.max(...axes[1])], steps };
}

/** False only if no row whose vertices lie in `stored`, in the file's own CRS, has a box that meets `wanted`. */
export function mayMeet(wanted: Box, stored: Box, rules: ShapeRules | null, projection: Projection | null): boolean {
  if (!(stored[0] <= stored[2] && stored[1] <= stored[3])) return true;
  const { box, steps } = projection ? projectBox(stored, projection) : { box: stored, steps: null };
  if (!isInDegrees(box)) return true;
  const [across, up] = steps?.map((step) => step / 2 + DATUM_MARGIN) ?? [360 * FLOAT_ROUNDING, 90 * FLOAT_ROUNDING];
  const [west, east] = [box[0] - across, box[2] + across];
  // The grid may then lie round a pole, or across the antimeridian, and miss the extremes.
  if (projection && east - west >= 180) return true;
  return boxesMeet(wanted, reachOf([west, Math.max(-90, box[1] - up), east, Math.min(90, box[3] + up)], rules));
}
