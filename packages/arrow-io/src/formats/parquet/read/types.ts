import { HexmillError } from '@hexmill/core/errors';
import type { SchemaElement } from 'hyparquet';
import { DEFAULT_PARSERS, parseFloat16 } from 'hyparquet/src/convert.js';
import type { PropertyType, PropertyValue, TimeUnit } from '../../../batch/types.js';
import { UNITS_PER_SECOND } from '../../../batch/widen.js';
import { quote } from '../../../problems.js';
import { utf8Text } from '../../../storage/text.js';

/** A leaf column's type, and how a stored value becomes a value of that type. */
export interface LeafType {
  readonly type: PropertyType;
  readonly convert?: (stored: never) => NonNullable<PropertyValue>;
}

const UNITS: Readonly<Record<string, TimeUnit>> = { MILLIS: 'millisecond', MICROS: 'microsecond', NANOS: 'nanosecond' };
const JULIAN_DAY_OF_1970 = 2_440_588n;
const NANOSECONDS_A_DAY = 86_400n * UNITS_PER_SECOND.nanosecond;

/**
 * Reads both the logical type and the converted type that came before it. INT96 times are nanoseconds, but Spark
 * stores only microseconds in them, and dates such as 9999-12-31 that nanoseconds cannot reach.
 */
export function leafTypeOf(element: SchemaElement, fromSpark: boolean, name: string): LeafType {
  const logical = element.logical_type;
  const [converted, detail] = (element.converted_type ?? '').split('_');
  const kind = logical?.type ?? converted;
  const unit = UNITS[logical && 'unit' in logical ? logical.unit : detail];
  const physical = element.type;

  if (kind === 'DECIMAL') {
    const { precision = 38, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
    if (!(precision > 0 && precision < 1000 && Math.abs(scale) < 1000)) throw new RangeError('a decimal has no digits');
    return { type: { kind: 'decimal', precision, scale }, convert: physical?.endsWith('ARRAY') ? bigEndian : BigInt };
  }
  switch (physical) {
    case 'BOOLEAN':
      return { type: { kind: 'boolean' } };
    case 'FLOAT':
    case 'DOUBLE':
      return { type: { kind: 'float', bits: physical === 'FLOAT' ? 32 : 64 } };
    case 'INT96':
      return int96Type(fromSpark ? 'microsecond' : 'nanosecond', element.name, name);
    case 'INT32':
    case 'INT64': {
      if (kind === 'DATE' && physical === 'INT32') return { type: { kind: 'date' } };
      if (kind === 'TIME' && unit) return { type: { kind: 'time', unit }, convert: BigInt };
      if (kind === 'TIMESTAMP' && unit) {
        const local = logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC;
        return { type: { kind: 'timestamp', unit, timezone: local ? null : 'UTC' }, convert: BigInt };
      }
      const signed = logical?.type === 'INTEGER' ? logical.isSigned : converted !== 'UINT';
      if (physical === 'INT64') {
        return { type: { kind: 'int', bits: 64, signed }, convert: signed ? undefined : unsigned64 };
      }
      const width = logical?.type === 'INTEGER' ? logical.bitWidth : Number(detail);
      const bits = width === 8 || width === 16 ? width : 32;
      return { type: { kind: 'int', bits, signed }, convert: signed ? undefined : (value: number) => value >>> 0 };
    }
    default:
      if (kind === 'UUID') return { type: { kind: 'string' }, convert: DEFAULT_PARSERS.uuidFromBytes };
      if (kind === 'FLOAT16')
        return { type: { kind: 'float', bits: 32 }, convert: (bytes) => parseFloat16(bytes) ?? 0 };
      if (kind === 'JSON') return { type: { kind: 'json' }, convert: utf8Text };
      if (kind === 'STRING' || kind === 'UTF8' || kind === 'ENUM')
        return { type: { kind: 'string' }, convert: utf8Text };
      return { type: { kind: 'binary' }, convert: (bytes: Uint8Array) => new Uint8Array(bytes) };
  }
}

function unsigned64(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

function bigEndian(bytes: Uint8Array): bigint {
  return BigInt.asIntN(8 * bytes.length, BigInt(`0x0${Buffer.from(bytes).toString('hex')}`));
}

function int96Type(unit: TimeUnit, column: string, name: string): LeafType {
  function convert(stored: bigint): bigint {
    const nanoseconds = ((stored >> 64n) - JULIAN_DAY_OF_1970) * NANOSECONDS_A_DAY + unsigned64(stored);
    const value = nanoseconds / (UNITS_PER_SECOND.nanosecond / UNITS_PER_SECOND[unit]);
    if (BigInt.asIntN(64, value) === value) return value;
    throw new HexmillError(
      'UNSUPPORTED_INPUT',
      `${name}: a time in ${quote(column)} does not fit 64 bits of ${unit}s. Write it as INT64, or do not keep it.`,
    );
  }
  return { type: { kind: 'timestamp', unit, timezone: null }, convert };
}
