// By hand: apache-arrow takes 150 ms to load on each thread, trusts the lengths in a file, and refuses a whole schema
// for one type that it lacks. The field numbers are those of Schema.fbs.
import {
  BINARY,
  BOOLEAN,
  type DataType,
  JSON_TEXT,
  listOf,
  mapOf,
  STRING,
  type TimeUnit,
} from '../../../batch/types.js';
import type { FlatTable } from '../../../codecs/flatbuffer.js';
import { describeGeoArrow } from '../../../geometry/description.js';
import { checkNesting } from '../../../limits.js';
import { quote } from '../../../problems.js';
import { type TableColumn, uniqueNames } from '../../table.js';

/** Arrow's type ids, and apache-arrow's for a dictionary. */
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
  runEnd: 22,
  binaryView: 23,
  utf8View: 24,
  listView: 25,
  largeListView: 26,
} as const;

/** These have the shape of apache-arrow's classes, so that a table from any copy of it is read alike. */
export interface ArrowSchema {
  readonly fields: readonly ArrowField[];
  readonly metadata: ReadonlyMap<string, string>;
}

export interface ArrowField {
  readonly name: string;
  readonly type: ArrowType;
  readonly metadata?: ReadonlyMap<string, string>;
}

/** The members that one type or another has. */
export interface ArrowType {
  readonly typeId: number;
  readonly children: readonly ArrowField[];
  readonly bitWidth: number;
  readonly isSigned: boolean;
  readonly precision: number;
  readonly scale: number;
  readonly unit: number;
  readonly timezone?: string | null;
  readonly byteWidth: number;
  readonly listSize: number;
  /** 1 for a dense union. */
  readonly mode: number;
  readonly typeIds: ArrayLike<number>;
  readonly id: number;
  readonly dictionary: ArrowType;
  readonly indices: ArrowType;
}

const SCHEMA = { endianness: 0, fields: 1, metadata: 2 };
const FIELD = { name: 0, typeId: 2, type: 3, dictionary: 4, children: 5, metadata: 6 };
const UNITS: readonly TimeUnit[] = ['second', 'millisecond', 'microsecond', 'nanosecond'];
const DOUBLE = 2;

export function parseSchema(schema: FlatTable | null, name: string): ArrowSchema {
  if (!schema) throw new RangeError('it has no schema');
  if (schema.uint(SCHEMA.endianness, 2) !== 0) throw new RangeError('it is big-endian');
  // Fields that share their children could otherwise stand for billions.
  let room = schema.view.byteLength;
  function parseField(field: FlatTable, depth: number): ArrowField {
    checkNesting(name, depth);
    if (room-- < 0) throw new RangeError('its schema has more fields than bytes');
    const children = field.tables(FIELD.children).map((child) => parseField(child, depth + 1));
    const own = parseType(field.uint(FIELD.typeId, 1), field.table(FIELD.type), children);
    const encoding = field.table(FIELD.dictionary);
    const indices = encoding && parseType(ARROW.int, encoding.table(1), []);
    const type = encoding ? { typeId: ARROW.dictionary, id: encoding.uint(0, 8), dictionary: own, indices } : own;
    return { name: field.string(FIELD.name), type: type as ArrowType, metadata: parseMetadata(field, FIELD.metadata) };
  }
  const fields = schema.tables(SCHEMA.fields).map((field) => parseField(field, 1));
  return { fields, metadata: parseMetadata(schema, SCHEMA.metadata) };
}

function parseMetadata(table: FlatTable, field: number): Map<string, string> {
  return new Map(table.tables(field).map((pair) => [pair.string(0), pair.string(1)]));
}

function parseType(typeId: number, table: FlatTable | null, children: ArrowField[]): ArrowType {
  const uint = (field: number, size: 1 | 2 | 4, absent = 0): number => (table?.uint(field, size, absent) ?? absent) | 0;
  function details(): Partial<ArrowType> {
    switch (typeId) {
      case ARROW.int:
        return table ? { bitWidth: uint(0, 4), isSigned: uint(1, 1) !== 0 } : { bitWidth: 32, isSigned: true };
      case ARROW.float:
        return { precision: uint(0, 2) };
      case ARROW.decimal:
        return { precision: uint(0, 4), scale: uint(1, 4), bitWidth: uint(2, 4, 128) };
      case ARROW.time:
        return { unit: uint(0, 2, 1), bitWidth: uint(1, 4, 32) };
      case ARROW.date:
      case ARROW.duration:
        return { unit: uint(0, 2, 1) };
      case ARROW.timestamp:
        return { unit: uint(0, 2), timezone: table?.string(1) };
      case ARROW.interval:
        return { unit: uint(0, 2) };
      case ARROW.fixedBinary:
      case ARROW.fixedList:
        return { byteWidth: uint(0, 4), listSize: uint(0, 4) };
      case ARROW.union: {
        const { start, length } = table?.vector(1, 4) ?? { start: 0, length: 0 };
        const typeIds = children.map((_, at) =>
          at < length ? (table?.view.getInt32(start + 4 * at, true) ?? at) : at,
        );
        return { mode: uint(0, 2), typeIds };
      }
      default:
        return {};
    }
  }
  return { typeId, children, ...details() } as ArrowType;
}

