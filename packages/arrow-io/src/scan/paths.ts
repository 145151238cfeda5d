import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { unescape as unescapeName } from 'node:querystring';
import { HexmillError } from '@hexmill/core/errors';
import { formatOfExtension, signedFormat } from '../formats/sniff.js';
import { readFailure } from '../problems.js';
import { extensionOf, openByteSource } from '../storage/byte-source.js';

/** Files that travel with a Shapefile, a CSV file or a GeoPackage. */
const SIDECAR = /\.(dbf|shx|prj|cpg|qpj|qix|qmd|qml|sbn|sbx|fbn|fbx|ain|aih|atx|ixs|mxs|xml|csvt|gpkg-(wal|shm))$/i;

const HIVE_NULL = '__HIVE_DEFAULT_PARTITION__';

export interface InputPath {
  readonly path: string;
  /** Null for a pipe or standard input. */
  readonly size: number | null;
  /** From the Hive-style `key=value` folders between the named folder and the file. A null is empty. */
  readonly partition: ReadonlyMap<string, string>;
}

/**
 * Replaces each folder by the data files under it, in order of name. As in Spark and pyarrow, names that start with
 * `.` or `_` are passed over; any other file that is left out is listed in `skipped`.
 */
export async function expandPaths(paths: readonly string[]): Promise<{ files: InputPath[]; skipped: string[] }> {
  const files: InputPath[] = [];
  const skipped: string[] = [];

  async function visit(path: string, ancestors: readonly string[], below: readonly string[]): Promise<void> {
    const fail = (error: unknown): never => {
      throw readFailure(error, path);
    };
    const stats = await stat(path).catch(fail);
    if (stats.isDirectory()) {
      const real = await realpath(path).catch(fail);
      if (ancestors.includes(real)) return;
      const names = (await readdir(path).catch(fail)).filter((name) => !/^[._]/.test(name)).sort();
      for (const name of names) await visit(join(path, name), [...ancestors, real], [...below, name]);
    } else if (ancestors.length === 0 || (stats.isFile() && (await holdsData(path)))) {
      files.push({ path, size: stats.isFile() ? stats.size : null, partition: partitionOf(below.slice(0, -1)) });
    } else if (!SIDECAR.test(path)) {
      skipped.push(path);
    }
  }

  if (paths.filter((path) => path === '-').length > 1) {
    throw new HexmillError('INVALID_OPTION', 'Standard input can be read only once. Give "-" once.');
  }
  // A shell expands `roads.*` to all the parts of a Shapefile.
  const mainStems = new Set(paths.filter((path) => !SIDECAR.test(path)).map(stemOf));
  for (const path of paths) {
    if (SIDECAR.test(path) && mainStems.has(stemOf(path))) continue;
    const before = files.length;
    if (path === '-') files.push({ path, size: null, partition: new Map() });
    else await visit(path, [], []);
    if (files.length === before) {
      throw new HexmillError(
        'INPUT_NOT_FOUND',
        `${path}: the folder holds no file of a format that hexmill reads. Check the path, or name the files.`,
      );
    }
  }
  return { files, skipped };
}

function stemOf(path: string): string {
  return path.toLowerCase().replace(/(\.shp)?\.[^./]*$/, '');
}

function partitionOf(folders: readonly string[]): Map<string, string> {
  const pairs = folders.flatMap((folder): [string, string][] => {
    const [, key, value] = /^([^=]+)=(.*)$/.exec(folder) ?? [];
    return key ? [[unescapeName(key), value === HIVE_NULL ? '' : unescapeName(value)]] : [];
  });
  return new Map(pairs);
}

/** Hive and Trino give their files no extension. */
async function holdsData(path: string): Promise<boolean> {
  const extension = extensionOf(path);
  if (extension !== '') return formatOfExtension(extension) !== undefined;
  const source = await openByteSource(path);
  await source.close();
  return signedFormat(source.head) !== undefined;
}
