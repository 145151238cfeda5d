import { FacePoint } from './face-point.js';
import { BASE_STEP } from './lattice.js';
import { cellToPosition } from './position.js';
import { normalise, vectorToLngLat } from './vector.js';

const point = new FacePoint();
const ray = new Float64Array(3);

/** Writes a vector through a valid cell's centre. It is not of unit length. */
export function cellToRay(high: number, low: number, out: Float64Array, at: number): void {
  cellToPosition(high, low, point);
  point.writeRay(BASE_STEP, out, at);
}

/** Writes the unit vector of a valid cell's centre. */
export function cellToVector(high: number, low: number, out: Float64Array, at = 0): void {
  cellToRay(high, low, out, at);
  normalise(out, at);
}

/** Writes the longitude and latitude of a valid cell's centre, in degrees. Its centre child gets the same bits. */
export function cellToLngLat(high: number, low: number, out: Float64Array, at = 0): void {
  cellToRay(high, low, ray, 0);
  vectorToLngLat(ray, 0, out, at);
}
