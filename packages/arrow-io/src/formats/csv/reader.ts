import { isUtf8 } from 'node:buffer';
import { HexmillError } from '@hexmill/core/errors';
import { withRoom } from '@hexmill/core/grow';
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
import { RecordScanner, type Syntax } from './records.js';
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

const [APOSTROPHE, COMMA, POINT] = Buffer.from("',.");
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
  { syntax, names, line: firstLine, rowsAbove }: Content,
  request: Request,
  name: string,
): Fields {
  const positions = Int32Array.from(request.fields, (field) => names.indexOf(field.name));
  const leastFields = request.fields.reduce((most, { isKey }, at) => Math.max(most, isKey ? positions[at] + 1 : 0), 0);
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
    if (isMerged && delimiters >= lines.length * (width - 1)) {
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
