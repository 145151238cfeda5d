import { HexmillError } from '@hexmill/core/errors';
import type { CellBlock } from '../batch/batch.js';
import type { PropertyColumn, PropertyValue } from '../batch/types.js';
import { quote } from '../problems.js';
import { cellIdsOf, valueAt } from '../scan/cell-ids.js';
import type { KeyColumn, Rows } from './table-file.js';

/** The key columns are the cell, then the feature and the fraction where the table has them. */
export function cellBlockOf(rows: Rows, has: { readonly feature: boolean; readonly fraction: boolean }): CellBlock {
  const { length, keys, columns, placeOf } = rows;
  const ids = cellIdsOf(keys[0], placeOf);
  const features = has.feature ? keys[1] : null;
  const starts = runStarts(length, features ? [features, ...columns] : columns);
  const fractions = has.fraction ? fractionsOf(keys[keys.length - 1], rows) : null;
  const runOffsets = new Int32Array(starts.length + 1).fill(length);
  runOffsets.set(starts);
  return {
    cover: { length, ids, fractions },
    expandTo: null,
    runOffsets,
    runFeatures: new Float64Array(starts.map((row) => (features ? featureAt(features, row, rows) : 0))),
    runProperties: starts.length === length ? columns : columns.map((column) => starts.map((row) => column[row])),
  };
}

/** The first row, and each that differs from the one before it in some column. */
function runStarts(length: number, columns: readonly KeyColumn[]): number[] {
  const isStart = new Uint8Array(length);
  for (const column of columns) {
    if (column instanceof Uint32Array) markPairChanges(column, isStart);
    else markChanges(column, isStart);
  }
  const starts: number[] = [];
  for (let row = 0; row >= 0; row = isStart.indexOf(1, row + 1)) starts.push(row);
  return starts;
}

function markPairChanges(pairs: Uint32Array, isStart: Uint8Array): void {
  for (let word = 2; word < pairs.length; word += 2) {
    if (pairs[word] !== pairs[word - 2] || pairs[word + 1] !== pairs[word - 1]) isStart[word >> 1] = 1;
  }
}

function markChanges(values: PropertyColumn, isStart: Uint8Array): void {
  for (let row = 1; row < values.length; row++) if (!Object.is(values[row], values[row - 1])) isStart[row] = 1;
}

function featureAt(features: KeyColumn, row: number, { placeOf }: Rows): number {
  const feature =
    features instanceof Uint32Array ? features[2 * row + 1] * 2 ** 32 + features[2 * row] : numberOf(features[row]);
  if (Number.isSafeInteger(feature) && feature >= 0) return feature;
  throw badValue(placeOf(row), 'feature', valueAt(features, row), 'a whole number from 0 to 2^53');
}

function fractionsOf(column: KeyColumn, { length, placeOf }: Rows): Float64Array {
  const fractions = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    fractions[row] = numberOf(valueAt(column, row));
    if (!Number.isFinite(fractions[row])) throw badValue(placeOf(row), 'fraction', valueAt(column, row), 'a number');
  }
  return fractions;
}

function numberOf(value: PropertyValue): number {
  return value === null ? Number.NaN : Number(value);
}

function badValue(place: string, column: string, value: PropertyValue, wanted: string): HexmillError {
  const given = value === null ? 'missing' : quote(String(value));
  return new HexmillError(
    'MALFORMED_INPUT',
    `${place}: the ${column} is ${given}, but must be ${wanted}. If the column means something else, rename it.`,
  );
}
