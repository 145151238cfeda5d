import type { ViewOptions } from '@hexmill/workers/commands/view';
import type { Command } from 'commander';
import { addFlags, anonymousFlag, asList, crsFlags, filterFlags, flag, runFlags } from '../flags.js';
import type { MessageFlags } from '../messages.js';
import { counted } from '../numbers.js';
import { runCommand } from '../run-command.js';

type ViewFlags = ViewOptions & MessageFlags & { readonly output: string };

export function addViewCommand(program: Command): void {
  const command = program
    .command('view')
    .description('draw cells as a map that works offline')
    .argument('<cells...>', 'files of cells in any format, a dataset, or - for stdin');
  addFlags(command, 'Map', [
    flag('-o, --output <path>', 'a page (.html) or a still (.svg), or - for stdout (required)').makeOptionMandatory(),
    flag('--format <format>', 'html (default on stdout) or svg'),
    flag('-f, --force', 'replace existing output'),
    flag('--color <column>', 'any column of numbers or categories (default: fraction, a statistic, or feature)'),
    flag('--title <text>', "the map's title (default: the name of the input)"),
  ]);
  addFlags(command, 'Cells', [
    flag('--column <name>', 'the column of cell ids'),
    flag('--keep <a,b>', 'the properties to show on hover (default: all)', asList),
    flag('--encoding <name>', 'the character encoding of text that does not mark its own'),
    ...filterFlags(),
  ]);
  addFlags(command, 'Outline', [
    flag('--outline <input>', 'features to draw over the cells'),
    flag('--edges <kind>', 'planar or geodesic (default: as the cells were filled)'),
    flag('--long-edges <rule>', 'shortest (default) or literal, as for fill'),
    ...crsFlags('an outline'),
    flag('--layer <name>', 'the layer or object to read, where the file has several'),
    flag('--geometry-column <name>', 'the column that holds the geometry'),
  ]);
  addFlags(command, 'Running', [anonymousFlag(), ...runFlags()]);
  command.action((inputs: string[], { output, quiet, json, ...options }: ViewFlags) =>
    runCommand({ quiet, json }, async ({ signal, messages }) => {
      const { viewTo } = await import('@hexmill/workers/commands/view');
      const { onProgress, onWarning } = messages;
      const destination = output === '-' ? process.stdout : output;
      const summary = await viewTo(inputs, destination, { ...options, signal, onProgress, onWarning });
      const coarsened = summary.coarsenedTo === null ? '' : `, shown at resolution ${summary.coarsenedTo}`;
      messages.summary(summary, `${counted(summary.rowsRead, 'cell')}${coarsened}, ${summary.seconds.toFixed(2)} s`);
    }),
  );
}
