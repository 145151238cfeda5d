// The area of any cell, from its pieces on each face. Corners are kept as offsets from the cell's centre on the lattice,
// so the smallest cell is measured to as many digits as the largest.
import { type FacePoint, reachTowards } from '../grid/face-point.js';
import {
  BASE_STEP,
  DIRECTION_A,
  DIRECTION_B,
  productA,
  productB,
  STEP_A,
  STEP_B,
  turnedA,
  turnedB,
} from '../grid/lattice.js';
import { FINE_UNIT } from './cell-sizes.js';

/** The two lattice coordinates of each corner of a convex polygon, anticlockwise. */
type Corners = readonly number[];

const HEXAGONS: readonly Corners[] = Array.from({ length: 16 }, (_, res) => {
  const a = productA(2, 1, STEP_A[res], STEP_B[res]);
  const b = productB(2, 1, STEP_A[res], STEP_B[res]);
  return [0, 1, 2, 3, 4, 5].flatMap((turns) => [turnedA(a, b, turns) / 3, turnedB(a, b, turns) / 3]);
});

/** In steradians, for the cell centred on a settled position. */
export function solidAngleByPieces({ a, b }: FacePoint, res: number, isPentagon: boolean): number {
  let rest = HEXAGONS[res];
  let beyond = 0;
  for (let edge = 0; edge < 3; edge++) {
    const gap = 2 * BASE_STEP - reachTowards(edge, a, b);
    if (gap > 2 * STEP_A[res]) continue;
    const nextFaceA = 2 * BASE_STEP * DIRECTION_A[2 * edge + 1];
    const nextFaceB = 2 * BASE_STEP * DIRECTION_B[2 * edge + 1];
    beyond += solidAngle(clip(rest, edge, gap, 1), a - nextFaceA, b - nextFaceB);
    rest = clip(rest, edge, gap, -1);
  }
  // A pentagon has the same piece on each of five faces.
  return isPentagon ? 5 * solidAngle(rest, a, b) : solidAngle(rest, a, b) + beyond;
}

/** The part past an edge that is `gap` from the centre, for a `side` of 1, or the part short of it, for -1. */
function clip(corners: Corners, edge: number, gap: number, side: number): Corners {
  const kept: number[] = [];
  for (let at = 0; at < corners.length; at += 2) {
    const next = (at + 2) % corners.length;
    const here = side * (reachTowards(edge, corners[at], corners[at + 1]) - gap);
    const there = side * (reachTowards(edge, corners[next], corners[next + 1]) - gap);
    if (here >= 0) kept.push(corners[at], corners[at + 1]);
    if (here * there >= 0) continue;
    const share = here / (here - there);
    kept.push(
      corners[at] + share * (corners[next] - corners[at]),
      corners[at + 1] + share * (corners[next + 1] - corners[at + 1]),
    );
  }
  return kept;
}

/** Of a polygon about the position (a, b) of a face, as a fan of triangles, by Van Oosterom and Strackee's formula. */
function solidAngle(corners: Corners, a: number, b: number): number {
  const dot = (one: number, other: number): number => {
    const oneB = b + corners[one + 1];
    const otherB = b + corners[other + 1];
    const along = (a + corners[one] - oneB / 2) * (a + corners[other] - otherB / 2);
    return 1 + (along + 0.75 * oneB * otherB) * FINE_UNIT ** 2;
  };
  let angle = 0;
  for (let at = 2; at + 2 < corners.length; at += 2) {
    const next = at + 2;
    const cross =
      (corners[at] - corners[0]) * (corners[next + 1] - corners[1]) -
      (corners[at + 1] - corners[1]) * (corners[next] - corners[0]);
    const first = Math.sqrt(dot(0, 0));
    const second = Math.sqrt(dot(at, at));
    const third = Math.sqrt(dot(next, next));
    const base = first * second * third + dot(0, at) * third + dot(at, next) * first + dot(next, 0) * second;
    angle += 2 * Math.atan((cross * Math.sqrt(0.75) * FINE_UNIT ** 2) / base);
  }
  return angle;
}
