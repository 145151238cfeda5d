// For arithmetic, the digits of an id are regrouped into two words of eight: `upper` has resolutions 1 to 8 and `lower`
// 9 to 16. Unused digits are 0, which names the same point: a cell shares its centre with its centre child.
import { baseCellHigh, resolutionOf, UNUSED_HIGH, UNUSED_LOW, withResolution } from './cell-id.js';
import { DIGIT_OF_DIRECTION, DIRECTION_A, DIRECTION_B, productA, productB, STEP_A, STEP_B } from './lattice.js';

export function upperDigits(high: number, low: number): number {
  const res = resolutionOf(high);
  return ((high & 0x1fff & ~UNUSED_HIGH[res]) << 11) | ((low & ~UNUSED_LOW[res]) >>> 21);
}

export function lowerDigits(high: number, low: number): number {
  return (low & ~UNUSED_LOW[resolutionOf(high)] & 0x1f_ffff) << 3;
}

/** Writes the low, then the high half of the id that has these parts. */
export function writeCell(
  baseCell: number,
  upper: number,
  lower: number,
  res: number,
  out: Uint32Array,
  at: number,
): void {
  out[at] = (upper << 21) | (lower >>> 3) | UNUSED_LOW[res];
  out[at + 1] = (withResolution(baseCellHigh(baseCell), res) & ~0x1fff) | (upper >>> 11) | UNUSED_HIGH[res];
}

/** The first digit that is not 0, or 0 if there is none. */
export function leadingDigit(upper: number, lower: number): number {
  const word = upper === 0 ? lower : upper;
  return word === 0 ? 0 : word >>> (3 * (((31 - Math.clz32(word)) / 3) | 0));
}

/**
 * Turns all eight digits of a word anticlockwise by 0 to 5 sixths. A digit's bits stand for the i, j and k axes, so a
 * third of a turn cycles them, and half a turn inverts them unless the digit is 0.
 */
export function turnDigits(word: number, turns: number): number {
  const ones = 0o1111_1111;
  const shift = turns % 3;
  const wrapped = ones * ((1 << shift) - 1);
  const cycled = ((word << shift) & ~wrapped & 0xff_ffff) | ((word >>> (3 - shift)) & wrapped);
  const occupied = (word | (word >>> 1) | (word >>> 2)) & ones;
  return cycled ^ ((occupied * 7) & -(turns & 1));
}

/** Four digits, of which the first has an odd resolution, scale the lattice by exactly 49. */
export const GROUP_SCALE = 49;

/** Per group of four digits, the offset that they add. */
export const GROUP_A = new Int8Array(4096);
export const GROUP_B = new Int8Array(4096);

/**
 * The reverse, by `49 * (a mod 49) + (b mod 49)`: the four digits, and above them one bit each for whether the
 * ancestor's a and b are one more than the quotients.
 */
export const GROUP_OF_REMAINDERS = new Uint16Array(GROUP_SCALE * GROUP_SCALE);

function tabulateGroups(): void {
  // Two digits scale the lattice by 7, so a group is a pair of pairs.
  const pairs: number[] = [];
  const stepsA = [0, ...DIRECTION_A];
  const stepsB = [0, ...DIRECTION_B];
  const digits = [0, ...DIGIT_OF_DIRECTION];
  for (let odd = 0; odd < 7; odd++) {
    const a = productA(stepsA[odd], stepsB[odd], STEP_A[15], STEP_B[15]);
    const b = productB(stepsA[odd], stepsB[odd], STEP_A[15], STEP_B[15]);
    for (let even = 0; even < 7; even++)
      pairs.push((digits[odd] << 3) | digits[even], a + stepsA[even], b + stepsB[even]);
  }
  for (let first = 0; first < pairs.length; first += 3) {
    for (let second = 0; second < pairs.length; second += 3) {
      const group = (pairs[first] << 6) | pairs[second];
      const a = 7 * pairs[first + 1] + pairs[second + 1];
      const b = 7 * pairs[first + 2] + pairs[second + 2];
      GROUP_A[group] = a;
      GROUP_B[group] = b;
      const remainders = GROUP_SCALE * (a < 0 ? a + GROUP_SCALE : a) + (b < 0 ? b + GROUP_SCALE : b);
      GROUP_OF_REMAINDERS[remainders] = group | (a < 0 ? 1 << 12 : 0) | (b < 0 ? 1 << 13 : 0);
    }
  }
}
tabulateGroups();

/** One coordinate, by `GROUP_A` or `GROUP_B`, of a cell's offset from its base cell, in fine units. */
export function offsetOfDigits(groups: Int8Array, upper: number, lower: number): number {
  return ((groups[upper >>> 12] * 49 + groups[upper & 0xfff]) * 49 + groups[lower >>> 12]) * 49 + groups[lower & 0xfff];
}
