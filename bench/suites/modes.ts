import { duration, times, whole } from '../frame/figures.js';
import type { Suite, Target } from '../frame/suite.js';
import { hexmillWith } from '../race/contestants.js';
import { type Finish, finish } from '../race/outcome.js';
import { fillJob, ourAllowance } from '../race/race.js';
import { BRAZIL, CANADA } from '../workloads/workloads.js';

const VARIANTS = [
  { flag: '--edges geodesic', options: { edges: 'geodesic' }, atMost: 1.5 },
  { flag: '--mode overlap', options: { mode: 'overlap' }, atMost: 2 },
  { flag: '--mode full', options: { mode: 'full' }, atMost: 2 },
  { flag: '--fraction', options: { mode: 'overlap', fraction: true }, atMost: 4 },
];

export const suite: Suite = {
  title: 'Kernels: modes, geodesic edges and fractions',
  async run(settings) {
    const targets: Target[] = [];
    const rows: string[][] = [];
    for (const workload of [BRAZIL, CANADA]) {
      const job = await fillJob(workload, settings.smoke ? 6 : 9);
      const stream = (name: string, options: object): Promise<Finish> =>
        finish(hexmillWith({ ...options, reuseBuffers: true }, name), job, ourAllowance(settings));
      const plain = await stream('center', {});
      rows.push([job.title, '`center`, planar', whole(plain.cells), duration(plain.seconds)]);
      for (const { flag, options, atMost } of VARIANTS) {
        const { cells, seconds } = await stream(flag, options);
        const value = seconds / plain.seconds;
        rows.push(['', `\`${flag}\``, whole(cells), duration(seconds), times(value)]);
        targets.push({
          work: `Kernel, ${job.title}, \`${flag}\`: time over planar \`center\``,
          value,
          unit: 'x',
          goal: { atMost },
        });
      }
    }
    const caption = 'One thread, streamed with reused buffers, so that no cost of fresh memory hides the differences.';
    return { targets, tables: [{ caption, columns: ['Work', 'Options', 'Cells', 'Time', 'Over `center`'], rows }] };
  },
};
