import { type GeometryColumn, POLYGON } from '../../geometry/geometry-column.js';
import { RADIANS_PER_DEGREE, sinCosDegrees } from '../../grid/degrees.js';
import { FACE_AXES, nearestFace } from '../../grid/faces.js';
import { withRoom } from '../../grow.js';
import { FOLD_DISTANCE, latticeAxes, MAX_STRETCH, SPACING } from '../chart.js';
import type { FillSpec } from '../fill-spec.js';
import { type Raster, SEGMENT_MARGIN, SEGMENT_SIZE } from '../raster/raster.js';
import { chordError, RASTER_MARGIN, shareError } from '../tolerances.js';
import { MOST_SIMPLE_SEGMENTS } from './simple-ring.js';

export const MOST_RINGS = 16;
const MOST_VERTICES = 1024;
const MOST_SEGMENTS = 4096;
/** In degrees, of longitude and of latitude. It keeps every edge short enough for the bound on its chord's error. */
const MOST_EXTENT = 4;
/** Within these no rule about the antimeridian or the poles applies, and no coordinate is rounded. */
export const MOST_LNG = 180 - 1e-9;
export const MOST_LAT = 89;
/** In radians. A ring that is thicker than this on average has surely not collapsed, and surely has a direction. */
const LEAST_THICKNESS = 1e-11;

/** Draws a feature that lies well within one face on that face's lattice, as the segments of a raster. */
export class SmallOutline {
  /** A guess that is checked on every use: a feature is within one face at most. */
  face = 0;
  /** Where each ring's segments start, and then where the last one's end. */
  readonly ringStarts = new Int32Array(MOST_RINGS + 1);
  /** The box of the feature, in degrees. */
  west = 0.5;
  east = 0.5;
  private south = 0.5;
  private north = 0.5;
  /** The box of its segments. */
  leastA = 0.5;
  mostA = 0.5;
  leastB = 0.5;
  mostB = 0.5;
  /** Of the last ring, on the lattice; positive if it runs anticlockwise. */
  twiceArea = 0.5;
  private allowedError = 0.5;
  /** Bounds on the sine and the cosine of the feature's latitudes. The sine is 0 for geodesic edges: they are straight. */
  private mostSine = 0.5;
  private mostCosine = 0.5;
  /** The sine and cosine of the longitude of the box's middle, and then of its latitude. */
  private readonly middle = new Float64Array(4);
  /** Longitude and latitude of each point of the ring in hand, and the error of the chord that ends there. */
  private points: Float64Array = new Float64Array(48);
  private readonly axes: Float64Array;
  private readonly spacing: number;
  private readonly mostPoints: number;

  constructor(
    private readonly spec: FillSpec,
    private readonly raster: Raster,
  ) {
    this.axes = latticeAxes(spec.res);
    this.spacing = SPACING[spec.res];
    this.mostPoints = spec.fraction ? MOST_SIMPLE_SEGMENTS : MOST_SEGMENTS;
  }

  /** Whether the vertices between `from` and `to` are valid, few, and at most `steps` cells apart. */
  measure(coordinates: Float64Array, from: number, to: number, steps: number): boolean {
    if (to - from > MOST_VERTICES || to === from) return false;
    let west = coordinates[2 * from];
    let south = coordinates[2 * from + 1];
    let east = west;
    let north = south;
    for (let at = 2 * from; at < 2 * to; at += 2) {
      const lng = coordinates[at];
      const lat = coordinates[at + 1];
      if (!(Math.abs(lng) < MOST_LNG && Math.abs(lat) < MOST_LAT)) return false;
      if (lng < west) west = lng;
      if (lng > east) east = lng;
      if (lat < south) south = lat;
      if (lat > north) north = lat;
    }
    const { middle } = this;
    const height = (north - south) * RADIANS_PER_DEGREE;
    if (east - west > MOST_EXTENT || north - south > MOST_EXTENT || height > steps * this.spacing) return false;
    sinCosDegrees((south + north) / 2, middle, 2);
    if ((east - west) * RADIANS_PER_DEGREE * middle[3] > steps * this.spacing) return false;
    sinCosDegrees((west + east) / 2, middle, 0);
    this.mostSine = this.spec.edges === 'geodesic' ? 0 : Math.abs(middle[2]) + height / 2;
    this.mostCosine = middle[3] + height / 2;
    this.west = west;
    this.east = east;
    this.south = south;
    this.north = north;
    this.allowedError = chordError(this.spec.res);
    if (this.spec.fraction) this.tightenForShares(coordinates, from, to);
    return true;
  }

