import { idToHex } from '../cells/id-text.js';
import { checkLength } from './errors.js';
import type { CoordPair, H3Index } from './types.js';

/** Room for a short result, as [low, high] pairs. Creating a typed array would cost more than most calls do. */
export const resultIds = new Uint32Array(4096);
export const resultPoints = new Float64Array(20);

/** Room for `count` ids, valid until the next call. */
export function roomFor(count: number): Uint32Array {
  return 2 * count <= resultIds.length ? resultIds : new Uint32Array(2 * checkLength(count));
}

export function firstResultId(): H3Index {
  return idToHex(resultIds[1] | 0, resultIds[0] | 0);
}

/** The ids numbered `from` up to `to`. */
export function hexList(ids: Uint32Array, to: number, from = 0): H3Index[] {
  const list = new Array<H3Index>(to - from);
  for (let id = from; id < to; id++) list[id - from] = idToHex(ids[2 * id + 1] | 0, ids[2 * id] | 0);
  return list;
}

/** The first `count` points of longitudes and latitudes in turn. */
export function pairList(points: ArrayLike<number>, count: number, lngFirst: boolean | undefined): CoordPair[] {
  const pairs: CoordPair[] = [];
  for (let at = 0; at < 2 * count; at += 2) {
    pairs.push(lngFirst ? [points[at], points[at + 1]] : [points[at + 1], points[at]]);
  }
  return pairs;
}

/** As `pairList`, closed if it is for GeoJSON. */
export function loopOf(points: ArrayLike<number>, count: number, asGeoJson: boolean | undefined): CoordPair[] {
  const loop = pairList(points, count, asGeoJson);
  if (asGeoJson) loop.push([points[0], points[1]]);
  return loop;
}
