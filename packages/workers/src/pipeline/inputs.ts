import { Readable } from 'node:stream';
import type { Source } from '@hexmill/arrow-io/scan/source';

/** All that a job reads: its source, and the options that name another. */
export function sourcesOf(source: Source | null, options: unknown): Source[] {
  const { zones, outline } = (options ?? {}) as { zones?: Source; outline?: Source };
  return [source, zones, outline].filter((one) => one !== null && one !== undefined);
}

/** A stream that fails while nothing listens ends the process. Once heard, its error waits for the first read. */
export function watchStreams(source: Source | null, options: unknown): void {
  for (const one of sourcesOf(source, options)) if (one instanceof Readable) one.on('error', () => {});
}
