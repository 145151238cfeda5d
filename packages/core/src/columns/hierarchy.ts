import { writeDescendants } from '../cells/expand.js';
import { holds } from '../cells/sort.js';
import {
  ancestorHigh,
  ancestorLow,
  descendantCount,
  firstDescendantHigh,
  firstDescendantLow,
} from '../grid/cell-id.js';
import {
  baseCellIds,
  cellCount,
  childPosition,
  lastDescendantHigh,
  lastDescendantLow,
  writeChildAt,
  writePentagons,
} from '../grid/hierarchy.js';
import { cellColumn, type IdColumn, NumberColumn, resColumn, rowCount, wordsOf } from './arguments.js';
import { RowError } from './errors.js';
import { idsOf, mapFlags, mapIdLists, mapIds, mapNumbers, sumOf } from './results.js';
import type { Ids, Lists, Numbers } from './types.js';

function coarser(ids: IdColumn, resolutions: NumberColumn, row: number): number {
  const res = resolutions.at(row) | 0;
  if (res <= ids.res(row)) return res;
  throw noRelative(ids, row, 'parent', res, 'coarser');
}

function finer(ids: IdColumn, resolutions: NumberColumn, row: number): number {
  const res = resolutions.at(row) | 0;
  if (res >= ids.res(row)) return res;
  throw noRelative(ids, row, 'child', res, 'finer');
}

function noRelative(ids: IdColumn, row: number, relative: string, res: number, way: string): RowError {
  return new RowError(
    'INVALID_ARGUMENT',
    row,
    `${ids.hex(row)} has no ${relative} at resolution ${res}. Ask for ${ids.res(row)} or ${way}.`,
  );
}

/** Each cell's ancestor at `res`, or the cell itself at its own resolution. */
export function cellToParent(cells: Ids, res: Numbers): BigUint64Array {
  const ids = cellColumn(cells);
  const resolutions = resColumn(res);
  const parents = new BigUint64Array(rowCount(ids, resolutions));
  const words = wordsOf(parents);
  for (let row = 0; row < parents.length; row++) {
    const level = coarser(ids, resolutions, row);
    words[2 * row] = ancestorLow(ids.low(row), level);
    words[2 * row + 1] = ancestorHigh(ids.high(row), level);
  }
  return parents;
}

/** Each cell's descendants at `res`, ascending. */
export function cellToChildren(cells: Ids, res: Numbers): Lists<BigUint64Array> {
  const ids = cellColumn(cells);
  const resolutions = resColumn(res);
  const rows = rowCount(ids, resolutions);
  const total = sumOf(rows, (row) => descendantCount(ids.high(row), ids.low(row), finer(ids, resolutions, row)));
  return mapIdLists(rows, total, (row, out, at) =>
    writeDescendants(ids.high(row), ids.low(row), resolutions.at(row) | 0, out, at),
  );
}

export function cellToChildrenSize(cells: Ids, res: Numbers): Float64Array {
  const ids = cellColumn(cells);
  const resolutions = resColumn(res);
  return mapNumbers(Float64Array, rowCount(ids, resolutions), (row) =>
    descendantCount(ids.high(row), ids.low(row), finer(ids, resolutions, row)),
  );
}

function descendantOfEach(
  cells: Ids,
  res: Numbers,
  highOf: typeof firstDescendantHigh,
  lowOf: typeof firstDescendantLow,
): BigUint64Array {
  const ids = cellColumn(cells);
  const resolutions = resColumn(res);
  return mapIds(rowCount(ids, resolutions), (row, out, at) => {
    const level = finer(ids, resolutions, row);
    out[at] = lowOf(ids.high(row), ids.low(row), level);
    out[at + 1] = highOf(ids.high(row), level);
  });
}

export function cellToCenterChild(cells: Ids, res: Numbers): BigUint64Array {
  return descendantOfEach(cells, res, firstDescendantHigh, firstDescendantLow);
}

/** For range joins: a cell of resolution `res` descends from a row's cell exactly when `least <= cell <= greatest`. */
export function cellToDescendantRange(
  cells: Ids,
  res: Numbers,
): { readonly least: BigUint64Array; readonly greatest: BigUint64Array } {
  return {
    least: cellToCenterChild(cells, res),
    greatest: descendantOfEach(cells, res, lastDescendantHigh, lastDescendantLow),
  };
}

/** Whether each of `cells` descends from its row of `parents`, at any depth. A cell counts as its own child. */
export function isChildOf(cells: Ids, parents: Ids): Uint8Array {
  const ids = cellColumn(cells);
  const elders = cellColumn(parents, 'parents');
  return mapFlags(
    rowCount(ids, elders),
    (row) => ids.res(row) >= elders.res(row) && holds(elders.high(row), elders.low(row), ids.high(row), ids.low(row)),
  );
}

/** Each cell's position among the descendants of its ancestor at `parentRes`. */
export function cellToChildPos(cells: Ids, parentRes: Numbers): Float64Array {
  const ids = cellColumn(cells);
  const resolutions = resColumn(parentRes);
  return mapNumbers(Float64Array, rowCount(ids, resolutions), (row) =>
    childPosition(ids.high(row), ids.low(row), coarser(ids, resolutions, row)),
  );
}

/** The reverse of `cellToChildPos`. */
export function childPosToCell(positions: Numbers, parents: Ids, childRes: Numbers): BigUint64Array {
  const places = new NumberColumn(positions, 'positions').whole(0, Number.MAX_SAFE_INTEGER);
  const ids = cellColumn(parents, 'parents');
  const resolutions = resColumn(childRes);
  return mapIds(rowCount(places, ids, resolutions), (row, out, at) => {
    const res = finer(ids, resolutions, row);
    const count = descendantCount(ids.high(row), ids.low(row), res);
    if (places.at(row) >= count) {
      throw new RowError('INVALID_ARGUMENT', row, `position ${places.at(row)} is past the last of ${count} children.`);
    }
    writeChildAt(ids.high(row), ids.low(row), res, places.at(row), out, at);
  });
}

/** How many cells cover the globe at each resolution. */
export function getNumCells(res: Numbers): Float64Array {
  const resolutions = resColumn(res);
  return mapNumbers(Float64Array, resolutions.length, (row) => cellCount(resolutions.at(row)));
}

export function getRes0Cells(): BigUint64Array {
  return idsOf(baseCellIds());
}

/** The twelve pentagons of each resolution in turn. */
export function getPentagons(res: Numbers): BigUint64Array {
  const resolutions = resColumn(res);
  return mapIdLists(resolutions.length, 12 * resolutions.length, (row, out, at) => {
    writePentagons(resolutions.at(row), out.subarray(2 * at));
    return at + 12;
  }).values;
}
