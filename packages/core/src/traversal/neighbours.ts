// Side s of a cell runs from corner s of its outline to the next corner. H3 instead names a side by a digit: that of the
// sibling which a centre child has on that side.
import { sideCount } from '../grid/boundary.js';
import { isPentagon, resolutionOf } from '../grid/cell-id.js';
import { FacePoint } from '../grid/face-point.js';
import {
  BASE_STEP,
  DIGIT_OF_DIRECTION,
  DIRECTION_OF_DIGIT,
  STEP_A,
  STEP_B,
  turnedA,
  turnedB,
} from '../grid/lattice.js';
import { cellToPosition, positionToCell } from '../grid/position.js';

/** By `6 * res + direction`, the step to a neighbour in fine units. */
const MOVE_A = Int32Array.from({ length: 96 }, (_, at) => turnedA(STEP_A[(at / 6) | 0], STEP_B[(at / 6) | 0], at % 6));
const MOVE_B = Int32Array.from({ length: 96 }, (_, at) => turnedB(STEP_A[(at / 6) | 0], STEP_B[(at / 6) | 0], at % 6));

const PENTAGON_SIDE_DIGITS: readonly number[] = [6, 2, 3, 5, 4];

/** Moves a point that is on a cell's centre to the next centre in a direction of its face. */
export function stepOnFace(point: FacePoint, res: number, direction: number): void {
  point.a += MOVE_A[6 * res + direction];
  point.b += MOVE_B[6 * res + direction];
  point.settle(BASE_STEP);
}

const centre = new FacePoint();
const beyond = new FacePoint();
const found = new Uint32Array(2);

function writeBeyond(res: number, side: number, out: Uint32Array, at: number): void {
  stepOnFace(beyond.set(centre.face, centre.a, centre.b), res, side === 5 ? 0 : side + 1);
  positionToCell(beyond.face, beyond.a, beyond.b, res, out, at);
}

/** Writes the low, then the high half of the cell beyond a side, from index `at`. */
export function neighbourAcrossSide(high: number, low: number, side: number, out: Uint32Array, at = 0): void {
  cellToPosition(high, low, centre);
  writeBeyond(resolutionOf(high), side, out, at);
}

/** Writes the cell beyond each side in turn, from index `at`, and returns how many sides there are. */
export function writeNeighbours(high: number, low: number, out: Uint32Array, at = 0): number {
  const sides = sideCount(high, low);
  cellToPosition(high, low, centre);
  for (let side = 0; side < sides; side++) writeBeyond(resolutionOf(high), side, out, at + 2 * side);
  return sides;
}

/** The side of the first cell that the second, of the same resolution, is beyond. -1 if they are not neighbours. */
export function sideFacing(high: number, low: number, otherHigh: number, otherLow: number): number {
  const res = resolutionOf(high);
  cellToPosition(high, low, centre);
  cellToPosition(otherHigh, otherLow, beyond);
  if (centre.face === beyond.face && !isPentagon(high, low)) {
    for (let direction = 0, move = 6 * res; direction < 6; direction++, move++) {
      if (centre.a + MOVE_A[move] === beyond.a && centre.b + MOVE_B[move] === beyond.b) return (direction + 5) % 6;
    }
    return -1;
  }
  for (let side = sideCount(high, low) - 1; side >= 0; side--) {
    writeBeyond(res, side, found, 0);
    if (((found[0] ^ otherLow) | (found[1] ^ otherHigh)) === 0) return side;
  }
  return -1;
}

export function digitOfSide(high: number, low: number, side: number): number {
  if (isPentagon(high, low)) return PENTAGON_SIDE_DIGITS[side];
  cellToPosition(high, low, centre);
  return DIGIT_OF_DIRECTION[(side + 7 - centre.turns) % 6];
}

export function sideOfDigit(high: number, low: number, digit: number): number {
  if (isPentagon(high, low)) return PENTAGON_SIDE_DIGITS.indexOf(digit);
  cellToPosition(high, low, centre);
  return (DIRECTION_OF_DIGIT[digit] + centre.turns + 5) % 6;
}
