import { withRoom } from '../grow.js';
import type { PointLocator } from '../outline/point-locator.js';
import type { CellWindow } from './cell-window.js';
import { stepCrosses } from './plane.js';

/** A cut is five numbers: x and y of each end, then its ring, or `NO_RING`. */
export const CUT_SIZE = 5;
export const CUT_RING = 4;
export const NO_RING = -1;

/** A cut this close to a dividing line lies on it. */
const ON_LINE = 1e-15;
/** With more cuts than this, a piece is first halved, which keeps the work near linear. */
const FEW_CUTS = 5;

/** Hears of each piece, whose corners are `corners[from]` to `corners[to]`. Returns true to hear of no more. */
export interface PieceVisitor {
  visitPiece(corners: Float64Array, from: number, to: number, innerX: number, innerY: number): boolean;
}

/**
 * Divides a window along the cuts that cross it, into convex pieces that each lie wholly in or out of the shape.
 * It assumes nothing of the cuts, so rings that cross, overlap or share edges need no special case.
 */
export class ConvexPartition {
  cuts: Float64Array = new Float64Array(64 * CUT_SIZE);
  private corners: Float64Array = new Float64Array(256);
  /** The dividing line: its unit normal, and its distance from the origin. */
  private readonly line = new Float64Array(3);

  constructor(private readonly locator: PointLocator) {}

  /**
   * Visits the pieces of a window, resized to `apothem`, that the cuts up to `cutsEnd` make. `locator` starts at
   * the point (x, y), and is at each piece while it is visited. Returns whether the visitor ended the visits.
   */
  run(window: CellWindow, apothem: number, cutsEnd: number, x: number, y: number, visitor: PieceVisitor): boolean {
    for (let at = 0; at < window.corners.length; at++) this.corners[at] = window.corners[at] * apothem;
    return this.divide(0, window.corners.length, 0, cutsEnd, x, y, visitor);
  }

  private divide(
    first: number,
    end: number,
    from: number,
    to: number,
    x: number,
    y: number,
    visitor: PieceVisitor,
  ): boolean {
    if (from === to) return visitor.visitPiece(this.corners, first, end, x, y);
    this.cuts = withRoom(this.cuts, 2 * to - from);
    this.corners = withRoom(this.corners, 3 * end - 2 * first);
    const halved = to - from > FEW_CUTS * CUT_SIZE && this.findHalvingLine(from, to);
    const chosen = halved ? -1 : this.takeLineOfCut(from, to);
    const { locator } = this;
    const normalX = this.line[0];
    const normalY = this.line[1];
    const offset = this.line[2];
    for (let side = 1; side >= -1; side -= 2) {
      const pieceEnd = this.clipPiece(first, end, side * normalX, side * normalY, side * offset);
      if (pieceEnd - end < 6) continue;

      // Uneven weights keep this point off the lines of symmetry that edges so often follow.
      const { corners, cuts } = this;
      let innerX = 0;
      let innerY = 0;
      let weights = 0;
      for (let at = end, weight = Math.E; at < pieceEnd; at += 2, weight = 1 + weight * 0.37) {
        innerX += weight * corners[at];
        innerY += weight * corners[at + 1];
        weights += weight;
      }
      innerX /= weights;
      innerY /= weights;
      if (side * (innerX * normalX + innerY * normalY - offset) < ON_LINE) continue;

      const { mark } = locator;
      for (let at = from; at < to; at += CUT_SIZE) {
        const crossed = stepCrosses(
          innerX - x,
          innerY - y,
          cuts[at] - x,
          cuts[at + 1] - y,
          cuts[at + 2] - x,
          cuts[at + 3] - y,
        );
        if (crossed && cuts[at + CUT_RING] !== NO_RING) locator.cross(cuts[at + CUT_RING] | 0);
      }
      const cutsEnd = this.clipCuts(from, to, chosen, side * normalX, side * normalY, side * offset);
      const ended = this.divide(end, pieceEnd, to, cutsEnd, innerX, innerY, visitor);
      locator.rewind(mark);
      if (ended) return true;
    }
    return false;
  }

