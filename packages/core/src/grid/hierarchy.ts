import {
  ancestorHigh,
  ancestorLow,
  BASE_CELL_COUNT,
  BASE_CELL_LOW,
  baseCellHigh,
  childHigh,
  childLow,
  descendantCount,
  digitOf,
  firstDescendantHigh,
  firstDescendantLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  isPentagonBase,
  resolutionOf,
  UNUSED_HIGH,
  UNUSED_LOW,
} from './cell-id.js';

/** The bits of each half that make every digit a 6. */
const SIXES_HIGH = 0b1_1011_0110_1101;
const SIXES_LOW = 0xb6db_6db6;

export function cellCount(res: number): number {
  return 2 + 120 * HEXAGON_DESCENDANTS[res];
}

/** The high half of the greatest descendant at `res`. */
export function lastDescendantHigh(high: number, res: number): number {
  return firstDescendantHigh(high, res) | (SIXES_HIGH & UNUSED_HIGH[resolutionOf(high)]);
}

export function lastDescendantLow(high: number, low: number, res: number): number {
  return (firstDescendantLow(high, low, res) | (SIXES_LOW & UNUSED_LOW[resolutionOf(high)])) >>> 0;
}

/** A cell's position among the descendants, in ascending order, of its ancestor at `ancestorRes`. */
export function childPosition(high: number, low: number, ancestorRes: number): number {
  const res = resolutionOf(high);
  let inPentagon = isPentagon(ancestorHigh(high, ancestorRes), ancestorLow(low, ancestorRes));
  let position = 0;
  for (let level = ancestorRes + 1; level <= res; level++) {
    const digit = digitOf(high, low, level);
    if (digit === 0) continue;
    const each = HEXAGON_DESCENDANTS[res - level];
    // A pentagon's first child is a pentagon, with fewer descendants, and its second is missing.
    position += inPentagon ? 1 + (5 * (each - 1)) / 6 + (digit - 2) * each : digit * each;
    inPentagon = false;
  }
  return position;
}

/** The reverse of `childPosition`. Writes the low, then the high half from index `at`. */
export function writeChildAt(
  high: number,
  low: number,
  res: number,
  position: number,
  out: Uint32Array,
  at: number,
): void {
  let ownHigh = high;
  let ownLow = low;
  let rest = position;
  let inPentagon = isPentagon(high, low);
  for (let level = resolutionOf(high) + 1; level <= res; level++) {
    const each = HEXAGON_DESCENDANTS[res - level];
    if (inPentagon) {
      const inCentre = descendantCount(childHigh(ownHigh, level, 0), childLow(ownLow, level, 0), res);
      inPentagon = rest < inCentre;
      if (!inPentagon) rest += 2 * each - inCentre;
    }
    const digit = Math.floor(rest / each);
    rest -= digit * each;
    ownHigh = childHigh(ownHigh, level, digit);
    ownLow = childLow(ownLow, level, digit);
  }
  out[at] = ownLow;
  out[at + 1] = ownHigh;
}

/** Writes the id that a base cell and digits, each 0 to 6, spell. It is no cell if a pentagon lacks one of the children. */
export function writeCellOfDigits(baseCell: number, digits: ArrayLike<number>, out: Uint32Array, at: number): void {
  let high = baseCellHigh(baseCell);
  let low = BASE_CELL_LOW;
  for (let res = 1; res <= digits.length; res++) {
    high = childHigh(high, res, digits[res - 1]);
    low = childLow(low, res, digits[res - 1]);
  }
  out[at] = low;
  out[at + 1] = high;
}

/** The 122 cells of resolution 0, as [low, high] pairs. */
export function baseCellIds(): Uint32Array {
  const ids = new Uint32Array(2 * BASE_CELL_COUNT).fill(BASE_CELL_LOW);
  for (let baseCell = 0; baseCell < BASE_CELL_COUNT; baseCell++) ids[2 * baseCell + 1] = baseCellHigh(baseCell);
  return ids;
}

/** Writes the twelve pentagons of a resolution, as [low, high] pairs. */
export function writePentagons(res: number, out: Uint32Array): void {
  for (let baseCell = 0, word = 0; baseCell < BASE_CELL_COUNT; baseCell++) {
    if (!isPentagonBase(baseCell)) continue;
    out[word++] = UNUSED_LOW[res];
    out[word++] = firstDescendantHigh(baseCellHigh(baseCell), res);
  }
}
