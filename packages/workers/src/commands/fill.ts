import { featureRole } from '@hexmill/arrow-io/scan/features';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { specWithDefaults } from '@hexmill/core/tiler/geometry-options';
import type { RecordBatch } from 'apache-arrow';
import { grouped } from '../groups/grouped.js';
import { BATCH_RULES, type PartitionOptions, scanOptionsOf, WRITE_RULES } from '../options.js';
import { type Command, countRows, type Pipeline, recordBatches } from '../pipeline/command.js';
import { Job } from '../pipeline/job.js';
import { type Outcome, writeRows } from '../pipeline/write.js';
import { checkJobOptions, type FillOptions, type FillToOptions, type JobOptions } from './fill-options.js';

export interface Summary {
  /** All features in the input, skipped ones included. */
  readonly features: number;
  /** The rows of output. */
  readonly cells: number;
  /** Features that are valid but got no cell; null for a shard, which sees only some of a feature's cells. */
  readonly emptyFeatures: number | null;
  /** Invalid features that `skipInvalid` passed over. */
  readonly skippedFeatures: number;
  readonly seconds: number;
}

const FEWER_CELLS = 'Use a coarser --res (each step has a seventh as many), use --compact, or raise --max-cells.';

export const fillCommand: Command<JobOptions & PartitionOptions> = async (job, source, options, scanning) => {
  const { union = false, skipInvalid = false, maxCells, edges } = options;
  const core = options.core || undefined;
  const keep = options.keepAll ? 'all' : options.keep;
  const rereadable = maxCells !== undefined && !union;
  const scan = await job.scan(source, featureRole(options), {
    ...scanOptionsOf(options),
    keep,
    edges,
    res: options.res,
    rereadable,
    ...scanning,
  });
  const { coarsestRes: _, ...rules } = specWithDefaults(
    options.res,
    core ? { ...options, mode: options.mode ?? 'overlap' } : options,
    scan.declared,
  );
  const { res, mode, compact, fraction } = rules;
  const spec = union
    ? { ...rules, compact: false, coarsestRes: 0 }
    : { ...rules, coarsestRes: options.partitionRes ?? 0 };
  const filled: Pipeline = {
    scan,
    operators: [{ kind: 'fill', spec, core }],
    skipInvalid,
    columns: {
      feature: !union,
      fraction,
      core,
      properties: scan.fields,
      metadata: { format: 1, res, mode, edges: rules.edges, compact },
    },
    phase: 'filling',
    settings: { ...rules, union, ...(core && { core }) },
  };
  const limit = { rows: maxCells, remedy: FEWER_CELLS, countsFirst: true };
  if (!union) return { ...filled, limit };
  return { ...grouped(job, filled, true), operators: compact ? [] : [{ kind: 'uncompact', res }], limit };
};

/**
 * The cells of each feature as Arrow record batches, in input order and by ascending cell within a feature. The job
 * starts when the first batch is asked for, runs only a little ahead of the caller, and stops when the loop is left.
 * A job with no rows gives one empty batch, which carries the schema.
 *
 * @example
 * for await (const batch of fill('countries.geojson', { res: 7 })) console.log(batch.numRows);
 */
export async function* fill(source: Source, options: FillOptions): AsyncGenerator<RecordBatch, void, undefined> {
  checkJobOptions(options, BATCH_RULES);
  yield* recordBatches<FillOptions>(fillCommand, source, options);
}

/**
 * Fills the features and writes the rows to a file, to a stream, or to a dataset if the path ends in a slash. A file
 * appears under its name only when it is complete.
 *
 * @example
 * const { cells } = await fillTo('countries.geojson', 'cells.parquet', { res: 9, keep: ['name'] });
 */
export async function fillTo(source: Source, destination: Destination, options: FillToOptions): Promise<Summary> {
  const check = (): void => checkJobOptions(options, WRITE_RULES);
  return summaryOf(await writeRows<FillToOptions>(fillCommand, source, destination, options, check));
}

/**
 * The exact number of rows that `fill` would give with the same options, found without listing them.
 *
 * @example
 * const rows = await count('countries.geojson', { res: 12 });
 */
export async function count(source: Source, options: JobOptions): Promise<number> {
  return (await summarize(source, options)).cells;
}

export async function summarize(source: Source, options: JobOptions): Promise<Summary> {
  checkJobOptions(options);
  return Job.run(options, async (job) => {
    const pipeline = await fillCommand(job, source, options, { keep: [], rereadable: false });
    return summaryOf({ ...(await countRows(job, pipeline)), seconds: job.seconds });
  });
}

function summaryOf({ rowsRead, rows, empty, skipped, seconds }: Outcome): Summary {
  return { features: rowsRead, cells: rows, emptyFeatures: empty, skippedFeatures: skipped, seconds };
}
