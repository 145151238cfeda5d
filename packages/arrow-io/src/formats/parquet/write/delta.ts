// DELTA_BINARY_PACKED, for 64-bit values held as [low, high] pairs.
//
// Two freedoms of the format make it fast to write and easy to compress. Widths are whole bytes, so packing is one
// store for each value. And every block has the same frame of reference, so a pattern of deltas has the same bytes
// wherever it occurs; a delta below that frame wraps around, as the format prescribes.
import type { ByteBuilder } from '../../../batch/bytes.js';

const MINIBLOCKS = 8;
export const MINIBLOCK_VALUES = 256;
/** So many values of any width, with their header and padding, fit one zstd block. */
export const ONE_BLOCK_ROWS = 63 * MINIBLOCK_VALUES;

/** One miniblock's deltas, as [low, high] pairs. */
const scratch = new Int32Array(2 * MINIBLOCK_VALUES);

/** For small values only, `slack` is how far one may fall below the last without making its miniblock 64 bits wide. */
export function writeDeltas(pairs: Uint32Array, count: number, out: ByteBuilder, slack = 0): void {
  writeDeltaHeader(pairs[1], pairs[0], count, out);
  writeDeltaBlocks(pairs, count, out, slack);
}

/** All that depends on where the values start. The first value must not be negative. */
export function writeDeltaHeader(
  firstHigh: number,
  firstLow: number,
  count: number,
  out: ByteBuilder,
  miniblocks = MINIBLOCKS,
): void {
  out.varint(miniblocks * MINIBLOCK_VALUES);
  out.varint(miniblocks);
  out.varint(count);
  // Zigzag coding doubles a value that is not negative.
  let high = (firstHigh << 1) | (firstLow >>> 31);
  let low = firstLow << 1;
  for (; high !== 0; high >>>= 7) {
    out.byte(low | 0x80);
    low = (low >>> 7) | (high << 25);
  }
  out.varint(low >>> 0);
}

export function writeDeltaBlocks(pairs: Uint32Array, count: number, out: ByteBuilder, slack = 0): void {
  for (let next = 1; next < count; ) {
    out.varint(slack === 0 ? 0 : 2 * slack - 1);
    const widthsAt = out.extend(MINIBLOCKS);
    for (let miniblock = 0; miniblock < MINIBLOCKS; miniblock++, next += MINIBLOCK_VALUES) {
      const width =
        next < count ? findDeltas(pairs, next, Math.min(MINIBLOCK_VALUES, count - next), slack, scratch) : 0;
      out.bytes[widthsAt + miniblock] = 8 * width;
      if (width > 0) packDeltas(scratch, width, out);
    }
  }
}

/** Fills `deltas`, and gives the bytes that the widest of them needs. */
function findDeltas(pairs: Uint32Array, from: number, count: number, slack: number, deltas: Int32Array): number {
  let lowBits = 0;
  let highBits = 0;
  let lastLow = pairs[2 * from - 2] | 0;
  let lastHigh = pairs[2 * from - 1] | 0;
  for (let at = 0, word = 2 * from; at < 2 * count; at += 2, word += 2) {
    const low = (pairs[word] + slack) | 0;
    const high = pairs[word + 1] | 0;
    const deltaLow = (low - lastLow) | 0;
    const deltaHigh = (high - lastHigh - (low >>> 0 < lastLow >>> 0 ? 1 : 0)) | 0;
    deltas[at] = deltaLow;
    deltas[at + 1] = deltaHigh;
    lowBits |= deltaLow;
    highBits |= deltaHigh;
    lastLow = (low - slack) | 0;
    lastHigh = high;
  }
  if (2 * count < deltas.length) deltas.fill(0, 2 * count);
  const bits = highBits === 0 ? 32 - Math.clz32(lowBits) : 64 - Math.clz32(highBits);
  return (bits + 7) >> 3;
}

/** Each store spills zeros past its value, which the next one overwrites. */
function packDeltas(deltas: Int32Array, width: number, out: ByteBuilder): void {
  const { length } = deltas;
  out.reserve(width * MINIBLOCK_VALUES + 8);
  const { view } = out;
  let at = out.extend(width * MINIBLOCK_VALUES);
  if (width <= 4) {
    for (let index = 0; index < length; index += 2, at += width) view.setInt32(at, deltas[index], true);
    return;
  }
  for (let index = 0; index < length; index += 2, at += width) {
    view.setInt32(at, deltas[index], true);
    view.setInt32(at + 4, deltas[index + 1], true);
  }
}
