import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { unescape as unescapeName } from 'node:querystring';
import { HexmillError } from '@hexmill/core/errors';
import { PARTITION_FOLDER, WORK_FOLDER } from '../dataset/names.js';
import { foreignName } from '../formats/foreign.js';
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

export interface PathOptions {
  /** The folder of the dataset that the job writes, whose files it must not read. */
  readonly output?: string;
  /** Whether the partition folders of a dataset that is named make a column. */
  readonly keepsPartitionKey?: boolean;
}

/**
 * Replaces each folder by the data files under it, in order of name. As in Spark and pyarrow, names that start with
 * `.` or `_` are passed over; any other file that is left out is listed in `skipped`.
 */
export async function expandPaths(
  paths: readonly string[],
  options: PathOptions,
): Promise<{ files: InputPath[]; skipped: string[] }> {
  const files: InputPath[] = [];
  const skipped: string[] = [];
  const output = options.output === undefined ? null : await realpath(options.output).catch(() => null);
  const isOutput = (real: string): boolean =>
    output !== null &&
    real.startsWith(output + sep) &&
    PARTITION_FOLDER.test(real.slice(output.length + 1).split(sep)[0]);

  async function visit(path: string, ancestors: readonly string[], below: readonly string[]): Promise<void> {
    const fail = (error: unknown): never => {
      throw readFailure(error, path);
    };
    const stats = await stat(path).catch(fail);
    const real = stats.isDirectory() || (output && stats.isFile()) ? await realpath(path).catch(fail) : path;
    if (isOutput(real)) {
      if (ancestors.length > 0 && basename(path) === basename(real)) return;
      throw readsItsOutput(path);
    }
    if (!stats.isDirectory()) {
      if (ancestors.length === 0 || (stats.isFile() && (await holdsData(path)))) {
        files.push({ path, size: stats.isFile() ? stats.size : null, partition: partitionOf(below.slice(0, -1)) });
      } else if (!SIDECAR.test(path)) skipped.push(path);
      return;
    }
    if (ancestors.includes(real)) return;
    const names = (await readdir(path).catch(fail)).sort();
    await checkNotLogged(path, names);
    if (ancestors.length === 0) await checkFoldersAbove(real);
    const parts = real === output ? null : await partsOfDataset(path, names);
    const before = files.length;
    if (parts && ancestors.length === 0 && !options.keepsPartitionKey) {
      for (const part of parts) files.push({ ...part, partition: new Map() });
      return;
    }
    for (const name of names) {
      if (!/^[._]|^lost\+found$/.test(name)) await visit(join(path, name), [...ancestors, real], [...below, name]);
    }
    if (real === output && ancestors.length === 0 && files.length === before && looksLikeDataset(names))
      throw readsItsOutput(path);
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
      throw (
        foreignName(
          path,
          skipped.filter((other) => other.startsWith(join(path, sep))),
        ) ??
        new HexmillError(
          'INPUT_NOT_FOUND',
          `${path}: the folder holds no file of a format that hexmill reads. Check the path, or name the files.`,
        )
      );
    }
  }
  return { files, skipped };
}

function readsItsOutput(path: string): HexmillError {
  return new HexmillError(
    'INVALID_OPTION',
    `${path} is both the input and the output, and would be lost. Write to another folder.`,
  );
}

function looksLikeDataset(names: readonly string[]): boolean {
  return names.some((name) => name === WORK_FOLDER || PARTITION_FOLDER.test(name));
}

/** Refuses a dataset of ours that is unfinished or damaged. Null for any other folder. */
async function partsOfDataset(
  folder: string,
  names: readonly string[],
): Promise<{ path: string; size: number }[] | null> {
  return looksLikeDataset(names) ? (await import('../dataset/files.js')).datasetFiles(folder) : null;
}

/** A partition is no more to be trusted than the dataset or the table that it is a part of. */
async function checkFoldersAbove(folder: string): Promise<void> {
  const isPart = (path: string): boolean => /=|^data$|^\d+$/.test(basename(path));
  for (let inner = folder; isPart(inner); inner = dirname(inner)) {
    const names = await readdir(dirname(inner)).catch(() => []);
    await checkNotLogged(dirname(inner), names);
    if (PARTITION_FOLDER.test(basename(inner))) await partsOfDataset(dirname(inner), names);
  }
}

/** In these formats a log says which files hold the table. The others hold rows that were deleted or never committed. */
async function checkNotLogged(folder: string, names: readonly string[]): Promise<void> {
  const inside = async (name: string): Promise<string[]> =>
    names.includes(name) ? readdir(join(folder, name)).catch(() => []) : [];
  let format: string | undefined;
  if (names.includes('_delta_log')) format = 'a Delta Lake';
  else if (names.includes('.hoodie')) format = 'an Apache Hudi';
  else if ((await inside('metadata')).some((name) => /\.metadata\.json(\.gz)?$/.test(name)))
    format = 'an Apache Iceberg';
  else if (names.includes('manifest') && (await inside('snapshot')).some((name) => /^snapshot-\d+$/.test(name)))
    format = 'an Apache Paimon';
  if (!format) return;
  throw new HexmillError(
    'UNSUPPORTED_INPUT',
    `${folder} is ${format} table, whose folder also holds rows that were deleted. ` +
      'Export it as plain Parquet first, with Spark or DuckDB, or name the files that its log lists.',
  );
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
