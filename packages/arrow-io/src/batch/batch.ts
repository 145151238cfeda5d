import { type Cover, CoverBuilder, countCells } from '@hexmill/core/cells/cover';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import { withRoom } from '@hexmill/core/grow';
import { pickGeometries } from '../geometry/collector.js';
import type { DatumShift } from '../geometry/crs/accuracy.js';
import { addSizes, type Column, detachColumn, flatColumn, flatten, pickRows } from './column.js';
import type { Problem } from './types.js';
import { concat, firstNumbers, zeros } from './vector.js';

/** Some rows on their way from a scan, through operators, to a sink. Plain data; `detach` it for another thread. */
export interface Batch {
  readonly length: number;
  /** Each row's position in the whole input, ascending. */
  readonly numbers: Float64Array;
  readonly origin: Origin;
  /** One for each field that is carried through. */
  readonly columns: readonly Column[];
  /** The value of each row's `feature` column. */
  readonly features?: Float64Array;
  /** In WGS84 degrees. */
  readonly geometries?: GeometryColumn;
  /** The longitude and latitude of each row, in WGS84 degrees. */
  readonly points?: Float64Array;
  /** By row: why its geometry or point could not be read. */
  readonly invalid?: ReadonlyMap<number, Problem>;
  /** The least accurate datum shift that brought them to WGS84, if that is worth telling. */
  readonly shift?: DatumShift;
  readonly cells?: Cells;
  readonly copied?: CopiedColumns;
}

/** A row that has cells stands for one row of output for each of them, so an interior is never listed until the end. */
export interface Cells {
  readonly cover: Cover;
  /** Each entry of the cover stands for its descendants at this resolution; null if it stands for itself. */
  readonly expandTo: number | null;
  /** Row `r` has the entries from `offsets[r]` up to `offsets[r + 1]`, and at least one. */
  readonly offsets: Int32Array;
  /** Where each row has one cell: the same cells in fewer entries, for an encoder that can use them. */
  readonly brief?: { readonly cover: Cover; readonly expandTo: number };
}

export type CellBatch = Batch & { readonly cells: Cells };

/** Columns of a Parquet row group that go to a Parquet file as they are stored. In `columns` they are all null. */
export interface CopiedColumns {
  /** Their positions in `columns`. */
  readonly positions: readonly number[];
  readonly groupRows: number;
  /** Set in one batch of the row group. */
  readonly chunks: readonly CopiedChunk[] | null;
}

export interface CopiedChunk {
  readonly bytes: Uint8Array;
  readonly codec: number;
  readonly encodings: readonly number[];
  readonly rawBytes: number;
  /** Where the data pages start, after any dictionary page. */
  readonly dataAt: number;
  /** The fields of its Statistics struct, by their ids. */
  readonly statistics: Readonly<Record<number, Uint8Array | bigint | boolean | undefined>>;
}

/** For messages: the file that rows come from, and how it counts them. */
export interface Origin {
  readonly name: string;
  readonly noun: 'feature' | 'row';
  /** The number of the file's first row. */
  readonly firstInFile: number;
  /** In a text file: the line of each row, from the one whose number is `first`. */
  readonly lines?: { readonly first: number; readonly lines: Float64Array };
}

export const NO_ORIGIN: Origin = { name: 'the input', noun: 'row', firstInFile: 0 };

/** Such as `roads.geojson, feature 7`. Features count from 0, as their column does, and rows from 1. */
export function locationOf({ name, noun, firstInFile, lines }: Origin, number: number): string {
  if (noun === 'feature') return `${name}, feature ${number - firstInFile}`;
  return lines ? `${name}, line ${lines.lines[number - lines.first]}` : `${name}, row ${number - firstInFile + 1}`;
}

export function numbersFrom(first: number, length: number): Float64Array {
  const numbers = new Float64Array(length);
  for (let row = 0; row < length; row++) numbers[row] = first + row;
  return numbers;
}

/** The cells of rows that each have one: these [low, high] pairs. */
export function cellForEachRow(ids: Uint32Array): Cells {
  const length = ids.length / 2;
  return { cover: { length, ids, fractions: null }, expandTo: null, offsets: firstNumbers(length + 1) };
}

/** For rows that are not cells: each stands for one row of output, whose id is never written. */
export function withoutCells(batch: Batch): CellBatch {
  return { ...batch, cells: cellForEachRow(new Uint32Array(zeros(batch.length).buffer, 0, 2 * batch.length)) };
}

/** How many rows of output the rows `from` to `to` stand for. */
export function rowCount({ cover, expandTo, offsets }: Cells, from = 0, to = offsets.length - 1): number {
  return expandTo === null ? offsets[to] - offsets[from] : countCells(cover, expandTo, offsets[from], offsets[to]);
}

/** What the columns of each row take in memory, apart from values of fixed size; null if all are such. */
export function varyingSizes({ columns, length }: Batch): Float64Array | null {
  const varying = columns.filter(({ vector }) => vector.width === 0);
  if (varying.length === 0) return null;
  const sizes = new Float64Array(length);
  for (const column of varying) addSizes(column, sizes);
  return sizes;
}

export function fixedSize({ columns }: Batch): number {
  return columns.reduce((sum, { vector }) => sum + vector.width, 0);
}

