// Exact sizes on the unit sphere. They work from differences of vectors, so the smallest cells keep their digits.
import { cellBoundaryVectors, MAX_BOUNDARY_VERTICES, traceOutline } from '../grid/boundary.js';
import { sinCosDegrees } from '../grid/degrees.js';
import { normalise } from '../grid/vector.js';

const vectors = new Float64Array(3 * MAX_BOUNDARY_VERTICES);
const sines = new Float64Array(8);

/** A cell's area in steradians. */
export function cellSolidAngle(high: number, low: number): number {
  const count = cellBoundaryVectors(high, low, vectors);
  const x = vectors[0];
  const y = vectors[1];
  const z = vectors[2];
  // Each triangle of a fan has half its area as the argument of a complex number (Van Oosterom and Strackee).
  // Multiplying those numbers adds the arguments, so one arctangent serves the whole cell.
  let real = 1;
  let imaginary = 0;
  for (let at = 3; at < 3 * (count - 1); at += 3) {
    const px = vectors[at] - x;
    const py = vectors[at + 1] - y;
    const pz = vectors[at + 2] - z;
    const qx = vectors[at + 3] - x;
    const qy = vectors[at + 4] - y;
    const qz = vectors[at + 5] - z;
    const volume = x * (py * qz - pz * qy) + y * (pz * qx - px * qz) + z * (px * qy - py * qx);
    const dots = 4 + 2 * (x * (px + qx) + y * (py + qy) + z * (pz + qz)) + (px * qx + py * qy + pz * qz);
    const product = real * dots - imaginary * volume;
    imaginary = real * volume + imaginary * dots;
    real = product;
  }
  return 2 * Math.atan2(imaginary, real);
}

/** The length of a cell's side in radians, along its bend if it has one. */
export function sideAngle(high: number, low: number, side: number): number {
  const { count, rays, cornerVertices } = traceOutline(high, low);
  let angle = 0;
  for (let vertex = cornerVertices[side]; vertex < cornerVertices[side + 1]; vertex++) {
    const from = 3 * vertex;
    const to = 3 * ((vertex + 1) % count);
    normalise(rays, from);
    normalise(rays, to);
    const x = rays[to] - rays[from];
    const y = rays[to + 1] - rays[from + 1];
    const z = rays[to + 2] - rays[from + 2];
    angle += 2 * Math.asin(Math.sqrt(x * x + y * y + z * z) / 2);
  }
  return angle;
}

/** The angle in radians between two points in finite degrees. It is accurate from neighbours to antipodes. */
export function angleBetween(lng: number, lat: number, toLng: number, toLat: number): number {
  sinCosDegrees(toLat / 2 - lat / 2, sines, 0);
  sinCosDegrees(toLat / 2 + lat / 2, sines, 2);
  sinCosDegrees(toLng / 2 - lng / 2, sines, 4);
  // The haversine of the angle, and 1 less that, each as a sum of squares in which nothing cancels.
  const near = (sines[0] * sines[5]) ** 2 + (sines[3] * sines[4]) ** 2;
  const far = (sines[1] * sines[5]) ** 2 + (sines[2] * sines[4]) ** 2;
  return 2 * Math.atan2(Math.sqrt(near), Math.sqrt(far));
}
