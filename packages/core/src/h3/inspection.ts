import { idToHex } from '../cells/id-text.js';
import { facesOfCell } from '../grid/boundary.js';
import * as bits from '../grid/cell-id.js';
import { writeCellOfDigits } from '../grid/hierarchy.js';
import * as validate from '../grid/validate.js';
import * as vertexes from '../topology/vertexes.js';
import { IdArgument, isSplitLong, wholeArgument } from './arguments.js';
import { BASE_CELL_DOMAIN, DELETED_DIGIT, DIGIT_DOMAIN, h3Error, RES_DOMAIN } from './errors.js';
import { firstResultId, resultIds } from './results.js';
import type { AnyId, H3Index, SplitLong } from './types.js';

const id = new IdArgument();

/** The low and high halves of an id, or [0, 0] for what is no id. */
export function h3IndexToSplitLong(h3Index: AnyId): SplitLong {
  if (isSplitLong(h3Index)) return h3Index;
  const { high, low } = id.read(h3Index);
  return [low >>> 0, high >>> 0];
}

/** The id with these halves, which may be signed or unsigned. */
export function splitLongToH3Index(lower: number, upper: number): H3Index {
  return upper === 0 ? idToHex(0, lower).padStart(9, '0') : idToHex(upper, lower);
}

export function isValidCell(h3Index: AnyId): boolean {
  const { high, low } = id.read(h3Index);
  return validate.isValidCell(high, low);
}

/** Whether an id is a cell, a directed edge or a vertex. */
export function isValidIndex(h3Index: AnyId): boolean {
  const { high, low } = id.read(h3Index);
  return vertexes.isValidIndex(high, low);
}

/** False for an invalid id. */
export function isPentagon(h3Index: AnyId): boolean {
  const { high, low } = id.read(h3Index);
  return bits.isPentagon(high, low) && vertexes.isValidIndex(high, low);
}

/** Whether the resolution is odd. False for an invalid id. */
export function isResClassIII(h3Index: AnyId): boolean {
  const { high, low } = id.read(h3Index);
  return bits.resolutionOf(high) % 2 === 1 && vertexes.isValidIndex(high, low);
}

/** A cell's resolution, or -1 for anything else. */
export function getResolution(h3Index: AnyId): number {
  return isValidCell(h3Index) ? bits.resolutionOf(id.high) : -1;
}

/** The number, 0 to 121, of the ancestor at resolution 0. */
export function getBaseCellNumber(h3Index: AnyId): number {
  return bits.baseCellOf(id.index(h3Index).high);
}

/** The digit of resolution `digit`, 1 to 15. It is 7 past the id's own resolution. */
export function getIndexDigit(h3Index: AnyId, digit: number): number {
  const res = wholeArgument(digit, 1, bits.MAX_RES, RES_DOMAIN, "The digit's resolution");
  const { high, low } = id.index(h3Index);
  return bits.digitOf(high, low, res);
}

/** The icosahedron faces, 0 to 19, that a cell has area on. */
export function getIcosahedronFaces(h3Index: AnyId): number[] {
  const { high, low } = id.cell(h3Index);
  return facesOfCell(high, low);
}

/** The cell with a base cell and one digit for each resolution down to `res`. */
export function constructCell(baseCellNumber: number, digits: number[], res: number = digits.length): H3Index {
  if (digits.length !== res || res > bits.MAX_RES) {
    throw h3Error(DIGIT_DOMAIN, `A cell has as many digits as its resolution, 15 at most, not ${digits.length}`);
  }
  const baseCell = wholeArgument(baseCellNumber, 0, bits.BASE_CELL_COUNT - 1, BASE_CELL_DOMAIN, 'The base cell');
  let inPentagon = bits.isPentagonBase(baseCell);
  for (const value of digits) {
    const digit = wholeArgument(value, 0, 6, DIGIT_DOMAIN, 'A digit');
    if (inPentagon && digit === bits.PENTAGON_MISSING_DIGIT) throw h3Error(DELETED_DIGIT, 'A pentagon has no child 1');
    inPentagon &&= digit === 0;
  }
  writeCellOfDigits(baseCell, digits, resultIds, 0);
  return firstResultId();
}
