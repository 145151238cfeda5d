import { RADIANS_PER_DEGREE, sinCosDegrees } from '../grid/degrees.js';
import { lngLatToVector, normalise } from '../grid/vector.js';
import { withRoom } from '../grow.js';
import type { NearEdges } from '../outline/near-edges.js';
import { type Chart, MAX_STRETCH, pastFold, project } from './chart.js';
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
/** A point of an edge: its unit vector in the face's frame, then these. */
const POINT_SIZE = 10;
const LNG = 3;
const LAT = 4;
const LAT_SINE = 5;
const LAT_COSINE = 6;
const CHART_X = 7;
const FOLD = 9;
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
  /** The two ends of an edge, the middles of its halvings, and after those where a piece meets each fold. */
  private readonly points = new Float64Array((MAX_HALVINGS + 6) * POINT_SIZE);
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
    const { vertices } = shape;
    lngLatToVector(centre[0], centre[1], this.centre);
    this.chart.toFaceFrame(this.centre, 0, this.centre, 0);
    this.geodesic = shape.geodesic;
    this.radius = radius;
    this.allowedError = allowedError;
    this.count = 0;
    let start = 0;
    for (let item = 0; item < near.count; item++) {
      const edge = near.edges[item];
      // The two slots take turns, so that an edge starts from the point where the one before it ended.
      const end = POINT_SIZE - start;
      if (item === 0 || edge !== this.edge + 1) this.setVertex(start, vertices, edge);
      this.setVertex(end, vertices, edge + 1);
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
      const sine = Math.abs(points[a + b - nearer + LAT_SINE]);
      const cosine = points[a + LAT] * points[b + LAT] < 0 ? 1 : points[nearer + LAT_COSINE];
      length = Math.sqrt(width * cosine * (width * cosine) + height * height);
      // A curve strays from its chord by at most an eighth of its sideways acceleration; a seventh leaves a margin.
      error = (MAX_STRETCH / 7) * width * sine * (width * cosine + 2 * height);
      // A parabola through three points misses by a 125th of the third derivative; this leaves a margin too.
      parabolaError = (MAX_STRETCH / 25) * width * (width * cosine + height) * (width + height);
    }
    const reach = this.radius + length / 2;
    if (squaredGap(points, a, centre, 0) > reach * reach && squaredGap(points, b, centre, 0) > reach * reach) return;

    const isRough = error > this.allowedError || (error > this.areaError / 4 && parabolaError > this.areaError / 4);
    if ((!isRough && length <= LONGEST_PIECE) || free >= MAX_HALVINGS * POINT_SIZE) {
      this.error = error;
      if (this.addPiece(a, b, free)) return;
    }
    this.setMiddle(a, b, free);
    this.drawPiece(a, free, free + POINT_SIZE);
    this.drawPiece(free, b, free + POINT_SIZE);
  }

  private setVertex(at: number, vertices: Float64Array, vertex: number): void {
    this.points[at + LNG] = vertices[2 * vertex];
    this.points[at + LAT] = vertices[2 * vertex + 1];
    this.place(at);
  }

  private setMiddle(a: number, b: number, at: number): void {
    const { points } = this;
    if (this.geodesic) {
      for (let axis = 0; axis < 3; axis++) points[at + axis] = points[a + axis] + points[b + axis];
      normalise(points, at);
      points[at + FOLD] = project(points, at, points, at + CHART_X);
      return;
    }
    points[at + LNG] = (points[a + LNG] + points[b + LNG]) / 2;
    points[at + LAT] = (points[a + LAT] + points[b + LAT]) / 2;
    this.place(at);
  }

  /** Works out the rest of a point from its longitude and latitude. */
  private place(at: number): void {
    const { points } = this;
    sinCosDegrees(points[at + LAT], points, at + LAT_SINE);
    sinCosDegrees(points[at + LNG], points, at);
    const y = points[at + LAT_COSINE] * points[at];
    points[at] = points[at + LAT_COSINE] * points[at + 1];
    points[at + 1] = y;
    points[at + 2] = points[at + LAT_SINE];
    this.chart.toFaceFrame(points, at, points, at);
    points[at + FOLD] = project(points, at, points, at + CHART_X);
  }

  /** Adds the chords of a piece, unless it needs a bulge and lies across a fold, where no parabola fits it. */
  private addPiece(a: number, b: number, free: number): boolean {
    const { points, count } = this;
    const isOnOneFace = points[a + FOLD] === points[b + FOLD];
    const needsBulge = this.error > this.areaError && free < MAX_HALVINGS * POINT_SIZE;
    if (needsBulge && !isOnOneFace) return false;
    if (isOnOneFace && points[a + FOLD] < 0) this.addChord(a, b);
    else this.bendAtFolds(a, b, 0);
    if (needsBulge && this.count === count + 1) {
      this.setMiddle(a, b, free);
      const { data } = this;
      const at = count * CHORD_SIZE;
      const dx = data[at + 2] - data[at];
      const dy = data[at + 3] - data[at + 1];
      const twiceArea = dx * (points[free + CHART_X + 1] - data[at + 1]) - dy * (points[free + CHART_X] - data[at]);
      data[at + CHORD_BULGE] = twiceArea / (dx * dx + dy * dy) || 0;
    }
    return true;
  }

  private bendAtFolds(a: number, b: number, fold: number): void {
    const { points } = this;
    const between = (MAX_HALVINGS + 2 + fold) * POINT_SIZE;
    if (fold === 3) {
      for (let axis = 0; axis < 3; axis++) points[between + axis] = points[a + axis] + points[b + axis];
      let foldsPassed = 0;
      for (let each = 0; each < 3; each++) if (pastFold(each, points, between) > 0) foldsPassed++;
      // Past two folds is behind a corner of the face, which the chart does not show.
      if (foldsPassed < 2) this.addChord(a, b);
      return;
    }
    const aPast = pastFold(fold, points, a);
    const bPast = pastFold(fold, points, b);
    if (aPast > 0 === bPast > 0) {
      this.bendAtFolds(a, b, fold + 1);
      return;
    }
    const share = aPast / (aPast - bPast);
    for (let axis = 0; axis < 3; axis++) {
      points[between + axis] = points[a + axis] + share * (points[b + axis] - points[a + axis]);
    }
    project(points, between, points, between + CHART_X);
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
    const { data, points, error } = this;
    const at = chord * CHORD_SIZE;
    data[at] = points[a + CHART_X];
    data[at + 1] = points[a + CHART_X + 1];
    data[at + 2] = points[b + CHART_X];
    data[at + 3] = points[b + CHART_X + 1];
    const dx = data[at + 2] - data[at];
    const dy = data[at + 3] - data[at + 1];
    data[at + CHORD_ERROR] = error;
    data[at + CHORD_BULGE] = 0;
    data[at + CHORD_RADIUS] = Math.sqrt(dx * dx + dy * dy) / 2 + error + 2 * ROUNDING;
    this.rings[chord] = this.ring;
    this.edges[chord] = this.edge;
  }
}

function squaredGap(first: Float64Array, a: number, second: Float64Array, b: number): number {
  const x = first[a] - second[b];
  const y = first[a + 1] - second[b + 1];
  const z = first[a + 2] - second[b + 2];
  return x * x + y * y + z * z;
}