  /**
   * Draws the parts just measured. Returns false if a ring may have collapsed or runs the wrong way, or if the feature
   * is not on one face; with `wholeCells`, along with every cell that it touches.
   */
  draw(geometries: GeometryColumn, firstPart: number, endPart: number, wholeCells: boolean): boolean {
    if (this.drawOnFace(geometries, firstPart, endPart, wholeCells)) return true;
    const { middle, face } = this;
    this.face = nearestFace(middle[3] * middle[1], middle[3] * middle[0], middle[2]);
    return this.face !== face && this.drawOnFace(geometries, firstPart, endPart, wholeCells);
  }

  private tightenForShares(coordinates: Float64Array, from: number, to: number): void {
    const cosine = this.mostCosine;
    let twiceArea = 0;
    let length = 0;
    for (let at = 2 * from, last = 2 * to - 2; at < 2 * to; last = at, at += 2) {
      const width = (coordinates[at] - coordinates[last]) * cosine;
      const height = coordinates[at + 1] - coordinates[last + 1];
      // Summed from the first vertex on, so that a repeated or a missing closing vertex changes no bit.
      const toStartX = (coordinates[2 * from] - coordinates[at]) * cosine;
      const toStartY = coordinates[2 * from + 1] - coordinates[at + 1];
      if (toStartX === 0 && toStartY === 0) continue;
      twiceArea += width * toStartY - height * toStartX;
      length += Math.sqrt(width * width + height * height);
    }
    // The closing edge was left out, and is shorter than the feature's box is wide and high.
    length += (this.east - this.west) * cosine + (this.north - this.south);
    this.allowedError = shareError(this.spec.res, (Math.abs(twiceArea / 2) * RADIANS_PER_DEGREE) / length || 0);
  }

