import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Peers, workloads and results. Anything here can be deleted, and is made again. */
export const CACHE = join(ROOT, '.cache', 'bench');

/** A new folder, which is deleted when the benchmark exits. */
export function scratchFolder(): string {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'scratch-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The path of a cached file or folder. `make` writes it under another name, so an interrupted run leaves no half. */
export async function cachedFile(name: string, make: (path: string) => Promise<void>): Promise<string> {
  const path = join(CACHE, name);
  if (existsSync(path)) return path;
  const draft = join(dirname(path), `draft-${basename(path)}`);
  await mkdir(dirname(path), { recursive: true });
  await rm(draft, { recursive: true, force: true });
  await make(draft);
  await rename(draft, path);
  return path;
}
