import {
  BASE_CELL_COUNT,
  baseCellOf,
  isPentagonBase,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  UNUSED_HIGH,
  UNUSED_LOW,
} from './cell-id.js';
import { leadingDigit, lowerDigits, upperDigits } from './digits.js';

/** The top byte of a cell's id: a zero bit, mode 1 and three zero bits. */
export const CELL_TOP_BYTE = 0x08;

function hasSeven(digits: number): boolean {
  return (digits & (digits >>> 1) & (digits >>> 2) & 0o1111_1111) !== 0;
}

export function isValidCell(high: number, low: number): boolean {
  const baseCell = baseCellOf(high);
  if (high >>> 24 !== CELL_TOP_BYTE || baseCell >= BASE_CELL_COUNT) return false;
  const res = resolutionOf(high);
  if (((~high & UNUSED_HIGH[res]) | (~low & UNUSED_LOW[res])) !== 0) return false;
  const upper = upperDigits(high, low);
  const lower = lowerDigits(high, low);
  if (hasSeven(upper) || hasSeven(lower)) return false;
  return !isPentagonBase(baseCell) || leadingDigit(upper, lower) !== PENTAGON_MISSING_DIGIT;
}
