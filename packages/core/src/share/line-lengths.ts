import { ordinalOf } from '../grid/cell-id.js';
import { EARTH_RADIUS_KM } from '../grid/constants.js';
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { lngLatToVector, normalise } from '../grid/vector.js';
import { withRoom } from '../grow.js';
import { EVERYWHERE, type OrdinalRange } from '../tiler/fill-spec.js';
import { CHAIN_SIZE, LINE_RING, type Shape } from '../tiler/shape.js';
import { ArcWalk, LONGEST_ARC } from './arc-walk.js';
import { CELL_SPACINGS } from './cell-sizes.js';
import { edgeAngle } from './edge-length.js';
import { type Cap, capsNear, capsOfRange } from './range-caps.js';

/** Ascending cells, each once. The next measurement overwrites the arrays. */
export interface CellLengths {
  readonly length: number;
  /** Low and high half of each id. */
  readonly ids: Uint32Array;
  /** Each is above 0. */
  readonly metres: Float64Array;
}

const METRES = 1000 * EARTH_RADIUS_KM;
/** In cell spacings: how closely arcs follow a planar edge, and how long one is at most, so that ranges waste little. */
const STRAY = 1e-5;
const LONGEST_PIECE = 64;
/** A point of an edge is its unit vector, longitude and latitude. */
const POINT_SIZE = 5;
const LNG = 3;
const LAT = 4;
/** An edge of four turns is short enough for the finest cells long before this. */
const MAX_HALVINGS = 48;

/** The length of a shape's lines in metres, to which their lengths in all cells add up. Outlines of polygons are no lines. */
export function lineLength(shape: Shape): number {
  const { chains, vertices, geodesic } = shape;
  let sum = 0;
  for (let chain = 0; chain < CHAIN_SIZE * shape.levelStarts[1]; chain += CHAIN_SIZE) {
    if (chains[chain + 2] !== LINE_RING) continue;
    for (let edge = chains[chain]; edge < chains[chain] + chains[chain + 1]; edge++) {
      sum += edgeAngle(geodesic, vertices, edge, 0, 1);
    }
  }
  return METRES * sum;
}

/**
 * Measures lines cell by cell. Each edge is halved until a great circle can stand in for each piece, and the piece's true
 * length is then shared as that arc's is. A stretch along the side of two cells goes to one of them.
 */
export class LineLengths {
  private readonly walk: ArcWalk;
  private readonly longest: number;
  private readonly points = new Float64Array((MAX_HALVINGS + 3) * POINT_SIZE);
  private geodesic = false;
  private vertices: Float64Array = new Float64Array(0);
  private edge = 0;
  private range = EVERYWHERE;
  private pieceMetres = 0.5;
  /** The ordinal and the metres of each visit to a cell, and that cell's id. */
  private visits: Float64Array = new Float64Array(128);
  private visitIds: Uint32Array = new Uint32Array(128);
  private visitCount = 0;
  private ordinals: Float64Array = new Float64Array(64);
  private ids: Uint32Array = new Uint32Array(128);
  private metres: Float64Array = new Float64Array(64);

  constructor(readonly res: number) {
    this.walk = new ArcWalk(res, { visitCell: (id, share) => this.addVisit(id, share) });
    this.longest = Math.min(LONGEST_ARC, LONGEST_PIECE * CELL_SPACINGS[res]);
  }

  /** A cell's metres have the same bits in any range that has it. Memory goes by the cells of the range. */
  measure(shape: Shape, range: OrdinalRange = EVERYWHERE): CellLengths {
    const { chains, vertices } = shape;
    const isWhole = range.from <= EVERYWHERE.from && range.to >= EVERYWHERE.to;
    const caps = isWhole ? null : capsOfRange(range, this.res);
    this.geodesic = shape.geodesic;
    this.vertices = vertices;
    this.range = range;
    this.visitCount = 0;
    for (let chain = 0; chain < shape.levelStarts[1]; chain++) {
      if (chains[CHAIN_SIZE * chain + 2] !== LINE_RING) continue;
      const first = chains[CHAIN_SIZE * chain];
      const last = first + chains[CHAIN_SIZE * chain + 1];
      this.setPoint(0, vertices[2 * first], vertices[2 * first + 1]);
      const near = caps && capsNear(caps, this.points, 0, lengthBound(vertices, first, last));
      if (near?.length === 0) continue;
      // The two slots take turns, so that an edge starts from the point where the one before it ended.
      for (let edge = first, start = 0; edge < last; edge++, start = POINT_SIZE - start) {
        this.setPoint(POINT_SIZE - start, vertices[2 * edge + 2], vertices[2 * edge + 3]);
        this.edge = edge;
        this.addPiece(start, POINT_SIZE - start, 2 * POINT_SIZE, 0, 1, near);
      }
    }
    return this.sumByCell();
  }

