import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { lngLatToVector, normalise } from '../grid/vector.js';
import { withRoom } from '../grow.js';
import type { NearEdges } from '../outline/near-edges.js';
import { type Chart, foldBefore, MAX_STRETCH, pastFold, project } from './chart.js';
import type { Shape } from './shape.js';
import { ROUNDING } from './tolerances.js';

/**
 * A chord is seven numbers: x and y of each end, how far the true edge can be from it, its bulge, and the radius of a
 * disc around its middle that holds the true edge with room to spare. The bulge is how far the edge's middle is to the
 * chord's left, in chord lengths; it is measured only where areas need it.
 */
export const CHORD_SIZE = 7;
export const CHORD_ERROR = 4;
export const CHORD_BULGE = 5;
export const CHORD_RADIUS = 6;

/** In radians. Short enough that a piece near a chart is never behind its horizon. */
const LONGEST_PIECE = 0.1;
/** A point of an edge is five numbers: its unit vector, longitude and latitude. */
const POINT_SIZE = 5;
const LNG = 3;
const LAT = 4;
/** Halving an edge this often leaves less than a double can tell apart. */
const MAX_HALVINGS = 60;

/** Edges drawn on a chart as straight chords. Chords that meet share their end to the last bit. */
export class Chords {
  data: Float64Array = new Float64Array(64 * CHORD_SIZE);
  rings: Int32Array = new Int32Array(64);
  edges: Int32Array = new Int32Array(64);
  count = 0;
  /** A parabola with a chord's ends and bulge is this close to the true edge. Set it before drawing. */
  areaError = Number.POSITIVE_INFINITY;
  private readonly points = new Float64Array((MAX_HALVINGS + 3) * POINT_SIZE);
  /** The two ends of a piece in the face's frame, then where it meets each fold, then its middle. */
  private readonly framed = new Float64Array(6 * 3);
  private readonly centre = new Float64Array(3);
  private geodesic = false;
  private radius = 0.5;
  private allowedError = 0.5;
  private error = 0.5;
  private edge = 0;
  private ring = 0;

  constructor(private readonly chart: Chart) {}

  /** Draws at least the parts of the edges that lie within `radius` of a longitude and latitude. */
  draw(shape: Shape, near: NearEdges, centre: Float64Array, radius: number, allowedError: number): void {
    const { points } = this;
    const { vertices } = shape;
    lngLatToVector(centre[0], centre[1], this.centre);
    this.geodesic = shape.geodesic;
    this.radius = radius;
    this.allowedError = allowedError;
    this.count = 0;
    let start = 0;
    for (let item = 0; item < near.count; item++) {
      const edge = near.edges[item];
      // The two slots take turns, so that an edge starts from the point where the one before it ended.
      const end = POINT_SIZE - start;
      if (item === 0 || edge !== this.edge + 1) setPoint(points, start, vertices[2 * edge], vertices[2 * edge + 1]);
      setPoint(points, end, vertices[2 * edge + 2], vertices[2 * edge + 3]);
      this.edge = edge;
      this.ring = near.rings[item];
      this.drawPiece(start, end, 2 * POINT_SIZE);
      start = end;
    }
  }

  /** Draws the piece between two points, halving it into the slots from `free` on until its chords are close enough. */
  private drawPiece(a: number, b: number, free: number): void {
    const { points, centre } = this;
    let length: number;
    let error = 0;
    let parabolaError = 0;
    if (this.geodesic) length = (Math.PI / 2) * Math.sqrt(squaredGap(points, a, points, b));
    else {
      const width = Math.abs(points[b + LNG] - points[a + LNG]) * RADIANS_PER_DEGREE;
      const height = Math.abs(points[b + LAT] - points[a + LAT]) * RADIANS_PER_DEGREE;
      const nearer = Math.abs(points[a + LAT]) < Math.abs(points[b + LAT]) ? a : b;
      const sine = Math.abs(points[a + b - nearer + 2]);
      const spansEquator = points[a + LAT] * points[b + LAT] < 0;
      const cosine = spansEquator
        ? 1
        : Math.sqrt(points[nearer] * points[nearer] + points[nearer + 1] * points[nearer + 1]);
      length = Math.sqrt(width * cosine * (width * cosine) + height * height);
      // A curve strays from its chord by at most an eighth of its sideways acceleration; a seventh leaves a margin.
      error = (MAX_STRETCH / 7) * width * sine * (width * cosine + 2 * height);
      // A parabola through three points misses by a 125th of the third derivative; this leaves a margin too.
      parabolaError = (MAX_STRETCH / 25) * width * (width * cosine + height) * (width + height);
    }
    const reach = this.radius + length / 2;
    if (Math.min(squaredGap(points, a, centre, 0), squaredGap(points, b, centre, 0)) > reach * reach) return;

    const isRough = error > this.allowedError || Math.min(error, parabolaError) > this.areaError / 4;
    if ((!isRough && length <= LONGEST_PIECE) || free >= MAX_HALVINGS * POINT_SIZE) {
      this.error = error;
      if (this.addPiece(a, b, free)) return;
    }
    this.setMiddle(a, b, free);
    this.drawPiece(a, free, free + POINT_SIZE);
    this.drawPiece(free, b, free + POINT_SIZE);
  }

