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
  private coordinates = new Float64Array(64);
  private ringOffsets = new Int32Array(8);
  private partOffsets = new Int32Array(8);
  private partKinds = new Uint8Array(8);
  private featureOffsets = new Int32Array(8);
  private vertices = 0;
  private rings = 0;
  private parts = 0;
  private features = 0;

  addVertex(x: number, y: number): void {
    const at = 2 * this.vertices++;
    if (at === this.coordinates.length) this.coordinates = withRoom(this.coordinates, at + 2);
    this.coordinates[at] = x;
    this.coordinates[at + 1] = y;
  }

  endRing(): void {
    this.ringOffsets = withRoom(this.ringOffsets, ++this.rings + 1);
    this.ringOffsets[this.rings] = this.vertices;
  }

  endPart(kind: PartKind): void {
    this.partOffsets = withRoom(this.partOffsets, ++this.parts + 1);
    this.partKinds = withRoom(this.partKinds, this.parts);
    this.partOffsets[this.parts] = this.rings;
    this.partKinds[this.parts - 1] = kind;
  }

  endFeature(): void {
    this.featureOffsets = withRoom(this.featureOffsets, ++this.features + 1);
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
