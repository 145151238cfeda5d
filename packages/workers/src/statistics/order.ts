import { holdsBytes } from '@hexmill/arrow-io/batch/types';
import { doublesOf, valueReader } from '@hexmill/arrow-io/batch/values';
import type { Vector } from '@hexmill/arrow-io/batch/vector';
import { firstDescendantHigh, firstDescendantLow, MAX_RES, resolutionOf } from '@hexmill/core/grid/cell-id';

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;
/** In the high half of an id: its base cell and its first digits. */
const POSITION_BITS = 0xf_ffff;

/** Numbers that compare as the values do, text by its code points; NaN for a null and for NaN. */
export function orderKeys(vector: Vector): Float64Array {
  const { type, valid, length, bytes, offsets } = vector;
  if (!holdsBytes(type)) {
    const keys = doublesOf(vector).map((key, row) => (valid && !valid[row] ? Number.NaN : key));
    const exactBelow = type.kind === 'decimal' ? 1e15 / 10 ** type.scale : 2 ** 53;
    if (type.kind === 'float' || !keys.some((key) => Math.abs(key) >= exactBelow)) return keys;
  }
  const text = offsets && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const read =
    text && offsets ? (row: number) => text.toString('latin1', offsets[row], offsets[row + 1]) : valueReader(vector);
  const values = Array.from({ length }, (_, row) => (valid && !valid[row] ? null : (read(row) as string | bigint)));
  const distinct = [...new Set(values)].filter((value) => value !== null).sort((a, b) => (a < b ? -1 : 1));
  const ranks = new Map<unknown, number>(distinct.map((value, rank) => [value, rank]));
  return new Float64Array(values.map((value) => ranks.get(value) ?? Number.NaN));
}

/** The rows by ordinal, with a cell before its descendants. Equal cells keep their order. */
export function orderOfCells(ids: Uint32Array): Int32Array {
  const length = ids.length / 2;
  const [highs, lows, resolutions] = [0, 1, 2].map(() => new Int32Array(length));
  for (let row = 0; row < length; row++) {
    const high = ids[2 * row + 1];
    highs[row] = firstDescendantHigh(high, MAX_RES) & POSITION_BITS;
    lows[row] = firstDescendantLow(high, ids[2 * row], MAX_RES);
    resolutions[row] = resolutionOf(high);
  }
  return orderBy([highs, lows, resolutions]);
}

/** A stable radix sort by unsigned words, of which the first counts most. It passes over bits that are the same in all. */
export function orderBy(words: readonly Int32Array[]): Int32Array {
  const { length } = words[0];
  let [order, keys, nextOrder, nextKeys] = [0, 1, 2, 3].map(() => new Int32Array(length));
  for (let row = 0; row < length; row++) order[row] = row;
  if (isAscending(words)) return order;
  const counts = new Int32Array(DIGIT_MASK + 1);
  for (const word of words.toReversed()) {
    let varying = gather(word, order, keys);
    while (varying !== 0) {
      const shift = 31 - Math.clz32(varying & -varying);
      distribute(keys, order, shift, counts, nextKeys, nextOrder);
      [order, keys, nextOrder, nextKeys] = [nextOrder, nextKeys, order, keys];
      varying &= ~(DIGIT_MASK << shift);
    }
  }
  return order;
}

function isAscending(words: readonly Int32Array[]): boolean {
  for (let row = 1; row < words[0].length; row++) {
    let at = 0;
    while (at + 1 < words.length && words[at][row] === words[at][row - 1]) at++;
    if (words[at][row] >>> 0 < words[at][row - 1] >>> 0) return false;
  }
  return true;
}

/** Returns the bits that vary. */
function gather(word: Int32Array, order: Int32Array, keys: Int32Array): number {
  let varying = 0;
  for (let row = 1; row < word.length; row++) varying |= word[row] ^ word[0];
  for (let at = 0; varying !== 0 && at < word.length; at++) keys[at] = word[order[at]];
  return varying;
}

function distribute(
  keys: Int32Array,
  order: Int32Array,
  shift: number,
  counts: Int32Array,
  nextKeys: Int32Array,
  nextOrder: Int32Array,
): void {
  counts.fill(0);
  for (let at = 0; at < keys.length; at++) counts[(keys[at] >>> shift) & DIGIT_MASK]++;
  for (let digit = DIGIT_MASK, end = keys.length; digit >= 0; digit--) counts[digit] = end -= counts[digit];
  for (let at = 0; at < keys.length; at++) {
    const to = counts[(keys[at] >>> shift) & DIGIT_MASK]++;
    nextKeys[to] = keys[at];
    nextOrder[to] = order[at];
  }
}
