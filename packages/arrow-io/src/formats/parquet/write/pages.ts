import { ByteBuilder } from '../../../batch/bytes.js';
import { isWorthCompressing, writeFrame, writeStoredFrame } from './frames.js';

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

// In Thrift's compact protocol a field starts with a byte: how far its id is past the last one, and then its type.
const NEXT_INTEGER_FIELD = 0x15;
const DATA_HEADER_FIELD = 0x2c;
const DICTIONARY_HEADER_FIELD = 0x4c;
const END_OF_STRUCT = 0;

const frame = new ByteBuilder();

/** Compresses page bodies and appends them, each behind its header. */
export class PageWriter {
  readonly tally: PageTally;
  private readonly out: ByteBuilder;

  constructor(out: ByteBuilder, encoding: Encoding) {
    this.out = out;
    this.tally = { encoding, count: 0, rawBytes: 0 };
  }

  /** Gives the size of the body once compressed. */
  dataPage(rows: number, body: Uint8Array): number {
    writeFrame(body, frame.clear());
    this.append(PAGE_TYPES.data, rows, body.length, frame);
    return frame.length;
  }

  /** A data page that may not be worth compressing. */
  floatPage(rows: number, body: Uint8Array): void {
    (isWorthCompressing(body) ? writeFrame : writeStoredFrame)(body, frame.clear());
    this.append(PAGE_TYPES.data, rows, body.length, frame);
  }

  /** A data page whose body is compressed already. */
  framedPage(rows: number, rawLength: number, body: ByteBuilder): void {
    this.append(PAGE_TYPES.data, rows, rawLength, body);
  }

  dictionaryPage(valueCount: number, body: Uint8Array): void {
    writeFrame(body, frame.clear());
    this.append(PAGE_TYPES.dictionary, valueCount, body.length, frame);
  }

  /** The header is written by hand: through a general serializer it would cost more than a reused page. */
  private append(type: number, valueCount: number, rawLength: number, body: ByteBuilder): void {
    const { out, tally } = this;
    const start = out.length;
    writeNextField(type, out);
    writeNextField(rawLength, out);
    writeNextField(body.length, out);
    out.byte(type === PAGE_TYPES.data ? DATA_HEADER_FIELD : DICTIONARY_HEADER_FIELD);
    writeNextField(valueCount, out);
    writeNextField(tally.encoding, out);
    if (type === PAGE_TYPES.data) {
      // The encodings of definition and repetition levels.
      writeNextField(ENCODINGS.rle, out);
      writeNextField(ENCODINGS.rle, out);
    }
    out.byte(END_OF_STRUCT);
    out.byte(END_OF_STRUCT);
    tally.count++;
    tally.rawBytes += out.length - start + rawLength;
    out.append(body.written());
  }
}

function writeNextField(value: number, out: ByteBuilder): void {
  out.byte(NEXT_INTEGER_FIELD);
  out.varint(2 * value);
}
