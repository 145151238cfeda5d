import { idToHex } from '../cells/id-text.js';
import { describeValue } from '../describe-value.js';
import { isValidCell } from '../grid/validate.js';
import {
  edgeBoundary,
  isValidEdge,
  writeEdgeBetween,
  writeEdgeDestination,
  writeEdgesOf,
  writeReversedEdge,
} from '../topology/edges.js';
import { ownerHigh } from '../topology/index-kinds.js';
import { sideFacing } from '../traversal/neighbours.js';
import { IdArgument } from './arguments.js';
import { h3Error, NOT_NEIGHBOURS } from './errors.js';
import { firstResultId, hexList, pairList, resultIds, resultPoints } from './results.js';
import type { AnyId, CoordPair, H3Index } from './types.js';

const id = new IdArgument();
const other = new IdArgument();

/** Whether two cells of one resolution share a side. */
export function areNeighborCells(origin: AnyId, destination: AnyId): boolean {
  other.cellLike(destination, id.cell(origin));
  return sideFacing(id.high, id.low, other.high, other.low) >= 0;
}

/** The edge from a cell to a neighbour. */
export function cellsToDirectedEdge(origin: AnyId, destination: AnyId): H3Index {
  const { high, low } = id.read(origin);
  other.read(destination);
  const areCells = isValidCell(high, low) && isValidCell(other.high, other.low);
  if (areCells && writeEdgeBetween(high, low, other.high, other.low, resultIds, 0)) return firstResultId();
  throw h3Error(
    NOT_NEIGHBOURS,
    `${describeValue(origin)} and ${describeValue(destination)} are not neighbouring cells`,
  );
}

export function isValidDirectedEdge(edgeIndex: AnyId): boolean {
  const { high, low } = id.read(edgeIndex);
  return isValidEdge(high, low);
}

export function getDirectedEdgeOrigin(edgeIndex: AnyId): H3Index {
  const { high, low } = id.edge(edgeIndex);
  return idToHex(ownerHigh(high), low);
}

export function getDirectedEdgeDestination(edgeIndex: AnyId): H3Index {
  const { high, low } = id.edge(edgeIndex);
  writeEdgeDestination(high, low, resultIds, 0);
  return firstResultId();
}

/** An edge's origin and destination. */
export function directedEdgeToCells(edgeIndex: AnyId): H3Index[] {
  const destination = getDirectedEdgeDestination(edgeIndex);
  return [idToHex(ownerHigh(id.high), id.low), destination];
}

/** The six edges that leave a cell, or five for a pentagon. */
export function originToDirectedEdges(h3Index: AnyId): H3Index[] {
  const { high, low } = id.cell(h3Index);
  return hexList(resultIds, writeEdgesOf(high, low, resultIds, 0));
}

/** The two or three vertices of the side that an edge crosses. For GeoJSON, longitude comes first. */
export function directedEdgeToBoundary(edgeIndex: AnyId, formatAsGeoJson?: boolean): CoordPair[] {
  const { high, low } = id.edge(edgeIndex);
  return pairList(resultPoints, edgeBoundary(high, low, resultPoints, 0), formatAsGeoJson);
}

/** The edge between the same cells in the other direction. */
export function reverseDirectedEdge(edgeIndex: AnyId): H3Index {
  const { high, low } = id.edge(edgeIndex);
  writeReversedEdge(high, low, resultIds, 0);
  return firstResultId();
}
