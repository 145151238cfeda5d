// Where rows go: the choice between a file, a stream and a dataset.
import { realpath, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import { type EncodedChunk, OUTPUT_FORMATS, type OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import { formatOfPath } from '@hexmill/arrow-io/formats/writers';
import { pathsOf, type Source } from '@hexmill/arrow-io/scan/source';
import { checkWritable, isRemote } from '@hexmill/arrow-io/storage/address';
import { type Destination, type Output, openOutput } from '@hexmill/arrow-io/storage/output';
import { StreamOutput } from '@hexmill/arrow-io/storage/stream-output';
import { HexmillError } from '@hexmill/core/errors';
import { flagOf, invalidOption, type WriteOptions } from '../options.js';
import { type Command, chooseEncoding, encodeRows } from './command.js';
import { sourcesOf, watchStreams } from './inputs.js';
import { Job } from './job.js';
import type { Counts } from './pass.js';
import { type Outcome, writeFile } from './write-file.js';

export { commitOutput, type Outcome, writeFile } from './write-file.js';

const DATASET_OPTIONS = ['partitionRes', 'fileRows', 'resume', 'shard'] as const;

export function isFolderPath(destination: Destination): boolean {
  return typeof destination === 'string' && (destination.endsWith('/') || destination.endsWith(sep));
}

/** The format that was asked for, or else what the path's extension says, or CSV for a stream. */
export function formatOf(destination: Destination, asked?: OutputFormat, remedy = 'give --format'): OutputFormat {
  const format = asked ?? (typeof destination === 'string' ? formatOfPath(destination) : 'csv');
  if (format) return format;
  const extensions = OUTPUT_FORMATS.map((name) => `.${name}`).join(', ');
  throw invalidOption(
    `${destination}: the name does not tell the format. End it in one of ${extensions}, or ${remedy}.`,
  );
}

/** Runs a command to a file, to a stream, or to a dataset if the path ends in a slash. `check` refuses bad options. */
export async function writeRows<Options extends WriteOptions>(
  command: Command<Options>,
  source: Source,
  destination: Destination,
  options: Options,
  check: () => void,
): Promise<Outcome> {
  watchStreams(source, options);
  if (typeof destination === 'string' && isFolderPath(destination)) {
    checkWritable(destination);
    check();
    return (await import('../dataset/write-dataset.js')).writeDataset(command, source, destination, options);
  }
  const checkFile = (): OutputFormat => {
    check();
    const misplaced = DATASET_OPTIONS.find((name) => options[name] !== undefined && options[name] !== false);
    if (misplaced) throw invalidOption(`${flagOf(misplaced)} is for datasets. Give a folder as the output: -o DIR/`);
    return formatOf(destination, options.format, 'in / for a dataset, or give --format');
  };
  return withOutput(source, destination, options, checkFile, async (job, output, format) => {
    const pipeline = await command(job, source, options, {}, format);
    const encoding = chooseEncoding(job, pipeline, format, options);
    let counts: Counts | undefined;
    async function* chunks(): AsyncGenerator<EncodedChunk> {
      counts = yield* encodeRows(job, pipeline, encoding, true);
    }
    await writeFile(job.runner, chunks(), encoding, output);
    return { ...(counts as Counts), seconds: job.seconds };
  });
}

/**
 * Runs a job that writes one output, which is opened first, so that one which exists is refused before a long read.
 * A stream is watched from the very call, and is destroyed however the job fails.
 */
export async function withOutput<Checked, Result>(
  source: Source | null,
  destination: Destination,
  options: Pick<WriteOptions, 'force' | 'anonymous' | 'signal' | 'workers' | 'pool' | 'onProgress' | 'onWarning'>,
  check: () => Checked,
  body: (job: Job, output: Output, checked: Checked) => Promise<Result>,
): Promise<Result> {
  watchStreams(source, options);
  const isPath = typeof destination === 'string';
  if (!isPath && typeof destination?.write !== 'function')
    throw invalidOption('The destination must be a path or a writable stream.');
  let output: Output | null = isPath ? null : new StreamOutput(destination);
  try {
    if (isPath) checkWritable(destination);
    const checked = check();
    if (isFolderPath(destination)) throw invalidOption(`${destination}: this command writes no dataset. Name a file.`);
    return await Job.run(options, async (job) => {
      const { force, anonymous } = options;
      const opening = output ?? openOutput(destination, { force, anonymous, signal: job.runner.signal });
      const inputs = sourcesOf(source, options).flatMap((one) => pathsOf(one) ?? []);
      output = await Promise.resolve(opening).catch((error) => explainExisting(error, inputs, destination as string));
      return body(job, output, checked);
    });
  } finally {
    await output?.discard();
  }
}

/** Someone who is told to add --force must know that it would replace the input. */
async function explainExisting(error: unknown, inputs: readonly string[], path: string): Promise<never> {
  if (!(error instanceof HexmillError && error.code === 'OUTPUT_EXISTS')) throw error;
  for (const input of inputs) {
    if (await isWithin(path, input)) {
      const remedy = 'Choose another name. With --force, the result replaces that input once the job is complete.';
      throw new HexmillError('OUTPUT_EXISTS', `${path} already exists, and is also the input. ${remedy}`);
    }
  }
  throw error;
}

/** Whether the file is that input, or lies in that folder. */
async function isWithin(path: string, input: string): Promise<boolean> {
  if (isRemote(path)) return `${path}/`.startsWith(input.replace(/\/?$/, '/'));
  const found = await stat(input).catch(() => null);
  if (found?.isDirectory()) return (await realpath(path)).startsWith((await realpath(input)) + sep);
  const { dev, ino } = await stat(path);
  return found?.dev === dev && found.ino === ino;
}
