import type { CellSink } from '../../cells/cover.js';
import { ancestorHigh, childHigh, childLow, MAX_RES, resolutionOf, UNUSED_LOW } from '../../grid/cell-id.js';
import { DIRECTION_OF_DIGIT, STEP_A, STEP_B, stepsA, stepsB, turnedA, turnedB } from '../../grid/lattice.js';
import { withRoom } from '../../grow.js';
import type { Raster } from './raster.js';

/** By depth, how far in a or in b a hexagon's descendants lie from its centre. */
export const SUBTREE_REACH = Int32Array.of(0, 1, 4, 11, 32, 81, 228);
const MAX_DEPTH = SUBTREE_REACH.length - 1;

/** The deepest subtree whose rows each fit one word. It is copied out of the raster as a block. */
const BLOCK_DEPTH = 3;
const BLOCK_MIDDLE = 11;
const BLOCK_WORDS = 2 * 7 ** BLOCK_DEPTH + 2;

/** By `16 * res + 2 * digit`, the bits of the low and the high half in which a child differs from its parent. */
const CHILD_BITS = new Int32Array(16 * (MAX_RES + 1));
for (let res = 1; res <= MAX_RES; res++) {
  const parent = ancestorHigh(0, res - 1);
  for (let digit = 0; digit < 7; digit++) {
    CHILD_BITS[16 * res + 2 * digit] = childLow(0, res, digit);
    CHILD_BITS[16 * res + 2 * digit + 1] = childHigh(parent, res, digit) ^ parent;
  }
}

/** The shapes of subtrees on a lattice. They differ only between odd and even resolutions. */
class Layout {
  /** From `stepsAt`, a and b of each child from its parent, by digit. */
  readonly steps = new Int32Array(16 * 6 * (MAX_DEPTH + 1));
  /** From `32 * depth`, the rows of a subtree that is centred in a block. */
  readonly footprints = new Int32Array(32 * (BLOCK_DEPTH + 1));
  /** By `128 * turns` plus the bits of seven siblings in the order of their rows, those bits in the order of digits. */
  readonly digits = new Uint8Array(128 * 6);

  constructor(res: number) {
    const { steps, digits } = this;
    for (let turns = 0; turns < 6; turns++) {
      for (let depth = 1; depth <= MAX_DEPTH; depth++) {
        const a = stepsA(STEP_A[res - depth + 1], STEP_B[res - depth + 1], res);
        const b = stepsB(STEP_A[res - depth + 1], STEP_B[res - depth + 1], res);
        for (let digit = 1; digit < 7; digit++) {
          const direction = (DIRECTION_OF_DIGIT[digit] + turns) % 6;
          steps[stepsAt(depth, turns) + 2 * digit] = turnedA(a, b, direction);
          steps[stepsAt(depth, turns) + 2 * digit + 1] = turnedB(a, b, direction);
        }
      }
      for (let digit = 0, at = stepsAt(1, turns); digit < 7; digit++, at += 2) {
        digits[128 * turns + (1 << (3 + steps[at] + 2 * steps[at + 1]))] = 1 << digit;
      }
      for (let rows = 1, at = 128 * turns; rows < 128; rows++) {
        digits[at + rows] = digits[at + (rows & -rows)] | digits[at + (rows & (rows - 1))];
      }
    }
    for (let depth = 0; depth <= BLOCK_DEPTH; depth++) this.stamp(32 * depth, depth, BLOCK_MIDDLE, BLOCK_MIDDLE);
  }

  private stamp(footprint: number, depth: number, column: number, row: number): void {
    if (depth === 0) this.footprints[footprint + row] |= 1 << column;
    for (let digit = 0, at = stepsAt(depth, 0); digit < 7 && depth > 0; digit++, at += 2) {
      this.stamp(footprint, depth - 1, column + this.steps[at], row + this.steps[at + 1]);
    }
  }
}

function stepsAt(depth: number, turns: number): number {
  return 16 * (6 * depth + turns);
}

const layouts: Layout[] = [];

/** Reads a raster's cells out in the order of their ids, as the fewest entries of a cover. */
export class RasterReader {
  /** Low and high half of each entry, up to `end`. Signed, so that the engine never puts one on the heap. */
  entries: Int32Array = new Int32Array(0);
  end = 0;
  /** Sixths of a turn between the digits of the subtree to be read and the raster's axes. */
  turns = 0;
  private readonly layout: Layout;
  private readonly block = new Int32Array(2 * BLOCK_MIDDLE + 1);

  constructor(
    private readonly raster: Raster,
    private readonly res: number,
    private readonly coarsestRes: number,
  ) {
    layouts[res % 2] ??= new Layout(MAX_RES - 1 + (res % 2));
    this.layout = layouts[res % 2];
  }

