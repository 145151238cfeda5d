// The layout of a zone index: a quadtree over longitude and latitude, whose squares know the zones that cover them and
// the runs of edges that pass through them.
//
// The tiler puts a point in a ring when an odd number of the ring's edges pass north of it. A square lists only the
// edges that meet it, yet gets the same count. The edges that pass north of the whole square join the listed ones at
// the ends of runs, so their number changes parity just where the point passes under such an end. Each run marks its
// ends that lie to the north, and one bit for each ring holds the rest, which is the same all over the square.
import { arcNorthBound, edgeLatitudeAt } from '../outline/edge.js';
import type { ShapeRules } from '../tiler/fill-spec.js';
import type { PackedShapes } from './packed-shapes.js';

/** Plain data, with every array on a SharedArrayBuffer: posting it to a thread copies none of them. */
export interface ZoneIndex extends ZoneTree {
  readonly rules: ShapeRules;
  readonly zoneCount: number;
  /** The vertices of every zone's shape, end to end. Edge `e` runs from vertex `e` to vertex `e + 1`. */
  readonly vertices: Float64Array;
  /** Null unless the index was built for cells as well as points. */
  readonly shapes: PackedShapes | null;
}

export interface ZoneTree {
  /** The corner of the root square, in degrees. No zone has area outside that square. */
  readonly west: number;
  readonly south: number;
  /** Steps in a degree. The root square is `2 ** STEP_BITS` steps wide. */
  readonly scale: number;
  readonly root: number;
  /** Branches, leaves and links. */
  readonly words: Int32Array;
  /** The node at each square of level `SHORTCUT_BITS`, row by row from the south. */
  readonly shortcuts: Int32Array;
}

export const STEP_BITS = 30;
export const SHORTCUT_BITS = 9;

/** A node is a kind in its lowest bits, and a number above them. */
export const KIND_BITS = 2;
export const KIND_MASK = 3;
/** No edge meets the square, and one zone at most covers it. The number is that zone plus one, or 0. */
export const PLAIN = 0;
/** The number is where four nodes start in `words`: south-west, south-east, north-west and north-east. */
export const BRANCH = 1;
/**
 * The number is where the leaf starts in `words`: a link, where the leaf ends, and two words for each run. A link is
 * where a zone that covers the whole square is, with the next link after it; 0 ends the list.
 */
export const LEAF = 2;
export const LEAF_HEADER = 2;

/** A run's first word is its zone above these flags. Its second is its first vertex above its number of edges. */
export const RUN_BITS = 6;
export const MAX_RUN_EDGES = 2 ** RUN_BITS - 1;
export const FLIPS_RING = 1;
export const STARTS_NORTH = 2;
export const ENDS_NORTH = 4;
export const LAST_OF_RING = 8;
export const LAST_OF_POLYGON = 16;
export const IN_HOLE = 32;

/** The most zones in an index, and the most vertices of them all together: 67,108,864, which take 1 GiB. */
export const ZONE_LIMIT = 2 ** (32 - RUN_BITS);

/** In degrees. An edge this close to a square is listed in it, which is far more than rounding can move either. */
export const MARGIN = 1e-10;

/** Whether an edge meets a box of west, south, east and north. For a great circle it may err towards yes. */
export function edgeMeetsBox(geodesic: boolean, vertices: Float64Array, edge: number, box: Float64Array): boolean {
  const fromLng = vertices[2 * edge];
  const toLng = vertices[2 * edge + 2];
  if ((fromLng < box[0] && toLng < box[0]) || (fromLng > box[2] && toLng > box[2])) return false;
  let one = vertices[2 * edge + 1];
  let other = vertices[2 * edge + 3];
  if (!geodesic && ((one < box[1] && other < box[1]) || (one > box[3] && other > box[3]))) return false;
  const start = fromLng < box[0] ? box[0] : fromLng > box[2] ? box[2] : fromLng;
  const end = toLng < box[0] ? box[0] : toLng > box[2] ? box[2] : toLng;
  if (start !== fromLng) one = edgeLatitudeAt(geodesic, vertices, edge, start);
  if (end !== toLng) other = edgeLatitudeAt(geodesic, vertices, edge, end);
  const south = Math.min(one, other);
  const north = Math.max(one, other);
  if (!geodesic) return south <= box[3] && north >= box[1];
  const width = Math.abs(end - start);
  return -arcNorthBound(-south, width) <= box[3] && arcNorthBound(north, width) >= box[1];
}
