import { HexmillError } from '../errors.js';
import { type GeometryColumn, POINT } from './geometry-column.js';

/** Wide enough for data that runs from 0 to 360. */
const MAX_LNG = 360;

export function isOnGlobe(lng: number, lat: number): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lng) <= MAX_LNG;
}

/** Why a position is not `isOnGlobe`. The error carries no location. */
export function offGlobe(lng: number, lat: number): HexmillError {
  let remedy =
    'Give degrees, or name the coordinate system with --crs, or with --override-crs if the file names a wrong one';
  if (!Number.isFinite(lng + lat)) remedy = 'Give finite numbers';
  else if (Math.abs(lat) <= MAX_LNG && Math.abs(lng) <= 90) remedy = 'The two look swapped';
  return new HexmillError('INVALID_COORDINATE', `latitude ${lat}, longitude ${lng} is off the globe. ${remedy}.`);
}

/** Writes the longitude and latitude of a geometry that is one point on the globe; otherwise returns why it is not. */
export function readPoint(geometries: GeometryColumn, index: number, out: Float64Array, at = 0): HexmillError | null {
  const { featureOffsets, partKinds, partOffsets, ringOffsets, coordinates } = geometries;
  const part = featureOffsets[index];
  const parts = featureOffsets[index + 1] - part;
  if (parts === 0) return new HexmillError('INVALID_GEOMETRY', 'the geometry is null or empty. Give a point.');
  if (parts > 1 || partKinds[part] !== POINT) {
    return new HexmillError(
      'INVALID_GEOMETRY',
      'the geometry is not a single point. Use fill or aggregate for other shapes.',
    );
  }
  const vertex = ringOffsets[partOffsets[part]];
  const lng = coordinates[2 * vertex];
  const lat = coordinates[2 * vertex + 1];
  out[at] = lng;
  out[at + 1] = lat;
  return isOnGlobe(lng, lat) ? null : offGlobe(lng, lat);
}
