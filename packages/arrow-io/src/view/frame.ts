// Chooses the projection and the part of it that a map first shows.

import { resolutionOf } from '@hexmill/core/grid/cell-id';
import { cellToVector } from '@hexmill/core/grid/centre';
import { RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import { vectorToLngLat } from '@hexmill/core/grid/vector';
import type { Projection, ProjectionSpec } from './projection.js';
import type { Entries, Extent } from './scene.js';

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
      return { kind: 'world' };
    }
  }
  if (high.length === 0) return { kind: 'world' };
  vectorToLngLat(middle, 0, middle, 0);
  const [lng, lat] = middle;
  const circlesPole = Math.abs(lat) > POLAR_DEGREES && least[0] * most[0] < 0 && least[1] * most[1] < 0;
  return circlesPole ? { kind: 'local', lng: 0, lat: 90 * Math.sign(lat) } : { kind: 'local', lng, lat };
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
