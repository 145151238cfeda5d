import { HexmillError } from '@hexmill/core/errors';

export const MEBIBYTE = 2 ** 20;

/** One feature, as text or bytes. V8 holds no string longer than 512 MiB. */
export const MAX_FEATURE_BYTES = 500 * MEBIBYTE;
export const MAX_FEATURE_VERTICES = 20_000_000;
/** Arrays and objects in JSON, elements in XML, and lists and structs in a column's type. */
export const MAX_NESTING_DEPTH = 256;
/** Zip files, each inside the one before. */
export const MAX_ZIP_DEPTH = 3;
/** A Parquet page or footer, or an Arrow record batch: each is held in memory whole. */
const MAX_BLOCK_BYTES = 2047 * MEBIBYTE;
/** Compressed input may grow to any size up to this one, and past it only within `MAX_UNZIP_RATIO`. */
const FREE_UNZIPPED_BYTES = 512 * MEBIBYTE;
const MAX_UNZIP_RATIO = 500;

const SPLIT_IT = 'Split it into smaller features, or simplify it.';

export function featureTooLarge(): HexmillError {
  return new HexmillError(
    'LIMIT_EXCEEDED',
    `one feature takes more than ${MAX_FEATURE_BYTES / MEBIBYTE} MiB. ${SPLIT_IT}`,
  );
}

export function checkVertexCount(vertices: number): void {
  if (vertices <= MAX_FEATURE_VERTICES) return;
  throw new HexmillError(
    'LIMIT_EXCEEDED',
    `one feature has more than ${MAX_FEATURE_VERTICES / 1e6} million vertices. ${SPLIT_IT}`,
  );
}

export function checkUnzippedSize(name: string, unzipped: number, zipped: number): void {
  if (unzipped <= FREE_UNZIPPED_BYTES || unzipped <= zipped * MAX_UNZIP_RATIO) return;
  throw new HexmillError(
    'LIMIT_EXCEEDED',
    `${name}: it unzips to more than ${FREE_UNZIPPED_BYTES / MEBIBYTE} MiB and more than ${MAX_UNZIP_RATIO} times ` +
      'its size. If you trust it, unzip it first.',
  );
}

export function checkBlockSize(name: string, what: string, bytes: number): void {
  if (bytes <= MAX_BLOCK_BYTES) return;
  throw new HexmillError(
    'LIMIT_EXCEEDED',
    `${name}: ${what} claims ${bytes} bytes, and the limit is ${MAX_BLOCK_BYTES / MEBIBYTE} MiB. ` +
      'Unless the file is corrupt, write it again in smaller batches.',
  );
}

export function checkNesting(name: string, depth: number): void {
  if (depth <= MAX_NESTING_DEPTH) return;
  throw new HexmillError('LIMIT_EXCEEDED', `${name}: it nests more than ${MAX_NESTING_DEPTH} deep. Flatten it.`);
}
