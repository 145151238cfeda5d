import { withRoom } from '../grow.js';
import { CHORD_BULGE, CHORD_SIZE, type Chords } from './chords.js';
import { type ConvexPartition, CUT_RING, CUT_SIZE } from './convex-partition.js';

/**
 * Replaces the cut at `at`, which is part of a chord, by as many cuts as it takes to follow the chord's parabola within
 * the chords' area error. `start` is the chord's start in the cuts' coordinates. Returns where the cuts end.
 */
export function bendCut(
  partition: ConvexPartition,
  at: number,
  chords: Chords,
  chord: number,
  start: Float64Array,
): number {
  const { data } = chords;
  const from = chord * CHORD_SIZE;
  const bulge = data[from + CHORD_BULGE];
  const dx = data[from + 2] - data[from];
  const dy = data[from + 3] - data[from + 1];
  const squaredLength = dx * dx + dy * dy;
  const firstX = partition.cuts[at];
  const firstY = partition.cuts[at + 1];
  const lastX = partition.cuts[at + 2];
  const lastY = partition.cuts[at + 3];
  const first = ((firstX - start[0]) * dx + (firstY - start[1]) * dy) / squaredLength;
  const span = ((lastX - firstX) * dx + (lastY - firstY) * dy) / squaredLength;
  const pieces = Math.ceil(span * Math.sqrt((Math.abs(bulge) * Math.sqrt(squaredLength)) / chords.areaError)) || 1;
  // Moved out by this much, a piece cuts off as much area as it adds.
  const evenOut = (2 / 3) * (span / pieces) ** 2;

  partition.cuts = withRoom(partition.cuts, at + pieces * CUT_SIZE);
  const { cuts } = partition;
  for (let corner = 0; corner <= pieces; corner++) {
    const share = corner / pieces;
    const along = first + share * span;
    // A chord's own ends stay where they are, to the last bit, because its neighbours share them.
    const aside = along < 1e-9 || along > 1 - 1e-9 ? 0 : bulge * (4 * along * (1 - along) + evenOut);
    const x = (corner === pieces ? lastX : firstX + share * (lastX - firstX)) - aside * dy;
    const y = (corner === pieces ? lastY : firstY + share * (lastY - firstY)) + aside * dx;
    const cut = at + corner * CUT_SIZE;
    if (corner > 0) {
      cuts[cut - CUT_SIZE + 2] = x;
      cuts[cut - CUT_SIZE + 3] = y;
    }
    if (corner < pieces) {
      cuts[cut] = x;
      cuts[cut + 1] = y;
      cuts[cut + CUT_RING] = chords.rings[chord];
    }
  }
  return at + pieces * CUT_SIZE;
}
