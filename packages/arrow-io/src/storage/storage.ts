// The storage that a path lies in, and that of a disk.
import { mkdir, readdir, readFile, rmdir, stat, unlink, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { type AccessOptions, isRemote } from './address.js';
import type { Storage } from './contracts.js';
import { BIGINT, locateFile } from './locator.js';
import { openOutput } from './output.js';
import { systemCodeOf, writeError } from './write-error.js';

export type { Storage };

export async function storageOf(path: string, options: AccessOptions = {}): Promise<Storage> {
  return isRemote(path) ? (await import('./remote/storage.js')).bucketStorage(path, options) : DISK;
}

const DISK: Storage = {
  sizeOf: async (path) => (await DISK.locate(path))?.size ?? null,
  async locate(path) {
    const stats = await nullIfAbsent(path, stat(path, BIGINT));
    return stats && locateFile(path, stats);
  },
  textOf: (path) => nullIfAbsent(path, readFile(path, 'utf8')),
  namesIn: async (folder) => (await nullIfAbsent(folder, readdir(folder))) ?? [],
  create: (path, force) => openOutput(path, { force }),
  touch: (path) =>
    writeFile(path, '', { flag: 'a' }).catch((error) => {
      throw writeError(path, error);
    }),
  remove: (path) =>
    unlink(path).catch((error) => {
      if (!isAbsence(error)) throw writeError(path, error);
    }),
  makeFolder,
  removeIfEmpty: (folder) => rmdir(folder).catch(() => {}),
};

function isAbsence(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR'].includes(systemCodeOf(error));
}

function nullIfAbsent<Value>(path: string, reading: Promise<Value>): Promise<Value | null> {
  return reading.catch((cause) => {
    if (isAbsence(cause)) return null;
    throw new HexmillError('READ_FAILED', `cannot read ${path}: ${cause.message}`, { cause });
  });
}

/** One level at a time: a recursive `mkdir` reports every failure as a missing folder. */
async function makeFolder(path: string, makesParent = true): Promise<void> {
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
