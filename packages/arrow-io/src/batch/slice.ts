import { type Cover, CoverBuilder } from '@hexmill/core/cells/cover';
import {
  childHigh,
  childLow,
  descendantCount,
  isPentagon,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '@hexmill/core/grid/cell-id';
import type { CellBlock } from './batch.js';
import { IdBuffer } from './id-buffer.js';
import type { RunColumn } from './layout.js';
import type { PropertyValue } from './types.js';

/** Consecutive rows of a block, few enough to encode at once. */
export interface Slice {
  readonly block: CellBlock;
  /** The block's entries, with those that were too large replaced by their descendants. */
  readonly cover: Cover;
  /** Its runs are the block's, from this one on. */
  readonly firstRun: number;
  readonly runRows: readonly number[];
  readonly rows: number;
}

/** What a format spends, in bytes, so that slices come out alike in size. */
export interface SliceCosts {
  /** For each row, apart from text and binary properties. */
  readonly row: number;
  /** For each entry of the cover. */
  readonly entry: number;
  /** Whether text and binary properties are stored for every row, or once for a run. */
  readonly repeatsText: boolean;
}

/** One column of a slice: each value holds for that many rows. */
export interface Runs {
  readonly values: readonly PropertyValue[];
  readonly lengths: readonly number[];
}

export const PIECE_BYTES = 1 << 20;

/** An entry that does not fit starts the next slice, unless it is more than this share of one: then it is split. */
const LARGEST_UNSPLIT_SHARE = 1 / 4;

/** Lazily cuts a block into slices that cost about `PIECE_BYTES`. Each is valid until the next is asked for. */
export function* sliceBlock(block: CellBlock, costs: SliceCosts): Generator<Slice> {
  const slice = new MovingSlice(block, costs);
  while (slice.advance()) yield slice;
}

class MovingSlice implements Slice {
  readonly block: CellBlock;
  readonly cover: CoverBuilder;
  readonly runRows: number[] = [];
  firstRun = 0;
  rows = 0;
  private readonly costs: SliceCosts;
  /** Cells that come before the block's next entry, as [low, high] pairs with the next one last. */
  private readonly waiting: number[] = [];
  private run = 0;
  private nextEntry: number;
  private room = 0;

  constructor(block: CellBlock, costs: SliceCosts) {
    this.block = block;
    this.costs = costs;
    this.cover = new CoverBuilder(block.cover.fractions !== null);
    this.nextEntry = block.runOffsets[0];
  }

  /** Moves on to the next rows, if there are any. */
  advance(): boolean {
    const { block, costs } = this;
    this.cover.clear();
    this.runRows.length = 0;
    this.rows = 0;
    this.room = PIECE_BYTES;
    this.firstRun = this.run;
    for (; this.run < block.runFeatures.length; this.run++) {
      const textBytes = textBytesOf(block, this.run);
      // A value larger than a piece would otherwise be stored anew for every entry of its run.
      if (!costs.repeatsText) this.room -= this.rows === 0 ? Math.min(textBytes, PIECE_BYTES >> 1) : textBytes;
      const rowsBefore = this.rows;
      const isComplete = this.takeRun(costs.row + (costs.repeatsText ? textBytes : 0));
      if (this.rows > rowsBefore) this.runRows.push(this.rows - rowsBefore);
      if (!isComplete) break;
    }
    return this.rows > 0;
  }

  /** Takes the rest of the current run, or as much as fits. */
  private takeRun(rowCost: number): boolean {
    const { waiting, block } = this;
    const { ids, fractions } = block.cover;
    const end = block.runOffsets[this.run + 1];
    while (waiting.length > 0 || this.nextEntry < end) {
      const isWaiting = waiting.length > 0;
      const entry = isWaiting ? this.nextEntry - 1 : this.nextEntry++;
      const high = isWaiting ? (waiting.pop() as number) : ids[2 * entry + 1];
      const low = isWaiting ? (waiting.pop() as number) : ids[2 * entry] | 0;
      const rows = block.expandTo === null ? 1 : descendantCount(high, low, block.expandTo);
      const cost = this.costs.entry + rows * rowCost;
      if (cost > this.room && rows > 1 && cost > PIECE_BYTES * LARGEST_UNSPLIT_SHARE) {
        pushChildren(high, low, waiting);
      } else if (cost > this.room && this.rows > 0) {
        waiting.push(low, high);
        return false;
      } else {
        this.cover.add(high, low, fractions ? fractions[entry] : 1);
        this.rows += rows | 0;
        this.room -= Math.ceil(cost);
      }
    }
    return true;
  }
}

function pushChildren(high: number, low: number, waiting: number[]): void {
  const res = resolutionOf(high) + 1;
  const missing = isPentagon(high, low) ? PENTAGON_MISSING_DIGIT : -1;
  for (let digit = 6; digit >= 0; digit--) {
    if (digit !== missing) waiting.push(childLow(low, res, digit) | 0, childHigh(high, res, digit));
  }
}

function textBytesOf({ runProperties }: CellBlock, run: number): number {
  let bytes = 0;
  for (const column of runProperties) {
    const value = column[run];
    if (typeof value === 'string' || value instanceof Uint8Array) bytes += value.length;
  }
  return bytes;
}

/** Writes the id of each row as a [low, high] pair. */
export function writeIds({ block: { expandTo }, cover }: Slice, out: Uint32Array): void {
  const { ids, length } = cover;
  if (expandTo === null) {
    out.set(ids.subarray(0, 2 * length));
    return;
  }
  const buffer = new IdBuffer(out);
  for (let entry = 0, at = 0; entry < length; entry++) {
    at = buffer.write(ids[2 * entry + 1], ids[2 * entry], expandTo, at);
  }
}

let scratchIds = new Uint32Array(0);

/** The id of each row as a [low, high] pair, in an array that the next call reuses. */
export function idsOf(slice: Slice): Uint32Array {
  if (scratchIds.length < 2 * slice.rows) scratchIds = new Uint32Array(4 * slice.rows);
  writeIds(slice, scratchIds);
  return scratchIds;
}

/** The values of a column, in arrays that outlast the slice. */
export function runsOf(slice: Slice, { source }: RunColumn): Runs {
  if (source === 'fraction') return fractionRuns(slice);
  const { block, firstRun, runRows } = slice;
  const lengths = runRows.slice();
  if (source !== 'feature')
    return { values: block.runProperties[source].slice(firstRun, firstRun + lengths.length), lengths };
  const values: number[] = [];
  for (let run = 0; run < lengths.length; run++) values.push(block.runFeatures[firstRun + run]);
  return { values, lengths };
}

function fractionRuns({ block: { expandTo }, cover }: Slice): Runs {
  const { ids, fractions } = cover;
  if (!fractions) throw new Error('The layout has a fraction column, but the cover has no fractions.');
  const values: number[] = [];
  const lengths: number[] = [];
  for (let entry = 0; entry < cover.length; entry++) {
    const rows = expandTo === null ? 1 : descendantCount(ids[2 * entry + 1], ids[2 * entry], expandTo);
    if (entry > 0 && fractions[entry] === fractions[entry - 1]) {
      lengths[lengths.length - 1] += rows;
    } else {
      values.push(fractions[entry]);
      lengths.push(rows);
    }
  }
  return { values, lengths };
}
