import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hexmillCommand } from '../frame/built.js';
import { duration, megabytes, times } from '../frame/figures.js';
import { runProcess, typicalOf, type Usage } from '../frame/process.js';
import type { Suite } from '../frame/suite.js';
import { country, geoJsonFile } from '../workloads/workloads.js';

export const suite: Suite = {
  title: 'A small job',
  async run({ smoke, scratch }) {
    const empty = join(scratch, 'empty.js');
    writeFileSync(empty, '');
    const city = [await geoJsonFile(country('Singapore')), '--res', 8];
    const commands = {
      'Node with an empty script': [process.execPath, empty],
      '`hexmill fill` to Parquet': hexmillCommand('fill', ...city, '-o', join(scratch, 'city.parquet'), '--force'),
      '`hexmill fill` to CSV on stdout': hexmillCommand('fill', ...city),
      '`hexmill count`': hexmillCommand('count', ...city),
    };
    // In turns, so that a slow spell of the machine falls on all of them.
    const runs = Object.values(commands).map((): Usage[] => []);
    for (let round = 0; round < (smoke ? 2 : 11); round++) {
      for (const [index, command] of Object.values(commands).entries()) runs[index].push(await runProcess(command));
    }
    const usages = runs.map(typicalOf);
    const overNode = usages.map(({ seconds }) => seconds / usages[0].seconds);
    const rows = Object.keys(commands).map((work, index) => {
      const { seconds, peakBytes } = usages[index];
      return [work, duration(seconds), times(overNode[index]), megabytes(peakBytes)];
    });
    const work = 'Singapore to Parquet, res 8: time over starting Node';
    const caption = `Singapore at res 8, which is ${usages[3].stdout.trim()} cells. The whole command.`;
    return {
      targets: [{ work, value: overNode[1], unit: 'x', goal: { atMost: 4 } }],
      tables: [{ caption, columns: ['Work', 'Time', 'Over Node', 'Peak memory'], rows }],
    };
  },
};
