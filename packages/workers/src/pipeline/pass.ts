import type { FilterOptions } from '@hexmill/arrow-io/filter/filter';
import type { Release } from '@hexmill/arrow-io/scan/input-file';
import type { Scan } from '@hexmill/arrow-io/scan/scan';
import { call, type Ready, ready, type Step } from '../run/call.js';
import { TASK_BYTES } from '../run/task.js';
import { taskLimits } from './cost.js';
import { appendDiagnostics, checkSomeAreValid, noDiagnostics, tellNotes } from './diagnostics.js';
import type { Job } from './job.js';
import type { ResultOf, SinkSpec } from './registry.js';
import { Meter, type Progress, type ReportOptions } from './report.js';
import { RangeCursor, type RowRange, WHOLE_JOB } from './row-range.js';
import { appendTally, emptyTally } from './tally.js';
import type { TaskMessage, TaskSource, TaskSpec } from './task.js';

/** A task's source, with what the coordinator needs to know of it. */
export interface SourceStep {
  readonly source: TaskSource;
  /** Its rows have numbers from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  readonly byteLength: number;
  /** The share of all the sources that is read once this is; null if unknown. */
  readonly share: number | null;
}

/** A mark that is `Ready` comes out among the results, at its place. */
export type Sources<Mark = never> = AsyncIterable<SourceStep | Release | Ready<Mark>>;

export interface PassOptions {
  /** For progress, if there is any to report. */
  readonly phase?: Progress['phase'];
  /** Another pass of the same job gives the warnings. */
  readonly silent?: boolean;
  readonly ranges?: readonly RowRange[];
  /** The sources are only a share of the input, so it is no fault if none of their rows is valid. */
  readonly isPartial?: boolean;
  /** Called with the number of rows so far, before they reach the sink. It may throw. */
  readonly checkSize?: (rows: number) => void;
}

export interface Counts {
  /** Skipped ones included. */
  readonly rowsRead: number;
  readonly skipped: number;
  /** Rows of the input that are valid but got no cell; null where only some of a row's cells are seen. */
  readonly empty: number | null;
  readonly rows: number;
}

/** Reading, working and writing go through about this many bytes of input in a millisecond. */
const BYTES_PER_MILLI = 30_000;
/** A task whose outputs outgrow its credit waits for all before it, so one with much input gets more. */
const CREDIT_PER_BYTE = 4;
const MOST_CREDIT = 6 * TASK_BYTES;
const SILENT: ReportOptions = { onWarning: () => {} };

/** A guess from the size of its files. */
export function millisToRead({ files }: Scan): number {
  return (files ?? []).reduce((sum, { locator }) => sum + locator.size, 0) / BYTES_PER_MILLI;
}

export async function* splitsOf(scan: Scan, mayCopy = false): Sources {
  for await (const split of scan.splits(mayCopy)) {
    if (typeof split === 'function') yield split;
    else {
      const { first, rows, byteLength, share } = split;
      yield { source: { split }, first, end: first + rows, byteLength, share };
    }
  }
}

/**
 * One trip through some sources. Each goes to a task, which does what is light and hands on the rest. What is handed on
 * runs in its turn, so results come in the order of the rows whatever thread made them.
 */
export class Pass<Sink extends SinkSpec, Mark = never> {
  private readonly spec: TaskSpec;
  private readonly tally = emptyTally();
  private readonly diagnostics = noDiagnostics();
  private rowsRead = 0;
  /** With those that a filter left out. */
  private rowsListed = 0;

  constructor(
    private readonly job: Job,
    private readonly sources: Sources<Mark>,
    spec: Pick<TaskSpec<Sink>, 'sink'> & Partial<TaskSpec<Sink>>,
    private readonly options: PassOptions = {},
  ) {
    const { sink, lastly, operators = [], skipInvalid = false } = spec;
    const limits = spec.limits ?? taskLimits(sink.kind === 'encode' ? sink.encoding : null);
    this.spec = { operators, lastly, sink, limits, skipInvalid };
  }

  /** Of the rows so far. */
  get counts(): Counts {
    const { rowsRead, tally } = this;
    const { skipped } = this.diagnostics;
    return { rowsRead, skipped, empty: rowsRead - skipped - tally.featuresWithCells, rows: tally.cells };
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<ResultOf<Sink> | Mark> {
    const { phase, silent, checkSize } = this.options;
    const listener = silent ? SILENT : this.job.options;
    const meter = phase && new Meter(phase, this.job.options);
    let rowsDone = 0;
    let done: number | null = null;
    for await (const message of this.job.runner.inOrder(this.withHandovers())) {
      if (message.kind === 'result') yield message.result as ResultOf<Sink> | Mark;
      if (message.kind !== 'report') continue;
      appendTally(this.tally, message.tally);
      checkSize?.(this.tally.cells);
      if (message.diagnostics) appendDiagnostics(this.diagnostics, message.diagnostics, listener);
      this.rowsRead += message.rowsRead;
      rowsDone += phase === 'reading' ? message.rowsRead : message.rowsDone;
      if (message.done !== null) done = Math.min(1, Math.max(done ?? 0, message.done));
      if (message.diagnostics) meter?.update(rowsDone, done);
    }
    meter?.finish(rowsDone);
    tellNotes(this.diagnostics, listener);
    // An invalid row is in every box, having no place, so a box that holds nothing else says nothing of the input.
    const hasBox = (this.job.options as FilterOptions).bbox !== undefined;
    if (!this.options.ranges && !this.options.isPartial)
      checkSomeAreValid(this.diagnostics, hasBox ? this.rowsListed : this.rowsRead);
  }

  /** Runs it to the end, for the counts alone. */
  async count(): Promise<Counts> {
    for await (const _ of this);
    return this.counts;
  }

  private async *calls(): AsyncGenerator<Step<TaskMessage | Release>> {
    const { runner } = this.job;
    const cursor = new RangeCursor(this.options.ranges ?? WHOLE_JOB);
    let before = 0;
    for await (const step of this.sources) {
      if (typeof step === 'function') yield ready(step);
      else if ('ready' in step) yield ready({ kind: 'result', result: step.ready, byteLength: 0 });
      else {
        const { source, first, end, byteLength, share } = step;
        this.rowsListed = Math.max(this.rowsListed, end);
        const millis = byteLength / BYTES_PER_MILLI;
        if (before === 0 && share) runner.expect(millis / share);
        const ranges = cursor.reaching(first, end - 1);
        if (cursor.exhausted) return;
        const progress = share === null ? null : ([before, share] as const);
        const credit = Math.min(MOST_CREDIT, Math.max(TASK_BYTES, CREDIT_PER_BYTE * byteLength));
        const fetches = 'split' in source ? source.split.fetches : undefined;
        const input = { spec: this.spec, source, ranges, progress };
        if (ranges.length > 0) yield { ...call('pipeline', input, millis, credit), fetches };
        else await runner.breathe();
        before = share ?? 0;
      }
    }
  }

  private async *withHandovers(): AsyncGenerator<Step<TaskMessage>> {
    const { runner } = this.job;
    for await (const message of runner.inOrder(this.calls())) {
      if (typeof message === 'function') await message();
      else if (message.kind !== 'handover') yield ready(message, message.kind === 'result' ? message.byteLength : 0);
      else {
        runner.expect(message.wholeMillis);
        yield call('pipeline', message.input, message.millis);
      }
    }
  }
}
