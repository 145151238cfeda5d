import {
  BASE_CELL_COUNT,
  BASE_CELL_LOW,
  baseCellHigh,
  childHigh,
  childLow,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  spanOf,
} from '../grid/cell-id.js';
import { cellToVector } from '../grid/centre.js';
import type { OrdinalRange } from '../tiler/fill-spec.js';
import { subtreeRadii } from './cell-sizes.js';

/** A cap of the globe is the unit vector of its centre, and its radius in radians. */
export type Cap = Float64Array;

/** Far more than rounding can move a point, in radians. */
const SLACK = 1e-12;

/** Caps that between them hold every cell of resolution `res` in a range: one for each whole subtree of it. */
export function capsOfRange(range: OrdinalRange, res: number): Cap[] {
  const radii = subtreeRadii(res);
  const caps: Cap[] = [];
  const visit = (high: number, low: number): void => {
    const ownRes = resolutionOf(high);
    const first = ordinalOf(high, low);
    const last = first + spanOf(ownRes) - spanOf(res);
    if (first >= range.from && last < range.to) {
      const cap = Float64Array.of(0, 0, 0, radii[ownRes] + SLACK);
      cellToVector(high, low, cap);
      caps.push(cap);
    } else if (last >= range.from && first < range.to) {
      for (let digit = 0; digit < 7; digit++) {
        if (digit === PENTAGON_MISSING_DIGIT && isPentagon(high, low)) continue;
        visit(childHigh(high, ownRes + 1, digit), childLow(low, ownRes + 1, digit));
      }
    }
  };
  for (let base = 0; base < BASE_CELL_COUNT; base++) visit(baseCellHigh(base), BASE_CELL_LOW);
  return caps;
}

/** The caps that may come within `reach` radians of the unit vector at `at`. */
export function capsNear(caps: readonly Cap[], vectors: Float64Array, at: number, reach: number): Cap[] {
  return caps.filter(
    (cap) =>
      (cap[0] - vectors[at]) ** 2 + (cap[1] - vectors[at + 1]) ** 2 + (cap[2] - vectors[at + 2]) ** 2 <=
      (cap[3] + reach) ** 2,
  );
}
