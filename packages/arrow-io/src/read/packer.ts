import { locate } from '@hexmill/core/errors';
import { withRoom } from '@hexmill/core/grow';
import type { PropertyValue } from '../batch/types.js';
import { type Batch, CHUNK_BYTES, CHUNK_FEATURES, type EncodedContent } from '../formats/table.js';
import { type AddParts, FeatureCollector } from '../geometry/collector.js';
import { featureTooLarge, MAX_FEATURE_BYTES } from '../limits.js';

/** Gathers features, a row at a time, into batches of the size of a chunk. */
abstract class Packer<Geometry> {
  length = 0;
  private columns: PropertyValue[][];
  private propertyBytes = 0;

  constructor(private readonly fieldCount: number) {
    this.columns = this.emptyColumns();
  }

  /** Returns whether it is time to `cut`. */
  add(geometry: Geometry, valueOfField: (field: number) => PropertyValue): boolean {
    for (let field = 0; field < this.fieldCount; field++) {
      const value = valueOfField(field);
      this.columns[field].push(value);
      this.propertyBytes += typeof value === 'string' || value instanceof Uint8Array ? value.length : 0;
    }
    const full = this.addGeometry(geometry);
    return ++this.length >= CHUNK_FEATURES || full || this.propertyBytes >= CHUNK_BYTES;
  }

  cut(share: number | null): Batch {
    const batch = this.takeBatch(this.columns, share);
    const byteLength = batch.byteLength + this.propertyBytes + 8 * this.length * this.fieldCount;
    this.columns = this.emptyColumns();
    this.propertyBytes = 0;
    this.length = 0;
    return { ...batch, byteLength };
  }

  protected abstract addGeometry(geometry: Geometry): boolean;
  protected abstract takeBatch(properties: PropertyValue[][], share: number | null): Batch;

  private emptyColumns(): PropertyValue[][] {
    return Array.from({ length: this.fieldCount }, () => []);
  }
}

/** Copies geometries as they are stored, for a worker to decode. */
export class EncodedPacker extends Packer<Uint8Array | string | null> {
  private bytes = new Uint8Array(1 << 12);
  private readonly offsets = new Uint32Array(CHUNK_FEATURES + 1);
  private added = 0;

  constructor(
    private readonly encoding: Pick<EncodedContent, 'kind' | 'geometryType'>,
    fieldCount: number,
    private readonly name: string,
  ) {
    super(fieldCount);
  }

  /** Call it before reading a feature whose length the file claims. */
  checkSize(bytes: number): void {
    if (bytes > MAX_FEATURE_BYTES) throw locate(featureTooLarge(), `${this.name}, feature ${this.added}`);
  }

  protected addGeometry(geometry: Uint8Array | string | null): boolean {
    const bytes = typeof geometry === 'string' ? Buffer.from(geometry) : geometry;
    let end = this.offsets[this.length];
    if (bytes) {
      this.checkSize(bytes.length);
      this.bytes = withRoom(this.bytes, end + bytes.length);
      this.bytes.set(bytes, end);
      end += bytes.length;
    }
    this.offsets[this.length + 1] = end;
    this.added++;
    return end >= CHUNK_BYTES;
  }

  protected takeBatch(properties: PropertyValue[][], share: number | null): Batch {
    const { length } = this;
    const bytes = this.bytes.slice(0, this.offsets[length]);
    const content = { ...this.encoding, bytes, offsets: this.offsets.slice(0, length + 1), properties };
    return { length, byteLength: bytes.length + 4 * length, share, content };
  }
}

/** Builds geometries at once, for sources that hold them as numbers already. */
export class BuiltPacker extends Packer<AddParts> {
  private collector = new FeatureCollector();

  protected addGeometry(addParts: AddParts): boolean {
    return this.collector.addToChunk(addParts);
  }

  protected takeBatch(properties: PropertyValue[][], share: number | null): Batch {
    const batch = this.collector.batch(properties, share);
    this.collector = new FeatureCollector();
    return batch;
  }
}