  private setPoint(at: number, lng: number, lat: number): void {
    lngLatToVector(lng, lat, this.points, at);
    this.points[at + LNG] = lng;
    this.points[at + LAT] = lat;
  }

  /** The piece starts a share `from` along the edge, and is a share `size` of it. Its halves go into the slots from `free` on. */
  private addPiece(a: number, b: number, free: number, from: number, size: number, caps: readonly Cap[] | null): void {
    const { points, geodesic, vertices, edge } = this;
    let reach = geodesic ? edgeAngle(true, vertices, edge, from, size) : 0;
    let stray = 0;
    if (!geodesic) {
      const width = Math.abs(points[b + LNG] - points[a + LNG]) * RADIANS_PER_DEGREE;
      const height = Math.abs(points[b + LAT] - points[a + LAT]) * RADIANS_PER_DEGREE;
      const mostCosine = Math.min(1, Math.sqrt(points[a] * points[a] + points[a + 1] * points[a + 1]) + height);
      reach = width * mostCosine + height;
      // An eighth of the curve's greatest acceleration, sideways or along itself.
      stray = (width * Math.min(1, Math.abs(points[a + 2]) + height) * (reach + height)) / 8;
    }
    const near = caps && capsNear(caps, points, a, reach);
    if (reach === 0 || near?.length === 0) return;
    if (reach <= this.longest && stray <= STRAY * CELL_SPACINGS[this.res]) {
      this.pieceMetres = METRES * (geodesic ? reach : edgeAngle(false, vertices, edge, from, size));
      this.walk.follow(points, a, b);
      return;
    }
    if (geodesic) {
      for (let axis = 0; axis < 3; axis++) points[free + axis] = points[a + axis] + points[b + axis];
      normalise(points, free);
    } else this.setPoint(free, (points[a + LNG] + points[b + LNG]) / 2, (points[a + LAT] + points[b + LAT]) / 2);
    this.addPiece(a, free, free + POINT_SIZE, from, size / 2, near);
    this.addPiece(free, b, free + POINT_SIZE, from + size / 2, size / 2, near);
  }

  private addVisit(id: Uint32Array, share: number): void {
    const at = 2 * this.visitCount;
    const isSame = at > 0 && this.visitIds[at - 2] === id[0] && this.visitIds[at - 1] === id[1];
    const ordinal = isSame ? this.visits[at - 2] : ordinalOf(id[1], id[0]);
    const metres = share * this.pieceMetres;
    if (ordinal < this.range.from || ordinal >= this.range.to || metres === 0) return;
    if (at === this.visits.length) {
      this.visits = withRoom(this.visits, at + 2);
      this.visitIds = withRoom(this.visitIds, at + 2);
    }
    this.visits[at] = ordinal;
    this.visits[at + 1] = metres;
    this.visitIds[at] = id[0];
    this.visitIds[at + 1] = id[1];
    this.visitCount++;
  }

  /** Adds each cell's visits one by one in the order of the line, which no range changes. */
  private sumByCell(): CellLengths {
    const { visits, visitIds, visitCount } = this;
    this.ordinals = withRoom(this.ordinals, visitCount);
    const { ordinals } = this;
    let listed = 0;
    for (let at = 0; at < 2 * visitCount; at += 2) {
      if (listed === 0 || visits[at] !== ordinals[listed - 1]) ordinals[listed++] = visits[at];
    }
    if (listed > 1) ordinals.subarray(0, listed).sort();
    this.ids = withRoom(this.ids, 2 * listed);
    this.metres = withRoom(this.metres, listed);
    const { ids, metres } = this;
    let length = 0;
    for (let item = 0; item < listed; item++) {
      if (length > 0 && ordinals[item] === ordinals[length - 1]) continue;
      metres[length] = 0;
      ordinals[length++] = ordinals[item];
    }
    for (let at = 0, rank = 0; at < 2 * visitCount; at += 2) {
      if (ordinals[rank] !== visits[at]) rank = rankOf(visits[at], ordinals, length);
      metres[rank] += visits[at + 1];
      ids[2 * rank] = visitIds[at];
      ids[2 * rank + 1] = visitIds[at + 1];
    }
    return { length, ids, metres };
  }
}

function rankOf(ordinal: number, ordinals: Float64Array, length: number): number {
  let rank = 0;
  for (let size = length; size > 1; size -= size >> 1) rank += (size >> 1) * +(ordinals[rank + (size >> 1)] <= ordinal);
  return rank;
}

/** No less than the length of the edges between two vertices, in radians. */
function lengthBound(vertices: Float64Array, first: number, last: number): number {
  let degrees = 0;
  for (let at = 2 * first; at < 2 * last; at++) degrees += Math.abs(vertices[at + 2] - vertices[at]);
  return degrees * RADIANS_PER_DEGREE;
}
