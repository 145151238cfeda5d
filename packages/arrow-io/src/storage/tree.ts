import { readdir, realpath, stat } from 'node:fs/promises';
import { readFailure } from '../problems.js';
import type { RemoteLocator } from './locator.js';

export interface TreeEntry {
  readonly isFolder: boolean;
  /** Null for all but a regular file. */
  readonly size: number | null;
  readonly locator?: RemoteLocator;
}

/** The folders and files among which inputs are found. */
export interface Tree {
  /** Fails with `INPUT_NOT_FOUND` if there is nothing. */
  entryAt(path: string): Promise<TreeEntry>;
  /** `isDeep` says that the folders within will be looked into as well. */
  namesIn(folder: string, isDeep?: boolean): Promise<string[]>;
  /** The same for every spelling of a path. */
  realPath(path: string): Promise<string>;
}

function failingAt(path: string): (error: unknown) => never {
  return (error) => {
    throw readFailure(error, path);
  };
}

export const DISK_TREE: Tree = {
  async entryAt(path) {
    const stats = await stat(path).catch(failingAt(path));
    return { isFolder: stats.isDirectory(), size: stats.isFile() ? stats.size : null };
  },
  namesIn: (folder) => readdir(folder).catch(failingAt(folder)),
  realPath: (path) => realpath(path).catch(failingAt(path)),
};
