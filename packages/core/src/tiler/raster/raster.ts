import { withRoom } from '../../grow.js';
import { squaredDistanceToSegment } from '../plane.js';

/**
 * A segment is five numbers: a and b of each end, on the lattice of the fill's resolution (see `grid/lattice.ts`), and
 * its margin. No true edge is further from its segment than the margin, in steps between neighbouring centres.
 */
export const SEGMENT_SIZE = 5;
export const SEGMENT_MARGIN = 4;

export const SPARE_BYTES = 4;

/** A move of one step changes a or b by at most 2 / sqrt(3). */
const MOST_PER_STEP = 1.16;
const ROW_HEIGHT = Math.sqrt(0.75);

/** A visit of a segment to a cell is two integers: the cell's previous visit, and the segment's start above these flags. */
const ENTERS = 1;
const NEAR_CENTRE = 2;
const FLAG_BITS = 2;
const NO_VISIT = 0;

/**
 * One bit for each cell in a window of the lattice, drawn from segments. A bit is right, or else its cell is listed in
 * `doubts`: the raster decides nothing that a segment's margin could change.
 */
export class Raster {
  segments: Float64Array = new Float64Array(32 * SEGMENT_SIZE);
  /** Rows of constant b, each `stride` words long. Bits past the window's width mean nothing. */
  bits: Int32Array = new Int32Array(0);
  /** The same bits with `SPARE_BYTES` on either side, to be read from any byte on. */
  bytes = new DataView(this.bits.buffer);
  firstA = 0;
  firstB = 0;
  width = 0;
  height = 0;
  stride = 0;
  /** a and b of each cell that the caller must decide and `set`, up to `doubtsEnd`. A cell may come more than once. */
  doubts: Int32Array = new Int32Array(16);
  doubtsEnd = 0;
  /** Per cell, where its latest visit is in `visits`. */
  private lastVisits: Int32Array = new Int32Array(0);
  private visits: Int32Array = new Int32Array(64);
  private visitsEnd = 2;
  /** Column and row of each cell that has a visit, once for each ring. */
  private visited: Int32Array = new Int32Array(64);
  private visitedEnd = 0;

  /** Places the window, and forgets all doubts and visits. */
  open(firstA: number, firstB: number, width: number, height: number): void {
    const { visited, lastVisits } = this;
    for (let at = 0; at < this.visitedEnd; at += 2) lastVisits[visited[at + 1] * this.width + visited[at]] = NO_VISIT;
    this.visitedEnd = this.doubtsEnd = 0;
    this.visitsEnd = 2;
    this.firstA = firstA;
    this.firstB = firstB;
    this.width = width;
    this.height = height;
    this.stride = (width + 31) >> 5;
    if (this.stride * height <= this.bits.length) return;
    const words = 2 * this.stride * height;
    this.bytes = new DataView(new ArrayBuffer(4 * words + 2 * SPARE_BYTES));
    this.bits = new Int32Array(this.bytes.buffer, SPARE_BYTES, words);
  }

  clear(): void {
    const { bits } = this;
    const size = this.stride * this.height;
    // A call of `fill` costs as much as some forty stores.
    if (size > 40) bits.fill(0, 0, size);
    else for (let word = 0; word < size; word++) bits[word] = 0;
  }

  has(a: number, b: number): boolean {
    const column = a - this.firstA;
    return ((this.bits[(b - this.firstB) * this.stride + (column >> 5)] >> column) & 1) === 1;
  }

  set(a: number, b: number, value: boolean): void {
    const column = a - this.firstA;
    if (this.has(a, b) !== value) this.bits[(b - this.firstB) * this.stride + (column >> 5)] ^= 1 << column;
  }

