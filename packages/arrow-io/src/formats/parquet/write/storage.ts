import { BINARY, type DataType, INT64 as LONG, type TimeUnit } from '../../../batch/types.js';
import { mapValues } from '../../../batch/values.js';
import { type Vector, vectorOf } from '../../../batch/vector.js';
import { type Struct, struct } from './thrift.js';

export const PHYSICAL_TYPES = { boolean: 0, int32: 1, int64: 2, float: 4, double: 5, bytes: 6, fixedBytes: 7 } as const;

/** How Parquet holds the values of a type. */
export interface Storage {
  readonly physicalType: number;
  /** The bytes of one value; 0 where they vary, and each value is stored behind its length. */
  readonly width: number;
  /** The annotation in its present form, and in the form that older readers know. */
  readonly logicalType?: Struct;
  readonly convertedType?: number;
  readonly decimal?: { readonly precision: number; readonly scale: number };
  /** How stored values compare; null where a reader should not rely on their bounds. */
  readonly order: 'signed' | 'unsigned' | 'float' | 'text' | 'big-endian' | null;
  /** Turns values into stored ones, where they differ. */
  convert?(vector: Vector): Vector;
}

/** Field ids in the LogicalType union. */
const LOGICAL = { string: 1, decimal: 5, date: 6, time: 7, timestamp: 8, integer: 10, json: 12 } as const;
const CONVERTED = { utf8: 0, decimal: 5, date: 6, timestampMillis: 9, uint8: 11, int8: 15, json: 19 } as const;
/** Field ids in the TimeUnit union. Parquet has no seconds, so they are stored as milliseconds. */
const UNITS: Readonly<Record<TimeUnit, number>> = { second: 1, millisecond: 1, microsecond: 2, nanosecond: 3 };

const WORD: DataType = { kind: 'int', bits: 32, signed: true };
const WIDEST: DataType = { kind: 'decimal', precision: 76, scale: 0 };
const INT32: Storage = { physicalType: PHYSICAL_TYPES.int32, width: 4, order: 'signed' };
const INT64: Storage = { physicalType: PHYSICAL_TYPES.int64, width: 8, order: 'signed' };
const BYTES: Storage = { physicalType: PHYSICAL_TYPES.bytes, width: 0, order: 'text' };

function union(member: number, fields: Struct = struct({})): Struct {
  return struct({ [member]: fields });
}

/** For a type that is not nested. */
export function storageOf(type: DataType): Storage {
  switch (type.kind) {
    case 'boolean':
      return { physicalType: PHYSICAL_TYPES.boolean, width: 1, order: 'unsigned' };
    case 'string':
      return { ...BYTES, logicalType: union(LOGICAL.string), convertedType: CONVERTED.utf8 };
    case 'json':
      return { ...BYTES, logicalType: union(LOGICAL.json), convertedType: CONVERTED.json };
    case 'date':
      return { ...INT32, logicalType: union(LOGICAL.date), convertedType: CONVERTED.date };
    case 'float':
      return {
        physicalType: type.bits === 32 ? PHYSICAL_TYPES.float : PHYSICAL_TYPES.double,
        width: type.bits / 8,
        order: 'float',
      };
    case 'int':
      return integerStorage(type.bits, type.signed);
    case 'decimal':
      return decimalStorage(type.precision, type.scale);
    case 'time':
      return {
        ...scaled(UNITS[type.unit] === UNITS.millisecond ? INT32 : INT64, type.unit === 'second' ? 1000n : 1n),
        logicalType: union(LOGICAL.time, struct({ 1: false, 2: union(UNITS[type.unit]) })),
      };
    case 'timestamp': {
      const isInstant = type.timezone !== null;
      return {
        ...scaled(INT64, type.unit === 'second' ? 1000n : 1n),
        logicalType: union(LOGICAL.timestamp, struct({ 1: isInstant, 2: union(UNITS[type.unit]) })),
        convertedType:
          isInstant && type.unit !== 'nanosecond' ? CONVERTED.timestampMillis + UNITS[type.unit] - 1 : undefined,
      };
    }
    default:
      return { ...BYTES, order: null };
  }
}

function integerStorage(bits: number, signed: boolean): Storage {
  const physical = bits === 64 ? INT64 : INT32;
  if (signed && bits >= 32) return physical;
  return {
    ...(bits < 32 ? converting(physical, 1n) : physical),
    order: signed ? 'signed' : 'unsigned',
    logicalType: union(LOGICAL.integer, struct({ 1: bits, 2: signed }, 1)),
    convertedType: (signed ? CONVERTED.int8 : CONVERTED.uint8) + Math.log2(bits / 8),
  };
}

/** Parquet wants a scale from 0 to the precision, so others are widened to fit. */
function decimalStorage(givenPrecision: number, givenScale: number): Storage {
  const scale = Math.max(givenScale, 0);
  const precision = Math.max(givenPrecision + scale - givenScale, scale);
  const physical = precision <= 9 ? INT32 : precision <= 18 ? INT64 : bigEndian(precision);
  return {
    ...converting(physical, 10n ** BigInt(scale - givenScale)),
    logicalType: union(LOGICAL.decimal, struct({ 1: scale, 2: precision })),
    convertedType: CONVERTED.decimal,
    decimal: { precision, scale },
  };
}

function bigEndian(precision: number): Storage {
  const width = Math.ceil((precision * Math.log2(10) + 1) / 8);
  return { physicalType: PHYSICAL_TYPES.fixedBytes, width, order: 'big-endian' };
}

function scaled(storage: Storage, factor: bigint): Storage {
  return factor === 1n ? storage : converting(storage, factor);
}

/** For whole numbers that are stored in another width, or times a factor. */
function converting(storage: Storage, factor: bigint): Storage {
  const { width, order } = storage;
  const times = (value: bigint): bigint => (factor === 1n ? value : value * factor);
  function toBigEndian(vector: Vector): Vector {
    const { length, valid, bytes: wide, width: size } = mapValues(vector, WIDEST, times);
    const bytes = new Uint8Array(width * length);
    for (let row = 0; row < length; row++) {
      for (let byte = 0; byte < width; byte++)
        bytes[(row + 1) * width - 1 - byte] = wide[row * size + Math.min(byte, size - 1)];
    }
    return vectorOf(BINARY, length, { valid, width, bytes });
  }
  const type = width === 4 ? WORD : LONG;
  return { ...storage, convert: order === 'big-endian' ? toBigEndian : (vector) => mapValues(vector, type, times) };
}
