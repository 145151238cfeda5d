import type { CellWindow } from './cell-window.js';
import { CUT_RING, CUT_SIZE } from './convex-partition.js';

/** Twice the area of a hexagon whose apothem is 1. */
const TWICE_UNIT_AREA = 4 * Math.sqrt(3);

/** Measures a hexagon that a ring runs through just once, as most cells on an outline are, with no partition. */
export class SingleCrossing {
  /** The share of the hexagon that lies beyond the ring from its centre. */
  share = 0.5;
  /** x and y of the first moment of that part, over the hexagon's area. */
  momentX = 0.5;
  momentY = 0.5;

  /** Returns false unless the cuts up to `end` make one plain crossing. It may shorten the first and the last. */
  measure(hexagon: CellWindow, cuts: Float64Array, end: number): boolean {
    const last = end - CUT_SIZE;
    if (end === 0 || !hexagon.clip(cuts, 0, 0) || (last > 0 && !hexagon.clip(cuts, last, 0))) return false;
    // All is measured from where the ring enters, and against the straight way from there to where it leaves.
    const x = cuts[0];
    const y = cuts[1];
    const runX = cuts[last + 2] - x;
    const runY = cuts[last + 3] - y;
    const centreAside = runY * x - runX * y;
    let area = 0;
    let momentX = 0;
    let momentY = 0;
    for (let at = 0; at < end; at += CUT_SIZE) {
      const ax = cuts[at] - x;
      const ay = cuts[at + 1] - y;
      const bx = cuts[at + 2] - x;
      const by = cuts[at + 3] - y;
      const goesOn = (bx - ax) * runX + (by - ay) * runY > 0;
      if (!goesOn || 2 * Math.abs(runX * ay - runY * ax) >= Math.abs(centreAside)) return false;
      if (at > 0 && !continuesWithin(hexagon, cuts, at)) return false;
      const twiceArea = (ax * by - ay * bx) * -Math.sign(centreAside);
      area += twiceArea;
      momentX += twiceArea * (ax + bx);
      momentY += twiceArea * (ay + by);
    }

    const { corners, apothem } = hexagon;
    const normalX = runY * Math.sign(centreAside);
    const normalY = -runX * Math.sign(centreAside);
    for (let at = 0, before = corners.length - 2; at < corners.length; before = at, at += 2) {
      let ax = corners[before] * apothem - x;
      let ay = corners[before + 1] * apothem - y;
      let bx = corners[at] * apothem - x;
      let by = corners[at + 1] * apothem - y;
      const aBeyond = ax * normalX + ay * normalY;
      const bBeyond = bx * normalX + by * normalY;
      if (aBeyond <= 0 && bBeyond <= 0) continue;
      const along = aBeyond / (aBeyond - bBeyond);
      if (aBeyond < 0) {
        ax += along * (bx - ax);
        ay += along * (by - ay);
      } else if (bBeyond < 0) {
        bx = ax + along * (bx - ax);
        by = ay + along * (by - ay);
      }
      const twiceArea = ax * by - ay * bx;
      area += twiceArea;
      momentX += twiceArea * (ax + bx);
      momentY += twiceArea * (ay + by);
    }
    const scale = 1 / (TWICE_UNIT_AREA * apothem * apothem);
    this.share = area * scale;
    this.momentX = (momentX / 3 + area * x) * scale;
    this.momentY = (momentY / 3 + area * y) * scale;
    return true;
  }
}

/** Whether a cut goes on from the one before it, at a point of the hexagon. */
function continuesWithin(hexagon: CellWindow, cuts: Float64Array, at: number): boolean {
  const before = at - CUT_SIZE;
  const isJoined = cuts[at] === cuts[before + 2] && cuts[at + 1] === cuts[before + 3];
  return isJoined && cuts[at + CUT_RING] === cuts[before + CUT_RING] && hexagon.holds(cuts[at], cuts[at + 1], 0);
}
