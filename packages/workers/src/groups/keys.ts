// A group's key is all that a row holds besides its cells. Only rows with equal keys are merged, so no value is lost.
import type { Batch } from '@hexmill/arrow-io/batch/batch';
import { flatten } from '@hexmill/arrow-io/batch/column';
import type { Value } from '@hexmill/arrow-io/batch/types';
import { type ValueReader, valueReader } from '@hexmill/arrow-io/batch/values';

/** The feature, if there is one, and then each property. */
export type Key = readonly Value[];

const BOUND_VALUES = 8;
const BOUND_LENGTH = 64;

/** One for each part of the key. */
export function keyReaders({ features, columns }: Batch): ValueReader[] {
  const readers = columns.map((column) => valueReader(flatten(column)));
  return features ? [(row) => features[row], ...readers] : readers;
}

/** The start of a row's key, which is small whatever the row holds. Bounds never descend where their keys ascend. */
export function boundOf(readers: readonly ValueReader[], row: number): Key {
  const bound: Value[] = [];
  for (const read of readers.slice(0, BOUND_VALUES)) {
    const value = read(row);
    const isLong = (typeof value === 'string' || value instanceof Uint8Array) && value.length >= BOUND_LENGTH;
    bound.push(isLong ? value.slice(0, BOUND_LENGTH) : value);
    if (isLong) break;
  }
  return bound;
}

export function compareKeys(a: Key, b: Key): number {
  let order = 0;
  for (let at = 0; order === 0 && at < a.length && at < b.length; at++) order = compareValues(a[at], b[at]);
  return order || a.length - b.length;
}

/** Two values of one column. NaN comes after the numbers, and null last. */
export function compareValues(a: Value, b: Value): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  if (a instanceof Uint8Array) return Buffer.compare(a, b as Uint8Array);
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  return a < b ? -1 : 1;
}