  private setMiddle(a: number, b: number, at: number): void {
    const { points } = this;
    if (this.geodesic) {
      for (let axis = 0; axis < 3; axis++) points[at + axis] = points[a + axis] + points[b + axis];
      normalise(points, at);
    } else setPoint(points, at, (points[a + LNG] + points[b + LNG]) / 2, (points[a + LAT] + points[b + LAT]) / 2);
  }

  /** Adds the chords of a piece, unless it needs a bulge and lies across a fold, where no parabola fits it. */
  private addPiece(a: number, b: number, free: number): boolean {
    const { points, framed, chart, count } = this;
    chart.toFaceFrame(points, a, framed, 0);
    chart.toFaceFrame(points, b, framed, 3);
    const fold = foldBefore(framed, 0);
    const isOnOneFace = fold === foldBefore(framed, 3);
    const needsBulge = this.error > this.areaError;
    if (needsBulge && !isOnOneFace) return false;
    if (isOnOneFace && fold < 0) this.addChord(0, 3);
    else this.bendAtFolds(0, 3, 0);
    if (needsBulge && this.count === count + 1) {
      this.setMiddle(a, b, free);
      chart.toFaceFrame(points, free, framed, 0);
      project(framed, 0, framed, 3);
      const { data } = this;
      const at = count * CHORD_SIZE;
      const dx = data[at + 2] - data[at];
      const dy = data[at + 3] - data[at + 1];
      data[at + CHORD_BULGE] =
        (dx * (framed[4] - data[at + 1]) - dy * (framed[3] - data[at])) / (dx * dx + dy * dy) || 0;
    }
    return true;
  }

  private bendAtFolds(a: number, b: number, fold: number): void {
    const { framed } = this;
    const between = 6 + 3 * fold;
    if (fold === 3) {
      for (let axis = 0; axis < 3; axis++) framed[between + axis] = framed[a + axis] + framed[b + axis];
      let foldsPassed = 0;
      for (let each = 0; each < 3; each++) if (pastFold(each, framed, between) > 0) foldsPassed++;
      // Past two folds is behind a corner of the face, which the chart does not show.
      if (foldsPassed < 2) this.addChord(a, b);
      return;
    }
    const aPast = pastFold(fold, framed, a);
    const bPast = pastFold(fold, framed, b);
    if (aPast > 0 === bPast > 0) {
      this.bendAtFolds(a, b, fold + 1);
      return;
    }
    const share = aPast / (aPast - bPast);
    for (let axis = 0; axis < 3; axis++) {
      framed[between + axis] = framed[a + axis] + share * (framed[b + axis] - framed[a + axis]);
    }
    this.bendAtFolds(a, between, fold + 1);
    this.bendAtFolds(between, b, fold + 1);
  }

  private addChord(a: number, b: number): void {
    const chord = this.count++;
    if (chord === this.rings.length) {
      this.rings = withRoom(this.rings, this.count);
      this.edges = withRoom(this.edges, this.count);
      this.data = withRoom(this.data, this.rings.length * CHORD_SIZE);
    }
    const { data, error } = this;
    const at = chord * CHORD_SIZE;
    project(this.framed, a, data, at);
    project(this.framed, b, data, at + 2);
    const dx = data[at + 2] - data[at];
    const dy = data[at + 3] - data[at + 1];
    data[at + CHORD_ERROR] = error;
    data[at + CHORD_BULGE] = 0;
    data[at + CHORD_RADIUS] = Math.sqrt(dx * dx + dy * dy) / 2 + error + 2 * ROUNDING;
    this.rings[chord] = this.ring;
    this.edges[chord] = this.edge;
  }
}

function setPoint(points: Float64Array, at: number, lng: number, lat: number): void {
  lngLatToVector(lng, lat, points, at);
  points[at + LNG] = lng;
  points[at + LAT] = lat;
}

function squaredGap(first: Float64Array, a: number, second: Float64Array, b: number): number {
  const x = first[a] - second[b];
  const y = first[a + 1] - second[b + 1];
  const z = first[a + 2] - second[b + 2];
  return x * x + y * y + z * z;
}
