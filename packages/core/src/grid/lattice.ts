// Cell centres on the plane of a face are Eisenstein integers a + b·w, where 1 is H3's i axis and w, 120 degrees
// anticlockwise from it, is the j axis. Going down to an odd resolution multiplies coordinates by 2 - w, and to an even
// one by 3 + w. The two together make 7, so the lattice of a notional resolution 16 holds every centre of every
// resolution, on the axes of resolution 0. Positions are kept in those "fine" units, which fit 32-bit integers.

/** Fine units between neighbouring base cells. */
export const BASE_STEP = 7 ** 8;

/** A direction counts sixths of a turn anticlockwise from the i axis. These are its unit steps. */
export const DIRECTION_A = Int8Array.of(1, 1, 0, -1, -1, 0);
export const DIRECTION_B = Int8Array.of(0, 1, 1, 0, -1, -1);

/** The digit of the child that lies in each direction from the centre child, and the reverse. */
export const DIGIT_OF_DIRECTION = Uint8Array.of(4, 6, 2, 3, 1, 5);
export const DIRECTION_OF_DIGIT = Int8Array.of(-1, 4, 2, 3, 0, 5, 1);

/** The first coordinate of the product of two lattice numbers. */
export function productA(a: number, b: number, c: number, d: number): number {
  return (Math.imul(a, c) - Math.imul(b, d)) | 0;
}

export function productB(a: number, b: number, c: number, d: number): number {
  return (Math.imul(a, d) + Math.imul(b, c - d)) | 0;
}

/** The first coordinate after 0 to 5 sixths of a turn anticlockwise. */
export function turnedA(a: number, b: number, turns: number): number {
  return productA(a, b, DIRECTION_A[turns], DIRECTION_B[turns]);
}

export function turnedB(a: number, b: number, turns: number): number {
  return productB(a, b, DIRECTION_A[turns], DIRECTION_B[turns]);
}

/** Any whole number of sixths of a turn, as 0 to 5. */
export function wrapTurns(turns: number): number {
  return ((turns % 6) + 6) % 6;
}

/** Per resolution, the step from a cell to its neighbour in direction 0, in fine units. */
export const STEP_A = Int32Array.from({ length: 17 }, (_, res) => (res % 2 ? 3 : 1) * 7 ** ((16 - res) >> 1));
export const STEP_B = Int32Array.from({ length: 17 }, (_, res) => (res % 2) * 7 ** ((16 - res) >> 1));

/** How many steps between neighbours it takes to cover an offset. */
export function latticeDistance(a: number, b: number): number {
  return Math.max(Math.abs(a), Math.abs(b), Math.abs(a - b));
}

/** The first coordinate of an offset in fine units, counted in steps of a resolution. The offset is whole steps. */
export function stepsA(a: number, b: number, res: number): number {
  return ((a * (STEP_A[res] - STEP_B[res]) + b * STEP_B[res]) / squaredStep(res)) | 0;
}

export function stepsB(a: number, b: number, res: number): number {
  return ((b * STEP_A[res] - a * STEP_B[res]) / squaredStep(res)) | 0;
}

function squaredStep(res: number): number {
  return STEP_A[res] * (STEP_A[res] - STEP_B[res]) + STEP_B[res] * STEP_B[res];
}
