import type { ByteBuilder } from '../../../batch/bytes.js';
import { DictionaryRuns } from './dictionary.js';
import { ENCODINGS, type Encoding, PAGE_TYPES, type PageTally, PageWriter } from './pages.js';
import type { ColumnPart } from './piece.js';
import { writeRunsPage } from './run-pages.js';
import type { ParquetColumn } from './schema.js';
import { mergeStatistics, noStatistics, statisticsStruct } from './statistics.js';
import { type Struct, struct } from './thrift.js';
import type { Zstd } from './zstd.js';

const ZSTD_CODEC = 6;
/** Runs that would take more than this without a dictionary get a new row group instead. */
const MAX_SPELLED_OUT_BYTES = 1 << 22;

/**
 * One column of the row group being gathered. Dictionary pages come first and never resume after others: that is the
 * only order that other writers produce, so it is the only one that readers can be trusted with.
 */
export class ColumnChunk {
  private readonly column: ParquetColumn;
  private readonly zstd: Zstd;
  private readonly pages: ByteBuilder;
  private readonly statistics = noStatistics();
  private readonly dataPageCounts = new Map<Encoding, number>();
  private dictionary: DictionaryRuns | null;
  /** Where the data pages start, after the dictionary page if there is one. */
  private dataAt = 0;
  private rawBytes = 0;

  constructor(column: ParquetColumn, zstd: Zstd, pages: ByteBuilder) {
    this.pages = pages.clear();
    this.column = column;
    this.zstd = zstd;
    this.dictionary = new DictionaryRuns(column);
  }

  get heldBytes(): number {
    return this.pages.length + (this.dictionary?.heldBytes ?? 0);
  }

  accepts(part: ColumnPart): boolean {
    return !('runs' in part) || this.dictionary !== null || part.plainBytes <= MAX_SPELLED_OUT_BYTES;
  }

  add(part: ColumnPart, rows: number, bytes: Uint8Array): void {
    mergeStatistics(this.statistics, part.statistics);
    if (!('runs' in part)) {
      this.closeDictionary();
      this.pages.append(bytes.subarray(part.from, part.to));
      this.count(part.tally);
    } else if (this.dictionary) {
      this.dictionary.add(part.runs);
    } else {
      const pages = new PageWriter(this.zstd, this.pages, this.column.encoding);
      writeRunsPage(this.column, part.runs, rows, pages);
      this.count(pages.tally);
    }
  }

  /** The chunk's bytes, which will lie at `position` in the file, and its entry for the footer. */
  finish(position: number, rows: number): { bytes: Uint8Array; rawBytes: number; entry: Struct } {
    this.closeDictionary();
    const { column, dataAt, rawBytes } = this;
    const pageCounts = [
      ...(dataAt > 0 ? [[PAGE_TYPES.dictionary, ENCODINGS.plain, 1]] : []),
      ...[...this.dataPageCounts].map((counted) => [PAGE_TYPES.data, ...counted]),
    ];
    const metadata = struct({
      1: column.storage.physicalType,
      2: [...new Set([ENCODINGS.rle, ...pageCounts.map(([, encoding]) => encoding)])],
      3: [column.name],
      4: ZSTD_CODEC,
      5: BigInt(rows),
      6: BigInt(rawBytes),
      7: BigInt(this.pages.length),
      9: BigInt(position + dataAt), // the first data page
      11: dataAt > 0 ? BigInt(position) : undefined, // the dictionary page
      12: statisticsStruct(column.storage, this.statistics),
      13: pageCounts.map(([type, encoding, count]) => struct({ 1: type, 2: encoding, 3: count })),
    });
    return { bytes: this.pages.written(), rawBytes, entry: struct({ 2: 0n, 3: metadata }) };
  }

  private closeDictionary(): void {
    if (!this.dictionary) return;
    const { dictionary, dataAt, data } = this.dictionary.write(this.zstd, this.pages);
    this.dictionary = null;
    this.dataAt = dataAt;
    this.rawBytes += dictionary.rawBytes;
    this.count(data);
  }

  private count({ encoding, count, rawBytes }: PageTally): void {
    if (count > 0) this.dataPageCounts.set(encoding, (this.dataPageCounts.get(encoding) ?? 0) + count);
    this.rawBytes += rawBytes;
  }
}
