import { HexmillError } from '@hexmill/core/errors';
import { type AccessOptions, joinPath } from '../storage/address.js';
import { mapAtOnce } from '../storage/at-once.js';
import { type Storage, storageOf } from '../storage/storage.js';
import { MANIFEST, SUCCESS, WORK_FOLDER } from './names.js';
import { readRecord } from './record-files.js';
import { MANIFEST_RECORD, type Manifest, type Part } from './records.js';

export const REBUILD = 'Write the dataset again with --force.';

/** Whether the path is a dataset's folder, finished or not. */
async function isDataset(storage: Storage, path: string): Promise<boolean> {
  const names = await storage.namesIn(path);
  return names.includes(MANIFEST) || names.includes(WORK_FOLDER);
}

export function notADataset(folder: string): HexmillError {
  return new HexmillError('INPUT_NOT_FOUND', `${folder} holds no dataset. Give a folder that -o DIR/ has written.`);
}

/** Refuses a dataset that is unfinished. */
export async function readManifest(folder: string, options?: AccessOptions): Promise<Manifest> {
  const storage = await storageOf(folder, options);
  if (!(await isDataset(storage, folder))) throw notADataset(folder);
  const finished = (await storage.sizeOf(joinPath(folder, SUCCESS))) !== null;
  const manifest = finished && (await readRecord(storage, joinPath(folder, MANIFEST), MANIFEST_RECORD));
  if (manifest) return manifest;
  throw new HexmillError(
    'DATASET_INCOMPLETE',
    `${folder} is unfinished. Run its command again with --resume, or if it was written in shards, hexmill commit.`,
  );
}

/** What is wrong with a part that can be seen without reading it; null if nothing. */
export async function sizeProblemOf(storage: Storage, folder: string, { path, bytes }: Part): Promise<string | null> {
  const size = await storage.sizeOf(joinPath(folder, path));
  if (size === null) return `${path} is missing`;
  return size === bytes ? null : `${path} has ${size} bytes instead of ${bytes}`;
}

export async function checkSizes(storage: Storage, folder: string, parts: readonly Part[]): Promise<void> {
  await mapAtOnce(parts, async (part) => {
    const problem = await sizeProblemOf(storage, folder, part);
    if (problem) throw new HexmillError('DATASET_CORRUPT', `${folder} is damaged: ${problem}. ${REBUILD}`);
  });
}

/**
 * A finished dataset's files, by ascending partition. Within a partition they continue one another: rows
 * come by feature, and then by cell. Refuses a dataset that is unfinished or has lost a file. Null for a path that is
 * no dataset.
 */
export async function datasetFiles(
  folder: string,
  options?: AccessOptions,
): Promise<{ path: string; size: number }[] | null> {
  const storage = await storageOf(folder, options);
  if (!(await isDataset(storage, folder))) return null;
  const { parts } = await readManifest(folder, options);
  await checkSizes(storage, folder, parts);
  return parts.map(({ path, bytes }) => ({ path: joinPath(folder, path), size: bytes }));
}
