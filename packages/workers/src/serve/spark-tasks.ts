import { type Batch, type CellBatch, NO_ORIGIN, numbersFrom } from '@hexmill/arrow-io/batch/batch';
import { BINARY, type Problem } from '@hexmill/arrow-io/batch/types';
import { vectorOf } from '@hexmill/arrow-io/batch/vector';
import { collect, type ParsedGeometries } from '@hexmill/arrow-io/geometry/collector';
import { datumShiftWarning } from '@hexmill/arrow-io/geometry/crs/accuracy';
import { loadProjection } from '@hexmill/arrow-io/geometry/crs/projection';
import { parseGeometries } from '@hexmill/arrow-io/geometry/value';
import { interpretFeatures } from '@hexmill/arrow-io/scan/features';
import { interpretPoints } from '@hexmill/arrow-io/scan/points';
import { POINT } from '@hexmill/core/geometry/geometry-column';
import { END_ORDINAL } from '@hexmill/core/grid/cell-id';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import { specWithDefaults } from '@hexmill/core/tiler/geometry-options';
import { SHAPE_NOTES } from '@hexmill/core/tiler/shape';
import { checkJobOptions, type JobOptions } from '../commands/fill-options.js';
import { loadZones, ZONE_RULES, type ZoneOptions } from '../commands/zones.js';
import { fillOperator } from '../operators/fill.js';
import { indexOperator } from '../operators/index-points.js';
import { joinOperator } from '../operators/join.js';
import { checkedShape, tilerFor } from '../operators/shapes.js';
import { Job } from '../pipeline/job.js';
import { type RowRange, WHOLE_JOB } from '../pipeline/row-range.js';
import type { Checks, Operator, TaskContext } from '../pipeline/stages.js';
import type { Connection } from './connection.js';
import type { Reply, Send, TaskRequest } from './frames.js';
import { sendCells, TileReplies } from './replies.js';
import { isLight, spread } from './spread.js';

/** A cover is held whole until it is sent, so a long outline is filled in steps. */
const FILL_STEP = { cells: Number.POSITIVE_INFINITY, work: 1 << 19 };
const POINT_BYTES = 16;
const ORIGIN = { ...NO_ORIGIN, name: 'a batch of the DataFrame', noun: 'feature' } as const;

/** Says `end` once the options are found good, and then answers requests until Python hangs up. */
export async function serveTasks(options: JobOptions & Partial<ZoneOptions>, connection: Connection): Promise<never> {
  const { zones } = options;
  checkJobOptions(options, zones ? ZONE_RULES : {});
  if (options.crs !== undefined) await loadProjection(options.crs);
  return Job.run(options, async (job) => {
    // A write to a quick reader never waits, so nothing else would let a hang-up be heard.
    const send: Send = (...frame) => connection.send(...frame).then(() => job.runner.breathe());
    const found = zones && (await loadZones(job, { ...options, zones }, { forCells: false, shapes: false }));
    const join = found && joinOperator({ ...found, keepsUnmatched: true, addsShapes: false });
    const tasks = new Tasks(specWithDefaults(options.res, options), options.crs ?? null, send, join || undefined);
    for (;;) {
      await send({ kind: 'end' });
      const { header, buffers } = await connection.receive<TaskRequest>();
      await tasks.answer(header, buffers);
    }
  });
}

/** Answers the requests of one Spark task with the pipeline's operators. What to do about an invalid row is left to Python. */
export class Tasks implements Checks {
  /** The notes that have been sent; outside `check`, each is sent once. */
  private noted = 0;
  private hasToldShift = false;
  /** Operators report problems where nothing can be awaited, so these wait for the next reply. */
  private readonly problems: Reply[] = [];

  constructor(
    private readonly spec: FillSpec,
    private readonly crs: string | null,
    private readonly deliver: Send,
    private readonly join?: Operator,
  ) {}

