import { atan2Degrees, sinCosDegrees } from './degrees.js';

/** Writes the unit vector of a finite longitude and latitude, in degrees. */
export function lngLatToVector(lng: number, lat: number, out: Float64Array, at = 0): void {
  sinCosDegrees(lat, out, at);
  const z = out[at];
  const fromAxis = out[at + 1];
  sinCosDegrees(lng, out, at);
  const y = fromAxis * out[at];
  out[at] = fromAxis * out[at + 1];
  out[at + 1] = y;
  out[at + 2] = z;
}

/** Writes the longitude and latitude, in degrees, of the vector of any length at `from`. */
export function vectorToLngLat(vectors: Float64Array, from: number, out: Float64Array, at: number): void {
  const x = vectors[from];
  const y = vectors[from + 1];
  const z = vectors[from + 2];
  out[at] = atan2Degrees(y, x);
  out[at + 1] = atan2Degrees(z, Math.sqrt(x * x + y * y));
}

export function normalise(vectors: Float64Array, at: number): void {
  const x = vectors[at];
  const y = vectors[at + 1];
  const z = vectors[at + 2];
  const scale = 1 / Math.sqrt(x * x + y * y + z * z);
  vectors[at] = x * scale;
  vectors[at + 1] = y * scale;
  vectors[at + 2] = z * scale;
}
