import { type Cover, CoverBuilder, countCells } from '@hexmill/core/cells/cover';
import { writeExpanded } from '@hexmill/core/cells/expand';
import { descendantCount } from '@hexmill/core/grid/cell-id';
import { type CellBatch, type Cells, fixedSize, varyingSizes } from './batch.js';
import { flatten, sliceColumn } from './column.js';
import { CoverCursor } from './cover-cursor.js';
import type { RunColumn } from './layout.js';
import { BOOLEAN, FLOAT64, INT64 } from './types.js';
import { countUp, float64sOf, take, type Vector, vectorOfNumbers } from './vector.js';

/** Consecutive rows of output, few enough to handle at once. It is valid until the next is asked for. */
export interface Slice extends CellBatch {
  /** How many rows of output it has. */
  readonly rows: number;
  /** How many of them each of its own rows stands for; null if one each. */
  readonly repeats: Int32Array | null;
  /** How many of its first row's came in earlier slices. */
  readonly skipped: number;
}

/** What things cost, in bytes or in anything that is weighed like them, so that slices come out alike. */
export interface SliceCosts {
  /** The most for one slice; `CHUNK_BYTES` by default. */
  readonly room?: number;
  /** For each row of output, apart from values that vary in size. */
  readonly row: number;
  /** For each entry of the cover. */
  readonly entry: number;
  /** Whether those values are paid for in every row of output, or once for all the cells of a row. */
  readonly repeatsText: boolean;
}

/** The usual size of encoded rows on their way to the coordinator. */
export const CHUNK_BYTES = 1 << 20;

/** In memory: a row's number, feature and offset, and one entry of a cover. */
export const ROW_BYTES = 20;
export const ENTRY_BYTES = 8;

export function sliceBatch(batch: CellBatch, costs: SliceCosts): Generator<Slice> {
  const { cover, expandTo } = batch.cells;
  return expandTo === null && cover.length === batch.length ? slicePlain(batch, costs) : sliceRuns(batch, costs);
}

function sliceOf(batch: CellBatch, from: number, to: number, cover: Cover, offsets: Int32Array): CellBatch {
  return {
    length: to - from,
    numbers: batch.numbers.subarray(from, to),
    origin: batch.origin,
    columns: batch.columns.map((column) => sliceColumn(column, from, to)),
    features: batch.features?.subarray(from, to),
    cells: { cover, expandTo: batch.cells.expandTo, offsets },
  };
}

/** A view of some rows, with all their cells. */
export function rowsBetween(batch: CellBatch, from: number, to: number): CellBatch {
  const { cover, offsets } = batch.cells;
  const [first, end] = [offsets[from], offsets[to]];
  const part = {
    length: end - first,
    ids: cover.ids.subarray(2 * first, 2 * end),
    fractions: cover.fractions?.subarray(first, end) ?? null,
  };
  return sliceOf(
    batch,
    from,
    to,
    part,
    offsets.subarray(from, to + 1).map((offset) => offset - first),
  );
}

/** Cuts a batch only between its rows, into parts that take about `room` bytes of memory. */
export function* wholeRows(batch: CellBatch, room: number): Generator<CellBatch> {
  const sizes = varyingSizes(batch);
  const fixed = fixedSize(batch) + ROW_BYTES;
  const { offsets } = batch.cells;
  for (let from = 0, to = 0; from < batch.length; from = to) {
    for (let left = room; to < batch.length && left > 0; to++) {
      left -= fixed + (sizes?.[to] ?? 0) + ENTRY_BYTES * (offsets[to + 1] - offsets[to]);
    }
    yield rowsBetween(batch, from, to);
  }
}

/** Each row has one cell, so slices are views. */
function* slicePlain(batch: CellBatch, { room = CHUNK_BYTES, row, entry }: SliceCosts): Generator<Slice> {
  const sizes = varyingSizes(batch);
  const { cover, offsets, brief } = batch.cells;
  const nextBrief = brief && briefTaker(brief);
  for (let from = 0, to = 0; from < batch.length; from = to) {
    to = Math.min(batch.length, from + Math.max(1, Math.floor(room / (row + entry))));
    for (let at = from, left = room; sizes && at < to; at++) {
      left -= row + entry + sizes[at];
      if (left < 0) to = Math.max(at, from + 1);
    }
    const rows = to - from;
    const ids = cover.ids.subarray(2 * from, 2 * to);
    const part = { length: rows, ids, fractions: cover.fractions?.subarray(from, to) ?? null };
    const slice = sliceOf(batch, from, to, part, offsets.subarray(0, rows + 1));
    const cells = brief ? { ...slice.cells, brief: rows === batch.length ? brief : nextBrief?.(rows) } : slice.cells;
    yield { ...slice, cells, rows, repeats: null, skipped: 0 };
  }
}

