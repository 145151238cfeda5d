import { checkPageValues, readHybrid } from '../formats/parquet/read/cursor.js';
import { readDeltas } from '../formats/parquet/read/deltas.js';
import type { Page } from '../formats/parquet/read/pages.js';
import { NULL_HIGH } from './table-file.js';

/** The values of each page of a flat INT64 column, as [low, high] pairs. Throws RangeError if a page is bad. */
export async function* pairsOfPages(pages: AsyncIterable<Page>, name: string): AsyncGenerator<Uint32Array> {
  let dictionary: Int32Array = new Int32Array(0);
  for await (const page of pages) {
    const { count, definitionLevels } = page;
    checkPageValues(count, name);
    if (page.isDictionary) {
      dictionary = storedPairs({ ...page, encoding: 'PLAIN' }, count, dictionary);
    } else if (count > 0) {
      const isPresent = definitionLevels.length > 0 ? readHybrid(definitionLevels, 1, new Uint8Array(count)) : null;
      const pairs = isPresent?.includes(0)
        ? withNulls(storedPairs(page, isPresent.filter(Boolean).length, dictionary), isPresent)
        : storedPairs(page, count, dictionary);
      yield new Uint32Array(pairs.buffer);
    }
  }
}

function storedPairs({ encoding, values: bytes }: Page, count: number, dictionary: Int32Array): Int32Array {
  const isWhole = encoding === 'PLAIN' || encoding === 'BYTE_STREAM_SPLIT';
  if (isWhole && bytes.length < 8 * count) throw new RangeError('a page is too short for its values');
  const pairs = new Int32Array(2 * count);
  if (count === 0) return pairs;
  const pairBytes = new Uint8Array(pairs.buffer);
  switch (encoding) {
    case 'PLAIN':
      pairBytes.set(bytes.subarray(0, 8 * count));
      break;
    case 'DELTA_BINARY_PACKED':
      readDeltas(bytes, pairs);
      break;
    case 'BYTE_STREAM_SPLIT':
      for (let at = 0; at < pairBytes.length; at++) pairBytes[at] = bytes[(at & 7) * count + (at >>> 3)];
      break;
    case 'PLAIN_DICTIONARY':
    case 'RLE_DICTIONARY':
      lookUp(readHybrid(bytes.subarray(1), bytes[0], new Uint32Array(count)), dictionary, pairs);
      break;
    default:
      throw new RangeError(`64-bit integers cannot be encoded as ${encoding}`);
  }
  return pairs;
}

function lookUp(indices: Uint32Array, dictionary: Int32Array, pairs: Int32Array): void {
  for (let row = 0; row < indices.length; row++) {
    const word = 2 * indices[row];
    if (word >= dictionary.length) throw new RangeError('a value is missing from its dictionary');
    pairs[2 * row] = dictionary[word];
    pairs[2 * row + 1] = dictionary[word + 1];
  }
}

function withNulls(present: Int32Array, isPresent: Uint8Array): Int32Array {
  const pairs = new Int32Array(2 * isPresent.length);
  for (let row = 0, word = 0; row < isPresent.length; row++) {
    pairs[2 * row] = isPresent[row] ? present[word++] : 0;
    pairs[2 * row + 1] = isPresent[row] ? present[word++] : NULL_HIGH;
  }
  return pairs;
}
