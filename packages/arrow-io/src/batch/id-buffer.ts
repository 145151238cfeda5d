import { writeDescendants } from '@hexmill/core/cells/expand';
import {
  firstDescendantHigh,
  firstDescendantLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  MAX_RES,
  resolutionOf,
} from '@hexmill/core/grid/cell-id';

// Read as a double, an id is an ordinary number: its mode and resolution are the exponent, and its base cell and digits
// the mantissa. Ids of one resolution can so be added to exactly, and stored whole. That is several times as fast as
// storing halves.

const CELL_EXPONENT = 0x80;
/** A double's last bit is worth 2 to the power of its stored exponent less this. */
const LAST_BIT_BIAS = 1075;

/** Per resolution, what raises an id's last digit by one. */
const STEPS = Float64Array.from(
  { length: MAX_RES + 1 },
  (_, res) => 1 / Number(1n << BigInt(LAST_BIT_BIAS - CELL_EXPONENT - res - 3 * (MAX_RES - res))),
);

/** How many steps raise the digit that is so many places before the last. */
const STEPS_UP = Float64Array.from({ length: MAX_RES + 1 }, (_, places) => Number(8n ** BigInt(places)));

const POSITION_MASK = 2 ** 30 - 1;

const TABLE_DEPTH = 4;
/** How many steps from the first id each set of seven siblings starts. */
const SIBLING_STARTS = Float64Array.from({ length: HEXAGON_DESCENDANTS[TABLE_DEPTH - 1] }, (_, index) =>
  Number.parseInt(`${index.toString(7)}0`, 8),
);

/** Room for ids, which it fills from the entries of a cover. */
export class IdBuffer {
  /** The ids as [low, high] pairs. */
  readonly pairs: Uint32Array;
  /** The same ids as doubles. */
  readonly whole: Float64Array;

  /** `pairs` must start at a multiple of eight bytes. */
  constructor(pairs: Uint32Array) {
    this.pairs = pairs;
    this.whole = new Float64Array(pairs.buffer, pairs.byteOffset, pairs.length / 2);
  }

  /** As `writeDescendants`. */
  write(high: number, low: number, res: number, at: number): number {
    const { pairs } = this;
    const depth = res - resolutionOf(high);
    if (depth === 0 || isPentagon(high, low)) return writeDescendants(high, low, res, pairs, at);
    pairs[2 * at] = firstDescendantLow(high, low, res);
    pairs[2 * at + 1] = firstDescendantHigh(high, res);
    return continueSubtree(this.whole, at, res, depth);
  }
}

/** Writes a hexagon's descendants, the first of which is already at `at`, and gives the position after the last. */
function continueSubtree(ids: Float64Array, at: number, res: number, depth: number): number {
  const first = ids[at];
  const step = STEPS[res];
  let next = at;
  if (depth > TABLE_DEPTH) {
    for (let digit = 0; digit < 7; digit++) {
      ids[next] = first + digit * STEPS_UP[depth - 1] * step;
      next = continueSubtree(ids, next, res, depth - 1);
    }
    return next;
  }
  const starts = SIBLING_STARTS;
  const two = 2 * step;
  const three = 3 * step;
  const four = 4 * step;
  const five = 5 * step;
  const six = 6 * step;
  const sets = HEXAGON_DESCENDANTS[depth - 1] | 0;
  for (let set = 0; set < sets; set++) {
    // The mask changes no position. It shows the compiler that those of the siblings cannot overflow.
    const to = (at + 7 * set) & POSITION_MASK;
    const start = first + starts[set] * step;
    ids[to + 6] = start + six;
    ids[to] = start;
    ids[to + 1] = start + step;
    ids[to + 2] = start + two;
    ids[to + 3] = start + three;
    ids[to + 4] = start + four;
    ids[to + 5] = start + five;
  }
  return at + 7 * sets;
}
