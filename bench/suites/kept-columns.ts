import { statSync } from 'node:fs';
import { expectSame } from '../frame/expect.js';
import { duration, rounded, times } from '../frame/figures.js';
import type { Suite, Target } from '../frame/suite.js';
import { catalogue, fill, scaleOf } from '../jobs/catalogue.js';
import { countOf, rowsOf } from '../jobs/rows.js';
import { type Entry, measureEach, timeInTurns } from '../jobs/runs.js';
import { OURS } from '../jobs/tools.js';
import { BRAZIL } from '../workloads/workloads.js';

export const suite: Suite = {
  title: 'What kept columns cost',
  async run({ smoke }) {
    const jobs = catalogue(smoke);
    const pairs = [
      [jobs.buildingsGeoJson, jobs.buildingsGeoJsonKept],
      [jobs.brazilFine, fill(BRAZIL, 'Parquet', { res: scaleOf(smoke).res(10), keep: ['name', 'code'] })],
    ];
    const { measured, faults } = await measureEach(pairs, async (pair) => {
      const [none, two] = await timeInTurns(
        pair.map((job): Entry => [OURS, job]),
        smoke,
      );
      const counts = await Promise.all([none, two].map(({ output }) => countOf(rowsOf(output))));
      expectSame(`${pair[0].title}: the rows with and without kept columns`, ...counts);
      const bytes = [none, two].map(({ output }) => statSync(output).size / counts[0]);
      return { job: pair[0], none, two, value: two.seconds / none.seconds, bytes };
    });
    const targets = measured.flatMap(({ job, value, bytes }): Target[] => [
      { work: `${job.title}: time with two kept columns over none`, value, unit: 'x', goal: { atMost: 1.2 } },
      ...(job === jobs.brazilFine
        ? [{ work: `${job.title}: bytes a row`, value: bytes[0], unit: '', goal: { atMost: 0.25 } }]
        : []),
    ]);
    const rows = measured.map(({ job, none, two, value, bytes }) => [
      job.title,
      duration(none.seconds),
      duration(two.seconds),
      times(value),
      bytes.map(rounded).join(' and '),
    ]);
    const columns = ['Job', 'None kept', 'Two kept', 'Ratio', 'Bytes a row'];
    return { targets, tables: [{ caption: 'Whole commands, two workers.', columns, rows }], faults };
  },
};
