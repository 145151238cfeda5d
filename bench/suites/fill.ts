import { expectSame } from '../frame/expect.js';
import type { Suite } from '../frame/suite.js';
import { H3_C, H3_JS, H3O, H3RONPY } from '../race/contestants.js';
import { AMPLE_SECONDS, type Entry, enoughToSettle, fillJob, race, raceFindings, speedTarget } from '../race/race.js';
import { BRAZIL, CANADA, COUNTIES, coastline } from '../workloads/workloads.js';

const H3O_ALONE: Entry[] = [[H3O, AMPLE_SECONDS]];
const NATIVE = [H3O, H3RONPY, H3_C].map((peer): Entry => [peer, AMPLE_SECONDS]);
const COUNTIES_RATIO = 5;

export const suite: Suite = {
  title: 'Polygons to ids in memory',
  async run(settings) {
    const coarser = settings.smoke ? 3 : 0;
    // The slow peers run where they can finish, which also shows that all the tools give the same cells.
    const small = await race(settings, await fillJob(BRAZIL, 6 - coarser), () => [...NATIVE, [H3_JS, AMPLE_SECONDS]]);
    const fewCounties = await race(settings, await fillJob(COUNTIES, 6 - coarser), () => NATIVE);
    for (const { job, ours, peers } of [small, fewCounties]) {
      const checksums = [...peers.values()].flatMap((peer) => (peer.status === 'finished' ? [peer.checksum] : []));
      expectSame(`The checksums of ${job.title}`, ours.checksum, ...checksums);
    }
    const res = 9 - coarser;
    const brazil = await race(settings, await fillJob(BRAZIL, res), () => H3O_ALONE);
    const canada = await race(settings, await fillJob(CANADA, res), () => H3O_ALONE);
    const counties = await race(settings, await fillJob(COUNTIES, res), (ours) => [
      ...H3O_ALONE,
      [H3_C, enoughToSettle(COUNTIES_RATIO, ours)],
    ]);
    const coast = await race(settings, await fillJob(coastline(settings.smoke ? 1e4 : 1e6), res), () => [[H3O, 5]]);
    return raceFindings(
      'One thread each. The input is in memory, and all the ids are kept.',
      [small, brazil, canada, fewCounties, counties, coast],
      [
        speedTarget(small, [H3_JS], { atLeast: 200 }),
        speedTarget(brazil, [H3O], { atLeast: 30 }),
        speedTarget(canada, [H3O], { atLeast: 30 }),
        speedTarget(counties, [H3O, H3_C], { atLeast: COUNTIES_RATIO }),
      ],
    );
  },
};
