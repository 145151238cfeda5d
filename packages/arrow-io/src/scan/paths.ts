import { basename, dirname, sep } from 'node:path';
import { unescape as unescapeName } from 'node:querystring';
import { HexmillError } from '@hexmill/core/errors';
import { PART_PATH, PARTITION_FOLDER, WORK_FOLDER } from '../dataset/names.js';
import { foreignName } from '../formats/foreign.js';
import { formatOfExtension, signedFormat } from '../formats/sniff.js';
import { type AccessOptions, isRemote, isS3, joinPath, nameOf } from '../storage/address.js';
import { mapAtOnce } from '../storage/at-once.js';
import { extensionOf, openByteSource } from '../storage/byte-source.js';
import type { RemoteLocator } from '../storage/locator.js';
import { DISK_TREE, type Tree } from '../storage/tree.js';

/** Files that travel with a Shapefile, a CSV file or a GeoPackage. */
const SIDECAR = /\.(dbf|shx|prj|cpg|qpj|qix|qmd|qml|sbn|sbx|fbn|fbx|ain|aih|atx|ixs|mxs|xml|csvt|gpkg-(wal|shm))$/i;

const WILDCARD = /[*?]|\[.+\]|\{.*(,|\.\.).*\}/;

const HIVE_NULL = '__HIVE_DEFAULT_PARTITION__';

export interface InputPath {
  readonly path: string;
  /** Null for a pipe or standard input. */
  readonly size: number | null;
  /** Of a remote file, as it was when it was found. */
  readonly locator?: RemoteLocator;
  /** From the Hive-style `key=value` folders between the named folder and the file. A null is empty. */
  readonly partition: ReadonlyMap<string, string>;
}

export interface PathOptions extends AccessOptions {
  /** The folder of the dataset that the job writes, whose files it must not read. */
  readonly output?: string;
  /** Whether the partition folders of a dataset that is named make a column. */
  readonly keepsPartitionKey?: boolean;
}

/**
 * Replaces each folder and glob by its data files, in order of name. As in Spark and pyarrow, names that start with
 * `.` or `_` are passed over; any other file that is left out is listed in `skipped`.
 */
