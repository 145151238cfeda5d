import { duration, times } from '../frame/figures.js';
import { leastOf, type Suite, type Target } from '../frame/suite.js';
import { catalogue, type JobName } from '../jobs/catalogue.js';
import { type Entry, measureEach, timeInTurns } from '../jobs/runs.js';
import { OURS, RELEASE } from '../jobs/tools.js';
import { RELEASE_COMMIT } from '../peers/release.js';

/** The least speed against the release. Any other job must be no slower. */
const GOALS: Partial<Record<JobName, number>> = {
  countries: 3,
  countiesFine: 3,
  brazilHex: 4,
  compact: 4,
  dissolve: 4,
  view: 4,
};

export const suite: Suite = {
  title: `Whole jobs against release ${RELEASE_COMMIT}`,
  async run({ peers, smoke }) {
    const jobs = catalogue(smoke);
    const { measured, faults } = await measureEach(Object.keys(jobs) as JobName[], async (name) => {
      const job = jobs[name];
      const [ours, theirs] = await timeInTurns(
        (peers ? [OURS, RELEASE] : [OURS]).map((tool): Entry => [tool, job]),
        smoke,
      );
      return { name, title: job.title, ours, theirs, value: peers ? theirs.seconds / ours.seconds : null };
    });
    const targets = measured.flatMap(({ name, title, value }): Target[] => {
      const atLeast = GOALS[name];
      return atLeast ? [{ work: `${title}: speed against the release`, value, unit: 'x', goal: { atLeast } }] : [];
    });
    const others = measured.filter(({ name }) => !(name in GOALS));
    targets.push({
      ...leastOf('Any other job: speed against the release', others, faults),
      unit: 'x',
      goal: { atLeast: 1 },
    });
    const count = measured.find(({ name }) => name === 'brazilCount');
    targets.push({
      work: `${jobs.brazilCount.title}: time`,
      value: count?.ours.seconds ?? null,
      unit: ' s',
      goal: { atMost: 10 },
    });
    const rows = measured.map(({ title, ours, theirs, value }) => [
      title,
      duration(ours.seconds),
      ...(value === null ? [] : [duration(theirs.seconds), times(value), `${ours.runs} and ${theirs.runs}`]),
    ]);
    return {
      targets,
      tables: [
        {
          caption: 'Whole commands, two workers.',
          columns: ['Job', 'This build', 'The release', 'Speed', 'Runs'],
          rows,
        },
      ],
      notes: ['The suite `rows` checks that both write the same, and `start-up` compares the smallest jobs.'],
      faults,
    };
  },
};
