import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { duration, megabytes, times } from '../frame/figures.js';
import { leastOf, type Suite } from '../frame/suite.js';
import { index, onBrazilCells, singapore } from '../jobs/catalogue.js';
import { type Entry, timeInTurns } from '../jobs/runs.js';
import { release, type Tool, thisBuild } from '../jobs/tools.js';

export const suite: Suite = {
  title: 'Small jobs',
  async run({ peers, smoke, scratch }) {
    const empty = join(scratch, 'empty.js');
    writeFileSync(empty, '');
    const node: Tool = {
      name: 'Node with an empty script',
      budgetSeconds: 1,
      command: async () => [process.execPath, empty],
    };
    const jobs = [singapore(), singapore('csv'), singapore('number'), index(1000, 'csv'), onBrazilCells('compact', 4)];
    const tools = peers ? [thisBuild(), release()] : [thisBuild()];
    const entries = jobs.flatMap((job) => tools.map((tool): Entry => [tool, job]));
    const [bare, ...runs] = await timeInTurns([[node, jobs[0]], ...entries], smoke);
    const measured = jobs.map(({ title }, at) => {
      const [ours, theirs] = runs.slice(at * tools.length);
      return {
        title,
        ours,
        theirs,
        overNode: ours.seconds / bare.seconds,
        value: peers ? theirs.seconds / ours.seconds : null,
      };
    });
    const rows = measured.map(({ title, ours, theirs, overNode, value }) => [
      title,
      duration(ours.seconds),
      times(overNode),
      megabytes(ours.peakBytes),
      ...(value === null ? [] : [duration(theirs.seconds), times(value)]),
    ]);
    return {
      targets: [
        {
          work: `${jobs[0].title}: time over starting Node`,
          value: measured[0].overNode,
          unit: 'x',
          goal: { atMost: 4 },
        },
        { ...leastOf('Any small job: speed against the release', measured, []), unit: 'x', goal: { atLeast: 1 } },
      ],
      tables: [
        {
          caption: `Whole commands, without \`--workers\`. Node runs an empty script in ${duration(bare.seconds)}.`,
          columns: ['Job', 'Time', 'Over Node', 'Peak memory', 'The release', 'Speed'],
          rows,
        },
      ],
    };
  },
};
