import { isAscii, isUtf8 } from 'node:buffer';
import { HexmillError } from '@hexmill/core/errors';
import { parseDate } from '../../batch/time.js';
import type { Field, Value } from '../../batch/types.js';
import { vectorFrom } from '../../batch/values.js';
import type { Vector } from '../../batch/vector.js';
import {
  BOOLEANS,
  DATES,
  DOUBLES,
  type InferredType,
  integerType,
  NULLS,
  STRINGS,
  TypeTally,
} from '../../batch/widen.js';
import { damaged, quote } from '../../problems.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { checkEncoding, decoderFor, decodeWith, encodingNamed, notUtf8 } from '../../storage/text.js';
import { type TableColumn, uniqueNames } from '../table.js';

const HEADER_BYTES = 32;
const FIELD_BYTES = 32;
const NAME_BYTES = 11;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const LANGUAGE_AT = 29;

/** Language byte 87. GDAL means Latin-1 by it, but other writers put it on UTF-8, which Latin-1 almost never passes for. */
const ANSI = 'ANSI';

/** For each code page, the values of the header's language byte that mean it. */
const LANGUAGES: Readonly<Record<string, readonly number[]>> = {
  [ANSI]: [87],
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27],
  737: [106, 134],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  874: [80, 124],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1252: [3, 88, 89],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  10000: [4],
};

const NO_NUMBER = /^(\**|nan)$/i;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

interface DbfField {
  readonly name: string;
  readonly letter: string;
  readonly start: number;
  readonly end: number;
  readonly decimals: number;
}

/** A .dbf file's header. Plain data. */
export interface DbfLayout extends DbfEncoding {
  readonly name: string;
  readonly count: number;
  readonly headerBytes: number;
  readonly recordBytes: number;
  readonly fields: readonly DbfField[];
}

interface DbfEncoding {
  /** What the text is said to be in, if anything. */
  readonly label: string | undefined;
  readonly supplied: string | undefined;
}

/** Some records end to end, and the position of each in the file. */
export interface DbfRecords {
  readonly layout: DbfLayout;
  readonly bytes: Uint8Array;
  readonly rows: Int32Array;
}

