/** The `ring` of a chain that is a line, and of one that is a point. Rings of polygons count from 0. */
export const LINE_RING = -1;
export const POINT_RING = -2;

/** A chain is three integers: its first vertex, its number of edges and its ring. */
export const CHAIN_SIZE = 3;

/**
 * One feature made ready for the tiler. Every rule about the antimeridian, the poles and winding is already applied:
 * longitudes lie in [-180, 180], no edge crosses the antimeridian, and a point is in a ring when the way north from it
 * meets an odd number of the ring's edges (an even number, for the rings in `northRings`).
 */
export interface Shape {
  readonly geodesic: boolean;
  /** Longitude and latitude in degrees. Edge `e` runs from vertex `e` to vertex `e + 1`. */
  readonly vertices: Float64Array;
  readonly vertexCount: number;
  /** Short runs of consecutive edges, in the order of the lowest level of `boxes`. */
  readonly chains: Int32Array;
  /** West, south, east and north of each chain, then of each group of chains, and so on up to one box. */
  readonly boxes: Float64Array;
  /** Where each level of `boxes` starts, and last where the top one ends. */
  readonly levelStarts: readonly number[];
  /** Per ring, twice the number of its polygon, plus one if it is a hole. */
  readonly ringSlots: Int32Array;
  readonly ringCount: number;
  readonly polygonCount: number;
  readonly northRings: readonly number[];
  readonly hasLinesOrPoints: boolean;
  readonly edgeCount: number;
  /** Rough sizes, in radians and steradians, for planning and for choosing a precision. */
  readonly perimeter: number;
  readonly area: number;
  /** The first vertex as given, even of a collapsed part; NaN for an empty feature. */
  readonly firstLng: number;
  readonly firstLat: number;
  /** The flags of the `SHAPE_NOTES` that apply. */
  readonly notes: number;
}

export const LONG_EDGE = 1;
export const CROSSED_CLOSING_EDGE = 2;
export const COLLAPSED_PART = 4;
export const DOUBLED_CROSSING = 8;

/** What a user should hear about a feature that was filled all the same. */
export const SHAPE_NOTES = [
  {
    flag: LONG_EDGE,
    code: 'LONG_EDGE',
    message:
      'an edge spans more than 180 degrees of longitude, and was taken the short way, over the antimeridian. ' +
      'To draw it as written, use --long-edges literal.',
  },
  {
    flag: CROSSED_CLOSING_EDGE,
    code: 'CROSSED_CLOSING_EDGE',
    message:
      'a ring is closed by one edge from -180 to 180 and crosses that edge, so it leaves the pole out. ' +
      'If it is meant to enclose the pole, use --edges geodesic.',
  },
  {
    flag: COLLAPSED_PART,
    code: 'COLLAPSED_PART',
    message:
      'a polygon or a hole has collapsed to a line or a point, and was passed over. ' +
      'Simplify the data less, or use --keep-small to give every feature a cell.',
  },
  {
    flag: DOUBLED_CROSSING,
    code: 'DOUBLED_CROSSING',
    message:
      'a path has a vertex at 180 and the next at -180 on one latitude, and that edge was drawn as written, around the ' +
      'globe. If it only crosses the antimeridian there, remove one of the two vertices, or use --edges geodesic.',
  },
] as const;

/** A copy that outlives the next `prepare`, and that threads read without copying it again. */
export function shareShape(shape: Shape): Shape {
  const boxCount = shape.levelStarts[shape.levelStarts.length - 1];
  return {
    ...shape,
    vertices: sharedStart(shape.vertices, 2 * shape.vertexCount),
    chains: sharedStart(shape.chains, CHAIN_SIZE * shape.levelStarts[1]),
    boxes: sharedStart(shape.boxes, 4 * boxCount),
    ringSlots: sharedStart(shape.ringSlots, shape.ringCount),
  };
}

function sharedStart<T extends Float64Array | Int32Array>(array: T, length: number): T {
  const Kind = array.constructor as new (buffer: SharedArrayBuffer) => T;
  const copy = new Kind(new SharedArrayBuffer(length * array.BYTES_PER_ELEMENT));
  copy.set(array.subarray(0, length));
  return copy;
}
