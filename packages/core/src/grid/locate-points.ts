// `lngLatToCell` for many points of one resolution, with the same arithmetic. Short loops over a block let the processor
// overlap many points, and the digits that the resolution does not use are never worked out.
import { BASE_CELL_AT_SITE, siteOf, TURNS_AT_SITE } from './base-cells.js';
import { GROUP_OF_REMAINDERS, GROUP_SCALE, leadingDigit, turnDigits, writeCell } from './digits.js';
import { FACE_AXES, nearestFace } from './faces.js';
import { productA, productB, STEP_A, STEP_B } from './lattice.js';
import { faceGuesses, guessSlot, isSurelyOnFace, LATTICE_AXES } from './locate.js';
import { lngLatToVector } from './vector.js';

const BLOCK = 256;
const GROUP_DIGITS = 4;
/** Whole base-cell steps keep the coordinates positive and change no digit. */
const BASE_BIAS = 4;

/** Unit vectors, and then the same on the axes of their faces. */
const vectors = new Float64Array(3 * BLOCK);
const faces = new Int32Array(BLOCK);
/** Lattice coordinates, from which each group of digits is divided out in turn. */
const [restsA, restsB] = [new Int32Array(BLOCK), new Int32Array(BLOCK)];
const groups = new Int32Array(4 * BLOCK);

/** Writes a [low, high] id for each pair of a longitude and a latitude, in finite degrees. */
export function pointsToCells(points: Float64Array, res: number, out: Uint32Array): void {
  const groupCount = Math.ceil(res / GROUP_DIGITS);
  groups.fill(0);
  for (let first = 0; first < points.length; first += 2 * BLOCK) {
    const count = Math.min(BLOCK, (points.length - first) >> 1);
    loadVectors(points, first, count);
    turnToFaces(count);
    roundToLattice(count, res, groupCount);
    for (let group = groupCount - 1; group >= 0; group--) divideOut(count, group);
    writeCells(count, res, out, first);
  }
}

function loadVectors(points: Float64Array, from: number, count: number): void {
  for (let item = 0, at = from; item < count; item++, at += 2)
    lngLatToVector(points[at], points[at + 1], vectors, 3 * item);
}

function turnToFaces(count: number): void {
  const axes = FACE_AXES;
  for (let item = 0, at = 0; item < count; item++, at += 3) {
    const x = vectors[at];
    const y = vectors[at + 1];
    const z = vectors[at + 2];
    const slot = guessSlot(x, y, z);
    for (let sure = false; ; sure = true) {
      const face = faceGuesses[slot];
      const axis = 9 * face;
      const height = x * axes[axis] + y * axes[axis + 1] + z * axes[axis + 2];
      const along = x * axes[axis + 3] + y * axes[axis + 4] + z * axes[axis + 5];
      const across = x * axes[axis + 6] + y * axes[axis + 7] + z * axes[axis + 8];
      vectors[at] = height;
      vectors[at + 1] = along;
      vectors[at + 2] = across;
      faces[item] = face;
      if (sure || isSurelyOnFace(height, along, across)) break;
      faceGuesses[slot] = nearestFace(x, y, z);
    }
  }
}

/** To the nearest centre, in steps of the last resolution of the last group. */
function roundToLattice(count: number, res: number, groupCount: number): void {
  const cosine = LATTICE_AXES[2 * res];
  const sine = LATTICE_AXES[2 * res + 1];
  const unit = STEP_A[GROUP_DIGITS * groupCount];
  const stepA = (STEP_A[res] / unit) | 0;
  const stepB = (STEP_B[res] / unit) | 0;
  const offset = (BASE_BIAS * (STEP_A[0] / unit)) | 0;
  const bias = 1 << 24;
  for (let item = 0, at = 0; item < count; item++, at += 3) {
    const height = vectors[at];
    const along = vectors[at + 1];
    const across = vectors[at + 2];
    const u = (along * cosine + across * sine) / height;
    const v = ((across * cosine - along * sine) * Math.sqrt(3)) / height;
    const shared = Math.floor(u + v) + 2 + 3 * bias;
    const a = ((((shared + Math.floor(2 * u)) | 0) / 3) | 0) - bias;
    const b = ((((shared + Math.floor(v - u)) | 0) / 3) | 0) - bias;
    restsA[item] = productA(a, b, stepA, stepB) + offset;
    restsB[item] = productB(a, b, stepA, stepB) + offset;
  }
}

function divideOut(count: number, group: number): void {
  for (let item = 0; item < count; item++) {
    const a = restsA[item];
    const b = restsB[item];
    const quotientA = (a / GROUP_SCALE) | 0;
    const quotientB = (b / GROUP_SCALE) | 0;
    const remainders = Math.imul(GROUP_SCALE, a - quotientB - Math.imul(GROUP_SCALE, quotientA)) + b;
    const entry = GROUP_OF_REMAINDERS[remainders | 0];
    groups[4 * item + group] = entry & 0xfff;
    restsA[item] = quotientA + ((entry >> 12) & 1);
    restsB[item] = quotientB + (entry >> 13);
  }
}

function writeCells(count: number, res: number, out: Uint32Array, from: number): void {
  const hasLower = res > 2 * GROUP_DIGITS;
  for (let item = 0, at = 0; item < count; item++, at += 4) {
    const upper = (groups[at] << 12) | groups[at + 1];
    const lower = (groups[at + 2] << 12) | groups[at + 3];
    const site = siteOf(faces[item], restsA[item] - BASE_BIAS, restsB[item] - BASE_BIAS);
    const turns = TURNS_AT_SITE[8 * site + leadingDigit(upper, lower)];
    const turned = hasLower ? turnDigits(lower, turns) : 0;
    writeCell(BASE_CELL_AT_SITE[site], turnDigits(upper, turns), turned, res, out, from + 2 * item);
  }
}
