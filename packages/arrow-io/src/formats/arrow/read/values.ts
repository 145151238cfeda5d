import type { Data, DataType, Field } from 'apache-arrow';
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { plainValue, toJsonText } from '../../../batch/json.js';
import type { PropertyType, PropertyValue, TimeUnit } from '../../../batch/types.js';
import { utf8Text } from '../../../storage/text.js';

/** Arrow's type ids. Columns are read by these and by their buffers, so any copy of the library will do. */
export const ARROW = {
  dictionary: -1,
  null: 1,
  int: 2,
  float: 3,
  binary: 4,
  utf8: 5,
  bool: 6,
  decimal: 7,
  date: 8,
  time: 9,
  timestamp: 10,
  interval: 11,
  list: 12,
  struct: 13,
  union: 14,
  fixedBinary: 15,
  fixedList: 16,
  map: 17,
  duration: 18,
  largeBinary: 19,
  largeUtf8: 20,
  largeList: 21,
  binaryView: 23,
  utf8View: 24,
} as const;

/** The members that one type or another has. */
interface AnyType {
  readonly typeId: number;
  readonly bitWidth: 8 | 16 | 32 | 64;
  readonly isSigned: boolean;
  readonly precision: number;
  readonly scale: number;
  readonly unit: number;
  readonly timezone?: string | null;
  readonly dictionary: DataType;
  readonly children: readonly Field[];
  readonly typeIdToChildIndex: Readonly<Record<number, number>>;
}

const UNITS: readonly TimeUnit[] = ['second', 'millisecond', 'microsecond', 'nanosecond'];
const DURATION_DIGITS = [0, 3, 6, 9];
const [HALF, DOUBLE] = [0, 2];
const MILLISECONDS_A_DAY = 86_400_000;
const VIEW_BYTES = 16;
const INLINE_VIEW_BYTES = 12;

type Reader<T> = (row: number) => T;

/** Null for Arrow's type of nulls. A dictionary has the type of its values, and a duration is decimal seconds. */
export function propertyTypeOf(dataType: DataType, metadata?: ReadonlyMap<string, string>): PropertyType | null {
  const type = dataType as unknown as AnyType;
  switch (type.typeId) {
    case ARROW.null:
      return null;
    case ARROW.dictionary:
      return propertyTypeOf(type.dictionary);
    case ARROW.bool:
      return { kind: 'boolean' };
    case ARROW.int:
      return { kind: 'int', bits: type.bitWidth, signed: type.isSigned };
    case ARROW.float:
      return { kind: 'float', bits: type.precision === DOUBLE ? 64 : 32 };
    case ARROW.decimal:
      return { kind: 'decimal', precision: type.precision, scale: type.scale };
    case ARROW.duration:
      return { kind: 'decimal', precision: 19, scale: DURATION_DIGITS[type.unit] };
    case ARROW.date:
      return { kind: 'date' };
    case ARROW.time:
      return { kind: 'time', unit: UNITS[type.unit] };
    case ARROW.timestamp:
      return { kind: 'timestamp', unit: UNITS[type.unit], timezone: type.timezone || null };
    case ARROW.utf8:
    case ARROW.largeUtf8:
    case ARROW.utf8View:
      return { kind: metadata?.get('ARROW:extension:name') === 'arrow.json' ? 'json' : 'string' };
    case ARROW.binary:
    case ARROW.largeBinary:
    case ARROW.binaryView:
    case ARROW.fixedBinary:
      return { kind: 'binary' };
    default:
      return { kind: 'json' };
  }
}

/** Reads values of the type that `propertyTypeOf` gives. */
export function valueReader(data: Data): Reader<PropertyValue> {
  const read = readerOf(data, 'typed');
  if (propertyTypeOf(data.type)?.kind !== 'json') return read as Reader<PropertyValue>;
  return (row) => {
    const value = read(row);
    return value === null ? null : toJsonText(value);
  };
}

/** Reads values as `ColumnRequest.raw` describes. */
export function rawReader(data: Data): Reader<unknown> {
  return readerOf(data, 'raw');
}

/** `plain` is for values inside a nested one. */
type Form = 'typed' | 'plain' | 'raw';

function readerOf(data: Data, form: Form): Reader<unknown> {
  const read = presentReader(data, form);
  const { typeId } = data.type as unknown as AnyType;
  if (typeId === ARROW.union || typeId === ARROW.null || data.nullCount === 0) return read;
  return (row) => (data.getValid(row) ? read(row) : null);
}

