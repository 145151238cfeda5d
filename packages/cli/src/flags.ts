// Flags that several commands share. The library checks their values, so both give the same messages.
import type { Shard } from '@hexmill/workers/options';
import { type Command, Option } from 'commander';

/** Text that is no number stays text, for the library to refuse by name. */
export function asNumber(text: string): number | string {
  return /^[+-]?\d[\d_]*(\.\d+)?(e\d+)?$/i.test(text) ? Number(text.replaceAll('_', '')) : text;
}

/** `--keep a,b --keep c` is `['a', 'b', 'c']`. */
export function asList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',')];
}

/** Adds flags under a heading of the command's help. */
export function addFlags(command: Command, heading: string, flags: readonly Option[]): Command {
  for (const option of flags) command.addOption(option.helpGroup(`${heading}:`));
  return command;
}

export function flag(names: string, help: string, parse?: (text: string, earlier: never) => unknown): Option {
  const option = new Option(names, help);
  return parse ? option.argParser(parse as (text: string) => unknown) : option;
}

/** `outputHelp` says what `-o` may name. */
export function outputFlags(outputHelp: string): Option[] {
  return [
    flag('-o, --output <path>', `${outputHelp} (default: stdout)`),
    flag('--format <format>', 'parquet, arrow, arrows, csv (default on stdout), geojson, kml or kmz'),
    flag('-f, --force', 'replace existing output'),
  ];
}

/** Other text stays text, for the library to refuse by name. */
function asShard(text: string): Shard | string {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  return count ? { index: Number(index), count: Number(count) } : text;
}

export function crsFlags(input = 'input'): Option[] {
  return [
    flag('--crs <crs>', `the coordinate system of ${input} that names none`),
    flag('--override-crs <crs>', `the coordinate system of ${input} that names a wrong one`),
  ];
}

/** Other text stays text, for the library to refuse by name. */
function asBox(text: string): number[] | string {
  const sides = text.split(',').map((side) => (side.trim() === '' ? Number.NaN : Number(side)));
  return sides.some(Number.isNaN) ? text : sides;
}

/** Two conditions must both hold. */
function asCondition(text: string, earlier?: string): string {
  return earlier === undefined ? text : `(${earlier}) AND (${text})`;
}

export function filterFlags(): Option[] {
  return [
    flag('--bbox <W,S,E,N>', 'only rows whose box meets this one, in WGS84 degrees', asBox),
    flag(
      '--where <condition>',
      `only rows for which this SQL holds, such as "height > 20 AND kind = 'house'"`,
      asCondition,
    ),
  ];
}

export function readFlags(): Option[] {
  return [...fileFlags(), ...filterFlags()];
}

export function fileFlags(): Option[] {
  return [
    flag('--layer <name>', 'the layer or object to read, where a file has several'),
    flag('--encoding <name>', 'the character encoding of text that does not mark its own'),
    anonymousFlag(),
  ];
}

export function keepNestedFlag(): Option {
  return flag('--keep-nested', 'keep lists, structs and maps as such in Parquet and Arrow, not as JSON text');
}

export function parquetEncodingFlag(): Option {
  return flag('--parquet-encoding <kind>', 'delta (default), or plain for readers that mishandle it');
}

export function partitionFlags(): Option[] {
  return [
    flag('--partition-res <0-13>', 'the resolution of the ancestor cells that name the folders (default: 0)', asNumber),
    flag('--file-rows <count>', 'roughly the most rows in one file (default: about 100 MB of them)', asNumber),
  ];
}

/** For a command that writes rows of cells to a file or a dataset. */
export function addDestinationFlags(command: Command): void {
  addFlags(command, 'Output', [
    ...outputFlags('a file, whose extension picks the format, or DIR/ for a dataset'),
    parquetEncodingFlag(),
  ]);
  addFlags(command, 'Datasets', [
    ...partitionFlags(),
    flag('--resume', 'continue an unfinished dataset, or start a new one'),
    flag('--shard <I/N>', 'write share I of N, from 0 to N-1 or from 1 to N; finish with hexmill commit', asShard),
  ]);
}

export function messageFlags(): Option[] {
  return [
    flag('-q, --quiet', 'show no progress and no summary'),
    flag('--json', 'write progress, warnings, errors and the summary as JSON, one object a line'),
  ];
}

export function anonymousFlag(): Option {
  return flag('--anonymous', 'sign no request to S3, for public buckets');
}

export function runFlags(): Option[] {
  return [flag('--workers <count>', 'threads to use (default: one for each core)', asNumber), ...messageFlags()];
}
