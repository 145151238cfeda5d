import { parseDecimalId, parseHexId } from '@hexmill/core/cells/id-text';
import { HexmillError } from '@hexmill/core/errors';
import { isValidCell } from '@hexmill/core/grid/validate';
import type { Value } from '../batch/types.js';
import { valueReader } from '../batch/values.js';
import type { Vector } from '../batch/vector.js';
import { quote } from '../problems.js';

/** A cell has 15 hex digits or 18 decimal ones, so its length tells which it is. */
const MOST_HEX_DIGITS = 16;
/** What is left of an id that a spreadsheet or a float has held. */
const ROUNDED = /^\d([.,]\d+)?e\+\d+$|^\d{18}\.0+$|^\d{15}000$/i;
/** The top byte of the ids of directed edges and of vertexes, whose low three bits vary. */
const EDGE_OR_VERTEX = /^(0x)?(1[1-6]|2[0-5])[\da-f]{14}$/i;

/** Reads hex, with or without `0x`, or decimal digits into `out[at]` (low) and `out[at + 1]`. False for other text. */
export function parseCellText(text: string, out: Uint32Array, at: number): boolean {
  if (text.length <= MOST_HEX_DIGITS && parseHexId(text, out, at)) return true;
  const trimmed = text.trim();
  if (/^0x/i.test(trimmed)) return parseHexId(trimmed.slice(2), out, at);
  return (trimmed.length <= MOST_HEX_DIGITS ? parseHexId : parseDecimalId)(trimmed, out, at);
}

/** Loose, so that a damaged id in the first row is refused, not passed over as a header. */
export function looksLikeId(text: string): boolean {
  return /^(0x)?[\da-f]{13,20}$/i.test(text) || ROUNDED.test(text);
}

/** The cause and the remedy, for a value that is not the id of a cell. */
export function whyNoCell(value: Value): string {
  if (value === null) return 'the cell is missing. Remove such rows first.';
  const text = textOf(value);
  let remedy = 'An id is 15 hex digits, such as 89283082803ffff, or the same number as a 64-bit integer';
  if (typeof value === 'number' ? value > Number.MAX_SAFE_INTEGER : ROUNDED.test(text)) {
    remedy = 'It has been rounded, as by a spreadsheet or a float. Export the ids again as text or as 64-bit integers';
  } else if (EDGE_OR_VERTEX.test(text)) {
    remedy = 'It looks like the id of an edge or a vertex';
  }
  return `${quote(text)} is not a valid H3 cell. ${remedy}.`;
}

/** The value of each hex digit, and -1 for other bytes. */
const HEX_VALUES = Int8Array.from({ length: 256 }, (_, byte) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()),
);

/** The ids of a vector as [low, high] pairs. Throws at the first that is not a valid cell. */
export function cellIdsOf(vector: Vector, locationOf: (row: number) => string): Uint32Array {
  const { type, length, width, valid, bytes } = vector;
  const ids =
    type.kind === 'int' && width === 8 ? new Uint32Array(bytes.buffer, bytes.byteOffset, 2 * length) : pairsOf(vector);
  for (let row = 0; row < length; row++) {
    if ((!valid || valid[row]) && isValidCell(ids[2 * row + 1] | 0, ids[2 * row] | 0)) continue;
    throw new HexmillError('INVALID_CELL', `${locationOf(row)}: ${whyNoCell(valueReader(vector)(row))}`);
  }
  return ids;
}

/** Whatever cannot be an id becomes 0, which is no cell. A float is never one: it cannot hold all the bits. */
function pairsOf(vector: Vector): Uint32Array {
  const wide = new BigUint64Array(vector.length);
  const ids = new Uint32Array(wide.buffer);
  const read = valueReader(vector);
  for (let row = 0; row < vector.length; row++) {
    if (readPlainHex(vector, row, ids)) continue;
    const value = read(row);
    if (typeof value === 'bigint') wide[row] = BigInt.asUintN(64, value) === value ? value : 0n;
    else if (typeof value === 'string' || value instanceof Uint8Array) {
      const text = vector.type.kind === 'json' ? textOf(value).replace(/^"|"$/g, '') : textOf(value);
      if (!parseCellText(text, ids, 2 * row)) wide[row] = 0n;
    }
  }
  return ids;
}

/** The usual spelling, without making a string. */
function readPlainHex({ bytes, offsets, children }: Vector, row: number, ids: Uint32Array): boolean {
  if (!offsets || children.length > 0 || offsets[row + 1] - offsets[row] !== MOST_HEX_DIGITS - 1) return false;
  let [high, low, all] = [0, 0, 0];
  for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
    const digit = HEX_VALUES[bytes[at]];
    all |= digit;
    high = (high << 4) | (low >>> 28);
    low = (low << 4) | digit;
  }
  ids[2 * row] = low;
  ids[2 * row + 1] = high;
  return all >= 0;
}

function textOf(value: NonNullable<Value>): string {
  return value instanceof Uint8Array ? Buffer.from(value).toString('latin1') : String(value);
}
