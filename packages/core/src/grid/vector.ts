import { atan2DegreesInPlace, sinCosDegrees } from './degrees.js';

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

/** The most vectors that are converted in one call. */
export const VECTOR_BATCH = 128;
const directions = new Float64Array(4 * VECTOR_BATCH);

/** Writes the longitude and latitude, in degrees, of the vector of any length at `from`, and of `count` in all. */
export function vectorToLngLat(vectors: Float64Array, from: number, out: Float64Array, at: number, count = 1): void {
  const pairs = directions;
  for (let index = 0, word = from; index < count; index++, word += 3) {
    const x = vectors[word];
    const y = vectors[word + 1];
    pairs[4 * index] = y;
    pairs[4 * index + 1] = x;
    pairs[4 * index + 2] = vectors[word + 2];
    pairs[4 * index + 3] = Math.sqrt(x * x + y * y);
  }
  atan2DegreesInPlace(pairs, 2 * count);
  for (let angle = 0; angle < 2 * count; angle++) out[at + angle] = pairs[2 * angle];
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
