import type { PointLocator } from '../outline/point-locator.js';
import { CHORD_SIZE, type Chords } from './chords.js';

/** Beyond these the question costs more than it saves. */
const MOST_CHORDS = 64;
const MOST_RINGS = 6;

/**
 * Whether crossing some of these chords' edges, in any order, could lead from `locator` to the wanted side.
 * An edge within another part, one that two parts share, or one of a hole outside its shell cannot, and then no closer
 * chords are needed to know it.
 */
export function couldReach(
  wantInside: boolean,
  locator: PointLocator,
  chords: Chords,
  near: readonly number[],
): boolean {
  if (near.length > MOST_CHORDS) return true;
  const rings = [...new Set(near.map((chord) => chords.rings[chord]))];
  if (rings.length > MOST_RINGS) return true;

  // A set of rings is a mask of bits. Chords with the same ends stand for the same curve, and are crossed together.
  const reachable = new Set([0]);
  for (const chord of near) {
    let crossed = 0;
    for (const other of near) if (areTwins(chords, chord, other)) crossed ^= 1 << rings.indexOf(chords.rings[other]);
    for (const before of reachable) reachable.add(before ^ crossed);
  }
  return [...reachable].some((crossed) => {
    const { mark } = locator;
    for (const [bit, ring] of rings.entries()) if (crossed & (1 << bit)) locator.cross(ring);
    const { inside } = locator;
    locator.rewind(mark);
    return inside === wantInside;
  });
}

function areTwins({ data }: Chords, one: number, other: number): boolean {
  const [a, b] = [one * CHORD_SIZE, other * CHORD_SIZE];
  const coincide = (first: number, second: number): boolean =>
    data[first] === data[second] && data[first + 1] === data[second + 1];
  return (coincide(a, b) && coincide(a + 2, b + 2)) || (coincide(a, b + 2) && coincide(a + 2, b));
}
