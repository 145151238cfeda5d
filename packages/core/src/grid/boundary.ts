// A cell's outline runs anticlockwise, from the same corner as in H3. At odd resolutions a side that passes from one
// face to the next bends there, and the bend is a vertex too. Cells that share a vertex get the very same numbers for it.
import { isPentagon, resolutionOf } from './cell-id.js';
import { FACE_BEYOND, FacePoint, reachTowards } from './face-point.js';
import { BASE_STEP, productA, productB, STEP_A, STEP_B, turnedA, turnedB } from './lattice.js';
import { cellToPosition } from './position.js';
import { normalise, vectorToLngLat } from './vector.js';

export const MAX_BOUNDARY_VERTICES = 10;

/** Corners are at thirds of a step, and bends at a half or a third of a side: in eighteenths all are whole numbers. */
const SUBDIVISION = 18;
const UNIT = SUBDIVISION * BASE_STEP;

/** By `7 * res + corner`, the corner's offset from the centre. The seventh is the first again. */
const CORNER_A = new Int32Array(7 * 16);
const CORNER_B = new Int32Array(7 * 16);
for (let res = 0; res < 16; res++) {
  const a = productA(12, 6, STEP_A[res], STEP_B[res]);
  const b = productB(12, 6, STEP_A[res], STEP_B[res]);
  for (let corner = 0; corner < 7; corner++) {
    CORNER_A[7 * res + corner] = turnedA(a, b, corner % 6);
    CORNER_B[7 * res + corner] = turnedB(a, b, corner % 6);
  }
}

const centre = new FacePoint();
const vertex = new FacePoint();
const rays = new Float64Array(3 * MAX_BOUNDARY_VERTICES);

/** A traced outline. The next one that is traced overwrites it. */
export interface Outline {
  count: number;
  /** Three numbers a vertex: a vector through it, not of unit length. */
  readonly rays: Float64Array;
  /** Which vertex each corner is. After the last corner comes `count`. */
  readonly cornerVertices: Uint8Array;
  /** One bit for each face that the cell has area on. */
  faces: number;
}

const outline: Outline = { count: 0, rays, cornerVertices: new Uint8Array(7), faces: 0 };

function addVertex(a: number, b: number): void {
  vertex.set(centre.face, a, b).settle(UNIT);
  let inside = true;
  for (let edge = 0; edge < 3 && inside; edge++) {
    if (reachTowards(edge, vertex.a, vertex.b) !== 2 * UNIT) continue;
    inside = false;
    // Two faces round a point on their edge differently, so always use the same one.
    if (FACE_BEYOND[3 * vertex.face + edge] < vertex.face) vertex.cross(edge, UNIT);
  }
  if (inside) outline.faces |= 1 << vertex.face;
  vertex.writeRay(UNIT, rays, 3 * outline.count++);
}

function addHexagonBend(fromA: number, fromB: number, toA: number, toB: number): void {
  for (let edge = 0; edge < 3; edge++) {
    const before = reachTowards(edge, fromA, fromB) - 2 * UNIT;
    const after = reachTowards(edge, toA, toB) - 2 * UNIT;
    if (before * after >= 0) continue;
    const sixths = (6 * before) / (before - after);
    addVertex(fromA + ((toA - fromA) * sixths) / 6, fromB + ((toB - fromB) * sixths) / 6);
  }
}

export function traceOutline(high: number, low: number): Readonly<Outline> {
  const res = resolutionOf(high);
  const corners = isPentagon(high, low) ? 5 : 6;
  cellToPosition(high, low, centre);
  const centreA = SUBDIVISION * centre.a;
  const centreB = SUBDIVISION * centre.b;
  outline.count = 0;
  outline.faces = 0;
  for (let corner = 0, entry = 7 * res; corner < corners; corner++, entry++) {
    const a = centreA + CORNER_A[entry];
    const b = centreB + CORNER_B[entry];
    outline.cornerVertices[corner] = outline.count;
    addVertex(a, b);
    if (res % 2 === 0) continue;
    const nextA = centreA + CORNER_A[entry + 1];
    const nextB = centreB + CORNER_B[entry + 1];
    // Every side of a pentagon meets an edge, two thirds of the way along.
    if (corners === 5) addVertex((a + 2 * nextA) / 3, (b + 2 * nextB) / 3);
    else addHexagonBend(a, b, nextA, nextB);
  }
  outline.cornerVertices[corners] = outline.count;
  return outline;
}

/** Writes a valid cell's vertices as longitude, latitude in degrees, and returns how many there are. */
export function cellBoundary(high: number, low: number, out: Float64Array, at = 0): number {
  const { count } = traceOutline(high, low);
  for (let index = 0; index < count; index++) vectorToLngLat(rays, 3 * index, out, at + 2 * index);
  return count;
}

/** As `cellBoundary`, with a unit vector for each vertex. */
export function cellBoundaryVectors(high: number, low: number, out: Float64Array, at = 0): number {
  const { count } = traceOutline(high, low);
  for (let index = 0; index < 3 * count; index++) out[at + index] = rays[index];
  for (let index = 0; index < count; index++) normalise(out, at + 3 * index);
  return count;
}
