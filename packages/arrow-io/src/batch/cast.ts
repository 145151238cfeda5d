import { HexmillError } from '@hexmill/core/errors';
import { type DataType, isNested, isSameType, type Value } from './types.js';
import { jsonOfValue, valueText } from './value-text.js';
import { mapValues, valueReader } from './values.js';
import { nulls, take, type Vector, vectorOf } from './vector.js';
import { UNITS_PER_SECOND } from './widen.js';

type Present = NonNullable<Value>;

/** The same values in a type that `widen` gave for theirs. */
export function cast(vector: Vector, to: DataType): Vector {
  const { type: from, length, valid, offsets } = vector;
  if (isSameType(from, to)) return vector;
  if (!isNested(from) || !isNested(to)) return mapValues(vector, to, converter(from, to));
  const children = to.fields.map(({ name, type }) => {
    const child = vector.children[from.fields.findIndex((field) => field.name === name)];
    return child ? cast(child, type) : nulls(type, length);
  });
  return vectorOf(to, length, { valid, offsets, children });
}

function converter(from: DataType, to: DataType): (value: Present) => Present {
  if (isNested(from) || to.kind === 'int') return (value) => value;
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
  return (value) => jsonOfValue(from, value);
}

/**
 * The steps from a type to the field that a dotted name such as `names.primary` means, and that field's type; null if
 * there is none. A field's own name may have dots, and a map with text keys has a field for any name.
 */
export function findPath(type: DataType, dotted: string): { path: string[]; type: DataType } | null {
  if (type.kind === 'map' && type.fields[0].type.kind === 'string')
    return { path: [dotted], type: type.fields[1].type };
  if (type.kind !== 'struct') return null;
  const exact = type.fields.find(({ name }) => name === dotted);
  if (exact) return { path: [dotted], type: exact.type };
  for (const field of type.fields) {
    const inner = dotted.startsWith(`${field.name}.`) && findPath(field.type, dotted.slice(field.name.length + 1));
    if (inner) return { path: [field.name, ...inner.path], type: inner.type };
  }
  return null;
}

/** The field at the end of a path from `findPath`, which is null wherever one on the way is. */
export function pickField(vector: Vector, [name, ...rest]: readonly string[]): Vector {
  const { type, length, valid, offsets, children } = vector;
  if (name === undefined || !isNested(type)) return vector;
  const keyAt = offsets && valueReader(children[0]);
  const positions = new Int32Array(length).fill(-1);
  for (let row = 0; row < length; row++) {
    if (valid && !valid[row]) continue;
    if (!offsets) positions[row] = row;
    else
      for (let item = offsets[row]; item < offsets[row + 1]; item++) if (keyAt?.(item) === name) positions[row] = item;
  }
  const child = children[offsets ? 1 : type.fields.findIndex((field) => field.name === name)];
  return pickField(take(child, positions), rest);
}
