import type { Info, InfoOptions, LayerInfo } from '@hexmill/workers/commands/info';
import type { Command } from 'commander';
import { addFlags, crsFlags, fileFlags, flag, runFlags } from '../flags.js';
import type { MessageFlags } from '../messages.js';
import { counted, withCommas } from '../numbers.js';
import { print, runCommand } from '../run-command.js';
import { sourceOf } from './job-flags.js';

export function addInfoCommand(program: Command): void {
  const command = program
    .command('info')
    .description('tell what an input holds: its format, layers, CRS, rows, box and columns')
    .argument('[input...]', 'files in any format, folders, a dataset, or - for stdin');
  addFlags(command, 'Reading', [
    ...fileFlags(),
    ...crsFlags(),
    flag('--geometry-column <name>', 'the column that holds the geometry'),
    flag('--lat <name>', 'the column of latitudes'),
    flag('--lng <name>', 'the column of longitudes'),
    flag('--column <name>', 'the column of cell ids'),
  ]);
  addFlags(command, 'Running', runFlags());
  command.action((inputs: string[], { quiet, json, ...options }: InfoOptions & MessageFlags) =>
    runCommand({ quiet, json }, async ({ signal, messages }) => {
      const { info } = await import('@hexmill/workers/commands/info');
      const found = await info(sourceOf(inputs), { ...options, signal, onWarning: messages.onWarning });
      await print(json ? JSON.stringify(found) : textOf(found));
    }),
  );
}

function textOf({ format, files, layers }: Info): string {
  const head = line('Format', files > 1 ? `${format}, ${counted(files, 'file')}` : format);
  return [head, ...layers.map((layer) => linesOf(layer).join('\n'))].join(layers.length > 1 ? '\n\n' : '\n');
}

function linesOf({ name, holds, crs, geometryTypes, rows, bbox, resolutions, columns }: LayerInfo): string[] {
  const width = columns.reduce((most, column) => Math.max(most, column.name.length), 0);
  // Rounded outward, so that it can be given to --bbox.
  const sides = bbox?.map((side, at) => (at < 2 ? Math.floor(side * 1e6 + 1e-6) : Math.ceil(side * 1e6 - 1e-6)) / 1e6);
  return [
    name !== null && line('Layer', name),
    line('Holds', resolutions.length > 0 ? `cells of resolution ${resolutions.join(', ')}` : holds),
    (holds === 'features' || holds === 'points') && line('CRS', crs ?? 'unknown'),
    geometryTypes.length > 0 && line('Geometry', geometryTypes.join(', ')),
    line('Rows', withCommas(rows)),
    sides && line('Box', sides.join()),
    ...columns.map((column, at) => line(at === 0 ? 'Columns' : '', `${column.name.padEnd(width)}  ${column.type}`)),
  ].filter((text) => typeof text === 'string');
}

/** Names come from the file, and must not steer the terminal. */
function line(label: string, text: string): string {
  return `${label.padEnd(10)}${text.replace(/\p{Cc}/gu, ' ')}`;
}
