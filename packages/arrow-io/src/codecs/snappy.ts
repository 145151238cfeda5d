// By hand: the WebAssembly decoder grows its memory, which detaches a buffer. After the first such event on a thread,
// V8 checks for it at every access to any typed array, and a fill takes a quarter longer.

/** Bytes are copied eight at a time, so a copy may read and write this far past its end. */
const OVERREACH = 8;
/** From this many bytes on, a call into the runtime beats a loop. */
const LONG_LITERAL = 128;
/** A literal's tag holds its length up to this, and above it how many bytes do. */
const LONGEST_IN_TAG = 60;
const LONGEST_TAG = 5;
/** The usual compressors copy from no further back than this, and make no longer literal. The format allows both. */
const USUAL_REACH = 1 << 16;
const PART_BYTES = 1 << 19;

/** A raw Snappy block that holds `size` bytes. Throws RangeError if it does not. */
export function decompressSnappy(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size + OVERREACH);
  const [from, to] = decode(input, firstTag(input, size), input.length, output, 0, size);
  if (from !== input.length || to !== size) throw new RangeError('a Snappy block is corrupt');
  return output.subarray(0, size);
}

/**
 * The same bytes in little memory, each part valid until the next is asked for. It stops short of `size` at a tag that
 * is unusual or corrupt: `decompressSnappy` tells which.
 */
export async function* snappyInParts(
  read: (offset: number, length: number) => Promise<Uint8Array>,
  storedSize: number,
  size: number,
): AsyncGenerator<Uint8Array> {
  const room = USUAL_REACH + PART_BYTES;
  const window = new Uint8Array(room + OVERREACH);
  let offset = firstTag(await read(0, Math.min(LONGEST_TAG, storedSize)), size);
  let left = size;
  for (let kept = 0; offset < storedSize; ) {
    const input = await read(offset, Math.min(PART_BYTES, storedSize - offset));
    const tagsEnd = offset + input.length === storedSize ? input.length : input.length - LONGEST_TAG;
    const [from, to] = decode(input, 0, tagsEnd, window, kept, Math.min(room, kept + left));
    if (left === 0) throw new RangeError('a Snappy block is corrupt');
    if (from === 0) return;
    offset += from;
    left -= to - kept;
    yield window.subarray(kept, to);
    kept = Math.min(USUAL_REACH, to);
    window.copyWithin(0, to - kept, to);
  }
}

function firstTag(input: Uint8Array, size: number): number {
  let at = 0;
  let claimed = 0;
  do claimed += (input[at] & 0x7f) * 2 ** (7 * at);
  while (input[at++] >= 0x80);
  if (claimed !== size) throw new RangeError('a Snappy block is corrupt');
  return at;
}

/**
 * Follows the tags that start before `tagsEnd`, up to the first that does not fit, and says how far it has read and
 * written. A view throws RangeError for a tag that is cut short.
 */
function decode(
  input: Uint8Array,
  start: number,
  tagsEnd: number,
  output: Uint8Array,
  written: number,
  size: number,
): [from: number, to: number] {
  const end = input.length;
  const source = new DataView(input.buffer, input.byteOffset, end);
  const target = new DataView(output.buffer);
  let from = start;
  let to = written;
  while (from < tagsEnd) {
    const tagAt = from;
    const tag = input[from++];
    const kind = tag & 3;
    let length = (tag >> 2) + 1;
    if (kind === 0) {
      if (length > LONGEST_IN_TAG) {
        const bytes = length - LONGEST_IN_TAG;
        length = 1;
        for (let byte = 0; byte < bytes; byte++) length += source.getUint8(from++) * (1 << (8 * byte));
      }
      if (length > end - from || length > size - to) return [tagAt, to];
      if (length >= LONG_LITERAL || length + OVERREACH > end - from)
        output.set(input.subarray(from, from + length), to);
      else copyWords(source, from, target, to, length);
      from += length;
    } else {
      let offset: number;
      if (kind === 1) {
        length = ((tag >> 2) & 7) + 4;
        offset = ((tag >> 5) << 8) | source.getUint8(from);
      } else offset = kind === 2 ? source.getUint16(from, true) : source.getInt32(from, true);
      from += 1 << (kind - 1);
      if (offset <= 0 || offset > to || length > size - to) return [tagAt, to];
      if (offset >= 4) copyWords(target, to - offset, target, to, length);
      else for (let at = to; at < to + length; at++) output[at] = output[at - offset];
    }
    to += length;
  }
  return [from, to];
}

/** Each word is stored before the next is loaded, so the two ranges may overlap from four bytes apart. */
function copyWords(source: DataView, from: number, target: DataView, to: number, length: number): void {
  for (let at = 0; at < length; at += 8) {
    target.setInt32(to + at, source.getInt32(from + at, true), true);
    target.setInt32(to + at + 4, source.getInt32(from + at + 4, true), true);
  }
}
