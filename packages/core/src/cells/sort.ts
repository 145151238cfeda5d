import { ancestorHigh, resolutionOf, UNUSED_LOW } from '../grid/cell-id.js';

/** The base cell and the digits that lie in the high half. With the low half, they tell any two valid cells apart. */
const PATH_IN_HIGH = 0xf_ffff;
const RADIX_BITS = 11;
const RADIX_MASK = (1 << RADIX_BITS) - 1;
/** Below this many cells, clearing the buckets costs more than sorting by insertion. */
const FEW = 48;

const buckets = new Uint32Array(RADIX_MASK + 1);

/** Whether cell a sorts before cell b: by ordinal, except that a cell comes after its own descendants. */
export function precedes(aHigh: number, aLow: number, bHigh: number, bLow: number): boolean {
  const difference = (aHigh & PATH_IN_HIGH) - (bHigh & PATH_IN_HIGH);
  return difference === 0 ? aLow >>> 0 < bLow >>> 0 : difference < 0;
}

/** Whether cell b is cell a or descends from it. */
export function holds(aHigh: number, aLow: number, bHigh: number, bLow: number): boolean {
  const res = resolutionOf(aHigh);
  return (bLow | UNUSED_LOW[res]) === (aLow | 0) && ancestorHigh(bHigh, res) === aHigh;
}

/** The position of the first of the sorted cells that does not precede the given one. */
export function searchCells(ids: Int32Array, count: number, high: number, low: number): number {
  let from = 0;
  for (let to = count; from < to; ) {
    const middle = (from + to) >>> 1;
    if (precedes(ids[2 * middle + 1], ids[2 * middle], high, low)) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Sorts the first `count` [low, high] pairs in place, in the order of `precedes`. */
export function sortCells(ids: Int32Array, count: number): void {
  if (count < FEW) {
    sortByInsertion(ids, count);
    return;
  }
  const words = 2 * count;
  let from: Int32Array = ids;
  let to: Int32Array = new Int32Array(words);
  for (let half = 0; half < 2; half++) {
    // Cells of one region and resolution agree in most bits, and those need no pass.
    let varying = 0;
    for (let word = half; word < words; word += 2) varying |= from[word] ^ from[half];
    if (half === 1) varying &= PATH_IN_HIGH;
    while (varying !== 0) {
      const shift = 31 - Math.clz32(varying & -varying);
      const mask = (varying >>> shift) & RADIX_MASK;
      distribute(from, to, words, half, shift, mask);
      varying ^= mask << shift;
      [from, to] = [to, from];
    }
  }
  if (from !== ids) ids.set(from);
}

function distribute(from: Int32Array, to: Int32Array, words: number, half: number, shift: number, mask: number): void {
  buckets.fill(0, 0, mask + 1);
  for (let word = half; word < words; word += 2) buckets[(from[word] >>> shift) & mask] += 2;
  for (let bucket = 0, start = 0; bucket <= mask; bucket++) {
    const size = buckets[bucket];
    buckets[bucket] = start;
    start += size;
  }
  for (let word = 0; word < words; word += 2) {
    const bucket = (from[word + half] >>> shift) & mask;
    const target = buckets[bucket];
    buckets[bucket] = target + 2;
    to[target] = from[word];
    to[target + 1] = from[word + 1];
  }
}

function sortByInsertion(ids: Int32Array, count: number): void {
  for (let next = 2; next < 2 * count; next += 2) {
    const low = ids[next];
    const high = ids[next + 1];
    let word = next;
    for (; word > 0 && precedes(high, low, ids[word - 1], ids[word - 2]); word -= 2) {
      ids[word] = ids[word - 2];
      ids[word + 1] = ids[word - 1];
    }
    ids[word] = low;
    ids[word + 1] = high;
  }
}
