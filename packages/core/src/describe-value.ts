/** A short spelling of any value that a caller passed, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value) && value.length <= 4 && value.every((item) => typeof item === 'number'))
    return `[${value.join(', ')}]`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return `an object of type ${value.constructor?.name ?? 'Object'}`;
}
