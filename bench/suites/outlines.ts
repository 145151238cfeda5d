import { duration, megabytes, whole } from '../frame/figures.js';
import type { Suite, Target } from '../frame/suite.js';
import { hexmillWith } from '../race/contestants.js';
import { finish } from '../race/outcome.js';
import { fillJob, ourAllowance } from '../race/race.js';
import { coastline, lakeland } from '../workloads/workloads.js';

const SERIES = [
  { what: 'vertices', workload: coastline, most: 1e6 },
  { what: 'holes', workload: lakeland, most: 1e5 },
];

export const suite: Suite = {
  title: 'Kernels: more vertices and more holes',
  async run(settings) {
    const streaming = hexmillWith({ reuseBuffers: true });
    const targets: Target[] = [];
    const rows: string[][] = [];
    for (const { what, workload, most } of SERIES) {
      const large = settings.smoke ? most / 100 : most;
      const seconds: number[] = [];
      for (const size of [large / 10, large]) {
        const job = await fillJob(workload(size), settings.smoke ? 7 : 9);
        const result = await finish(streaming, job, ourAllowance(settings));
        seconds.push(result.seconds);
        rows.push([job.title, whole(result.cells), duration(result.seconds), megabytes(result.peakBytes)]);
      }
      const work = `Kernel, ${whole(large)} ${what}: time over a tenth as many`;
      targets.push({ work, value: seconds[1] / seconds[0], unit: 'x', goal: { atMost: 10 } });
    }
    const caption = 'One thread, streamed with reused buffers.';
    return { targets, tables: [{ caption, columns: ['Work', 'Cells', 'Time', 'Peak memory'], rows }] };
  },
};
