import { HexmillError } from '@hexmill/core/errors';
import { GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import type { PropertyColumn } from '../batch/types.js';
import { type Batch, type BuiltContent, CHUNK_BYTES, CHUNK_FEATURES } from '../formats/table.js';
import { checkVertexCount } from '../limits.js';

/** Adds the parts of one feature to the builder, and returns the CRS that the feature names, if any. */
export type AddParts = (builder: GeometryColumnBuilder) => string | undefined;

/** Builds geometries one feature at a time, setting aside those that are invalid. */
export class FeatureCollector {
  length = 0;
  private readonly builder = new GeometryColumnBuilder();
  private readonly crsOf: (string | undefined)[] = [];
  private readonly invalid: BuiltContent['invalid'][number][] = [];
  private vertices = 0;

  add(addParts: AddParts): void {
    try {
      const crs = addParts(this.builder);
      if (crs !== undefined) this.crsOf[this.length] = crs;
    } catch (error) {
      if (!(error instanceof HexmillError)) throw error;
      this.builder.dropOpenFeature();
      this.invalid.push({ index: this.length, code: error.code, message: error.message });
    }
    this.builder.endFeature();
    this.length++;
  }

  /** As `add`, for a source with no limits of its own. Returns whether there is now enough for a chunk. */
  addToChunk(addParts: AddParts): boolean {
    this.add((builder) => {
      const crs = addParts(builder);
      const vertices = builder.finish().coordinates.length / 2;
      checkVertexCount(vertices - this.vertices);
      this.vertices = vertices;
      return crs;
    });
    return this.length >= CHUNK_FEATURES || 16 * this.vertices >= CHUNK_BYTES;
  }

  content(properties: readonly PropertyColumn[]): BuiltContent {
    return { kind: 'built', geometries: this.builder.finish(), crsOf: this.crsOf, invalid: this.invalid, properties };
  }

  /** The arrays are trimmed, since cloning a view to another thread copies its whole buffer. */
  batch(properties: readonly PropertyColumn[], share: number | null): Batch & { content: BuiltContent } {
    const { length, coordinates, ringOffsets, partOffsets, partKinds, featureOffsets } = this.builder.finish();
    const geometries = {
      length,
      coordinates: coordinates.slice(),
      ringOffsets: ringOffsets.slice(),
      partOffsets: partOffsets.slice(),
      partKinds: partKinds.slice(),
      featureOffsets: featureOffsets.slice(),
    };
    const byteLength = coordinates.byteLength + ringOffsets.byteLength + partOffsets.byteLength + 4 * length;
    return { length, byteLength, share, content: { ...this.content(properties), geometries } };
  }
}
