// Puts rows in the order of their keys, and finds those whose keys are equal.
import { MAX_RES, resolutionOf } from '@hexmill/core/grid/cell-id';

/** Row `r` belongs to group `groups[r]`, of which there are `length`. */
export interface Grouping {
  readonly length: number;
  readonly groups: Int32Array;
  /** For each group: an earlier one, all of whose rows it has too, or -1. */
  readonly parents?: Int32Array;
}

/** A group for each distinct key, ascending. Its arrays are valid until the next is made. */
export interface Ranking extends Grouping {
  /** A row of each group. */
  readonly examples: Int32Array;
  /** The rows by group, in their own order within each; null if they did not have to be sorted. */
  readonly order: Int32Array | null;
}

/** A part of each row's key, from 0 to `most`. */
interface Word {
  readonly values: Int32Array;
  readonly most: number;
}

/** An array that one call after another uses, since fresh ones of this size keep the collector busy. */
class Scratch {
  private array = new Int32Array(0);

  take(length: number): Int32Array {
    if (this.array.length < length) this.array = new Int32Array(length + (length >> 2));
    return this.array.subarray(0, length);
  }
}

const MOST_DIGIT_BITS = 13;
/** A table with a slot for every possible key beats a sort, up to this many slots for each row and in all. */
const SLOTS_PER_ROW = 8;
const MOST_SLOTS = 1 << 21;

/** A cell's key is two words: its base cell and eight digits, and then the other seven. */
const LOWER_BITS = 21;
const LOWER_MASK = 2 ** LOWER_BITS - 1;
const ONE_IN_EACH_DIGIT = 0o1111_1111;
const unusedBits = (res: number): number => 3 * (MAX_RES - res);
const USED_UPPER = Int32Array.from({ length: 16 }, (_, res) => -1 << Math.max(0, unusedBits(res) - LOWER_BITS));
const USED_LOWER = Int32Array.from(
  { length: 16 },
  (_, res) => LOWER_MASK & (-1 << Math.min(LOWER_BITS, unusedBits(res))),
);

/** The least and the greatest of some values, and the bits in which they differ. */
const surveyed = new Int32Array(3);
const starts = new Int32Array(2 ** MOST_DIGIT_BITS);
const [UPPERS, LOWERS, GROUPS, EXAMPLES, ORDER, PAIRS, SPARE_PAIRS] = Array.from({ length: 7 }, () => new Scratch());

/** By ordinal, with a cell before its descendants. */
export function rankCells(ids: Uint32Array): Ranking {
  const uppers = UPPERS.take(ids.length / 2);
  const lowers = LOWERS.take(uppers.length);
  const isFine = writeCellKeys(ids, uppers, lowers);
  return rank(isFine ? fused(narrowed(uppers), narrowed(lowers)) : [narrowed(uppers)]);
}

/** The numbers of the zones are the low halves of the keys. */
export function rankZones(keys: Uint32Array): Ranking {
  const zones = UPPERS.take(keys.length / 2);
  for (let row = 0; row < zones.length; row++) zones[row] = keys[2 * row];
  return rank([narrowed(zones)]);
}

/** Used digits go up by one and unused ones become 0, which puts ancestors first. Says whether `lowers` has any. */
function writeCellKeys(ids: Uint32Array, uppers: Int32Array, lowers: Int32Array): boolean {
  let any = 0;
  for (let row = 0; row < uppers.length; row++) {
    const low = ids[2 * row] | 0;
    const high = ids[2 * row + 1] | 0;
    const usedUpper = USED_UPPER[resolutionOf(high)];
    const usedLower = USED_LOWER[resolutionOf(high)];
    const upper = ((high & 0xf_ffff) << (32 - LOWER_BITS)) | (low >>> LOWER_BITS);
    uppers[row] = (upper & usedUpper) + (ONE_IN_EACH_DIGIT & usedUpper);
    lowers[row] = (low & usedLower) + (ONE_IN_EACH_DIGIT & usedLower);
    any |= usedLower;
  }
  return any !== 0;
}

/** Takes away the least of the values, none of which is negative, and then the low bits that are the same in all. */
function narrowed(values: Int32Array): Word {
  if (values.length === 0) return { values, most: 0 };
  survey(values);
  const [least, most, varying] = surveyed;
  const shift = varying === 0 ? 0 : 31 - Math.clz32(varying & -varying);
  if (least > 0 || shift > 0) lower(values, least, shift);
  return { values, most: (most - least) >> shift };
}

function survey(values: Int32Array): void {
  const first = values[0];
  let varying = 0;
  surveyed.fill(first);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value < surveyed[0]) surveyed[0] = value;
    if (value > surveyed[1]) surveyed[1] = value;
    varying |= value ^ first;
    surveyed[2] = varying;
  }
}

function lower(values: Int32Array, least: number, shift: number): void {
  for (let row = 0; row < values.length; row++) values[row] = (values[row] - least) >> shift;
}

/** One word if it can hold both, as it can for cells that lie close together. */
function fused(first: Word, second: Word): Word[] {
  const base = second.most + 1;
  const most = first.most * base + second.most;
  if (most >= 2 ** 31) return [first, second];
  const [values, added] = [first.values, second.values];
  for (let row = 0; row < values.length; row++) values[row] = Math.imul(values[row], base) + added[row];
  return [{ values, most }];
}

