import { HexmillError } from '../errors.js';
import { withRoom } from '../grow.js';

/** Two turns either way: room for 0..360 data and for web maps that were panned around the globe. */
const MAX_LONGITUDE = 720;
/** Reprojection leaves errors like 180.00000000000006. Within this many degrees (a micrometre) they are removed. */
const ROUNDING = 1e-11;
/** Some tools overshoot a pole by more than that. This is a tenth of a millimetre. */
const POLE_OVERSHOOT = 1e-9;

/** One ring or line being prepared. Edge `i` runs from vertex `i` to `i + 1`; a ring ends by repeating its start. */
export class Path {
  length = 0;
  lngs: Float64Array = new Float64Array(64);
  lats: Float64Array = new Float64Array(64);
  /** Per edge, how many times it crosses the antimeridian eastward; negative for westward. */
  turns: Int32Array = new Int32Array(64);

  /** Whether the path just read keeps off the antimeridian and the poles, and has no edge of more than 180 degrees. */
  isPlain = false;

  /** Appends a vertex, unless it repeats the last one. */
  add(lng: number, lat: number): void {
    const at = this.length;
    if (at > 0 && this.lngs[at - 1] === lng && this.lats[at - 1] === lat) return;
    if (at === this.lngs.length) this.makeRoom(at + 1);
    this.lngs[at] = lng;
    this.lats[at] = lat;
    this.turns[at] = 0;
    this.length = at + 1;
  }

  /** Replaces the path by the vertices `from` to `to` of `coordinates`, after checking them. */
  read(coordinates: Float64Array, from: number, to: number, closed: boolean): void {
    if (to - from > this.lngs.length) this.makeRoom(to - from + 1);
    this.length = this.copyPlain(coordinates, from, to);
    this.isPlain = this.length > 0;
    if (!this.isPlain) this.copyAny(coordinates, from, to);
    if (!closed || this.length === 0) return;
    this.isPlain &&= Math.abs(this.lngs[0] - this.lngs[this.length - 1]) <= 180;
    this.add(this.lngs[0], this.lats[0]);
  }

  private makeRoom(length: number): void {
    this.lngs = withRoom(this.lngs, length);
    this.lats = withRoom(this.lats, length);
    this.turns = withRoom(this.turns, length);
  }

  /** Returns how many vertices it copied, or 0 if they are not plain. */
  private copyPlain(coordinates: Float64Array, from: number, to: number): number {
    const { lngs, lats, turns } = this;
    let length = 0;
    let lastLng = Number.NaN;
    let lastLat = Number.NaN;
    for (let vertex = from; vertex < to; vertex++) {
      const lng = coordinates[2 * vertex];
      const lat = coordinates[2 * vertex + 1];
      if (!(Math.abs(lng) < 180 - ROUNDING && Math.abs(lat) < 90 - ROUNDING) || Math.abs(lng - lastLng) > 180) return 0;
      lngs[length] = lng;
      lats[length] = lat;
      turns[length] = 0;
      length += +(lng !== lastLng) | +(lat !== lastLat);
      lastLng = lng;
      lastLat = lat;
    }
    return length;
  }

  private copyAny(coordinates: Float64Array, from: number, to: number): void {
    for (let vertex = from; vertex < to; vertex++) {
      const lng = coordinates[2 * vertex];
      const lat = coordinates[2 * vertex + 1];
      if (Math.abs(lng) < 180 - ROUNDING && Math.abs(lat) < 90 - ROUNDING) this.add(lng, lat);
      else if (Math.abs(lng) <= MAX_LONGITUDE && Math.abs(lat) <= 90 + POLE_OVERSHOOT) {
        this.add(snap(lng, 180), Math.abs(lat) > 90 ? 90 * Math.sign(lat) : snap(lat, 90));
      } else throw offTheGlobe(coordinates, from, to, vertex);
    }
  }

  /** The signed width of an edge, in degrees. */
  width(edge: number): number {
    return this.lngs[edge + 1] - this.lngs[edge] + 360 * this.turns[edge];
  }

  runsAlongPole(edge: number): boolean {
    return Math.abs(this.lats[edge]) === 90 && this.lats[edge] === this.lats[edge + 1];
  }

  /** How many times a ring goes eastward around the globe. */
  winding(): number {
    if (this.isPlain) return 0;
    let sum = 0;
    for (let edge = 0; edge < this.length - 1; edge++) sum += this.turns[edge];
    return sum;
  }