function briefTaker({ cover, expandTo }: NonNullable<Cells['brief']>): (rows: number) => Cells['brief'] {
  const cursor = new CoverCursor(cover, expandTo);
  return (rows) => {
    const part = new CoverBuilder();
    cursor.take(rows, cover.length, part);
    return { cover: part, expandTo };
  };
}

/** What an Int32Array can count, with room to spare. */
const MOST_ROWS = 2 ** 30;
/** An entry that does not fit starts the next slice, unless it is more than this share of one: then it is split. */
const LARGEST_UNSPLIT_SHARE = 1 / 4;

/** A row with more entries than this is counted only as it is taken, since it may well not fit. */
const MOST_COUNTED_ENTRIES = 256;

function* sliceRuns(batch: CellBatch, costs: SliceCosts): Generator<Slice> {
  const slicer = new RunSlicer(batch, costs);
  while (slicer.row < batch.length) yield slicer.next();
}

class RunSlicer {
  /** The first row that has cells left, and how many of its cells came in earlier slices. */
  row = 0;
  private skipped = 0;
  // Batches come in many shapes, so the loops do not look into one.
  private readonly source: Cover;
  private readonly starts: Int32Array;
  private readonly expandTo: number | null;
  private readonly room: number;
  private readonly sizes: Float64Array | null;
  private readonly cursor: CoverCursor;

  // The slice being filled, and the room that it has left.
  private readonly cover: CoverBuilder;
  private readonly repeats: Int32Array;
  private readonly offsets: Int32Array;
  private length = 0;
  private rows = 0;
  private left = 0;

  constructor(
    private readonly batch: CellBatch,
    private readonly costs: SliceCosts,
  ) {
    const { cover, expandTo, offsets } = batch.cells;
    this.source = { length: cover.length, ids: cover.ids, fractions: cover.fractions };
    this.starts = offsets;
    this.expandTo = expandTo;
    this.room = costs.room ?? CHUNK_BYTES;
    this.sizes = varyingSizes(batch);
    this.cursor = new CoverCursor(this.source, expandTo);
    this.cover = new CoverBuilder(cover.fractions !== null);
    this.repeats = new Int32Array(batch.length);
    this.offsets = new Int32Array(batch.length + 1);
  }

  next(): Slice {
    const { batch, cover, repeats, skipped, row: from } = this;
    cover.clear();
    this.length = this.rows = 0;
    this.left = this.room;
    do {
      if (this.cursor.isAt(this.starts[this.row])) this.takeSmallRows();
    } while (this.row < batch.length && this.takeRow());
    const { length, rows } = this;
    this.skipped = this.row === from + length ? 0 : repeats[length - 1] + (length === 1 ? skipped : 0);
    const view = { length: cover.length, ids: cover.ids, fractions: cover.fractions };
    const { numbers, origin, columns, features, cells } = sliceOf(
      batch,
      from,
      from + length,
      view,
      this.offsets.subarray(0, length + 1),
    );
    return { length, numbers, origin, columns, features, cells, rows, repeats: repeats.subarray(0, length), skipped };
  }

  /** Takes whole rows, all in one copy, while they are small and fit. */
  private takeSmallRows(): void {
    const { starts, row, length } = this;
    this.measureSmallRows(this.cover.length - starts[row]);
    this.row += this.length - length;
    this.cover.addEntries(this.source, starts[row], starts[this.row]);
    this.cursor.seek(starts[this.row]);
  }

  /** `shift` turns a position in the batch's cover into one in the slice's. */
  private measureSmallRows(shift: number): void {
    const { source, starts, expandTo, sizes, repeats, offsets } = this;
    const { entry: entryCost, repeatsText } = this.costs;
    const rowCost = Math.max(this.room / MOST_ROWS, this.costs.row);
    for (let { row } = this; row < repeats.length; row++) {
      const entries = starts[row + 1] - starts[row];
      if (entries > MOST_COUNTED_ENTRIES) return;
      const rows = expandTo === null ? entries : countCells(source, expandTo, starts[row], starts[row + 1]);
      const text = sizes ? sizes[row] : 0;
      const cost = rows * rowCost + entries * entryCost + (repeatsText ? rows * text : text);
      if (cost > this.left) return;
      this.left -= cost;
      this.rows += rows;
      repeats[this.length] = rows;
      offsets[++this.length] = starts[row + 1] + shift;
    }
  }

