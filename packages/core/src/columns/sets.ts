import { compact as compactPairs } from '../cells/compact.js';
import { dissolve as dissolvePairs } from '../dissolve/dissolve.js';
import { HexmillError } from '../errors.js';
import { cellColumn, resColumn } from './arguments.js';
import { cellToChildren } from './hierarchy.js';
import { idsOf } from './results.js';
import type { Ids } from './types.js';

export interface MultiPolygon {
  readonly type: 'MultiPolygon';
  readonly coordinates: [lng: number, lat: number][][][];
}

/**
 * The fewest cells that have the same descendants as the given ones, which may repeat, nest and mix resolutions.
 * They are ordered by their first descendant.
 */
export function compact(cells: Ids): BigUint64Array {
  return idsOf(compactPairs(cellColumn(cells).pairs()));
}

/** The descendants at `res` of each cell in turn. */
export function uncompact(cells: Ids, res: number): BigUint64Array {
  return cellToChildren(cells, res).values;
}

/**
 * The outline of a set of cells as RFC 7946 GeoJSON, cut at the antimeridian. A coarse cell stands for its descendants
 * at `res`, which is by default the finest resolution given.
 */
export function dissolve(cells: Ids, res?: number): MultiPolygon {
  if (res !== undefined && resColumn(res).rows !== null) {
    throw new HexmillError('INVALID_ARGUMENT', 'an outline has one resolution, so res must be one number.');
  }
  const polygons = dissolvePairs(cellColumn(cells).pairs(), res);
  return { type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map(toPositions)) };
}

function toPositions(ring: readonly number[]): [number, number][] {
  return Array.from({ length: ring.length / 2 }, (_, vertex) => [ring[2 * vertex], ring[2 * vertex + 1]]);
}
