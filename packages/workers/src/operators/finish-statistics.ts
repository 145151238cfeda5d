// The second half of `aggregate`: merged statistics become columns.

import { type CellBatch, cellForEachRow } from '@hexmill/arrow-io/batch/batch';
import { flatColumn, flatten, pickRows } from '@hexmill/arrow-io/batch/column';
import { FLOAT64 } from '@hexmill/arrow-io/batch/types';
import { doublesOf } from '@hexmill/arrow-io/batch/values';
import { vectorOfNumbers } from '@hexmill/arrow-io/batch/vector';
import type { Operator } from '../pipeline/stages.js';
import { areasAt } from '../statistics/cell-areas.js';
import type { CellStatistics, MergedBatch } from '../statistics/cell-blocks.js';
import { finishState, finishSums } from '../statistics/partials.js';
import { spelledOut } from '../statistics/spelled-out.js';
import { unfinishedColumn } from '../statistics/unfinished.js';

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
    for (const { ids, rows, cover } of spelledOut(batch)) {
      const squareMetres = new Float64Array(rows.length);
      for (let entry = 0, at = 0; entry < cover.length; entry++)
        at = areas.write(cover.ids[2 * entry + 1], cover.ids[2 * entry], squareMetres, at);
      const columns = statistics.map((_, at) =>
        sums.includes(at) ? batch.columns[at] : pickRows(batch.columns[at], rows),
      );
      for (const [index, [whole, density]] of parts.entries()) {
        columns[sums[index]] = flatColumn(finishSums(sumsOf(whole, density, rows, squareMetres)));
      }
      yield {
        batch: {
          length: rows.length,
          numbers: new Float64Array(rows.length),
          origin: batch.origin,
          columns,
          cells: cellForEachRow(ids),
        },
      };
    }
  };
}

function sumsOf(
  whole: Float64Array,
  density: Float64Array,
  rows: Int32Array,
  squareMetres: Float64Array,
): Float64Array {
  const sums = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) sums[at] = whole[rows[at]] + density[rows[at]] * squareMetres[at];
  return sums;
}
