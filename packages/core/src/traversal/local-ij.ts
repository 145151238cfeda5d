// Local coordinates lay the origin's base cell and its neighbours flat, in the axes of that base cell's digits and with
// its centre at (0, 0). A pentagon's five sectors do not fill a circle: they are laid side by side from the one that
// faces the origin. Like H3, we give coordinates only to that sector and the two beside it.
import { PENTAGON_SECTORS } from '../grid/base-cells.js';
import {
  BASE_CELL_COUNT,
  BASE_CELL_LOW,
  baseCellHigh,
  baseCellOf,
  isPentagonBase,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '../grid/cell-id.js';
import { PENTAGON_CLOCKWISE_FACES } from '../grid/constants.js';
import {
  GROUP_A,
  GROUP_B,
  leadingDigit,
  lowerDigits,
  offsetOfDigits,
  turnDigits,
  upperDigits,
  writeCell,
} from '../grid/digits.js';
import {
  BASE_STEP,
  DIGIT_OF_DIRECTION,
  DIRECTION_A,
  DIRECTION_B,
  DIRECTION_OF_DIGIT,
  latticeDistance,
  STEP_A,
  STEP_B,
  stepsA,
  stepsB,
  turnedA,
  turnedB,
  wrapTurns,
} from '../grid/lattice.js';
import { splitPosition } from '../grid/position.js';
import { neighbourAcrossSide, sideOfDigit } from './neighbours.js';

export const FOUND = 0;
export const TOO_FAR = 1;
export const IN_PENTAGON_GAP = 2;
export type Lookup = typeof FOUND | typeof TOO_FAR | typeof IN_PENTAGON_GAP;

const NONE = -1;

/** Per base cell, the neighbour that each digit leads to. Filled when first needed. */
const baseNeighbours = new Array<Int8Array | undefined>(BASE_CELL_COUNT).fill(undefined);

function neighboursOfBase(baseCell: number): Int8Array {
  baseNeighbours[baseCell] ??= findNeighboursOfBase(baseCell);
  return baseNeighbours[baseCell];
}

function findNeighboursOfBase(baseCell: number): Int8Array {
  const high = baseCellHigh(baseCell);
  const id = new Uint32Array(2);
  const neighbours = new Int8Array(7).fill(NONE);
  for (const digit of isPentagonBase(baseCell) ? PENTAGON_SECTORS : DIGIT_OF_DIRECTION) {
    neighbourAcrossSide(high, BASE_CELL_LOW, sideOfDigit(high, BASE_CELL_LOW, digit), id);
    neighbours[digit] = baseCellOf(id[1]);
  }
  return neighbours;
}

function sectorOfCell(high: number, low: number): number {
  return leadingDigit(upperDigits(high, low), lowerDigits(high, low));
}

/** Where a sector lies when the sector `near` lies in direction `nearDirection`, or `NONE` if it is not beside it. */
function directionOfSector(sector: number, near: number, nearDirection: number): number {
  const aside = ((PENTAGON_SECTORS.indexOf(sector) - PENTAGON_SECTORS.indexOf(near) + 7) % 5) - 2;
  return Math.abs(aside) > 1 ? NONE : wrapTurns(nearDirection + aside);
}

/** The reverse, which reaches the two far sectors as well. `opposite` is the answer for the direction that is left. */
function sectorInDirection(direction: number, near: number, nearDirection: number, opposite: number): number {
  const aside = wrapTurns(direction - nearDirection + 2) - 2;
  return aside === 3 ? opposite : sectorBeside(near, aside);
}

function sectorBeside(sector: number, aside: number): number {
  return PENTAGON_SECTORS[(PENTAGON_SECTORS.indexOf(sector) + aside + 5) % 5];
}

/**
 * Straight behind a pentagon either far sector would do. These are the ones that H3 picks from another base cell, so
 * that stored coordinates keep their meaning.
 */
function sectorBehind(pentagon: number, near: number): number {
  const polar = PENTAGON_CLOCKWISE_FACES.get(pentagon)?.length === 0;
  return polar || near === 5 ? sectorBeside(near, 2) : 7 - near;
}

/** Writes i and j of a cell that has the origin's resolution. False if it has none, being too far or behind a pentagon. */
export function writeLocalIj(
  originHigh: number,
  originLow: number,
  high: number,
  low: number,
  out: Int32Array,
  at: number,
): boolean {
  const home = baseCellOf(originHigh);
  const baseCell = baseCellOf(high);
  const upper = upperDigits(high, low);
  const lower = lowerDigits(high, low);
  const sector = leadingDigit(upper, lower);
  let turns = 0;
  let baseA = 0;
  let baseB = 0;

  const heading = baseCell === home ? sector : neighboursOfBase(home).indexOf(baseCell);
  if (heading === NONE) return false;
  let direction = DIRECTION_OF_DIGIT[heading];
  const originSector = isPentagonBase(home) ? sectorOfCell(originHigh, originLow) : 0;
  if (originSector !== 0 && heading !== 0) {
    direction = directionOfSector(heading, originSector, DIRECTION_OF_DIGIT[originSector]);
    if (direction === NONE) return false;
    turns = direction - DIRECTION_OF_DIGIT[heading];
  }
  if (baseCell !== home) {
    const back = neighboursOfBase(baseCell).indexOf(home);
    turns = direction + 3 - DIRECTION_OF_DIGIT[back];
    if (isPentagonBase(baseCell) && sector !== 0) {
      const laid = directionOfSector(sector, back, direction + 3);
      if (laid === NONE) return false;
      turns = laid - DIRECTION_OF_DIGIT[sector];
    }
    baseA = DIRECTION_A[direction] * BASE_STEP;
    baseB = DIRECTION_B[direction] * BASE_STEP;
  }

  const offsetA = offsetOfDigits(GROUP_A, upper, lower);
  const offsetB = offsetOfDigits(GROUP_B, upper, lower);
  const a = baseA + turnedA(offsetA, offsetB, wrapTurns(turns));
  const b = baseB + turnedB(offsetA, offsetB, wrapTurns(turns));
  out[at] = stepsA(a, b, resolutionOf(high));
  out[at + 1] = stepsB(a, b, resolutionOf(high));
  return true;
}

/** Writes the low, then the high half of the cell at whole local coordinates, if there is one. */
export function writeCellAtIj(
  originHigh: number,
  originLow: number,
  i: number,
  j: number,
  out: Uint32Array,
  at: number,
): Lookup {
  const res = resolutionOf(originHigh);
  const a = i * STEP_A[res] - j * STEP_B[res];
  const b = i * STEP_B[res] + j * (STEP_A[res] - STEP_B[res]);
  if (!(latticeDistance(a, b) <= 3 * BASE_STEP)) return TOO_FAR;
  const { baseA, baseB, upper, lower } = splitPosition(a, b);
  if (latticeDistance(baseA, baseB) > 1) return TOO_FAR;

  const home = baseCellOf(originHigh);
  const atHome = baseA === 0 && baseB === 0;
  const leading = leadingDigit(upper, lower);
  const direction = atHome ? DIRECTION_OF_DIGIT[leading] : directionOfStep(baseA, baseB);
  let heading = atHome ? leading : DIGIT_OF_DIRECTION[direction];
  let baseCell = home;
  let turns = 0;
  if (isPentagonBase(home) && heading !== 0) {
    const near = sectorOfCell(originHigh, originLow);
    if (near !== 0) heading = sectorInDirection(direction, near, DIRECTION_OF_DIGIT[near], 7 - near);
    if (heading === PENTAGON_MISSING_DIGIT) return res === 0 ? TOO_FAR : IN_PENTAGON_GAP;
    turns = DIRECTION_OF_DIGIT[heading] - direction;
  }
  if (!atHome) {
    baseCell = neighboursOfBase(home)[heading];
    const back = neighboursOfBase(baseCell).indexOf(home);
    turns = DIRECTION_OF_DIGIT[back] - (direction + 3);
    if (isPentagonBase(baseCell) && leading !== 0) {
      const sector = sectorInDirection(DIRECTION_OF_DIGIT[leading], back, direction + 3, sectorBehind(baseCell, back));
      if (sector === PENTAGON_MISSING_DIGIT) return IN_PENTAGON_GAP;
      turns = DIRECTION_OF_DIGIT[sector] - DIRECTION_OF_DIGIT[leading];
    }
  }
  writeCell(baseCell, turnDigits(upper, wrapTurns(turns)), turnDigits(lower, wrapTurns(turns)), res, out, at);
  return FOUND;
}

function directionOfStep(a: number, b: number): number {
  let direction = 0;
  while (DIRECTION_A[direction] !== a || DIRECTION_B[direction] !== b) direction++;
  return direction;
}
