/** A regular polygon centred on the origin: a hexagon cell, or one of the five triangles that make up a pentagon. */
export class CellWindow {
  /** x and y of each side's outward normal. */
  private readonly normals: Float64Array;
  /** x and y of each corner, anticlockwise, for an apothem of 1. */
  readonly corners: Float64Array;

  constructor(
    readonly sides: number,
    readonly apothem: number,
    firstNormal: number,
  ) {
    const half = Math.PI / sides;
    this.normals = new Float64Array(2 * sides);
    this.corners = new Float64Array(2 * sides);
    for (let side = 0; side < sides; side++) {
      const angle = firstNormal + 2 * half * side;
      this.normals.set([Math.cos(angle), Math.sin(angle)], 2 * side);
      this.corners.set([Math.cos(angle + half) / Math.cos(half), Math.sin(angle + half) / Math.cos(half)], 2 * side);
    }
  }

  /** Whether a point is in the window once its sides have moved out by `margin`. */
  holds(x: number, y: number, margin: number): boolean {
    const { normals } = this;
    for (let at = 0; at < normals.length; at += 2) {
      if (x * normals[at] + y * normals[at + 1] > this.apothem + margin) return false;
    }
    return true;
  }

  /**
   * Cuts the segment whose ends are at `at` down to its part in the window, with the sides moved out by `margin`.
   * Returns whether there is one. An end that is inside keeps its exact value.
   */
  clip(ends: Float64Array, at: number, margin: number): boolean {
    const { normals } = this;
    const limit = this.apothem + margin;
    const x = ends[at];
    const y = ends[at + 1];
    const dx = ends[at + 2] - x;
    const dy = ends[at + 3] - y;
    let enter = 0;
    let leave = 1;
    for (let side = 0; side < normals.length; side += 2) {
      const beyond = x * normals[side] + y * normals[side + 1] - limit;
      const rate = dx * normals[side] + dy * normals[side + 1];
      if (beyond > 0) {
        if (beyond + rate > 0) return false;
        enter = Math.max(enter, -beyond / rate);
      } else if (beyond + rate > 0) leave = Math.min(leave, -beyond / rate);
    }
    if (enter > leave) return false;
    ends[at] = x + enter * dx;
    ends[at + 1] = y + enter * dy;
    if (leave < 1) {
      ends[at + 2] = x + leave * dx;
      ends[at + 3] = y + leave * dy;
    }
    return true;
  }
}
