import { HexmillError } from '@hexmill/core/errors';
import { MAX_COLLECTION_DEPTH } from '@hexmill/core/geometry/geojson';
import { nameOf } from './storage/address.js';

/** A file whose structure is broken, so that nothing after this point can be trusted. */
export function damaged(place: string, cause: string, original?: unknown): HexmillError {
  return new HexmillError(
    'MALFORMED_INPUT',
    `${place}: ${cause}. The file is cut short or corrupt; copy or export it again.`,
    original ? { cause: original } : undefined,
  );
}

/** Gives a code and a place to whatever a format's library threw. */
export function asDamage(error: unknown, place: string, format: string): HexmillError {
  if (error instanceof HexmillError) return error;
  const detail = error instanceof Error ? error.message : String(error);
  return damaged(place, `it cannot be read as ${format} (${detail.slice(0, 200)})`, error);
}

export function readFailure(error: unknown, name: string): HexmillError {
  if (error instanceof HexmillError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG') {
    const remedy = /^[a-z][a-z\d]+:\/\//i.test(name)
      ? 'Give an https://, http:// or s3:// address. Download it first if it has none, or pipe it in as "-".'
      : 'Check the path.';
    return new HexmillError(
      'INPUT_NOT_FOUND',
      `${nameOf(name).slice(0, 300)}: there is no such file or folder. ${remedy}`,
    );
  }
  if (code === 'EACCES' || code === 'EPERM') {
    return new HexmillError('INPUT_NOT_FOUND', `${name}: you may not read it. Check its permissions.`);
  }
  return new HexmillError('READ_FAILED', `${name}: reading failed (${message}).`, { cause: error });
}

export function checkAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw aborted(signal);
}

export function aborted(signal: AbortSignal): HexmillError {
  return new HexmillError('ABORTED', 'The job was stopped.', { cause: signal.reason });
}

export function curvesUnsupported(type: string): HexmillError {
  return new HexmillError(
    'UNSUPPORTED_INPUT',
    `a ${type} has curved edges. Make them straight first: ogr2ogr -nlt CONVERT_TO_LINEAR out.gpkg INPUT`,
  );
}

export function wrongLayout(): HexmillError {
  return new HexmillError(
    'INVALID_GEOMETRY',
    'the geometry does not have the GeoArrow layout that its column declares. Write it again, as WKB if need be.',
  );
}

export function checkCollectionDepth(depth: number): void {
  if (depth <= MAX_COLLECTION_DEPTH) return;
  throw new HexmillError('LIMIT_EXCEEDED', `collections nest more than ${MAX_COLLECTION_DEPTH} deep. Flatten them.`);
}

/** Text from the input, short enough and safe to print. */
export function quote(text: string, length = 60): string {
  return JSON.stringify(text.length > length ? `${text.slice(0, length)}...` : text);
}

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, 40).map((name) => quote(name));
  return shown.join(', ') + (names.length > shown.length ? ` and ${names.length - shown.length} more` : '');
}
