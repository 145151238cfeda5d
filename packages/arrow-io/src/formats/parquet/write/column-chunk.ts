import type { CopiedChunk } from '../../../batch/batch.js';
import type { ByteBuilder } from '../../../batch/bytes.js';
import type { Runs } from '../../../batch/slice.js';
import type { GeometrySummary } from '../../metadata.js';
import { DictionaryRuns } from './dictionary.js';
import { ENCODINGS, type Encoding, PAGE_TYPES, type PageTally, PageWriter } from './pages.js';
import type { ParquetColumn } from './schema.js';
import { mergeStatistics, noStatistics, type Statistics, statisticsStruct } from './statistics.js';
import { type Struct, struct } from './thrift.js';
import { writeRunsPage } from './value-pages.js';

/** What a worker tells the coordinator of an encoded chunk. */
export interface ParquetDetail {
  readonly columns: readonly ColumnPart[];
  readonly geometry: GeometrySummary | null;
  /** Set where some columns are copied: the rows of their row group, which must be one here too. */
  readonly groupRows: number | null;
}

export type ColumnPart =
  | { readonly copied: CopiedChunk | null }
  | ({
      readonly statistics: Statistics;
      readonly values: number;
    } /** Finished pages: the chunk's bytes `from` to `to`. */ & (
      | { readonly from: number; readonly to: number; readonly tally: PageTally }
      /** Long runs, left for the coordinator: a row group has one dictionary, which no worker can know. */
      | { readonly runs: Runs; readonly plainBytes: number }
    ));

const ZSTD_CODEC = 6;
/** Runs that would take more than this without a dictionary get a new row group instead. */
const MAX_SPELLED_OUT_BYTES = 1 << 22;

/**
 * One column of the row group being gathered. Dictionary pages come first and never resume after others: that is the
 * only order that other writers produce, so it is the only one that readers can be trusted with.
 */
export class ColumnChunk {
  private readonly statistics = noStatistics();
  private readonly dataPageCounts = new Map<Encoding, number>();
  private dictionary: DictionaryRuns | null;
  private copied: CopiedChunk | null = null;
  /** Where the data pages start, after the dictionary page if there is one. */
  private dataAt = 0;
  private rawBytes = 0;
  private values = 0;

  constructor(
    private readonly column: ParquetColumn,
    private readonly pages: ByteBuilder,
  ) {
    pages.clear();
    this.dictionary = new DictionaryRuns(column);
  }

  get heldBytes(): number {
    return this.pages.length + (this.dictionary?.heldBytes ?? 0);
  }

  accepts(part: ColumnPart): boolean {
    return !('runs' in part) || this.dictionary !== null || part.plainBytes <= MAX_SPELLED_OUT_BYTES;
  }

  add(part: ColumnPart, rows: number, bytes: Uint8Array): void {
    this.values += 'copied' in part ? rows : part.values;
    if ('copied' in part) {
      this.copied ??= part.copied;
      return;
    }
    mergeStatistics(this.column.storage, this.statistics, part.statistics);
    if (!('runs' in part)) {
      this.closeDictionary();
      this.pages.append(bytes.subarray(part.from, part.to));
      this.count(part.tally);
    } else if (this.dictionary) {
      this.dictionary.add(part.runs);
    } else {
      const pages = new PageWriter(this.pages, this.column.encoding);
      writeRunsPage(this.column, part.runs, rows, pages);
      this.count(pages.tally);
    }
  }

  /** The chunk's bytes, which will lie at `position` in the file, and its entry for the footer. */
  finish(position: number): { bytes: Uint8Array; rawBytes: number; entry: Struct } {
    this.closeDictionary();
    const { column, copied } = this;
    const pageCounts = [
      ...(this.dataAt > 0 ? [[PAGE_TYPES.dictionary, ENCODINGS.plain, 1]] : []),
      ...[...this.dataPageCounts].map((counted) => [PAGE_TYPES.data, ...counted]),
    ];
    const { bytes, rawBytes, dataAt } = copied ?? {
      bytes: this.pages.written(),
      rawBytes: this.rawBytes,
      dataAt: this.dataAt,
    };
    const metadata = struct({
      1: column.storage.physicalType,
      2: copied?.encodings ?? [...new Set([ENCODINGS.rle, ...pageCounts.map(([, encoding]) => encoding)])],
      3: column.path,
      4: copied?.codec ?? ZSTD_CODEC,
      5: BigInt(this.values),
      6: BigInt(rawBytes),
      7: BigInt(bytes.length),
      9: BigInt(position + dataAt), // the first data page
      11: dataAt > 0 ? BigInt(position) : undefined, // the dictionary page
      12: copied ? struct(copied.statistics) : statisticsStruct(column.storage, this.statistics),
      13: copied ? undefined : pageCounts.map(([type, encoding, count]) => struct({ 1: type, 2: encoding, 3: count })),
    });
    return { bytes, rawBytes, entry: struct({ 2: 0n, 3: metadata }) };
  }

  private closeDictionary(): void {
    if (!this.dictionary) return;
    const { dictionary, dataAt, data } = this.dictionary.write(this.pages);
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