  async answer(request: TaskRequest, [first, second, from, to]: readonly ArrayBuffer[]): Promise<void> {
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
      crs: {
        ofFile: null,
        supplied: this.crs,
        res: request.task === 'check' || request.task === 'join' ? undefined : this.spec.res,
      },
    };
    const arePoints = request.task === 'index' || request.task === 'join';
    const features = await (arePoints ? interpretPoints(rows) : interpretFeatures(rows));
    if (request.task !== 'check' && !from) this.tellShift(features);
    if (request.task === 'index') await this.index(features, geometries);
    else if (request.task === 'join') await this.match(features, geometries);
    else if (request.task === 'plan') await this.plan(features, request.partitions, offsets);
    else if (request.task === 'check') this.check(features);
    else if (from) await this.fillTiles(features, new Float64Array(from), new Float64Array(to));
    else await this.fill(features, { checks: this, ranges: WHOLE_JOB, limits: FILL_STEP });
    await this.sendProblems();
  }

  refuse({ numbers }: Batch, row: number, { code, message }: Problem): void {
    this.problems.push({ kind: 'problem', row: numbers[row], level: 'error', code, message });
  }

  note({ numbers }: Batch, row: number, flags: number): void {
    for (const { flag, code, message } of SHAPE_NOTES) {
      if (flags & flag & ~this.noted)
        this.problems.push({ kind: 'problem', row: numbers[row], level: 'warning', code, message });
    }
    this.noted |= flags;
  }

  private readonly send: Send = async (...frame) => {
    await this.sendProblems();
    await this.deliver(...frame);
  };

  private async sendProblems(): Promise<void> {
    for (const problem of this.problems.splice(0)) await this.deliver(problem);
  }

  private tellShift({ shift }: Batch): void {
    const message = this.hasToldShift ? undefined : datumShiftWarning(shift);
    if (message) this.problems.push({ kind: 'problem', row: 0, level: 'warning', code: 'DATUM_SHIFT', message });
    this.hasToldShift ||= message !== undefined;
  }

  private async fill(batch: Batch, task: TaskContext): Promise<void> {
    for (const { batch: made, deferred } of fillOperator({ spec: this.spec })(batch, task)) {
      if (deferred) await this.fill(made, { checks: this, ranges: WHOLE_JOB, limits: null, tile: deferred.tile });
      else await sendCells(made as CellBatch, this.send);
    }
  }

  private fillTiles(batch: Batch, from: Float64Array, to: Float64Array): Promise<void> {
    // A tile's notes were sent when it was planned.
    this.noted = -1;
    const ranges = Array.from(from, (_, row) => rangeOf(row, from[row], to[row]));
    return this.fill(batch, { checks: this, ranges, limits: FILL_STEP });
  }

  private async plan(batch: Batch, partitions: number, offsets: Int32Array | null): Promise<void> {
    const tiler = tilerFor(this.spec);
    const tiles = new TileReplies(this.send);
    const ranges: RowRange[] = [];
    for (let row = 0; row < batch.length; row++) {
      const shape = checkedShape(tiler, batch, row, this);
      const bytes = offsets ? offsets[row + 1] - offsets[row] : POINT_BYTES;
      if (shape && isLight(tiler, shape, bytes)) ranges.push(rangeOf(row, 0, END_ORDINAL));
      else if (shape) await tiles.add(row, spread(tiler, shape, bytes, partitions), bytes);
    }
    await this.fill(batch, { checks: this, ranges, limits: FILL_STEP });
    await tiles.flush();
  }

  /** A row with no geometry is no fault. Such rows are added to `absent`. */
  private pointTask({ column: { featureOffsets }, invalid }: ParsedGeometries, absent: number[] = []): TaskContext {
    const refuse: Checks['refuse'] = (rows, row, problem) => {
      if (invalid.has(row) || featureOffsets[row] < featureOffsets[row + 1]) this.refuse(rows, row, problem);
      else absent.push(row);
    };
    return { checks: { refuse, note: () => {} }, ranges: WHOLE_JOB, limits: null };
  }

  private index(batch: Batch, geometries: ParsedGeometries): Promise<void> {
    const ids = new Uint32Array(2 * batch.length);
    for (const { batch: located } of indexOperator(this.spec)(batch, this.pointTask(geometries))) {
      const { cover } = (located as CellBatch).cells;
      for (let word = 0; word < 2 * cover.length; word++)
        ids[2 * located.numbers[word >> 1] + (word & 1)] = cover.ids[word];
    }
    return this.send({ kind: 'points' }, ids);
  }

  private async match(batch: Batch, geometries: ParsedGeometries): Promise<void> {
    const absent: number[] = [];
    for (const { batch: matched } of (this.join as Operator)(batch, this.pointTask(geometries, absent))) {
      // The first column is the zones' numbers, so its positions are those numbers too.
      await this.send(
        { kind: 'matches' },
        Int32Array.from(matched.numbers),
        matched.columns[0].positions as Int32Array,
      );
    }
    await this.send({ kind: 'matches' }, Int32Array.from(absent), new Int32Array(absent.length).fill(-1));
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
