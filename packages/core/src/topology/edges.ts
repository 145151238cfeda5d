// Directed edges. Results are written as the low, then the high half, from index `at`.
import { sideBoundary } from '../grid/boundary.js';
import { isPentagon, PENTAGON_MISSING_DIGIT, resolutionOf } from '../grid/cell-id.js';
import { digitOfSide, neighbourAcrossSide, sideFacing, sideOfDigit } from '../traversal/neighbours.js';
import { EDGE_MODE, hasModeAndOwner, numberOf, ownerHigh, withMode } from './index-kinds.js';

export function isValidEdge(high: number, low: number): boolean {
  const digit = numberOf(high);
  if (!hasModeAndOwner(high, low, EDGE_MODE) || digit === 0 || digit === 7) return false;
  return digit !== PENTAGON_MISSING_DIGIT || !isPentagon(high, low);
}

/** The side of its origin that an edge crosses. */
export function sideOfEdge(high: number, low: number): number {
  return sideOfDigit(ownerHigh(high), low, numberOf(high));
}

/** False if the cells are not neighbours. */
export function writeEdgeBetween(
  high: number,
  low: number,
  toHigh: number,
  toLow: number,
  out: Uint32Array,
  at: number,
): boolean {
  if (resolutionOf(high) !== resolutionOf(toHigh)) return false;
  const side = sideFacing(high, low, toHigh, toLow);
  if (side < 0) return false;
  out[at] = low;
  out[at + 1] = withMode(high, EDGE_MODE, digitOfSide(high, low, side));
  return true;
}

/** Writes the edges that leave a cell, ascending, and returns how many there are. */
export function writeEdgesOf(high: number, low: number, out: Uint32Array, at: number): number {
  let word = at;
  for (let digit = isPentagon(high, low) ? 2 : 1; digit < 7; digit++) {
    out[word++] = low;
    out[word++] = withMode(high, EDGE_MODE, digit);
  }
  return (word - at) / 2;
}

export function writeEdgeDestination(high: number, low: number, out: Uint32Array, at: number): void {
  neighbourAcrossSide(ownerHigh(high), low, sideOfEdge(high, low), out, at);
}

export function writeReversedEdge(high: number, low: number, out: Uint32Array, at: number): void {
  writeEdgeDestination(high, low, out, at);
  writeEdgeBetween(out[at + 1], out[at], ownerHigh(high), low, out, at);
}

/** As `sideBoundary`. */
export function edgeBoundary(high: number, low: number, out: Float64Array, at: number): number {
  return sideBoundary(ownerHigh(high), low, sideOfEdge(high, low), out, at);
}
