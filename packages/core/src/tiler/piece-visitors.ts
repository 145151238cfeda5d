// The two things that are asked of the pieces of a partitioned cell.
import type { PointLocator } from '../outline/point-locator.js';
import { FOLD_DISTANCE, FOLD_X, FOLD_Y, foldBefore } from './chart.js';
import type { PieceVisitor } from './convex-partition.js';

/** Stops at a piece on the wanted side of the outline that is thick enough to be more than an error of the chords. */
export class WitnessSearch implements PieceVisitor {
  wantInside = true;
  clearance = 0.5;

  constructor(private readonly locator: PointLocator) {}

  visitPiece(corners: Float64Array, from: number, to: number, innerX: number, innerY: number): boolean {
    if (this.locator.inside !== this.wantInside) return false;
    for (let at = from, last = to - 2; at < to; last = at, at += 2) {
      const dx = corners[at] - corners[last];
      const dy = corners[at + 1] - corners[last + 1];
      const twiceArea = dx * (innerY - corners[last + 1]) - dy * (innerX - corners[last]);
      if (twiceArea * twiceArea < this.clearance * this.clearance * (dx * dx + dy * dy)) return false;
    }
    return true;
  }
}

/** Adds up the spherical areas of pieces, none of which may lie across a fold of the chart. */
export class AreaSum implements PieceVisitor {
  inside = 0.5;
  outside = 0.5;
  /** Where on the chart the pieces' origin is. */
  originX = 0.5;
  originY = 0.5;
  private readonly ray = Float64Array.of(0, 0, 1);

  constructor(private readonly locator: PointLocator) {}

  visitPiece(corners: Float64Array, from: number, to: number, innerX: number, innerY: number): boolean {
    this.ray[0] = this.originX + innerX;
    this.ray[1] = this.originY + innerY;
    const fold = foldBefore(this.ray, 0);
    // Measured from the centre of the piece's own face, a corner (x, y) is the vector (x, y, 1).
    const shiftX = this.originX - (fold < 0 ? 0 : 2 * FOLD_DISTANCE * FOLD_X[fold]);
    const shiftY = this.originY - (fold < 0 ? 0 : 2 * FOLD_DISTANCE * FOLD_Y[fold]);
    const ax = corners[from] + shiftX;
    const ay = corners[from + 1] + shiftY;
    const a = Math.sqrt(ax * ax + ay * ay + 1);
    let bx = corners[from + 2] + shiftX;
    let by = corners[from + 3] + shiftY;
    let b = Math.sqrt(bx * bx + by * by + 1);
    let area = 0;
    for (let at = from + 4; at < to; at += 2) {
      const cx = corners[at] + shiftX;
      const cy = corners[at + 1] + shiftY;
      const c = Math.sqrt(cx * cx + cy * cy + 1);
      const volume =
        (corners[at - 2] - corners[from]) * (corners[at + 1] - corners[from + 1]) -
        (corners[at - 1] - corners[from + 1]) * (corners[at] - corners[from]);
      // The tangent of half the triangle's solid angle (Van Oosterom and Strackee).
      const tangent =
        volume / (a * b * c + (ax * bx + ay * by + 1) * c + (bx * cx + by * cy + 1) * a + (cx * ax + cy * ay + 1) * b);
      area += 2 * (tangent < 1e-6 ? tangent : Math.atan(tangent));
      bx = cx;
      by = cy;
      b = c;
    }
    if (this.locator.inside) this.inside += Math.max(area, 0);
    else this.outside += Math.max(area, 0);
    return false;
  }
}
