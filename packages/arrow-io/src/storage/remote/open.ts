// The first look at a remote input.
import { type AccessOptions, nameOf } from '../address.js';
import { type RemoteLocator, readAt } from '../locator.js';
import { probe } from './object.js';
import { keep, prefetch } from './ranges.js';
import { sessionOf } from './session.js';

const HEAD_BYTES = 1 << 16;
/** Parquet is known by its first four bytes, and described by its last. */
const PARQUET_HEAD_BYTES = 1 << 10;
const TRAILER_BYTES = 8;

function isParquet(name: string): boolean {
  return /\.(geo)?parquet$/i.test(name);
}

export async function locateRemote(address: string, options: AccessOptions): Promise<RemoteLocator> {
  const { locator, head } = await probe(
    address,
    sessionOf(options),
    isParquet(nameOf(address)) ? PARQUET_HEAD_BYTES : HEAD_BYTES,
  );
  if (head.length > 0 && locator.size > 0) keep(locator, 0, head.length, Promise.resolve(head));
  return locator;
}

export async function headOf(locator: RemoteLocator): Promise<Buffer> {
  const { name, size } = locator;
  if (isParquet(name)) {
    const length = Math.min(size, PARQUET_HEAD_BYTES);
    await prefetch([{ locator, offset: 0, length }]);
    const start = await readAt(locator, 0, length);
    if (start.toString('latin1', 0, 4) === 'PAR1') return start;
  }
  return readAt(locator, 0, Math.min(size, HEAD_BYTES));
}

/** Fetches what opening the file will read. A failure is left for then. */
export function warm(locator: RemoteLocator): void {
  const { name, size, remote } = locator;
  async function footer(): Promise<void> {
    const trailer = await readAt(locator, size - TRAILER_BYTES, TRAILER_BYTES);
    const length = trailer.readUInt32LE() + TRAILER_BYTES;
    if (trailer.toString('latin1', 4) === 'PAR1') await prefetch([{ locator, offset: size - length, length }]);
  }
  if (remote.takesRanges) void Promise.allSettled([headOf(locator), isParquet(name) && footer()]);
}
