import { hexmillCommand } from '../frame/built.js';
import { duration, megabytes, whole } from '../frame/figures.js';
import { timeCommand } from '../frame/process.js';
import type { Suite } from '../frame/suite.js';
import { BRAZIL, geoJsonFile } from '../workloads/workloads.js';

export const suite: Suite = {
  title: 'Counting without listing',
  async run({ smoke }) {
    const res = smoke ? 9 : 13;
    const command = hexmillCommand('count', await geoJsonFile(BRAZIL), '--res', res, '--workers', 2, '--quiet');
    const { seconds, peakBytes, stdout } = await timeCommand(command, smoke ? 1 : 3);
    return {
      targets: [{ work: `\`count\` of Brazil, res ${res}: time`, value: seconds, unit: ' s', goal: { atMost: 10 } }],
      tables: [
        {
          caption: '`hexmill count`, the whole command, two workers.',
          columns: ['Work', 'Cells', 'Time', 'Peak memory'],
          rows: [[`Brazil, res ${res}`, whole(Number(stdout)), duration(seconds), megabytes(peakBytes)]],
        },
      ],
    };
  },
};
