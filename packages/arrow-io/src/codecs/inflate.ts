import { pipeline, Readable } from 'node:stream';
import { createGunzip, createInflateRaw } from 'node:zlib';
import { checkUnzippedSize } from '../limits.js';
import { asDamage } from '../problems.js';

const OUTPUT_BLOCK_BYTES = 1 << 18;

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** Decompresses as a stream, within the limit on unzipped size. */
export async function* inflate(
  blocks: AsyncIterable<Uint8Array>,
  wrapper: 'gzip' | 'zip',
  name: string,
): AsyncGenerator<Uint8Array> {
  const inflater = (wrapper === 'gzip' ? createGunzip : createInflateRaw)({ chunkSize: OUTPUT_BLOCK_BYTES });
  // An error on either side destroys the inflater, and so reaches the loop below.
  pipeline(Readable.from(blocks, { highWaterMark: 1 }), inflater, () => {});
  let unzipped = 0;
  try {
    for await (const block of inflater) {
      unzipped += block.length;
      checkUnzippedSize(name, unzipped, inflater.bytesWritten);
      yield block;
    }
  } catch (error) {
    throw asDamage(error, name, wrapper);
  }
}