  /**
   * Replaces the bits by marks, each just above where a ring crosses a column. Its segments are those between `from`
   * and `to`. `doubtCentres` may be false if `traceRing` follows, since that looks at every cell near a segment.
   */
  markCrossings(from: number, to: number, doubtCentres: boolean): void {
    this.clear();
    const { segments, bits, firstA, firstB, width, height, stride } = this;
    for (let at = from; at < to; at += SEGMENT_SIZE) {
      const left = at + 2 * +(segments[at] > segments[at + 2]);
      const right = 2 * at + 2 - left;
      const leftA = segments[left] - firstA;
      const leftB = segments[left + 1] - firstB;
      const rightA = segments[right] - firstA;
      const first = Math.ceil(leftA) | 0;
      const end = Math.ceil(rightA) | 0;
      const margin = MOST_PER_STEP * segments[at + SEGMENT_MARGIN];
      // A centre may also be near an end, in a column that the segment stops just short of.
      let isNear = first - leftA > 1 - margin || end - rightA < margin;
      if (first < end) {
        const slope = (segments[right + 1] - segments[left + 1]) / (segments[right] - segments[left]);
        const clear = 0.5 - margin * (1 + Math.abs(slope));
        const stop = Math.min(end, width);
        for (let column = Math.max(first, 0); column < stop; column++) {
          const crossing = leftB + (column - leftA) * slope;
          const above = Math.ceil(crossing);
          if (Math.abs(above - crossing - 0.5) > clear) isNear = true;
          const row = above | 0;
          if (row < height) bits[Math.max(row, 0) * stride + (column >> 5)] ^= 1 << column;
        }
      }
      if (isNear && doubtCentres) this.sweep(at, from, false);
    }
  }

  /**
   * Mends the marks of segments that are only those of a ring which meet a disc about the lattice's origin, given
   * whether the origin is inside. They are then right for every cell within the disc.
   *
   * A loose end lies outside the disc, so it can be led away along its column, and those that lead downward joined
   * below the window. That flips the columns after each. Ends that are not loose come in pairs, and cancel.
   */
  closeLooseEnds(to: number, holdsOrigin: boolean): void {
    const { segments, bits, firstA, stride } = this;
    for (let at = 0; at < to; at += SEGMENT_SIZE) {
      if (2 * segments[at + 1] < segments[at]) this.flipFrom(Math.ceil(segments[at] - firstA) | 0);
      if (2 * segments[at + 3] < segments[at + 2]) this.flipFrom(Math.ceil(segments[at + 2] - firstA) | 0);
    }
    let origin = 0;
    for (let word = -this.firstB * stride + (-firstA >> 5); word >= 0; word -= stride) origin ^= bits[word];
    if (((origin >> -firstA) & 1) !== +holdsOrigin) this.flipFrom(0);
  }

  private flipFrom(column: number): void {
    const { bits, stride } = this;
    const first = Math.max(column, 0);
    for (let word = first >> 5, mask = -1 << first; word < stride; word++, mask = -1) bits[word] ^= mask;
  }

  /** Turns the marks into the centres that the ring holds, even-odd. */
  fillColumns(): void {
    const { bits, stride } = this;
    const size = stride * this.height;
    for (let first = 0; first < stride; first++) {
      for (let word = first, inside = 0; word < size; word += stride) {
        inside ^= bits[word];
        bits[word] = inside;
      }
    }
  }

  /** After `fillColumns`, gives `value` to each cell that has area on both sides of the ring. */
  traceRing(from: number, to: number, value: boolean): void {
    const firstVisited = this.visitedEnd;
    this.sweepAll(from, to);
    const { visited, visits, lastVisits, firstA, firstB, width } = this;
    for (let at = firstVisited; at < this.visitedEnd; at += 2) {
      const a = visited[at] + firstA;
      const b = visited[at + 1] + firstB;
      const last = lastVisits[visited[at + 1] * width + visited[at]];
      if (visits[last] === NO_VISIT && (visits[last + 1] & ENTERS) !== 0) this.set(a, b, value);
      else if (this.isSettled(a, b, last, from, value)) this.set(a, b, value);
      else this.addDoubt(a, b);
    }
  }

