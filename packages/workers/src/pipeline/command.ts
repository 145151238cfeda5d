// What a command is, and the two ways to run one without writing a dataset: to one file, or as record batches.

import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { renamedProperties, type TableLayout } from '@hexmill/arrow-io/batch/layout';
import type { Identity } from '@hexmill/arrow-io/dataset/records';
import type { EncodedChunk, Encoding, OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import { defaultIdType } from '@hexmill/arrow-io/formats/writers';
import type { Scan, ScanOptions } from '@hexmill/arrow-io/scan/scan';
import type { Source } from '@hexmill/arrow-io/scan/source';
import { HexmillError } from '@hexmill/core/errors';
import type { RecordBatch } from 'apache-arrow';
import type { BatchOptions, RowOptions } from '../options.js';
import { invalidOption } from '../options.js';
import { TASK_WORK } from './cost.js';
import { watchStreams } from './inputs.js';
import { Job } from './job.js';
import { type Counts, Pass, type PassOptions, type Sources, splitsOf } from './pass.js';
import type { OperatorSpec, SinkSpec } from './registry.js';
import type { Progress } from './report.js';
import type { TaskSpec } from './task.js';

/** Opens the input, and says what to do with it. `scanning` is what the output asks of the scan. */
export type Command<Options> = (
  job: Job,
  source: Source,
  options: Options,
  scanning: ScanOptions,
  format?: OutputFormat,
) => Promise<Pipeline>;

export interface Pipeline {
  readonly scan: Scan;
  /** By default, the splits of the scan. */
  sources?(): Sources;
  readonly operators: readonly OperatorSpec[];
  /** Runs just before rows are encoded, and gives that many columns another value in each cell of a cover. */
  readonly lastly?: { readonly operator: OperatorSpec; readonly denseColumns: number };
  readonly skipInvalid?: boolean;
  /** The columns that the rows have by then. */
  readonly columns: Pick<TableLayout, 'feature' | 'fraction' | 'core' | 'withoutCells' | 'properties' | 'metadata'>;
  readonly phase: Progress['phase'];
  /** Each row of the input gives one row of output, so its columns need not even be decoded. */
  readonly keepsRows?: boolean;
  /** Where the sources come of an earlier pass: its counts, once they have been asked for. */
  inputCounts?(): Counts;
  /** Told the counts of each whole pass over its sources. */
  onCounts?(counts: Counts): void;
  /** The most rows that the job may have, what to do if it has more, and whether to count before giving any. */
  readonly limit?: { readonly rows: number | undefined; readonly remedy: string; readonly countsFirst: boolean };
  /** All that decides the rows, apart from the input and the layout. A dataset records it. */
  readonly settings: Identity['options'];
}

export function passOver<Sink extends SinkSpec>(
  job: Job,
  pipeline: Pipeline,
  spec: Pick<TaskSpec<Sink>, 'sink'> & Partial<TaskSpec<Sink>>,
  { mayCopy = false, ...options }: PassOptions & { readonly mayCopy?: boolean } = {},
): Pass<Sink> {
  const { operators, skipInvalid, phase, limit } = pipeline;
  const sources = pipeline.sources?.() ?? splitsOf(pipeline.scan, mayCopy);
  const checkSize = (rows: number): void => checkLimit(limit, rows);
  return new Pass(job, sources, { operators, skipInvalid, ...spec }, { phase, checkSize, ...options });
}

export function countsOf(pipeline: Pipeline, { counts }: { readonly counts: Counts }): Counts {
  pipeline.onCounts?.(counts);
  return { ...(pipeline.inputCounts?.() ?? counts), rows: counts.rows };
}

function checkLimit(limit: Pipeline['limit'], rows: number): void {
  if (limit?.rows !== undefined && rows > limit.rows) {
    const problem = `The job has more than the ${limit.rows} cells that --max-cells allows.`;
    throw new HexmillError('TOO_MANY_CELLS', `${problem} ${limit.remedy}`);
  }
  if (!Number.isSafeInteger(rows)) {
    throw new HexmillError(
      'TOO_MANY_CELLS',
      'The job has over 2^53 cells, too many to count exactly. Split the input.',
    );
  }
}

export async function countRows(job: Job, pipeline: Pipeline, silent = false): Promise<Counts> {
  // Fractions change no count, once they have chosen the mode.
  const operators = pipeline.operators.map((one) =>
    one.kind === 'fill' ? { ...one, spec: { ...one.spec, fraction: false } } : one,
  );
  const counts = await passOver(
    job,
    pipeline,
    { operators, sink: { kind: 'count' } },
    { phase: 'counting', silent },
  ).count();
  return countsOf(pipeline, { counts });
}

export async function enforceLimit(job: Job, pipeline: Pipeline): Promise<void> {
  if (pipeline.limit?.countsFirst && pipeline.limit.rows !== undefined) await countRows(job, pipeline, true);
}

export function encodingOf(format: OutputFormat, columns: Pipeline['columns'], options: RowOptions): Encoding {
  const { id = defaultIdType(format), geometry = null, parquetEncoding } = options;
  if (parquetEncoding && format !== 'parquet') {
    throw invalidOption(`--parquet-encoding is for Parquet, but the output is ${format}. Leave it out.`);
  }
  const layout = { id, ...columns, geometry: columns.withoutCells ? null : geometry };
  return { format, layout: parquetEncoding === 'plain' ? { ...layout, parquetEncoding } : layout };
}

/** As `encodingOf`, and warns of the columns that must be renamed. */
export function chooseEncoding(
  job: Job,
  { columns, phase, lastly }: Pipeline,
  format: OutputFormat,
  options: RowOptions,
): Encoding {
  const encoding = encodingOf(format, columns, options);
  for (const { from, to } of renamedProperties(encoding.layout)) {
    const message = `The ${phase === 'filling' ? 'property' : 'column'} "${from}" is written as "${to}", because its name is taken.`;
    job.warn({ code: 'PROPERTY_RENAMED', message });
  }
  return { ...encoding, denseColumns: lastly?.denseColumns };
}

/**
 * Bare ids are written into a buffer that is still in the cache faster than they can be carried between threads, so
 * then the workers send only covers. The limit on their rows keeps progress smooth.
 */
const COVERS = { sink: { kind: 'batches' }, limits: { cells: 1e8, work: TASK_WORK } } as const;
/** Handing a batch over costs as much as writing 60,000 ids, so these hold many more. */
const BARE_CHUNK_BYTES = 4 << 20;

/** All the rows of a job, encoded and in order. `recycles` says that each chunk's buffer comes back to the runner. */
export async function* encodeRows(
  job: Job,
  pipeline: Pipeline,
  encoding: Encoding,
  recycles: boolean,
): AsyncGenerator<EncodedChunk, Counts> {
  await enforceLimit(job, pipeline);
  const { format, layout } = encoding;
  const sink = { kind: 'encode', encoding } as const;
  const isArrow = format === 'arrow' || format === 'arrows';
  const isBare =
    layout.id !== 'hex' && !layout.geometry && !layout.fraction && !layout.core && layout.properties.length === 0;
  if (!(recycles && isArrow && isBare) || pipeline.keepsRows) {
    const mayCopy = pipeline.keepsRows && format === 'parquet' && !layout.geometry && !layout.parquetEncoding;
    const pass = passOver(job, pipeline, { sink, lastly: pipeline.lastly?.operator }, { mayCopy });
    yield* pass;
    return countsOf(pipeline, pass);
  }
  const { createArrowEncoder } = await import('@hexmill/arrow-io/formats/arrow/write/encoder');
  const encoder = await createArrowEncoder(layout, BARE_CHUNK_BYTES);
  const pass = passOver(job, pipeline, COVERS);
  for await (const batch of pass) {
    for (const chunk of encoder.encode(batch as CellBatch, job.runner.allocate)) {
      yield chunk;
      await job.runner.breathe();
    }
  }
  return countsOf(pipeline, pass);
}

/**
 * The job starts when the first batch is asked for, runs only a little ahead of the caller, and stops when the loop is
 * left. A job with no rows gives one empty batch, which carries the schema.
 */
export async function* recordBatches<Options extends BatchOptions>(
  command: Command<Options>,
  source: Source,
  options: Options,
): AsyncGenerator<RecordBatch, void, undefined> {
  watchStreams(source, options);
  const job = new Job(options);
  try {
    const pipeline = await command(job, source, options, {});
    const encoding = chooseEncoding(job, pipeline, 'arrows', options);
    const { BatchWrapper } = await import('@hexmill/arrow-io/formats/arrow/write/record-batches');
    const wrapper = new BatchWrapper(encoding.layout);
    let isEmpty = true;
    for await (const chunk of encodeRows(job, pipeline, encoding, options.reuseBuffers ?? false)) {
      isEmpty = false;
      yield wrapper.wrap(chunk);
      if (options.reuseBuffers) job.runner.recycle(chunk.bytes);
    }
    if (isEmpty) yield wrapper.empty();
  } finally {
    await job.close();
  }
}
