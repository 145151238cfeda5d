import type { ByteBuilder } from '../../../batch/bytes.js';
import { zstd } from '../../../codecs/zstd.js';

const MAGIC = 0xfd2f_b528;
/** One segment, whose size follows in four bytes; no checksum and no dictionary. */
const FRAME_DESCRIPTOR = 0xa0;
/** Shorter bodies are stored as they are: they could save only a few bytes. */
const LEAST_COMPRESSED_BYTES = 64;
const FAST_LEVEL = 1;
/** For blocks that are compressed once and written many times. */
const REUSED_LEVEL = 7;

/** The compressed blocks that end a frame, and the size of what they hold. */
export interface ZstdTail {
  readonly blocks: Uint8Array;
  readonly rawLength: number;
}

/** Writes `body` as one frame. */
export function writeFrame(body: Uint8Array, out: ByteBuilder): void {
  if (body.length < LEAST_COMPRESSED_BYTES) startFrame(body, null, out);
  else out.append(zstd().compress(body, FAST_LEVEL));
}

export function tailOf(body: Uint8Array): ZstdTail {
  const frame = zstd().compress(body, REUSED_LEVEL);
  return { blocks: frame.slice(frameHeaderLength(frame[4])), rawLength: body.length };
}

/**
 * Writes one frame that holds `head` and then `tail`, without compressing anything. This is sound because a raw block
 * leaves the decoder's tables and recent offsets as they start, and the tail refers only to its own bytes.
 */
export function spliceFrame(head: Uint8Array, tail: ZstdTail, out: ByteBuilder): void {
  startFrame(head, tail, out);
  out.append(tail.blocks);
}

/** A frame's header and a raw block, which is the last one if no tail follows. */
function startFrame(raw: Uint8Array, tail: ZstdTail | null, out: ByteBuilder): void {
  out.int32(MAGIC);
  out.byte(FRAME_DESCRIPTOR);
  out.int32(raw.length + (tail?.rawLength ?? 0));
  const blockHeader = (raw.length << 3) | (tail ? 0 : 1);
  for (let shift = 0; shift < 24; shift += 8) out.byte(blockHeader >> shift);
  out.append(raw);
}

/** Magic number, descriptor, a window size unless the frame is one segment, and the content size. */
function frameHeaderLength(descriptor: number): number {
  const isOneSegment = (descriptor >> 5) & 1;
  return 5 + (1 - isOneSegment) + [isOneSegment, 2, 4, 8][descriptor >> 6];
}
