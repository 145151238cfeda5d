import { isAscii, isUtf8 } from 'node:buffer';
import { HexmillError } from '@hexmill/core/errors';
import { parseDate } from '../../batch/time.js';
import type { PropertyValue } from '../../batch/types.js';
import {
  BOOLEANS,
  type ColumnType,
  DATES,
  DOUBLES,
  integerType,
  NULLS,
  STRINGS,
  widenTexts,
} from '../../batch/widen.js';
import { damaged, quote } from '../../problems.js';
import { uniqueNames } from '../../read/table/table.js';
import { ByteReader } from '../../storage/byte-reader.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { checkEncoding, decodeWith, encodingNamed, notUtf8 } from '../../storage/text.js';
import type { LayerField } from '../table.js';

const HEADER_BYTES = 32;
const FIELD_BYTES = 32;
const NAME_BYTES = 11;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const LANGUAGE_AT = 29;

/** Code pages by the header's language byte. Writers put 0x57, "ANSI", on any text, so that one says nothing. */
const LANGUAGES: Readonly<Record<number, string>> = {
  1: '437',
  2: '850',
  3: '1252',
  19: '932',
  38: '866',
  77: '936',
  78: '949',
  79: '950',
  88: '1252',
  89: '1252',
  100: '852',
  101: '866',
  124: '874',
  125: '1255',
  126: '1256',
  200: '1250',
  201: '1251',
  202: '1254',
  203: '1253',
  204: '1257',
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

export interface DbfFile {
  readonly source: ByteSource;
  readonly count: number;
  readonly headerBytes: number;
  readonly recordBytes: number;
  isDeleted(record: Buffer): boolean;
  /** Reads the records through, since files break their own field types often enough. */
  columns(wanted: (name: string) => boolean): Promise<Map<string, ColumnType>>;
  readerOf(field: LayerField): (record: Buffer, row: number) => PropertyValue;
}

/** The encoding is that of the .cpg file, or else the one that the user gave, or else the header's, or else UTF-8. */
export async function openDbf(source: ByteSource, codePage?: string, encoding?: string): Promise<DbfFile> {
  const { name, head } = source;
  if (head.length < HEADER_BYTES || head.readUInt16LE(8) > head.length) throw damaged(name, 'its header is not whole');
  const [count, headerBytes, recordBytes] = [head.readUInt32LE(4), head.readUInt16LE(8), head.readUInt16LE(10)];
  const label = (codePage && encodingNamed(codePage) ? codePage : encoding) ?? codePage ?? LANGUAGES[head[LANGUAGE_AT]];
  const known = encodingNamed(label ?? 'utf-8');
  const decoder = new TextDecoder(known ?? 'utf-8');
  const supplied = encoding === undefined ? undefined : new TextDecoder(checkEncoding(encoding));
  // A .cpg file that says UTF-8 may be wrong, and the encoding that the error asks for must then apply.
  const decoderOf = (bytes: Buffer): typeof decoder =>
    supplied && known === 'utf-8' && !isUtf8(bytes) ? supplied : decoder;

  function decode(bytes: Buffer, place: () => string): string {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (!known) {
      const problem = `its text is in the code page ${quote(label)}, which cannot be read`;
      throw new HexmillError('UNSUPPORTED_INPUT', `${place()}: ${problem}. Convert it first: ogr2ogr out.gpkg INPUT`);
    }
    const chosen = decoderOf(bytes);
    if (chosen.encoding !== 'utf-8' || isUtf8(bytes)) return decodeWith(chosen, bytes);
    // Writers cut long text at the field's width, even in the middle of a character.
    const whole = [1, 2, 3].map((cut) => bytes.subarray(0, -cut)).find(isUtf8);
    if (label === undefined || !whole || bytes[whole.length] < 0xc2) throw notUtf8(place(), bytes.toString());
    return whole.toString();
  }

  const descriptors: Buffer[] = [];
  for (let at = HEADER_BYTES; at + FIELD_BYTES <= headerBytes && head[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    descriptors.push(head.subarray(at, at + FIELD_BYTES));
  }
  const storedNames = descriptors.map((descriptor) => trimmed(descriptor, 0, NAME_BYTES));
  const names = uniqueNames(storedNames.map((bytes) => decodeWith(decoderOf(bytes), bytes)));
  let end = 1;
  const fields = descriptors.map((descriptor, index): DbfField => {
    const start = end;
    end += descriptor[16];
    return { name: names[index], letter: String.fromCharCode(descriptor[11]), start, end, decimals: descriptor[17] };
  });
  if (end > recordBytes) throw damaged(name, 'its fields are wider than its records');

  function textOf(field: DbfField, record: Buffer, row: number): string {
    const text = decode(trimmed(record, field.start, field.end), () => `${name}, record ${row + 1}`);
    return field.letter === 'C' ? text : text.trimStart();
  }

  return {
    source,
    count,
    headerBytes,
    recordBytes,
    isDeleted: (record) => record[0] === DELETED,
    async columns(wanted) {
      const kept = fields.filter((field) => wanted(field.name));
      for (const field of kept) {
        decode(storedNames[fields.indexOf(field)], () => name);
        if (!'CNFDL'.includes(field.letter)) {
          const problem = `the field ${quote(field.name)} has the type ${quote(field.letter)}, which Shapefiles do not use`;
          throw new HexmillError('UNSUPPORTED_INPUT', `${name}: ${problem}. Do not keep it.`);
        }
      }
      const types = new Map(fields.map((field) => [field, new Set([declaredType(field)])]));
      const reader = new ByteReader(source.stream(), name);
      try {
        await reader.skip(headerBytes);
        for (let row = 0; row < count; row++) {
          const record = reader.takeNow(recordBytes) ?? (await reader.take(recordBytes));
          if (record[0] === DELETED) continue;
          for (const field of kept) types.get(field)?.add(typeOfField(field, textOf(field, record, row)));
        }
      } finally {
        await reader.close();
      }
      return new Map([...types].map(([field, seen]) => [field.name, widenTexts(seen)]));
    },
    readerOf({ name: wanted, type }) {
      const field = fields[names.indexOf(wanted)];
      return (record, row) => {
        const text = textOf(field, record, row);
        if (typeOfField(field, text) === NULLS) return null;
        if (type.kind === 'float') return Number(text);
        if (type.kind === 'boolean') return /^[ty]/i.test(text);
        if (type.kind === 'date') return dateOf(text);
        return type.kind === 'string' ? text : BigInt(text);
      };
    },
  };
}

/** Without the spaces or zero bytes that pad it. */
function trimmed(bytes: Buffer, start: number, limit: number): Buffer {
  let end = start;
  while (end < limit && bytes[end] !== 0) end++;
  while (end > start && bytes[end - 1] === 0x20) end--;
  return bytes.subarray(start, end);
}

function declaredType({ letter, decimals }: DbfField): ColumnType {
  if (letter === 'N' || letter === 'F') return decimals > 0 ? DOUBLES : (integerType(0n) ?? DOUBLES);
  return letter === 'D' ? DATES : letter === 'L' ? BOOLEANS : STRINGS;
}

/** A value that is not what its field declares makes the column text. */
function typeOfField({ letter, decimals }: DbfField, text: string): ColumnType {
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
