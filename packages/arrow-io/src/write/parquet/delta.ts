// DELTA_BINARY_PACKED, for 64-bit values held as [low, high] pairs.
//
// Two freedoms of the format make it fast to write and easy to compress. Widths are whole bytes, so packing is one
// store for each value. And every block has the same frame of reference, so a pattern of deltas has the same bytes
// wherever it occurs; a delta below that frame wraps around, as the format prescribes.
import type { ByteBuilder } from '../bytes.js';

const BLOCK_VALUES = 2048;
const MINIBLOCKS = 8;
const MINIBLOCK_VALUES = BLOCK_VALUES / MINIBLOCKS;

const lows = new Int32Array(MINIBLOCK_VALUES);
const highs = new Int32Array(MINIBLOCK_VALUES);

/** `slack` is how far a value may fall below the one before it without making its miniblock 64 bits wide. */
export function writeDeltas(pairs: Uint32Array, count: number, out: ByteBuilder, slack = 0): void {
  writeDeltaHeader(pairs[1], pairs[0], count, out);
  writeDeltaBlocks(pairs, count, out, slack);
}

/** All that depends on where the values start. The first value must not be negative. */
export function writeDeltaHeader(firstHigh: number, firstLow: number, count: number, out: ByteBuilder): void {
  out.varint(BLOCK_VALUES);
  out.varint(MINIBLOCKS);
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
      const width = next < count ? findDeltas(pairs, next, Math.min(MINIBLOCK_VALUES, count - next), slack) : 0;
      out.bytes[widthsAt + miniblock] = 8 * width;
      if (width > 0) packDeltas(width, out);
    }
  }
}

/** Fills `lows` and `highs`, and gives the bytes that the widest delta needs. */
function findDeltas(pairs: Uint32Array, from: number, count: number, slack: number): number {
  let lowBits = 0;
  let highBits = 0;
  let lastLow = (pairs[2 * from - 2] | 0) - slack;
  let lastHigh = (pairs[2 * from - 1] - (pairs[2 * from - 2] < slack ? 1 : 0)) | 0;
  for (let index = 0, word = 2 * from; index < count; index++, word += 2) {
    const low = pairs[word] | 0;
    const high = pairs[word + 1] | 0;
    const deltaLow = (low - lastLow) | 0;
    const deltaHigh = (high - lastHigh - (low >>> 0 < lastLow >>> 0 ? 1 : 0)) | 0;
    lows[index] = deltaLow;
    highs[index] = deltaHigh;
    lowBits |= deltaLow;
    highBits |= deltaHigh;
    lastLow = (low - slack) | 0;
    lastHigh = (high - (low >>> 0 < slack ? 1 : 0)) | 0;
  }
  if (count < MINIBLOCK_VALUES) {
    lows.fill(0, count);
    highs.fill(0, count);
  }
  const bits = highBits === 0 ? 32 - Math.clz32(lowBits) : 64 - Math.clz32(highBits);
  return (bits + 7) >> 3;
}

/** Each store spills zeros past its value, which the next one overwrites. */
function packDeltas(width: number, out: ByteBuilder): void {
  out.reserve(width * MINIBLOCK_VALUES + 8);
  const { view } = out;
  let at = out.extend(width * MINIBLOCK_VALUES);
  if (width <= 4) {
    for (let index = 0; index < MINIBLOCK_VALUES; index++, at += width) view.setInt32(at, lows[index], true);
    return;
  }
  for (let index = 0; index < MINIBLOCK_VALUES; index++, at += width) {
    view.setInt32(at, lows[index], true);
    view.setInt32(at + 4, highs[index], true);
  }
}
