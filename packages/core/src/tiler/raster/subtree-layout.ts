// Where a hexagon's descendants lie on their lattice. It depends only on whether their resolution is odd or even.
import { MAX_RES } from '../../grid/cell-id.js';
import { DIRECTION_OF_DIGIT, STEP_A, STEP_B, stepsA, stepsB, turnedA, turnedB } from '../../grid/lattice.js';

/** By depth, how far in a or in b the descendants lie from the hexagon's centre. */
export const SUBTREE_REACH = Int32Array.of(0, 1, 4, 11, 32);
/** The subtrees that a raster is read in. A deeper one's raster would spend its time on bits far from the outline. */
export const LEAST_DEPTH = 2;
export const MOST_DEPTH = 4;

/** From `childrenAt`, a and b of each child from its parent, by digit. */
export const CHILD_OFFSETS = new Int32Array(2 * 16 * 6 * (MOST_DEPTH + 1));

/** For a parent `depth` resolutions above `res`, whose digits are turned by `turns` sixths on the lattice. */
export function childrenAt(res: number, depth: number, turns: number): number {
  return 16 * (6 * (2 * depth + (res & 1)) + turns);
}

/** From `footprintAt`, the rows of a subtree up to three deep. Its centre is at row and bit `SUBTREE_REACH[depth]`. */
export const FOOTPRINTS = new Int32Array(2 * 32 * 4);

export function footprintAt(res: number, depth: number): number {
  return 32 * (2 * depth + (res & 1));
}

function stamp(footprint: number, res: number, depth: number, column: number, row: number): void {
  for (let digit = 0, at = childrenAt(res, depth, 0); digit < 7; digit++, at += 2) {
    if (depth > 1) stamp(footprint, res, depth - 1, column + CHILD_OFFSETS[at], row + CHILD_OFFSETS[at + 1]);
    else FOOTPRINTS[footprint + row + CHILD_OFFSETS[at + 1]] |= 1 << (column + CHILD_OFFSETS[at]);
  }
}

for (let res = MAX_RES - 1; res <= MAX_RES; res++) {
  for (let depth = 1; depth <= MOST_DEPTH; depth++) {
    const a = stepsA(STEP_A[res - depth + 1], STEP_B[res - depth + 1], res);
    const b = stepsB(STEP_A[res - depth + 1], STEP_B[res - depth + 1], res);
    for (let turns = 0; turns < 6; turns++) {
      for (let digit = 1, at = childrenAt(res, depth, turns) + 2; digit < 7; digit++, at += 2) {
        CHILD_OFFSETS[at] = turnedA(a, b, (DIRECTION_OF_DIGIT[digit] + turns) % 6);
        CHILD_OFFSETS[at + 1] = turnedB(a, b, (DIRECTION_OF_DIGIT[digit] + turns) % 6);
      }
    }
    if (depth < 4) stamp(footprintAt(res, depth), res, depth, SUBTREE_REACH[depth], SUBTREE_REACH[depth]);
  }
}

/** By `128 * turns` plus the bits of seven siblings in the order of their rows, those bits in the order of digits. */
export const SIBLING_DIGITS = new Uint8Array(128 * 6);
for (let turns = 0; turns < 6; turns++) {
  const table = 128 * turns;
  for (let digit = 0, at = childrenAt(0, 1, turns); digit < 7; digit++, at += 2) {
    SIBLING_DIGITS[table + (1 << (3 + CHILD_OFFSETS[at] + 2 * CHILD_OFFSETS[at + 1]))] = 1 << digit;
  }
  for (let rows = 1; rows < 128; rows++) {
    SIBLING_DIGITS[table + rows] = SIBLING_DIGITS[table + (rows & -rows)] | SIBLING_DIGITS[table + (rows & (rows - 1))];
  }
}
