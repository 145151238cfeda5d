// File operations for datasets, with errors that name the place and the remedy.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readdir, readFile, rmdir, stat, unlink, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import type * as z from 'zod/mini';
import { openOutput } from '../storage/output.js';
import { systemCodeOf, writeError } from '../storage/write-error.js';
import { FORMAT } from './records.js';

export const REBUILD = 'Write the dataset again with --force.';

function readFailure(path: string, cause: unknown): HexmillError {
  return new HexmillError('READ_FAILED', `cannot read ${path}: ${(cause as Error).message}`, { cause });
}

function nullIfAbsent<Value>(path: string, reading: Promise<Value>): Promise<Value | null> {
  return reading.catch((error) => {
    if (['ENOENT', 'ENOTDIR'].includes(systemCodeOf(error))) return null;
    throw readFailure(path, error);
  });
}

export async function sizeOf(path: string): Promise<number | null> {
  return (await nullIfAbsent(path, stat(path)))?.size ?? null;
}

/** Empty where there is no folder. */
export async function namesIn(folder: string): Promise<string[]> {
  return (await nullIfAbsent(folder, readdir(folder))) ?? [];
}

export async function sha256Of(path: string, signal?: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  try {
    for await (const bytes of createReadStream(path, { signal, highWaterMark: 1 << 20 })) hash.update(bytes);
  } catch (error) {
    if (signal?.aborted) throw new HexmillError('ABORTED', 'The job was aborted.', { cause: signal.reason });
    throw readFailure(path, error);
  }
  return hash.digest('hex');
}

/** Null if there is no such file. */
export async function readRecord<Shape>(path: string, schema: z.ZodMiniType<Shape>): Promise<Shape | null> {
  const text = await nullIfAbsent(path, readFile(path, 'utf8'));
  if (text === null) return null;
  const corrupt = (cause: string): HexmillError =>
    new HexmillError(
      'DATASET_CORRUPT',
      `${path} is damaged or is not hexmill's: ${cause}. Restore it, or write the dataset to a new folder.`,
    );
  let value: { format?: unknown } | null;
  try {
    value = JSON.parse(text);
  } catch {
    throw corrupt('it is not JSON');
  }
  if (typeof value?.format === 'number' && value.format > FORMAT) {
    const message = `${path} has format ${value.format}, and this release reads format ${FORMAT}. Upgrade hexmill.`;
    throw new HexmillError('UNSUPPORTED_INPUT', message);
  }
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw corrupt(`"${parsed.error.issues[0].path.join('.')}" is missing or wrong`);
  return parsed.data;
}

/** The file appears whole or not at all. Unless `force`, fails with `OUTPUT_EXISTS` if another got there first. */
export async function writeText(path: string, text: string, force: boolean): Promise<void> {
  const sink = await openOutput(path, { force });
  try {
    await sink.write([Buffer.from(text)]);
    await sink.commit();
  } finally {
    await sink.discard();
  }
}

/** One level at a time: a recursive `mkdir` reports every failure as a missing folder. */
export async function makeFolder(path: string, makesParent = true): Promise<void> {
  try {
    await mkdir(path);
  } catch (error) {
    if (systemCodeOf(error) === 'ENOENT' && makesParent && dirname(path) !== path) {
      await makeFolder(dirname(path));
      return makeFolder(path, false);
    }
    // Another run may just have removed it again, which the next write will tell.
    const found = await stat(path).catch(() => null);
    if (found?.isDirectory() || (!found && systemCodeOf(error) === 'EEXIST')) return;
    if (!found) throw writeError(path, error);
    throw new HexmillError('INVALID_OPTION', `cannot write ${path}: it is a file, not a folder. Choose another path.`);
  }
}

export async function removeFile(path: string): Promise<void> {
  await unlink(path).catch((error) => {
    if (!['ENOENT', 'ENOTDIR'].includes(systemCodeOf(error))) throw writeError(path, error);
  });
}

/** A folder that holds anything stays, since that is not ours to delete. */
export async function removeIfEmpty(folder: string): Promise<void> {
  await rmdir(folder).catch(() => {});
}

export async function touch(path: string): Promise<void> {
  await writeFile(path, '', { flag: 'a' }).catch((error) => {
    throw writeError(path, error);
  });
}
