import { HexmillError } from '@hexmill/core/errors';
import { MAX_NESTING_DEPTH } from '../limits.js';
import type { PropertyType, PropertyValue } from './types.js';
import { valueText } from './value-text.js';

/** Text that is JSON already. */
class RawJson {
  constructor(readonly text: string) {}
}

/** A typed value in the form that it takes inside a nested one, ready for `toJsonText`. */
export function plainValue(type: PropertyType, value: NonNullable<PropertyValue>): unknown {
  switch (type.kind) {
    case 'json':
    case 'decimal':
      return new RawJson(valueText(type, value));
    case 'date':
    case 'time':
    case 'timestamp':
      return valueText(type, value);
    default:
      return value;
  }
}

/** As `JSON.stringify`, but a bigint keeps its digits, bytes become base64, and NaN and the infinities become text. */
export function toJsonText(value: unknown, depth = 0): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value) ?? 'null';
  if (value instanceof RawJson) return value.text;
  if (depth > MAX_NESTING_DEPTH) {
    throw new HexmillError(
      'LIMIT_EXCEEDED',
      `A property nests more than ${MAX_NESTING_DEPTH} deep, or contains itself. Flatten it, or do not keep it.`,
    );
  }
  const inner = (item: unknown): string => toJsonText(item, depth + 1);
  if (value instanceof Uint8Array) return `"${Buffer.from(value).toString('base64')}"`;
  if ('toJSON' in value && typeof value.toJSON === 'function') return inner(value.toJSON());
  if (Symbol.iterator in value && !(value instanceof Map)) {
    return `[${Array.from(value as Iterable<unknown>, inner).join(',')}]`;
  }
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  const members = entries.filter(([, item]) => item !== undefined);
  return `{${members.map(([key, item]) => `${JSON.stringify(String(key))}:${inner(item)}`).join(',')}}`;
}