  /** Makes the middle cut's line the dividing one, and returns where that cut is. */
  private takeLineOfCut(from: number, to: number): number {
    const { cuts, line } = this;
    const at = from + CUT_SIZE * (((to - from) / CUT_SIZE) >> 1);
    const dx = cuts[at + 2] - cuts[at];
    const dy = cuts[at + 3] - cuts[at + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    line[0] = length > 0 ? -dy / length : 1;
    line[1] = length > 0 ? dx / length : 0;
    line[2] = line[0] * cuts[at] + line[1] * cuts[at + 1];
    return at;
  }

  /** Looks for a line along an axis, through the mean of the cuts, that leaves most of them whole and some each side. */
  private findHalvingLine(from: number, to: number): boolean {
    const { cuts, line } = this;
    const count = (to - from) / CUT_SIZE;
    let fewestSplit = count / 2;
    for (let axis = 0; axis < 2; axis++) {
      let mean = 0;
      for (let at = from + axis; at < to; at += CUT_SIZE) mean += (cuts[at] + cuts[at + 2]) / (2 * count);
      let below = 0;
      let above = 0;
      let spread = 0;
      for (let at = from + axis; at < to; at += CUT_SIZE) {
        if (Math.max(cuts[at], cuts[at + 2]) < mean) below++;
        else if (Math.min(cuts[at], cuts[at + 2]) > mean) above++;
        spread = Math.max(spread, Math.abs(cuts[at] - mean));
      }
      const split = count - below - above;
      if (below === 0 || above === 0 || split >= fewestSplit || spread < 100 * ON_LINE) continue;
      fewestSplit = split;
      line[axis] = 1;
      line[1 - axis] = 0;
      line[2] = mean;
    }
    return fewestSplit < count / 2;
  }

  /** Writes, after a piece's corners, those of its part beyond a line. Returns where they end. */
  private clipPiece(first: number, end: number, normalX: number, normalY: number, offset: number): number {
    const { corners } = this;
    let out = end;
    let lastX = corners[end - 2];
    let lastY = corners[end - 1];
    let lastBeyond = lastX * normalX + lastY * normalY - offset;
    for (let at = first; at < end; at += 2) {
      const x = corners[at];
      const y = corners[at + 1];
      const beyond = x * normalX + y * normalY - offset;
      if (beyond > 0 !== lastBeyond > 0) {
        const share = lastBeyond / (lastBeyond - beyond);
        corners[out++] = lastX + share * (x - lastX);
        corners[out++] = lastY + share * (y - lastY);
      }
      if (beyond > 0) {
        corners[out++] = x;
        corners[out++] = y;
      }
      lastX = x;
      lastY = y;
      lastBeyond = beyond;
    }
    return out;
  }

  /** Writes, after the cuts, their parts beyond a line, without the one at `chosen`. Returns where they end. */
  private clipCuts(from: number, to: number, chosen: number, normalX: number, normalY: number, offset: number): number {
    const { cuts } = this;
    let out = to;
    for (let at = from; at < to; at += CUT_SIZE) {
      const aBeyond = cuts[at] * normalX + cuts[at + 1] * normalY - offset;
      const bBeyond = cuts[at + 2] * normalX + cuts[at + 3] * normalY - offset;
      if (at === chosen || (aBeyond <= ON_LINE && bBeyond <= ON_LINE)) continue;
      for (let item = 0; item < CUT_SIZE; item++) cuts[out + item] = cuts[at + item];
      if (aBeyond < 0 || bBeyond < 0) {
        const share = aBeyond / (aBeyond - bBeyond);
        const moved = aBeyond < 0 ? out : out + 2;
        cuts[moved] = cuts[at] + share * (cuts[at + 2] - cuts[at]);
        cuts[moved + 1] = cuts[at + 1] + share * (cuts[at + 3] - cuts[at + 1]);
      }
      out += CUT_SIZE;
    }
    return out;
  }
}
