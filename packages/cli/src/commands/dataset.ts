import type { CommitOptions, DatasetSummary, PlanOptions } from '@hexmill/workers/commands/dataset';
import type { Plan } from '@hexmill/workers/dataset/plan';
import type { Command } from 'commander';
import {
  addFlags,
  anonymousFlag,
  asNumber,
  flag,
  messageFlags,
  parquetEncodingFlag,
  partitionFlags,
  runFlags,
} from '../flags.js';
import type { MessageFlags } from '../messages.js';
import { counted, inBrief, withCommas } from '../numbers.js';
import { print, runCommand } from '../run-command.js';
import { addColumnFlags, addJobFlags, sourceOf } from './job-flags.js';

export function addDatasetCommands(program: Command): void {
  const plan = program.command('plan').description('show the size and the shards of a dataset, without writing it');
  addColumnFlags(addJobFlags(plan));
  addFlags(plan, 'Datasets', [
    parquetEncodingFlag(),
    ...partitionFlags(),
    flag('--shards <count>', 'share the job among this many', asNumber),
  ]);
  addFlags(plan, 'Running', runFlags()).action(
    (inputs: string[], { quiet, json, ...options }: PlanOptions & MessageFlags) =>
      runCommand({ quiet, json }, async ({ signal, messages }) => {
        const library = await import('@hexmill/workers/commands/dataset');
        const { onProgress, onWarning } = messages;
        const result = await library.plan(sourceOf(inputs), { ...options, signal, onProgress, onWarning });
        messages.clear();
        await print(json ? JSON.stringify(result) : planText(result));
      }),
  );

  const commit = program.command('commit').description('finish a dataset written in shards, or name the missing ones');
  addFlags(commit.argument('<dir>'), 'Running', [anonymousFlag(), ...messageFlags()]).action(
    (folder: string, flags: MessageFlags & CommitOptions) =>
      runCommand(flags, async ({ signal, messages }) => {
        const summary = await (await import('@hexmill/workers/commands/dataset')).commit(folder, {
          signal,
          anonymous: flags.anonymous,
        });
        messages.summary(summary, `${folder} is finished: ${datasetLine(summary)}`);
      }),
  );

  const verify = program.command('verify').description('check a dataset against its manifest');
  addFlags(verify.argument('<dir>'), 'Running', [anonymousFlag(), ...messageFlags()]).action(
    (folder: string, flags: MessageFlags & CommitOptions) =>
      runCommand(flags, async ({ signal, messages }) => {
        const library = await import('@hexmill/workers/commands/dataset');
        const summary = await library.verify(folder, {
          signal,
          anonymous: flags.anonymous,
          onProgress: messages.onProgress,
        });
        messages.summary(summary, `${folder} matches its manifest: ${datasetLine(summary)}`);
      }),
  );
}

function datasetLine({ cells, files, bytes }: DatasetSummary): string {
  return `${counted(cells, 'cell')} in ${counted(files, 'file')}, ${inBrief(bytes, 'B')}`;
}

function planText({ features, cells, files, estimatedBytes, shards, balance }: Plan): string {
  const size = `${counted(cells, 'cell')} in ${counted(files, 'file')}, about ${inBrief(estimatedBytes, 'B')}`;
  const lines = [`${counted(features, 'feature')}, ${size}`];
  if (shards.length === 1) return lines[0];
  lines.push(`${shards.length} shards; the heaviest has ${balance.toFixed(2)} times the mean work`, '');
  const table = [
    ['shard', 'cells', 'files', 'work'],
    ...shards.map((shard) => [
      String(shard.index),
      withCommas(shard.cells),
      withCommas(shard.files),
      `${(100 * shard.share).toFixed(2)}%`,
    ]),
  ];
  const widths = table[0].map((_, column) => table.reduce((most, row) => Math.max(most, row[column].length), 0));
  return lines
    .concat(table.map((row) => row.map((text, column) => text.padStart(widths[column])).join('  ')))
    .join('\n');
}
