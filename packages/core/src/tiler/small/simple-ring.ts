// A ring that neither crosses nor touches itself, as the segments of a raster from 0 to `end`.
import { SEGMENT_MARGIN, SEGMENT_SIZE } from '../raster/raster.js';

/** Every pair of segments is compared, so there must be few. */
export const MOST_SIMPLE_SEGMENTS = 96;
const ROW_HEIGHT = Math.sqrt(0.75);

/** Whether every two segments that are not neighbours are surely apart. */
export function isSimpleRing(segments: Float64Array, end: number): boolean {
  if (end > MOST_SIMPLE_SEGMENTS * SEGMENT_SIZE) return false;
  for (let one = 0; one < end; one += SEGMENT_SIZE) {
    const stop = one === 0 ? end - SEGMENT_SIZE : end;
    for (let other = one + 2 * SEGMENT_SIZE; other < stop; other += SEGMENT_SIZE) {
      if (!isClearOf(segments, one, other) && !isClearOf(segments, other, one)) return false;
    }
  }
  return true;
}

/** Whether all of one segment is to a side of another, or past an end of it. */
function isClearOf(segments: Float64Array, one: number, other: number): boolean {
  const runA = segments[other + 2] - segments[other];
  const runB = segments[other + 3] - segments[other + 1];
  const startA = segments[one] - segments[other];
  const startB = segments[one + 1] - segments[other + 1];
  const endA = segments[one + 2] - segments[other];
  const endB = segments[one + 3] - segments[other + 1];
  const gap =
    2 * (segments[one + SEGMENT_MARGIN] + segments[other + SEGMENT_MARGIN]) * (Math.abs(runA) + Math.abs(runB));
  const startAside = runA * startB - runB * startA;
  const endAside = runA * endB - runB * endA;
  if ((startAside > gap && endAside > gap) || (startAside < -gap && endAside < -gap)) return true;
  const startAlong = runA * startA + runB * startB;
  const endAlong = runA * endA + runB * endB;
  const far = runA * runA + runB * runB + gap;
  return (startAlong > far && endAlong > far) || (startAlong < -gap && endAlong < -gap);
}

/** a and b of a cell's corners, anticlockwise from its centre. */
const CORNERS = Float64Array.of(2, 1, 1, 2, -1, 1, -2, -1, -1, -2, 1, -1).map((thirds) => thirds / 3);
/** What a and b each add to the distance along a side's outward normal. Opposite sides come together. */
const NORMALS = Float64Array.of(1, -0.5, -1, 0.5, 0.5, 0.5, -0.5, -0.5, -0.5, 1, 0.5, -1);
/** Cutting along a side adds at most half as many corners again, and two opposite sides no more than double them. */
const ROOM = 2 * 12 * (MOST_SIMPLE_SEGMENTS + 1);

/** Measures the share of a cell that a simple ring covers, by cutting the ring down to the cell. */
export class RingShare {
  /** The last result. A number that is returned from a call may be put on the heap. */
  share = 0.5;
  private area = 0.5;
  private readonly corners = new Float64Array(2 * ROOM);

  constructor(private readonly spacing: number) {}

  /** For a cell that has some of the ring's inside. Its centre is (a, b), on the lattice of its own face. */
  measure(segments: Float64Array, end: number, a: number, b: number): void {
    const { corners } = this;
    let size = 0;
    let isTouched = false;
    for (let at = 0; at < end; at += SEGMENT_SIZE, size += 2) {
      corners[size] = segments[at] - a;
      corners[size + 1] = segments[at + 1] - b;
    }
    for (let side = 0; side < NORMALS.length; side += 4) {
      size = this.cut(0, size, ROOM, side);
      size = this.cut(ROOM, size, 0, side + 2);
    }
    // If the ring only surrounds the cell, all that is left of it runs along the sides.
    for (let at = 0, last = size - 2; at < size && !isTouched; last = at, at += 2) {
      const middleA = corners[at] + corners[last];
      const middleB = corners[at + 1] + corners[last + 1];
      const reach = Math.abs(middleA - middleB / 2) + Math.abs(middleA + middleB) / 2 + Math.abs(middleB - middleA / 2);
      isTouched = reach < 2 - 1e-12;
    }
    this.sumArea(corners, size, a, b);
    const covered = Math.abs(this.area);
    this.sumArea(CORNERS, CORNERS.length, a, b);
    const share = covered / this.area;
    this.share = share > 1 || (!isTouched && share > 0.5) ? 1 : share;
  }

  /** Copies a polygon of `size` numbers, without what lies beyond a side (Sutherland and Hodgman). Returns its new size. */
  private cut(from: number, size: number, to: number, side: number): number {
    if (size === 0) return 0;
    const { corners } = this;
    const normalA = NORMALS[side];
    const normalB = NORMALS[side + 1];
    let out = to;
    let lastA = corners[from + size - 2];
    let lastB = corners[from + size - 1];
    let lastBeyond = lastA * normalA + lastB * normalB - 0.5;
    for (let at = from; at < from + size; at += 2) {
      const a = corners[at];
      const b = corners[at + 1];
      const beyond = a * normalA + b * normalB - 0.5;
      if (beyond > 0 !== lastBeyond > 0) {
        const along = lastBeyond / (lastBeyond - beyond);
        corners[out] = lastA + along * (a - lastA);
        corners[out + 1] = lastB + along * (b - lastB);
        out += 2;
      }
      // Written in any case and kept only if wanted, since a branch here could not be predicted.
      corners[out] = a;
      corners[out + 1] = b;
      out += 2 * +(beyond <= 0);
      lastA = a;
      lastB = b;
      lastBeyond = beyond;
    }
    return out - to;
  }

  /** Sums the signed solid angles of the triangles from a cell's centre to a polygon's sides (Van Oosterom and Strackee). */
  private sumArea(corners: Float64Array, size: number, cellA: number, cellB: number): void {
    const { spacing } = this;
    const centreX = (cellA - cellB / 2) * spacing;
    const centreY = cellB * ROW_HEIGHT * spacing;
    const centre = Math.sqrt(centreX * centreX + centreY * centreY + 1);
    let area = 0;
    let lastX = 0;
    let lastY = 0;
    let lastLength = 0;
    let lastDot = 0;
    for (let step = 0; step <= size && size > 0; step += 2) {
      const at = step < size ? step : 0;
      const offX = (corners[at] - corners[at + 1] / 2) * spacing;
      const offY = corners[at + 1] * ROW_HEIGHT * spacing;
      const x = centreX + offX;
      const y = centreY + offY;
      const length = Math.sqrt(x * x + y * y + 1);
      const dot = x * centreX + y * centreY + 1;
      const between = x * (centreX + lastX) + y * (centreY + lastY) + 1;
      const tangent =
        (lastX * offY - lastY * offX) /
        (centre * (length * lastLength + between) + dot * lastLength + lastDot * length);
      area += Math.abs(tangent) < 1e-6 ? tangent : Math.atan(tangent);
      lastX = offX;
      lastY = offY;
      lastLength = length;
      lastDot = dot;
    }
    this.area = area;
  }
}
