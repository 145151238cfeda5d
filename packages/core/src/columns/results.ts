import { HexmillError } from '../errors.js';
import { wordsOf } from './arguments.js';
import type { Lists, Points } from './types.js';

/** Two gigabytes of ids. */
export const MAX_VALUES = 2 ** 28;

type NumberArray = Uint8Array | Int32Array | Float64Array;

/** A new array for a result whose length the input's does not bound. */
export function allocate<Values>(Type: new (length: number) => Values, length: number): Values {
  const remedy = 'Pass fewer rows at a time, or ask for less for each.';
  if (length > MAX_VALUES) {
    throw new HexmillError(
      'TOO_MANY_CELLS',
      `the result needs room for ${length} values, and the limit is ${MAX_VALUES}. ${remedy}`,
    );
  }
  try {
    return new Type(length);
  } catch (cause) {
    throw new HexmillError('TOO_MANY_CELLS', `there is no memory for a result of ${length} values. ${remedy}`, {
      cause,
    });
  }
}

export function mapNumbers<Values extends NumberArray>(
  Type: new (length: number) => Values,
  rows: number,
  valueAt: (row: number) => number,
): Values {
  const values = new Type(rows);
  for (let row = 0; row < rows; row++) values[row] = valueAt(row);
  return values;
}

/** 1 for true and 0 for false, a byte each. */
export function mapFlags(rows: number, test: (row: number) => boolean): Uint8Array {
  const flags = new Uint8Array(rows);
  for (let row = 0; row < rows; row++) flags[row] = test(row) ? 1 : 0;
  return flags;
}

/** `write` puts a row's low half at `out[at]` and its high half after it. */
export function mapIds(rows: number, write: (row: number, out: Uint32Array, at: number) => void): BigUint64Array {
  const ids = new BigUint64Array(rows);
  const words = wordsOf(ids);
  for (let row = 0; row < rows; row++) write(row, words, 2 * row);
  return ids;
}

/** `write` puts a row's longitude and latitude at the start of `out`. */
export function mapPoints(rows: number, write: (row: number, out: Float64Array) => void): Points {
  const lat = new Float64Array(rows);
  const lng = new Float64Array(rows);
  const point = new Float64Array(2);
  for (let row = 0; row < rows; row++) {
    write(row, point);
    lng[row] = point[0];
    lat[row] = point[1];
  }
  return { lat, lng };
}

export function sumOf(rows: number, valueAt: (row: number) => number): number {
  let sum = 0;
  for (let row = 0; row < rows; row++) sum += valueAt(row);
  return sum;
}

/** Lists of `most` ids in all, or fewer. `write` puts a row's ids from id number `at`, and returns the number after them. */
export function mapIdLists(
  rows: number,
  most: number,
  write: (row: number, out: Uint32Array, at: number) => number,
): Lists<BigUint64Array> {
  const values = allocate(BigUint64Array, most);
  const words = wordsOf(values);
  const offsets = new Int32Array(rows + 1);
  for (let row = 0; row < rows; row++) offsets[row + 1] = write(row, words, offsets[row]);
  return { values: values.subarray(0, offsets[rows]), offsets };
}

/**
 * Lists of points, with two values for each and offsets that count points. `write` puts a row's points from `out[at]`,
 * longitude first, and returns how many there are: `usual` as a rule, and never more than `most`.
 */
export function mapPointLists(
  rows: number,
  { usual, most, lngFirst }: { usual: number; most: number; lngFirst: boolean },
  write: (row: number, out: Float64Array, at: number) => number,
): Lists<Float64Array> {
  let values = allocate(Float64Array, 2 * (Math.ceil(1.01 * usual * rows) + most));
  const offsets = new Int32Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    const at = 2 * offsets[row];
    if (at + 2 * most > values.length) {
      const larger = allocate(Float64Array, at + 2 * most * (rows - row));
      larger.set(values);
      values = larger;
    }
    const count = write(row, values, at);
    offsets[row + 1] = offsets[row] + count;
    if (!lngFirst) swapPairs(values, at, at + 2 * count);
  }
  return { values: values.subarray(0, 2 * offsets[rows]), offsets };
}

function swapPairs(values: Float64Array, from: number, to: number): void {
  for (let at = from; at < to; at += 2) {
    const first = values[at];
    values[at] = values[at + 1];
    values[at + 1] = first;
  }
}

/** A view of [low, high] pairs as ids. */
export function idsOf(pairs: Uint32Array): BigUint64Array {
  return new BigUint64Array(pairs.buffer, pairs.byteOffset, pairs.length / 2);
}
