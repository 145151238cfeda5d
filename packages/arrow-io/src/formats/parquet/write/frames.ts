import { ByteBuilder } from '../../../batch/bytes.js';
import { zstd } from '../../../codecs/zstd.js';
import { BLOCK_TYPES, LEAST_MATCH, sequenceWriter, writeBlockHeader } from '../../../codecs/zstd-sequences.js';

const MAGIC = 0xfd2f_b528;
// Descriptors of a frame whose size follows in four bytes, with no checksum and no dictionary.
const ONE_SEGMENT = 0xa0;
const WINDOWED = 0x80;
const ONE_BLOCK_WINDOW = 7 << 3;
/** Shorter bodies are stored as they are: they could save only a few bytes. */
const LEAST_COMPRESSED_BYTES = 64;
const FAST_LEVEL = 1;
const BLOCK_BYTES = 1 << 17;
const SAMPLE_BYTES = 1 << 13;
const WORTHWHILE_SHARE = 0.8;
/** For blocks that are compressed once and written many times. */
const REUSED_LEVEL = 7;

/** The offsets that a decoder takes for the most recent ones at the start of a frame, the oldest first. */
const FIRST_OFFSETS = [8, 4, 1];
const RESET_ZEROS = FIRST_OFFSETS[0] + LEAST_MATCH * FIRST_OFFSETS.length;

/** Compressed blocks that refer only to their own bytes, and the size of what they hold. */
export interface ZstdBlocks {
  readonly blocks: Uint8Array;
  readonly rawLength: number;
}

/** Writes `body` as one frame. */
export function writeFrame(body: Uint8Array, out: ByteBuilder): void {
  if (body.length < LEAST_COMPRESSED_BYTES) spliceFrame(null, body, null, out);
  else out.append(zstd().compress(body, FAST_LEVEL));
}

/** Measured numbers mostly shrink by a tenth, which takes longer than all else that a job does with them. */
export function isWorthCompressing(body: Uint8Array): boolean {
  if (body.length < BLOCK_BYTES) return true;
  const sample = body.subarray(body.length >> 1).subarray(0, SAMPLE_BYTES);
  return zstd().compress(sample, FAST_LEVEL).length < WORTHWHILE_SHARE * SAMPLE_BYTES;
}

/** Writes `body` as one frame, as it is. */
export function writeStoredFrame(body: Uint8Array, out: ByteBuilder): void {
  startFrame(body.length, out);
  for (let at = 0; at < body.length; at += BLOCK_BYTES) {
    const block = body.subarray(at, at + BLOCK_BYTES);
    writeBlockHeader(BLOCK_TYPES.raw, block.length, at + BLOCK_BYTES >= body.length, out, out.extend(3));
    out.append(block);
  }
}

/** Blocks to end a frame with. */
export function tailOf(body: Uint8Array): ZstdBlocks {
  const frame = zstd().compress(body, REUSED_LEVEL);
  return { blocks: frame.slice(frameHeaderLength(frame[4])), rawLength: body.length };
}

/** Blocks to start a frame with. The body must end in zeros, whose copies put the recent offsets back as they start. */
export function headOf(body: Uint8Array): ZstdBlocks {
  const zeros = body.subarray(-RESET_ZEROS);
  if (zeros.some((byte) => byte !== 0)) throw new Error('The head of a frame must end in zeros.');
  const out = new ByteBuilder();
  out.append(tailOf(body.subarray(0, -RESET_ZEROS)).blocks);
  // The lowest bit of a block's header says that it is the last.
  out.bytes[lastBlockAt(out)] &= ~1;
  const writer = sequenceWriter();
  writer.literals.append(zeros.subarray(0, FIRST_OFFSETS[0]));
  for (const offset of FIRST_OFFSETS) writer.copy(offset, LEAST_MATCH);
  writer.writeBlock(false, out);
  return { blocks: out.copy(), rawLength: body.length };
}

function lastBlockAt({ bytes }: ByteBuilder): number {
  for (let at = 0; ; ) {
    const header = bytes.readUIntLE(at, 3);
    if (header & 1) return at;
    at += 3 + (((header >> 1) & 3) === BLOCK_TYPES.oneByte ? 1 : header >> 3);
  }
}

/**
 * Writes one frame that holds all three, without compressing anything. This is sound because a head and a raw block
 * leave the decoder's recent offsets as they start, and a tail brings its own tables.
 */
export function spliceFrame(head: ZstdBlocks | null, raw: Uint8Array, tail: ZstdBlocks | null, out: ByteBuilder): void {
  out.int32(MAGIC);
  out.byte(ONE_SEGMENT);
  out.int32((head?.rawLength ?? 0) + raw.length + (tail?.rawLength ?? 0));
  if (head) out.append(head.blocks);
  writeBlockHeader(BLOCK_TYPES.raw, raw.length, !tail, out, out.extend(3));
  out.append(raw);
  if (tail) out.append(tail.blocks);
}

/** For blocks that refer to no other. It names its window, since no block may be larger than that once compressed. */
export function startFrame(rawLength: number, out: ByteBuilder): void {
  out.int32(MAGIC);
  out.byte(WINDOWED);
  out.byte(ONE_BLOCK_WINDOW);
  out.int32(rawLength);
}

/** Magic number, descriptor, a window size unless the frame is one segment, and the content size. */
function frameHeaderLength(descriptor: number): number {
  const isOneSegment = (descriptor >> 5) & 1;
  return 5 + (1 - isOneSegment) + [isOneSegment, 2, 4, 8][descriptor >> 6];
}
