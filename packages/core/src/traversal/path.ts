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

/** Where a broken line is cut in two, as shares of its length, in the order tried. */
const CUTS = [0.5, 0.25, 0.75];
const MAX_CUT_DEPTH = 3;

/**
 * Writes `stepsBetween` + 1 cells from id number `at`, each a neighbour of the one before, with both ends. A line may
 * stray from the cells that have coordinates from its start. It is then drawn from the other end, as in H3, or else in
 * two parts. False if that fails too.
 */
export function writePath(
  high: number,
  low: number,
  toHigh: number,
  toLow: number,
  out: Uint32Array,
  at: number,
  depth = 0,
): boolean {
  const steps = stepsBetween(high, low, toHigh, toLow);
  if (drawLine(high, low, steps, out, at, 1)) return true;
  if (stepsBetween(toHigh, toLow, high, low) === steps && drawLine(toHigh, toLow, steps, out, at + steps, -1))
    return true;
  if (depth === MAX_CUT_DEPTH) return false;
  for (const share of CUTS) {
    const cut = Math.floor(share * steps);
    stepsBetween(high, low, toHigh, toLow);
    if (cut === 0 || !drawCell(high, low, steps, cut, out, 2 * (at + cut))) continue;
    const [midLow, midHigh] = out.subarray(2 * (at + cut));
    if (
      stepsBetween(high, low, midHigh, midLow) !== cut ||
      stepsBetween(midHigh, midLow, toHigh, toLow) !== steps - cut
    )
      continue;
    const firstPart = writePath(high, low, midHigh, midLow, out, at, depth + 1);
    if (firstPart && writePath(midHigh, midLow, toHigh, toLow, out, at + cut, depth + 1)) return true;
  }
  return false;
}

/** Draws between `ends`, from id number `first` and in the direction of `stride`. */
function drawLine(high: number, low: number, steps: number, out: Uint32Array, first: number, stride: number): boolean {
  for (let step = 0, word = 2 * first; step <= steps; step++, word += 2 * stride) {
    if (!drawCell(high, low, steps, step, out, word)) return false;
    if (step > 0 && isBreak(out, word - 2 * stride, word)) return false;
  }
  return true;
}

/** One cell of the line between `ends`. Ties are frequent, and fall as in H3 only if the arithmetic is in this order. */
function drawCell(high: number, low: number, steps: number, step: number, out: Uint32Array, word: number): boolean {
  const share = steps === 0 ? 0 : 1 / steps;
  const along = (from: number, to: number): number => from + (to - from) * share * step;
  // Of i, j and their difference, the two that are nearest to whole numbers decide the cell.
  const exactI = along(ends[0], ends[2]);
  const exactJ = along(ends[1], ends[3]);
  const exactGap = along(ends[0] - ends[1], ends[2] - ends[3]);
  let i = roundAway(exactI);
  let j = roundAway(exactJ);
  const gap = roundAway(exactGap);
  const errorJ = Math.abs(j - exactJ);
  const errorGap = Math.abs(gap - exactGap);
  if (Math.abs(i - exactI) > Math.max(errorJ, errorGap)) i = j + gap;
  else if (errorJ > errorGap) j = i - gap;
  return writeCellAtIj(high, low, i, j, out, word) === FOUND;
}

/** Local coordinates are seamless inside one hexagonal base cell. Anywhere else a step has to be checked. */
function isBreak(ids: Uint32Array, from: number, to: number): boolean {
  const baseCell = baseCellOf(ids[from + 1]);
  if (baseCell === baseCellOf(ids[to + 1]) && !isPentagonBase(baseCell)) return false;
  return sideFacing(ids[from + 1], ids[from], ids[to + 1], ids[to]) < 0;
}

function roundAway(value: number): number {
  return value < 0 ? Math.ceil(value - 0.5) : Math.floor(value + 0.5);
}
