import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { datasetFiles } from '../dataset/files.js';
import { PARTITION_FOLDER, WORK_FOLDER } from '../dataset/names.js';

/** Refuses a folder that holds an unfinished or damaged dataset at any depth, or is a partition of one. */
export async function checkDatasetsAround(path: string): Promise<void> {
  const absolute = resolve(path);
  if (PARTITION_FOLDER.test(basename(absolute))) await datasetFiles(dirname(absolute));
  else await checkDatasetsIn(path, true);
}

async function checkDatasetsIn(folder: string, descend: boolean): Promise<void> {
  // What cannot be listed is a file, or is reported when the files are gathered.
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const looksOurs = entries.some(({ name }) => name === WORK_FOLDER || PARTITION_FOLDER.test(name));
  if ((looksOurs && (await datasetFiles(folder))) || !descend) return;
  for (const entry of entries) {
    if (entry.isFile() || /^[._]/.test(entry.name)) continue;
    // A link is looked into but no further, since it may lead in a circle.
    await checkDatasetsIn(join(folder, entry.name), entry.isDirectory());
  }
}
