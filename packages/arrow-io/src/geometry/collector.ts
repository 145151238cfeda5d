import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumn, GeometryColumnBuilder, type PartKind } from '@hexmill/core/geometry/geometry-column';
import type { Problem } from '../batch/types.js';

/** Geometries as a file has them, in its own CRS. An invalid one has no parts. */
export interface ParsedGeometries {
  readonly column: GeometryColumn;
  /** By row: the CRS of each feature that names its own. */
  readonly crsOf: ReadonlyMap<number, string>;
  readonly invalid: ReadonlyMap<number, Problem>;
}

/** Adds the parts of one feature to the builder, and returns the CRS that the feature names, if any. */
export type AddParts = (builder: GeometryColumnBuilder, row: number) => string | undefined;

/** Builds geometries one feature at a time, setting aside those that are invalid. */
export class FeatureCollector {
  length = 0;
  private readonly crsOf = new Map<number, string>();
  private readonly invalid = new Map<number, Problem>();

  constructor(readonly builder = new GeometryColumnBuilder()) {}

  add(addParts: AddParts): void {
    try {
      const crs = addParts(this.builder, this.length);
      if (crs !== undefined) this.crsOf.set(this.length, crs);
    } catch (error) {
      if (!(error instanceof HexmillError)) throw error;
      this.builder.dropOpenFeature();
      this.invalid.set(this.length, { code: error.code, message: error.message });
    }
    this.builder.endFeature();
    this.length++;
  }

  finish(): ParsedGeometries {
    return { column: this.builder.finish(), crsOf: this.crsOf, invalid: this.invalid };
  }
}

/** `vertices` is a guess at how many the features have in all. */
export function collect(length: number, addParts: AddParts, vertices = length): ParsedGeometries {
  const collector = new FeatureCollector(new GeometryColumnBuilder(length, vertices));
  while (collector.length < length) collector.add(addParts);
  return collector.finish();
}

/** Each ring is its x and y in turn. */
export function addPart(builder: GeometryColumnBuilder, kind: PartKind, rings: readonly ArrayLike<number>[]): void {
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at += 2) builder.addVertex(ring[at], ring[at + 1]);
    builder.endRing();
  }
  builder.endPart(kind);
}

/** Adds the parts of a feature of another column. */
export function copyParts(
  builder: GeometryColumnBuilder,
  { coordinates, ringOffsets, partOffsets, partKinds, featureOffsets }: GeometryColumn,
  row: number,
): undefined {
  for (let part = featureOffsets[row]; part < featureOffsets[row + 1]; part++) {
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      for (let at = 2 * ringOffsets[ring]; at < 2 * ringOffsets[ring + 1]; at += 2) {
        builder.addVertex(coordinates[at], coordinates[at + 1]);
      }
      builder.endRing();
    }
    builder.endPart(partKinds[part] as PartKind);
  }
}

export function pickGeometries(column: GeometryColumn, rows: Int32Array): GeometryColumn {
  return collect(rows.length, (builder, at) => copyParts(builder, column, rows[at])).column;
}