  /** Takes as much of the next row as fits, and says whether that was all of it. */
  private takeRow(): boolean {
    const { costs, room, cursor, cover, row, rows: before } = this;
    const text = this.sizes ? this.sizes[row] : 0;
    const rowCost = Math.max(room / MOST_ROWS, costs.row + (costs.repeatsText ? text : 0));
    // A value larger than a slice would otherwise be paid for anew with every entry of its row.
    if (!costs.repeatsText) this.left -= before === 0 ? Math.min(text, room / 2) : text;
    const end = this.starts[row + 1];
    // Cells and entries may each take half of what is left, so it takes a few steps to fill a slice.
    for (let step = 1; step > 0 && !cursor.hasPassed(end); this.rows += step) {
      const share = costs.entry > 0 ? this.left / 2 : this.left;
      const most = Math.max(this.rows === 0 ? 1 : 0, Math.floor(share / rowCost));
      const last = costs.entry > 0 ? Math.min(end, cursor.entry + Math.max(1, Math.floor(share / costs.entry))) : end;
      const entries = cover.length;
      step = cursor.take(most, last, cover, Math.floor((LARGEST_UNSPLIT_SHARE * room) / rowCost));
      this.left -= step * rowCost + (cover.length - entries) * costs.entry;
    }
    if (this.rows > before) {
      this.repeats[this.length] = this.rows - before;
      this.offsets[++this.length] = cover.length;
    }
    if (!cursor.hasPassed(end)) return false;
    this.row++;
    return true;
  }
}

/** Writes the id of each row of output as a [low, high] pair. */
export function writeIds({ cells: { cover, expandTo } }: Slice, out: Uint32Array): void {
  if (expandTo === null) out.set(cover.ids.subarray(0, 2 * cover.length));
  else writeExpanded(cover, 0, cover.length, expandTo, out, 0);
}

let scratchIds = new Uint32Array(0);

/** The id of each row of output as a [low, high] pair, in an array that the next call reuses. */
export function idsOf(slice: Slice): Uint32Array {
  if (scratchIds.length < 2 * slice.rows) scratchIds = new Uint32Array(4 * slice.rows);
  writeIds(slice, scratchIds);
  return scratchIds;
}

/** One column of a slice: each value holds for that many rows of output, or for one. */
export interface Runs {
  readonly vector: Vector;
  readonly repeats: Int32Array | null;
}

export function runsOf(slice: Slice, { source }: Pick<RunColumn, 'source'>): Runs {
  const { repeats, features, length } = slice;
  if (source === 'fraction' || source === 'core') return unsigned(fractionRuns(slice), source);
  if (source !== 'feature') return { vector: flatten(slice.columns[source]), repeats };
  const pairs = new Uint32Array(2 * length);
  for (let row = 0; features && row < length; row++) {
    pairs[2 * row] = features[row];
    pairs[2 * row + 1] = features[row] / 2 ** 32;
  }
  return { vector: vectorOfNumbers(INT64, pairs), repeats };
}

function fractionRuns({ cells: { cover, expandTo } }: Slice): Runs {
  const { ids, fractions, length } = cover;
  if (!fractions) throw new Error('The layout has a fraction column, but the cover has no fractions.');
  const values = new Float64Array(length);
  const repeats = new Int32Array(length);
  let runs = 0;
  for (let entry = 0; entry < length; entry++) {
    if (entry === 0 || fractions[entry] !== fractions[entry - 1]) values[runs++] = fractions[entry];
    repeats[runs - 1] += expandTo === null ? 1 : descendantCount(ids[2 * entry + 1], ids[2 * entry], expandTo);
  }
  return { vector: vectorOfNumbers(FLOAT64, values.subarray(0, runs)), repeats: repeats.subarray(0, runs) };
}

/** A fraction's sign says whether its cells are core cells. */
function unsigned({ vector, repeats }: Runs, source: 'fraction' | 'core'): Runs {
  const signed = float64sOf(vector.bytes);
  if (source === 'fraction') return { vector: vectorOfNumbers(FLOAT64, signed.map(Math.abs)), repeats };
  return {
    vector: vectorOfNumbers(
      BOOLEAN,
      Uint8Array.from(signed, (fraction) => Number(fraction < 0)),
    ),
    repeats,
  };
}

/** A value for each row of output. */
export function spread({ vector, repeats }: Runs): Vector {
  return repeats ? take(vector, countUp(0, vector.length), repeats) : vector;
}
