import { parseDecimalId, parseHexId } from '@hexmill/core/cells/id-text';
import { HexmillError } from '@hexmill/core/errors';
import { isValidCell } from '@hexmill/core/grid/validate';
import type { PropertyValue } from '../batch/types.js';
import { quote } from '../problems.js';
import { type KeyColumn, NULL_HIGH, type Rows } from '../tables/table-file.js';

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
export function whyNoCell(value: PropertyValue): string {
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

/** The ids of a column as [low, high] pairs. Throws at the first that is not a valid cell. */
export function cellIdsOf(column: KeyColumn, placeOf: Rows['placeOf']): Uint32Array {
  const invalid = (row: number): HexmillError =>
    new HexmillError('INVALID_CELL', `${placeOf(row)}: ${whyNoCell(valueAt(column, row))}`);
  const ids = column instanceof Uint32Array ? column : pairsOf(column);
  const row = firstInvalid(ids);
  if (row >= 0) throw invalid(row);
  return ids;
}

/** One value of a column in either form. */
export function valueAt(column: KeyColumn, row: number): PropertyValue {
  if (!(column instanceof Uint32Array)) return column[row];
  const [low, high] = column.subarray(2 * row);
  return high === NULL_HIGH && low === 0 ? null : (BigInt(high | 0) << 32n) | BigInt(low);
}

function firstInvalid(ids: Uint32Array): number {
  for (let word = 0; word < ids.length; word += 2) if (!isValidCell(ids[word + 1] | 0, ids[word] | 0)) return word / 2;
  return -1;
}

/** Whatever cannot be an id becomes 0, which is no cell. A float is never one: it cannot hold all the bits. */
function pairsOf(values: readonly PropertyValue[]): Uint32Array {
  const wide = new BigUint64Array(values.length);
  const ids = new Uint32Array(wide.buffer);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (typeof value === 'bigint') {
      if (BigInt.asUintN(64, value) === value) wide[row] = value;
    } else if (typeof value === 'string' || value instanceof Uint8Array) {
      if (!parseCellText(textOf(value), ids, 2 * row)) wide[row] = 0n;
    }
  }
  return ids;
}

function textOf(value: NonNullable<PropertyValue>): string {
  return value instanceof Uint8Array ? Buffer.from(value).toString('latin1') : String(value);
}
