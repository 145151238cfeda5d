// DELTA_BINARY_PACKED, read into [low, high] pairs. Sums wrap around at 64 bits, as the format prescribes.

/** A packed value is read as whole words, which may reach this far past its end. */
const OVERREACH = 16;

/**
 * Fills `out`, whose length must match the number of values that the bytes state, and gives where those bytes end.
 * Throws RangeError if they are bad.
 */
export function readDeltas(bytes: Uint8Array, out: Int32Array): number {
  const padded = new Uint8Array(bytes.length + OVERREACH);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  let at = 0;
  let low = 0;
  let high = 0;

  /** Into `low` and `high`. */
  function readVarint(): number {
    low = 0;
    high = 0;
    for (let shift = 0; shift < 70 && at < bytes.length; shift += 7) {
      const bits = bytes[at] & 0x7f;
      if (shift < 32) low |= bits << shift;
      if (shift >= 28) high |= shift === 28 ? bits >>> 4 : bits << (shift - 32);
      if (bytes[at++] < 0x80) return high === 0 ? low >>> 0 : Number.POSITIVE_INFINITY;
    }
    throw new RangeError('a number in a page does not end');
  }
  function readZigzag(): void {
    readVarint();
    const sign = -(low & 1);
    low = ((low >>> 1) | (high << 31)) ^ sign;
    high = (high >>> 1) ^ sign;
  }

  const blockValues = readVarint();
  const miniblocks = readVarint();
  const miniblockValues = blockValues / miniblocks;
  if (2 * readVarint() !== out.length || !(miniblockValues > 0 && miniblockValues % 8 === 0)) {
    throw new RangeError('a page of deltas has a wrong header');
  }
  readZigzag();
  out[0] = low;
  out[1] = high;
  for (let word = 2; word < out.length; ) {
    readZigzag();
    const widthsAt = at;
    at += miniblocks;
    for (let miniblock = 0; miniblock < miniblocks && word < out.length; miniblock++) {
      const width = bytes[widthsAt + miniblock];
      const end = Math.min(out.length, word + 2 * miniblockValues);
      if (!(width <= 64 && at + ((end - word) * width) / 16 <= bytes.length)) {
        throw new RangeError('a page is too short for its deltas');
      }
      addDeltas(view, at, width, high, low, out, word, end);
      at += (miniblockValues * width) / 8;
      word = end;
    }
  }
  return at;
}

/** Continues `out` from index `from` up to `to`: each value is the last one, plus the least delta, plus a packed one. */
function addDeltas(
  view: DataView,
  start: number,
  width: number,
  leastHigh: number,
  leastLow: number,
  out: Int32Array,
  from: number,
  to: number,
): void {
  const lowMask = width >= 32 ? -1 : (1 << width) - 1;
  const highMask = width <= 32 ? 0 : -1 >>> (64 - width);
  let low = out[from - 2];
  let high = out[from - 1];
  for (let word = from, at = start, bit = 0; word < to; word += 2) {
    const packed = wordAt(view, at, bit) & lowMask;
    const delta = (leastLow + packed) | 0;
    const sum = (low + delta) | 0;
    const carries = carryOf(leastLow, packed, delta) + carryOf(low, delta, sum);
    high = (high + leastHigh + carries + (highMask === 0 ? 0 : wordAt(view, at + 4, bit) & highMask)) | 0;
    low = sum;
    out[word] = low;
    out[word + 1] = high;
    at += (bit + width) >> 3;
    bit = (bit + width) & 7;
  }
}

/** The 32 bits that start at a bit, 0 to 7, of a byte. */
function wordAt(view: DataView, at: number, bit: number): number {
  return bit === 0
    ? view.getInt32(at, true)
    : (view.getInt32(at, true) >>> bit) | (view.getUint8(at + 4) << (32 - bit));
}

/** 1 if adding a and b as unsigned numbers overflowed to give `sum`. */
function carryOf(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}
