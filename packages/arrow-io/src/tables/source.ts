import { fileURLToPath } from 'node:url';
import { HexmillError } from '@hexmill/core/errors';
import { datasetFiles } from '../dataset/files.js';
import { tableInMemory } from '../formats/arrow/read/table.js';
import type { HeaderTests } from '../formats/csv/dialect.js';
import { sniffFormat } from '../formats/sniff.js';
import { listNames } from '../problems.js';
import type { InputWarning } from '../read/feature-input.js';
import { expandPaths } from '../scan/paths.js';
import { type ArrowTableLike, isArrowTable } from '../scan/source.js';
import { type ByteInput, type ByteSource, openByteSource } from '../storage/byte-source.js';
import { arrowFile } from './arrow-file.js';
import { checkDatasetsAround } from './finished.js';
import { withPartitions } from './partitions.js';
import type { TableFile } from './table-file.js';

/**
 * What a table can be read from: Parquet, Arrow or CSV files, folders of them and datasets (`-` is standard input),
 * the bytes of a file or a stream of them, or an Arrow table.
 */
export type TableSource =
  string | URL | readonly (string | URL)[] | Uint8Array | AsyncIterable<Uint8Array | string> | ArrowTableLike;

export interface FileOptions extends HeaderTests {
  readonly encoding?: string;
  /** The rows will be read more than once, so a source that can be read only once is first spooled to disk. */
  readonly rereadable?: boolean;
  readonly signal?: AbortSignal;
}

export interface OpenFile {
  /** Null if the bytes are of a format that holds features, not a plain table. */
  readonly file: TableFile | null;
  /** Null for a table in memory. */
  readonly bytes: ByteSource | null;
}

/** One file of a source, not yet opened. */
export type FileOpener = (options: FileOptions) => Promise<OpenFile>;

export async function filesOf(source: TableSource): Promise<{ openers: FileOpener[]; warnings: InputWarning[] }> {
  if (!isPaths(source)) return { openers: [openerInMemory(source)], warnings: [] };
  const paths = [source]
    .flat()
    .map((path) => (path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : String(path)));
  // Refuses standard input that is named twice.
  await expandPaths(paths.filter((path) => path === '-'));
  const openers: FileOpener[] = [];
  const skipped: string[] = [];
  for (const given of paths) {
    const parts = given === '-' ? null : await datasetFiles(given);
    if (parts) {
      for (const part of parts) openers.push(openerOf(part));
      continue;
    }
    if (given !== '-') await checkDatasetsAround(given);
    const found = await expandPaths([given]);
    for (const { path, partition } of found.files) openers.push(openerOf(path, partition));
    for (const path of found.skipped) skipped.push(path);
  }
  const message = `Passed over files of no known format: ${listNames(skipped)}. To read one, name it as an input.`;
  return { openers, warnings: skipped.length > 0 ? [{ code: 'FILES_SKIPPED', message }] : [] };
}

export function isPaths(source: unknown): source is string | URL | readonly (string | URL)[] {
  const paths: readonly unknown[] = Array.isArray(source) ? source : [source];
  return paths.length > 0 && paths.every((path) => typeof path === 'string' || path instanceof URL);
}

function openerInMemory(source: unknown): FileOpener {
  if (typeof source === 'object' && source !== null) {
    if (isArrowTable(source)) return async () => ({ file: arrowFile(tableInMemory(source, 'the table')), bytes: null });
    if (source instanceof Uint8Array || Symbol.asyncIterator in source) return openerOf(source as ByteInput);
  }
  throw new HexmillError(
    'INVALID_ARGUMENT',
    'The source is not one that can be read. Give a path, bytes, a stream of bytes or an Arrow table.',
  );
}

function openerOf(input: ByteInput, partitions: ReadonlyMap<string, string> = new Map()): FileOpener {
  return async (options) => {
    const bytes = await openByteSource(input, options);
    try {
      const file = await tableFileOf(bytes, options);
      return { file: file && withPartitions(file, partitions), bytes };
    } catch (error) {
      await bytes.close();
      throw error;
    }
  };
}

async function tableFileOf(bytes: ByteSource, options: FileOptions): Promise<TableFile | null> {
  switch (sniffFormat(bytes, options.encoding)) {
    case 'parquet': {
      const { openParquet } = await import('../formats/parquet/read/file.js');
      return (await import('./parquet-file.js')).parquetFile(await openParquet(bytes));
    }
    case 'arrow':
      return arrowFile(await (await import('../formats/arrow/read/file.js')).openArrow(bytes));
    case 'csv':
      return (await import('./csv-file.js')).csvFile(bytes, options);
    default:
      return null;
  }
}
