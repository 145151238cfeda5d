import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { namesIn, REBUILD, readRecord, sizeOf } from './disk.js';
import { MANIFEST, SUCCESS, WORK_FOLDER } from './names.js';
import { MANIFEST_RECORD, type Manifest, type Part } from './records.js';

/** Whether the path is a dataset's folder, finished or not. */
async function isDataset(path: string): Promise<boolean> {
  const names = await namesIn(path);
  return names.includes(MANIFEST) || names.includes(WORK_FOLDER);
}

export function notADataset(folder: string): HexmillError {
  return new HexmillError('INPUT_NOT_FOUND', `${folder} holds no dataset. Give a folder that -o DIR/ has written.`);
}

/** Refuses a dataset that is unfinished. */
export async function readManifest(folder: string): Promise<Manifest> {
  if (!(await isDataset(folder))) throw notADataset(folder);
  const finished = (await sizeOf(join(folder, SUCCESS))) !== null;
  const manifest = finished && (await readRecord(join(folder, MANIFEST), MANIFEST_RECORD));
  if (manifest) return manifest;
  throw new HexmillError(
    'DATASET_INCOMPLETE',
    `${folder} is unfinished. Run its command again with --resume, or if it was written in shards, hexmill commit.`,
  );
}

/** What is wrong with a part that can be seen without reading it; null if nothing. */
export async function sizeProblemOf(folder: string, { path, bytes }: Part): Promise<string | null> {
  const size = await sizeOf(join(folder, path));
  if (size === null) return `${path} is missing`;
  return size === bytes ? null : `${path} has ${size} bytes instead of ${bytes}`;
}

export async function checkSizes(folder: string, parts: readonly Part[]): Promise<void> {
  for (const part of parts) {
    const problem = await sizeProblemOf(folder, part);
    if (problem) throw new HexmillError('DATASET_CORRUPT', `${folder} is damaged: ${problem}. ${REBUILD}`);
  }
}

/**
 * A finished dataset's files, by ascending partition. Within a partition they continue one another: rows
 * come by feature, and then by cell. Refuses a dataset that is unfinished or has lost a file. Null for a path that is
 * no dataset.
 */
export async function datasetFiles(folder: string): Promise<{ path: string; size: number }[] | null> {
  if (!(await isDataset(folder))) return null;
  const { parts } = await readManifest(folder);
  await checkSizes(folder, parts);
  return parts.map(({ path, bytes }) => ({ path: join(folder, path), size: bytes }));
}
