import type { Suite } from '../frame/suite.js';
import { H3_C_EXPERIMENTAL, H3O, H3RONPY } from '../race/contestants.js';
import { AMPLE_SECONDS, enoughToSettle, fillJob, race, raceFindings, speedTarget } from '../race/race.js';
import { buildings } from '../workloads/workloads.js';

const RES = 12;

export const suite: Suite = {
  title: 'Many small polygons',
  async run(settings) {
    const [few, many] = settings.smoke ? [500, 5000] : [5000, 1e6];
    const sample = await race(settings, await fillJob(buildings(few), RES, 'overlap'), () =>
      [H3O, H3RONPY, H3_C_EXPERIMENTAL].map((peer) => [peer, AMPLE_SECONDS]),
    );
    const all = await race(settings, await fillJob(buildings(many), RES, 'overlap'), (ours) => [
      [H3O, AMPLE_SECONDS],
      [H3_C_EXPERIMENTAL, enoughToSettle(1, ours)],
    ]);
    return {
      ...raceFindings(
        'One thread each. The input is in memory, and all the ids are kept.',
        [sample, all],
        [speedTarget(all, [H3O, H3_C_EXPERIMENTAL], { atLeast: 1 })],
      ),
      notes: [
        "The peers draw a cell's sides straight in longitude and latitude. hexmill uses the true great circles, and " +
          'does not count a mere touch as an overlap, so a cell that a building only grazes may differ.',
      ],
    };
  },
};
