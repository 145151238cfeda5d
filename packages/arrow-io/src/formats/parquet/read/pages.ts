// By hand: hyparquet's own reader holds whole column chunks, and took 2.5 times the memory on one row group of 400,000
// polygons. A corrupt file makes this throw errors that have no code: pass them to `asDamage`.
import zlib from 'node:zlib';
import { HexmillError } from '@hexmill/core/errors';
import type { Encoding, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { NO_BYTES } from '../../../batch/vector.js';
import { type Decompress, loadCodec } from '../../../codecs/blocks.js';
import { snappyInParts } from '../../../codecs/snappy.js';
import { checkBlockSize } from '../../../limits.js';
import { type ByteRange, readAt, readRange } from '../../../storage/locator.js';
import { viewOf } from './encodings.js';
import type { SchemaNode } from './schema.js';

/** One leaf of one row group. Plain data. */
export interface Chunk extends ByteRange {
  readonly codec: string;
  /** Nulls and empty lists included. */
  readonly values: number;
}

/** A page that has not been read. Its offsets are within the chunk. */
export interface StoredPage {
  readonly header: PageHeader;
  readonly start: number;
  readonly end: number;
  /** How many values it holds, nulls included. */
  readonly count: number;
}

/** A page that is decompressed, and split into its sections. */
export interface Page {
  readonly count: number;
  readonly encoding: Encoding;
  /** In the hybrid of run lengths and bit packing, with no length in front; empty where the column has none. */
  readonly repetitionLevels: Uint8Array;
  readonly definitionLevels: Uint8Array;
  readonly values: Uint8Array;
  /** Whether `values` came of decompressing, so that nothing else sees them. */
  readonly isOwn: boolean;
}

const MAX_PAGE_VALUES = 2 ** 26;
/** A header is short unless its statistics hold whole geometries. */
const HEADER_GUESSES = [1 << 10, 1 << 16, 1 << 22, 1 << 28];
/** Such a page is read in parts if it can be, and otherwise its stored bytes are let go as soon as they are read. */
const LARGE_PAGE_BYTES = 4 << 20;
const READ_AHEAD_BYTES = 1 << 14;

/** Reads a chunk a page at a time, so that memory does not grow with the size of a row group. */
export class PageReader {
  private window: Uint8Array = NO_BYTES;
  private windowStart = 0;

  private constructor(
    private readonly chunk: Chunk,
    private readonly decompress: Decompress,
  ) {}

  static async open(chunk: Chunk): Promise<PageReader> {
    const { name } = chunk.locator;
    const decompress = await loadCodec(chunk.codec, name);
    if (decompress) return new PageReader(chunk, decompress);
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: it is compressed with ${chunk.codec}. Use zstd or Snappy.`);
  }

  async pageAt(offset: number): Promise<StoredPage> {
    const { length, locator } = this.chunk;
    const [header, start] = await this.readHeader(offset);
    const size = header.compressed_page_size;
    if (!(size >= 0 && start + size <= length)) throw new RangeError('a page is longer than its column');
    checkBlockSize(locator.name, 'a page', size);
    const about = header.data_page_header ?? header.data_page_header_v2 ?? header.dictionary_page_header;
    if (!about && header.type !== 'INDEX_PAGE') throw new RangeError('a page is of no known type');
    const count = about?.num_values ?? 0;
    if (!(count >= 0)) throw new RangeError('a page has no count');
    if (count > MAX_PAGE_VALUES) {
      const problem = `a page claims more than ${MAX_PAGE_VALUES} values. Unless it is corrupt, write smaller pages`;
      throw new HexmillError('LIMIT_EXCEEDED', `${locator.name}: ${problem}.`);
    }
    return { header, start, end: start + size, count };
  }

  async read(page: StoredPage, node: SchemaNode): Promise<Page> {
    const { header, count } = page;
    const { data_page_header: v1, data_page_header_v2: v2, uncompressed_page_size: size } = header;
    const bytes = await this.storedBytes(page);
    if (bytes.length > LARGE_PAGE_BYTES) this.window = NO_BYTES;
    if (v2) {
      const middle = v2.repetition_levels_byte_length;
      const end = middle + v2.definition_levels_byte_length;
      const stored = bytes.subarray(end);
      const values = v2.is_compressed === false ? stored : this.decompress(stored, size - end);
      return {
        count,
        encoding: v2.encoding,
        repetitionLevels: bytes.subarray(0, middle),
        definitionLevels: bytes.subarray(middle, end),
        values,
        isOwn: values.buffer !== bytes.buffer,
      };
    }
    let values = this.decompress(bytes, size);
    function section(maxLevel: number): Uint8Array {
      if (!v1 || maxLevel === 0) return NO_BYTES;
      const end = 4 + viewOf(values).getUint32(0, true);
      const taken = values.subarray(4, end);
      values = values.subarray(end);
      return taken;
    }
    const [repetitionLevels, definitionLevels] = [section(node.repetition), section(node.definition)];
    return {
      count,
      encoding: v1?.encoding ?? 'PLAIN',
      repetitionLevels,
      definitionLevels,
      values,
      isOwn: values.buffer !== bytes.buffer,
    };
  }

  /** Whether it is a large page of plain values that `partsOf` can read. A server would be asked for parts too often. */
  hasParts({ header }: StoredPage): boolean {
    const { codec, locator } = this.chunk;
    return (
      header.uncompressed_page_size > LARGE_PAGE_BYTES &&
      header.data_page_header?.encoding === 'PLAIN' &&
      header.crc === undefined &&
      (codec === 'SNAPPY' || codec === 'UNCOMPRESSED') &&
      !('remote' in locator)
    );
  }

  /** Its levels and values, decompressed. Each part is valid until the next is asked for. */
  async *partsOf({ header, start, end }: StoredPage): AsyncGenerator<Uint8Array> {
    const { codec, locator, offset } = this.chunk;
    const size = header.uncompressed_page_size;
    const read = (at: number, length: number): Promise<Uint8Array> => readAt(locator, offset + start + at, length);
    if (codec === 'UNCOMPRESSED' && size === end - start)
      return yield* readRange(locator, offset + start, offset + end);
    let given = 0;
    if (codec === 'SNAPPY') {
      for await (const part of snappyInParts(read, end - start, size)) {
        given += part.length;
        yield part;
      }
    }
    if (given < size) yield this.decompress(await read(0, end - start), size).subarray(given);
  }

  /** The whole chunk, once its pages have proved whole, and where its data pages start. */
  async copy(): Promise<{ bytes: Uint8Array; dataAt: number }> {
    const bytes = await this.bytesAt(0, this.chunk.length);
    let [values, dataAt] = [0, 0];
    for (let at = 0; at < bytes.length; ) {
      const page = await this.pageAt(at);
      await this.storedBytes(page);
      if (page.header.dictionary_page_header) dataAt = page.end;
      else values += page.count;
      at = page.end;
    }
    if (values !== this.chunk.values) throw new RangeError('a column has other rows than its row group');
    return { bytes, dataAt };
  }

  private async storedBytes({ header, start, end }: StoredPage): Promise<Uint8Array> {
    const bytes = await this.bytesAt(start, end - start);
    // Node has had crc32 since 20.15.
    if (header.crc !== undefined && zlib.crc32 && zlib.crc32(bytes) !== header.crc >>> 0) {
      throw new RangeError('a page does not match its checksum');
    }
    return bytes;
  }

  private async readHeader(offset: number): Promise<[header: PageHeader, end: number]> {
    let failure: unknown;
    for (const guess of HEADER_GUESSES) {
      const bytes = await this.bytesAt(offset, Math.min(guess, this.chunk.length - offset));
      try {
        const cursor = { view: viewOf(bytes), offset: 0 };
        return [parquetHeader(cursor), offset + cursor.offset];
      } catch (error) {
        failure = error;
        if (bytes.length < guess) break;
      }
    }
    throw failure;
  }

  private async bytesAt(start: number, length: number): Promise<Uint8Array> {
    const { locator, offset, length: total } = this.chunk;
    if (start < this.windowStart || start + length > this.windowStart + this.window.length) {
      this.window = await readAt(
        locator,
        offset + start,
        Math.min(length + READ_AHEAD_BYTES, total - start),
        offset + total,
      );
      this.windowStart = start;
    }
    return this.window.subarray(start - this.windowStart, start - this.windowStart + length);
  }
}
