import { expectSame } from '../frame/expect.js';
import { duration, times } from '../frame/figures.js';
import { leastOf, type Suite, type Target } from '../frame/suite.js';
import { allCountries, catalogue, fill, scaleOf, singapore } from '../jobs/catalogue.js';
import { countOf, rowsOf } from '../jobs/rows.js';
import { type Entry, measureEach, timeInTurns } from '../jobs/runs.js';
import { CORES, OURS, thisBuild } from '../jobs/tools.js';
import { buildings } from '../workloads/workloads.js';

export const suite: Suite = {
  title: 'Two workers over one',
  async run({ smoke }) {
    const jobs = catalogue(smoke);
    const longest = allCountries(smoke);
    const town = fill(buildings(scaleOf(smoke).rows(2e4)), 'Parquet', { res: 12 });
    const spread = [singapore(), town, jobs.brazil, jobs.brazilFine, jobs.counties, jobs.compact, jobs.buildings];
    spread.push(jobs.points, jobs.buildingsGeoJson, longest);
    const { measured, faults } = await measureEach(spread, async (job) => {
      const [one, two] = await timeInTurns(
        [thisBuild(1), OURS].map((tool): Entry => [tool, job]),
        smoke,
      );
      const counts = await Promise.all([one, two].map(({ output }) => countOf(rowsOf(output))));
      expectSame(`${job.title}: the rows from one worker and from two`, ...counts);
      const busy = (100 * two.cpuSeconds) / (CORES * two.seconds);
      return { job, title: job.title, one, two, value: one.seconds / two.seconds, busy };
    });
    const of = (job: object) => measured.find((each) => each.job === job);
    const targets: Target[] = [
      { ...leastOf('Any job: two workers over one', measured, faults), unit: 'x', goal: { atLeast: 0.95 } },
      {
        work: `${longest.title}: two workers over one`,
        value: of(longest)?.value ?? null,
        unit: 'x',
        goal: { atLeast: 1.7 },
      },
      ...[jobs.buildings, jobs.buildingsGeoJson].map((job) => ({
        work: `${job.title}: use of two cores`,
        value: of(job)?.busy ?? null,
        unit: '%',
        goal: { atLeast: 80 },
      })),
    ];
    const rows = measured
      .toSorted((a, b) => a.one.seconds - b.one.seconds)
      .map(({ title, one, two, value }) => [title, duration(one.seconds), duration(two.seconds), times(value)]);
    const caption = 'Whole commands, with `--workers 1` and `--workers 2`.';
    return { targets, tables: [{ caption, columns: ['Job', 'One worker', 'Two workers', 'Speed'], rows }], faults };
  },
};
