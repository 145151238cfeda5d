// On the plane of a face, a unit of area at distance r from the centre is (1 + r²)^(-3/2) of a unit on the globe. A
// hexagon, and the descendants of one, have sixfold symmetry, so the mean of that density over either needs only the
// region's mean r² and r⁴, and misses by about the sixth power of its radius. Cells across an edge of a face, where the
// density has a crease, are cut along the edge and measured piece by piece.
import {
  childHigh,
  childLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '../grid/cell-id.js';
import { EARTH_RADIUS_KM } from '../grid/constants.js';
import { FacePoint } from '../grid/face-point.js';
import { BASE_STEP, DIRECTION_OF_DIGIT, STEP_A, STEP_B, turnedA, turnedB, wrapTurns } from '../grid/lattice.js';
import { cellToPosition } from '../grid/position.js';
import { solidAngleByPieces } from './cell-pieces.js';
import { CELL_RADII, CELL_SPACINGS, FINE_UNIT, subtreeRadii } from './cell-sizes.js';

const SQUARE_METRES = (1000 * EARTH_RADIUS_KM) ** 2;
/** From this resolution on, the series is within one part in 10^12. */
const SERIES_FROM_RES = 4;
const TABLE_DEPTH = 4;

/**
 * True areas, in square metres on H3's sphere, of the cells of one resolution. A cell's area has the same bits whichever
 * of its ancestors it is reached from.
 */
export class CellAreas {
  private readonly radii: Float64Array;
  /** Three terms for each resolution, from which `seriesArea` gives the area of a hexagon's descendants. */
  private readonly terms: Float64Array;
  /** Lattice offsets from an ancestor `TABLE_DEPTH` above, in the order of ids. Their start serves every nearer one. */
  private readonly offsets: Int32Array;
  private readonly centre = new FacePoint();

  constructor(readonly res: number) {
    this.radii = subtreeRadii(res);
    this.terms = seriesTerms(res);
    this.offsets = descendantOffsets(res);
  }

  /**
   * Writes the area of each descendant of a cell, which must be no finer than `res`, from index `at` of `out`, in the
   * order of `writeDescendants`. Returns the index after the last. The caller makes room, by `descendantCount`.
   */
  write(high: number, low: number, out: Float64Array, at: number): number {
    const { res, centre, offsets, terms } = this;
    const depth = res - resolutionOf(high);
    if (depth === 0) {
      out[at] = this.total(high, low);
      return at + 1;
    }
    if (depth > TABLE_DEPTH || res < SERIES_FROM_RES || !this.placeWithinFace(high, low)) {
      const childRes = res - depth + 1;
      let next = at;
      for (let digit = 0; digit < 7; digit++) {
        if (digit === PENTAGON_MISSING_DIGIT && isPentagon(high, low)) continue;
        next = this.write(childHigh(high, childRes, digit), childLow(low, childRes, digit), out, next);
      }
      return next;
    }
    // Only the distance from the face's centre counts, so the centre is turned to the digits' axes, not they to its.
    const a = turnedA(centre.a, centre.b, wrapTurns(-centre.turns));
    const b = turnedB(centre.a, centre.b, wrapTurns(-centre.turns));
    const count = HEXAGON_DESCENDANTS[depth] | 0;
    for (let index = 0; index < count; index++) {
      out[at + index] = seriesArea(a + offsets[2 * index], b + offsets[2 * index + 1], terms, 3 * res);
    }
    return at + count;
  }

  /** The area of all a cell's descendants at `res`, or its own if it is of `res`. Only edges of faces are followed down. */
  total(high: number, low: number): number {
    const { centre } = this;
    const res = resolutionOf(high);
    if (this.placeWithinFace(high, low) && res >= SERIES_FROM_RES) {
      return seriesArea(centre.a, centre.b, this.terms, 3 * res);
    }
    const pentagon = isPentagon(high, low);
    if (res === this.res) return SQUARE_METRES * solidAngleByPieces(centre, res, pentagon);
    let sum = 0;
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      sum += this.total(childHigh(high, res + 1, digit), childLow(low, res + 1, digit));
    }
    return sum;
  }

  /** Moves `centre` to a cell, and says whether all its descendants are clear of the edges of its face. */
  private placeWithinFace(high: number, low: number): boolean {
    cellToPosition(high, low, this.centre);
    return (this.centre.margin(BASE_STEP) * FINE_UNIT) / 2 > this.radii[resolutionOf(high)];
  }
}

/** For a region centred on a lattice position. The squared distance is a whole number, so it is exact on any axes. */
function seriesArea(a: number, b: number, terms: Float64Array, at: number): number {
  const q = 1 / (1 + (a * (a - b) + b * b) * (FINE_UNIT * FINE_UNIT));
  // The density, its Laplacian and the Laplacian of that are each the density times a polynomial in q.
  const curved = terms[at + 1] * (9 - 15 * q) + terms[at + 2] * q * (225 - q * (1050 - 945 * q));
  return q * Math.sqrt(q) * (terms[at] + q * curved);
}

function seriesTerms(finestRes: number): Float64Array {
  const terms = new Float64Array(3 * (finestRes + 1));
  let meanSquare = (5 / 12) * CELL_RADII[finestRes] ** 2;
  let meanFourth = (7 / 30) * CELL_RADII[finestRes] ** 4;
  for (let res = finestRes; res >= 0; res--) {
    const square = CELL_SPACINGS[res] ** 2;
    const area = SQUARE_METRES * Math.sqrt(0.75) * square;
    terms.set([area, (area * meanSquare) / 4, (area * meanFourth) / 64], 3 * res);
    // A parent's region is seven of these, six of them a spacing from its centre.
    meanFourth += (6 / 7) * square * (square + 4 * meanSquare);
    meanSquare += (6 / 7) * square;
  }
  return terms;
}

function descendantOffsets(finestRes: number): Int32Array {
  const offsets = new Int32Array(2 * HEXAGON_DESCENDANTS[TABLE_DEPTH]);
  for (let res = finestRes, size = 2; res > 0 && size < offsets.length; res--, size *= 7) {
    for (let digit = 1; digit < 7; digit++) {
      const a = turnedA(STEP_A[res], STEP_B[res], DIRECTION_OF_DIGIT[digit]);
      const b = turnedB(STEP_A[res], STEP_B[res], DIRECTION_OF_DIGIT[digit]);
      for (let at = 0; at < size; at += 2) {
        offsets[digit * size + at] = offsets[at] + a;
        offsets[digit * size + at + 1] = offsets[at + 1] + b;
      }
    }
  }
  return offsets;
}
