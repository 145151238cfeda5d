import type { ErrorCode } from '@hexmill/core/errors';

export type TimeUnit = 'second' | 'millisecond' | 'microsecond' | 'nanosecond';

/**
 * The type of a column. One of its values, taken out singly, is null or else:
 * - `boolean`, `string`, `binary`: a boolean, a string, a Uint8Array;
 * - `int`: a number, or a bigint at 64 bits; `float`: a number; `decimal`: the unscaled bigint;
 * - `date`: a number of days since 1970; `timestamp`: a bigint of units since 1970; `time`: since midnight;
 * - `json`, which is for columns that mix types, and the nested kinds: JSON text.
 */
export type DataType =
  | { readonly kind: 'boolean' | 'string' | 'binary' | 'date' | 'json' }
  | { readonly kind: 'int'; readonly bits: 8 | 16 | 32 | 64; readonly signed: boolean }
  | { readonly kind: 'float'; readonly bits: 32 | 64 }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'timestamp'; readonly unit: TimeUnit; readonly timezone: string | null }
  | { readonly kind: 'time'; readonly unit: TimeUnit }
  | NestedType;

/** A list has one field, and a map two: its keys and its values. A union's are named by their type ids. */
export interface NestedType {
  readonly kind: 'list' | 'struct' | 'map' | 'union';
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly type: DataType;
}

export type Value = null | boolean | number | bigint | string | Uint8Array;

/** An error as plain data, since a real one loses its code between threads. It names no location. */
export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
}

export const BOOLEAN: DataType = { kind: 'boolean' };
export const STRING: DataType = { kind: 'string' };
export const BINARY: DataType = { kind: 'binary' };
export const JSON_TEXT: DataType = { kind: 'json' };
export const INT64: DataType = { kind: 'int', bits: 64, signed: true };
export const FLOAT64: DataType = { kind: 'float', bits: 64 };

export const MAX_DECIMAL128_DIGITS = 38;

export function listOf(item: DataType): NestedType {
  return { kind: 'list', fields: [{ name: 'element', type: item }] };
}

export function mapOf(key: DataType, value: DataType): NestedType {
  return {
    kind: 'map',
    fields: [
      { name: 'key', type: key },
      { name: 'value', type: value },
    ],
  };
}

export function isNested(type: DataType): type is NestedType {
  return 'fields' in type;
}

export function holdsBytes({ kind }: DataType): boolean {
  return kind === 'string' || kind === 'binary' || kind === 'json';
}

export function isSameType(a: DataType, b: DataType): boolean {
  return a === b || (a.kind === b.kind && JSON.stringify(a) === JSON.stringify(b));
}

/** The bytes of one value; 0 where they vary. */
export function widthOf(type: DataType): number {
  switch (type.kind) {
    case 'boolean':
      return 1;
    case 'int':
    case 'float':
      return type.bits / 8;
    case 'decimal':
      return type.precision > MAX_DECIMAL128_DIGITS ? 32 : 16;
    case 'date':
      return 4;
    case 'timestamp':
      return 8;
    case 'time':
      return type.unit === 'second' || type.unit === 'millisecond' ? 4 : 8;
    default:
      return 0;
  }
}
