import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { hexmillCommand, importBuilt } from '../frame/built.js';
import { duration, megabytes, times, whole } from '../frame/figures.js';
import { runProcess } from '../frame/process.js';
import type { Suite, Table } from '../frame/suite.js';
import { COUNTRIES, geoJsonFile } from '../workloads/workloads.js';

interface Job {
  readonly input: string;
  readonly res: number;
  readonly shards: number;
}

const MACHINES = 100;
const SAMPLED_SHARDS = [5, 30, 55, 80];

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

async function runShard({ input, res, shards }: Job, index: number, folder: string): Promise<number> {
  const flags = ['--res', res, '--shard', `${index}/${shards}`, '--workers', 1, '--quiet', '-o', `${folder}/`];
  return (await runProcess(hexmillCommand('fill', input, ...flags))).seconds;
}

async function filesIn(folder: string, pattern: RegExp): Promise<string[]> {
  const names = await readdir(folder, { recursive: true });
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/** The time of each shard, and the number of rows that they make together. */
async function runAllShards(job: Job, folder: string): Promise<{ seconds: number[]; cells: number }> {
  // The first shard to start also plans the job. Time that every shard might spend would hide an uneven split.
  await runShard(job, 0, folder);
  for (const part of await filesIn(folder, /\.parquet$/)) await rm(part);
  const seconds: number[] = [];
  for (let index = 0; index < job.shards; index++) seconds.push(await runShard(job, index, folder));
  const { commit, count } = await importBuilt<typeof import('@hexmill/workers/index')>('hexmill');
  const { cells } = await commit(folder);
  const expected = await count(job.input, { res: job.res, onWarning: () => {} });
  if (cells !== expected) throw new Error(`The shards wrote ${cells} rows, but the job has ${expected}.`);
  return { seconds, cells };
}

/** Runs a few shards, each in a folder of its own so that it plans the job as it would on its own machine. */
async function project(job: Job, scratch: string): Promise<Table> {
  const seconds: number[] = [];
  let bytes = 0;
  for (const index of SAMPLED_SHARDS) {
    const folder = join(scratch, `machine-${index}`);
    seconds.push(await runShard(job, index, folder));
    for (const part of await filesIn(folder, /\.parquet$/)) bytes += (await stat(part)).size;
    await rm(folder, { recursive: true });
  }
  const sampled = `${SAMPLED_SHARDS.length} of its ${job.shards} shards`;
  const size = megabytes((job.shards * bytes) / SAMPLED_SHARDS.length);
  return {
    caption: `A projection, from ${sampled}: all land at res ${job.res}, one worker and a local disk on each machine.`,
    columns: ['Machines', 'Slowest sampled shard', 'Projected machine time', 'Projected size'],
    rows: [[whole(job.shards), duration(Math.max(...seconds)), duration(job.shards * mean(seconds)), size]],
  };
}

export const suite: Suite = {
  title: 'Shards',
  async run({ smoke, scratch }) {
    const input = await geoJsonFile(COUNTRIES);
    const job = { input, res: smoke ? 6 : 11, shards: smoke ? 4 : 64 };
    const { seconds, cells } = await runAllShards(job, join(scratch, 'world'));
    const [least, middle, most] = [Math.min(...seconds), mean(seconds), Math.max(...seconds)];
    const work = `${COUNTRIES.title}, res ${job.res}`;
    return {
      targets: [
        {
          work: `${work}: heaviest of ${job.shards} shards against the mean`,
          value: most / middle,
          unit: 'x',
          goal: { atMost: 1.3 },
        },
      ],
      tables: [
        {
          caption: `${job.shards} shards of one dataset, one after another: the whole command, one worker.`,
          columns: ['Work', 'Rows', 'Lightest', 'Mean', 'Heaviest', 'Heaviest over mean'],
          rows: [[work, whole(cells), duration(least), duration(middle), duration(most), times(most / middle)]],
        },
        await project({ input, res: smoke ? 6 : 12, shards: MACHINES }, scratch),
      ],
    };
  },
};
