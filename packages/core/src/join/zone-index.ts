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
  /** For each part of each grid, which word of that grid's palette is its node. */
  readonly grids: Uint8Array;
  readonly palettes: Int32Array;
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
 * The number is where the leaf starts in `words`: a link, where the leaf ends, the step of its west side, how many bits of
 * steps a strip is wide, and then its runs. A link is where a zone that covers the whole square is, with the next link
 * after it; 0 ends the list.
 */
export const LEAF = 2;
export const LEAF_HEADER = 4;
export const STRIP_BITS = 15;
export const LAST_STRIP = 2 ** STRIP_BITS - 1;

/** Which of a leaf's strips, from west to east, holds a position in steps. It never falls as the position rises. */
export function stripAt(words: Int32Array, leaf: number, step: number): number {
  return Math.max(0, Math.min((step - words[leaf + 2]) >> words[leaf + 3], LAST_STRIP));
}

/**
 * A large leaf, divided evenly into parts. The number is where the grid starts in `palettes`: the leaf's own node, how
 * many bits of steps a part is wide, and the plain nodes of its clear parts.
 */
export const GRID = 3;
export const GRID_BITS = 4;
export const GRID_SIDE = 2 ** GRID_BITS;
export const PALETTE_BITS = 3;

/** Where in `grids` the part of a grid is that holds a position, given in parts from the corner of the root. */
export function partOfGrid(palette: number, column: number, row: number): number {
  return (
    (palette << (2 * GRID_BITS - PALETTE_BITS)) | ((column & (GRID_SIDE - 1)) << GRID_BITS) | (row & (GRID_SIDE - 1))
  );
}

/**
 * A run is three words: its zone above these flags, its first vertex above its number of edges, and its last strip above
 * its first. A ring with no edge in the leaf has a run of none.
 */
export const RUN_WORDS = 3;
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
/** The last longitude before 180, which is tested as -180. */
export const LAST_LNG = 180 - 2 ** -45;

const clipped = new Float64Array(2);

/** Whether an edge meets a box of west, south, east and north. For a great circle it may err towards yes. */
export function edgeMeetsBox(geodesic: boolean, vertices: Float64Array, edge: number, box: Float64Array): boolean {
  const fromLng = vertices[2 * edge];
  const toLng = vertices[2 * edge + 2];
  if ((fromLng < box[0] && toLng < box[0]) || (fromLng > box[2] && toLng > box[2])) return false;
  const one = vertices[2 * edge + 1];
  const other = vertices[2 * edge + 3];
  if (!geodesic && ((one < box[1] && other < box[1]) || (one > box[3] && other > box[3]))) return false;
  if (fromLng >= box[0] && fromLng <= box[2] && one >= box[1] && one <= box[3]) return true;
  boundLatitudes(geodesic, vertices, edge, box, clipped);
  return clipped[0] <= box[3] && clipped[1] >= box[1];
}

/** Writes how far south, then north, an edge goes between the west and the east of a box. It must reach between them. */
export function boundLatitudes(
  geodesic: boolean,
  vertices: Float64Array,
  edge: number,
  box: Float64Array,
  out: Float64Array,
): void {
  const fromLng = vertices[2 * edge];
  const toLng = vertices[2 * edge + 2];
  const start = Math.max(box[0], Math.min(fromLng, box[2]));
  const end = Math.max(box[0], Math.min(toLng, box[2]));
  const one = start === fromLng ? vertices[2 * edge + 1] : edgeLatitudeAt(geodesic, vertices, edge, start);
  const other = end === toLng ? vertices[2 * edge + 3] : edgeLatitudeAt(geodesic, vertices, edge, end);
  out[0] = Math.min(one, other);
  out[1] = Math.max(one, other);
  if (!geodesic) return;
  out[0] = -arcNorthBound(-out[0], Math.abs(end - start));
  out[1] = arcNorthBound(out[1], Math.abs(end - start));
}
