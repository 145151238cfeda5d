// The commands that read one table and write another. Each flag is the library's option of the same name.

import type { Destination } from '@hexmill/arrow-io/storage/output';
import type { MatchSummary, TableSummary } from '@hexmill/workers/commands/tables';
import type { Command, Option } from 'commander';
import { spareFullCollections } from '../collector.js';
import {
  addDestinationFlags,
  addFlags,
  asList,
  asNumber,
  crsFlags,
  flag,
  keepNestedFlag,
  outputFlags,
  readFlags,
  runFlags,
} from '../flags.js';
import type { MessageFlags } from '../messages.js';
import { counted, withCommas } from '../numbers.js';
import { runCommand } from '../run-command.js';
import { addCellCommand } from './cell.js';

type TableFunction = (
  inputs: string[],
  destination: Destination,
  options: never,
) => Promise<TableSummary & Partial<MatchSummary>>;

const CELLS_INPUT = 'files of cells in any format, a dataset, or - for stdin';

export function addTableCommands(program: Command): void {
  addIndexCommand(program);
  addCompactCommand(program);
  addUncompactCommand(program);
  addDissolveCommand(program);
  addCellCommand(program);
}

function addIndexCommand(program: Command): void {
  const command = program.command('index').description('add the cell of each point to a table');
  command.argument('<input...>', 'tables with latitudes and longitudes, files of point features, or - for stdin');
  addFlags(command, 'Cells', [flag('-r, --res <0-15>', 'the H3 resolution (required)', asNumber)]);
  addFlags(command, 'Input', pointFlags());
  addCellOutputFlags(command);
  command.hook('preAction', spareFullCollections);
  runWith(command, async () => (await import('@hexmill/workers/commands/index-points')).indexTo);
}

function addCompactCommand(program: Command): void {
  const command = program.command('compact').description("give the fewest cells that stand for each feature's");
  addCellInput(command, [unionFlag()]);
  addCellOutputFlags(command);
  runWith(command, async () => (await import('@hexmill/workers/commands/compact')).compactTo);
}

function addUncompactCommand(program: Command): void {
  const command = program.command('uncompact').description('replace each cell by its descendants at one resolution');
  addCellInput(command, [
    flag('-r, --res <0-15>', 'the resolution of the result (required)', asNumber),
    flag('--max-cells <count>', 'fail rather than give more rows than this', asNumber),
  ]);
  addCellOutputFlags(command);
  runWith(command, async () => (await import('@hexmill/workers/commands/uncompact')).uncompactTo);
}

function addDissolveCommand(program: Command): void {
  const command = program.command('dissolve').description("turn each feature's cells back into GeoJSON polygons");
  addCellInput(command, [
    flag('-r, --res <0-15>', "the resolution at which to outline compact cells (default: the table's)", asNumber),
    unionFlag(),
  ]);
  addFlags(command, 'Columns', [keepFlag()]);
  const output = outputFlags('a GeoJSON file').filter((option) => option.name() !== 'format');
  addFlags(command, 'Output', output);
  runWith(command, async () => (await import('@hexmill/workers/commands/dissolve')).dissolveTo, 'feature');
}

export function keepFlag(): Option {
  return flag('--keep <a,b>', 'carry only these columns through; "" for none (default: all)', asList);
}

function unionFlag(): Option {
  return flag('--union', 'treat all rows as one set of cells, with no other columns');
}

function addCellInput(command: Command, cellFlags: readonly Option[]): void {
  addFlags(command.argument('<input...>', CELLS_INPUT), 'Cells', cellFlags);
  addFlags(command, 'Input', [
    flag('--column <name>', 'the column of cell ids (default: cell, h3, h3_index or the like)'),
    ...readFlags(),
  ]);
}

function addCellOutputFlags(command: Command): void {
  addFlags(command, 'Columns', [
    flag('--id <type>', 'int64 (default in binary formats), hex (default in text) or uint64'),
    keepFlag(),
    keepNestedFlag(),
    flag('--geometry <kind>', "add each cell's polygon or point"),
  ]);
  addDestinationFlags(command);
}

export function runWith(command: Command, load: () => Promise<TableFunction>, noun = 'row'): void {
  addFlags(command, 'Running', runFlags());
  command.action((inputs: string[], flags: MessageFlags & { output?: string; keep?: string[] }) => {
    const { output = '-', quiet, json, keep, ...options } = flags;
    return runCommand({ quiet, json }, async ({ signal, messages }) => {
      const run = await load();
      const destination = output === '-' ? process.stdout : output;
      // A bar would be drawn over the rows.
      const onProgress = output === '-' && process.stdout.isTTY ? undefined : messages.onProgress;
      const all = {
        ...options,
        ...(keep && { keep: keep.filter(Boolean) }),
        signal,
        onProgress,
        onWarning: messages.onWarning,
      };
      const summary = await run(inputs, destination, all as never);
      const { rowsRead, rowsWritten, skippedRows, unmatchedRows, seconds } = summary;
      const skipped = skippedRows ? `${withCommas(skippedRows)} skipped, ` : '';
      const unmatched = unmatchedRows
        ? `${withCommas(unmatchedRows)} in no ${'zones' in options ? 'zone' : 'cell'}, `
        : '';
      const line = `${counted(rowsRead, 'row')} read, ${skipped}${unmatched}${counted(rowsWritten, noun)} written, ${seconds.toFixed(2)} s`;
      messages.summary(summary, line);
    });
  });
}

export function pointFlags(): Option[] {
  return [
    flag('--lat <column>', 'the column of latitudes (default: lat, latitude or the like)'),
    flag('--lng <column>', 'the column of longitudes (default: lng, lon, longitude or the like)'),
    flag('--geometry-column <name>', 'the column of geometries, to use instead'),
    ...crsFlags(),
    ...readFlags(),
    flag('--skip-invalid', 'leave out invalid rows, and report them'),
  ];
}
