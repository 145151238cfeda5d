// Pages of the ids along an outline, compressed without being listed. They come in runs of consecutive cells, and the
// deltas of a run are a stretch of those of any whole subtree. So a run is its gap from the last one, as literal bytes,
// and then a copy from the nearest subtree of the page. The cost follows the runs, and not the rows.
import {
  ancestorHigh,
  ancestorLow,
  firstDescendantHigh,
  firstDescendantLow,
  MAX_RES,
  withResolution,
} from '@hexmill/core/grid/cell-id';
import { ByteBuilder } from '../../../batch/bytes.js';
import { float64sOf } from '../../../batch/vector.js';
import { type SequenceWriter, sequenceWriter } from '../../../codecs/zstd-sequences.js';
import { MINIBLOCK_VALUES, ONE_BLOCK_ROWS, writeDeltaHeader } from './delta.js';
import { spliceFrame, startFrame } from './frames.js';
import type { PageWriter } from './pages.js';
import type { IdBounds } from './statistics.js';
import type { OutlinePages } from './subtrees.js';

/** A run lies within one subtree of this depth. A cell's position there is its last three digits, read in base 7. */
export const RUN_DEPTH = 3;
const SIZES = Int32Array.of(1, 7, 49, 343);
/** The most that the last digits rise from one cell of a run to the next. */
const WIDEST_STEP = 0o100 - 0o66;
const DIGITS = Int32Array.from({ length: 343 }, (_, position) => Number.parseInt(position.toString(7), 8));
const POSITIONS = new Int32Array(0o1000);
for (const [position, digits] of DIGITS.entries()) POSITIONS[digits] = position;
/** The position of the first cell of the subtree that holds a position, at `343 * depth + position`. */
const SUBTREE_STARTS = Int16Array.from(
  { length: 343 * SIZES.length },
  (_, at) => (at % 343) - (at % SIZES[(at / 343) | 0]),
);
/** Stands for the gap before a page's first row, which has no slot. */
const NO_GAP = ~0;
const DIGITS_HIGH = 0xf_ffff;
/** Shorter copies take more room than their bytes. */
const LEAST_COPY = 5;

// For each run of the page: its first entry, and its first and last positions.
const firstEntries = new Int32Array(2 * ONE_BLOCK_ROWS);
const starts = new Int32Array(ONE_BLOCK_ROWS);
const ends = new Int32Array(ONE_BLOCK_ROWS);
/** The gap before each run, less its unused low bytes. One that is negative or wide is `~run`, and in `wideGaps`. */
const gaps = new Int32Array(ONE_BLOCK_ROWS);
const wideGaps = new Float64Array(ONE_BLOCK_ROWS);
// By depth, for the page's latest whole subtree: the row where it starts, or -1, and the delta before it with its size.
const sourceRows = new Int32Array(RUN_DEPTH + 1);
const sourceGaps = new Int32Array(RUN_DEPTH + 1);
const sourceGapBytes = new Int32Array(RUN_DEPTH + 1);
const frame = new ByteBuilder();
/** The least and the greatest base cell and digits, which a double holds exactly. */
const extremes = new Float64Array(2);
const id = new Uint32Array(2);
const idAsDouble = float64sOf(id);
const POWERS = Float64Array.from({ length: 65 }, (_, bits) => Number(1n << BigInt(bits)));

export class RunPages implements OutlinePages {
  private runs = 0;
  private rows = 0;
  /** The position that would continue the last run, and that run's subtree. */
  private next = -1;
  private parentHigh = 0;
  private parentLow = 0;
  /** Where the last digit lies in an id. */
  private readonly shift: number;

  constructor(
    private readonly res: number,
    private readonly pages: PageWriter,
    private readonly bounds: IdBounds,
  ) {
    this.shift = 3 * (MAX_RES - res);
  }

