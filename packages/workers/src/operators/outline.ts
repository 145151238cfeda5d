import { type CellBatch, withoutCells } from '@hexmill/arrow-io/batch/batch';
import { flatColumn } from '@hexmill/arrow-io/batch/column';
import { wholeRows } from '@hexmill/arrow-io/batch/slice';
import { wkbOfOutlines } from '@hexmill/arrow-io/geometry/row-shapes';
import { checkHeap } from '@hexmill/arrow-io/heap';
import { dissolve } from '@hexmill/core/dissolve/dissolve';
import { HexmillError, locate } from '@hexmill/core/errors';
import type { Operator } from '../pipeline/stages.js';

/** Some thousands of entries: a few tens of milliseconds of tracing. */
export const TRACED_BYTES = 64 << 10;
/** Two doubles, in an array that grows. */
const VERTEX_BYTES = 24;

/** Gives each row the outline of its cells, as a last column of WKB, in their place. */
export function outlineOperator({
  res,
  hasFeatures,
}: {
  readonly res: number;
  readonly hasFeatures: boolean;
}): Operator {
  return function* (batch) {
    for (const part of wholeRows(batch as CellBatch, TRACED_BYTES)) {
      const shapes = wkbOfOutlines(part.length, (row) => outlineOf(part, row, res, hasFeatures));
      yield { batch: withoutCells({ ...part, columns: [...part.columns, flatColumn(shapes)] }) };
    }
  };
}

/** Polygons of rings, each a flat list of longitudes and latitudes. */
export function outlineOf(
  { cells, features }: CellBatch,
  row: number,
  res: number,
  hasFeatures: boolean,
): number[][][] {
  const ids = cells.cover.ids.subarray(2 * cells.offsets[row], 2 * cells.offsets[row + 1]);
  try {
    checkHeap(VERTEX_BYTES * (ids.length / 2), 'its outline');
    return dissolve(ids, res);
  } catch (error) {
    throw error instanceof HexmillError
      ? locate(error, hasFeatures ? `Feature ${features?.[row] ?? 0}` : 'The table')
      : error;
  }
}
