// A cell id is held as two unsigned 32-bit halves, so that no loop needs a BigInt. From the top bit down it has:
// 1 zero bit, 4 of mode, 3 reserved, 4 of resolution, 7 of base cell, and 15 digits of 3 bits. Unused digits are 7.
// In a Uint32Array an id is [low, high]: the bytes of a little-endian 64-bit integer.
import { PENTAGON_CLOCKWISE_FACES } from './constants.js';

export const MAX_RES = 15;
export const BASE_CELL_COUNT = 122;
/** The child that a pentagon lacks. */
export const PENTAGON_MISSING_DIGIT = 1;

const CELL_MODE_BITS = 0x0800_0000;
const RES_SHIFT = 20;
const RES_MASK = 0xf << RES_SHIFT;
const BASE_CELL_SHIFT = 13;
/** Digit 5 has one bit in the high half and two in the low one. */
const SPLIT_DIGIT = 5;

/** Per resolution, the bits of the digits that it leaves unused. */
export const UNUSED_HIGH = Int32Array.from({ length: 16 }, (_, res) =>
  res < SPLIT_DIGIT ? 2 ** (13 - 3 * res) - 1 : 0,
);
export const UNUSED_LOW = Int32Array.from({ length: 16 }, (_, res) =>
  res < SPLIT_DIGIT ? -1 : 2 ** (45 - 3 * res) - 1,
);

const IS_PENTAGON_BASE = Uint8Array.from({ length: 128 }, (_, base) => Number(PENTAGON_CLOCKWISE_FACES.has(base)));

/** Descendants of a hexagon, by the number of resolutions between it and them. */
export const HEXAGON_DESCENDANTS = Float64Array.from({ length: 16 }, (_, depth) => Number(7n ** BigInt(depth)));

export function resolutionOf(high: number): number {
  return (high & RES_MASK) >>> RES_SHIFT;
}

export function baseCellOf(high: number): number {
  return (high >>> BASE_CELL_SHIFT) & 0x7f;
}

/** The high half of a base cell's id. Its low half is `BASE_CELL_LOW`. */
export function baseCellHigh(baseCell: number): number {
  return CELL_MODE_BITS | (baseCell << BASE_CELL_SHIFT) | UNUSED_HIGH[0];
}
export const BASE_CELL_LOW = 0xffff_ffff;

/** The digit of resolution `res`, 1 to 15. */
export function digitOf(high: number, low: number, res: number): number {
  if (res > SPLIT_DIGIT) return (low >>> (45 - 3 * res)) & 7;
  if (res < SPLIT_DIGIT) return (high >>> (13 - 3 * res)) & 7;
  return ((high & 1) << 2) | (low >>> 30);
}

export function withResolution(high: number, res: number): number {
  return (high & ~RES_MASK) | (res << RES_SHIFT);
}

/** The high half of the child, of resolution `res`, that `digit` picks. `high` is the parent's. */
export function childHigh(high: number, res: number, digit: number): number {
  const raised = withResolution(high, res);
  if (res > SPLIT_DIGIT) return raised;
  return raised ^ (res < SPLIT_DIGIT ? (7 ^ digit) << (13 - 3 * res) : (7 ^ digit) >>> 2);
}

export function childLow(low: number, res: number, digit: number): number {
  return res < SPLIT_DIGIT ? low >>> 0 : (low ^ ((7 ^ digit) << (45 - 3 * res))) >>> 0;
}

/** The high half of the ancestor at `res`. */
export function ancestorHigh(high: number, res: number): number {
  return withResolution(high, res) | UNUSED_HIGH[res];
}

export function ancestorLow(low: number, res: number): number {
  return (low | UNUSED_LOW[res]) >>> 0;
}

/** The high half of the least descendant at `res`, which is also the one at the cell's centre. */
export function firstDescendantHigh(high: number, res: number): number {
  return (withResolution(high, res) & ~UNUSED_HIGH[resolutionOf(high)]) | UNUSED_HIGH[res];
}

export function firstDescendantLow(high: number, low: number, res: number): number {
  return ((low & ~UNUSED_LOW[resolutionOf(high)]) | UNUSED_LOW[res]) >>> 0;
}

export function isPentagonBase(baseCell: number): boolean {
  return IS_PENTAGON_BASE[baseCell] === 1;
}

/** Whether a valid cell is a pentagon: it descends from one by centre children alone. */
export function isPentagon(high: number, low: number): boolean {
  if (IS_PENTAGON_BASE[baseCellOf(high)] === 0) return false;
  const res = resolutionOf(high);
  return (high & UNUSED_HIGH[0] & ~UNUSED_HIGH[res]) === 0 && (low & ~UNUSED_LOW[res]) === 0;
}

/** How many cells of resolution `res` descend from a cell, which must be no finer than that. */
export function descendantCount(high: number, low: number, res: number): number {
  const ofHexagon = HEXAGON_DESCENDANTS[res - resolutionOf(high)];
  return isPentagon(high, low) ? 1 + (5 * (ofHexagon - 1)) / 6 : ofHexagon;
}

/**
 * A cell's ordinal on the line along which fills are ordered: its base cell and digits, read as one base-7 number.
 * Its descendants take up the next `spanOf(res)` ordinals. Ordinals are exact in a double.
 */
export function ordinalOf(high: number, low: number): number {
  const res = resolutionOf(high);
  let ordinal = baseCellOf(high);
  for (let level = 1; level <= res; level++) ordinal = ordinal * 7 + digitOf(high, low, level);
  return ordinal * spanOf(res);
}

export function spanOf(res: number): number {
  return HEXAGON_DESCENDANTS[MAX_RES - res];
}

export const END_ORDINAL = BASE_CELL_COUNT * spanOf(0);
