import type { DataType, Value } from './types.js';
import { vectorFrom } from './values.js';
import { byteLengthOf, concat, nulls, slice, take, type Vector } from './vector.js';

/** The values of some rows: flat, a dictionary, or runs. Picking rows only changes `positions`, and copies no value. */
export interface Column {
  readonly vector: Vector;
  /** Where in the vector each row's value is, or -1 for a null. Null if row `i` has value `i`. */
  readonly positions: Int32Array | null;
  /** If set, `positions` has one for each run of rows, and these are the rows at which they end. No batch has runs. */
  readonly runEnds?: Int32Array;
}

export function flatColumn(vector: Vector): Column {
  return { vector, positions: null };
}

export function constantColumn(type: DataType, value: Value, rows: number): Column {
  const vector = value === null ? nulls(type, 1) : vectorFrom(type, 1, () => value);
  return { vector, positions: Int32Array.of(0), runEnds: Int32Array.of(rows) };
}

export function flatten({ vector, positions }: Column): Vector {
  return positions ? take(vector, positions) : vector;
}

/** Flat, and in buffers of its own. */
export function detachColumn({ vector, positions }: Column): Column {
  return flatColumn(positions ? take(vector, positions) : concat([vector]));
}

export function withoutRuns(column: Column): Column {
  const { vector, positions, runEnds } = column;
  if (!runEnds || !positions) return column;
  const spread = new Int32Array(runEnds.at(-1) ?? 0);
  for (let run = 0, row = 0; run < runEnds.length; run++) while (row < runEnds[run]) spread[row++] = positions[run];
  return { vector, positions: spread };
}

/** For a column with runs, the rows must ascend. */
export function pickRows({ vector, positions, runEnds }: Column, rows: Int32Array): Column {
  if (!positions) return { vector, positions: rows };
  const picked = new Int32Array(rows.length);
  for (let at = 0, run = 0; at < rows.length; at++) {
    while (runEnds && runEnds[run] <= rows[at]) run++;
    picked[at] = positions[runEnds ? run : rows[at]];
  }
  return { vector, positions: picked };
}

export function sliceColumn({ vector, positions, runEnds }: Column, from: number, to: number): Column {
  if (positions && runEnds) {
    const [first, last] = [from, to - 1].map((row) => runEnds.findIndex((end) => end > row));
    const ends = runEnds.slice(first, last + 1).map((end) => Math.min(end, to) - from);
    return { vector, positions: positions.subarray(first, last + 1), runEnds: ends };
  }
  return positions ? { vector, positions: positions.subarray(from, to) } : flatColumn(slice(vector, from, to));
}

/** Adds what each row's value takes in memory to `sizes`. */
export function addSizes({ vector, positions }: Column, sizes: Float64Array): void {
  const offsets = vector.children.length === 0 ? vector.offsets : null;
  for (let row = 0; row < sizes.length; row++) {
    const at = positions ? positions[row] : row;
    if (at >= 0) sizes[row] += offsets ? offsets[at + 1] - offsets[at] : byteLengthOf(vector, at, at + 1);
  }
}

/** Adds to `rows` each row but the first whose value may differ from the one before it. */
export function addChanges({ vector, positions, runEnds }: Column, rows: number[]): void {
  const length = positions?.length ?? vector.length;
  for (let at = 1; at < length; at++) {
    const isSame = positions
      ? positions[at] === positions[at - 1] || isSameValue(vector, positions[at - 1], positions[at])
      : isSameValue(vector, at - 1, at);
    if (!isSame) rows.push(runEnds ? runEnds[at - 1] : at);
  }
}

/** Nested values are never called the same. */
function isSameValue({ valid, width, bytes, offsets, children }: Vector, a: number, b: number): boolean {
  if (a < 0 || b < 0 || children.length > 0 || (valid && valid[a] !== valid[b])) return false;
  let first = offsets ? offsets[a] : a * width;
  let second = offsets ? offsets[b] : b * width;
  const end = offsets ? offsets[a + 1] : first + width;
  if (offsets && offsets[b + 1] - second !== end - first) return false;
  while (first < end) if (bytes[first++] !== bytes[second++]) return false;
  return true;
}
