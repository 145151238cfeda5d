import { FACES } from './constants.js';

export const FACE_COUNT = 20;

/**
 * Nine numbers a face: its unit centre, the unit tangent along its Class II i axis, and the unit tangent 90 degrees
 * anticlockwise from that, seen from outside.
 */
export const FACE_AXES = new Float64Array(9 * FACE_COUNT);
FACES.forEach(([x, y, z, azimuth], face) => {
  const fromAxis = Math.hypot(x, y);
  const north = Math.cos(azimuth) / fromAxis;
  const east = Math.sin(azimuth) / fromAxis;
  const ix = -north * z * x - east * y;
  const iy = -north * z * y + east * x;
  const iz = north * fromAxis * fromAxis;
  FACE_AXES.set([x, y, z, ix, iy, iz, y * iz - z * iy, z * ix - x * iz, x * iy - y * ix], 9 * face);
});

/** The face that a vector of any length points through. A tie goes to the lower number. */
export function nearestFace(x: number, y: number, z: number): number {
  let nearest = 0;
  let best = -Infinity;
  for (let face = 0, at = 0; face < FACE_COUNT; face++, at += 9) {
    const closeness = x * FACE_AXES[at] + y * FACE_AXES[at + 1] + z * FACE_AXES[at + 2];
    if (closeness > best) {
      best = closeness;
      nearest = face;
    }
  }
  return nearest;
}
