import { writeDescendants } from '../cells/expand.js';
import { idToHex } from '../cells/id-text.js';
import {
  ancestorHigh,
  ancestorLow,
  BASE_CELL_COUNT,
  descendantCount,
  firstDescendantHigh,
  firstDescendantLow,
  resolutionOf,
} from '../grid/cell-id.js';
import { baseCellIds, cellCount, childPosition, writeChildAt, writePentagons } from '../grid/hierarchy.js';
import { isValidCell } from '../grid/validate.js';
import { IdArgument, resArgument, wholeArgument } from './arguments.js';
import { DOMAIN, h3Error, RES_MISMATCH } from './errors.js';
import { firstResultId, hexList, resultIds, roomFor } from './results.js';
import type { AnyId, H3Index } from './types.js';

const id = new IdArgument();

function ancestorRes(high: number, res: number): number {
  const checked = resArgument(res);
  if (checked <= resolutionOf(high)) return checked;
  throw h3Error(RES_MISMATCH, `A cell of resolution ${resolutionOf(high)} has no parent at resolution ${res}`);
}

export function noChildrenAt(ownRes: number, res: number): Error {
  return h3Error(RES_MISMATCH, `A cell of resolution ${ownRes} has no children at resolution ${res}`);
}

/** The ancestor at `res`, or the cell itself at its own resolution. */
export function cellToParent(h3Index: AnyId, res: number): H3Index {
  const { high, low } = id.cell(h3Index);
  const checked = ancestorRes(high, res);
  return idToHex(ancestorHigh(high, checked), ancestorLow(low, checked) | 0);
}

/** All descendants at `res`, ascending. An invalid cell has none. */
export function cellToChildren(h3Index: AnyId, res: number): H3Index[] {
  const { high, low } = id.read(h3Index);
  if (!isValidCell(high, low)) return [];
  const checked = resArgument(res, resolutionOf(high));
  const ids = roomFor(descendantCount(high, low, checked));
  return hexList(ids, writeDescendants(high, low, checked, ids, 0));
}

/** How many descendants a cell has at `res`. */
export function cellToChildrenSize(h3Index: AnyId, res: number): number {
  const { high, low } = id.cell(h3Index);
  return descendantCount(high, low, resArgument(res, resolutionOf(high)));
}

/** The descendant at `res` that has the cell's centre. */
export function cellToCenterChild(h3Index: AnyId, res: number): H3Index {
  const { high, low } = id.cell(h3Index);
  const checked = resArgument(res, resolutionOf(high));
  return idToHex(firstDescendantHigh(high, checked), firstDescendantLow(high, low, checked) | 0);
}

/** A cell's position in `cellToChildren` of its ancestor at `parentRes`. */
export function cellToChildPos(h3Index: AnyId, parentRes: number): number {
  const { high, low } = id.cell(h3Index);
  return childPosition(high, low, ancestorRes(high, parentRes));
}

/** The cell at a position in `cellToChildren(h3Index, childRes)`. */
export function childPosToCell(childPos: number, h3Index: AnyId, childRes: number): H3Index {
  const res = resArgument(childRes);
  const { high, low } = id.cell(h3Index);
  if (res < resolutionOf(high)) throw noChildrenAt(resolutionOf(high), res);
  const position = wholeArgument(childPos, 0, descendantCount(high, low, res) - 1, DOMAIN, 'The position');
  writeChildAt(high, low, res, position, resultIds, 0);
  return firstResultId();
}

/** How many cells cover the globe at `res`. */
export function getNumCells(res: number): number {
  return cellCount(resArgument(res));
}

/** The 122 cells of resolution 0, ascending. */
export function getRes0Cells(): H3Index[] {
  return hexList(baseCellIds(), BASE_CELL_COUNT);
}

/** The twelve pentagons at `res`, ascending. */
export function getPentagons(res: number): H3Index[] {
  writePentagons(resArgument(res), resultIds);
  return hexList(resultIds, 12);
}
