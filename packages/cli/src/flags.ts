// Flags that several commands share. The library checks their values, so both give the same messages.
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
export function outputFlags(outputHelp = 'a file, whose extension picks the format'): Option[] {
  return [
    flag('-o, --output <path>', `${outputHelp} (default: stdout)`),
    flag('--format <format>', 'parquet, arrow, arrows, csv (default on stdout), geojson, kml or kmz'),
    flag('-f, --force', 'replace existing output'),
  ];
}

export function messageFlags(): Option[] {
  return [
    flag('-q, --quiet', 'show no progress and no summary'),
    flag('--json', 'write progress, warnings, errors and the summary as JSON, one object a line'),
  ];
}

export function runFlags(): Option[] {
  return [flag('--workers <count>', 'threads to use (default: one for each core)', asNumber), ...messageFlags()];
}