  add(high: number, low: number, depth: number): void {
    const { res, shift } = this;
    const size = SIZES[depth];
    if (this.rows + size > ONE_BLOCK_ROWS) this.flush();
    const digits = shift >= 32 ? high >>> (shift - 32) : (low >>> shift) | ((high << 1) << (31 - shift));
    const start = POSITIONS[digits & (-1 << (3 * depth)) & 0o777];
    const parentHigh = ancestorHigh(high, res - RUN_DEPTH);
    const parentLow = ancestorLow(low, res - RUN_DEPTH) | 0;
    const change = (start ^ this.next) | (parentLow ^ this.parentLow) | (parentHigh ^ this.parentHigh);
    // A new run is written in any case and kept only if wanted, since a branch here could not be predicted.
    const { runs } = this;
    firstEntries[2 * runs] = low;
    firstEntries[2 * runs + 1] = high;
    starts[runs] = start;
    this.runs = runs + ((change | (0 - change)) >>> 31);
    this.next = start + size;
    ends[this.runs - 1] = this.next - 1;
    this.rows += size;
    this.parentHigh = parentHigh;
    this.parentLow = parentLow;
  }

  flush(): void {
    const { res, runs, rows } = this;
    if (runs === 0) return;
    const body = new RunBody(this.shift, bytesOf(this.findGaps()));
    this.bounds.include(this.idOf(extremes[0]), this.idOf(extremes[1]));
    const high = firstEntries[1];
    body.write(firstDescendantHigh(high, res), firstDescendantLow(high, firstEntries[0], res), runs, rows);
    this.pages.framedPage(rows, body.rawLength, frame);
    this.runs = this.rows = 0;
    this.next = -1;
  }

  /** Fills `gaps` and `extremes`, and gives the widest delta. */
  private findGaps(): number {
    const { res, runs, shift } = this;
    const step = POWERS[shift];
    const scale = 1 / POWERS[shift & ~7];
    const negative = POWERS[63];
    let widest = WIDEST_STEP * step;
    extremes[0] = negative;
    extremes[1] = 0;
    for (let run = 0, last = 0; run < runs; run++) {
      const low = firstEntries[2 * run];
      const high = firstEntries[2 * run + 1];
      const first = (firstDescendantHigh(high, res) & DIGITS_HIGH) * 2 ** 32 + firstDescendantLow(high, low, res);
      const gap = run === 0 ? 0 : first - last;
      const slot = gap * scale;
      wideGaps[run] = slot;
      gaps[run] = run > 0 && slot >= 0 && slot < 2 ** 31 ? slot | 0 : ~run;
      const size = gap < 0 ? negative : gap;
      if (size > widest) widest = size;
      last = first + (DIGITS[ends[run]] - DIGITS[starts[run]]) * step;
      if (first < extremes[0]) extremes[0] = first;
      if (last > extremes[1]) extremes[1] = last;
    }
    return widest;
  }

  /** From its base cell and digits, as a double. */
  private idOf(digits: number): number {
    id[0] = digits % 2 ** 32;
    id[1] = (withResolution(firstEntries[1], this.res) & ~DIGITS_HIGH) | (digits / 2 ** 32);
    return idAsDouble[0];
  }
}

function bytesOf(value: number): number {
  let bytes = 1;
  while (value >= POWERS[8 * bytes]) bytes++;
  return bytes;
}

/**
 * One block of deltas, all of one width, so that nothing comes between them. It is seen as slots that each start at a
 * delta's first byte in use, and end with the unused low bytes of the next: a small number, and then zeros.
 */
class RunBody {
  rawLength = 0;
  private readonly writer: SequenceWriter = sequenceWriter();
  private readonly lowBytes: number;
  /** What raises the last digit by one, in a slot. */
  private readonly unit: number;
  /** Past this many bytes, every slot within a run is zero. */
  private readonly stepBytes: number;
  private row = 0;
  private rows = 0;

  constructor(
    shift: number,
    private readonly width: number,
  ) {
    this.lowBytes = shift >> 3;
    this.unit = 1 << (shift & 7);
    this.stepBytes = bytesOf(WIDEST_STEP * this.unit);
  }