  /** Adds what the raster has of a hexagon centred on (a, b), whose descendants lie `depth` resolutions down. */
  read(high: number, low: number, depth: number, a: number, b: number): void {
    const { raster } = this;
    const reach = SUBTREE_REACH[depth];
    const column = a - raster.firstA;
    const row = b - raster.firstB;
    if (column + reach < 0 || column - reach >= raster.width || row + reach < 0 || row - reach >= raster.height) return;
    if (depth <= BLOCK_DEPTH) {
      if (this.end + BLOCK_WORDS > this.entries.length) this.entries = withRoom(this.entries, this.end + BLOCK_WORDS);
      this.copyBlock(column, row, reach);
      this.readBlock(high, low, depth, BLOCK_MIDDLE, BLOCK_MIDDLE);
      return;
    }
    const { steps } = this.layout;
    const start = this.end;
    for (let at = 0, step = stepsAt(depth, this.turns), bits = 16 * (this.res - depth + 1); at < 14; at += 2) {
      const ownHigh = high ^ CHILD_BITS[bits + at + 1];
      this.read(ownHigh, low ^ CHILD_BITS[bits + at], depth - 1, a + steps[step + at], b + steps[step + at + 1]);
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

  /** Copies the rows within `reach` of a cell, so that it comes to the block's middle. Outside the window all is 0. */
  private copyBlock(column: number, row: number, reach: number): void {
    const { block } = this;
    const { bits, stride, width, height } = this.raster;
    const first = column - BLOCK_MIDDLE;
    const word = first >> 5;
    const inWindow = (first < 0 ? -1 << -first : -1) & (width - first < 32 ? ~(-1 << (width - first)) : -1);
    // A word that is out of the row is replaced by one that is in it, and masked off.
    const lower = Math.max(word, 0);
    const upper = word + 1 < stride ? word + 1 : word;
    for (let step = -reach; step <= reach; step++) {
      const at = (row + step) * stride;
      block[BLOCK_MIDDLE + step] =
        row + step < 0 || row + step >= height
          ? 0
          : ((bits[at + lower] >>> first) | ((bits[at + upper] << 1) << ~first)) & inWindow;
    }
  }

  /** For a subtree of depth 2 or 3. */
  private readBlock(high: number, low: number, depth: number, column: number, row: number): void {
    const { block, entries, res } = this;
    const { footprints, steps, digits } = this.layout;
    const reach = SUBTREE_REACH[depth];
    let present = 0;
    let absent = 0;
    for (let step = -reach; step <= reach; step++) {
      const footprint = footprints[32 * depth + BLOCK_MIDDLE + step] >> (BLOCK_MIDDLE - reach);
      const bits = block[row + step] >> (column - reach);
      present |= bits & footprint;
      absent |= ~bits & footprint;
    }
    if (present === 0) return;
    if (absent === 0 && res - depth >= this.coarsestRes) {
      this.add(high, low);
      return;
    }
    const step = stepsAt(depth, this.turns);
    const children = 16 * (res - depth + 1);
    if (depth === BLOCK_DEPTH) {
      for (let at = 0; at < 14; at += 2) {
        const ownHigh = high ^ CHILD_BITS[children + at + 1];
        this.readBlock(
          ownHigh,
          low ^ CHILD_BITS[children + at],
          2,
          column + steps[step + at],
          row + steps[step + at + 1],
        );
      }
      return;
    }
    const whole = res > this.coarsestRes ? 127 : -1;
    let { end } = this;
    for (let at = 0; at < 14; at += 2) {
      const left = column + steps[step + at] - 1;
      const middle = row + steps[step + at + 1];
      const rows =
        ((block[middle - 1] >> left) & 3) |
        (((block[middle] >> left) & 7) << 2) |
        (((block[middle + 1] >> left) & 6) << 4);
      const ownLow = low ^ CHILD_BITS[children + at];
      const ownHigh = high ^ CHILD_BITS[children + at + 1];
      // Written in any case and kept only if wanted, since a branch here could not be predicted.
      entries[end] = ownLow;
      entries[end + 1] = ownHigh;
      end += 2 * +(rows === whole);
      for (let left = digits[128 * this.turns + rows] & -+(rows !== whole); left !== 0; left &= left - 1) {
        const leaf = 16 * res + 2 * (31 - Math.clz32(left & -left));
        entries[end] = ownLow ^ CHILD_BITS[leaf];
        entries[end + 1] = ownHigh ^ CHILD_BITS[leaf + 1];
        end += 2;
      }
    }
    this.end = end;
  }
}
