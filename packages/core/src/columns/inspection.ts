import { HexmillError } from '../errors.js';
import { facesOfCell } from '../grid/boundary.js';
import * as bits from '../grid/cell-id.js';
import { writeCellOfDigits } from '../grid/hierarchy.js';
import * as validate from '../grid/validate.js';
import { withRoom } from '../grow.js';
import { isValidEdge } from '../topology/edges.js';
import * as vertexes from '../topology/vertexes.js';
import { cellColumn, IdColumn, indexColumn, NumberColumn, rowCount } from './arguments.js';
import { RowError } from './errors.js';
import { mapFlags, mapIds, mapNumbers } from './results.js';
import type { Ids, Lists, Numbers } from './types.js';

function testEach(ids: IdColumn, test: (high: number, low: number) => boolean): Uint8Array {
  return mapFlags(ids.length, (row) => test(ids.high(row), ids.low(row)));
}

export function isValidCell(ids: Ids): Uint8Array {
  return testEach(new IdColumn(ids, 'ids'), validate.isValidCell);
}

export function isValidDirectedEdge(ids: Ids): Uint8Array {
  return testEach(new IdColumn(ids, 'ids'), isValidEdge);
}

export function isValidVertex(ids: Ids): Uint8Array {
  return testEach(new IdColumn(ids, 'ids'), vertexes.isValidVertex);
}

/** Whether each id is a cell, a directed edge or a vertex. */
export function isValidIndex(ids: Ids): Uint8Array {
  return testEach(new IdColumn(ids, 'ids'), vertexes.isValidIndex);
}

export function isPentagon(cells: Ids): Uint8Array {
  return testEach(cellColumn(cells), bits.isPentagon);
}

/** Whether each resolution is odd. */
export function isResClassIII(ids: Ids): Uint8Array {
  return testEach(indexColumn(ids), (high) => bits.resolutionOf(high) % 2 === 1);
}

export function getResolution(ids: Ids): Uint8Array {
  const column = indexColumn(ids);
  return mapNumbers(Uint8Array, column.length, (row) => column.res(row));
}

export function getBaseCellNumber(ids: Ids): Uint8Array {
  const column = indexColumn(ids);
  return mapNumbers(Uint8Array, column.length, (row) => bits.baseCellOf(column.high(row)));
}

/** The digit of resolution `res`, 1 to 15. It is 7 past an id's own resolution. */
export function getIndexDigit(ids: Ids, res: Numbers): Uint8Array {
  const column = indexColumn(ids);
  const levels = new NumberColumn(res, 'res').whole(1, bits.MAX_RES);
  return mapNumbers(Uint8Array, rowCount(column, levels), (row) =>
    bits.digitOf(column.high(row), column.low(row), levels.at(row)),
  );
}

/** The icosahedron faces, 0 to 19, that each cell has area on. */
export function getIcosahedronFaces(cells: Ids): Lists<Uint8Array> {
  const ids = cellColumn(cells);
  const offsets = new Int32Array(ids.length + 1);
  let values = new Uint8Array(ids.length);
  for (let row = 0; row < ids.length; row++) {
    const faces = facesOfCell(ids.high(row), ids.low(row));
    offsets[row + 1] = offsets[row] + faces.length;
    values = withRoom(values, offsets[row + 1]);
    values.set(faces, offsets[row]);
  }
  return { values: values.subarray(0, offsets[ids.length]), offsets };
}

/** The cell that each base cell and list of digits spell. The resolution is the list's length. */
export function constructCell(baseCells: Numbers, digits: Lists<ArrayLike<number>>): BigUint64Array {
  const bases = new NumberColumn(baseCells, 'baseCells').whole(0, bits.BASE_CELL_COUNT - 1);
  if (!digits?.values || !digits.offsets?.length)
    throw new HexmillError('INVALID_ARGUMENT', 'digits must be lists: {values, offsets}.');
  const { values, offsets } = digits;
  return mapIds(rowCount(bases, { name: 'digits', rows: offsets.length - 1 }), (row, out, at) => {
    const res = offsets[row + 1] - offsets[row];
    const fits = res >= 0 && res <= bits.MAX_RES;
    const own = fits ? Array.from({ length: res }, (_, level) => values[offsets[row] + level]) : [];
    if (!fits || !own.every((digit) => Number.isInteger(digit) && digit >= 0 && digit <= 6)) {
      throw new RowError('INVALID_ARGUMENT', row, 'a cell has up to 15 digits, each from 0 to 6.');
    }
    writeCellOfDigits(bases.at(row), own, out, at);
    if (!validate.isValidCell(out[at + 1], out[at])) {
      throw new RowError('INVALID_ARGUMENT', row, 'the digits lead to child 1 of a pentagon, which has no such child.');
    }
  });
}
