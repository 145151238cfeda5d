// The commands that put values on cells and zones. Each flag is the library's option of the same name.

import type { Command, Option } from 'commander';
import { spareFullCollections } from '../collector.js';
import {
  addDestinationFlags,
  addFlags,
  asList,
  asNumber,
  flag,
  keepNestedFlag,
  outputFlags,
  parquetEncodingFlag,
} from '../flags.js';
import { edgeFlags } from './job-flags.js';
import { keepFlag, pointFlags, runWith } from './tables.js';

export function addStatisticsCommands(program: Command): void {
  addAggregateCommand(program);
  addJoinCommand(program);
  addZonalCommand(program);
}

function addAggregateCommand(program: Command): void {
  const command = program.command('aggregate').description('put the values of features, points or cells on a grid');
  command.argument('<input...>', 'features, tables of points or of cells, or - for stdin');
  addFlags(command, 'Cells', [flag('-r, --res <0-15>', 'the H3 resolution (required)', asNumber)]);
  addFlags(command, 'Statistics', [...statisticFlags(), flag('--length', 'the metres of line inside it')]);
  addFlags(command, 'Geometry', edgeFlags());
  addFlags(command, 'Input', [columnFlag(), ...pointFlags()]);
  addFlags(command, 'Columns', [
    flag('--id <type>', 'int64 (default in binary formats), hex (default in text) or uint64'),
    flag('--geometry <kind>', "add each cell's polygon or point"),
  ]);
  addDestinationFlags(command);
  command.hook('preAction', spareFullCollections);
  runWith(command, async () => (await import('@hexmill/workers/commands/aggregate')).aggregateTo, 'cell');
}

function addJoinCommand(program: Command): void {
  const command = program.command('join').description('find the zones that hold each point, exactly');
  command.argument('<points...>', 'tables with latitudes and longitudes, files of point features, or - for stdin');
  addFlags(command, 'Zones', [
    ...zoneFlags(),
    flag('--how <kind>', 'inner (default), or left to keep points in no zone'),
  ]);
  addFlags(command, 'Input', pointFlags());
  addFlags(command, 'Columns', [
    keepFlag(),
    keepNestedFlag(),
    flag('--geometry <kind>', "point, to add each row's point"),
  ]);
  addFileFlags(command);
  command.hook('preAction', spareFullCollections);
  runWith(command, async () => (await import('@hexmill/workers/commands/join')).joinTo);
}

function addZonalCommand(program: Command): void {
  const command = program.command('zonal').description('take statistics of points or cells for each zone');
  command.argument('<table...>', 'tables of points or of cells, or - for stdin');
  addFlags(command, 'Zones', zoneFlags());
  addFlags(command, 'Statistics', statisticFlags());
  addFlags(command, 'Input', [columnFlag(), ...pointFlags()]);
  addFlags(command, 'Columns', [keepNestedFlag(), flag('--geometry <kind>', "polygon, to add each zone's shape")]);
  addFileFlags(command);
  command.hook('preAction', spareFullCollections);
  runWith(command, async () => (await import('@hexmill/workers/commands/zonal')).zonalTo, 'zone');
}

function statisticFlags(): Option[] {
  return [
    flag('--count', 'the input rows that reach it (default, if nothing else is named)'),
    flag('--coverage', 'the sum of the shares of its area that polygons or cells cover'),
    flag('--sum <a,b>', "each row's value times the share of the row that lies here", asList),
    flag('--mean <a,b>', 'the mean, weighted by area, by length, or 1 for a point', asList),
    flag('--min <a,b>', 'the least value', asList),
    flag('--max <a,b>', 'the greatest value', asList),
    flag('--majority <a,b>', 'the value with the greatest weight', asList),
  ];
}

function zoneFlags(): Option[] {
  return [
    flag('--zones <input>', 'a file or a folder of polygons (required); repeat it for more', asPaths),
    flag('--zone-keep <a,b>', "put these of the zones' properties on each row", asList),
    flag('--zone-layer <name>', 'the layer of the zones, where their file has several'),
    flag('--zone-crs <crs>', 'the coordinate system of zones that name none'),
    flag('--zone-override-crs <crs>', 'the coordinate system of zones that name a wrong one'),
    flag('--zone-geometry-column <name>', "the column that holds the zones' geometry"),
    flag('--zone-encoding <name>', "the character encoding of the zones' text"),
    ...edgeFlags(),
  ];
}

/** A path may have a comma in it. */
function asPaths(path: string, earlier: string[] = []): string[] {
  return [...earlier, path];
}

function columnFlag(): Option {
  return flag('--column <name>', 'the column of ids, for a table of cells');
}

function addFileFlags(command: Command): void {
  addFlags(command, 'Output', [...outputFlags('a file, whose extension picks the format'), parquetEncodingFlag()]);
}
