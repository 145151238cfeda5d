// Distances and straight paths, in the local coordinates of one end. Both cells have the same resolution.
import { baseCellOf, isPentagonBase } from '../grid/cell-id.js';
import { latticeDistance } from '../grid/lattice.js';
import { FOUND, writeCellAtIj, writeLocalIj } from './local-ij.js';
import { sideFacing } from './neighbours.js';

/** i and j of the first end, then of the second. */
const ends = new Int32Array(4);

/** The steps between two cells, or -1 if the second has no local coordinates from the first. */
export function stepsBetween(high: number, low: number, toHigh: number, toLow: number): number {
  if (!writeLocalIj(high, low, toHigh, toLow, ends, 2)) return -1;
  writeLocalIj(high, low, high, low, ends, 0);
  return latticeDistance(ends[2] - ends[0], ends[3] - ends[1]);
}

/**
 * Writes `stepsBetween` + 1 cells from id number `at`, each a neighbour of the one before, with both ends. False if a
 * pentagon breaks the line, whichever end it is drawn from.
 */
export function writePath(
  high: number,
  low: number,
  toHigh: number,
  toLow: number,
  out: Uint32Array,
  at: number,
): boolean {
  const steps = stepsBetween(high, low, toHigh, toLow);
  if (drawLine(high, low, steps, out, at, 1)) return true;
  return stepsBetween(toHigh, toLow, high, low) === steps && drawLine(toHigh, toLow, steps, out, at + steps, -1);
}

/** Draws between `ends`. Ties are frequent, and fall as in H3 only if the arithmetic is done in this order. */
function drawLine(high: number, low: number, steps: number, out: Uint32Array, first: number, stride: number): boolean {
  const share = steps === 0 ? 0 : 1 / steps;
  const strideI = (ends[2] - ends[0]) * share;
  const strideJ = (ends[3] - ends[1]) * share;
  const strideGap = (ends[2] - ends[3] - (ends[0] - ends[1])) * share;
  for (let step = 0, word = 2 * first; step <= steps; step++, word += 2 * stride) {
    // Of i, j and their difference, the two that are nearest to whole numbers decide the cell.
    const exactI = ends[0] + strideI * step;
    const exactJ = ends[1] + strideJ * step;
    const exactGap = ends[0] - ends[1] + strideGap * step;
    let i = roundAway(exactI);
    let j = roundAway(exactJ);
    const gap = roundAway(exactGap);
    const errorJ = Math.abs(j - exactJ);
    const errorGap = Math.abs(gap - exactGap);
    if (Math.abs(i - exactI) > Math.max(errorJ, errorGap)) i = j + gap;
    else if (errorJ > errorGap) j = i - gap;
    if (writeCellAtIj(high, low, i, j, out, word) !== FOUND) return false;
    if (step > 0 && isBreak(out, word - 2 * stride, word)) return false;
  }
  return true;
}

/** Local coordinates are seamless inside one hexagonal base cell. Anywhere else a step has to be checked. */
function isBreak(ids: Uint32Array, from: number, to: number): boolean {
  const baseCell = baseCellOf(ids[from + 1]);
  if (baseCell === baseCellOf(ids[to + 1]) && !isPentagonBase(baseCell)) return false;
  return sideFacing(ids[from + 1], ids[from], ids[to + 1], ids[to]) < 0;
}

function roundAway(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}
