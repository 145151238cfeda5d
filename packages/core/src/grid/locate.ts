import { BASE_CELL_SPACING } from './constants.js';
import { FACE_AXES, nearestFace } from './faces.js';
import { BASE_STEP, productA, productB, STEP_A, STEP_B } from './lattice.js';
import { positionToCell } from './position.js';
import { lngLatToVector } from './vector.js';

/** Per resolution, the cosine and sine of its lattice's angle, each times the steps in a unit of the face's plane. */
export const LATTICE_AXES = new Float64Array(32);
for (let res = 0; res < 16; res++) {
  const along = STEP_A[res] - STEP_B[res] / 2;
  const across = STEP_B[res] * Math.sqrt(0.75);
  const scale = BASE_STEP / BASE_CELL_SPACING / (along * along + across * across);
  LATTICE_AXES[2 * res] = along * scale;
  LATTICE_AXES[2 * res + 1] = across * scale;
}

/** A little less than the distance from a face's centre to its edges. */
const SURELY_ON_FACE = BASE_CELL_SPACING * (1 - 1e-12);

/** The face last found in each of 32 x 32 x 32 boxes of space. It is only a guess, and is checked on every use. */
export const faceGuesses = new Uint8Array(1 << 15);
const vector = new Float64Array(3);

export function guessSlot(x: number, y: number, z: number): number {
  return (((x * 15.9 + 16) & 31) << 10) | (((y * 15.9 + 16) & 31) << 5) | ((z * 15.9 + 16) & 31);
}

/** For a vector on the axes of a face. */
export function isSurelyOnFace(height: number, along: number, across: number): boolean {
  const limit = SURELY_ON_FACE * height;
  return -along < limit && along / 2 + Math.sqrt(0.75) * Math.abs(across) < limit;
}

/**
 * Writes the low, then the high half of the id of the cell that holds a point, from index `at` of `out`. The
 * coordinates are finite degrees, and wrap round the globe.
 */
export function lngLatToCell(lng: number, lat: number, res: number, out: Uint32Array, at = 0): void {
  lngLatToVector(lng, lat, vector, 0);
  vectorToCell(vector, 0, res, out, at);
}

/** As `lngLatToCell`, for the vector at `from`, of any length but 0. */
export function vectorToCell(vectors: Float64Array, from: number, res: number, out: Uint32Array, at = 0): void {
  const x = vectors[from];
  const y = vectors[from + 1];
  const z = vectors[from + 2];
  const box = guessSlot(x, y, z);
  const axes = FACE_AXES;
  let face = faceGuesses[box];
  for (let sure = false; ; sure = true) {
    const axis = 9 * face;
    const height = x * axes[axis] + y * axes[axis + 1] + z * axes[axis + 2];
    const along = x * axes[axis + 3] + y * axes[axis + 4] + z * axes[axis + 5];
    const across = x * axes[axis + 6] + y * axes[axis + 7] + z * axes[axis + 8];
    if (sure || isSurelyOnFace(height, along, across)) {
      const cosine = LATTICE_AXES[2 * res];
      const sine = LATTICE_AXES[2 * res + 1];
      const u = (along * cosine + across * sine) / height;
      const v = ((across * cosine - along * sine) * Math.sqrt(3)) / height;
      // Three families of parallel lines, half a step apart, cut each hexagon into six triangles. The strips that the
      // point is in name its hexagon, with no comparison of distances. The bias makes truncation round down.
      const bias = 1 << 24;
      const shared = Math.floor(u + v) + 2 + 3 * bias;
      const a = ((((shared + Math.floor(2 * u)) | 0) / 3) | 0) - bias;
      const b = ((((shared + Math.floor(v - u)) | 0) / 3) | 0) - bias;
      const stepA = STEP_A[res];
      const stepB = STEP_B[res];
      positionToCell(face, productA(a, b, stepA, stepB), productB(a, b, stepA, stepB), res, out, at);
      return;
    }
    face = nearestFace(x, y, z);
    faceGuesses[box] = face;
  }
}
