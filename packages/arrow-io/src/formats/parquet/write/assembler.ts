import { ByteBuilder, utf8 } from '../../../batch/bytes.js';
import type { EncodedChunk, FileAssembler, TableLayout } from '../../encoding.js';
import { type GeometrySummary, mergeSummaries, tableMetadata } from '../../metadata.js';
import { ColumnChunk } from './column-chunk.js';
import { footerOf, PARQUET_MAGIC } from './footer.js';
import type { ParquetDetail } from './piece.js';
import { type ParquetColumn, parquetColumnsOf } from './schema.js';
import { serialize, struct } from './thrift.js';
import { loadZstd, type Zstd } from './zstd.js';

/** A row group ends with the piece that takes it to either of these. Readers share out work by row groups. */
const GROUP_ROWS = 1 << 22;
const GROUP_BYTES = 1 << 24;

export async function createParquetAssembler(layout: TableLayout): Promise<FileAssembler> {
  return new ParquetAssembler(layout, await loadZstd());
}

/** Gathers the pages of consecutive pieces, column by column, into row groups. */
class ParquetAssembler implements FileAssembler {
  private readonly layout: TableLayout;
  private readonly zstd: Zstd;
  private readonly columns: readonly ParquetColumn[];
  /** Serialized at once: as objects, the entries of a long file would take many times the memory. */
  private readonly rowGroups = new ByteBuilder();
  private groupCount = 0;
  private chunks: ColumnChunk[] = [];
  /** For each column, the room for its pages, which one row group after another uses. */
  private rooms: ByteBuilder[] = [];
  private groupRows = 0;
  private rows = 0;
  private position = PARQUET_MAGIC.length;
  private geometry: GeometrySummary | null = null;

  constructor(layout: TableLayout, zstd: Zstd) {
    this.layout = layout;
    this.zstd = zstd;
    this.columns = parquetColumnsOf(layout);
  }

  start(): Uint8Array[] {
    return [utf8(PARQUET_MAGIC)];
  }

  add({ rows, bytes, detail }: EncodedChunk): Uint8Array[] {
    const { columns: parts, geometry } = detail as ParquetDetail;
    const finished = this.chunks.every((chunk, index) => chunk.accepts(parts[index])) ? [] : this.endGroup();
    if (this.groupRows === 0) {
      // A group that ended just now is not written yet, and so keeps its rooms.
      if (finished.length > 0 || this.rooms.length === 0) this.rooms = this.columns.map(() => new ByteBuilder());
      this.chunks = this.columns.map((column, index) => new ColumnChunk(column, this.zstd, this.rooms[index]));
    }
    let heldBytes = 0;
    this.chunks.forEach((chunk, index) => {
      chunk.add(parts[index], rows, bytes);
      heldBytes += chunk.heldBytes;
    });
    this.groupRows += rows;
    if (geometry) this.geometry = mergeSummaries(this.geometry, geometry);
    return this.groupRows >= GROUP_ROWS || heldBytes >= GROUP_BYTES ? [...finished, ...this.endGroup()] : finished;
  }

  finish(): Uint8Array[] {
    const last = this.endGroup();
    const { columns, rows, groupCount } = this;
    const metadata = tableMetadata(this.layout, this.geometry);
    return [...last, footerOf({ columns, rows, groupCount, rowGroups: this.rowGroups.written(), metadata })];
  }

  private endGroup(): Uint8Array[] {
    if (this.groupRows === 0) return [];
    const start = this.position;
    const chunks = this.chunks.map((chunk) => {
      const finished = chunk.finish(this.position, this.groupRows);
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
    this.chunks = [];
    return chunks.map(({ bytes }) => bytes);
  }
}
