// Two tests on a chart. A segment's ends, a and b, are given relative to the point in question.

export function squaredDistanceToSegment(ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  if (ax * dx + ay * dy >= 0) return ax * ax + ay * ay;
  if (bx * dx + by * dy <= 0) return bx * bx + by * by;
  const twiceArea = ax * dy - ay * dx;
  return (twiceArea * twiceArea) / (dx * dx + dy * dy);
}

/**
 * Whether the step (dx, dy) from the point crosses the segment. Neither end of the step may be within rounding of the
 * segment. The step may pass through a vertex: both of its segments find it on the same side, so the parity holds.
 */
export function stepCrosses(dx: number, dy: number, ax: number, ay: number, bx: number, by: number): boolean {
  const aSide = dx * ay - dy * ax;
  const bSide = dx * by - dy * bx;
  if (aSide > 0 === bSide > 0) return false;
  const along = ((dx * ax + dy * ay) * bSide - (dx * bx + dy * by) * aSide) / (bSide - aSide);
  return along > 0 && along < dx * dx + dy * dy;
}
