import { holdsBytes } from '@hexmill/arrow-io/batch/types';
import { doublesOf, valueReader } from '@hexmill/arrow-io/batch/values';
import type { Vector } from '@hexmill/arrow-io/batch/vector';
import { countUp } from '@hexmill/arrow-io/batch/vector';
import { firstDescendantHigh, firstDescendantLow, MAX_RES, resolutionOf } from '@hexmill/core/grid/cell-id';

const MOST_DIGIT_BITS = 11;
/** In the high half of an id: its base cell and its first digits. */
const POSITION_BITS = 0xf_ffff;
/** The base cell and this many digits fit in 32 bits. */
const ONE_WORD_RES = 8;

const starts = new Int32Array(2 ** MOST_DIGIT_BITS);
let pairs = new Int32Array(0);
let sparePairs = new Int32Array(0);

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
  const highs = new Int32Array(length);
  const lows = new Int32Array(length);
  let finest = 0;
  let coarsest = MAX_RES;
  for (let row = 0; row < length; row++) {
    const high = ids[2 * row + 1];
    highs[row] = firstDescendantHigh(high, MAX_RES) & POSITION_BITS;
    lows[row] = firstDescendantLow(high, ids[2 * row], MAX_RES);
    finest = Math.max(finest, resolutionOf(high));
    coarsest = Math.min(coarsest, resolutionOf(high));
  }
  const words = finest <= ONE_WORD_RES ? [inOneWord(highs, lows)] : [highs, lows];
  if (coarsest < finest) words.push(highs.map((_, row) => resolutionOf(ids[2 * row + 1])));
  return orderBy(words);
}

function inOneWord(highs: Int32Array, lows: Int32Array): Int32Array {
  for (let row = 0; row < lows.length; row++) lows[row] = (highs[row] << 12) | (lows[row] >>> 20);
  return lows;
}

/** A stable radix sort by unsigned words, of which the first counts most. It passes over bits that are the same in all. */
export function orderBy(words: readonly Int32Array[]): Int32Array {
  const { length } = words[0];
  // Each row lies beside its key, so that moving it touches one line of the cache.
  if (pairs.length < 2 * length) [pairs, sparePairs] = [new Int32Array(2 * length), new Int32Array(2 * length)];
  const order = countUp(0, length);
  for (const word of isAscending(words) ? [] : words.toReversed()) {
    const varying = pairUp(word, order, pairs);
    const [first, end] = [31 - Math.clz32(varying & -varying), 32 - Math.clz32(varying)];
    const bits = Math.ceil((end - first) / Math.ceil((end - first) / MOST_DIGIT_BITS));
    for (let shift = first; varying !== 0 && shift < end; shift += bits) {
      distribute(pairs, length, shift, 2 ** bits - 1, sparePairs);
      [pairs, sparePairs] = [sparePairs, pairs];
    }
    takeRows(pairs, order);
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
function pairUp(word: Int32Array, order: Int32Array, out: Int32Array): number {
  let varying = 0;
  for (let at = 0; at < order.length; at++) {
    out[2 * at] = word[order[at]];
    out[2 * at + 1] = order[at];
    varying |= word[at] ^ word[0];
  }
  return varying;
}

function takeRows(from: Int32Array, order: Int32Array): void {
  for (let at = 0; at < order.length; at++) order[at] = from[2 * at + 1];
}

function distribute(from: Int32Array, length: number, shift: number, mask: number, to: Int32Array): void {
  starts.fill(0);
  for (let at = 0; at < 2 * length; at += 2) starts[(from[at] >>> shift) & mask] += 2;
  for (let digit = mask, end = 2 * length; digit >= 0; digit--) starts[digit] = end -= starts[digit];
  for (let at = 0; at < 2 * length; at += 2) {
    const digit = (from[at] >>> shift) & mask;
    const target = starts[digit];
    starts[digit] = target + 2;
    to[target] = from[at];
    to[target + 1] = from[at + 1];
  }
}
