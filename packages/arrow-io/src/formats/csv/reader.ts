import { isUtf8 } from 'node:buffer';
import { HexmillError } from '@hexmill/core/errors';
import { withRoom } from '@hexmill/core/grow';
import { numbersFrom } from '../../batch/batch.js';
import { flatColumn } from '../../batch/column.js';
import { CELL_COLUMN } from '../../batch/layout.js';
import { parseNumber } from '../../batch/parse-number.js';
import { typeOfField, typeOfNumber, valueOfText } from '../../batch/text-values.js';
import { FLOAT64 } from '../../batch/types.js';
import { VectorBuilder } from '../../batch/values.js';
import { type Vector, vectorOfNumbers } from '../../batch/vector.js';
import { type InferredType, NULLS, type Spelling, STRINGS, TypeTally } from '../../batch/widen.js';
import { quote } from '../../problems.js';
import { type ByteRange, bytesOf } from '../../storage/locator.js';
import { notUtf8 } from '../../storage/text.js';
import type { Reader, Request, RequestedField } from '../table.js';
import { NEWLINE, QUOTE, RETURN, RecordScanner, type Syntax } from './records.js';
import { unguarded } from './writer.js';

export interface Content {
  /** Whole records. */
  readonly text: ByteRange;
  readonly syntax: Syntax;
  readonly names: readonly string[];
  /** The line on which the text starts. */
  readonly line: number;
  /** How many of its rows that are not blank are titles or the header. */
  readonly rowsAbove: number;
  /** How many are data. */
  readonly rows: number;
}

/** Where the requested fields of some rows are, with their quotes undone. */
interface Fields {
  readonly bytes: Buffer;
  readonly length: number;
  /** For each row in turn, the start and the end of each field. */
  readonly bounds: Int32Array;
  readonly stride: number;
  readonly lines: Float64Array;
}

const [APOSTROPHE, COMMA, POINT, ZERO] = Buffer.from("',.0");
/** A whole number this short is exact in a double. */
const SHORT_DIGITS = 15;
/** Files with these delimiters are often written with no quoting at all. */
const SELDOM_QUOTED = '\t|';

export const reader: Reader<Content> = {
  async *read(content, request, name) {
    const fields = findFields(await bytesOf(content.text), content, request, name);
    // Only a table laid out as ours is taken to have our guard against spreadsheet formulas.
    const isGuarded = content.names[0] === CELL_COLUMN && content.syntax.delimiter === ',';
    const columns = request.fields.map((field, at) =>
      flatColumn(readField(fields, at, field, isGuarded && !field.isKey)),
    );
    if (fields.length > 0) yield { length: fields.length, columns, lines: fields.lines };
  },
  async survey(content, request, name) {
    const fields = findFields(await bytesOf(content.text), content, request, name);
    const isSound = isUtf8(fields.bytes);
    const tally = new TypeTally();
    for (const [at, field] of request.fields.entries()) {
      if (!isSound) checkText(fields, at, field.name, name);
      tally.set(field.name, typesOfField(fields, at, content.syntax.delimiter));
    }
    return tally;
  },
};

function findFields(
  bytes: Buffer,
  { syntax, names, line: firstLine, rowsAbove, rows }: Content,
  request: Request,
  name: string,
): Fields {
  const positions = Int32Array.from(request.fields, (field) => names.indexOf(field.name));
  const leastFields = request.fields.reduce((most, { isKey }, at) => Math.max(most, isKey ? positions[at] + 1 : 0), 0);
  const plain =
    rowsAbove === 0 && !syntax.padded && findPlainFields(bytes, syntax, names.length, positions, firstLine, rows);
  if (plain) return plain;
  const records = new RecordScanner(bytes, syntax);
  const stride = 2 * positions.length;
  let bounds = new Int32Array(64 * stride);
  let lines = new Float64Array(64);
  let length = 0;
  for (
    let line = firstLine, above = rowsAbove, start = 0;
    records.next(true);
    line += 1 + records.breaks, start = records.at
  ) {
    const isData = !records.isBlank() && above-- <= 0;
    const isUsual = records.count === names.length && records.breaks === 0 && !records.isUnclosed;
    const problem = isUsual ? null : problemOf(records, start, syntax, isData ? names.length : null, leastFields);
    if (problem) throw new HexmillError('MALFORMED_INPUT', `${name}, line ${line}: ${problem}.`);
    if (!isData) continue;
    if (length === lines.length) [bounds, lines] = [withRoom(bounds, 2 * length * stride), withRoom(lines, 2 * length)];
    const { starts, ends, escaped, count } = records;
    for (let field = 0, at = length * stride; field < positions.length; field++, at += 2) {
      const position = positions[field];
      if (position >= count) continue;
      if (escaped[position]) records.unescape(position);
      bounds[at] = starts[position];
      bounds[at + 1] = ends[position];
    }
    lines[length++] = line;
  }
  return { bytes, length, bounds, stride, lines: lines.subarray(0, length) };
}

