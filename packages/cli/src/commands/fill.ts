import type { FillToOptions } from '@hexmill/workers/commands/fill-options';
import type { Command } from 'commander';
import { spareFullCollections } from '../collector.js';
import { addDestinationFlags, addFlags, runFlags } from '../flags.js';
import type { MessageFlags } from '../messages.js';
import { runCommand } from '../run-command.js';
import { addColumnFlags, addJobFlags, sourceOf } from './job-flags.js';
import { summaryLine } from './summary-line.js';

type FillFlags = FillToOptions & MessageFlags & { readonly output?: string };

export function addFillCommand(program: Command): void {
  const command = program.command('fill').description('turn features into H3 cells');
  addColumnFlags(addJobFlags(command));
  addDestinationFlags(command);
  addFlags(command, 'Running', runFlags());
  command.hook('preAction', spareFullCollections);
  command.action((inputs: string[], { output = '-', quiet, json, ...options }: FillFlags) =>
    runCommand({ quiet, json }, async ({ signal, messages }) => {
      const { fillTo } = await import('@hexmill/workers/commands/fill');
      const destination = output === '-' ? process.stdout : output;
      // A bar would be drawn over the rows.
      const onProgress = output === '-' && process.stdout.isTTY ? undefined : messages.onProgress;
      const { onWarning } = messages;
      const summary = await fillTo(sourceOf(inputs), destination, { ...options, signal, onProgress, onWarning });
      messages.summary(summary, summaryLine(summary));
    }),
  );
}
