import { duration, rounded } from '../frame/figures.js';
import { scriptCommand } from '../frame/script.js';
import type { Suite } from '../frame/suite.js';
import { catalogue, onBrazilCells, scaleOf } from '../jobs/catalogue.js';
import { anyRun, measureEach } from '../jobs/runs.js';
import { CORES, type Tool } from '../jobs/tools.js';

const WITH_A_POOL: Tool = {
  name: 'the library with a pool',
  budgetSeconds: 0,
  command: async (job) => [...(await scriptCommand('probes/coordinator.ts')), String(CORES), JSON.stringify(job)],
};

export const suite: Suite = {
  title: "The coordinator's share",
  async run({ smoke }) {
    if (process.platform !== 'linux')
      return { targets: [], tables: [], notes: ["Only Linux gives a thread's CPU time."] };
    const { points, pointsCsv, buildings, buildingsGeoJsonKept, countries } = catalogue(smoke);
    const compact = onBrazilCells('compact', scaleOf(smoke).res(10));
    const long = [points, pointsCsv, buildings, buildingsGeoJsonKept, countries, compact];
    const { measured, faults } = await measureEach(long, async (job) => {
      const { stdout, cpuSeconds } = await anyRun(WITH_A_POOL, job);
      return { title: job.title, cpuSeconds, percent: 100 * Number(stdout) };
    });
    return {
      targets: measured.map(({ title, percent }) => ({
        work: `${title}: the coordinator's share of the CPU time`,
        value: percent,
        unit: '%',
        goal: { atMost: 10 },
      })),
      tables: [
        {
          caption: 'The library with a pool of two threads, run once.',
          columns: ['Job', 'CPU time', 'On the coordinator'],
          rows: measured.map(({ title, cpuSeconds, percent }) => [title, duration(cpuSeconds), `${rounded(percent)}%`]),
        },
      ],
      faults,
    };
  },
};
