import { isDeepStrictEqual } from 'node:util';
import { HexmillError } from '@hexmill/core/errors';
import { plainValue, toJsonText } from './json.js';
import type { PropertyColumn, PropertyType, PropertyValue } from './types.js';
import { valueText } from './value-text.js';
import { UNITS_PER_SECOND } from './widen.js';

type Value = NonNullable<PropertyValue>;

/** The same values in a type that `widen` gave for theirs. */
export function convertColumn(values: PropertyColumn, from: PropertyType, to: PropertyType): PropertyColumn {
  if (isDeepStrictEqual(from, to)) return values;
  const convert = converter(from, to);
  return values.map((value) => (value === null ? null : convert(value)));
}

function converter(from: PropertyType, to: PropertyType): (value: Value) => Value {
  if (to.kind === 'int') return (value) => (to.bits === 64 ? BigInt(value as number) : value);
  if (to.kind === 'float') return Number;
  if (to.kind === 'decimal') {
    const factor = 10n ** BigInt(to.scale - (from.kind === 'decimal' ? from.scale : 0));
    return (value) => BigInt(value as number) * factor;
  }
  if ('unit' in to && 'unit' in from) {
    const factor = UNITS_PER_SECOND[to.unit] / UNITS_PER_SECOND[from.unit];
    return (value) => {
      const finer = (value as bigint) * factor;
      if (BigInt.asIntN(64, finer) === finer) return finer;
      throw new HexmillError(
        'UNSUPPORTED_INPUT',
        `The time ${valueText(from, value)} does not fit the ${to.unit}s that another input uses. ` +
          'Fill the inputs one at a time, or do not keep that column.',
      );
    };
  }
  return (value) => toJsonText(plainValue(from, value));
}
