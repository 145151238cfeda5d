import { describeValue } from '../describe-value.js';
import { sideCount } from '../grid/boundary.js';
import { isValidCell } from '../grid/validate.js';
import { ownerHigh } from '../topology/index-kinds.js';
import * as vertexes from '../topology/vertexes.js';
import { IdArgument, wholeArgument } from './arguments.js';
import { CELL_INVALID, DOMAIN, h3Error, VERTEX_INVALID } from './errors.js';
import { firstResultId, hexList, resultIds, resultPoints } from './results.js';
import type { AnyId, CoordPair, H3Index } from './types.js';

const id = new IdArgument();

/** The vertex at a corner, 0 to 5, or 0 to 4 of a pentagon. The three cells that meet there all give the same id. */
export function cellToVertex(h3Index: AnyId, vertexNum: number): H3Index {
  const { high, low } = id.cell(h3Index);
  const corner = wholeArgument(vertexNum, 0, sideCount(high, low) - 1, DOMAIN, 'The vertex number');
  vertexes.writeVertex(high, low, corner, resultIds, 0);
  return firstResultId();
}

/** The vertex at each corner of a cell, anticlockwise. */
export function cellToVertexes(h3Index: AnyId): H3Index[] {
  const { high, low } = id.cell(h3Index);
  return hexList(resultIds, vertexes.writeVertexesOf(high, low, resultIds, 0));
}

export function vertexToLatLng(h3Index: AnyId): CoordPair {
  const { high, low } = id.read(h3Index);
  if (!vertexes.namesCorner(high, low)) {
    const code = isValidCell(ownerHigh(high), low) ? VERTEX_INVALID : CELL_INVALID;
    throw h3Error(code, `${describeValue(h3Index)} is not a vertex`);
  }
  vertexes.vertexToLngLat(high, low, resultPoints, 0);
  return [resultPoints[1], resultPoints[0]];
}

export function isValidVertex(h3Index: AnyId): boolean {
  const { high, low } = id.read(h3Index);
  return vertexes.isValidVertex(high, low);
}
