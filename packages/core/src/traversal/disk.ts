// Rings of cells around an origin. Out to the nearest pentagon the grid is a flat lattice, and a ring is walked
// directly, in H3's order. From there on each ring is found as the new neighbours of the one before.
import { isPentagon, resolutionOf } from '../grid/cell-id.js';
import { FacePoint } from '../grid/face-point.js';
import { cellCount } from '../grid/hierarchy.js';
import { BASE_STEP, DIRECTION_A, DIRECTION_B, latticeDistance, stepsA, stepsB } from '../grid/lattice.js';
import { cellToPosition, positionToCell } from '../grid/position.js';
import { writeNearRings } from './near-rings.js';
import { stepOnFace } from './neighbours.js';
import { RingSearch } from './ring-search.js';

/** The most cells that are searched and thrown away to reach a ring beyond a pentagon: a few seconds' work. */
const MAX_SEARCHED_CELLS = 2 ** 24;

const walker = new FacePoint();

/** The most cells that lie `from` to `to` steps from a cell. Pentagons only lessen it. */
export function maxRingsSize(res: number, from: number, to: number): number {
  return Math.min(3 * (to + from) * (to - from + 1) + (from === 0 ? 1 : 0), cellCount(res));
}

/** The grid distance from a cell to the nearest pentagon. */
export function stepsToPentagon(high: number, low: number): number {
  cellToPosition(high, low, walker);
  return stepsToCorner(resolutionOf(high));
}

/** The nearest pentagon is at a corner of the walker's face. */
function stepsToCorner(res: number): number {
  let least = Infinity;
  for (let direction = 0; direction < 6; direction += 2) {
    const a = walker.a - 2 * BASE_STEP * DIRECTION_A[direction];
    const b = walker.b - 2 * BASE_STEP * DIRECTION_B[direction];
    least = Math.min(least, latticeDistance(stepsA(a, b, res), stepsB(a, b, res)));
  }
  return least;
}

/** Whether `writeRings` can reach ring `from` within `MAX_SEARCHED_CELLS`. */
export function isRingInReach(high: number, low: number, from: number): boolean {
  const res = resolutionOf(high);
  if (maxRingsSize(res, 0, from) <= MAX_SEARCHED_CELLS) return true;
  const flatRings = stepsToPentagon(high, low);
  return from <= flatRings || maxRingsSize(res, flatRings, from - 1) <= MAX_SEARCHED_CELLS;
}

/**
 * Writes the cells `from` to `to` steps away, nearest first, as [low, high] pairs from id number `at`. Returns the id
 * number after the last. `distances`, if given, gets each cell's distance at its id number. The caller makes room, by
 * `maxRingsSize`.
 */
export function writeRings(
  high: number,
  low: number,
  from: number,
  to: number,
  out: Uint32Array,
  at: number,
  distances?: Int32Array,
): number {
  const end = writeNearRings(high, low, from, to, out, at, distances);
  return end < 0 ? walkRings(high, low, from, to, out, at, distances) : end;
}

function walkRings(
  high: number,
  low: number,
  from: number,
  to: number,
  out: Uint32Array,
  at: number,
  distances?: Int32Array,
): number {
  const res = resolutionOf(high);
  cellToPosition(high, low, walker);
  const flatRings = stepsToCorner(res);
  let next = at;
  for (let ring = 0; ring <= to && ring < flatRings; ring++) {
    if (ring > 0) stepOnFace(walker, res, walker.turns);
    if (ring < from) continue;
    const start = next;
    next = walkRing(res, ring, out, next);
    distances?.fill(ring, start, next);
  }
  if (to < flatRings) return next;

  const search = startSearch(high, low, flatRings);
  for (let ring = flatRings; ring <= to; ring++) {
    if (ring > 0) search.advance();
    const { ids } = search;
    if (ids.length === 0) break;
    if (ring < from) continue;
    out.set(ids, 2 * next);
    distances?.fill(ring, next, next + ids.length / 2);
    next += ids.length / 2;
  }
  return next;
}

/** One ring, as `writeRings` gives it but for H3's habit of starting a lone ring with the cell that a disk ends it with. */
export function writeRing(high: number, low: number, k: number, out: Uint32Array, at: number): number {
  const end = writeRings(high, low, k, k, out, at);
  if (end === at) return end;
  const lastLow = out[2 * end - 2];
  const lastHigh = out[2 * end - 1];
  for (let word = 2 * end - 1; word > 2 * at + 1; word--) out[word] = out[word - 2];
  out[2 * at] = lastLow;
  out[2 * at + 1] = lastHigh;
  return end;
}

/** Takes the walker, which is `ring` steps along the origin's i axis, once round anticlockwise. */
function walkRing(res: number, ring: number, out: Uint32Array, at: number): number {
  if (ring === 0) {
    positionToCell(walker.face, walker.a, walker.b, res, out, 2 * at);
    return at + 1;
  }
  let next = at;
  for (let direction = 2; direction < 8; direction++) {
    for (let step = 0; step < ring; step++) {
      stepOnFace(walker, res, (direction + walker.turns) % 6);
      positionToCell(walker.face, walker.a, walker.b, res, out, 2 * next++);
    }
  }
  return next;
}

/** A search that stands on the last flat ring, or on the origin if that is a pentagon. */
function startSearch(high: number, low: number, flatRings: number): RingSearch {
  if (isPentagon(high, low)) return new RingSearch([], [low, high]);
  const flatRing = (ring: number): Uint32Array => {
    const ids = new Uint32Array(ring < 0 ? 0 : Math.max(2, 12 * ring));
    if (ring >= 0) writeRings(high, low, ring, ring, ids, 0);
    return ids;
  };
  return new RingSearch(flatRing(flatRings - 2), flatRing(flatRings - 1));
}
