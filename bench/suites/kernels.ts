import { whole } from '../frame/figures.js';
import type { Suite } from '../frame/suite.js';
import { H3_C, H3O } from '../race/contestants.js';
import type { Job } from '../race/outcome.js';
import {
  AMPLE_SECONDS,
  expectSameCells,
  fillJob,
  KERNELS_ONLY,
  race,
  raceFindings,
  speedTarget,
} from '../race/race.js';
import { COUNTIES, pointsFile } from '../workloads/workloads.js';

const POINTS_RES = 9;

async function pointsJob(count: number): Promise<Job> {
  const title = `${whole(count)} points, res ${POINTS_RES}`;
  return { title, task: 'points', file: await pointsFile(count), res: POINTS_RES };
}

export const suite: Suite = {
  title: 'Kernels: counties and points to ids in memory',
  async run(settings) {
    const counties = await race(settings, await fillJob(COUNTIES, settings.smoke ? 3 : 6), () =>
      [H3O, H3_C].map((peer) => [peer, AMPLE_SECONDS]),
    );
    const points = await race(settings, await pointsJob(settings.smoke ? 1e5 : 1e6), () => [[H3O, AMPLE_SECONDS]]);
    for (const each of [counties, points]) expectSameCells(each);
    const targets = [speedTarget(counties, [H3O], { atLeast: 5 }), speedTarget(points, [H3O], { atLeast: 1 })];
    return raceFindings(KERNELS_ONLY, [counties, points], targets);
  },
};
