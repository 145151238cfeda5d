import { flattenLoops, type Loop } from '../geometry/flat-rings.js';
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { nestRings } from './nest-rings.js';

/**
 * The loops around each connected region. On a globe any of them could be called the shell: the one with the least area
 * on its left is put first. Regions come by descending area of that loop.
 */
export function groupLoops(loops: Loop[]): Loop[][] {
  if (loops.length === 1) return [loops];
  const leaders = loops.map((_, index) => index);
  const leaderOf = (loop: number): number => {
    let at = loop;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  // The pieces into which the antimeridian cuts a region share the loops that were cut.
  for (const polygon of nestRings(flattenLoops(loops))) {
    const members = polygon.flatMap((ring) => ring.loops);
    for (const member of members) leaders[leaderOf(member)] = leaderOf(members[0]);
  }

  const areas = loops.map(areaOnLeft);
  const regions = new Map<number, Loop[]>();
  for (const loop of loops.map((_, index) => index).sort((a, b) => areas[a] - areas[b])) {
    const region = regions.get(leaderOf(loop));
    if (region) region.push(loops[loop]);
    else regions.set(leaderOf(loop), [loops[loop]]);
  }
  return [...regions.values()].reverse();
}

/** In steradians: the sum of the triangles between each side and the nearer pole, whose small size keeps it precise. */
function areaOnLeft(loop: Loop): number {
  const pole = loop[1] < 0 ? -1 : 1;
  const reach = (at: number): number => Math.tan(((90 - pole * loop[at + 1]) * RADIANS_PER_DEGREE) / 2);
  let area = 0;
  for (let at = 0, previous = loop.length - 2; at < loop.length; previous = at, at += 2) {
    const angle = pole * (loop[at] - loop[previous]) * RADIANS_PER_DEGREE;
    const product = reach(previous) * reach(at);
    area += 2 * Math.atan2(product * Math.sin(angle), 1 + product * Math.cos(angle));
  }
  return area < 0 ? area + 4 * Math.PI : area;
}
