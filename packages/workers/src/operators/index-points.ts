import { carry, cellForEachRow } from '@hexmill/arrow-io/batch/batch';
import type { Column } from '@hexmill/arrow-io/batch/column';
import { flatColumn } from '@hexmill/arrow-io/batch/column';
import { FLOAT64 } from '@hexmill/arrow-io/batch/types';
import { countUp, vectorOfNumbers } from '@hexmill/arrow-io/batch/vector';
import { lngLatToCell } from '@hexmill/core/grid/locate';
import type { Operator } from '../pipeline/stages.js';

/** Gives each point its cell. With `addsCoordinates`, its latitude and longitude become the last two columns. */
export function indexOperator({
  res,
  addsCoordinates,
}: {
  readonly res: number;
  readonly addsCoordinates?: boolean;
}): Operator {
  return function* (batch, { checks }) {
    const { invalid, length, numbers, origin, copied } = batch;
    const points = batch.points as Float64Array;
    const columns = addsCoordinates ? [...batch.columns, axisOf(points, 1), axisOf(points, 0)] : batch.columns;
    const all = { length, numbers, origin, columns, copied };
    const rows = invalid?.size ? countUp(0, length).filter((row) => !invalid.has(row)) : null;
    for (const [row, problem] of [...(invalid ?? [])].sort(([a], [b]) => a - b)) checks.refuse(batch, row, problem);
    const ids = locateAll(points, rows, res);
    if (ids.length > 0) yield { batch: { ...(rows ? carry(all, rows) : all), cells: cellForEachRow(ids) } };
  };
}

function locateAll(points: Float64Array, rows: Int32Array | null, res: number): Uint32Array {
  const ids = new Uint32Array(rows ? 2 * rows.length : points.length);
  for (let at = 0; at < ids.length; at += 2) {
    const from = rows ? 2 * rows[at >> 1] : at;
    lngLatToCell(points[from], points[from + 1], res, ids, at);
  }
  return ids;
}

function axisOf(points: Float64Array, axis: number): Column {
  const values = new Float64Array(points.length / 2);
  for (let row = 0; row < values.length; row++) values[row] = points[2 * row + axis];
  return flatColumn(vectorOfNumbers(FLOAT64, values));
}
