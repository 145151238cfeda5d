import { whole } from '../frame/figures.js';
import type { Suite } from '../frame/suite.js';
import { H3_C, H3O, H3RONPY } from '../race/contestants.js';
import type { Job } from '../race/outcome.js';
import { AMPLE_SECONDS, race, raceFindings, speedTarget } from '../race/race.js';
import { pointsFile } from '../workloads/workloads.js';

const RES = 9;

async function pointsJob(count: number): Promise<Job> {
  return { title: `${whole(count)} points, res ${RES}`, task: 'points', file: await pointsFile(count), res: RES };
}

export const suite: Suite = {
  title: 'Points to cells',
  async run(settings) {
    const count = settings.smoke ? 1e5 : 1e7;
    const sample = await race(settings, await pointsJob(count / 10), () =>
      [H3RONPY, H3_C].map((peer) => [peer, AMPLE_SECONDS]),
    );
    const all = await race(settings, await pointsJob(count), () => [[H3O, AMPLE_SECONDS]]);
    return raceFindings(
      "`hexmill/columns`, one thread each. H3's C library has no call for many points, so its time includes a Python " +
        'call for each.',
      [sample, all],
      [speedTarget(all, [H3O], { atLeast: 1 })],
    );
  },
};
