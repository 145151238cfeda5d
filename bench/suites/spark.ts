import { join } from 'node:path';
import { duration, millionsPerSecond, times, whole } from '../frame/figures.js';
import { ROOT } from '../frame/paths.js';
import { runProcess } from '../frame/process.js';
import type { Suite, Target } from '../frame/suite.js';
import { median } from '../frame/timing.js';
import { pythonOf } from '../peers/python.js';
import { geoJsonFile, TIDY_COUNTRIES } from '../workloads/workloads.js';

const LABELS = {
  hexmill: '`hexmill_spark.fill`',
  classic: 'h3-py UDF, `h3shape_to_cells`',
  experimental: 'h3-py UDF, `h3shape_to_cells_experimental`',
};
const LIMIT_SECONDS = 1800;

interface Job {
  readonly contestant: keyof typeof LABELS;
  readonly res: number;
  readonly runs: number;
}

/** A line of output from spark_job.py. */
interface Printed {
  readonly seconds: number[];
  readonly totals: [feature: number, cells: number, checksum: number][];
  readonly versions: Record<string, string>;
}

interface Result extends Job, Pick<Printed, 'totals' | 'versions'> {
  readonly seconds: number;
  readonly cells: number;
}

async function runJobs(python: string, scratch: string, jobs: readonly Job[]): Promise<Result[]> {
  const adapter = join(ROOT, 'packages', 'spark');
  await runProcess([python, '-m', 'pip', 'install', '--quiet', '--no-build-isolation', '--target', scratch, adapter]);
  const script = [python, join(ROOT, 'bench', 'peers', 'spark_job.py'), await geoJsonFile(TIDY_COUNTRIES)];
  const command = [...script, ...jobs.map(({ contestant, res, runs }) => `${contestant}:${res}:${runs}`)];
  const { stdout } = await runProcess(command, { env: { PYTHONPATH: scratch }, limitSeconds: LIMIT_SECONDS });
  const lines = stdout.split('\n').filter((line) => line.startsWith('{'));
  return jobs.map((job, number) => {
    const printed: Printed = JSON.parse(lines[number]);
    const cells = printed.totals.reduce((sum, [, count]) => sum + count, 0);
    return { ...job, ...printed, seconds: median(printed.seconds), cells };
  });
}

function checkAgreement(ours: Result, theirs: Result): void {
  const [own, other] = [ours, theirs].map(({ totals }) => new Set(totals.map(String)));
  const differing = [...own, ...other].filter((totals) => !own.has(totals) || !other.has(totals));
  if (differing.length === 0) return;
  throw new Error(`hexmill and ${LABELS[theirs.contestant]} differ (feature,cells,checksum): ${differing.join(' ')}`);
}

export const suite: Suite = {
  title: 'On Spark',
  async run({ peers, smoke, scratch }) {
    const coarse = smoke ? 3 : 6;
    const resolutions = [coarse, coarse + 1];
    const targetAt = (res: number, value: number | null): Target => ({
      work: `Countries on Spark, res ${res}: speed against an h3-py UDF`,
      value,
      unit: 'x',
      goal: { atLeast: 20 },
    });
    const python = await pythonOf('spark');
    if (!python) return { targets: [targetAt(coarse, null)], tables: [], notes: ['pyspark could not be installed.'] };

    const udfs: Job[] = [
      { contestant: 'classic', res: coarse, runs: 1 },
      { contestant: 'experimental', res: coarse, runs: 1 },
      { contestant: 'classic', res: coarse + 1, runs: 1 },
    ];
    const results = await runJobs(python, scratch, [
      ...(peers ? udfs : []),
      ...resolutions.map((res): Job => ({ contestant: 'hexmill', res, runs: smoke ? 1 : 3 })),
      { contestant: 'hexmill', res: coarse + 2, runs: 1 },
    ]);
    const theirs = results.filter(({ contestant }) => contestant !== 'hexmill');
    const ours = (res: number): Result => results[theirs.length + res - coarse];
    for (const result of theirs) checkAgreement(ours(result.res), result);
    const leadAt = (res: number): number =>
      Math.min(...theirs.filter((result) => result.res === res).map(({ seconds }) => seconds)) / ours(res).seconds;
    return {
      targets: resolutions.map((res) => targetAt(res, peers ? leadAt(res) : null)),
      tables: [
        {
          caption: "The world's countries, filled and then counted and hashed by country, in `local[2]`.",
          columns: ['Fill', 'Res', 'Cells', 'Time', 'Rate', 'Time against hexmill'],
          rows: results.map((result) => [
            LABELS[result.contestant],
            String(result.res),
            whole(result.cells),
            duration(result.seconds),
            millionsPerSecond(result.cells, result.seconds),
            result.contestant === 'hexmill' ? '' : times(result.seconds / ours(result.res).seconds),
          ]),
        },
      ],
      notes: [
        `The experimental UDF runs only at res ${coarse}, where the target is against the faster of the two. Every ` +
          'country has the same count and checksum in each. Antarctica is left out, since H3 cannot fill it. The start ' +
          'of Spark is not timed.',
      ],
      versions: ours(coarse).versions,
    };
  },
};
