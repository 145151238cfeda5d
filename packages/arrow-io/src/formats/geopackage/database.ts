import { copyFile, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import sqlite, { type Database } from 'node-sqlite3-wasm';
import { asDamage } from '../../problems.js';
import { type Locator, readAt, readRange } from '../../storage/locator.js';
import { failToSpool } from '../../storage/spool.js';

export interface DatabaseFiles {
  readonly main: Locator;
  /** While QGIS has a file open, the latest edits are in its write-ahead log. */
  readonly log: Locator | null;
}

/** Whether opening the database copies nothing, so that every split can do so. */
export function opensInPlace({ main, log }: DatabaseFiles): boolean {
  return log === null && (process.platform === 'linux' || (process.platform !== 'win32' && 'path' in main));
}

/**
 * The library puts a lock beside any file that it opens, so it is given a link in a temporary folder. With the lock
 * taken for good the folder is no longer needed, and where the system allows it goes at once, so no crash leaves it.
 */
export async function openDatabase({
  main,
  log,
}: DatabaseFiles): Promise<{ database: Database; close(): Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'hexmill-')).catch(failToSpool);
  const path = join(folder, 'input.gpkg');
  let database: Database | undefined;
  async function close(): Promise<void> {
    if (database?.isOpen) database.close();
    await rm(folder, { recursive: true, force: true });
  }
  const copy = (from: Locator, to: string): Promise<void> =>
    writeFile(to, readRange(from)).catch((error) => {
      throw error instanceof HexmillError ? error : failToSpool(error);
    });
  try {
    await checkUnchanged({ main, log });
    if ('path' in main) {
      const real = await realpath(main.path);
      await symlink(real, path)
        .catch(() => copyFile(real, path))
        .catch(failToSpool);
    } else if ('descriptor' in main && process.platform === 'linux') {
      await symlink(`/proc/self/fd/${main.descriptor}`, path).catch(() => copy(main, path));
    } else await copy(main, path);
    if (log) await copy(log, `${path}-wal`);
    database = new sqlite.Database(path, { readOnly: true });
    database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA cell_size_check = ON; SELECT count(*) FROM sqlite_master');
    if (process.platform !== 'win32') await rm(folder, { recursive: true });
    return { database, close };
  } catch (error) {
    await close();
    throw asDamage(error, main.name, 'GeoPackage');
  }
}

/** SQLite reads the file by itself, past the check that every other read makes. */
export async function checkUnchanged({ main }: DatabaseFiles): Promise<void> {
  await readAt(main, 0, 0);
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
