import type { Cover } from '../cells/cover.js';
import { holds, searchCells } from '../cells/sort.js';
import { HexmillError } from '../errors.js';
import { childHigh, childLow, PENTAGON_MISSING_DIGIT, resolutionOf } from '../grid/cell-id.js';
import { withRoom } from '../grow.js';
import { writeNeighbours } from '../traversal/neighbours.js';

/** The most cell sides in one outline, so that assembling it fits a heap of two gigabytes. */
const MAX_OUTLINE_SIDES = 2 ** 23;
/** An entry this far above the outline's resolution may alone have thousands of sides. */
const DEEP = 5;

const neighbours = new Uint32Array(12);

/**
 * The cells of one resolution that are in a compact cover and have a side on its outline, ascending.
 *
 * A cell's descendants touch only descendants of its neighbours. So an entry whose neighbours are all wholly in the
 * cover has no rim, and the work follows the outline and not the area.
 */
export class Rim {
  length = 0;
  ids: Int32Array = new Int32Array(16);
  /** Per cell, a bit for each side that is on the outline. */
  openSides: Uint8Array = new Uint8Array(8);
  private sides = 0;
  private readonly entries: Int32Array;
  private readonly entryCount: number;
  private readonly res: number;

  constructor(cover: Cover, res: number) {
    this.entries = new Int32Array(cover.ids.buffer, cover.ids.byteOffset, 2 * cover.length);
    this.entryCount = cover.length;
    this.res = res;
    this.refuseIfSurelyTooLong();
    for (let word = 0; word < this.entries.length; word += 2) {
      this.descend(this.entries[word + 1], this.entries[word], word);
    }
  }

  /** The position of a cell that is on the rim. */
  find(high: number, low: number): number {
    return searchCells(this.ids, this.length, high, low);
  }

  private descend(high: number, low: number, entryWord: number): void {
    const { entries } = this;
    const res = resolutionOf(high);
    const sides = writeNeighbours(high, low, neighbours);
    let open = 0;
    for (let side = 0; side < sides && (open === 0 || res === this.res); side++) {
      const otherHigh = neighbours[2 * side + 1] | 0;
      const otherLow = neighbours[2 * side] | 0;
      if (holds(entries[entryWord + 1], entries[entryWord], otherHigh, otherLow)) continue;
      if (!this.hasAllOf(otherHigh, otherLow)) open |= 1 << side;
    }
    if (open === 0) return;
    if (res === this.res) {
      this.add(high, low, open);
      return;
    }
    // The centre child is surrounded by its siblings.
    for (let digit = 1; digit < 7; digit++) {
      if (sides === 5 && digit === PENTAGON_MISSING_DIGIT) continue;
      this.descend(childHigh(high, res + 1, digit), childLow(low, res + 1, digit) | 0, entryWord);
    }
  }

  private add(high: number, low: number, open: number): void {
    for (let bits = open; bits !== 0; bits &= bits - 1) this.sides++;
    if (this.sides > MAX_OUTLINE_SIDES) throw this.tooLong();
    const cell = this.length++;
    if (cell === this.openSides.length) {
      this.ids = withRoom(this.ids, 2 * this.length);
      this.openSides = withRoom(this.openSides, this.length);
    }
    this.ids[2 * cell] = low;
    this.ids[2 * cell + 1] = high;
    this.openSides[cell] = open;
  }

  private hasAllOf(high: number, low: number): boolean {
    const { entries, entryCount } = this;
    const at = searchCells(entries, entryCount, high, low);
    return at < entryCount && holds(entries[2 * at + 1], entries[2 * at], high, low);
  }

  private hasPartOf(high: number, low: number): boolean {
    const before = searchCells(this.entries, this.entryCount, high, low) - 1;
    return before >= 0 && holds(high, low, this.entries[2 * before + 1], this.entries[2 * before]);
  }

  /** A side that faces nothing of the cover becomes three at each finer resolution, which is known without the work. */
  private refuseIfSurelyTooLong(): void {
    const { entries } = this;
    let leastSides = 0;
    for (let word = 0; word < entries.length; word += 2) {
      const depth = this.res - resolutionOf(entries[word + 1]);
      if (depth < DEEP) continue;
      for (let side = writeNeighbours(entries[word + 1], entries[word], neighbours) - 1; side >= 0; side--) {
        const high = neighbours[2 * side + 1];
        const low = neighbours[2 * side];
        if (!this.hasAllOf(high, low) && !this.hasPartOf(high, low)) leastSides += 3 ** depth;
      }
    }
    if (leastSides > MAX_OUTLINE_SIDES) throw this.tooLong();
  }

  private tooLong(): HexmillError {
    return new HexmillError(
      'LIMIT_EXCEEDED',
      `the outline at resolution ${this.res} has more than ${MAX_OUTLINE_SIDES.toLocaleString('en-US')} cell sides. ` +
        'Use coarser cells, or dissolve the region in parts.',
    );
  }
}
