import { HexmillError } from '@hexmill/core/errors';
import { MAX_NESTING_DEPTH } from '../../limits.js';

/** As `JSON.stringify`, but a bigint keeps its digits, bytes become base64, and NaN and the infinities become text. */
export function toJsonText(value: unknown, depth = 0): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value) ?? 'null';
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
