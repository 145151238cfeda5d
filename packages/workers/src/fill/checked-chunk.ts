import { decodeChunk } from '@hexmill/arrow-io/read/decode';
import type { DecodedFeatures, FeatureChunk } from '@hexmill/arrow-io/read/feature-input';
import { HexmillError, locate } from '@hexmill/core/errors';
import { SHAPE_NOTES, type Shape } from '@hexmill/core/tiler/shape';
import type { Tiler } from '@hexmill/core/tiler/tiler';
import type { ChunkFindings, FeatureRef } from './findings.js';

/** A decoded chunk that gives each feature's shape, and keeps track of what is wrong or odd about them. */
export class CheckedChunk {
  readonly findings: ChunkFindings;
  private readonly undecoded: Map<number, HexmillError>;

  static async decode(chunk: FeatureChunk, skipInvalid: boolean): Promise<CheckedChunk> {
    return new CheckedChunk(chunk, await decodeChunk(chunk), skipInvalid);
  }

  private constructor(
    private readonly chunk: FeatureChunk,
    readonly decoded: DecodedFeatures,
    private readonly skipInvalid: boolean,
  ) {
    this.findings = { features: chunk.length, skipped: [], notes: new Map() };
    this.undecoded = new Map(decoded.invalid.map(({ index, error }) => [index, error]));
  }

  /** Valid until the tiler prepares another; null for a feature that is skipped. */
  shapeOf(index: number, tiler: Tiler): Shape | null {
    const error = this.undecoded.size > 0 && this.undecoded.get(index);
    if (error) return this.refuse(index, error);
    try {
      const shape = tiler.prepare(this.decoded.geometries, index);
      if (shape.notes !== 0) this.note(index, shape.notes);
      return shape;
    } catch (thrown) {
      if (thrown instanceof HexmillError) return this.refuse(index, thrown);
      throw thrown;
    }
  }

  private refuse(index: number, error: HexmillError): null {
    const ref = this.refer(index);
    if (!this.skipInvalid) throw locate(error, ref.place);
    this.findings.skipped.push({ ...ref, reason: error.message });
    return null;
  }

  private note(index: number, flags: number): void {
    for (const { flag, code } of SHAPE_NOTES) {
      if ((flags & flag) === 0) continue;
      const earlier = this.findings.notes.get(code);
      if (earlier) earlier.count++;
      else this.findings.notes.set(code, { ...this.refer(index), count: 1 });
    }
  }

  private refer(index: number): FeatureRef {
    const { firstFeature, firstInSource, sourceName } = this.chunk;
    return { feature: firstFeature + index, place: `${sourceName}, feature ${firstInSource + index}` };
  }
}
