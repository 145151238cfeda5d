import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { cachedFile, ROOT } from '../frame/paths.js';
import { install } from './install.js';

export const RELEASE_COMMIT = 'c0c3697';
/** The rest is deleted, or the checkout's linter and test runner would find the release's sources. */
const NEEDED_TO_RUN = ['dist', 'node_modules', 'package.json'];

async function build(folder: string): Promise<void> {
  await mkdir(folder);
  const archive = join(folder, 'sources.tar');
  const built = await install(`release ${RELEASE_COMMIT}`, [
    ['git', '-C', ROOT, 'archive', '--output', archive, RELEASE_COMMIT],
    ['tar', '-xf', archive, '-C', folder],
    ['npm', '--prefix', folder, 'run', 'setup'],
  ]);
  if (!built)
    throw new Error(`Could not build release ${RELEASE_COMMIT}. A shallow clone needs \`git fetch --unshallow\`.`);
  for (const name of await readdir(folder)) {
    if (!NEEDED_TO_RUN.includes(name)) await rm(join(folder, name), { recursive: true });
  }
}

/** The `hexmill` command of the release, which is built from git history with its own lockfile. */
export async function releaseCommand(...args: (string | number)[]): Promise<string[]> {
  const folder = await cachedFile(`release-${RELEASE_COMMIT}`, build);
  return [process.execPath, join(folder, 'dist', 'cli.js'), ...args.map(String)];
}
