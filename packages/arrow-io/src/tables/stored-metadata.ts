import { HexmillError } from '@hexmill/core/errors';
import { MAX_RES } from '@hexmill/core/grid/cell-id';
import { EDGES, MODES } from '@hexmill/core/tiler/fill-spec';
import type { TableMetadata } from '../formats/encoding.js';
import { damaged } from '../problems.js';
import type { TableFile } from './table-file.js';

/** What is known of cells that another tool chose. */
export const UNKNOWN_ORIGIN: TableMetadata = { format: 1, res: null, mode: null, edges: null, compact: false };

export function storedMetadataOf({ name, metadata }: TableFile): TableMetadata {
  const text = metadata.get('hexmill');
  if (text === undefined) return UNKNOWN_ORIGIN;
  let stored: Record<string, unknown>;
  try {
    stored = JSON.parse(text) ?? {};
  } catch {
    throw damaged(name, 'its hexmill metadata is not JSON');
  }
  const { format, res, mode, edges, compact } = stored;
  if (format !== 1) {
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: it is of table format ${format}, not 1. Upgrade hexmill.`);
  }
  return {
    format,
    res: typeof res === 'number' && Number.isInteger(res) && res >= 0 && res <= MAX_RES ? res : null,
    mode: MODES.find((known) => known === mode) ?? null,
    edges: EDGES.find((known) => known === edges) ?? null,
    compact: compact === true,
  };
}

/** What is true of the rows of both. */
export function commonMetadata(a: TableMetadata, b: TableMetadata): TableMetadata {
  const shared = <Value>(first: Value, second: Value): Value | null => (first === second ? first : null);
  return {
    format: 1,
    res: shared(a.res, b.res),
    mode: shared(a.mode, b.mode),
    edges: shared(a.edges, b.edges),
    compact: a.compact || b.compact,
  };
}
