import { withRoom } from '../grow.js';

export const POINT = 0;
export const LINE = 1;
export const POLYGON = 2;
export type PartKind = typeof POINT | typeof LINE | typeof POLYGON;

/**
 * Geometries in flat arrays: feature -> parts -> rings -> vertices. Each offsets array has one more entry than it has
 * items. A point or a line is a part of one ring; a polygon's first ring is its shell. Multi-geometries and
 * collections are flattened into parts, and a null or empty geometry has none.
 */
export interface GeometryColumn {
  readonly length: number;
  /** Longitude and latitude of each vertex, in degrees, not yet checked. */
  readonly coordinates: Float64Array;
  readonly ringOffsets: Int32Array;
  readonly partOffsets: Int32Array;
  readonly partKinds: Uint8Array;
  readonly featureOffsets: Int32Array;
}

/** Add vertices, then end their ring, then its part, then its feature. */
export class GeometryColumnBuilder {
  private coordinates: Float64Array;
  private ringOffsets: Int32Array;
  private partOffsets: Int32Array;
  private partKinds: Uint8Array;
  private featureOffsets: Int32Array;
  private vertices = 0;
  private rings = 0;
  private parts = 0;
  private features = 0;

  /** It starts with room for that many features of one ring, and that many vertices in all. */
  constructor(features = 7, vertices = 32) {
    this.coordinates = new Float64Array(2 * vertices);
    this.ringOffsets = new Int32Array(features + 1);
    this.partOffsets = new Int32Array(features + 1);
    this.partKinds = new Uint8Array(features + 1);
    this.featureOffsets = new Int32Array(features + 1);
  }

  /** Adds vertices whose two numbers lie at every `stride` bytes of a view, from `start`. */
  addVertices(view: DataView, start: number, count: number, stride: number, littleEndian: boolean): void {
    const first = 2 * this.vertices;
    const end = first + 2 * count;
    if (end > this.coordinates.length) this.coordinates = withRoom(this.coordinates, end);
    const { coordinates } = this;
    for (let to = first, at = start; to < end; to += 2, at += stride) {
      coordinates[to] = view.getFloat64(at, littleEndian);
      coordinates[to + 1] = view.getFloat64(at + 8, littleEndian);
    }
    this.vertices += count;
  }

  addVertex(x: number, y: number): void {
    const at = 2 * this.vertices++;
    if (at === this.coordinates.length) this.coordinates = withRoom(this.coordinates, at + 2);
    this.coordinates[at] = x;
    this.coordinates[at + 1] = y;
  }

  endRing(): void {
    if (++this.rings === this.ringOffsets.length) this.ringOffsets = withRoom(this.ringOffsets, this.rings + 1);
    this.ringOffsets[this.rings] = this.vertices;
  }

  endPart(kind: PartKind): void {
    if (++this.parts === this.partOffsets.length) {
      this.partOffsets = withRoom(this.partOffsets, this.parts + 1);
      this.partKinds = withRoom(this.partKinds, this.partOffsets.length);
    }
    this.partOffsets[this.parts] = this.rings;
    this.partKinds[this.parts - 1] = kind;
  }

  endFeature(): void {
    if (++this.features === this.featureOffsets.length) {
      this.featureOffsets = withRoom(this.featureOffsets, this.features + 1);
    }
    this.featureOffsets[this.features] = this.parts;
  }

  /** Forgets all that was added since the last feature ended. */
  dropOpenFeature(): void {
    this.parts = this.featureOffsets[this.features];
    this.rings = this.partOffsets[this.parts];
    this.vertices = this.ringOffsets[this.rings];
  }

  clear(): void {
    this.features = 0;
    this.dropOpenFeature();
  }

  /** Views of the builder's arrays, valid until it is cleared. */
  finish(): GeometryColumn {
    return {
      length: this.features,
      coordinates: this.coordinates.subarray(0, 2 * this.vertices),
      ringOffsets: this.ringOffsets.subarray(0, this.rings + 1),
      partOffsets: this.partOffsets.subarray(0, this.parts + 1),
      partKinds: this.partKinds.subarray(0, this.parts),
      featureOffsets: this.featureOffsets.subarray(0, this.features + 1),
    };
  }
}