function presentReader(data: Data, form: Form): Reader<unknown> {
  const type = data.type as unknown as AnyType;
  const own = propertyTypeOf(data.type);
  if (own === null) return () => null;
  if (type.typeId === ARROW.dictionary) return dictionaryReader(data, form);
  if (own.kind === 'json') return nestedReader(data, form === 'raw' ? form : 'plain');
  if (own.kind === 'string' || own.kind === 'binary') {
    const read = bytesReader(data);
    if (form === 'raw') return read;
    return own.kind === 'string' ? (row) => utf8Text(read(row)) : (row) => new Uint8Array(read(row));
  }
  const read = scalarReader(data);
  return form === 'plain' ? (row) => plainValue(own, read(row)) : read;
}

function scalarReader(data: Data): Reader<number | bigint | boolean> {
  const type = data.type as unknown as AnyType;
  const { values, offset } = data;
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  switch (type.typeId) {
    case ARROW.bool:
      return (row) => ((values[(offset + row) >> 3] >> ((offset + row) & 7)) & 1) === 1;
    case ARROW.decimal: {
      const size = type.bitWidth / 8;
      const hexOf = (row: number): string =>
        Buffer.from(bytes.subarray(row * size, (row + 1) * size))
          .reverse()
          .toString('hex');
      return (row) => BigInt.asIntN(8 * size, BigInt(`0x${hexOf(row)}`));
    }
    case ARROW.date:
      if (type.unit === 0) return (row) => values[row];
      return (row) => Math.floor(Number(bytes.readBigInt64LE(8 * row)) / MILLISECONDS_A_DAY);
    case ARROW.time:
      return (row) => (type.bitWidth === 32 ? BigInt(values[row]) : bytes.readBigInt64LE(8 * row));
    case ARROW.timestamp:
    case ARROW.duration:
      return (row) => bytes.readBigInt64LE(8 * row);
    default:
      if (type.typeId !== ARROW.float || type.precision !== HALF) return (row) => values[row];
      return (row) => parseFloat16(bytes.subarray(2 * row, 2 * row + 2)) ?? 0;
  }
}

function bytesReader(data: Data): Reader<Uint8Array> {
  const { typeId } = data.type as unknown as AnyType;
  const { values, valueOffsets: offsets, stride } = data;
  if (typeId === ARROW.fixedBinary) return (row) => values.subarray(row * stride, (row + 1) * stride);
  if (typeId !== ARROW.binaryView && typeId !== ARROW.utf8View) {
    return (row) => values.subarray(Number(offsets[row]), Number(offsets[row + 1]));
  }
  const views = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  return (row) => {
    const at = row * VIEW_BYTES;
    const length = views.readUInt32LE(at);
    if (length <= INLINE_VIEW_BYTES) return views.subarray(at + 4, at + 4 + length);
    const start = views.readUInt32LE(at + 12);
    const bytes = data.variadicBuffers[views.readUInt32LE(at + 8)]?.subarray(start, start + length);
    if (bytes?.length !== length) throw new RangeError('a value lies outside its buffer');
    return bytes;
  };
}

function dictionaryReader({ values: keys, dictionary }: Data, form: Form): Reader<unknown> {
  const parts = (dictionary?.data ?? []).map((part) => ({ length: part.length, read: readerOf(part, form) }));
  return (row) => {
    let key = Number(keys[row]);
    for (const { length, read } of parts) {
      if (key >= 0 && key < length) return read(key);
      key -= length;
    }
    throw new RangeError('a value is missing from its dictionary');
  };
}

function nestedReader(data: Data, form: Form): Reader<unknown> {
  const type = data.type as unknown as AnyType;
  const { valueOffsets: offsets, stride } = data;
  const children = data.children.map((child) => readerOf(child, form));
  function items(start: number, end: number): unknown[] {
    const list: unknown[] = [];
    for (let item = start; item < end; item++) list.push(children[0](item));
    return list;
  }
  const listAt = (row: number): unknown[] => items(Number(offsets[row]), Number(offsets[row + 1]));
  switch (type.typeId) {
    case ARROW.list:
    case ARROW.largeList:
      return listAt;
    case ARROW.fixedList:
      return (row) => items(row * stride, (row + 1) * stride);
    case ARROW.map:
      return (row) => new Map(listAt(row).map((entry) => Object.values(entry as object) as [unknown, unknown]));
    case ARROW.struct: {
      const names = type.children.map(({ name }) => name);
      return (row) => {
        const struct: Record<string, unknown> = {};
        for (let child = 0; child < names.length; child++) struct[names[child]] = children[child](row);
        return struct;
      };
    }
    case ARROW.union:
      return (row) => {
        const typeId = data.typeIds[row];
        const child = type.typeIdToChildIndex[typeId];
        const at = offsets ? offsets[row] : row;
        if (!(at >= 0 && at < data.children[child]?.length)) throw new RangeError('a value is missing from its union');
        return form === 'raw' ? { typeId, value: children[child](at) } : children[child](at);
      };
    default:
      // An interval: months, or days and milliseconds, or months, days and two halves of nanoseconds.
      return (row) => Array.from(data.values.subarray(row * stride, (row + 1) * stride));
  }
}
