import { holdsBytes } from '@hexmill/arrow-io/batch/types';
import { doublesOf, valueReader } from '@hexmill/arrow-io/batch/values';
import type { Vector } from '@hexmill/arrow-io/batch/vector';

/** Numbers that compare as the values do, text by its code points; NaN for a null and for NaN. */
export function orderKeys(vector: Vector): Float64Array {
  const { type, valid, length, bytes, offsets } = vector;
  if (!holdsBytes(type)) {
    const keys = doublesOf(vector).map((key, row) => (valid && !valid[row] ? Number.NaN : key));
    const exactBelow = type.kind === 'decimal' ? 1e15 / 10 ** type.scale : 2 ** 53;
    if (type.kind === 'float' || !keys.some((key) => Math.abs(key) >= exactBelow)) return keys;
  }
  const text = offsets && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const read =
    text && offsets ? (row: number) => text.toString('latin1', offsets[row], offsets[row + 1]) : valueReader(vector);
  const values = Array.from({ length }, (_, row) => (valid && !valid[row] ? null : (read(row) as string | bigint)));
  const distinct = [...new Set(values)].filter((value) => value !== null).sort((a, b) => (a < b ? -1 : 1));
  const ranks = new Map<unknown, number>(distinct.map((value, rank) => [value, rank]));
  return new Float64Array(values.map((value) => ranks.get(value) ?? Number.NaN));
}
