// The one task: it reads a source, passes each batch through the operators, and gives the result to the sink.

import { type Batch, type CellBatch, concatBatches, detach } from '@hexmill/arrow-io/batch/batch';
import type { Allocate } from '@hexmill/arrow-io/batch/bytes';
import { loadReader } from '@hexmill/arrow-io/formats/readers';
import { readSplit, type Split } from '@hexmill/arrow-io/scan/split';
import type { Load } from '@hexmill/core/tiler/tiler';
import type { KeyRange } from '../groups/blocks.js';
import { copying, moving, TASK_BYTES, type TaskOutput } from '../run/task.js';
import type { CellStatistics } from '../statistics/cell-blocks.js';
import { TASK_MILLIS } from './cost.js';
import { type Diagnostics, TaskChecks } from './diagnostics.js';
import { loadOperator, loadSink, type OperatorSpec, type SinkSpec } from './registry.js';
import { type RowRange, WHOLE_JOB } from './row-range.js';
import type { Checks, Operator, Portion, Sink, TaskContext, Tile } from './stages.js';
import { emptyTally, type Tally, tallyOf } from './tally.js';

/** What all the tasks of a pass do. */
export interface TaskSpec<Sink extends SinkSpec = SinkSpec> {
  readonly operators: readonly OperatorSpec[];
  /** Runs after a batch has been shared out among tasks, just before the sink. */
  readonly lastly?: OperatorSpec;
  readonly sink: Sink;
  /** The most that an operator should do in one task. */
  readonly limits: Load;
  readonly skipInvalid: boolean;
}

/** Where a task's rows come from. The last two are what one task hands on to another. */
export type TaskSource =
  | { readonly split: Split }
  | { readonly groups: KeyRange; readonly content?: CellStatistics }
  /** The parts of one batch. */
  | { readonly batches: readonly CellBatch[] }
  | { readonly deferred: Batch; readonly tile?: Tile; readonly unit?: number }
  | { readonly shared: CellBatch; readonly rows: number };

export interface TaskInput {
  readonly spec: TaskSpec;
  readonly source: TaskSource;
  readonly ranges: readonly RowRange[];
  /** The share of the pass that is done before this task, and after it; null if unknown. */
  readonly progress: readonly [number, number] | null;
}

export interface Report {
  readonly kind: 'report';
  readonly rowsRead: number;
  /** Of what the operators have made. */
  readonly tally: Tally;
  /** How many of those rows the sink has had. */
  readonly rowsDone: number;
  readonly diagnostics: Diagnostics | null;
  readonly done: number | null;
}

export type TaskMessage<Result = unknown> =
  | Report
  | { readonly kind: 'result'; readonly result: Result; readonly byteLength: number }
  /** Work for another task, whose messages take this one's place. */
  | { readonly kind: 'handover'; readonly input: TaskInput; readonly millis: number; readonly wholeMillis: number };

type Outputs = Generator<TaskOutput<TaskMessage>>;

/** The least that a handover weighs on its way to the coordinator, which limits how far cutting runs ahead of doing. */
const HANDOVER_BYTES = TASK_BYTES / 64;
const EMPTY_REPORT: Report = {
  kind: 'report',
  rowsRead: 0,
  tally: emptyTally(),
  rowsDone: 0,
  diagnostics: null,
  done: null,
};
/** For rows that the task which handed them on has checked. */
const UNCHECKED: Checks = { refuse: () => {}, note: () => {} };

export async function pipelineTask(
  input: TaskInput,
  allocate: Allocate,
): Promise<AsyncGenerator<TaskOutput<TaskMessage>>> {
  const { spec, source } = input;
  const [sink, lastly, operators] = await Promise.all([
    loadSink(spec.sink),
    spec.lastly && loadOperator(spec.lastly),
    Promise.all('shared' in source ? [] : spec.operators.map(loadOperator)),
    'split' in source && loadReader(source.split.reader),
  ]);
  return new PipelineRun(input, operators, lastly, sink, allocate).outputs();
}

class PipelineRun {
  private readonly checks: TaskChecks;
  private readonly context: TaskContext & { readonly allocate: Allocate };

  constructor(
    private readonly input: TaskInput,
    private readonly operators: readonly Operator[],
    private readonly lastly: Operator | undefined,
    private readonly sink: Sink<unknown>,
    allocate: Allocate,
  ) {
    const { spec, source, ranges } = input;
    this.checks = new TaskChecks(spec.skipInvalid);
    this.context =
      'deferred' in source || 'shared' in source
        ? { checks: UNCHECKED, ranges, limits: null, tile: 'tile' in source ? source.tile : undefined, allocate }
        : { checks: this.checks, ranges, limits: spec.limits, allocate };
  }