export function extensionOf({ metadata }: ArrowField): string | undefined {
  return metadata?.get('ARROW:extension:name');
}

/**
 * Arrow's type of nulls counts as text. A dictionary or runs have the type of their values, a duration is decimal
 * seconds, and an interval is ISO 8601 text. Throws RangeError for a type that is unknown or makes no sense.
 */
export function dataTypeOf(field: ArrowField): DataType {
  const { type } = field;
  const { typeId, children, bitWidth, precision, scale } = type;
  const extension = extensionOf(field);
  const unit = UNITS[type.unit];
  const unless = (isBad: boolean, result: DataType): DataType => {
    if (isBad) throw new RangeError(`its type, number ${typeId} in Arrow's list, is unknown or described wrongly`);
    return result;
  };
  switch (typeId) {
    case ARROW.null:
      return STRING;
    case ARROW.dictionary:
      return dataTypeOf({ ...field, type: type.dictionary });
    case ARROW.runEnd:
      return dataTypeOf(children[1]);
    case ARROW.bool:
      return BOOLEAN;
    case ARROW.int:
      if (extension === 'arrow.bool8' && bitWidth === 8) return BOOLEAN;
      if (bitWidth === 128) return { kind: 'decimal', precision: 39, scale: 0 };
      return unless(![8, 16, 32, 64].includes(bitWidth), { kind: 'int', bits: bitWidth as 8, signed: type.isSigned });
    case ARROW.float:
      return unless(precision > DOUBLE, { kind: 'float', bits: precision === DOUBLE ? 64 : 32 });
    case ARROW.decimal: {
      const isSound =
        [32, 64, 128, 256].includes(bitWidth) && precision > 0 && precision <= 76 && Math.abs(scale) < 1000;
      return unless(!isSound, { kind: 'decimal', precision, scale });
    }
    case ARROW.duration:
      return unless(!unit, { kind: 'decimal', precision: 19, scale: 3 * type.unit });
    case ARROW.date:
      return unless(type.unit > 1, { kind: 'date' });
    case ARROW.time:
      return unless(!unit || bitWidth !== (type.unit < 2 ? 32 : 64), { kind: 'time', unit });
    case ARROW.timestamp:
      return unless(!unit, { kind: 'timestamp', unit, timezone: type.timezone || null });
    case ARROW.interval:
      return unless(type.unit > 2, STRING);
    case ARROW.utf8:
    case ARROW.largeUtf8:
    case ARROW.utf8View:
      return extension === 'arrow.json' ? JSON_TEXT : STRING;
    case ARROW.fixedBinary:
      return unless(type.byteWidth < 0, extension === 'arrow.uuid' && type.byteWidth === 16 ? STRING : BINARY);
    case ARROW.binary:
    case ARROW.largeBinary:
    case ARROW.binaryView:
      return BINARY;
    case ARROW.list:
    case ARROW.largeList:
    case ARROW.fixedList:
    case ARROW.listView:
    case ARROW.largeListView:
      return unless(type.listSize < 0, listOf(dataTypeOf(children[0])));
    case ARROW.map:
      return mapOf(dataTypeOf(children[0].type.children[0]), dataTypeOf(children[0].type.children[1]));
    case ARROW.struct:
      return { kind: 'struct', fields: children.map((child) => ({ name: child.name, type: dataTypeOf(child) })) };
    case ARROW.union:
      return {
        kind: 'union',
        fields: children.map((child, at) => ({ name: String(type.typeIds[at]), type: dataTypeOf(child) })),
      };
    default:
      return unless(true, STRING);
  }
}

export function columnsOf({ fields }: ArrowSchema, table: string): TableColumn[] {
  const names = uniqueNames(fields.map((field) => field.name ?? ''));
  return fields.map((field, index) => {
    const name = names[index];
    const geometry = describeGeoArrow(field.metadata ?? new Map(), table);
    try {
      return { name, type: field.type.typeId === ARROW.null ? null : dataTypeOf(field), geometry };
    } catch (error) {
      const cause = error instanceof RangeError ? error.message : 'its type is incomplete';
      const message = `${table}: the column ${quote(name)} cannot be read: ${cause}. Do not keep it.`;
      return { name, type: null, problem: { code: 'UNSUPPORTED_INPUT', message } };
    }
  });
}
