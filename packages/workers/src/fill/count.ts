import type { Source } from '@hexmill/arrow-io/scan/scan';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import { type Job, withJob } from './job.js';
import { checkCellLimit } from './limit.js';
import { checkJobOptions, JOB_RULES, type JobOptions } from './options.js';
import { Pass } from './pass.js';
import { type Counts, countsOf, type Summary } from './summary.js';
import { gatherUnion } from './union.js';

/** The exact number of rows that `fill` would give with the same options, found without listing them. */
export async function count(source: Source, options: JobOptions): Promise<number> {
  return (await summarize(source, options)).cells;
}

export async function summarize(source: Source, options: JobOptions): Promise<Summary> {
  checkJobOptions(options, JOB_RULES);
  return withJob(source, { ...options, keep: undefined, keepAll: false }, false, async (job) => {
    const counts = options.union ? (await gatherUnion(job)).counts : await countPass(job, job.spec, false);
    return { ...counts, seconds: job.seconds };
  });
}

/** Refuses a job that is over its `maxCells`, if it has one. A union checks its own size. */
export async function enforceMaxCells(job: Job, spec: FillSpec): Promise<void> {
  if (countsFirst(job.options)) await countPass(job, spec, true);
}

export function countsFirst({ maxCells, union }: JobOptions): boolean {
  return maxCells !== undefined && !union;
}

async function countPass(job: Job, spec: FillSpec, silent: boolean): Promise<Counts> {
  // Fractions change no count, once they have chosen the mode.
  const pass = new Pass(job, { spec: { ...spec, fraction: false }, product: 'count' }, { phase: 'counting', silent });
  for await (const _ of pass) checkCellLimit(job.options, pass.tally.cells);
  return countsOf(pass);
}