/** Several times as fast, for text with no quotes in which every line is a row of full width. Null for any other. */
function findPlainFields(
  bytes: Buffer,
  syntax: Syntax,
  width: number,
  positions: Int32Array,
  line: number,
  rows: number,
): Fields | null {
  if (bytes.at(-1) !== NEWLINE || bytes.includes(QUOTE)) return null;
  const stride = 2 * positions.length;
  const bounds = new Int32Array(rows * stride);
  const starts = new Int32Array(width + 1);
  const delimiter = syntax.delimiter.charCodeAt(0);
  let at = 0;
  for (let row = 0; row < rows; row++) {
    at = passPlainLine(bytes, at, delimiter, starts);
    if (at < 0) return null;
    for (let field = 0, to = row * stride; field < positions.length; field++, to += 2) {
      bounds[to] = starts[positions[field]];
      bounds[to + 1] = starts[positions[field] + 1] - 1;
    }
  }
  // With a blank line among them, the rows would have ended before the text does.
  return at === bytes.length ? { bytes, length: rows, bounds, stride, lines: numbersFrom(line, rows) } : null;
}

/** Notes where each field starts, and one more after the last. Gives where the next line starts, or -1 if this is not plain. */
function passPlainLine(bytes: Buffer, start: number, delimiter: number, starts: Int32Array): number {
  const most = Math.max(delimiter, RETURN);
  let count = 1;
  let at = start;
  starts[0] = start;
  for (; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte > most) continue;
    if (byte === delimiter && count < starts.length) starts[count++] = at + 1;
    else if (byte === NEWLINE || byte === RETURN) break;
  }
  if (count !== starts.length - 1) return -1;
  starts[count] = at + 1;
  if (bytes[at] === RETURN) at++;
  return bytes[at] === NEWLINE ? at + 1 : -1;
}

/** What is wrong with the record that starts there. `width` is null for one that is not data. */
function problemOf(
  records: RecordScanner,
  start: number,
  { delimiter }: Syntax,
  width: number | null,
  leastFields: number,
): string | null {
  const { count } = records;
  if (records.isUnclosed) return 'a quote is never closed. Close it, or check that the file is whole';
  if (width === null) return null;
  if (records.hasQuotes && width > 1 && (count < width || SELDOM_QUOTED.includes(delimiter))) {
    const lines = records.bytes
      .toString('latin1', start, records.at)
      .split(/[\r\n]+/)
      .filter(Boolean);
    const delimiters = lines.reduce((sum, line) => sum + line.split(delimiter).length - 1, 0);
    const isMerged = lines.length > 1 || (count < width && SELDOM_QUOTED.includes(delimiter));
    // Where quoting is rare, two rows' worth of delimiters tell, even if other rows among them are short.
    const rows = SELDOM_QUOTED.includes(delimiter) ? Math.min(2, lines.length) : lines.length;
    if (isMerged && delimiters >= rows * (width - 1)) {
      const swallowed = lines.length > 1 ? `${lines.length} whole rows` : 'several fields';
      return `a stray quote would make one of ${swallowed}. Remove it, or put the field in quotes and double those inside`;
    }
  }
  if (count >= leastFields && records.isBlank(width)) return null;
  const remedy =
    count > width
      ? `Put double quotes around any field that holds ${quote(delimiter)}`
      : 'Remove notes and totals, and check that the file is whole';
  return `the header has ${width} fields, but this row has ${count}. ${remedy}`;
}

