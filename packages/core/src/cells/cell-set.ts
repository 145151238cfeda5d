import { HexmillError } from '../errors.js';
import {
  ancestorHigh,
  childHigh,
  childLow,
  descendantCount,
  digitOf,
  isPentagon,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  UNUSED_LOW,
} from '../grid/cell-id.js';
import type { CellSink, Cover } from './cover.js';
import { writeDescendants } from './expand.js';
import { holds, precedes, sortCells } from './sort.js';

/** Two gigabytes of ids. */
export const MAX_SET_ENTRIES = 2 ** 28;
const LAST_DIGIT = 6;

/**
 * The compact union of valid cells that come in any order, at any resolutions, and any number of times.
 *
 * Cells go on a stack, whose top swallows what it holds and merges with its siblings. That is all the work while they
 * come in order. Otherwise the stack is sorted whenever it fills, and grows only if that leaves it over half full, so
 * memory follows the size of the union and not of the input.
 */
export class CellSet implements CellSink {
  /** Signed, so that a low half is always a small integer to the engine. */
  private stack: Int32Array = new Int32Array(16);
  private words = 0;
  private inOrder = true;
  private readonly coarsestRes: number;

  /** No entry of the cover will be coarser than `coarsestRes`. */
  constructor(coarsestRes = 0) {
    this.coarsestRes = coarsestRes;
  }

  /** The memory that the set holds. */
  get byteLength(): number {
    return this.stack.byteLength;
  }

  add(high: number, low: number): void {
    if (this.words === this.stack.length) this.makeRoom();
    this.push(high | 0, low | 0);
  }

  /** Adds the [low, high] pairs numbered `from` up to `to`. */
  addAll(ids: Uint32Array, from = 0, to = ids.length / 2): void {
    for (let word = 2 * from; word < 2 * to; word += 2) {
      if (this.words === this.stack.length) this.makeRoom(2 * to - word);
      this.push(ids[word + 1] | 0, ids[word] | 0);
    }
  }

  clear(): void {
    this.words = 0;
    this.inOrder = true;
  }

  /** The fewest cells that make up the union, ascending by ordinal. Valid until the set is next changed. */
  toCover(): Cover {
    this.settle();
    const ids = refine(new Uint32Array(this.stack.buffer, 0, this.words), this.coarsestRes);
    return { length: ids.length / 2, ids, fractions: null };
  }

  private push(high: number, low: number): void {
    const { stack } = this;
    let words = this.words;
    while (words > 0) {
      const topHigh = stack[words - 1];
      const topLow = stack[words - 2];
      if (topHigh === high) {
        if (topLow === low) return;
        if (topLow >>> 0 > low >>> 0) this.inOrder = false;
        break;
      }
      if (holds(topHigh, topLow, high, low)) return;
      if (!holds(high, low, topHigh, topLow)) {
        if (precedes(high, low, topHigh, topLow)) this.inOrder = false;
        break;
      }
      words -= 2;
    }
    stack[words] = low;
    stack[words + 1] = high;
    this.words = words + 2;
    const res = resolutionOf(high);
    if (res > 0 && digitOf(high, low, res) === LAST_DIGIT) this.mergeSiblings(high, low, res);
  }

  /** Puts the parent in place of its children if the stack ends with them all. The top is the last child. */
  private mergeSiblings(high: number, low: number, res: number): void {
    const { stack } = this;
    const parentHigh = ancestorHigh(high, res - 1);
    const parentLow = low | UNUSED_LOW[res - 1];
    const pentagon = isPentagon(parentHigh, parentLow);
    let word = this.words - 2;
    for (let digit = LAST_DIGIT - 1; digit >= 0; digit--) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      word -= 2;
      if (word < 0 || stack[word] !== (childLow(parentLow, res, digit) | 0)) return;
      if (stack[word + 1] !== childHigh(parentHigh, res, digit)) return;
    }
    this.words = word;
    this.push(parentHigh, parentLow);
  }

  private settle(): void {
    if (this.inOrder) return;
    const { stack, words } = this;
    sortCells(stack, words / 2);
    this.clear();
    // The stack is rebuilt in place: its top never passes the word being read.
    for (let word = 0; word < words; word += 2) this.push(stack[word + 1], stack[word]);
  }

  /** `expected` words are already in memory, so making room for them all at once saves sorting again and again. */
  private makeRoom(expected = 0): void {
    const capacity = this.stack.length;
    this.settle();
    const wanted = Math.max(2 * this.words, this.words + expected);
    if (wanted <= capacity) return;
    if (this.words > 1.5 * MAX_SET_ENTRIES) throw tooLarge();
    const larger = new Int32Array(Math.min(Math.max(wanted, 2 * capacity), 2 * MAX_SET_ENTRIES));
    larger.set(this.stack.subarray(0, this.words));
    this.stack = larger;
  }
}

/** The same cells, with those coarser than `res` replaced by their descendants there. */
function refine(ids: Uint32Array, res: number): Uint32Array {
  if (res === 0) return ids;
  let count = 0;
  for (let word = 0; word < ids.length; word += 2) {
    count += resolutionOf(ids[word + 1]) < res ? descendantCount(ids[word + 1], ids[word], res) : 1;
  }
  if (2 * count === ids.length) return ids;
  if (count > MAX_SET_ENTRIES) throw tooLarge();
  const refined = new Uint32Array(2 * count);
  for (let word = 0, at = 0; word < ids.length; word += 2) {
    at = writeDescendants(ids[word + 1], ids[word], Math.max(res, resolutionOf(ids[word + 1])), refined, at);
  }
  return refined;
}

function tooLarge(): HexmillError {
  return new HexmillError(
    'TOO_MANY_CELLS',
    'even when compacted, the cells are too many to hold in memory. Use a coarser resolution, or split the region.',
  );
}
