import { sideCount } from '../grid/boundary.js';
import {
  edgeBoundary,
  writeEdgeBetween,
  writeEdgeDestination,
  writeEdgesOf,
  writeReversedEdge,
} from '../topology/edges.js';
import { ownerHigh } from '../topology/index-kinds.js';
import { vertexToLngLat, writeVertex, writeVertexesOf } from '../topology/vertexes.js';
import { sideFacing } from '../traversal/neighbours.js';
import { cellColumn, checkSameResolution, edgeColumn, NumberColumn, rowCount, vertexColumn } from './arguments.js';
import { RowError } from './errors.js';
import { mapFlags, mapIdLists, mapIds, mapPointLists, mapPoints } from './results.js';
import type { Ids, Lists, Numbers, Points } from './types.js';

type IdWriter<Result> = (high: number, low: number, out: Uint32Array, at: number) => Result;

function mapEdges(edges: Ids, write: IdWriter<void>): BigUint64Array {
  const ids = edgeColumn(edges);
  return mapIds(ids.length, (row, out, at) => write(ids.high(row), ids.low(row), out, at));
}

function listBySide(cells: Ids, write: IdWriter<number>): Lists<BigUint64Array> {
  const ids = cellColumn(cells);
  return mapIdLists(ids.length, 6 * ids.length, (row, out, at) => at + write(ids.high(row), ids.low(row), out, 2 * at));
}

export function areNeighborCells(origins: Ids, destinations: Ids): Uint8Array {
  const from = cellColumn(origins, 'origins');
  const to = cellColumn(destinations, 'destinations');
  return mapFlags(rowCount(from, to), (row) => {
    checkSameResolution(from, to, row);
    return sideFacing(from.high(row), from.low(row), to.high(row), to.low(row)) >= 0;
  });
}

export function cellsToDirectedEdge(origins: Ids, destinations: Ids): BigUint64Array {
  const from = cellColumn(origins, 'origins');
  const to = cellColumn(destinations, 'destinations');
  return mapIds(rowCount(from, to), (row, out, at) => {
    if (writeEdgeBetween(from.high(row), from.low(row), to.high(row), to.low(row), out, at)) return;
    throw new RowError(
      'INVALID_ARGUMENT',
      row,
      `${from.hex(row)} and ${to.hex(row)} are not neighbours. Filter the rows with areNeighborCells.`,
    );
  });
}

export function getDirectedEdgeOrigin(edges: Ids): BigUint64Array {
  return mapEdges(edges, (high, low, out, at) => {
    out[at] = low;
    out[at + 1] = ownerHigh(high);
  });
}

export function getDirectedEdgeDestination(edges: Ids): BigUint64Array {
  return mapEdges(edges, writeEdgeDestination);
}

export function directedEdgeToCells(edges: Ids): {
  readonly origin: BigUint64Array;
  readonly destination: BigUint64Array;
} {
  return { origin: getDirectedEdgeOrigin(edges), destination: getDirectedEdgeDestination(edges) };
}

export function reverseDirectedEdge(edges: Ids): BigUint64Array {
  return mapEdges(edges, writeReversedEdge);
}

export function originToDirectedEdges(cells: Ids): Lists<BigUint64Array> {
  return listBySide(cells, writeEdgesOf);
}

/** The two or three vertices of each edge's side, laid out as by `cellToBoundary` but never closed. */
export function directedEdgeToBoundary(edges: Ids, formatAsGeoJson = false): Lists<Float64Array> {
  const ids = edgeColumn(edges);
  return mapPointLists(ids.length, { usual: 2, most: 3, lngFirst: formatAsGeoJson }, (row, out, at) =>
    edgeBoundary(ids.high(row), ids.low(row), out, at),
  );
}

/** The vertex at a corner of each cell: 0 to 5, or 0 to 4 of a pentagon. */
export function cellToVertex(cells: Ids, vertexNum: Numbers): BigUint64Array {
  const ids = cellColumn(cells);
  const corners = new NumberColumn(vertexNum, 'vertexNum').whole(0, 5);
  return mapIds(rowCount(ids, corners), (row, out, at) => {
    if (corners.at(row) >= sideCount(ids.high(row), ids.low(row))) {
      throw new RowError('INVALID_ARGUMENT', row, `${ids.hex(row)} is a pentagon, whose vertices are 0 to 4.`);
    }
    writeVertex(ids.high(row), ids.low(row), corners.at(row) | 0, out, at);
  });
}

export function cellToVertexes(cells: Ids): Lists<BigUint64Array> {
  return listBySide(cells, writeVertexesOf);
}

export function vertexToLatLng(vertexes: Ids): Points {
  const ids = vertexColumn(vertexes);
  return mapPoints(ids.length, (row, out) => vertexToLngLat(ids.high(row), ids.low(row), out, 0));
}
