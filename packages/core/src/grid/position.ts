// Between ids and lattice positions, in fine units.
import { BASE_CELL_AT_SITE, HOME_A, HOME_B, HOME_FACE, siteOf, TURNS_AT_SITE } from './base-cells.js';
import { baseCellOf, isPentagonBase } from './cell-id.js';
import {
  GROUP_A,
  GROUP_B,
  GROUP_OF_REMAINDERS,
  leadingDigit,
  lowerDigits,
  offsetOfDigits,
  turnDigits,
  upperDigits,
  writeCell,
} from './digits.js';
import type { FacePoint } from './face-point.js';
import { BASE_STEP } from './lattice.js';

/** Puts `point` at the centre of a valid cell, on the face that holds it. `point.turns` takes digits to its axes. */
export function cellToPosition(high: number, low: number, point: FacePoint): void {
  const baseCell = baseCellOf(high);
  const upper = upperDigits(high, low);
  const lower = lowerDigits(high, low);
  const a = offsetOfDigits(GROUP_A, upper, lower);
  const b = offsetOfDigits(GROUP_B, upper, lower);
  point.set(HOME_FACE[baseCell], HOME_A[baseCell] * BASE_STEP, HOME_B[baseCell] * BASE_STEP);
  if (isPentagonBase(baseCell) && liesPastGap(leadingDigit(upper, lower), b)) {
    point.a += b;
    point.b += b - a;
    point.turns = 5;
  } else {
    point.a += a;
    point.b += b;
  }
  point.settle(BASE_STEP);
}

/** Whether the way from a pentagon's home face passes its missing sector, which a clockwise turn then closes. */
function liesPastGap(sector: number, b: number): boolean {
  return sector === 5 || (sector === 4 && b < 0);
}

/** A position as a base-cell position and digits, both in the position's own axes. The next split overwrites it. */
const parts = { baseA: 0, baseB: 0, upper: 0, lower: 0 };

/** Splits a position whose coordinates are within three base-cell steps of 0. */
export function splitPosition(a: number, b: number): Readonly<typeof parts> {
  // Whole base-cell steps keep the quotients positive and change no digit.
  const bias = 4;
  let restA = (a + bias * BASE_STEP) | 0;
  let restB = (b + bias * BASE_STEP) | 0;
  let upper = 0;
  let lower = 0;
  for (let group = 0; group < 4; group++) {
    const quotientA = (restA / 49) | 0;
    const quotientB = (restB / 49) | 0;
    const entry = GROUP_OF_REMAINDERS[49 * (restA - 49 * quotientA) + (restB - 49 * quotientB)];
    lower = (lower >>> 12) | ((upper & 0xfff) << 12);
    upper = (upper >>> 12) | ((entry & 0xfff) << 12);
    restA = quotientA + ((entry >>> 12) & 1);
    restB = quotientB + (entry >>> 13);
  }
  parts.baseA = restA - bias;
  parts.baseB = restB - bias;
  parts.upper = upper;
  parts.lower = lower;
  return parts;
}

/**
 * Writes the id of the cell of resolution `res` centred on a position that is on the face or less than a cell outside.
 * Returns the turns that take digits from the face's axes to the cell's own.
 */
export function positionToCell(face: number, a: number, b: number, res: number, out: Uint32Array, at: number): number {
  const { baseA, baseB, upper, lower } = splitPosition(a, b);
  const site = siteOf(face, baseA, baseB);
  const turns = TURNS_AT_SITE[8 * site + leadingDigit(upper, lower)];
  writeCell(BASE_CELL_AT_SITE[site], turnDigits(upper, turns), turnDigits(lower, turns), res, out, at);
  return turns;
}
