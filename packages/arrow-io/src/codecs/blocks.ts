import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { checkBlockSize, checkUnzippedSize } from '../limits.js';
import { decompressLz4Frame } from './lz4-frame.js';
import { decompressSnappy } from './snappy.js';
import { explainWasmFailure } from './wasm.js';
import { zstd } from './zstd.js';

/** Gives exactly `size` bytes, or throws. */
export type Decompress = (input: Uint8Array, size: number) => Uint8Array;

/** The most that each codec can expand its input, where its format sets a bound. */
const MAX_RATIO: Readonly<Record<string, number>> = {
  SNAPPY: 32,
  LZ4: 256,
  LZ4_RAW: 256,
  LZ4_FRAME: 256,
  ZSTD: 2 ** 16,
};

/** A block codec of Parquet or Arrow, by its name there; undefined for one that we lack. */
export async function loadCodec(codec: string, name: string): Promise<Decompress | undefined> {
  const decompress = await uncheckedCodec(codec);
  if (!decompress) return undefined;
  return (input, size) => {
    if (!(size >= 0) || size > input.length * (MAX_RATIO[codec] ?? Infinity)) {
      throw new RangeError(`${input.length} compressed bytes claim to hold ${size}`);
    }
    checkBlockSize(name, 'a compressed block', size);
    checkUnzippedSize(name, size, input.length);
    const output = size === 0 ? new Uint8Array(0) : decompress(input, size);
    if (output.length !== size) throw new RangeError(`a block holds ${output.length} bytes instead of ${size}`);
    return output;
  };
}

async function uncheckedCodec(codec: string): Promise<Decompress | undefined> {
  switch (codec) {
    case 'UNCOMPRESSED':
      return (input) => input;
    case 'GZIP':
      return (input, size) => gunzipSync(input, { maxOutputLength: size });
    case 'BROTLI':
      return (input, size) => brotliDecompressSync(input, { maxOutputLength: size });
    case 'ZSTD': {
      const codec = zstd();
      return (input, size) => codec.decompress(input, size).slice();
    }
    case 'SNAPPY':
      return decompressSnappy;
    case 'LZ4_FRAME':
      return decompressLz4Frame;
    default: {
      const { compressors } = await import('hyparquet-compressors').catch(explainWasmFailure);
      return (compressors as Record<string, Decompress | undefined>)[codec];
    }
  }
}
