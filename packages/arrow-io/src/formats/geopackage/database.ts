import { copyFile, mkdtemp, realpath, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import sqlite, { type Database } from 'node-sqlite3-wasm';
import { asDamage } from '../../problems.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { failToSpool } from '../../storage/spool.js';

/**
 * The library puts a lock beside any file that it opens, so it is given a link in a temporary folder. With the lock
 * taken for good the folder is no longer needed, and where the system allows it goes at once, so no crash leaves it.
 */
export async function openDatabase(source: ByteSource): Promise<{ database: Database; close(): Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'hexmill-')).catch(failToSpool);
  const path = join(folder, 'input.gpkg');
  let database: Database | undefined;
  async function close(): Promise<void> {
    if (database?.isOpen) database.close();
    await rm(folder, { recursive: true, force: true });
  }
  try {
    if (source.path === null || source.compressed) {
      await writeFile(path, source.stream()).catch((error) => {
        throw error instanceof HexmillError ? error : failToSpool(error);
      });
    } else {
      const real = await realpath(source.path);
      await symlink(real, path)
        .catch(() => copyFile(real, path))
        .catch(failToSpool);
      // While QGIS has a file open, the latest edits are in its write-ahead log.
      const log = await stat(`${real}-wal`).catch(() => null);
      if (log?.size) await copyFile(`${real}-wal`, `${path}-wal`).catch(failToSpool);
    }
    database = new sqlite.Database(path, { readOnly: true });
    database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA cell_size_check = ON; SELECT count(*) FROM sqlite_master');
    if (process.platform !== 'win32') await rm(folder, { recursive: true });
    return { database, close };
  } catch (error) {
    await close();
    throw asDamage(error, source.name, 'GeoPackage');
  }
}
