import type { PropertyValue } from '@hexmill/arrow-io/batch/types';

/** All that a row holds besides its cell. Only rows with equal keys are merged, so no value is lost. */
export interface GroupKey {
  readonly feature: number;
  readonly values: readonly PropertyValue[];
}

/** Roughly what the objects of a key take, and those of each value apart from its text. */
const KEY_BYTES = 200;
const VALUE_BYTES = 24;

export function keyBytes({ values }: GroupKey): number {
  let bytes = KEY_BYTES;
  for (const value of values) {
    bytes += VALUE_BYTES + (typeof value === 'string' || value instanceof Uint8Array ? value.length : 0);
  }
  return bytes;
}

/** By feature, then by each property in turn. */
export function compareKeys(a: GroupKey, b: GroupKey): number {
  let order = a.feature - b.feature;
  for (let at = 0; order === 0 && at < a.values.length; at++) order = compareValues(a.values[at], b.values[at]);
  return order;
}

/** Equal for two keys exactly when they compare as equal. */
export function identityOf({ feature, values }: GroupKey): number | string {
  if (values.length === 0) return feature;
  let text = String(feature);
  for (const value of values) {
    const spelled = value instanceof Uint8Array ? Buffer.from(value).toString('latin1') : String(value);
    text += value === null ? '|' : `|${spelled.length}:${spelled}`;
  }
  return text;
}

/** Two values of one column. NaN comes after the numbers, and null last. */
function compareValues(a: PropertyValue, b: PropertyValue): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  if (a instanceof Uint8Array) return Buffer.compare(a, b as Uint8Array);
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  return a < b ? -1 : 1;
}
