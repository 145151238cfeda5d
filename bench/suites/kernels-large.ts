import type { Suite } from '../frame/suite.js';
import { H3_C, H3_JS, H3O, H3RONPY } from '../race/contestants.js';
import {
  AMPLE_SECONDS,
  type Entry,
  enoughToSettle,
  expectSameCells,
  fillJob,
  KERNELS_ONLY,
  race,
  raceFindings,
  speedTarget,
} from '../race/race.js';
import { BRAZIL, CANADA, COUNTIES, coastline } from '../workloads/workloads.js';

const H3O_ALONE: Entry[] = [[H3O, AMPLE_SECONDS]];
const NATIVE = [H3O, H3RONPY, H3_C].map((peer): Entry => [peer, AMPLE_SECONDS]);
const COUNTIES_RATIO = 5;
const CANADA_NOTE =
  "On Canada at res 9, h3o gives one cell more; hexmill's cells along the outline all agree with a separate test of " +
  "h3-js's centres.";

export const suite: Suite = {
  title: 'Kernels: large polygons to ids in memory',
  async run(settings) {
    const coarser = settings.smoke ? 3 : 0;
    // The slow peers run where they can finish, which also shows that all the tools give the same cells.
    const small = await race(settings, await fillJob(BRAZIL, 6 - coarser), () => [...NATIVE, [H3_JS, AMPLE_SECONDS]]);
    expectSameCells(small);
    const res = 9 - coarser;
    const brazil = await race(settings, await fillJob(BRAZIL, res), () => H3O_ALONE);
    const canada = await race(settings, await fillJob(CANADA, res), () => H3O_ALONE);
    const counties = await race(settings, await fillJob(COUNTIES, res), (ours) => [
      ...H3O_ALONE,
      [H3_C, enoughToSettle(COUNTIES_RATIO, ours)],
    ]);
    const coast = await race(settings, await fillJob(coastline(settings.smoke ? 1e4 : 1e6), res), () => [[H3O, 5]]);
    const findings = raceFindings(
      KERNELS_ONLY,
      [small, brazil, canada, counties, coast],
      [
        speedTarget(small, [H3_JS], { atLeast: 200 }),
        speedTarget(brazil, [H3O], { atLeast: 30 }),
        speedTarget(canada, [H3O], { atLeast: 30 }),
        speedTarget(counties, [H3O, H3_C], { atLeast: COUNTIES_RATIO }),
      ],
    );
    return { ...findings, notes: [CANADA_NOTE] };
  },
};
