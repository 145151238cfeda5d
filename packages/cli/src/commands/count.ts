import type { JobOptions } from '@hexmill/workers/commands/fill-options';
import type { Command } from 'commander';
import { addFlags, runFlags } from '../flags.js';
import type { MessageFlags } from '../messages.js';
import { print, runCommand } from '../run-command.js';
import { addJobFlags, sourceOf } from './job-flags.js';
import { summaryLine } from './summary-line.js';

export function addCountCommand(program: Command): void {
  const command = program.command('count').description('print the exact number of rows that fill would give');
  addFlags(addJobFlags(command), 'Running', runFlags());
  command.action((inputs: string[], { quiet, json, ...options }: JobOptions & MessageFlags) =>
    runCommand({ quiet, json }, async ({ signal, messages }) => {
      const { summarize } = await import('@hexmill/workers/commands/fill');
      const { onProgress, onWarning } = messages;
      const summary = await summarize(sourceOf(inputs), { ...options, signal, onProgress, onWarning });
      messages.clear();
      await print(String(summary.cells));
      messages.summary(summary, summaryLine(summary));
    }),
  );
}
