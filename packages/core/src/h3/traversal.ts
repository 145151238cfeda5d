import { resolutionOf } from '../grid/cell-id.js';
import { isRingInReach, maxRingsSize, stepsToPentagon, writeRing, writeRings } from '../traversal/disk.js';
import { FOUND, TOO_FAR, writeCellAtIj, writeLocalIj } from '../traversal/local-ij.js';
import { stepsBetween, writePath } from '../traversal/path.js';
import { IdArgument, radiusArgument } from './arguments.js';
import { checkLength, DOMAIN, FAILED, h3Error, MEMORY, PENTAGON } from './errors.js';
import { firstResultId, hexList, resultIds, roomFor } from './results.js';
import type { AnyId, CoordIJ, H3Index } from './types.js';

const from = new IdArgument();
const to = new IdArgument();
const ij = new Int32Array(2);
const fewDistances = new Int32Array(resultIds.length / 2);

/** The cells within `ringSize` steps, nearest first. */
export function gridDisk(h3Index: AnyId, ringSize: number): H3Index[] {
  const k = radiusArgument(ringSize);
  const { high, low } = from.cell(h3Index);
  const ids = roomFor(maxRingsSize(resolutionOf(high), 0, k));
  return hexList(ids, writeRings(high, low, 0, k, ids, 0));
}

/** The cells at each distance from 0 to `ringSize`. */
export function gridDiskDistances(h3Index: AnyId, ringSize: number): H3Index[][] {
  const k = radiusArgument(ringSize);
  const { high, low } = from.cell(h3Index);
  const ids = roomFor(maxRingsSize(resolutionOf(high), 0, k));
  checkLength(k + 1);
  const distances = ids === resultIds ? fewDistances : new Int32Array(ids.length / 2);
  const count = writeRings(high, low, 0, k, ids, 0, distances);
  const rings: H3Index[][] = [];
  for (let ring = 0, end = 0; ring <= k; ring++) {
    const start = end;
    while (end < count && distances[end] === ring) end++;
    rings.push(hexList(ids, end, start));
  }
  return rings;
}

/** The cells exactly `ringSize` steps away. */
export function gridRing(h3Index: AnyId, ringSize: number): H3Index[] {
  const k = radiusArgument(ringSize);
  const { high, low } = from.cell(h3Index);
  const ids = roomFor(maxRingsSize(resolutionOf(high), k, k));
  if (!isRingInReach(high, low, k)) {
    throw h3Error(MEMORY, `Ring ${k} lies too far beyond a pentagon to search for. Use a coarser resolution`);
  }
  return hexList(ids, writeRing(high, low, k, ids, 0));
}

/** As `gridRing`, in anticlockwise order. It throws if there is a pentagon on or inside the ring. */
export function gridRingUnsafe(h3Index: AnyId, ringSize: number): H3Index[] {
  const k = radiusArgument(ringSize);
  const { high, low } = from.cell(h3Index);
  if (k > 0 && k >= stepsToPentagon(high, low)) throw h3Error(PENTAGON, 'The ring holds a pentagon. Use gridRing');
  const ids = roomFor(maxRingsSize(resolutionOf(high), k, k));
  return hexList(ids, writeRing(high, low, k, ids, 0));
}

function outOfReach(): Error {
  return h3Error(FAILED, 'The cells are too far apart, or on opposite sides of a pentagon, to share local coordinates');
}

/** The steps between two cells. It throws where `cellToLocalIj` does. */
export function gridDistance(origin: AnyId, destination: AnyId): number {
  to.cellLike(destination, from.cell(origin));
  const steps = stepsBetween(from.high, from.low, to.high, to.low);
  if (steps < 0) throw outOfReach();
  return steps;
}

/** A line of neighbours from one cell to another, with both ends. It is straight on the grid, not on the globe. */
export function gridPathCells(origin: AnyId, destination: AnyId): H3Index[] {
  const count = gridDistance(origin, destination) + 1;
  const ids = roomFor(count);
  if (!writePath(from.high, from.low, to.high, to.low, ids, 0)) {
    throw h3Error(PENTAGON, 'A pentagon breaks the line between the cells. Go by way of a third cell');
  }
  return hexList(ids, count);
}

/** A cell's coordinates on the lattice around `origin`, which covers its base cell and the neighbouring ones. */
export function cellToLocalIj(origin: AnyId, destination: AnyId): CoordIJ {
  to.cellLike(destination, from.cell(origin));
  if (!writeLocalIj(from.high, from.low, to.high, to.low, ij, 0)) throw outOfReach();
  return { i: ij[0], j: ij[1] };
}

/** The reverse of `cellToLocalIj`. */
export function localIjToCell(origin: AnyId, coords: CoordIJ): H3Index {
  if (typeof coords?.i !== 'number' || typeof coords.j !== 'number') {
    throw h3Error(DOMAIN, 'The coordinates must be an object with the numbers i and j');
  }
  const { high, low } = from.cell(origin);
  const outcome = writeCellAtIj(high, low, Math.trunc(coords.i), Math.trunc(coords.j), resultIds, 0);
  if (outcome === FOUND) return firstResultId();
  if (outcome === TOO_FAR) throw h3Error(FAILED, `No cell near the origin is at (${coords.i}, ${coords.j})`);
  throw h3Error(PENTAGON, `(${coords.i}, ${coords.j}) is in the sector that a pentagon lacks`);
}
