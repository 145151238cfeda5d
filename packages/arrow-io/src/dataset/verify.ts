import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { namesIn, REBUILD, sha256Of } from './disk.js';
import { readManifest, sizeProblemOf } from './files.js';
import type { Manifest, Part } from './records.js';

const PROBLEMS_SHOWN = 10;

/** The files in and one level under the folder that a reader would take for data, apart from these parts. */
export async function strayFiles(folder: string, parts: readonly Part[]): Promise<string[]> {
  const known = new Set(parts.map(({ path }) => path));
  const paths: string[] = [];
  for (const name of await namesIn(folder)) {
    paths.push(name);
    // A folder that cannot be listed, such as lost+found, adds no rows for a reader either.
    for (const inner of await namesIn(join(folder, name)).catch(() => [])) paths.push(`${name}/${inner}`);
  }
  return paths.filter((path) => /\.parquet$/i.test(path) && !known.has(path)).sort();
}

/** Checks every file against the manifest, and throws an error that lists what is wrong. */
export async function verifyDataset(
  folder: string,
  { signal, onPart }: { signal?: AbortSignal; onPart?: (part: Part, manifest: Manifest) => void },
): Promise<Manifest> {
  const manifest = await readManifest(folder);
  const problems: string[] = [];
  const rows = manifest.parts.reduce((sum, part) => sum + part.rows, 0);
  if (rows !== manifest.rows)
    problems.push(`the manifest's parts have ${rows} rows, but its total is ${manifest.rows}`);
  for (const part of manifest.parts) {
    const problem = (await sizeProblemOf(folder, part)) ?? (await contentProblemOf(folder, part, signal));
    if (problem) problems.push(problem);
    onPart?.(part, manifest);
  }
  const strays = await strayFiles(folder, manifest.parts);
  const remedy = problems.length > 0 ? REBUILD : 'Readers would add those rows, so move them out.';
  for (const path of strays) problems.push(`${path} is not in the manifest`);
  if (problems.length === 0) return manifest;
  const lines = problems.slice(0, PROBLEMS_SHOWN);
  if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
  const message = `${folder} does not match its manifest:\n  ${lines.join('\n  ')}\n${remedy}`;
  throw new HexmillError('DATASET_CORRUPT', message);
}

async function contentProblemOf(folder: string, part: Part, signal?: AbortSignal): Promise<string | null> {
  const path = join(folder, part.path);
  if ((await sha256Of(path, signal)) !== part.sha256) return `${part.path} has changed (its checksum differs)`;
  const { asyncBufferFromFile, parquetMetadataAsync } = await import('hyparquet');
  const rows = Number((await parquetMetadataAsync(await asyncBufferFromFile(path))).num_rows);
  return rows === part.rows ? null : `${part.path} has ${rows} rows instead of ${part.rows}`;
}
