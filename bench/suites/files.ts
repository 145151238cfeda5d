import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expectSame } from '../frame/expect.js';
import { duration, megabytes, rounded, whole } from '../frame/figures.js';
import { type FillCommand, type FillUsage, timeFills } from '../frame/fill-command.js';
import { FLAT_MEMORY, type Suite, type Target } from '../frame/suite.js';
import { buildings, geoJsonFile, geoParquetFile } from '../workloads/workloads.js';

const WORKERS = 2;
/** Coarse, so that there is little filling to hide a reader that cannot keep up. */
const RES = 9;
const FORMATS = [
  { format: 'GeoParquet', fileOf: geoParquetFile },
  // Only this one has properties.
  { format: 'GeoJSON', fileOf: geoJsonFile, keep: 'use,floors' },
];

function busyPercent({ cpuSeconds, seconds }: FillUsage): number {
  return (100 * cpuSeconds) / (WORKERS * seconds);
}

export const suite: Suite = {
  title: 'Buildings, from file to Parquet',
  async run({ smoke, scratch }) {
    const count = smoke ? 5000 : 1e6;
    const targets: Target[] = [];
    const rows: string[][] = [];
    const cellCounts: number[][] = [[], []];
    const fillFrom = async (work: string, input: string, more: string[] = []): Promise<FillUsage> => {
      console.error(`  ${work}`);
      const flags = ['--keep-small', ...more];
      const command: FillCommand = { input, output: join(scratch, 'cells.parquet'), res: RES, workers: WORKERS, flags };
      const [usage] = await timeFills([command], 1);
      const figures = [duration(usage.seconds), `${rounded(busyPercent(usage))}%`, megabytes(usage.peakBytes)];
      rows.push([work, megabytes(statSync(input).size), whole(usage.cells), ...figures]);
      return usage;
    };
    for (const { format, fileOf, keep } of FORMATS) {
      const [few, many] = [buildings(count), buildings(10 * count)];
      const work = `${few.title} from ${format}`;
      const small = await fillFrom(work, await fileOf(few));
      if (keep) {
        const { seconds } = await fillFrom(`${work}, \`--keep ${keep}\``, await fileOf(few), ['--keep', keep]);
        const value = seconds / small.seconds;
        targets.push({
          work: `${work}: time with two kept columns over none`,
          value,
          unit: 'x',
          goal: { atMost: 1.2 },
        });
      }
      const large = await fillFrom(`${many.title} from ${format}`, await fileOf(many));
      cellCounts[0].push(small.cells);
      cellCounts[1].push(large.cells);
      const growth = large.peakBytes / small.peakBytes;
      targets.push(
        { work: `${work}: use of two cores`, value: busyPercent(small), unit: '%', goal: { atLeast: 80 } },
        {
          work: `${work}: peak memory at ten times the input`,
          value: growth,
          unit: 'x',
          goal: { atMost: FLAT_MEMORY },
        },
      );
    }
    for (const counts of cellCounts) expectSame('The rows from each format', ...counts);
    const caption =
      `The whole command at res ${RES} with \`--keep-small\` and two workers, run once. "Busy" is the CPU time of all its ` +
      'threads as a share of what two cores had to give.';
    return { targets, tables: [{ caption, columns: ['Work', 'Input', 'Rows', 'Time', 'Busy', 'Peak memory'], rows }] };
  },
};
