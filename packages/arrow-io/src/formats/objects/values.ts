import type { DataType, Value } from '../../batch/types.js';
import {
  BINARIES,
  BOOLEANS,
  DOUBLES,
  type InferredType,
  integerType,
  JSON_TEXTS,
  NULLS,
  STRINGS,
} from '../../batch/widen.js';
import { toJsonText } from './json.js';

const INSTANTS: InferredType = { type: { kind: 'timestamp', unit: 'millisecond', timezone: 'UTC' } };

/** A JavaScript value that is detached from the caller's objects and can be cloned. Nested values are JSON text. */
export type Snapshot = Value | Date | { readonly json: string };

export function snapshot(value: unknown): Snapshot {
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return null;
  if (value === null || typeof value !== 'object') return value as Value;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : new Date(value);
  return value instanceof Uint8Array ? new Uint8Array(value) : { json: toJsonText(value) };
}

export function typeOfSnapshot(value: Snapshot): InferredType {
  if (value === null) return NULLS;
  if (typeof value === 'string') return STRINGS;
  if (typeof value === 'boolean') return BOOLEANS;
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return DOUBLES;
  if (typeof value !== 'object') return integerType(String(value)) ?? JSON_TEXTS;
  if (value instanceof Date) return INSTANTS;
  return value instanceof Uint8Array ? BINARIES : JSON_TEXTS;
}

export function valueOfSnapshot(value: Snapshot, type: DataType): Value {
  if (value === null) return null;
  if (type.kind === 'json') return typeof value === 'object' && 'json' in value ? value.json : toJsonText(value);
  if (type.kind === 'float') return Number(value);
  if (type.kind === 'int' || type.kind === 'decimal') return BigInt(value as number);
  return value instanceof Date ? BigInt(value.getTime()) : (value as Value);
}
