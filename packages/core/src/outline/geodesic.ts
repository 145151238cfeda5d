// What a path of great-circle arcs means. docs/geometry.md states the rules.
import { HexmillError } from '../errors.js';
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { lngLatToVector } from '../grid/vector.js';
import { type Path, turnsBeyond } from './path.js';

/** Ends that miss being antipodes by less than this many radians (6 mm) do not settle which way the arc goes. */
const ANTIPODE_TOLERANCE = 1e-9;
/** How far rounding can move a unit vector: some six nanometres. */
const VECTOR_ROUNDING = 1e-15;

const ends = new Float64Array(6);

/**
 * Copies `given` to `routed` as the same curve, with longitude steadily rising or falling along every edge: an arc
 * that reaches a pole runs up a meridian, along the pole and down another. No arc is longer than a quarter turn.
 */
export function routeGeodesicEdges(given: Path, routed: Path): void {
  given.wrap();
  const { lngs, lats } = given;
  routed.length = 0;
  routed.add(lngs[0], lats[0]);
  for (let vertex = 1; vertex < given.length; vertex++) {
    const fromLng = lngs[vertex - 1];
    const fromLat = lats[vertex - 1];
    const lng = lngs[vertex];
    const lat = lats[vertex];
    const width = Math.abs(lng - fromLng - 360 * turnsBeyond(lng - fromLng));
    const isLong = width + Math.abs(lat - fromLat) > 90 && cosineOfArc(fromLng, fromLat, lng, lat) < 0;
    if (Math.abs(fromLat) === 90) {
      routed.add(lng, fromLat);
      addMeridian(routed, lat);
    } else if (Math.abs(lat) === 90 || width > 180 - 1e-12) {
      const pole = Math.abs(lat) === 90 ? lat : 90 * Math.sign(fromLat + lat);
      addMeridian(routed, pole);
      routed.add(lng, pole);
      addMeridian(routed, lat);
    } else if (width === 0) addMeridian(routed, lat);
    else if (isLong) addMidpoint(routed);
    routed.add(lng, lat);
  }
  for (let edge = 0; edge < routed.length - 1; edge++) routed.shorten(edge);
}

/** Leaves the two vectors in `ends`. */
function cosineOfArc(fromLng: number, fromLat: number, lng: number, lat: number): number {
  lngLatToVector(fromLng, fromLat, ends, 0);
  lngLatToVector(lng, lat, ends, 3);
  if (Math.hypot(ends[0] + ends[3], ends[1] + ends[4], ends[2] + ends[5]) < ANTIPODE_TOLERANCE) {
    throw new HexmillError(
      'INVALID_GEOMETRY',
      `the edge from [${fromLng}, ${fromLat}] to [${lng}, ${lat}] joins antipodes, so no one great circle is meant. ` +
        'Add a vertex between them, or use --edges planar.',
    );
  }
  return ends[0] * ends[3] + ends[1] * ends[4] + ends[2] * ends[5];
}

function addMidpoint(routed: Path): void {
  const x = ends[0] + ends[3];
  const y = ends[1] + ends[4];
  routed.add(
    Math.atan2(y, x) / RADIANS_PER_DEGREE,
    Math.atan2(ends[2] + ends[5], Math.hypot(x, y)) / RADIANS_PER_DEGREE,
  );
}

/** Goes from the last vertex to a latitude on its meridian. */
function addMeridian(routed: Path, lat: number): void {
  const lng = routed.lngs[routed.length - 1];
  if (Math.abs(lat - routed.lats[routed.length - 1]) > 90) routed.add(lng, 0);
  routed.add(lng, lat);
}

export type Side = 'left' | 'right' | 'smaller';

/** Whether the chosen side of a routed ring holds the north pole. */
export function geodesicRingHoldsNorthPole(ring: Path, side: Side): boolean {
  const mean = meanWinding(ring);
  // A simple ring has two winding numbers, the higher on its left. The one nearer to the mean belongs to the larger side.
  if (side === 'smaller') return Math.ceil(mean - 0.5 - 1e-15) % 2 !== 0;
  return (side === 'left' ? Math.floor(mean) : Math.ceil(mean)) % 2 !== 0;
}

/** The mean over the globe of a ring's winding number, taken as 0 at the north pole. Whole if the ring has no area. */
function meanWinding(ring: Path): number {
  const { lats } = ring;
  let areaFromEquator = 0;
  let travel = 0;
  let previous = Math.tan((lats[0] * RADIANS_PER_DEGREE) / 2);
  for (let edge = 0; edge < ring.length - 1; edge++) {
    const next = Math.tan((lats[edge + 1] * RADIANS_PER_DEGREE) / 2);
    const half = (ring.width(edge) * RADIANS_PER_DEGREE) / 2;
    areaFromEquator += 2 * Math.atan2(Math.sin(half) * (previous + next), Math.cos(half) * (1 + previous * next));
    travel += Math.abs(half);
    previous = next;
  }
  const mean = -ring.winding() / 2 - areaFromEquator / (4 * Math.PI);
  return Math.abs(mean - Math.round(mean)) <= 1e-15 * travel ? Math.round(mean) : mean;
}

/** Whether a routed ring keeps to one great circle without going round it, as a band from -180 to 180 does. */
export function isGeodesicRingCollapsed(ring: Path): boolean {
  const { lngs, lats } = ring;
  const normal = [0, 0, 0];
  let size = 0;
  lngLatToVector(lngs[0], lats[0], ends, 0);
  for (let vertex = 1; vertex < ring.length - 1; vertex++) {
    lngLatToVector(lngs[vertex], lats[vertex], ends, 3);
    const x = ends[3] - ends[0];
    const y = ends[4] - ends[1];
    const z = ends[5] - ends[2];
    const distance = Math.sqrt(x * x + y * y + z * z);
    if (Math.abs(x * normal[0] + y * normal[1] + z * normal[2]) > VECTOR_ROUNDING * (size + distance)) return false;
    // The vertex furthest from the first one's axis fixes the circle best.
    const crossX = ends[1] * z - ends[2] * y;
    const crossY = ends[2] * x - ends[0] * z;
    const crossZ = ends[0] * y - ends[1] * x;
    const crossSize = Math.sqrt(crossX * crossX + crossY * crossY + crossZ * crossZ);
    if (crossSize <= size) continue;
    normal[0] = crossX;
    normal[1] = crossY;
    normal[2] = crossZ;
    size = crossSize;
  }
  return Number.isInteger(meanWinding(ring));
}
