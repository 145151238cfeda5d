import { ByteBuilder } from '../bytes.js';
import { serialize, struct } from './thrift.js';
import type { Zstd, ZstdTail } from './zstd.js';

export const ENCODINGS = { plain: 0, rle: 3, deltaBinaryPacked: 5, deltaByteArray: 7, rleDictionary: 8 } as const;
export const PAGE_TYPES = { data: 0, dictionary: 2 } as const;

export type Encoding = (typeof ENCODINGS)[keyof typeof ENCODINGS];

/** Consecutive pages of one column, all of one encoding. */
export interface PageTally {
  readonly encoding: Encoding;
  count: number;
  /** Their size before compression, with their headers. */
  rawBytes: number;
}

const frame = new ByteBuilder();

/** Compresses page bodies and appends them, each behind its header. */
export class PageWriter {
  readonly tally: PageTally;
  private readonly zstd: Zstd;
  private readonly out: ByteBuilder;

  constructor(zstd: Zstd, out: ByteBuilder, encoding: Encoding) {
    this.zstd = zstd;
    this.out = out;
    this.tally = { encoding, count: 0, rawBytes: 0 };
  }

  /** The page's body is `body`, followed by `tail` if there is one. */
  dataPage(rows: number, body: Uint8Array, tail?: ZstdTail): void {
    if (tail) this.zstd.splice(body, tail, frame.clear());
    else this.zstd.frame(body, frame.clear());
    const rawLength = body.length + (tail?.rawLength ?? 0);
    // Thrift ids: the row count, then the encodings of values, definition levels and repetition levels.
    const header = struct({ 1: rows, 2: this.tally.encoding, 3: ENCODINGS.rle, 4: ENCODINGS.rle });
    this.append(serialize(struct({ 1: PAGE_TYPES.data, 2: rawLength, 3: frame.length, 5: header })), rawLength);
  }

  dictionaryPage(valueCount: number, body: Uint8Array): void {
    this.zstd.frame(body, frame.clear());
    const header = struct({ 1: valueCount, 2: this.tally.encoding });
    this.append(
      serialize(struct({ 1: PAGE_TYPES.dictionary, 2: body.length, 3: frame.length, 7: header })),
      body.length,
    );
  }

  private append(header: Uint8Array, rawLength: number): void {
    this.out.append(header);
    this.out.append(frame.written());
    this.tally.count++;
    this.tally.rawBytes += header.length + rawLength;
  }
}
