// One edge, in longitude and latitude. Nothing here depends on which way the edge is written, so two polygons that
// share an edge always agree about it.
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';

/** The latitude at which an edge from `west` to `east` meets a longitude between them. Exact at both ends. */
export function latitudeAt(
  geodesic: boolean,
  west: number,
  westLat: number,
  east: number,
  eastLat: number,
  lng: number,
): number {
  if (lng === west) return westLat;
  if (lng === east) return eastLat;
  if (!geodesic) return westLat + ((lng - west) / (east - west)) * (eastLat - westLat);
  const westPart = Math.tan(westLat * RADIANS_PER_DEGREE) * Math.sin((east - lng) * RADIANS_PER_DEGREE);
  const eastPart = Math.tan(eastLat * RADIANS_PER_DEGREE) * Math.sin((lng - west) * RADIANS_PER_DEGREE);
  return Math.atan2(westPart + eastPart, Math.sin((east - west) * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;
}

/** `latitudeAt` for edge number `edge` of `vertices`. */
export function edgeLatitudeAt(geodesic: boolean, vertices: Float64Array, edge: number, lng: number): number {
  const west = vertices[2 * edge] <= vertices[2 * edge + 2] ? 2 * edge : 2 * edge + 2;
  const east = 4 * edge + 2 - west;
  return latitudeAt(geodesic, vertices[west], vertices[west + 1], vertices[east], vertices[east + 1], lng);
}

/**
 * A bound on how far north a great-circle arc `width` degrees wide goes, when its higher end is at `lat`.
 * The tangent of its latitude grows by at most a factor of sec(width / 2).
 */
export function arcNorthBound(lat: number, width: number): number {
  if (lat <= 0) return lat;
  const span = width * RADIANS_PER_DEGREE;
  if (span > 1) return 90;
  return lat + ((span * span) / 14) * Math.min(1 / RADIANS_PER_DEGREE, 2 * (90 - lat));
}

/** In degrees: a tenth of a micrometre, and some thirty times the spacing of doubles near 180. */
const HAIR = 1e-12;

/** The two points a hair to either side of a planar edge, where it comes nearest to a given point. */
export function pointsBeside(vertices: Float64Array, edge: number, lng: number, lat: number): [number, number][] {
  const [fromLng, fromLat, toLng, toLat] = vertices.subarray(2 * edge, 2 * edge + 4);
  const length = Math.hypot(toLng - fromLng, toLat - fromLat);
  const east = (toLng - fromLng) / length;
  const north = (toLat - fromLat) / length;
  const along = Math.max(0, Math.min(length, (lng - fromLng) * east + (lat - fromLat) * north));
  return [HAIR, -HAIR].map((aside) => [fromLng + along * east - aside * north, fromLat + along * north + aside * east]);
}
