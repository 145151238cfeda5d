#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { HexmillError } from '@hexmill/core/errors';
import { Command } from 'commander';
import { addCountCommand } from './commands/count.js';
import { addDatasetCommands } from './commands/dataset.js';
import { addFillCommand } from './commands/fill.js';
import { addInfoCommand } from './commands/info.js';
import { addStatisticsCommands } from './commands/statistics.js';
import { addTableCommands } from './commands/tables.js';
import { addViewCommand } from './commands/view.js';
import { Messages } from './messages.js';
import { needsRelaunch, relaunch } from './relaunch.js';
import { EXIT_USAGE } from './run-command.js';

const { version, description } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

function reportUsageError(text: string): void {
  const cause = text
    .replace(/^error: /, '')
    .trim()
    .replace('\n', ' ');
  const messages = new Messages({ json: process.argv.includes('--json') });
  messages.error(new HexmillError('INVALID_OPTION', `${cause}. Add --help to see the usage.`));
}

// Commands inherit these settings, so they come first.
const program = new Command('hexmill')
  .description(description)
  .version(version)
  .configureOutput({ outputError: reportUsageError })
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT_USAGE));

addFillCommand(program);
addCountCommand(program);
addStatisticsCommands(program);
addDatasetCommands(program);
addInfoCommand(program);
addViewCommand(program);
addTableCommands(program);

// Messages that cannot be shown must not fail the job.
process.stderr.on('error', () => {});

await (needsRelaunch() ? relaunch() : program.parseAsync());
