// The second half of `aggregate`: merged statistics become columns.

import { type CellBatch, cellForEachRow } from '@hexmill/arrow-io/batch/batch';
import { flatColumn, flatten, pickRows } from '@hexmill/arrow-io/batch/column';
import type { Slice } from '@hexmill/arrow-io/batch/slice';
import { FLOAT64 } from '@hexmill/arrow-io/batch/types';
import { doublesOf } from '@hexmill/arrow-io/batch/values';
import { vectorOfNumbers, zeros } from '@hexmill/arrow-io/batch/vector';
import type { Cover } from '@hexmill/core/cells/cover';
import type { CellAreas } from '@hexmill/core/share/cell-areas';
import type { Operator } from '../pipeline/stages.js';
import { areasAt } from '../statistics/cell-areas.js';
import type { CellStatistics, MergedBatch } from '../statistics/cell-blocks.js';
import { finishState, finishSums } from '../statistics/partials.js';
import { CELLS_AT_ONCE, cellsOfSlice, numberedSlices, rowsOfSlice } from '../statistics/spelled-out.js';
import { unfinishedColumn } from '../statistics/unfinished.js';

/** Of the cells of one slice. */
const squareMetres = new Float64Array(CELLS_AT_ONCE);

/** With `byArea`, each sum is left as its two parts, the second after all other columns, for `shareByAreaOperator`. */
export function finishStatisticsOperator({
  statistics,
  byArea,
  isPartial,
}: CellStatistics & { readonly byArea: boolean; readonly isPartial: boolean }): Operator {
  const finish = isPartial ? unfinishedColumn : finishState;
  return (merged) => {
    const { partials, ...batch } = merged as MergedBatch;
    const parts = (part: number) => (at: number) => vectorOfNumbers(FLOAT64, partials.states[at].numbers[part]);
    const sums = byArea ? positionsOfSums(statistics) : [];
    const vectors = statistics.map((one, at) => (sums.includes(at) ? parts(0)(at) : finish(one, partials.states[at])));
    return [{ batch: { ...batch, columns: [...vectors, ...sums.map(parts(1))].map(flatColumn) } }];
  };
}

export function positionsOfSums(statistics: CellStatistics['statistics']): number[] {
  return statistics.flatMap(({ kind }, at) => (kind === 'sum' ? at : []));
}

/**
 * Gives each cell its own sums, by its true area. It runs just before the encoder, so until then an interior is still a
 * few coarse entries.
 */
export function shareByAreaOperator({ statistics, res }: CellStatistics): Operator {
  const sums = positionsOfSums(statistics);
  const areas = areasAt(res);
  return function* (input) {
    const batch = input as CellBatch;
    const parts = sums.map((at, index) =>
      [at, statistics.length + index].map((own) => doublesOf(flatten(batch.columns[own]))),
    );
    for (const { slice, first } of numberedSlices(batch)) {
      const { cover, expandTo } = slice.cells;
      writeAreas(areas, cover);
      const rows = sums.length < statistics.length ? rowsOfSlice(slice, first) : null;
      const columns = statistics.map((_, at) => {
        if (rows && !sums.includes(at)) return pickRows(batch.columns[at], rows);
        const [whole, density] = parts[sums.indexOf(at)];
        return flatColumn(finishSums(sumsOf(whole.subarray(first), density.subarray(first), slice)));
      });
      const cells = {
        ...cellForEachRow(cellsOfSlice(slice)),
        brief: expandTo === null ? undefined : { cover, expandTo },
      };
      yield { batch: { length: slice.rows, numbers: zeros(slice.rows), origin: batch.origin, columns, cells } };
    }
  };
}

function writeAreas(areas: CellAreas, { ids, length }: Cover): void {
  for (let entry = 0, at = 0; entry < length; entry++)
    at = areas.write(ids[2 * entry + 1], ids[2 * entry], squareMetres, at);
}

function sumsOf(wholes: Float64Array, densities: Float64Array, { rows, length, repeats }: Slice): Float64Array {
  const sums = new Float64Array(rows);
  for (let row = 0, at = 0; row < length; row++) {
    const whole = wholes[row];
    const density = densities[row];
    for (const end = at + (repeats ? repeats[row] : 1); at < end; at++) sums[at] = whole + density * squareMetres[at];
  }
  return sums;
}
