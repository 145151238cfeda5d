import type { CellSink } from '../../cells/cover.js';
import { ancestorHigh, childHigh, childLow, MAX_RES, resolutionOf, UNUSED_LOW } from '../../grid/cell-id.js';
import { withRoom } from '../../grow.js';
import { type Raster, SPARE_BYTES } from './raster.js';
import { CHILD_OFFSETS, childrenAt, FOOTPRINTS, footprintAt, SIBLING_DIGITS, SUBTREE_REACH } from './subtree-layout.js';

/** The deepest subtree whose rows each fit one word. It is copied out of the raster as a block. */
const BLOCK_DEPTH = 3;
const BLOCK_WORDS = 2 * 7 ** BLOCK_DEPTH;
const BLOCK = new Int32Array(32);

/** By `16 * res + 2 * digit`, the bits of the low and the high half in which a child differs from its parent. */
const CHILD_BITS = new Int32Array(16 * (MAX_RES + 1));
for (let res = 1; res <= MAX_RES; res++) {
  const parent = ancestorHigh(0, res - 1);
  for (let digit = 0; digit < 7; digit++) {
    CHILD_BITS[16 * res + 2 * digit] = childLow(0, res, digit);
    CHILD_BITS[16 * res + 2 * digit + 1] = childHigh(parent, res, digit) ^ parent;
  }
}

/** Reads a raster's cells out in the order of their ids, as the fewest entries of a cover. */
export class RasterReader {
  /** Low and high half of each entry, up to `end`. Signed, so that the engine never puts one on the heap. */
  entries: Int32Array = new Int32Array(0);
  end = 0;
  /** Sixths of a turn between the digits of the subtree to be read and the raster's axes. */
  turns = 0;
  /** By eight times a child's digit plus a grandchild's, or plus 7 for the child itself: as `CHILD_BITS`, from depth 2. */
  private readonly grandchildBits = new Int32Array(2 * 56);

  constructor(
    private readonly raster: Raster,
    private readonly res: number,
    private readonly coarsestRes: number,
  ) {
    for (let at = 0; at < 2 * 56 && res >= 2; at++) {
      this.grandchildBits[at] =
        CHILD_BITS[16 * (res - 1) + 2 * (at >> 4) + (at & 1)] ^ CHILD_BITS[16 * res + (at & 15)];
    }
  }

  /** Adds what the raster has of a hexagon centred on (a, b), whose descendants lie 2 to 4 resolutions down. */
  read(high: number, low: number, depth: number, a: number, b: number): void {
    if (depth <= BLOCK_DEPTH) {
      this.readBlock(high, low, depth, a, b);
      return;
    }
    const start = this.end;
    const offsets = childrenAt(this.res, depth, this.turns);
    for (let at = 0, bits = 16 * (this.res - BLOCK_DEPTH); at < 14; at += 2) {
      const ownA = a + CHILD_OFFSETS[offsets + at];
      const ownB = b + CHILD_OFFSETS[offsets + at + 1];
      this.readBlock(high ^ CHILD_BITS[bits + at + 1], low ^ CHILD_BITS[bits + at], BLOCK_DEPTH, ownA, ownB);
    }
    if (this.end === start + 14) this.mergeOnce();
  }

  add(high: number, low: number): void {
    if (this.end === this.entries.length) this.entries = withRoom(this.entries, this.end + 2);
    this.entries[this.end++] = low;
    this.entries[this.end++] = high;
  }

  /** Puts a parent in place of the last seven entries if they are its children. Says whether it did. */
  mergeOnce(): boolean {
    const { entries } = this;
    const start = this.end - 14;
    if (start < 0) return false;
    const res = resolutionOf(entries[start + 1]);
    if (res <= this.coarsestRes) return false;
    const high = ancestorHigh(entries[start + 1], res - 1);
    const low = entries[start] | UNUSED_LOW[res - 1];
    for (let at = 0; at < 14; at += 2) {
      if (entries[start + at] !== (low ^ CHILD_BITS[16 * res + at])) return false;
      if (entries[start + at + 1] !== (high ^ CHILD_BITS[16 * res + at + 1])) return false;
    }
    this.end = start;
    this.add(high, low);
    return true;
  }

  /** Gives the entries to a sink, as whole cells. */
  send(sink: CellSink): void {
    const { entries, end } = this;
    for (let at = 0; at < end; at += 2) sink.add(entries[at + 1], entries[at] >>> 0, 1);
  }

