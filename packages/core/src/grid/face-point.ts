// In base-cell steps a face is the triangle (2, 0), (0, 2), (-2, -2). Edge 0 joins the first two corners, and so on.
// The lattice runs on unbroken over an edge when the next face is unfolded into the same plane.
import { BASE_CELL_SPACING } from './constants.js';
import { FACE_AXES, FACE_COUNT, nearestFace } from './faces.js';
import { DIRECTION_A, DIRECTION_B, turnedA, turnedB, wrapTurns } from './lattice.js';

/** How far a position reaches towards an edge. It is 0 at the face's centre and two base-cell steps on the edge. */
export function reachTowards(edge: number, a: number, b: number): number {
  if (edge === 0) return a + b;
  return edge === 1 ? b - 2 * a : a - 2 * b;
}

/** Math.max without its branch, for integers that differ by less than 2^31. */
function greater(first: number, second: number): number {
  const excess = (first - second) | 0;
  return (first - (excess & (excess >> 31))) | 0;
}

/** Per face and edge, the face beyond it, and the turns that take directions into that face's axes. */
export const FACE_BEYOND = new Uint8Array(3 * FACE_COUNT);
const TURNS_BEYOND = new Uint8Array(3 * FACE_COUNT);

/** A lattice position on the plane of a face. `unit` is the length of a base-cell step in its coordinates. */
export class FacePoint {
  face = 0;
  a = 0;
  b = 0;
  /** Sixths of a turn that directions have gained in the crossings since `set`. */
  turns = 0;

  set(face: number, a: number, b: number): this {
    this.face = face;
    this.a = a | 0;
    this.b = b | 0;
    this.turns = 0;
    return this;
  }

  /** Restates the position in the axes of the face beyond an edge. */
  cross(edge: number, unit: number): void {
    const link = 3 * this.face + edge;
    const turns = TURNS_BEYOND[link];
    const a = this.a - 2 * unit * DIRECTION_A[2 * edge + 1];
    const b = this.b - 2 * unit * DIRECTION_B[2 * edge + 1];
    this.face = FACE_BEYOND[link];
    this.a = turnedA(a, b, turns);
    this.b = turnedB(a, b, turns);
    this.turns = (this.turns + turns) % 6;
  }

  /** How far the position is inside the nearest edge, by the measure of `reachTowards`. Negative if it is outside. */
  margin(unit: number): number {
    const first = reachTowards(0, this.a, this.b);
    const second = reachTowards(1, this.a, this.b);
    return 2 * unit - greater(greater(first, second), -(first + second) | 0);
  }

  /** Crosses edges until the position is on its face. Past a corner it goes the shorter way round. */
  settle(unit: number): void {
    for (let margin = this.margin(unit); margin < 0; margin = this.margin(unit)) {
      const furthest = 2 * unit - margin;
      const isFirst = reachTowards(0, this.a, this.b) === furthest;
      this.cross(isFirst ? 0 : reachTowards(1, this.a, this.b) === furthest ? 1 : 2, unit);
    }
  }

  /** Writes a vector through the position. It ends on the face's plane, so it is longer than 1. */
  writeRay(unit: number, out: Float64Array, at: number): void {
    const along = (this.a - this.b / 2) * (BASE_CELL_SPACING / unit);
    const across = this.b * ((Math.sqrt(0.75) * BASE_CELL_SPACING) / unit);
    const axes = FACE_AXES;
    const from = 9 * this.face;
    out[at] = axes[from] + (along * axes[from + 3] + across * axes[from + 6]);
    out[at + 1] = axes[from + 1] + (along * axes[from + 4] + across * axes[from + 7]);
    out[at + 2] = axes[from + 2] + (along * axes[from + 5] + across * axes[from + 8]);
  }
}

function linkFaces(): void {
  const point = new FacePoint();
  const ray = new Float64Array(3);
  for (let link = 0; link < FACE_BEYOND.length; link++) {
    const outward = 2 * (link % 3) + 1;
    point.set(Math.floor(link / 3), 2 * DIRECTION_A[outward], 2 * DIRECTION_B[outward]).writeRay(1, ray, 0);
    FACE_BEYOND[link] = nearestFace(ray[0], ray[1], ray[2]);
  }
  for (let link = 0; link < FACE_BEYOND.length; link++) {
    const linkBack = FACE_BEYOND.indexOf(Math.floor(link / 3), 3 * FACE_BEYOND[link]);
    // Heading out over this edge is heading straight away from the edge that leads back.
    TURNS_BEYOND[link] = wrapTurns(2 * (linkBack % 3) + 3 - 2 * (link % 3));
  }
}
linkFaces();
