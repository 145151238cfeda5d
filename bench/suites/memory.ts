import { expectSame } from '../frame/expect.js';
import { megabytes, rounded, whole } from '../frame/figures.js';
import { FLAT_MEMORY, greatestOf, type Suite, type Target } from '../frame/suite.js';
import { allCountries, catalogue, fill, index, onBrazilCells, scaleOf } from '../jobs/catalogue.js';
import type { WholeJob } from '../jobs/job.js';
import { countOf, rowsOf } from '../jobs/rows.js';
import { anyRun, measureEach } from '../jobs/runs.js';
import { OURS } from '../jobs/tools.js';
import { longTextTable, wideTable } from '../workloads/tables.js';
import { BRAZIL, buildings } from '../workloads/workloads.js';

const MOST_MEGABYTES = 400;

/** A job, and the same on a far larger scale. */
export interface Growth {
  readonly job: WholeJob;
  readonly larger?: { readonly job: WholeJob; readonly by: string; readonly rows?: number };
  /** The rows that the job must write, where that is known. */
  readonly rows?: number;
  /** A limit below the usual one, in megabytes. */
  readonly most?: number;
}

/** For a job that writes a row for each that it reads. */
function tenfold(rows: number, jobOf: (rows: number) => WholeJob): Growth {
  return { job: jobOf(rows), rows, larger: { job: jobOf(10 * rows), by: '10 times the input', rows: 10 * rows } };
}

function longText(rows: number): WholeJob {
  return {
    title: `\`fill\` ${whole(rows)} buildings with 100 kB of kept text each, to a dataset`,
    command: 'fill',
    input: () => longTextTable(rows),
    options: { res: 9, keepSmall: true, keep: ['text'] },
    output: 'dataset',
  };
}

function wide(rows: number): WholeJob {
  const title = `\`fill\` ${whole(rows)} buildings with 3,000 columns, \`--keep-all\``;
  return { title, command: 'fill', input: () => wideTable(rows), options: { res: 9, keepSmall: true, keepAll: true } };
}

export function growths(smoke: boolean): Growth[] {
  const { rows, res } = scaleOf(smoke);
  const jobs = catalogue(smoke);
  const moreBuildings = fill(buildings(rows(1e7)), 'Parquet', { res: 12, keep: ['use'] });
  return [
    tenfold(rows(1e7), (count) => index(count, 'parquet')),
    // Text is slower to read, so these two start from about 120 MB.
    tenfold(rows(3e6), (count) => index(count, 'csv')),
    tenfold(rows(5e5), (count) => fill(buildings(count), 'GeoJSON', { res: 9, keepSmall: true })),
    { job: jobs.buildings, larger: { job: moreBuildings, by: '10 times the input' } },
    { job: jobs.compact, larger: { job: onBrazilCells('compact', res(10)), by: '7 times the input' } },
    {
      job: jobs.brazil,
      larger: { job: fill(BRAZIL, 'Parquet', { res: res(11) }), by: '49 times the output' },
      most: 300,
    },
    { job: jobs.countries, larger: { job: allCountries(smoke), by: '7 times the output' } },
    tenfold(rows(4500), longText),
    { job: wide(rows(2000)), rows: rows(2000) },
  ];
}

async function peakOf(job: WholeJob, rows?: number): Promise<number> {
  const { peakBytes, output } = await anyRun(OURS, job);
  if (rows !== undefined)
    expectSame(`${job.title}: the rows read and written`, rows, await countOf(rowsOf(output, job.output)));
  return peakBytes;
}

function limit(work: Pick<Target, 'work' | 'value'>, atMost = MOST_MEGABYTES): Target {
  return { ...work, unit: ' MB', goal: { atMost } };
}

export const suite: Suite = {
  title: 'Peak memory',
  async run({ smoke }) {
    const grown = await measureEach(growths(smoke), async ({ job, rows, larger, most }) => ({
      title: job.title,
      most,
      bytes: await peakOf(job, rows),
      larger: larger && { by: larger.by, bytes: await peakOf(larger.job, larger.rows) },
    }));
    const everyday = await measureEach(Object.values(catalogue(smoke)), async (job) => ({
      title: job.title,
      value: (await peakOf(job)) / 1e6,
    }));
    const targets = grown.measured.flatMap(({ title, bytes, larger, most }): Target[] => {
      if (!larger) return [limit({ work: `${title}: peak memory`, value: bytes / 1e6 })];
      return [
        limit({ work: `${title}: peak memory, up to ${larger.by}`, value: Math.max(bytes, larger.bytes) / 1e6 }, most),
        {
          work: `${title}: growth of memory at ${larger.by}`,
          value: larger.bytes / bytes,
          unit: 'x',
          goal: { atMost: FLAT_MEMORY },
        },
      ];
    });
    return {
      targets: [...targets, limit(greatestOf('Any everyday job: peak memory', everyday.measured, everyday.faults))],
      tables: [
        {
          caption: 'Whole commands, two workers.',
          columns: ['Job', 'Peak memory', 'A larger job', 'Its peak memory'],
          rows: grown.measured.map(({ title, bytes, larger }) => [
            title,
            megabytes(bytes),
            ...(larger ? [larger.by, megabytes(larger.bytes)] : []),
          ]),
        },
        {
          caption: 'The everyday jobs.',
          columns: ['Job', 'Peak memory'],
          rows: everyday.measured.map(({ title, value }) => [title, `${rounded(value)} MB`]),
        },
      ],
      faults: [...grown.faults, ...everyday.faults],
    };
  },
};
