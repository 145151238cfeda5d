import type { Suite } from '../frame/suite.js';
import { type Contestant, H3_C_EXPERIMENTAL, H3O, H3RONPY } from '../race/contestants.js';
import { leadOver } from '../race/outcome.js';
import { AMPLE_SECONDS, fillJob, race, raceFindings, speedTarget } from '../race/race.js';
import { buildings } from '../workloads/workloads.js';

const RES = 12;

export const suite: Suite = {
  title: 'Many small polygons',
  async run(settings) {
    const [few, many] = settings.smoke ? [500, 5000] : [5000, 1e6];
    const sample = await race(settings, await fillJob(buildings(few), RES, 'overlap'), () =>
      [H3O, H3RONPY, H3_C_EXPERIMENTAL].map((peer) => [peer, AMPLE_SECONDS]),
    );
    // Each building is a job of its own, so the peer that is faster on the sample is faster on them all.
    const leadOverPeer = (peer: Contestant): number =>
      leadOver(sample.ours.seconds, [sample.peers.get(peer)]).value ?? 0;
    const rival = leadOverPeer(H3O) <= leadOverPeer(H3_C_EXPERIMENTAL) ? H3O : H3_C_EXPERIMENTAL;
    const all = await race(settings, await fillJob(buildings(many), RES, 'overlap'), () => [[rival, AMPLE_SECONDS]]);
    return {
      ...raceFindings(
        'One thread each. The input is in memory, and all the ids are kept. Of h3o and H3 C, the faster on ' +
          'the small job runs the large one.',
        [sample, all],
        [speedTarget(all, [rival], { atLeast: 1 })],
      ),
      notes: [
        'hexmill does not count an outline that reaches into a cell by less than its touch tolerance, and the peers do, ' +
          'so they have a few more cells on the large job.',
      ],
    };
  },
};
