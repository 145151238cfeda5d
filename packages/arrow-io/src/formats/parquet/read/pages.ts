// By hand, around hyparquet's decoders: its own reader holds whole column chunks, and took 2.5 times the memory on one
// row group of 400,000 polygons.
import zlib from 'node:zlib';
import { HexmillError } from '@hexmill/core/errors';
import type { ColumnMetaData, Encoding, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { type Decompress, loadCodec } from '../../../codecs/blocks.js';
import { checkBlockSize } from '../../../limits.js';
import { ByteReader } from '../../../storage/byte-reader.js';
import { type RandomAccess, readRange } from '../../../storage/byte-source.js';

/** A page that is decompressed, and split into its sections. */
export interface Page {
  readonly isDictionary: boolean;
  /** How many values it holds, nulls included. */
  readonly count: number;
  readonly encoding: Encoding;
  /** In the hybrid of run lengths and bit packing, with no length in front; empty where the column has none. */
  readonly repetitionLevels: Uint8Array;
  readonly definitionLevels: Uint8Array;
  readonly values: Uint8Array;
}

export interface MaxLevels {
  readonly repetition: number;
  readonly definition: number;
}

const NO_BYTES = new Uint8Array(0);
/** A header is short unless its statistics hold whole geometries. */
const HEADER_GUESSES = [1 << 10, 1 << 16, 1 << 22, 1 << 28];

/**
 * The pages of a column chunk, one at a time, so that memory does not grow with the size of a row group. A corrupt
 * file makes it throw errors that have no code: pass them to `asDamage`.
 */
export async function* pagesOf(
  file: RandomAccess,
  chunk: ColumnMetaData,
  levels: MaxLevels,
  name: string,
): AsyncGenerator<Page> {
  const decompress = await loadCodec(chunk.codec, name);
  if (!decompress) {
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: it is compressed with ${chunk.codec}. Use zstd or Snappy.`);
  }
  const offsets = [chunk.dictionary_page_offset, chunk.data_page_offset].map(Number).filter((offset) => offset > 0);
  const start = Math.min(...offsets);
  const length = Number(chunk.total_compressed_size);
  const reader = new ByteReader(readRange(file, start, start + length), name);
  for (let left = Number(chunk.num_values); left > 0; ) {
    const header = await readHeader(reader);
    const size = header.compressed_page_size;
    if (!(size >= 0 && size <= length - reader.position)) throw new RangeError('a page is longer than its column');
    checkBlockSize(name, 'a page', size);
    const bytes = await reader.take(size);
    // Node has had crc32 since 20.15.
    if (header.crc !== undefined && zlib.crc32 && zlib.crc32(bytes) !== header.crc >>> 0) {
      throw new RangeError('a page does not match its checksum');
    }
    if (header.type === 'INDEX_PAGE') continue;
    const page = splitPage(header, bytes, decompress, levels);
    const most = page.isDictionary ? 8 * page.values.length : left;
    if (!(page.count >= 0 && page.count <= most)) throw new RangeError('a page claims more values than it can hold');
    if (!page.isDictionary) left -= page.count;
    yield page;
  }
}

async function readHeader(reader: ByteReader): Promise<PageHeader> {
  let failure: unknown;
  for (const guess of HEADER_GUESSES) {
    const bytes = await reader.peek(guess);
    try {
      const cursor = { view: viewOf(bytes), offset: 0 };
      const header = parquetHeader(cursor);
      reader.takeNow(cursor.offset);
      return header;
    } catch (error) {
      failure = error;
      if (bytes.length < guess) break;
    }
  }
  throw failure;
}

function splitPage(header: PageHeader, bytes: Uint8Array, decompress: Decompress, levels: MaxLevels): Page {
  const { data_page_header: v1, data_page_header_v2: v2, dictionary_page_header: dictionary } = header;
  if (v2) {
    const middle = v2.repetition_levels_byte_length;
    const end = middle + v2.definition_levels_byte_length;
    const stored = bytes.subarray(end);
    return {
      isDictionary: false,
      count: v2.num_values,
      encoding: v2.encoding,
      repetitionLevels: bytes.subarray(0, middle),
      definitionLevels: bytes.subarray(middle, end),
      values: v2.is_compressed === false ? stored : decompress(stored, header.uncompressed_page_size - end),
    };
  }
  const about = v1 ?? dictionary;
  if (!about) throw new RangeError('a page is of no known type');
  let values = decompress(bytes, header.uncompressed_page_size);
  function section(maxLevel: number): Uint8Array {
    if (!v1 || maxLevel === 0) return NO_BYTES;
    const end = 4 + viewOf(values).getUint32(0, true);
    const taken = values.subarray(4, end);
    values = values.subarray(end);
    return taken;
  }
  const repetitionLevels = section(levels.repetition);
  const definitionLevels = section(levels.definition);
  const { num_values: count, encoding } = about;
  return { isDictionary: !v1, count, encoding, repetitionLevels, definitionLevels, values };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