  private drawOnFace(geometries: GeometryColumn, firstPart: number, endPart: number, wholeCells: boolean): boolean {
    const { coordinates, ringOffsets, partOffsets, partKinds } = geometries;
    const firstRing = partOffsets[firstPart];
    this.leastA = this.leastB = Number.POSITIVE_INFINITY;
    this.mostA = this.mostB = Number.NEGATIVE_INFINITY;
    for (let part = firstPart; part < endPart; part++) {
      const closed = partKinds[part] === POLYGON;
      for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
        const pointsEnd = this.listPoints(coordinates, ringOffsets[ring], ringOffsets[ring + 1], closed);
        if (pointsEnd < 6 || !this.addSegments(pointsEnd, ring - firstRing, closed, wholeCells)) return false;
        if (closed && this.spec.oriented && this.twiceArea > 0 !== (ring === partOffsets[part])) return false;
      }
    }
    return true;
  }

  /** Lists a path's vertices, with enough points between them for chords to follow it. Returns where they end. */
  private listPoints(coordinates: Float64Array, from: number, to: number, closed: boolean): number {
    if (from === to) return 0;
    const bend = (MAX_STRETCH / 7) * RADIANS_PER_DEGREE * RADIANS_PER_DEGREE * this.mostSine;
    const cosine = this.mostCosine;
    const { allowedError } = this;
    let { points } = this;
    let lastLng = coordinates[2 * from];
    let lastLat = coordinates[2 * from + 1];
    points[0] = lastLng;
    points[1] = lastLat;
    let end = 3;
    for (let vertex = from + 1, stop = closed ? to + 1 : to; vertex < stop; vertex++) {
      const lng = coordinates[2 * (vertex < to ? vertex : from)];
      const lat = coordinates[2 * (vertex < to ? vertex : from) + 1];
      const width = lng - lastLng;
      const height = lat - lastLat;
      if (width === 0 && height === 0) continue;
      // The same bound as in `Chords`.
      let error = bend * Math.abs(width) * (Math.abs(width) * cosine + 2 * Math.abs(height));
      let pieces = 1;
      if (error > allowedError) {
        pieces = Math.ceil(Math.sqrt(error / allowedError)) | 0;
        error /= pieces * pieces;
      }
      if (end + 3 * pieces > points.length) {
        if (end + 3 * pieces > 3 * this.mostPoints) return 0;
        points = withRoom(points, end + 3 * pieces).subarray(0, 3 * this.mostPoints);
        this.points = points;
      }
      for (let piece = 1; piece < pieces; piece++, end += 3) {
        points[end] = lastLng + (piece / pieces) * width;
        points[end + 1] = lastLat + (piece / pieces) * height;
        points[end + 2] = error;
      }
      points[end] = lng;
      points[end + 1] = lat;
      points[end + 2] = error;
      end += 3;
      lastLng = lng;
      lastLat = lat;
    }
    return end;
  }

  private addSegments(pointsEnd: number, ring: number, closed: boolean, wholeCells: boolean): boolean {
    const { points, middle, axes, raster, spacing } = this;
    const start = this.ringStarts[ring];
    const end = start + (((pointsEnd / 3) | 0) - 1) * SEGMENT_SIZE;
    this.ringStarts[ring + 1] = end;
    if (end > raster.segments.length) raster.segments = withRoom(raster.segments, end);
    const { segments } = raster;
    const face = 9 * this.face;
    const middleLng = (this.west + this.east) / 2;
    const middleLat = (this.south + this.north) / 2;
    // The face's centre and axes, on a globe that is turned to bring the middle's longitude to 0.
    const upX = FACE_AXES[face] * middle[1] + FACE_AXES[face + 1] * middle[0];
    const upY = FACE_AXES[face + 1] * middle[1] - FACE_AXES[face] * middle[0];
    const alongX = FACE_AXES[face + 3] * middle[1] + FACE_AXES[face + 4] * middle[0];
    const alongY = FACE_AXES[face + 4] * middle[1] - FACE_AXES[face + 3] * middle[0];
    const acrossX = FACE_AXES[face + 6] * middle[1] + FACE_AXES[face + 7] * middle[0];
    const acrossY = FACE_AXES[face + 7] * middle[1] - FACE_AXES[face + 6] * middle[0];
    const upZ = FACE_AXES[face + 2];
    const alongZ = FACE_AXES[face + 5];
    const acrossZ = FACE_AXES[face + 8];
    const middleSine = middle[2];
    const middleCosine = middle[3];
    const limit = FOLD_DISTANCE - (wholeCells ? 1.2 : 0.01) * spacing;
    const perStep = 1 / spacing;
    let { leastA, mostA, leastB, mostB } = this;
    let lastA = 0;
    let lastB = 0;
    let twiceArea = 0;
    let areaInDoubt = 0;
    for (let point = 0, at = start - SEGMENT_SIZE; point < pointsEnd; point += 3, at += SEGMENT_SIZE) {
      // Within two degrees of the middle, these series are good to 2e-14.
      const lng = (points[point] - middleLng) * RADIANS_PER_DEGREE;
      const lat = (points[point + 1] - middleLat) * RADIANS_PER_DEGREE;
      const lng2 = lng * lng;
      const lat2 = lat * lat;
      const latSine = lat - lat * lat2 * (1 / 6 - lat2 * (1 / 120));
      const latCosine = 1 - lat2 * (1 / 2 - lat2 * (1 / 24 - lat2 * (1 / 720)));
      const fromAxis = middleCosine * latCosine - middleSine * latSine;
      const x = fromAxis * (1 - lng2 * (1 / 2 - lng2 * (1 / 24 - lng2 * (1 / 720))));
      const y = fromAxis * (lng - lng * lng2 * (1 / 6 - lng2 * (1 / 120)));
      const z = middleSine * latCosine + middleCosine * latSine;
      const scale = 1 / (x * upX + y * upY + z * upZ);
      const along = (x * alongX + y * alongY + z * alongZ) * scale;
      const across = (x * acrossX + y * acrossY + z * acrossZ) * scale;
      if (!(scale > 0 && -along < limit && along / 2 + Math.sqrt(0.75) * Math.abs(across) < limit)) return false;
      const a = along * axes[0] + across * axes[1];
      const b = along * axes[2] + across * axes[3];
      if (a < leastA) leastA = a;
      if (a > mostA) mostA = a;
      if (b < leastB) leastB = b;
      if (b > mostB) mostB = b;
      if (point > 0) {
        segments[at] = lastA;
        segments[at + 1] = lastB;
        segments[at + 2] = a;
        segments[at + 3] = b;
        segments[at + SEGMENT_MARGIN] = (points[point + 2] + RASTER_MARGIN) * perStep;
        twiceArea += (lastA - segments[start]) * (b - lastB) - (lastB - segments[start + 1]) * (a - lastA);
        areaInDoubt += (Math.abs(a - lastA) + Math.abs(b - lastB)) * (points[point + 2] + LEAST_THICKNESS);
      }
      lastA = a;
      lastB = b;
    }
    this.leastA = leastA;
    this.mostA = mostA;
    this.leastB = leastB;
    this.mostB = mostB;
    this.twiceArea = twiceArea;
    return !closed || Math.abs(twiceArea) > 3 * areaInDoubt * perStep;
  }
}
