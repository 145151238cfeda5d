import { RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import { LineBuilder } from './lines.js';
import type { Projection } from './projection.js';
import type { Extent, Lines } from './scene.js';

/** Meridians and parallels, a few to the extent. A map of less than a degree or so gets none. */
export function graticuleOf(projection: Projection, [west, south, east, north]: Extent): Lines {
  const degrees = Math.max(east - west, north - south) / RADIANS_PER_DEGREE;
  const step = [30, 10, 5, 2, 1].find((spacing) => degrees >= 3 * spacing);
  const centre = projection.invert((west + east) / 2, (south + north) / 2);
  if (!step || !centre) return [];
  const snap = (value: number): number => step * Math.round(value / step);
  const reach = snap(2 * degrees);
  const [bottom, top] = [Math.max(-90, snap(centre[1]) - reach), Math.min(90, snap(centre[1]) + reach)];
  const stretch = 1 / Math.cos(centre[1] * RADIANS_PER_DEGREE);
  const lngStep = [1, 2, 5, 10].find((spacing) => spacing >= 0.6 * step * stretch) ?? 30;
  const lngReach = Math.min(180, lngStep * Math.ceil((reach * stretch) / lngStep));
  const middle = lngReach === 180 ? 0 : lngStep * Math.round(centre[0] / lngStep);
  const builder = new LineBuilder(projection, 0, { edges: 'planar', longEdges: 'literal' });
  for (let lng = middle - lngReach; lng <= middle + lngReach; lng += lngStep) {
    builder.addPath(Float64Array.of(lng, bottom, lng, top), false);
  }
  for (let lat = bottom; lat <= top; lat += step) {
    builder.addPath(Float64Array.of(middle - lngReach, lat, middle + lngReach, lat), false);
  }
  return builder.finish();
}
