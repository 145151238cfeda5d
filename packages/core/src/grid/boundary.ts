// A cell's outline runs anticlockwise, from the same corner as in H3. At odd resolutions a side that passes from one
// face to the next bends there, and the bend is a vertex too. Cells that share a vertex get the very same numbers for it.
import { firstDescendantHigh, firstDescendantLow, isPentagon, resolutionOf } from './cell-id.js';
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
  /** The face that each corner is on. */
  readonly cornerFaces: Uint8Array;
}

const outline: Outline = { count: 0, rays, cornerVertices: new Uint8Array(7), cornerFaces: new Uint8Array(6) };

/** Returns the vertex's face. */
function addVertex(a: number, b: number): number {
  vertex.set(centre.face, a, b).settle(UNIT);
  const { face } = vertex;
  for (let edge = 0; edge < 3; edge++) {
    if (reachTowards(edge, vertex.a, vertex.b) !== 2 * UNIT) continue;
    // Two faces round a point on their edge differently, so always use the same one.
    if (FACE_BEYOND[3 * face + edge] < face) vertex.cross(edge, UNIT);
    break;
  }
  vertex.writeRay(UNIT, rays, 3 * outline.count++);
  return face;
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

export function sideCount(high: number, low: number): number {
  return isPentagon(high, low) ? 5 : 6;
}

/** The usual case: a hexagon that is clear of every edge. */
function traceWithinFace(res: number, centreA: number, centreB: number): Outline {
  const { face } = centre;
  const { cornerVertices, cornerFaces } = outline;
  for (let corner = 0, entry = 7 * res; corner < 6; corner++, entry++) {
    vertex.set(face, centreA + CORNER_A[entry], centreB + CORNER_B[entry]).writeRay(UNIT, rays, 3 * corner);
    cornerVertices[corner] = corner;
    cornerFaces[corner] = face;
  }
  cornerVertices[6] = 6;
  outline.count = 6;
  return outline;
}

export function traceOutline(high: number, low: number): Readonly<Outline> {
  const res = resolutionOf(high);
  cellToPosition(high, low, centre);
  const centreA = SUBDIVISION * centre.a;
  const centreB = SUBDIVISION * centre.b;
  if (centre.margin(BASE_STEP) > 2 * STEP_A[res]) return traceWithinFace(res, centreA, centreB);
  const corners = sideCount(high, low);
  outline.count = 0;
  for (let corner = 0, entry = 7 * res; corner < corners; corner++, entry++) {
    const a = centreA + CORNER_A[entry];
    const b = centreB + CORNER_B[entry];
    outline.cornerVertices[corner] = outline.count;
    outline.cornerFaces[corner] = addVertex(a, b);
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
  vectorToLngLat(rays, 0, out, at, count);
  return count;
}

/** As `cellBoundary`, with a unit vector for each vertex. */
export function cellBoundaryVectors(high: number, low: number, out: Float64Array, at = 0): number {
  const { count } = traceOutline(high, low);
  for (let index = 0; index < 3 * count; index++) out[at + index] = rays[index];
  for (let index = 0; index < count; index++) normalise(out, at + 3 * index);
  return count;
}

/** As `cellBoundary`, for one side: from corner `side` to the next, so two vertices, or three with a bend. */
export function sideBoundary(high: number, low: number, side: number, out: Float64Array, at = 0): number {
  const { count, cornerVertices } = traceOutline(high, low);
  const first = cornerVertices[side];
  const length = cornerVertices[side + 1] - first + 1;
  for (let index = 0; index < length; index++) vectorToLngLat(rays, 3 * ((first + index) % count), out, at + 2 * index);
  return length;
}

export function cornerToLngLat(high: number, low: number, corner: number, out: Float64Array, at = 0): void {
  vectorToLngLat(rays, 3 * traceOutline(high, low).cornerVertices[corner], out, at);
}

/** The icosahedron faces that a cell has area on. */
export function facesOfCell(high: number, low: number): number[] {
  const res = resolutionOf(high);
  const corners = sideCount(high, low);
  // At even resolutions a pentagon's corners are all on edges. Those of its centre child are inside the same faces.
  if (corners === 5 && res % 2 === 0) {
    return facesOfCell(firstDescendantHigh(high, res + 1), firstDescendantLow(high, low, res + 1));
  }
  const { cornerFaces } = traceOutline(high, low);
  const faces = [cornerFaces[0]];
  for (let corner = 1; corner < corners; corner++) {
    if (!faces.includes(cornerFaces[corner])) faces.push(cornerFaces[corner]);
  }
  return faces;
}
