import type { ByteBuilder } from '../../../batch/bytes.js';
import type { PropertyType, PropertyValue, TimeUnit } from '../../../batch/types.js';
import { type Struct, struct } from './thrift.js';

export type Present = NonNullable<PropertyValue>;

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
  write(value: Present, out: ByteBuilder): void;
}

/** Field ids in the LogicalType union. */
const LOGICAL = { string: 1, decimal: 5, date: 6, time: 7, timestamp: 8, integer: 10, json: 12 } as const;
const CONVERTED = { utf8: 0, decimal: 5, date: 6, timestampMillis: 9, uint8: 11, int8: 15, json: 19 } as const;
/** Field ids in the TimeUnit union. Parquet has no seconds, so they are stored as milliseconds. */
const UNITS: Readonly<Record<TimeUnit, number>> = { second: 1, millisecond: 1, microsecond: 2, nanosecond: 3 };

const INT32: Storage = { physicalType: PHYSICAL_TYPES.int32, width: 4, write: (v, out) => out.int32(Number(v)) };
const INT64: Storage = { physicalType: PHYSICAL_TYPES.int64, width: 8, write: (v, out) => out.int64(v as bigint) };
const BYTES: Storage = { physicalType: PHYSICAL_TYPES.bytes, width: 0, write: (v, out) => out.append(v as string) };

function union(member: number, fields: Struct = struct({})): Struct {
  return struct({ [member]: fields });
}

export function storageOf(type: PropertyType): Storage {
  switch (type.kind) {
    case 'boolean':
      return { physicalType: PHYSICAL_TYPES.boolean, width: 1, write: (value, out) => out.byte(value ? 1 : 0) };
    case 'binary':
      return BYTES;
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
        write: (value, out) => out.float(value as number, type.bits),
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
  }
}

function integerStorage(bits: number, signed: boolean): Storage {
  const physical = bits === 64 ? INT64 : INT32;
  if (signed && bits >= 32) return physical;
  return {
    ...physical,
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
    ...scaled(physical, 10n ** BigInt(scale - givenScale)),
    logicalType: union(LOGICAL.decimal, struct({ 1: scale, 2: precision })),
    convertedType: CONVERTED.decimal,
    decimal: { precision, scale },
  };
}

function bigEndian(precision: number): Storage {
  const width = Math.ceil((precision * Math.log2(10) + 1) / 8);
  return {
    physicalType: PHYSICAL_TYPES.fixedBytes,
    width,
    write(value, out) {
      for (let byte = width - 1; byte >= 0; byte--) out.byte(Number(((value as bigint) >> BigInt(8 * byte)) & 0xffn));
    },
  };
}

function scaled(storage: Storage, factor: bigint): Storage {
  return factor === 1n
    ? storage
    : { ...storage, write: (value, out) => storage.write((value as bigint) * factor, out) };
}

/** A value in the PLAIN encoding. */
export function writePlain(storage: Storage, value: Present, out: ByteBuilder): void {
  if (storage.width > 0) {
    storage.write(value, out);
    return;
  }
  const at = out.extend(4);
  storage.write(value, out);
  out.view.setInt32(at, out.length - at - 4, true);
}