  private readBlock(high: number, low: number, depth: number, a: number, b: number): void {
    const { res } = this;
    const { bytes, stride, width, height, firstA, firstB } = this.raster;
    const reach = SUBTREE_REACH[depth];
    const left = a - firstA - reach;
    const bottom = b - firstB - reach;
    const firstRow = Math.max(-bottom, 0);
    const endRow = Math.min(height - bottom, 2 * reach + 1);
    if (left >= width || left + 2 * reach < 0 || firstRow >= endRow) return;

    const inWindow = (-1 << Math.max(-left, 0)) & ~(-1 << Math.min(width - left, 31));
    const footprint = footprintAt(res, depth);
    let present = 0;
    let absent = endRow - firstRow - (2 * reach + 1);
    if (absent !== 0) for (let row = 0; row <= 2 * reach; row++) BLOCK[row & 31] = 0;
    let byte = SPARE_BYTES + 4 * stride * (bottom + firstRow) + (left >> 3);
    for (let row = firstRow; row < endRow; row++, byte = (byte + 4 * stride) | 0) {
      const bits = (bytes.getInt32(byte, true) >> (left & 7)) & inWindow;
      const own = FOOTPRINTS[(footprint + row) & 255];
      BLOCK[row & 31] = bits;
      present |= bits & own;
      absent |= ~bits & own;
    }
    if (present === 0) return;
    if (this.end + BLOCK_WORDS > this.entries.length) this.entries = withRoom(this.entries, this.end + BLOCK_WORDS);
    if (absent === 0 && res - depth >= this.coarsestRes) this.add(high, low);
    else if (depth === BLOCK_DEPTH) this.readChildren(high, low);
    else this.readGrandchildren(high, low, reach, reach);
  }

  /** For the subtree that fills the block. Most of its children are all in or all out, which their nine rows show. */
  private readChildren(high: number, low: number): void {
    const { res } = this;
    const offsets = childrenAt(res, BLOCK_DEPTH, this.turns);
    const footprint = footprintAt(res, 2);
    const canBeWhole = res - 2 >= this.coarsestRes;
    for (let at = 0; at < 14; at += 2) {
      const column = (11 + CHILD_OFFSETS[offsets + at]) | 0;
      const row = (11 + CHILD_OFFSETS[offsets + at + 1]) | 0;
      const centre = -((BLOCK[row & 31] >> column) & 1) | 0;
      let differing = 0;
      for (let step = 0; step < 9; step += 3) {
        const from = row + step - 4;
        differing |=
          (((BLOCK[from & 31] ^ centre) >> (column - 4)) & FOOTPRINTS[(footprint + step) & 255]) |
          (((BLOCK[(from + 1) & 31] ^ centre) >> (column - 4)) & FOOTPRINTS[(footprint + step + 1) & 255]) |
          (((BLOCK[(from + 2) & 31] ^ centre) >> (column - 4)) & FOOTPRINTS[(footprint + step + 2) & 255]);
      }
      const ownLow = low ^ CHILD_BITS[16 * (res - 2) + at];
      const ownHigh = high ^ CHILD_BITS[16 * (res - 2) + at + 1];
      if (differing !== 0 || !canBeWhole) this.readGrandchildren(ownHigh, ownLow, column, row);
      else {
        // Written in any case and kept only if wanted, since a branch here could not be predicted.
        this.entries[this.end] = ownLow;
        this.entries[this.end + 1] = ownHigh;
        this.end += centre & 2;
      }
    }
  }

  /** For a subtree two deep, centred in the block at a column and a row. */
  private readGrandchildren(high: number, low: number, column: number, row: number): void {
    const { entries, grandchildBits, res, turns } = this;
    const offsets = childrenAt(res, 2, turns);
    const canBeWhole = +(res > this.coarsestRes);
    // A byte for each child, in two words: a bit for each grandchild, or the eighth alone for them all.
    let first = 0;
    let second = 0;
    for (let at = 12; at >= 0; at -= 2) {
      const left = (column + CHILD_OFFSETS[offsets + at] - 1) | 0;
      const middle = (row + CHILD_OFFSETS[offsets + at + 1]) | 0;
      const rows =
        ((BLOCK[(middle - 1) & 31] >> left) & 3) |
        (((BLOCK[middle & 31] >> left) & 7) << 2) |
        (((BLOCK[(middle + 1) & 31] >> left) & 6) << 4);
      second = (second << 8) | (first >>> 24);
      first = (first << 8) | (SIBLING_DIGITS[(turns << 7) | rows] + (((rows + 1) >> 7) & canBeWhole));
    }
    let { end } = this;
    for (let top = 31, bits = first; top < 64; top += 32, bits = second) {
      for (; bits !== 0; bits &= bits - 1) {
        const at = (top - Math.clz32(bits ^ (bits - 1))) << 1;
        entries[end] = low ^ grandchildBits[at];
        entries[end + 1] = high ^ grandchildBits[at + 1];
        end = (end + 2) | 0;
      }
    }
    this.end = end;
  }
}
