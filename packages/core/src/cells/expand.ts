// Read as a double, an id is an ordinary number: its mode and resolution are the exponent, and its base cell and digits
// the mantissa. Ids of one resolution can so be added to exactly and stored whole, nearly four times as fast as halves.
import {
  baseCellHigh,
  childHigh,
  childLow,
  firstDescendantHigh,
  firstDescendantLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  MAX_RES,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  UNUSED_HIGH,
  withResolution,
} from '../grid/cell-id.js';

/** Four digits make 2,401 ids: long loops from a table that stays in the first-level cache. */
const TABLE_DEPTH = 4;
/** Fewer ids than a subtree this deep has do not repay making a view of the output as doubles. */
const LEAST_DEPTH_FOR_VIEW = 3;
/** The lowest digit that reaches into the high half is digit 5. */
const LAST_HIGH_DIGIT = 5;
const POSITION_MASK = 2 ** 30 - 1;

/** 0, 1, 2, ... written in base 7 with three bits a digit. Its start serves every smaller depth. */
const DIGIT_PATTERN = new Int32Array(HEXAGON_DESCENDANTS[TABLE_DEPTH - 1]);
for (let index = 1; index < DIGIT_PATTERN.length; index++) {
  DIGIT_PATTERN[index] = 8 * DIGIT_PATTERN[Math.floor(index / 7)] + (index % 7);
}

/** Per resolution, what raises an id's last digit by one. */
const UNITS = Float64Array.from({ length: MAX_RES + 1 }, (_, res) => {
  const high = withResolution(baseCellHigh(0), res) & ~UNUSED_HIGH[0];
  const pair = Uint32Array.of(0, high, 0, high);
  const place = 3 * (MAX_RES - res);
  pair[2 + (place >> 5)] |= 1 << place;
  const [before, after] = new Float64Array(pair.buffer);
  return after - before;
});

/**
 * Writes all descendants of a cell at `res`, ascending, as [low, high] pairs from id number `at` of `out`.
 * Returns the id number after the last. The caller makes room, by `descendantCount`.
 */
export function writeDescendants(high: number, low: number, res: number, out: Uint32Array, at: number): number {
  const isDeep = res - resolutionOf(high) >= LEAST_DEPTH_FOR_VIEW;
  return writeSubtree(high | 0, low | 0, res, out, isDeep ? asDoubles(out) : null, at);
}

/** As `writeDescendants`, for the entries `from` to `to` of a cover. It is much faster than a call for each. */
export function writeExpanded(
  { ids }: { readonly ids: Uint32Array },
  from: number,
  to: number,
  res: number,
  out: Uint32Array,
  at: number,
): number {
  let doubles: Float64Array | null = null;
  let next = at;
  for (let word = 2 * from; word < 2 * to; word += 2) {
    const high = ids[word + 1] | 0;
    const depth = res - resolutionOf(high);
    if (depth === 0) {
      out[2 * next] = ids[word];
      out[2 * next++ + 1] = high;
      continue;
    }
    if (depth >= LEAST_DEPTH_FOR_VIEW) doubles ??= asDoubles(out);
    next = writeSubtree(high, ids[word] | 0, res, out, doubles, next);
  }
  return next;
}

function asDoubles(pairs: Uint32Array): Float64Array | null {
  return pairs.byteOffset % 8 === 0 ? new Float64Array(pairs.buffer, pairs.byteOffset, pairs.length >>> 1) : null;
}

/** `doubles` is a view of `out`, if there is one. */
function writeSubtree(
  high: number,
  low: number,
  res: number,
  out: Uint32Array,
  doubles: Float64Array | null,
  at: number,
): number {
  const ownRes = resolutionOf(high);
  const depth = res - ownRes;
  const pentagon = isPentagon(high, low);
  const fitsTable = doubles ? depth <= TABLE_DEPTH : depth < TABLE_DEPTH && ownRes >= LAST_HIGH_DIGIT;
  if (depth > 0 && (pentagon || !fitsTable)) {
    let next = at;
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      const ownLow = childLow(low, ownRes + 1, digit) | 0;
      next = writeSubtree(childHigh(high, ownRes + 1, digit), ownLow, res, out, doubles, next);
    }
    return next;
  }
  const count = HEXAGON_DESCENDANTS[depth] | 0;
  const firstHigh = firstDescendantHigh(high, res);
  const firstLow = firstDescendantLow(high, low, res) | 0;
  const byHalves = doubles && depth > 0 ? 1 : count;
  for (let index = 0, word = 2 * at; index < byHalves; index++, word += 2) {
    out[word] = firstLow | (DIGIT_PATTERN[index] << (3 * (MAX_RES - res)));
    out[word + 1] = firstHigh;
  }
  if (doubles && depth > 0) continueSubtree(doubles, at, res, HEXAGON_DESCENDANTS[depth - 1] | 0);
  return at + count;
}

/** Writes sets of seven siblings, from the first id, which is already at `at`. */
function continueSubtree(ids: Float64Array, at: number, res: number, sets: number): void {
  const first = ids[at];
  const one = UNITS[res];
  const two = 2 * one;
  const three = 3 * one;
  const four = 4 * one;
  const five = 5 * one;
  const six = 6 * one;
  const eight = 8 * one;
  for (let set = 0; set < sets; set++) {
    // The mask changes no position. It shows the compiler that those of the siblings cannot overflow.
    const to = (at + 7 * set) & POSITION_MASK;
    const eldest = first + DIGIT_PATTERN[set] * eight;
    ids[to + 6] = eldest + six;
    ids[to] = eldest;
    ids[to + 1] = eldest + one;
    ids[to + 2] = eldest + two;
    ids[to + 3] = eldest + three;
    ids[to + 4] = eldest + four;
    ids[to + 5] = eldest + five;
  }
}