/** Text that is not valid in the file's encoding matters only where it is kept. */
function checkText(
  { bytes, length, bounds, stride, lines }: Fields,
  field: number,
  column: string,
  name: string,
): void {
  if (column.includes('\ufffd')) throw notUtf8(`${name}, line 1`, column);
  for (let row = 0, at = 2 * field; row < length; row++, at += stride) {
    const text = bytes.subarray(bounds[at], bounds[at + 1]);
    if (!isUtf8(text)) throw notUtf8(`${name}, line ${lines[row]}`, text.toString());
  }
}

function typesOfField({ bytes, length, bounds, stride }: Fields, field: number, delimiter: string): Set<InferredType> {
  const types = new Set([NULLS]);
  for (let row = 0, at = 2 * field, last = NULLS; row < length && last !== STRINGS; row++, at += stride) {
    if (bounds[at] === bounds[at + 1]) continue;
    const type =
      typeOfNumber(bytes, bounds[at], bounds[at + 1], delimiter) ??
      typeOfField(bytes.toString('utf8', bounds[at], bounds[at + 1]), delimiter);
    if (type !== last) types.add(type);
    last = type;
  }
  return types;
}

function readField(fields: Fields, field: number, { type, spelling }: RequestedField, isGuarded: boolean): Vector {
  if (type.kind === 'float') return readFloats(fields, field, spelling);
  const naturals = type.kind === 'int' && type.bits === 64 && readNaturals(fields, field);
  if (naturals) return vectorOfNumbers(type, naturals);
  const { bytes, length, bounds, stride } = fields;
  const builder = new VectorBuilder(type);
  const mayBePlain = type.kind === 'int' && spelling !== ',';
  for (let row = 0, at = 2 * field; row < length; row++, at += stride) {
    const start = bounds[at];
    const end = bounds[at + 1];
    const whole = mayBePlain && end - start <= SHORT_DIGITS ? parseNumber(bytes, start, end) : Number.NaN;
    if (start === end) builder.add(null);
    else if (!Number.isNaN(whole)) builder.add(whole);
    else if (type.kind !== 'string') builder.add(valueOfText(bytes.toString('utf8', start, end), type, spelling));
    else if (isGuarded && bytes[start] === APOSTROPHE) builder.add(unguarded(bytes.toString('utf8', start, end)));
    else builder.addBytes(bytes, start, end);
  }
  return builder.finish();
}

const respelled = Buffer.alloc(32);

/** As `parseNumber`, for a short number with a decimal comma and no grouping. */
function parseWithComma(bytes: Buffer, start: number, end: number): number {
  if (end - start > respelled.length) return Number.NaN;
  for (let at = start; at < end; at++) {
    if (bytes[at] === POINT) return Number.NaN;
    respelled[at - start] = bytes[at] === COMMA ? POINT : bytes[at];
  }
  return parseNumber(respelled, 0, end - start);
}

/** As [low, high] pairs; null unless every field is a few digits and nothing else. */
function readNaturals({ bytes, length, bounds, stride }: Fields, field: number): Uint32Array | null {
  const pairs = new Uint32Array(2 * length);
  for (let row = 0, at = 2 * field; row < length; row++, at += stride) {
    const end = bounds[at + 1];
    if (end === bounds[at] || end - bounds[at] > SHORT_DIGITS) return null;
    let value = 0;
    for (let byte = bounds[at]; byte < end; byte++) {
      if ((bytes[byte] - ZERO) >>> 0 > 9) return null;
      value = 10 * value + bytes[byte] - ZERO;
    }
    pairs[2 * row] = value;
    pairs[2 * row + 1] = value / 2 ** 32;
  }
  return pairs;
}

function readFloats({ bytes, length, bounds, stride }: Fields, field: number, spelling?: Spelling): Vector {
  const parse = spelling === ',' ? parseWithComma : parseNumber;
  const floats = new Float64Array(length);
  let valid: Uint8Array | null = null;
  for (let row = 0, at = 2 * field; row < length; row++, at += stride) {
    const start = bounds[at];
    const end = bounds[at + 1];
    floats[row] = start < end ? parse(bytes, start, end) : Number.NaN;
    if (!Number.isNaN(floats[row])) continue;
    const value = start < end ? valueOfText(bytes.toString('utf8', start, end), FLOAT64, spelling) : null;
    floats[row] = (value ?? 0) as number;
    if (value === null) {
      valid ??= new Uint8Array(length).fill(1);
      valid[row] = 0;
    }
  }
  return vectorOfNumbers(FLOAT64, floats, valid);
}