  /** Sets each cell that a line passes through. */
  traceLines(to: number): void {
    this.sweepAll(0, to);
    const { visited, visits, lastVisits, firstA, firstB, width } = this;
    for (let at = 0; at < this.visitedEnd; at += 2) {
      let visit = lastVisits[visited[at + 1] * width + visited[at]];
      while (visit !== NO_VISIT && (visits[visit + 1] & ENTERS) === 0) visit = visits[visit];
      if (visit === NO_VISIT) this.addDoubt(visited[at] + firstA, visited[at + 1] + firstB);
      else this.set(visited[at] + firstA, visited[at + 1] + firstB, true);
    }
  }

  private sweepAll(from: number, to: number): void {
    const cells = this.width * this.height;
    if (cells > this.lastVisits.length) this.lastVisits = withRoom(this.lastVisits, cells);
    for (let at = from; at < to; at += SEGMENT_SIZE) this.sweep(at, from, true);
  }

  /**
   * Records a visit to each cell that a segment may touch; or, without `wholeCells`, a doubt for each centre.
   * Its distance from a centre is taken as the apothem of the least hexagon there that meets it. By separating axes,
   * that is the greatest of the gaps along the three normals of the sides and along the segment's own.
   */
  private sweep(at: number, ringStart: number, wholeCells: boolean): void {
    const { segments, width, height } = this;
    const margin = segments[at + SEGMENT_MARGIN];
    const apothem = wholeCells ? 0.5 + margin : margin;
    const halfA = (segments[at + 2] - segments[at]) / 2;
    const halfB = (segments[at + 3] - segments[at + 1]) / 2;
    const middleA = segments[at] - this.firstA + halfA;
    const middleB = segments[at + 1] - this.firstB + halfB;
    const halfP = Math.abs(halfA - halfB / 2);
    const halfQ = Math.abs(halfA + halfB) / 2;
    const halfR = Math.abs(halfB - halfA / 2);
    // The largest of the three is the sum of the other two.
    const support = (2 / 3) * (halfP + halfQ + halfR);
    const slope = halfA === 0 ? 0 : halfB / halfA;
    const band = halfA === 0 ? 1e9 : (apothem * support) / Math.abs(halfA);
    const reachA = Math.abs(halfA) + (4 / 3) * apothem;
    const reachB = Math.abs(halfB) + (4 / 3) * apothem;
    const lastColumn = Math.min(Math.floor(middleA + reachA) | 0, width - 1);
    const lowest = Math.max(Math.ceil(middleB - reachB) | 0, 0);
    const highest = Math.min(Math.floor(middleB + reachB) | 0, height - 1);
    for (let column = Math.max(Math.ceil(middleA - reachA) | 0, 0); column <= lastColumn; column++) {
      const a = column - middleA;
      const low = middleB + a * slope - band;
      const high = middleB + a * slope + band;
      if (low > highest || high < lowest) continue;
      const lastRow = high < highest ? high | 0 : highest;
      for (let row = low > lowest ? Math.ceil(low) | 0 : lowest; row <= lastRow; row++) {
        const b = row - middleB;
        const gapP = Math.abs(a - b / 2) - halfP;
        const gapQ = Math.abs(a + b) / 2 - halfQ;
        const gapR = Math.abs(b - a / 2) - halfR;
        const aside = Math.abs(b * halfA - a * halfB);
        if ((+(gapP > apothem) | +(gapQ > apothem) | +(gapR > apothem)) !== 0) continue;
        if (!wholeCells) {
          this.addDoubt(column + this.firstA, row + this.firstB);
          continue;
        }
        const inner = 0.5 - margin;
        const enters = +(gapP < inner) & +(gapQ < inner) & +(gapR < inner) & +(aside < inner * support);
        this.addVisit(column, row, (at << FLAG_BITS) | enters | (+(aside <= margin * support) << 1), ringStart);
      }
    }
  }

