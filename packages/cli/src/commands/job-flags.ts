// The flags of the commands that fill features. Each is the library's option of the same name.

import type { Source } from '@hexmill/arrow-io/scan/source';
import { invalidOption } from '@hexmill/workers/options';
import type { Command, Option } from 'commander';
import { addFlags, asList, asNumber, crsFlags, flag, keepNestedFlag, readFlags } from '../flags.js';

export function addJobFlags(command: Command): Command {
  command.argument('[input...]', 'files or folders of features; - or nothing for stdin');
  addFlags(command, 'Cells', [
    flag('-r, --res <0-15>', 'the H3 resolution (required)', asNumber),
    flag('--mode <mode>', 'which cells belong to a polygon: center (default), full, overlap or bbox'),
    flag('--compact', 'give a parent in place of each full set of children'),
    flag('--union', 'give one set of cells for all features'),
    flag('--fraction', 'add the share of each cell that the feature covers; the default mode becomes overlap'),
    flag('--core', 'add whether each cell lies wholly inside; the default mode becomes overlap'),
    flag('--keep-small', 'give a feature that would get no cell the cell of a point on it'),
    flag('--max-cells <count>', 'refuse a job with more rows than this', asNumber),
  ]);
  addFlags(command, 'Geometry', edgeFlags());
  return addFlags(command, 'Input', [
    ...crsFlags(),
    flag('--geometry-column <name>', 'the column that holds the geometry'),
    ...readFlags(),
    flag('--skip-invalid', 'carry on past invalid features, and report each'),
  ]);
}

export function addColumnFlags(command: Command): Command {
  return addFlags(command, 'Columns', [
    flag('--id <type>', 'int64 (default in binary formats), hex (default in text) or uint64'),
    flag('--keep <a,b>', 'put these properties on each row', asList),
    flag('--keep-all', 'put all properties on each row'),
    keepNestedFlag(),
    flag('--geometry <kind>', "add each cell's polygon or point"),
  ]);
}

/** With no input named, a pipe or a redirected file is meant. */
export function sourceOf(inputs: readonly string[]): Source {
  if (inputs.length > 0) return inputs;
  if (process.stdin.isTTY) throw invalidOption('No input was given. Name a file or a folder, or pipe features in.');
  return '-';
}

export function edgeFlags(): Option[] {
  return [
    flag('--edges <kind>', 'planar (default, unless the file says otherwise) or geodesic'),
    flag('--long-edges <rule>', 'a planar edge over 180 degrees goes the shortest way (default), or is literal'),
    flag('--oriented', "with geodesic edges, the inside is on a ring's left, not on its smaller side"),
  ];
}
