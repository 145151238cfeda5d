import type { FillToOptions, Shard } from '@hexmill/workers/fill/options';
import type { Command } from 'commander';
import { addFlags, flag, outputFlags, runFlags } from '../flags.js';
import type { MessageFlags } from '../messages.js';
import { runCommand } from '../run-command.js';
import { addColumnFlags, addJobFlags, partitionFlags, sourceOf } from './job-flags.js';
import { summaryLine } from './summary-line.js';

type FillFlags = FillToOptions & MessageFlags & { readonly output?: string };

/** Other text stays text, for the library to refuse by name. */
function asShard(text: string): Shard | string {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  return count ? { index: Number(index), count: Number(count) } : text;
}

export function addFillCommand(program: Command): void {
  const command = program.command('fill').description('turn features into H3 cells');
  addColumnFlags(addJobFlags(command));
  addFlags(command, 'Output', outputFlags('a file, whose extension picks the format, or DIR/ for a dataset'));
  addFlags(command, 'Datasets', [
    ...partitionFlags(),
    flag('--resume', 'continue an unfinished dataset, or start a new one'),
    flag('--shard <I/N>', 'write share I of N, from 0 to N-1 or from 1 to N; finish with hexmill commit', asShard),
  ]);
  addFlags(command, 'Running', runFlags());
  command.action((inputs: string[], { output = '-', quiet, json, ...options }: FillFlags) =>
    runCommand({ quiet, json }, async ({ signal, messages }) => {
      const { fillTo } = await import('@hexmill/workers/fill/fill-to');
      const destination = output === '-' ? process.stdout : output;
      // A bar would be drawn over the rows.
      const onProgress = output === '-' && process.stdout.isTTY ? undefined : messages.onProgress;
      const { onWarning } = messages;
      const summary = await fillTo(sourceOf(inputs), destination, { ...options, signal, onProgress, onWarning });
      messages.summary(summary, summaryLine(summary));
    }),
  );
}
