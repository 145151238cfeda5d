import { type Batch, type CellBatch, NO_ORIGIN, numbersFrom } from '@hexmill/arrow-io/batch/batch';
import { BINARY, type Problem } from '@hexmill/arrow-io/batch/types';
import { vectorOf } from '@hexmill/arrow-io/batch/vector';
import { collect, type ParsedGeometries } from '@hexmill/arrow-io/geometry/collector';
import { datumShiftWarning } from '@hexmill/arrow-io/geometry/crs/accuracy';
import { parseGeometries } from '@hexmill/arrow-io/geometry/value';
import { interpretFeatures } from '@hexmill/arrow-io/scan/features';
import { interpretPoints } from '@hexmill/arrow-io/scan/points';
import { POINT } from '@hexmill/core/geometry/geometry-column';
import { END_ORDINAL } from '@hexmill/core/grid/cell-id';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import { SHAPE_NOTES } from '@hexmill/core/tiler/shape';
import { fillOperator } from '../operators/fill.js';
import { indexOperator } from '../operators/index-points.js';
import { checkedShape, tilerFor } from '../operators/shapes.js';
import { type RowRange, WHOLE_JOB } from '../pipeline/row-range.js';
import type { Checks, TaskContext } from '../pipeline/stages.js';
import type { Request, Send } from './frames.js';
import { sendCells, TileReplies } from './replies.js';
import { isLight, spread } from './spread.js';

/** A cover is held whole until it is sent, so a long outline is filled in steps. */
const FILL_STEP = { cells: Number.POSITIVE_INFINITY, work: 1 << 19 };
const POINT_BYTES = 16;
const ORIGIN = { ...NO_ORIGIN, name: 'a batch of the DataFrame', noun: 'feature' } as const;

/** Answers the requests of one Spark task with the pipeline's operators. What to do about an invalid row is left to Python. */
export class Tasks implements Checks {
  /** The notes that have been sent; outside `check`, each is sent once. */
  private noted = 0;
  private hasToldShift = false;

  constructor(
    private readonly spec: FillSpec,
    private readonly crs: string | null,
    private readonly send: Send,
  ) {}

  async answer(request: Request, [first, second, from, to]: readonly ArrayBuffer[]): Promise<void> {
    // The offsets of a sliced Arrow array do not start at 0.
    const offsets =
      request.input === 'geometries' ? new Int32Array(first).map((offset, _, all) => offset - all[0]) : null;
    const geometries = offsets
      ? parseGeometries(vectorOf(BINARY, offsets.length - 1, { bytes: new Uint8Array(second), offsets }))
      : pointsOf(new Float64Array(first), new Float64Array(second));
    const { length } = geometries.column;
    const batch = { length, numbers: numbersFrom(0, length), origin: ORIGIN, columns: [] };
    const rows = {
      batch,
      keys: [],
      geometries,
      encoding: 'wkb',
      crs: { ofFile: null, supplied: this.crs, res: request.task === 'check' ? undefined : this.spec.res },
    };
    const features = await (request.task === 'index' ? interpretPoints(rows) : interpretFeatures(rows));
    if (request.task !== 'check' && !from) this.tellShift(features);
    if (request.task === 'index') this.index(features, geometries);
    else if (request.task === 'plan') this.plan(features, request.partitions, offsets);
    else if (request.task === 'check') this.check(features);
    else if (from) this.fillTiles(features, new Float64Array(from), new Float64Array(to));
    else this.fill(features, { checks: this, ranges: WHOLE_JOB, limits: FILL_STEP });
  }

  refuse({ numbers }: Batch, row: number, { code, message }: Problem): void {
    this.send({ kind: 'problem', row: numbers[row], level: 'error', code, message });
  }

  note({ numbers }: Batch, row: number, flags: number): void {
    for (const { flag, code, message } of SHAPE_NOTES) {
      if (flags & flag & ~this.noted)
        this.send({ kind: 'problem', row: numbers[row], level: 'warning', code, message });
    }
    this.noted |= flags;
  }

  private tellShift({ shift }: Batch): void {
    const message = this.hasToldShift ? undefined : datumShiftWarning(shift);
    if (message) this.send({ kind: 'problem', row: 0, level: 'warning', code: 'DATUM_SHIFT', message });
    this.hasToldShift ||= message !== undefined;
  }

  private fill(batch: Batch, task: TaskContext): void {
    for (const { batch: made, deferred } of fillOperator({ spec: this.spec })(batch, task)) {
      if (deferred) this.fill(made, { checks: this, ranges: WHOLE_JOB, limits: null, tile: deferred.tile });
      else sendCells(made as CellBatch, this.send);
    }
  }

  private fillTiles(batch: Batch, from: Float64Array, to: Float64Array): void {
    // A tile's notes were sent when it was planned.
    this.noted = -1;
    const ranges = Array.from(from, (_, row) => rangeOf(row, from[row], to[row]));
    this.fill(batch, { checks: this, ranges, limits: FILL_STEP });
  }

  private plan(batch: Batch, partitions: number, offsets: Int32Array | null): void {
    const tiler = tilerFor(this.spec);
    const tiles = new TileReplies(this.send);
    const ranges: RowRange[] = [];
    for (let row = 0; row < batch.length; row++) {
      const shape = checkedShape(tiler, batch, row, this);
      const bytes = offsets ? offsets[row + 1] - offsets[row] : POINT_BYTES;
      if (shape && isLight(tiler, shape, bytes)) ranges.push(rangeOf(row, 0, END_ORDINAL));
      else if (shape) tiles.add(row, spread(tiler, shape, bytes, partitions), bytes);
    }
    this.fill(batch, { checks: this, ranges, limits: FILL_STEP });
    tiles.flush();
  }

  /** A row with no geometry gets no cell, and is no fault. */
  private index(batch: Batch, { column: { featureOffsets }, invalid }: ParsedGeometries): void {
    const ids = new Uint32Array(2 * batch.length);
    const refuse: Checks['refuse'] = (rows, row, problem) => {
      if (invalid.has(row) || featureOffsets[row] < featureOffsets[row + 1]) this.refuse(rows, row, problem);
    };
    const task = { checks: { refuse, note: () => {} }, ranges: WHOLE_JOB, limits: null };
    for (const { batch: located } of indexOperator(this.spec)(batch, task)) {
      const { cover } = (located as CellBatch).cells;
      for (let word = 0; word < 2 * cover.length; word++)
        ids[2 * located.numbers[word >> 1] + (word & 1)] = cover.ids[word];
    }
    this.send({ kind: 'points' }, ids);
  }

  private check(batch: Batch): void {
    const tiler = tilerFor(this.spec);
    for (let row = 0; row < batch.length; row++) {
      this.noted = 0;
      checkedShape(tiler, batch, row, this);
    }
  }
}

function rangeOf(row: number, from: number, to: number): RowRange {
  return { unit: 0, from: [row, from], to: to < END_ORDINAL ? [row, to] : [row + 1, 0] };
}

/** A row that lacks either coordinate has no geometry. */
function pointsOf(xs: Float64Array, ys: Float64Array): ParsedGeometries {
  return collect(xs.length, (builder, row) => {
    if (Number.isNaN(xs[row]) || Number.isNaN(ys[row])) return undefined;
    builder.addVertex(xs[row], ys[row]);
    builder.endRing();
    builder.endPart(POINT);
    return undefined;
  });
}
