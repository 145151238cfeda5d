// Three cells meet at a vertex. The one with the least id owns it, and names it by its own corner number.
import { precedes } from '../cells/sort.js';
import { cornerToLngLat, sideCount } from '../grid/boundary.js';
import { isValidCell } from '../grid/validate.js';
import { neighbourAcrossSide, sideFacing } from '../traversal/neighbours.js';
import { isValidEdge } from './edges.js';
import { hasModeAndOwner, numberOf, ownerHigh, VERTEX_MODE, withMode } from './index-kinds.js';

/** The cells beyond the side that starts at a corner, and beyond the side that ends there. */
const beside = new Uint32Array(4);
const canonical = new Uint32Array(2);

/** Writes the low, then the high half of the vertex at a cell's corner, from index `at`. */
export function writeVertex(high: number, low: number, corner: number, out: Uint32Array, at: number): void {
  neighbourAcrossSide(high, low, corner, beside, 0);
  neighbourAcrossSide(high, low, (corner === 0 ? sideCount(high, low) : corner) - 1, beside, 2);
  const least = precedes(beside[1], beside[0], beside[3], beside[2]) ? 0 : 2;
  const otherLow = beside[least] | 0;
  const otherHigh = beside[least + 1] | 0;
  if (precedes(high, low, otherHigh, otherLow)) {
    out[at] = low;
    out[at + 1] = withMode(high, VERTEX_MODE, corner);
    return;
  }
  // Neighbours run along their shared side in opposite directions: where it starts for one, it ends for the other.
  const side = sideFacing(otherHigh, otherLow, high, low);
  out[at] = otherLow;
  out[at + 1] = withMode(otherHigh, VERTEX_MODE, least === 0 ? (side + 1) % sideCount(otherHigh, otherLow) : side);
}

/** Writes the vertex at each corner in turn, and returns how many there are. */
export function writeVertexesOf(high: number, low: number, out: Uint32Array, at: number): number {
  const corners = sideCount(high, low);
  for (let corner = 0; corner < corners; corner++) writeVertex(high, low, corner, out, at + 2 * corner);
  return corners;
}

/** Whether an id names a corner of a cell, be that cell its owner or not. */
export function namesCorner(high: number, low: number): boolean {
  return hasModeAndOwner(high, low, VERTEX_MODE) && numberOf(high) < sideCount(high, low);
}

export function isValidVertex(high: number, low: number): boolean {
  if (!namesCorner(high, low)) return false;
  writeVertex(ownerHigh(high), low, numberOf(high), canonical, 0);
  return ((canonical[0] ^ low) | (canonical[1] ^ high)) === 0;
}

/** Whether an id is a cell, an edge or a vertex. */
export function isValidIndex(high: number, low: number): boolean {
  return isValidCell(high, low) || isValidEdge(high, low) || isValidVertex(high, low);
}

export function vertexToLngLat(high: number, low: number, out: Float64Array, at: number): void {
  cornerToLngLat(ownerHigh(high), low, numberOf(high), out, at);
}
