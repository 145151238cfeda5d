// Chooses the projection and the part of it that a map first shows.

import { resolutionOf } from '@hexmill/core/grid/cell-id';
import { cellToVector } from '@hexmill/core/grid/centre';
import { RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import { vectorToLngLat } from '@hexmill/core/grid/vector';
import type { Projection, ProjectionSpec } from './projection.js';
import { cellReach, type Entries, type Extent } from './scene.js';

/** Cells farther than this from their middle get a map of the world. */
const LOCAL_DEGREES = 70;
/** Cells around a pole are centred on it, as such maps usually are. */
const POLAR_DEGREES = 78;
const WORLD: Extent = [-Math.PI, -Math.PI / 2, Math.PI, Math.PI / 2];

export function chooseProjection({ high, low }: Entries): ProjectionSpec {
  const vectors = new Float64Array(3 * high.length);
  const least = [1, 1, 1];
  const most = [-1, -1, -1];
  for (let entry = 0; entry < high.length; entry++) cellToVector(high[entry], low[entry], vectors, 3 * entry);
  vectors.forEach((value, index) => {
    least[index % 3] = Math.min(least[index % 3], value);
    most[index % 3] = Math.max(most[index % 3], value);
  });
  // The middle of a box, where a mean would drift toward an intricate coast.
  const middle = Float64Array.from(least, (value, axis) => (value + most[axis]) / 2);
  const nearest = Math.cos(LOCAL_DEGREES * RADIANS_PER_DEGREE) * Math.hypot(...middle);
  for (let at = 0; at < vectors.length; at += 3) {
    if (vectors[at] * middle[0] + vectors[at + 1] * middle[1] + vectors[at + 2] * middle[2] <= nearest) {
      return worldAround(vectors, high);
    }
  }
  if (high.length === 0) return { kind: 'world' };
  vectorToLngLat(middle, 0, middle, 0);
  const [lng, lat] = middle;
  const circlesPole = Math.abs(lat) > POLAR_DEGREES && least[0] * most[0] < 0 && least[1] * most[1] < 0;
  return circlesPole ? { kind: 'local', lng: 0, lat: 90 * Math.sign(lat) } : { kind: 'local', lng, lat };
}

/** A map of the world leaves its usual edge only for an empty stretch that is this many degrees wider. */
const LEAST_GAIN_DEGREES = 45;

/** Puts the edge of the map in the widest stretch of longitude that has no cells. */
function worldAround(vectors: Float64Array, high: Entries['high']): ProjectionSpec {
  const isTaken = new Uint8Array(360);
  for (let entry = 0; entry < high.length; entry++) {
    const [x, y] = [vectors[3 * entry], vectors[3 * entry + 1]];
    const sine = cellReach(resolutionOf(high[entry])) / Math.hypot(x, y);
    if (sine >= 1) return { kind: 'world' };
    const [lng, reach] = [Math.atan2(y, x) / RADIANS_PER_DEGREE, Math.asin(sine) / RADIANS_PER_DEGREE];
    for (let degree = Math.floor(lng - reach); degree <= lng + reach; degree++) isTaken[(degree + 540) % 360] = 1;
  }
  const usual = isTaken.indexOf(1) + 359 - isTaken.lastIndexOf(1);
  let [widest, end] = [0, 0];
  for (let degree = 0, gap = 0; degree < 360; degree++) {
    gap = isTaken[degree] ? 0 : gap + 1;
    if (gap > widest) [widest, end] = [gap, degree + 1];
  }
  if (widest < usual + LEAST_GAIN_DEGREES) return { kind: 'world' };
  // Degrees are counted from -180, so the count of the gap's middle is the longitude opposite it.
  const lng = Math.round(end - widest / 2);
  return { kind: 'world', lng: lng > 180 ? lng - 360 : lng };
}

/** Descendants stick out of a cell by up to about this share of its width. */
const OVERHANG = 0.08;

export function extentOf({ high, low, rowRes }: Entries, projection: Projection): Extent {
  if (high.length === 0) return WORLD;
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let entry = 0; entry < high.length; entry++) {
    const overhang = rowRes[entry] > resolutionOf(high[entry]) ? OVERHANG : 0;
    projection.traceCell(high[entry], low[entry], (ring, count) => {
      const opposite = 2 * (count >> 1);
      const margin = overhang * Math.hypot(ring[opposite] - ring[0], ring[opposite + 1] - ring[1]);
      for (let at = 0; at < 2 * count; at += 2) {
        west = Math.min(west, ring[at] - margin);
        east = Math.max(east, ring[at] + margin);
        south = Math.min(south, ring[at + 1] - margin);
        north = Math.max(north, ring[at + 1] + margin);
      }
    });
  }
  return [Math.max(west, WORLD[0]), Math.max(south, WORLD[1]), Math.min(east, WORLD[2]), Math.min(north, WORLD[3])];
}
