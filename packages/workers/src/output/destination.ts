import { sep } from 'node:path';
import { OUTPUT_FORMATS, type OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import { formatOfPath } from '@hexmill/arrow-io/formats/writers';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { invalidOption } from '../options.js';

export function isFolderPath(destination: Destination): boolean {
  return typeof destination === 'string' && (destination.endsWith('/') || destination.endsWith(sep));
}

/**
 * The format to write: the one that was asked for, or else what the path's extension says, or CSV for a stream.
 * `remedy` is what to suggest besides another extension.
 */
export function formatOf(destination: Destination, asked?: OutputFormat, remedy = 'give --format'): OutputFormat {
  if (typeof destination !== 'string') {
    if (typeof destination?.write === 'function') return asked ?? 'csv';
    throw invalidOption('The destination must be a path or a writable stream.');
  }
  const format = asked ?? formatOfPath(destination);
  if (format) return format;
  const extensions = OUTPUT_FORMATS.map((name) => `.${name}`).join(', ');
  throw invalidOption(
    `${destination}: the name does not tell the format. End it in one of ${extensions}, or ${remedy}.`,
  );
}
