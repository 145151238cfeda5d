import { ByteBuilder, utf8 } from '../../../batch/bytes.js';
import type { TableLayout } from '../../../batch/layout.js';
import type { EncodedChunk, FileAssembler } from '../../encoding.js';
import { type GeometrySummary, mergeSummaries, tableMetadata } from '../../metadata.js';
import { ColumnChunk, type ParquetDetail } from './column-chunk.js';
import { footerOf, PARQUET_MAGIC } from './footer.js';
import { type ParquetSchema, parquetSchemaOf } from './schema.js';
import { serialize, struct } from './thrift.js';

/** A row group ends with the piece that takes it to either of these. Readers share out work by row groups. */
const GROUP_ROWS = 1 << 22;
const GROUP_BYTES = 1 << 24;

/** Gathers the pages of consecutive pieces, column by column, into row groups. */
export class ParquetAssembler implements FileAssembler {
  private readonly layout: TableLayout;
  private readonly schema: ParquetSchema;
  /** Serialized at once: as objects, the entries of a long file would take many times the memory. */
  private readonly rowGroups = new ByteBuilder();
  private groupCount = 0;
  private chunks: ColumnChunk[] = [];
  /** For each column, the room for its pages, which one row group after another uses. */
  private rooms: ByteBuilder[] = [];
  private groupRows = 0;
  private isCopying = false;
  private rows = 0;
  private position = PARQUET_MAGIC.length;
  private geometry: GeometrySummary | null = null;

  constructor(layout: TableLayout) {
    this.layout = layout;
    this.schema = parquetSchemaOf(layout);
  }

  start(): Uint8Array[] {
    return [utf8(PARQUET_MAGIC)];
  }

  add({ rows, bytes, detail }: EncodedChunk): Uint8Array[] {
    const { columns } = this.schema;
    const { columns: parts, geometry, groupRows } = detail as ParquetDetail;
    const fits = groupRows === null ? this.chunks.every((chunk, index) => chunk.accepts(parts[index])) : this.isCopying;
    const finished = fits ? [] : this.endGroup();
    this.isCopying = groupRows !== null;
    if (this.groupRows === 0) {
      // A group that ended just now is not written yet, and so keeps its rooms.
      if (finished.length > 0 || this.rooms.length === 0) this.rooms = columns.map(() => new ByteBuilder());
      this.chunks = columns.map((column, index) => new ColumnChunk(column, this.rooms[index]));
    }
    let heldBytes = 0;
    this.chunks.forEach((chunk, index) => {
      chunk.add(parts[index], rows, bytes);
      heldBytes += chunk.heldBytes;
    });
    this.groupRows += rows;
    if (geometry) this.geometry = mergeSummaries(this.geometry, geometry);
    const isFull =
      groupRows === null ? this.groupRows >= GROUP_ROWS || heldBytes >= GROUP_BYTES : this.groupRows >= groupRows;
    return isFull ? [...finished, ...this.endGroup()] : finished;
  }

  finish(): Uint8Array[] {
    const last = this.endGroup();
    const { schema, rows, groupCount } = this;
    const metadata = tableMetadata(this.layout, this.geometry);
    return [...last, footerOf({ schema, rows, groupCount, rowGroups: this.rowGroups.written(), metadata })];
  }

  private endGroup(): Uint8Array[] {
    if (this.groupRows === 0) return [];
    const start = this.position;
    const chunks = this.chunks.map((chunk) => {
      const finished = chunk.finish(this.position);
      this.position += finished.bytes.length;
      return finished;
    });
    const entry = struct({
      1: chunks.map(({ entry }) => entry),
      2: BigInt(chunks.reduce((sum, { rawBytes }) => sum + rawBytes, 0)),
      3: BigInt(this.groupRows),
      5: BigInt(start),
      6: BigInt(this.position - start),
    });
    this.rowGroups.append(serialize(entry));
    this.groupCount++;
    this.rows += this.groupRows;
    this.groupRows = 0;
    this.isCopying = false;
    this.chunks = [];
    return chunks.map(({ bytes }) => bytes);
  }
}