  private addVisit(column: number, row: number, visit: number, ringStart: number): void {
    if (this.visitsEnd === this.visits.length) {
      this.visits = withRoom(this.visits, this.visitsEnd + 2);
      this.visited = withRoom(this.visited, this.visits.length);
    }
    const { visits, visited, visitsEnd, visitedEnd } = this;
    const cell = row * this.width + column;
    const previous = this.lastVisits[cell];
    visits[visitsEnd] = previous;
    visits[visitsEnd + 1] = visit;
    this.lastVisits[cell] = visitsEnd;
    this.visitsEnd = visitsEnd + 2;
    if (previous !== NO_VISIT && visits[previous + 1] >> FLAG_BITS >= ringStart) return;
    visited[visitedEnd] = column;
    visited[visitedEnd + 1] = row;
    this.visitedEnd = visitedEnd + 2;
  }

  private addDoubt(a: number, b: number): void {
    this.doubts = withRoom(this.doubts, this.doubtsEnd + 2);
    this.doubts[this.doubtsEnd++] = a;
    this.doubts[this.doubtsEnd++] = b;
  }

  /** Whether a cell with these visits surely has area on the side of the ring that `value` stands for. */
  private isSettled(a: number, b: number, last: number, ringStart: number, value: boolean): boolean {
    const { visits } = this;
    let flags = 0;
    for (let visit = last; visit !== NO_VISIT; visit = visits[visit]) {
      // What two rings leave of one cell cannot be told from each alone.
      if (visits[visit + 1] >> FLAG_BITS < ringStart) return false;
      flags |= visits[visit + 1];
    }
    if ((flags & NEAR_CENTRE) === 0 && this.has(a, b) === value) return true;
    for (let visit = last; visit !== NO_VISIT; visit = visits[visit]) {
      if ((visits[visit + 1] & ENTERS) !== 0 && this.standsAlone(a, b, visit, last)) return true;
    }
    return false;
  }

  /** Whether the middle of a visit's way through its cell is clear of the other visits, so that none can cancel it. */
  private standsAlone(cellA: number, cellB: number, own: number, last: number): boolean {
    const { segments, visits } = this;
    const at = visits[own + 1] >> FLAG_BITS;
    const margin = segments[at + SEGMENT_MARGIN];
    const a = segments[at] - cellA;
    const b = segments[at + 1] - cellB;
    const runA = segments[at + 2] - segments[at];
    const runB = segments[at + 3] - segments[at + 1];
    const limit = 0.5 - 2 * margin;
    let enter = 0;
    let leave = 1;
    for (let side = 0; side < 3; side++) {
      const normalA = side === 0 ? 1 : side === 1 ? 0.5 : -0.5;
      const normalB = side === 0 ? -0.5 : side === 1 ? 0.5 : 1;
      const scale = 1 / (runA * normalA + runB * normalB || 1e-30);
      const middle = -(a * normalA + b * normalB) * scale;
      const half = limit * Math.abs(scale);
      if (middle - half > enter) enter = middle - half;
      if (middle + half < leave) leave = middle + half;
    }
    if (enter >= leave) return false;
    const pointA = segments[at] + ((enter + leave) / 2) * runA;
    const pointB = segments[at + 1] + ((enter + leave) / 2) * runB;
    for (let visit = last; visit !== NO_VISIT; visit = visits[visit]) {
      if (visit === own) continue;
      const other = visits[visit + 1] >> FLAG_BITS;
      const startB = segments[other + 1] - pointB;
      const endB = segments[other + 3] - pointB;
      const startX = segments[other] - pointA - startB / 2;
      const endX = segments[other + 2] - pointA - endB / 2;
      const clearance = margin + segments[other + SEGMENT_MARGIN];
      if (squaredDistanceToSegment(startX, startB * ROW_HEIGHT, endX, endB * ROW_HEIGHT) <= clearance * clearance)
        return false;
    }
    return true;
  }
}