export async function expandPaths(
  paths: readonly string[],
  options: PathOptions,
): Promise<{ files: InputPath[]; skipped: string[] }> {
  const files: InputPath[] = [];
  const skipped: string[] = [];
  const checked = new Set<string>();
  const remote = paths.some(isRemote) ? new (await import('../storage/remote/tree.js')).RemoteTree(options) : null;
  const treeOf = (path: string): Tree => (remote && isRemote(path) ? remote : DISK_TREE);
  const output =
    options.output === undefined
      ? null
      : await treeOf(options.output)
          .realPath(options.output)
          .catch(() => null);
  const separator = output && isRemote(output) ? '/' : sep;
  const isOutput = (real: string): boolean =>
    output !== null &&
    real.startsWith(output + separator) &&
    PARTITION_FOLDER.test(real.slice(output.length + 1).split(separator)[0]);

  /** A file that `isNamed` is read whatever it looks like. */
  async function visit(
    path: string,
    ancestors: readonly string[],
    below: readonly string[],
    isNamed = false,
  ): Promise<void> {
    const tree = treeOf(path);
    const { isFolder, size, locator } = await tree.entryAt(path);
    const real = isFolder || (output && size !== null) ? await tree.realPath(path) : path;
    if (isOutput(real)) {
      if (below.length > 0 && basename(path) === basename(real)) return;
      throw readsItsOutput(path);
    }
    if (!isFolder) {
      // A shell's glob names the parts of a dataset one by one.
      const dataset = dirname(dirname(path));
      if (isNamed && !isRemote(path) && PART_PATH.test(path.split(sep).slice(-2).join('/')) && !checked.has(dataset)) {
        checked.add(dataset);
        const names = await tree.namesIn(dataset).catch((): string[] => []);
        if (names.includes(WORK_FOLDER)) await partsOfDataset(dataset, names, options);
      }
      if (isNamed || (size !== null && (await holdsData(path, options)))) {
        files.push({ path, size, locator, partition: partitionOf(below.slice(0, -1)) });
      } else if (!SIDECAR.test(path)) skipped.push(path);
      return;
    }
    if (ancestors.includes(real)) return;
    const names = (await tree.namesIn(path, true)).sort();
    await checkNotLogged(tree, path, names);
    if (below.length === 0) await checkFoldersAbove(tree, real, options);
    const parts = real === output ? null : await partsOfDataset(path, names, options);
    const before = files.length;
    if (parts && below.length === 0 && !options.keepsPartitionKey) {
      for (const part of parts)
        files.push({ ...part, locator: (await tree.entryAt(part.path)).locator, partition: new Map() });
      return;
    }
    for (const name of names) {
      if (!/^[._]|^lost\+found$/.test(name)) await visit(joinPath(path, name), [...ancestors, real], [...below, name]);
    }
    if (real === output && below.length === 0 && files.length === before && looksLikeDataset(names))
      throw readsItsOutput(path);
  }

  /** A name with brackets or a star that does exist is no glob. Over HTTP, nothing can be listed. */
  async function isGlob(path: string): Promise<boolean> {
    if (!WILDCARD.test(path) || nameOf(path) !== path || (isRemote(path) && !isS3(path))) return false;
    return treeOf(path)
      .entryAt(path)
      .then(
        () => false,
        (error) => (error.code === 'INPUT_NOT_FOUND' ? true : Promise.reject(error)),
      );
  }

  async function visitGlob(pattern: string): Promise<void> {
    const tree = treeOf(pattern);
    let isFirst = true;
    const matches = await (await import('./glob.js')).matchGlob(pattern, WILDCARD, tree, async (folder, names) => {
      const real = await tree.realPath(folder);
      await checkNotLogged(tree, folder, names);
      if (isFirst) await checkFoldersAbove(tree, real, options);
      if (real !== output) await partsOfDataset(folder, names, options);
      isFirst = false;
    });
    for (const { path, below } of matches) await visit(path, [], below, !/\*\/?$/.test(pattern) && !SIDECAR.test(path));
  }

  if (paths.filter((path) => path === '-').length > 1) {
    throw new HexmillError('INVALID_OPTION', 'Standard input can be read only once. Give "-" once.');
  }
  // A shell expands `roads.*` to all the parts of a Shapefile.
  const mainStems = new Set(paths.filter((path) => !SIDECAR.test(path)).map(stemOf));
  const named = paths.filter((path) => !(SIDECAR.test(path) && mainStems.has(stemOf(path))));
  // Looked up together, since the tree remembers them.
  const addresses = named.filter((path) => isRemote(path) && !(isS3(path) && WILDCARD.test(path)));
  await mapAtOnce(addresses, (path) => treeOf(path).entryAt(path));
  for (const path of named) {
    const isPattern = await isGlob(path);
    const before = files.length;
    if (path === '-') files.push({ path, size: null, partition: new Map() });
    else await (isPattern ? visitGlob(path) : visit(path, [], [], true));
    if (files.length === before) {
      throw (
        foreignName(
          path,
          skipped.filter((other) => other.startsWith(joinPath(path, isRemote(path) ? '' : sep))),
        ) ??
        new HexmillError(
          'INPUT_NOT_FOUND',
          `${path}: ${isPattern ? 'the pattern matches' : 'the folder holds'} no file of a format that hexmill reads. Check the path, or name the files.`,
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
  options: AccessOptions,
): Promise<{ path: string; size: number }[] | null> {
  return looksLikeDataset(names) ? (await import('../dataset/files.js')).datasetFiles(folder, options) : null;
}

/** A partition is no more to be trusted than the dataset or the table that it is a part of. */
async function checkFoldersAbove(tree: Tree, folder: string, options: AccessOptions): Promise<void> {
  const isPart = (path: string): boolean => /=|^data$|^\d+$/.test(basename(path));
  for (let inner = folder; isPart(inner); inner = dirname(inner)) {
    const names = await tree.namesIn(dirname(inner)).catch(() => []);
    await checkNotLogged(tree, dirname(inner), names);
    if (PARTITION_FOLDER.test(basename(inner))) await partsOfDataset(dirname(inner), names, options);
  }
}

/** In these formats a log says which files hold the table. The others hold rows that were deleted or never committed. */
async function checkNotLogged(tree: Tree, folder: string, names: readonly string[]): Promise<void> {
  const inside = async (name: string): Promise<string[]> =>
    names.includes(name) ? tree.namesIn(joinPath(folder, name)).catch(() => []) : [];
  let format: string | undefined;
  if (names.includes('_delta_log')) format = 'a Delta Lake';
  else if (names.includes('_spark_metadata')) format = 'a Spark streaming';
  else if (names.includes('.hoodie')) format = 'an Apache Hudi';
  else if ((await inside('metadata')).some((name) => /\.metadata\.json(\.gz)?$/.test(name)))
    format = 'an Apache Iceberg';
  else if (names.includes('manifest') && (await inside('snapshot')).some((name) => /^snapshot-\d+$/.test(name)))
    format = 'an Apache Paimon';
  if (!format) return;
  throw new HexmillError(
    'UNSUPPORTED_INPUT',
    `${folder} is ${format} table, whose folder also holds rows that were deleted or never committed. ` +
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
async function holdsData(path: string, { anonymous, signal }: AccessOptions): Promise<boolean> {
  const extension = extensionOf(path);
  if (extension !== '') return formatOfExtension(extension) !== undefined;
  const source = await openByteSource(path, { anonymous, signal });
  await source.close();
  return signedFormat(source.head) !== undefined;
}
