// Three cells meet at a vertex. The one with the least id owns it, and names it by its own corner number.
import { precedes } from '../cells/sort.js';
import { cornerToLngLat, sideCount } from '../grid/boundary.js';
import { isValidCell } from '../grid/validate.js';
import { neighbourAcrossSide, sideFacing, writeNeighbours } from '../traversal/neighbours.js';
import { isValidEdge } from './edges.js';
import { hasModeAndOwner, numberOf, ownerHigh, VERTEX_MODE, withMode } from './index-kinds.js';

/** The cell beyond each side. */
const around = new Uint32Array(12);
const canonical = new Uint32Array(2);

/** Writes the low, then the high half of the vertex at a cell's corner, from index `at`. */
export function writeVertex(high: number, low: number, corner: number, out: Uint32Array, at: number): void {
  const before = (corner === 0 ? sideCount(high, low) : corner) - 1;
  neighbourAcrossSide(high, low, corner, around, 2 * corner);
  neighbourAcrossSide(high, low, before, around, 2 * before);
  writeByOwner(high, low, corner, before, out, at);
}

/** Writes the vertex at each corner in turn, and returns how many there are. */
export function writeVertexesOf(high: number, low: number, out: Uint32Array, at: number): number {
  const corners = writeNeighbours(high, low, around);
  for (let corner = 0; corner < corners; corner++) {
    writeByOwner(high, low, corner, (corner === 0 ? corners : corner) - 1, out, at + 2 * corner);
  }
  return corners;
}

/** `around` has the cells beyond the side that starts at the corner, and beyond the side `before`, which ends there. */
function writeByOwner(high: number, low: number, corner: number, before: number, out: Uint32Array, at: number): void {
  const startsHere = precedes(
    around[2 * corner + 1] | 0,
    around[2 * corner] | 0,
    around[2 * before + 1] | 0,
    around[2 * before] | 0,
  );
  const least = 2 * (startsHere ? corner : before);
  const otherLow = around[least] | 0;
  const otherHigh = around[least + 1] | 0;
  if (precedes(high, low, otherHigh, otherLow)) {
    out[at] = low;
    out[at + 1] = withMode(high, VERTEX_MODE, corner);
    return;
  }
  // Neighbours run along their shared side in opposite directions: where it starts for one, it ends for the other.
  const side = sideFacing(otherHigh, otherLow, high, low);
  out[at] = otherLow;
  out[at + 1] = withMode(otherHigh, VERTEX_MODE, startsHere ? (side + 1) % sideCount(otherHigh, otherLow) : side);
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