  async *outputs(): AsyncGenerator<TaskOutput<TaskMessage>> {
    const { source, progress } = this.input;
    const allRows = 'split' in source ? source.split.rows : null;
    let rowsBefore = 0;
    for await (const { batch, rows } of batchesOf(source)) {
      const doneAt = (share: number): number | null =>
        progress &&
        progress[0] + (progress[1] - progress[0]) * (allRows ? (rowsBefore + share * rows) / allRows : share);
      let shareBefore = 0;
      for (const portion of this.portionsOf({ batch }, 0)) {
        const { share = 1 } = portion;
        const from = shareBefore;
        yield* this.deliver(portion, (part) => doneAt(from + part * (share - from)));
        shareBefore = share;
      }
      yield report({ rowsRead: rows, diagnostics: { ...this.checks.take(), shift: batch.shift }, done: doneAt(1) });
      rowsBefore += rows;
    }
    yield* results(this.sink.finish?.() ?? []);
  }

  private *portionsOf(portion: Portion, stage: number): Generator<Portion> {
    if (portion.deferred || stage === this.operators.length) yield portion;
    else {
      for (const next of this.operators[stage](portion.batch, this.context)) {
        yield* this.portionsOf({ ...portion, ...next }, stage + 1);
      }
    }
  }

  private *deliver(portion: Portion, doneAt: (part: number) => number | null): Outputs {
    const { source } = this.input;
    const { batch, deferred, unit } = portion;
    if (deferred) {
      yield this.handOver({ deferred: batch, tile: deferred.tile, unit }, deferred, doneAt(1));
      return;
    }
    const tally = 'shared' in source ? emptyTally() : tallyOf(batch);
    // Copied columns must stay with their row group.
    const shares = this.context.limits && !batch.copied && this.sink.share?.(batch as CellBatch, tally.cells);
    // The tally comes first, so that a job with too many rows ends before it writes them.
    yield report({ tally, rowsDone: shares ? 0 : 'shared' in source ? source.rows : tally.cells });
    if (!shares) {
      const own = 'unit' in source ? { ...portion, unit: source.unit } : portion;
      for (const last of this.lastly?.(batch, this.context) ?? [own]) yield* results(this.sink.add(last, this.context));
      return;
    }
    let rowsBefore = 0;
    for (const { batch: part, rows, load } of shares) {
      rowsBefore += rows;
      const loads = { load, wholeLoad: (load * tally.cells) / rows };
      yield this.handOver({ shared: detach(part), rows }, loads, doneAt(rowsBefore / tally.cells));
    }
  }

  private handOver(
    source: TaskSource,
    { load, wholeLoad }: { load: number; wholeLoad: number },
    done: number | null,
  ): TaskOutput<TaskMessage> {
    const progress = done === null ? null : ([done, done] as const);
    const input = { spec: this.input.spec, source, ranges: WHOLE_JOB, progress };
    const message = {
      kind: 'handover',
      input,
      millis: load * TASK_MILLIS,
      wholeMillis: wholeLoad * TASK_MILLIS,
    } as const;
    const { byteLength, transfer } = ('shared' in source ? moving : copying)(source);
    return { value: message, byteLength: Math.max(byteLength, HANDOVER_BYTES), transfer };
  }
}

/** Each comes with the number of input rows that it stands for. */
async function* batchesOf(source: TaskSource): AsyncGenerator<{ batch: Batch; rows: number }> {
  if ('split' in source) yield* readSplit(source.split);
  else if ('groups' in source) {
    const { groups, content } = source;
    const batch = content
      ? await (await import('../statistics/cell-blocks.js')).readCellBlocks(groups, content)
      : await (await import('../groups/blocks.js')).readGroups(groups);
    if (batch) yield { batch, rows: 0 };
  } else if ('batches' in source) yield { batch: concatBatches(source.batches), rows: 0 };
  else yield { batch: 'shared' in source ? source.shared : source.deferred, rows: 0 };
}

function report(news: Partial<Report>): TaskOutput<TaskMessage> {
  return {
    value: { ...EMPTY_REPORT, ...news },
    byteLength: 256 * (1 + (news.diagnostics?.warnings.length ?? 0)),
    transfer: [],
  };
}

function* results(outputs: Iterable<TaskOutput<unknown>>): Outputs {
  for (const { value, byteLength, transfer } of outputs) {
    yield { value: { kind: 'result', result: value, byteLength }, byteLength, transfer };
  }
}