  /** Leaves the page's body in `frame`. */
  write(firstHigh: number, firstLow: number, runs: number, rows: number): void {
    const { writer, width } = this;
    const { literals } = writer;
    const miniblocks = Math.ceil((rows - 1) / MINIBLOCK_VALUES);
    writeDeltaHeader(firstHigh, firstLow, rows, literals, Math.max(1, miniblocks));
    if (rows === 1) {
      this.rawLength = literals.length;
      spliceFrame(null, literals.written(), null, frame.clear());
      literals.clear();
      return;
    }
    literals.byte(0);
    this.rawLength = literals.length + miniblocks * (1 + width * MINIBLOCK_VALUES);
    this.repeat(8 * width, miniblocks);
    this.repeat(0, this.lowBytes);
    sourceRows.fill(-1);
    this.rows = rows;
    literals.reserve(this.rawLength + 8);
    for (let run = 0; run < runs; run++) this.addRun(gaps[run], starts[run], ends[run]);
    const padding = width * (miniblocks * MINIBLOCK_VALUES - rows + 1) - this.lowBytes;
    // The last slot ends with the low bytes of a delta that a full miniblock has no room for.
    if (padding < 0) writer.takeBack(-padding);
    else this.repeat(0, padding);
    startFrame(this.rawLength, frame.clear());
    writer.writeBlock(true, frame);
  }

  private repeat(byte: number, count: number): void {
    const { writer } = this;
    const isCopied = count > LEAST_COPY;
    for (let left = isCopied ? 1 : count; left > 0; left--) writer.literals.byte(byte);
    if (isCopied) writer.copy(1, count - 1);
  }

  /** Adds the slot of a gap, and then those of a run. */
  private addRun(gap: number, start: number, end: number): void {
    const apart = DIGITS[start] ^ DIGITS[end];
    const depth = 1 + Number(apart > 0o7) + Number(apart > 0o77);
    const { row, width, stepBytes } = this;
    const source = sourceRows[depth];
    const gapBytes = gap < 0 ? width : Math.max(stepBytes, (39 - Math.clz32(gap)) >> 3);
    if (source < 0 && start < end) this.addInParts(gap, start, end, depth - 1);
    else {
      const place = start - SUBTREE_STARTS[343 * depth + start];
      let literalBytes = gapBytes;
      if (place === 0) literalBytes = gap === sourceGaps[depth] ? 0 : Math.max(gapBytes, sourceGapBytes[depth]);
      const length = width * (end - start + 1) - literalBytes;
      this.row = row + end - start + 1;
      // The page's last copy may have to give some bytes back.
      if (source >= 0 && length >= LEAST_COPY + (this.row === this.rows ? this.lowBytes : 0)) {
        this.addLiteral(gap, literalBytes);
        this.writer.copy(width * (row - source - place), length);
      } else {
        if (gap !== NO_GAP) this.addLiteral(gap, width);
        for (let at = start; at < end; at++) this.addLiteral(this.stepTo(at + 1), width);
      }
    }
    if (end - start + 1 >= SIZES[1]) this.noteSources(gap, gapBytes, start, end, row);
  }

  /** The run's last whole subtree of each depth becomes the source for those that follow. */
  private noteSources(gap: number, gapBytes: number, start: number, end: number, row: number): void {
    for (let own = 1; own <= RUN_DEPTH; own++) {
      const size = SIZES[own];
      const first = SUBTREE_STARTS[343 * own + Math.max(0, end + 1 - size)];
      if (first < start || first + size > end + 1) break;
      sourceRows[own] = row + first - start;
      sourceGaps[own] = first === start ? gap : this.stepTo(first);
      sourceGapBytes[own] = first === start ? gapBytes : this.stepBytes;
    }
  }

  /** Until the page has a whole subtree to copy a run from, it is cut where the smaller ones of that depth end. */
  private addInParts(gap: number, start: number, end: number, depth: number): void {
    for (let from = start, to = 0; from <= end; from = to + 1) {
      to = Math.min(end, SUBTREE_STARTS[343 * depth + from] + SIZES[depth] - 1);
      this.addRun(from === start ? gap : this.stepTo(from), from, to);
    }
  }

  private stepTo(position: number): number {
    return this.unit * (DIGITS[position] - DIGITS[position - 1]);
  }

  /** The first bytes of a slot, for which there is room. */
  private addLiteral(gap: number, bytes: number): void {
    const { literals } = this.writer;
    const { view, length } = literals;
    view.setInt32(length, gap, true);
    view.setInt32(length + 4, 0, true);
    if (gap < 0) {
      view.setBigInt64(length, BigInt(wideGaps[~gap]), true);
      // The ones of a negative delta end where the next delta starts.
      literals.bytes.fill(0, length + 8 - this.lowBytes, length + 8);
    }
    literals.length = length + bytes;
  }
}