function rank(words: readonly Word[]): Ranking {
  const [{ values, most }] = words;
  const groups = GROUPS.take(values.length);
  const examples = EXAMPLES.take(values.length + 1);
  const fitsTable = words.length === 1 && most < Math.min(SLOTS_PER_ROW * values.length, MOST_SLOTS);
  const order = fitsTable ? null : ORDER.take(values.length);
  const length = order
    ? rankInOrder(sortInto(order, words), words[1]?.values ?? null, groups, examples)
    : rankByTable(values, PAIRS.take(most + 1).fill(-1), groups, examples);
  return { length, groups, examples: examples.subarray(0, length), order };
}

function rankByTable(keys: Int32Array, table: Int32Array, groups: Int32Array, examples: Int32Array): number {
  markRows(keys, table);
  const length = numberSlots(table, examples);
  lookUp(keys, table, groups);
  return length;
}

function markRows(keys: Int32Array, table: Int32Array): void {
  for (let row = 0; row < keys.length; row++) table[keys[row]] = row;
}

/** It has no branch, since empty slots come at random. */
function numberSlots(table: Int32Array, examples: Int32Array): number {
  let length = 0;
  for (let key = 0; key < table.length; key++) {
    const row = table[key];
    examples[length] = row;
    table[key] = length;
    length += ~row >>> 31;
  }
  return length;
}

function lookUp(keys: Int32Array, table: Int32Array, out: Int32Array): void {
  for (let row = 0; row < keys.length; row++) out[row] = table[keys[row]];
}

function rankInOrder(pairs: Int32Array, seconds: Int32Array | null, groups: Int32Array, examples: Int32Array): number {
  let group = -1;
  for (let at = 0, lastFirst = -1, lastSecond = 0; at < pairs.length; at += 2) {
    const row = pairs[at + 1];
    const second = seconds ? seconds[row] : 0;
    group += +(((pairs[at] ^ lastFirst) | (second ^ lastSecond)) !== 0);
    lastFirst = pairs[at];
    lastSecond = second;
    groups[row] = group;
    examples[group] = row;
  }
  return group + 1;
}

/** A stable radix sort, in which the first word counts most. It also gives the rows each behind its first word. */
function sortInto(order: Int32Array, words: readonly Word[]): Int32Array {
  // Each row lies beside its key, so that moving it touches one line of the cache.
  let [pairs, sparePairs] = [PAIRS.take(2 * order.length), SPARE_PAIRS.take(2 * order.length)];
  numberRows(order);
  const digitBits = Math.max(4, Math.min(MOST_DIGIT_BITS, 30 - Math.clz32(order.length)));
  const isSorted = isAscending(words[0].values, words[words.length - 1].values);
  for (const { values, most } of words.toReversed()) {
    const width = isSorted ? 0 : 32 - Math.clz32(most);
    const bits = Math.ceil(width / Math.ceil(width / digitBits));
    pairUp(values, order, pairs);
    for (let shift = 0; shift < width; shift += bits) {
      countDigits(pairs, shift, (1 << bits) - 1);
      findStarts(pairs.length, (1 << bits) - 1);
      distribute(pairs, shift, (1 << bits) - 1, sparePairs);
      [pairs, sparePairs] = [sparePairs, pairs];
    }
    takeRows(pairs, order);
  }
  return pairs;
}

function numberRows(order: Int32Array): void {
  for (let row = 0; row < order.length; row++) order[row] = row;
}

function isAscending(firsts: Int32Array, seconds: Int32Array): boolean {
  for (let row = 1; row < firsts.length; row++) {
    if ((firsts[row] - firsts[row - 1] || seconds[row] - seconds[row - 1]) < 0) return false;
  }
  return true;
}

function pairUp(word: Int32Array, order: Int32Array, out: Int32Array): void {
  for (let at = 0; at < order.length; at++) {
    out[2 * at] = word[order[at]];
    out[2 * at + 1] = order[at];
  }
}

function takeRows(from: Int32Array, order: Int32Array): void {
  for (let at = 0; at < order.length; at++) order[at] = from[2 * at + 1];
}

function countDigits(pairs: Int32Array, shift: number, mask: number): void {
  starts.fill(0, 0, mask + 1);
  for (let at = 0; at < pairs.length; at += 2) starts[(pairs[at] >> shift) & mask] += 2;
}

function findStarts(length: number, mask: number): void {
  for (let digit = mask, end = length; digit >= 0; digit--) starts[digit] = end -= starts[digit];
}

function distribute(from: Int32Array, shift: number, mask: number, to: Int32Array): void {
  for (let at = 0; at < from.length; at += 2) {
    const key = from[at];
    const target = starts[(key >> shift) & mask];
    starts[(key >> shift) & mask] = target + 2;
    to[target] = key;
    to[target + 1] = from[at + 1];
  }
}

/** Group `g` has the rows `order[starts[g]]` up to `order[starts[g + 1]]`, ascending. */
export function rowsOfGroups({ length, groups }: Grouping): { order: Int32Array; starts: Int32Array } {
  const ends = new Int32Array(length + 1);
  const order = new Int32Array(groups.length);
  for (let row = 0; row < groups.length; row++) ends[groups[row]]++;
  for (let group = 1; group <= length; group++) ends[group] += ends[group - 1];
  for (let row = groups.length - 1; row >= 0; row--) order[--ends[groups[row]]] = row;
  return { order, starts: ends };
}
