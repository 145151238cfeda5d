import {
  childHigh,
  childLow,
  firstDescendantHigh,
  firstDescendantLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  MAX_RES,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '../grid/cell-id.js';

/** Four digits make 2,401 ids: long loops from a table that stays in the first-level cache. */
const TABLE_DEPTH = 4;
/** The lowest digit that reaches into the high half is digit 5. */
const LAST_HIGH_DIGIT = 5;

/** 0, 1, 2, ... written in base 7 with three bits a digit. Its start serves every smaller depth. */
const DIGIT_PATTERN = Int32Array.from({ length: HEXAGON_DESCENDANTS[TABLE_DEPTH] }, (_, index) =>
  Number.parseInt(index.toString(7), 8),
);

/**
 * Writes all descendants of a cell at `res`, ascending, as [low, high] pairs from id number `at` of `out`.
 * Returns the id number after the last. The caller makes room, by `descendantCount`.
 */
export function writeDescendants(high: number, low: number, res: number, out: Uint32Array, at: number): number {
  const ownRes = resolutionOf(high);
  const depth = res - ownRes;
  if (depth === 0) {
    out[2 * at] = low;
    out[2 * at + 1] = high;
    return at + 1;
  }
  const pentagon = isPentagon(high, low);
  if (pentagon || depth > TABLE_DEPTH || ownRes < LAST_HIGH_DIGIT) {
    let next = at;
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      next = writeDescendants(childHigh(high, ownRes + 1, digit), childLow(low, ownRes + 1, digit), res, out, next);
    }
    return next;
  }
  const count = HEXAGON_DESCENDANTS[depth] | 0;
  const sharedHigh = firstDescendantHigh(high, res);
  const firstLow = firstDescendantLow(high, low, res) | 0;
  const shift = 3 * (MAX_RES - res);
  for (let index = 0, word = 2 * at; index < count; index++, word += 2) {
    out[word] = firstLow | (DIGIT_PATTERN[index] << shift);
    out[word + 1] = sharedHigh;
  }
  return at + count;
}