function pickNumbers(numbers: Float64Array, rows: Int32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = numbers[rows[at]];
  return picked;
}

/** The numbers and columns of those rows, for an operator to add what it has made of the rest. */
export function carry({ numbers, origin, columns, features }: Batch, rows: Int32Array): Batch {
  return {
    length: rows.length,
    numbers: pickNumbers(numbers, rows),
    origin,
    columns: columns.map((column) => pickRows(column, rows)),
    features: features && pickNumbers(features, rows),
  };
}

/** As `carry`, with the geometries too. */
export function carryFeatures(batch: Batch, rows: Int32Array): Batch {
  return { ...carry(batch, rows), geometries: pickGeometries(batch.geometries as GeometryColumn, rows) };
}

/** A copy that shares no buffer with the batch, apart from any geometries. Its messages name no lines. */
export function detach<Kind extends Batch>(batch: Kind): Kind {
  const { numbers, origin, columns, features, cells } = batch;
  return {
    ...batch,
    numbers: numbers.slice(),
    origin: { ...origin, lines: undefined },
    columns: columns.map(detachColumn),
    features: features?.slice(),
    cells: cells && { cover: concatCovers([cells.cover]), expandTo: cells.expandTo, offsets: cells.offsets.slice() },
  };
}

/** Every buffer of some plain data, once. */
export function buffersOf(data: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(data)) {
    if (data.buffer instanceof ArrayBuffer && data.buffer.byteLength > 0) found.add(data.buffer);
  } else if (typeof data === 'object' && data !== null) for (const item of Object.values(data)) buffersOf(item, found);
  return found;
}

function concatCovers(covers: readonly Cover[]): Cover {
  const length = covers.reduce((sum, cover) => sum + cover.length, 0);
  const ids = new Uint32Array(2 * length);
  const fractions = covers[0].fractions && new Float64Array(length);
  for (let index = 0, at = 0; index < covers.length; at += covers[index++].length) {
    const cover = covers[index];
    ids.set(cover.ids.subarray(0, 2 * cover.length), 2 * at);
    if (cover.fractions) fractions?.set(cover.fractions.subarray(0, cover.length), at);
  }
  return { length, ids, fractions };
}

function concatNumbers(lists: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(lists.reduce((sum, { length }) => sum + length, 0));
  for (let index = 0, at = 0; index < lists.length; at += lists[index++].length) all.set(lists[index], at);
  return all;
}

/** The numbers and columns of batches, end to end. There must be at least one. */
export function concatRows(batches: readonly Batch[]): Batch {
  const [{ origin, columns, features }] = batches;
  const numbers = concatNumbers(batches.map((batch) => batch.numbers));
  return {
    length: numbers.length,
    numbers,
    origin,
    columns: columns.map((_, at) => flatColumn(concat(batches.map((batch) => flatten(batch.columns[at]))))),
    features: features && concatNumbers(batches.map((batch) => batch.features as Float64Array)),
  };
}

/** Batches end to end, with the parts of one row joined, so that the result does not depend on where they were cut. */
export function concatBatches(batches: readonly CellBatch[]): CellBatch {
  const all = concatRows(batches);
  const starts = new Int32Array(all.length);
  const offsets = new Int32Array(all.length + 1);
  let length = 0;
  let row = 0;
  let entries = 0;
  for (const { cells, length: own } of batches) {
    for (let at = 1; at <= own; at++, row++) {
      if (row === 0 || all.numbers[row] !== all.numbers[row - 1]) starts[length++] = row;
      offsets[length] = entries + cells.offsets[at];
    }
    entries += cells.cover.length;
  }
  const cover = concatCovers(batches.map(({ cells }) => cells.cover));
  const rows = length === all.length ? all : carry(all, starts.subarray(0, length));
  return { ...rows, cells: { cover, expandTo: batches[0].cells.expandTo, offsets: offsets.subarray(0, length + 1) } };
}

/** Add a row's entries to `cover`, and then end it. */
export class CellBatchBuilder {
  readonly cover: CoverBuilder;
  private length = 0;
  private rows = new Int32Array(8);
  private offsets = new Int32Array(9);

  constructor(
    private readonly source: Batch,
    private readonly expandTo: number | null,
    withFractions: boolean,
  ) {
    this.cover = new CoverBuilder(withFractions);
  }

  /** `row` is that of the source. Does nothing if no entry has been added since the last row. */
  endRow(row: number): void {
    const { length } = this;
    if (this.cover.length === this.offsets[length]) return;
    if (length === this.rows.length) {
      this.rows = withRoom(this.rows, length + 1);
      this.offsets = withRoom(this.offsets, this.rows.length + 1);
    }
    this.rows[length] = row;
    this.offsets[++this.length] = this.cover.length;
  }

  addRow(row: number, { ids, length }: Cover): void {
    for (let entry = 0; entry < length; entry++) this.cover.add(ids[2 * entry + 1], ids[2 * entry], 1);
    this.endRow(row);
  }

  finish(): CellBatch {
    const { length, ids, fractions } = this.cover;
    const cells = {
      cover: { length, ids, fractions },
      expandTo: this.expandTo,
      offsets: this.offsets.subarray(0, this.length + 1),
    };
    return { ...carry(this.source, this.rows.subarray(0, this.length)), cells };
  }
}