  /** Sends an edge the short way round. One of exactly 180 degrees stays as written. */
  shorten(edge: number): void {
    const width = this.lngs[edge + 1] - this.lngs[edge];
    this.turns[edge] = -turnsBeyond(width);
  }

  /** Brings every longitude into [-180, 180] and leaves each edge's width as it is. The subtraction is exact. */
  wrap(): void {
    if (this.isPlain) return;
    for (let vertex = 0; vertex < this.length; vertex++) {
      const excess = turnsBeyond(this.lngs[vertex]);
      if (excess === 0) continue;
      this.lngs[vertex] -= 360 * excess;
      this.turns[vertex] -= excess;
      if (vertex > 0) this.turns[vertex - 1] += excess;
    }
  }

  /**
   * Removes each edge of a routed ring that the next one retraces. The pair bounds nothing, and the tiler could learn
   * that only by following both to its finest precision.
   */
  dropSpikes(): void {
    if (!this.mayHaveSpike()) return;
    const { lngs, lats, turns } = this;
    let top = 0;
    for (let vertex = 1; vertex < this.length; vertex++) {
      turns[top] = turns[vertex - 1];
      if (top > 0 && this.isSame(top - 1, vertex) && turns[top - 1] === -turns[top]) top--;
      else if (++top < vertex) {
        lngs[top] = lngs[vertex];
        lats[top] = lats[vertex];
      }
    }
    // The ring may start on a spike.
    let first = 0;
    for (; top - first > 2 && this.isSame(first + 1, top - 1) && turns[first] === -turns[top - 1]; top--) first++;
    if (first > 0) for (const values of [lngs, lats, turns]) values.copyWithin(0, first, top + 1);
    this.length = top + 1 - first;
  }

  private mayHaveSpike(): boolean {
    const { lngs, lats, length } = this;
    if (length < 4 || this.isSame(1, length - 2)) return true;
    for (let vertex = 2; vertex < length; vertex++) {
      if ((+(lngs[vertex] === lngs[vertex - 2]) & +(lats[vertex] === lats[vertex - 2])) !== 0) return true;
    }
    return false;
  }

  private isSame(vertex: number, other: number): boolean {
    return this.lngs[vertex] === this.lngs[other] && this.lats[vertex] === this.lats[other];
  }
}

/** The fewest whole turns to take from an angle to bring it into [-180, 180]. */
export function turnsBeyond(degrees: number): number {
  if (degrees > 180) return Math.ceil((degrees - 180) / 360);
  return degrees < -180 ? Math.floor((degrees + 180) / 360) : 0;
}

function snap(degrees: number, step: number): number {
  const nearest = step * Math.round(degrees / step);
  return Math.abs(degrees - nearest) <= ROUNDING ? nearest : degrees;
}

function offTheGlobe(coordinates: Float64Array, from: number, to: number, vertex: number): HexmillError {
  const lng = coordinates[2 * vertex];
  const lat = coordinates[2 * vertex + 1];
  const refuse = (why: string): HexmillError =>
    new HexmillError('INVALID_COORDINATE', `the position [${lng}, ${lat}] ${why}`);
  if (!Number.isFinite(lng) || !Number.isFinite(lat)) {
    return refuse('is not a pair of finite numbers. Mend the vertex, or remove it.');
  }
  let swappedFit = true;
  let outside = 0;
  for (let other = from; other < to; other++) {
    const x = Math.abs(coordinates[2 * other]);
    const y = Math.abs(coordinates[2 * other + 1]);
    swappedFit &&= x <= 90 && y <= 360;
    if (x > MAX_LONGITUDE || y > 90) outside++;
  }
  // Past 91 degrees it is hardly a polar shape that overshoots.
  if (swappedFit && Math.abs(lat) > 91) {
    return refuse(
      'is off the globe: its latitude is beyond 90 degrees. The axes look swapped; write longitude first, then latitude.',
    );
  }
  const size = Math.max(Math.abs(lng), Math.abs(lat));
  if (2 * outside > to - from && size > 360 && size < 1e9) {
    return refuse(
      'is off the globe. The coordinates look projected (metres or feet); name their CRS with --crs, or with --override-crs if the file names a wrong one.',
    );
  }
  return refuse(
    `is off the globe. Mend the vertex: a latitude lies within 90 degrees of 0, and a longitude within ${MAX_LONGITUDE}.`,
  );
}