/** The encoding is that of the .cpg file, or else the one that the user gave, or else the header's, or else UTF-8. */
export function openDbf(
  { name, head }: ByteSource,
  codePage?: string,
  supplied?: string,
): { layout: DbfLayout; columns: TableColumn[] } {
  if (head.length < HEADER_BYTES || head.readUInt16LE(8) > head.length) throw damaged(name, 'its header is not whole');
  const [count, headerBytes, recordBytes] = [head.readUInt32LE(4), head.readUInt16LE(8), head.readUInt16LE(10)];
  const language = Object.keys(LANGUAGES).find((page) => LANGUAGES[page].includes(head[LANGUAGE_AT]));
  const label = (codePage && encodingNamed(codePage) ? codePage : supplied) ?? codePage ?? language;
  const decode = textDecoder({ label, supplied });
  const descriptors: Buffer[] = [];
  for (let at = HEADER_BYTES; at + FIELD_BYTES <= headerBytes && head[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    descriptors.push(head.subarray(at, at + FIELD_BYTES));
  }
  const described = descriptors.map((descriptor): TableColumn => {
    const stored = trimmed(descriptor, 0, NAME_BYTES);
    try {
      const column = decode(stored, () => name);
      const letter = String.fromCharCode(descriptor[11]);
      if ('CNFDL'.includes(letter)) return { name: column, isText: true };
      const message = `${name}: the field ${quote(column)} has the type ${quote(letter)}, which Shapefiles do not use. Do not keep it.`;
      return { name: column, problem: { code: 'UNSUPPORTED_INPUT', message } };
    } catch (error) {
      const { code, message } = error as HexmillError;
      return { name: stored.toString(), problem: { code, message } };
    }
  });
  const names = uniqueNames(described.map((column) => column.name));
  let end = 1;
  const fields = descriptors.map((descriptor, index): DbfField => {
    const start = end;
    end += descriptor[16];
    return { name: names[index], letter: String.fromCharCode(descriptor[11]), start, end, decimals: descriptor[17] };
  });
  if (end > recordBytes) throw damaged(name, 'its fields are wider than its records');
  const columns = described.map((column, index) => ({ ...column, name: names[index] }));
  return { layout: { name, count, headerBytes, recordBytes, fields, label, supplied }, columns };
}

export function isDeleted(record: Uint8Array): boolean {
  return record[0] === DELETED;
}

function textDecoder({ label, supplied }: DbfEncoding): (bytes: Buffer, location: () => string) => string {
  const known = encodingNamed(label === undefined || label === ANSI ? 'utf-8' : label);
  const decoder = decoderFor(known ?? 'utf-8');
  const second = supplied ?? (label === ANSI ? '1252' : undefined);
  const fallback = second === undefined ? undefined : decoderFor(checkEncoding(second));
  return (bytes, location) => {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (!known) {
      const problem = `its text is in the code page ${quote(label ?? '')}, which cannot be read`;
      throw new HexmillError(
        'UNSUPPORTED_INPUT',
        `${location()}: ${problem}. Convert it first: ogr2ogr out.gpkg INPUT`,
      );
    }
    if (known !== 'utf-8' || isUtf8(bytes)) return decodeWith(decoder, bytes);
    // Writers cut long text at the field's width, even in the middle of a character.
    const whole = [1, 2, 3].map((cut) => bytes.subarray(0, -cut)).find(isUtf8);
    const isCutUtf8 = whole && bytes[whole.length] >= 0xc2 && (label !== ANSI || !isAscii(whole));
    // A .cpg file that says UTF-8 may be wrong, and the encoding that the error asks for must then apply.
    if (fallback && fallback.encoding !== 'utf-8' && !(isCutUtf8 && label === ANSI)) return decodeWith(fallback, bytes);
    if (label === undefined || !isCutUtf8) throw notUtf8(location(), bytes.toString());
    return whole.toString();
  };
}

function textsOf({ layout, bytes, rows }: DbfRecords, name: string): [DbfField, (row: number) => string] {
  const field = layout.fields.find((other) => other.name === name) as DbfField;
  const decode = textDecoder(layout);
  const records = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const textAt = (row: number): string => {
    const at = row * layout.recordBytes;
    const text = decode(
      trimmed(records, at + field.start, at + field.end),
      () => `${layout.name}, record ${rows[row] + 1}`,
    );
    return field.letter === 'C' ? text : text.trimStart();
  };
  return [field, textAt];
}

/** Files break their own field types often enough that every value must be seen. */
export function surveyDbf(records: DbfRecords, fields: readonly Field[]): TypeTally {
  const tally = new TypeTally();
  for (const { name } of fields) {
    const [field, textAt] = textsOf(records, name);
    tally.add(name, declaredType(field));
    for (let row = 0; row < records.rows.length; row++) tally.add(name, typeOfField(field, textAt(row)));
  }
  return tally;
}

export function readDbfField(records: DbfRecords, { name, type }: Field): Vector {
  const [field, textAt] = textsOf(records, name);
  return vectorFrom(type, records.rows.length, (row): Value => {
    const text = textAt(row);
    if (typeOfField(field, text) === NULLS) return null;
    if (type.kind === 'float') return Number(text);
    if (type.kind === 'boolean') return /^[ty]/i.test(text);
    if (type.kind === 'date') return dateOf(text);
    return type.kind === 'string' ? text : BigInt(text);
  });
}

/** Without the spaces or zero bytes that pad it. */
function trimmed(bytes: Buffer, start: number, limit: number): Buffer {
  let end = start;
  while (end < limit && bytes[end] !== 0) end++;
  while (end > start && bytes[end - 1] === 0x20) end--;
  return bytes.subarray(start, end);
}

function declaredType({ letter, decimals }: DbfField): InferredType {
  if (letter === 'N' || letter === 'F') return decimals > 0 ? DOUBLES : (integerType(0n) ?? DOUBLES);
  return letter === 'D' ? DATES : letter === 'L' ? BOOLEANS : STRINGS;
}

/** A value that is not what its field declares makes the column text. */
function typeOfField({ letter, decimals }: DbfField, text: string): InferredType {
  if (text === '') return NULLS;
  switch (letter) {
    case 'N':
    case 'F':
      if (NO_NUMBER.test(text)) return NULLS;
      if (decimals === 0 && /^[-+]?\d+$/.test(text)) return integerType(text) ?? STRINGS;
      return NUMBER.test(text) ? DOUBLES : STRINGS;
    case 'D':
      return /^0+$/.test(text) ? NULLS : dateOf(text) === null ? STRINGS : DATES;
    case 'L':
      return text === '?' ? NULLS : /^[tfyn]$/i.test(text) ? BOOLEANS : STRINGS;
    default:
      return STRINGS;
  }
}

function dateOf(text: string): number | null {
  return parseDate(`${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`);
}
