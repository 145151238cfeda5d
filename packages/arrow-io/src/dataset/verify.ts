import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import { checkAborted } from '../problems.js';
import { type AccessOptions, joinPath } from '../storage/address.js';
import { mapAtOnce } from '../storage/at-once.js';
import { readAt, readRange } from '../storage/locator.js';
import { type Storage, storageOf } from '../storage/storage.js';
import { REBUILD, readManifest, sizeProblemOf } from './files.js';
import type { Manifest, Part } from './records.js';

const PROBLEMS_SHOWN = 10;
const PARTS_AT_ONCE = 4;

/** The files in and one level under the folder that a reader would take for data, apart from these parts. */
export async function strayFiles(storage: Storage, folder: string, parts: readonly Part[]): Promise<string[]> {
  const known = new Set(parts.map(({ path }) => path));
  const paths: string[] = [];
  await mapAtOnce(await storage.namesIn(folder), async (name) => {
    paths.push(name);
    // A folder that cannot be listed, such as lost+found, adds no rows for a reader either.
    for (const inner of await storage.namesIn(joinPath(folder, name)).catch(() => [])) paths.push(`${name}/${inner}`);
  });
  return paths.filter((path) => /\.parquet$/i.test(path) && !known.has(path)).sort();
}

/** Checks every file against the manifest, and throws an error that lists what is wrong. */
export async function verifyDataset(
  folder: string,
  { onPart, ...options }: AccessOptions & { onPart?: (part: Part, manifest: Manifest) => void },
): Promise<Manifest> {
  const storage = await storageOf(folder, options);
  const manifest = await readManifest(folder, options);
  const problems: string[] = [];
  const rows = manifest.parts.reduce((sum, part) => sum + part.rows, 0);
  if (rows !== manifest.rows)
    problems.push(`the manifest's parts have ${rows} rows, but its total is ${manifest.rows}`);
  async function problemOf(part: Part): Promise<string | null> {
    const problem =
      (await sizeProblemOf(storage, folder, part)) ?? (await contentProblemOf(storage, folder, part, options.signal));
    onPart?.(part, manifest);
    return problem;
  }
  for (const problem of await mapAtOnce(manifest.parts, problemOf, PARTS_AT_ONCE)) if (problem) problems.push(problem);
  const strays = await strayFiles(storage, folder, manifest.parts);
  const remedy = problems.length > 0 ? REBUILD : 'Readers would add those rows, so move them out.';
  for (const path of strays) problems.push(`${path} is not in the manifest`);
  if (problems.length === 0) return manifest;
  const lines = problems.slice(0, PROBLEMS_SHOWN);
  if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
  const message = `${folder} does not match its manifest:\n  ${lines.join('\n  ')}\n${remedy}`;
  throw new HexmillError('DATASET_CORRUPT', message);
}

async function contentProblemOf(
  storage: Storage,
  folder: string,
  part: Part,
  signal?: AbortSignal,
): Promise<string | null> {
  const file = await storage.locate(joinPath(folder, part.path));
  if (!file) return `${part.path} is missing`;
  const hash = createHash('sha256');
  for await (const block of readRange(file)) {
    hash.update(block);
    // Local reads block, and would keep a signal out.
    await nextTurn();
    checkAborted(signal);
  }
  if (hash.digest('hex') !== part.sha256) return `${part.path} has changed (its checksum differs)`;
  const { parquetMetadataAsync } = await import('hyparquet');
  const slice = async (start: number, end = file.size): Promise<ArrayBuffer> =>
    (await readAt(file, start, end - start)).buffer as ArrayBuffer;
  const rows = Number((await parquetMetadataAsync({ byteLength: file.size, slice })).num_rows);
  return rows === part.rows ? null : `${part.path} has ${rows} rows instead of ${part.rows}`;
}
