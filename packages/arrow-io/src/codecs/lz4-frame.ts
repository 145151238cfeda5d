const MAGIC = 0x184d_2204;
const HAS_DICTIONARY_ID = 0x01;
const HAS_CONTENT_SIZE = 0x08;
const HAS_BLOCK_CHECKSUMS = 0x10;
const STORED_BLOCK = 0x8000_0000;
const MIN_MATCH = 4;

/** Feather's default codec. Parquet libraries decode only lone LZ4 blocks, but a frame's blocks refer to earlier ones. */
export function decompressLz4Frame(input: Uint8Array, size: number): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  if (view.getUint32(0, true) !== MAGIC) throw new RangeError('a buffer is not an LZ4 frame');
  const flags = input[4];
  const output = new Uint8Array(size);
  let written = 0;
  let at = 7 + (flags & HAS_CONTENT_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY_ID ? 4 : 0);
  for (let word = view.getUint32(at, true); word !== 0; word = view.getUint32(at, true)) {
    const length = word & ~STORED_BLOCK;
    const block = input.subarray(at + 4, at + 4 + length);
    if (word & STORED_BLOCK) {
      output.set(block, written);
      written += block.length;
    } else {
      written = expandBlock(block, output, written);
    }
    at += 4 + length + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
  return output.subarray(0, written);
}

/** A block alternates bytes to copy as they are with a distance and length to copy from the output so far. */
function expandBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let written = start;
  let at = 0;
  function lengthFrom(nibble: number): number {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[at++] === 255) length += block[at];
    return length;
  }
  while (at < block.length) {
    const token = block[at++];
    const literals = lengthFrom(token >> 4);
    if (!(at + literals <= block.length && written + literals <= output.length)) throw corrupt();
    for (const end = at + literals; at < end; ) output[written++] = block[at++];
    if (at === block.length) break;
    const distance = block[at] | (block[at + 1] << 8);
    at += 2;
    const end = written + MIN_MATCH + lengthFrom(token & 15);
    if (!(distance > 0 && distance <= written && end <= output.length)) throw corrupt();
    for (; written < end; written++) output[written] = output[written - distance];
  }
  return written;
}

function corrupt(): RangeError {
  return new RangeError('an LZ4 block is corrupt');
}
