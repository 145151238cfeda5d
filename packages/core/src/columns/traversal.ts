import { isRingInReach, maxRingsSize, writeRing, writeRings } from '../traversal/disk.js';
import { FOUND, TOO_FAR, writeCellAtIj, writeLocalIj } from '../traversal/local-ij.js';
import { stepsBetween, writePath } from '../traversal/path.js';
import { cellColumn, checkSameResolution, type IdColumn, NumberColumn, rowCount } from './arguments.js';
import { RowError } from './errors.js';
import { allocate, mapIdLists, mapIds, mapNumbers, sumOf } from './results.js';
import type { Ids, Lists, Numbers } from './types.js';

const MAX_INT32 = 2 ** 31 - 1;

interface Rings {
  readonly ids: IdColumn;
  readonly inner: NumberColumn;
  readonly outer: NumberColumn;
  readonly rows: number;
  /** A bound on the cells of all rows. */
  readonly most: number;
}

function planRings(cells: Ids, inner: NumberColumn, outer: NumberColumn): Rings {
  const ids = cellColumn(cells);
  const rows = rowCount(ids, inner, outer);
  const most = sumOf(rows, (row) => {
    const from = inner.at(row);
    if (from > outer.at(row))
      throw new RowError('INVALID_ARGUMENT', row, `minK, ${from}, is more than maxK, ${outer.at(row)}.`);
    if (from > 0 && !isRingInReach(ids.high(row), ids.low(row), from)) {
      throw new RowError(
        'LIMIT_EXCEEDED',
        row,
        `ring ${from} of ${ids.hex(row)} lies too far beyond a pentagon to search for. Use a coarser resolution.`,
      );
    }
    return maxRingsSize(ids.res(row), from, outer.at(row));
  });
  return { ids, inner, outer, rows, most };
}

function listRings({ ids, inner, outer, rows, most }: Rings, distances?: Int32Array): Lists<BigUint64Array> {
  return mapIdLists(rows, most, (row, out, at) =>
    writeRings(ids.high(row), ids.low(row), inner.at(row) | 0, outer.at(row) | 0, out, at, distances),
  );
}

function radii(k: Numbers, name = 'k'): NumberColumn {
  return new NumberColumn(k, name).whole(0, MAX_INT32);
}

/** The cells within `k` steps of each cell, nearest first. */
export function gridDisk(cells: Ids, k: Numbers): Lists<BigUint64Array> {
  return listRings(planRings(cells, radii(0), radii(k)));
}

/** The cells from `minK` to `maxK` steps from each cell, both included, nearest first. */
export function gridDiskBetween(cells: Ids, minK: Numbers, maxK: Numbers): Lists<BigUint64Array> {
  return listRings(planRings(cells, radii(minK, 'minK'), radii(maxK, 'maxK')));
}

/** As `gridDisk`, with the distance of each of `values`. */
export function gridDiskDistances(cells: Ids, k: Numbers): Lists<BigUint64Array> & { readonly distances: Int32Array } {
  const rings = planRings(cells, radii(0), radii(k));
  const distances = allocate(Int32Array, rings.most);
  const lists = listRings(rings, distances);
  return { ...lists, distances: distances.subarray(0, lists.values.length) };
}

/** The cells exactly `k` steps from each cell. */
export function gridRing(cells: Ids, k: Numbers): Lists<BigUint64Array> {
  const steps = radii(k);
  const { ids, rows, most } = planRings(cells, steps, steps);
  return mapIdLists(rows, most, (row, out, at) => writeRing(ids.high(row), ids.low(row), steps.at(row) | 0, out, at));
}

function outOfReach(from: IdColumn, to: IdColumn, row: number): RowError {
  return new RowError(
    'INVALID_ARGUMENT',
    row,
    `${from.hex(row)} and ${to.hex(row)} are too far apart, or on opposite sides of a pentagon, to share local coordinates. Use greatCircleDistance for such pairs.`,
  );
}

function stepsOfRow(from: IdColumn, to: IdColumn, row: number): number {
  checkSameResolution(from, to, row);
  const steps = stepsBetween(from.high(row), from.low(row), to.high(row), to.low(row));
  if (steps < 0) throw outOfReach(from, to, row);
  return steps;
}

export function gridDistance(origins: Ids, destinations: Ids): Int32Array {
  const from = cellColumn(origins, 'origins');
  const to = cellColumn(destinations, 'destinations');
  return mapNumbers(Int32Array, rowCount(from, to), (row) => stepsOfRow(from, to, row));
}

/** A line of neighbours from each origin to its destination, with both ends. */
export function gridPathCells(origins: Ids, destinations: Ids): Lists<BigUint64Array> {
  const steps = gridDistance(origins, destinations);
  const from = cellColumn(origins);
  const to = cellColumn(destinations);
  return mapIdLists(
    steps.length,
    sumOf(steps.length, (row) => steps[row] + 1),
    (row, out, at) => {
      if (writePath(from.high(row), from.low(row), to.high(row), to.low(row), out, at)) return at + steps[row] + 1;
      throw new RowError(
        'INVALID_ARGUMENT',
        row,
        `a pentagon breaks the line from ${from.hex(row)} to ${to.hex(row)}. Go by way of a third cell.`,
      );
    },
  );
}

/** Each cell's coordinates on the lattice around its origin. */
export function cellToLocalIj(origins: Ids, cells: Ids): { readonly i: Int32Array; readonly j: Int32Array } {
  const from = cellColumn(origins, 'origins');
  const to = cellColumn(cells);
  const i = new Int32Array(rowCount(from, to));
  const j = new Int32Array(i.length);
  const pair = new Int32Array(2);
  for (let row = 0; row < i.length; row++) {
    checkSameResolution(from, to, row);
    if (!writeLocalIj(from.high(row), from.low(row), to.high(row), to.low(row), pair, 0))
      throw outOfReach(from, to, row);
    i[row] = pair[0];
    j[row] = pair[1];
  }
  return { i, j };
}

/** The reverse of `cellToLocalIj`. */
export function localIjToCell(origins: Ids, coords: { readonly i: Numbers; readonly j: Numbers }): BigUint64Array {
  const from = cellColumn(origins, 'origins');
  const i = new NumberColumn(coords?.i, 'i').whole(-MAX_INT32, MAX_INT32);
  const j = new NumberColumn(coords.j, 'j').whole(-MAX_INT32, MAX_INT32);
  return mapIds(rowCount(from, i, j), (row, out, at) => {
    const outcome = writeCellAtIj(from.high(row), from.low(row), i.at(row), j.at(row), out, at);
    if (outcome === FOUND) return;
    const cause = outcome === TOO_FAR ? 'too far from the origin' : 'in the sector that a pentagon lacks';
    throw new RowError('INVALID_ARGUMENT', row, `no cell is at (${i.at(row)}, ${j.at(row)}), which is ${cause}.`);
  });
}
