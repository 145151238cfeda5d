import { type Batch, carry, withoutCells } from '@hexmill/arrow-io/batch/batch';
import { type Column, flatColumn } from '@hexmill/arrow-io/batch/column';
import { FLOAT64 } from '@hexmill/arrow-io/batch/types';
import { countUp, vectorOfNumbers } from '@hexmill/arrow-io/batch/vector';
import type { Checks, Operator } from '../pipeline/stages.js';

export type PointBatch = Batch & { readonly points: Float64Array };

export interface PointSettings {
  /** Each point's latitude and longitude become the last two columns. */
  readonly addsCoordinates?: boolean;
}

/** Passes on the rows that have a valid point. */
export function pointOperator(settings: PointSettings): Operator {
  return (batch, { checks }) => {
    const valid = validPoints(batch, checks, settings);
    return valid.length > 0 ? [{ batch: withoutCells(valid) }] : [];
  };
}

export function validPoints(batch: Batch, checks: Checks, { addsCoordinates }: PointSettings): PointBatch {
  const { invalid, length, numbers, origin, copied, points } = batch as PointBatch;
  const columns = addsCoordinates ? [...batch.columns, axisOf(points, 1), axisOf(points, 0)] : batch.columns;
  const all = { length, numbers, origin, columns, copied, points };
  if (!invalid?.size) return all;
  for (const [row, problem] of [...invalid].sort(([a], [b]) => a - b)) checks.refuse(batch, row, problem);
  const rows = countUp(0, length).filter((row) => !invalid.has(row));
  return { ...carry(all, rows), points: points.filter((_, at) => !invalid.has(at >> 1)) };
}

function axisOf(points: Float64Array, axis: number): Column {
  const values = new Float64Array(points.length / 2);
  for (let row = 0; row < values.length; row++) values[row] = points[2 * row + axis];
  return flatColumn(vectorOfNumbers(FLOAT64, values));
}
