// What a path with planar edges means at the antimeridian and the poles. docs/geometry.md states the rules.
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { CROSSED_CLOSING_EDGE, DOUBLED_CROSSING, LONG_EDGE } from '../tiler/shape.js';
import type { Path } from './path.js';

/** Chooses the way round for every edge of more than 180 degrees. Returns the flags of what the user should hear. */
export function routePlanarEdges(path: Path, closed: boolean, literal: boolean): number {
  if (path.isPlain || !hasLongEdge(path)) return 0;
  if (literal) return closed ? noteCrossedClosingEdge(path) : 0;
  moveLoneVertices(path, closed);
  let notes = 0;
  for (let edge = 0; edge < path.length - 1; edge++) {
    if (isFullTurn(path, edge) || Math.abs(path.width(edge)) <= 180) continue;
    path.shorten(edge);
    if (!path.runsAlongPole(edge)) notes |= LONG_EDGE;
  }
  if (!closed) return notes | noteDoubledCrossings(path, false);
  if (path.winding() === 0 && !isParallel(path)) {
    // Here the way round of an edge along a pole was a choice too: a box from pole to pole has no other long edge.
    if (path.turns.subarray(0, path.length - 1).some((turns) => turns !== 0)) notes |= LONG_EDGE;
    return notes | noteCrossedClosingEdge(path) | noteDoubledCrossings(path, true);
  }

  const isCap = isParallel(path);
  for (let edge = 0; edge < path.length - 1; edge++) {
    if (!isFullTurn(path, edge)) continue;
    path.shorten(edge);
    if (!isCap && Math.abs(path.width(edge)) >= 1e-11 && !path.runsAlongPole(edge)) notes |= LONG_EDGE;
  }
  closeAlongPole(path);
  return notes;
}

/**
 * An edge along a pole has no length on the globe, so it may go whichever way closes the ring. Of several, it is the
 * one that then comes nearest to how it was written, wherever the ring starts.
 */
function closeAlongPole(ring: Path): void {
  const winding = ring.winding();
  let chosen = -1;
  let least = Number.POSITIVE_INFINITY;
  for (let edge = 0; edge < ring.length - 1; edge++) {
    if (!ring.runsAlongPole(edge)) continue;
    // Among equals, the one that stays shortest.
    const change = Math.abs(ring.turns[edge] - winding) + Math.abs(ring.width(edge) - 360 * winding) / 1e4;
    if (change >= least) continue;
    chosen = edge;
    least = change;
  }
  if (chosen >= 0) ring.turns[chosen] -= winding;
}

/** Whether a ring circles the globe, nearer to the north pole than to the south. */
export function planarRingHoldsNorthPole(ring: Path): boolean {
  const winding = ring.winding();
  if (winding % 2 === 0) return false;
  let areaFromEquator = 0;
  for (let edge = 0; edge < ring.length - 1; edge++) {
    areaFromEquator += ring.width(edge) * Math.sin(((ring.lats[edge] + ring.lats[edge + 1]) / 2) * RADIANS_PER_DEGREE);
  }
  return areaFromEquator * winding >= 0;
}

/** Whether all of a ring lies on one straight line. */
export function isPlanarRingCollapsed(ring: Path): boolean {
  if (ring.winding() !== 0) return false;
  const { lats } = ring;
  let lng = 0;
  let firstRun = 0;
  let firstRise = 0;
  for (let vertex = 1; vertex < ring.length; vertex++) {
    lng += ring.width(vertex - 1);
    const rise = lats[vertex] - lats[0];
    if (firstRun * rise !== firstRise * lng) return false;
    if (firstRun === 0 && firstRise === 0) {
      firstRun = lng;
      firstRise = rise;
    }
  }
  return true;
}

function hasLongEdge(path: Path): boolean {
  for (let edge = 0; edge < path.length - 1; edge++) if (Math.abs(path.width(edge)) > 180) return true;
  return false;
}

/** Whether an edge is written all the way round or further, as from -180 to 180. No mere crossing is that wide. */
function isFullTurn(path: Path, edge: number): boolean {
  return Math.abs(path.lngs[edge + 1] - path.lngs[edge]) > 360 - 1e-11;
}

/** Whether a ring keeps to one latitude. Drawn as written it would hold nothing, so the cap is meant. */
function isParallel(ring: Path): boolean {
  for (let vertex = 1; vertex < ring.length; vertex++) if (ring.lats[vertex] !== ring.lats[0]) return false;
  return true;
}

/** Rewrites a vertex at 180 as -180, or the reverse, when its neighbours are close by on that side. */
function moveLoneVertices(path: Path, closed: boolean): void {
  const { lngs } = path;
  const last = path.length - 1;
  // A path with every vertex on the antimeridian has no side to belong to.
  if (lngs.subarray(0, path.length).every((lng) => Math.abs(lng) === 180)) return;
  for (let vertex = 0; vertex < (closed ? last : last + 1); vertex++) {
    if (Math.abs(lngs[vertex]) !== 180) continue;
    const before = vertex > 0 ? lngs[vertex - 1] : lngs[closed ? last - 1 : 1];
    const after = vertex < last ? lngs[vertex + 1] : before;
    const moved = -lngs[vertex];
    if (Math.abs(before - moved) > 90 || Math.abs(after - moved) > 90) continue;
    lngs[vertex] = moved;
    if (closed && vertex === 0) lngs[last] = moved;
  }
}

/** Spots a polar coast stored without its pole: the one edge that closes it cuts through it. */
function noteCrossedClosingEdge(ring: Path): number {
  const { lngs, lats } = ring;
  let closing = -1;
  for (let edge = 0; edge < ring.length - 1; edge++) {
    if (!isFullTurn(ring, edge)) continue;
    if (closing >= 0) return 0;
    closing = edge;
  }
  if (closing < 0) return 0;
  const slope = (lats[closing + 1] - lats[closing]) / (lngs[closing + 1] - lngs[closing]);
  let above = false;
  let below = false;
  for (let vertex = 0; vertex < ring.length; vertex++) {
    const height = lats[vertex] - lats[closing] - slope * (lngs[vertex] - lngs[closing]);
    above ||= height > 1e-9;
    below ||= height < -1e-9;
  }
  return above && below ? CROSSED_CLOSING_EDGE : 0;
}

/** Spots a path that would make as much sense if each of its full turns were one point, written twice as it crosses. */
function noteDoubledCrossings(path: Path, closed: boolean): number {
  const { lats } = path;
  const edges = path.length - 1;
  let crossings = 0;
  for (let edge = 0; edge < edges; edge++) {
    if (!isFullTurn(path, edge) || lats[edge] !== lats[edge + 1] || path.runsAlongPole(edge)) continue;
    if (!closed && (edge === 0 || edge === edges - 1)) continue;
    const runsBack = (other: number): boolean => path.width(other % edges) * path.width(edge) < 0;
    if (runsBack(edge + edges - 1) && runsBack(edge + 1)) crossings++;
  }
  // A ring that crossed just once would not be closed.
  return crossings > Number(closed) ? DOUBLED_CROSSING : 0;
}
