// Writes zstd blocks for a caller who knows where its bytes repeat, and so needs no search, nor even the bytes. The
// code tables and their probabilities are those that RFC 8878 predefines, in section 3.1.1.3.2.
import { ByteBuilder } from '../batch/bytes.js';

/** The most that one block may hold. */
export const BLOCK_BYTES = 1 << 17;
export const LEAST_MATCH = 3;
export const BLOCK_TYPES = { raw: 0, oneByte: 1, compressed: 2 } as const;

/** As many as a count of two bytes can tell. */
const MOST_SEQUENCES = 0x7eff;
/** Offsets are stored past the three values that name recent ones, the first of which is the last offset. */
const RECENT_OFFSETS = 3;
const LAST_OFFSET = 1;
const PREDEFINED_TABLES = 0;
const ONE_CODE_TABLES = 0b0101_0100;
const MOST_STATES = 64;

const times = (count: number, value: number): number[] => new Array(count).fill(value);

/**
 * For each code and the state that a decoder must reach next: the state that gives this code, in the low byte, then how
 * many bits lead from the one to the other, and then those bits. A share of -1 is for a rare code.
 */
function transitionsOf(shares: readonly number[], stateBits: number): Int32Array {
  const states = 1 << stateBits;
  const codes = new Uint8Array(states);
  let common = states;
  for (const [code, share] of shares.entries()) if (share < 0) codes[--common] = code;
  let position = 0;
  for (const [code, share] of shares.entries()) {
    for (let left = share; left > 0; left--) {
      codes[position] = code;
      do position = (position + states / 2 + states / 8 + 3) % states;
      while (position >= common);
    }
  }
  const ranks = shares.map(Math.abs);
  const transitions = new Int32Array(MOST_STATES * shares.length);
  for (const [state, code] of codes.entries()) {
    const rank = ranks[code]++;
    const width = stateBits - (31 - Math.clz32(rank));
    const first = MOST_STATES * code + (rank << width) - states;
    for (let bits = 0; bits < 1 << width; bits++) transitions[first + bits] = state | (width << 8) | (bits << 16);
  }
  return transitions;
}

/** For each length: its code, in the low byte, and then how many of its low bits follow. */
function codesOf(extraBits: readonly number[]): Uint16Array {
  const codes = new Uint16Array(BLOCK_BYTES);
  for (let code = 0, from = 0; code < extraBits.length; from += 1 << extraBits[code++]) {
    codes.fill(code | (extraBits[code] << 8), from, from + (1 << extraBits[code]));
  }
  return codes;
}

export function writeBlockHeader(type: number, size: number, isLast: boolean, out: ByteBuilder, at: number): void {
  out.bytes.writeUIntLE((size << 3) | (type << 1) | Number(isLast), at, 3);
}

/** Gathers literal bytes and copies of earlier ones, for one block at a time. */
export class SequenceWriter {
  /** Bytes added here come next in the block. */
  readonly literals = new ByteBuilder();
  /** For each: how many literals come first, the copy's length less the least, and its offset as it is stored. */
  private readonly sequences = new Int32Array(3 * MOST_SEQUENCES);
  private end = 0;
  private literalsUsed = 0;
  private lastOffset = 0;

  private readonly literalCodes = codesOf([
    ...times(16, 0),
    1,
    1,
    1,
    1,
    2,
    2,
    3,
    3,
    4,
    6,
    7,
    8,
    9,
    10,
    11,
    12,
    13,
    14,
    15,
    16,
  ]);
  private readonly matchCodes = codesOf([
    ...times(32, 0),
    1,
    1,
    1,
    1,
    2,
    2,
    3,
    3,
    4,
    4,
    5,
    7,
    8,
    9,
    10,
    11,
    12,
    13,
    14,
    15,
    16,
  ]);
  private readonly literalSteps = transitionsOf(
    [4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)],
    6,
  );
  private readonly matchSteps = transitionsOf([1, 4, 3, ...times(6, 2), ...times(37, 1), ...times(7, -1)], 6);
  private readonly offsetSteps = transitionsOf([...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)], 5);

  /** Repeats `length` bytes from `offset` bytes back, which may run on into the copy itself. */
  copy(offset: number, length: number): void {
    const { sequences, end } = this;
    const literalCount = this.literals.length - this.literalsUsed;
    const isSame = offset === this.lastOffset;
    if (isSame && literalCount === 0) {
      sequences[end - 2] += length;
      return;
    }
    sequences[end] = literalCount;
    sequences[end + 1] = length - LEAST_MATCH;
    sequences[end + 2] = isSame ? LAST_OFFSET : offset + RECENT_OFFSETS;
    this.end = end + 3;
    this.literalsUsed += literalCount;
    this.lastOffset = offset;
  }

  /** Drops the last bytes, which must all be literals, or leave enough of the last copy. */
  takeBack(length: number): void {
    if (this.literals.length > this.literalsUsed) this.literals.length -= length;
    else this.sequences[this.end - 2] -= length;
  }

  /** Writes all that has been gathered. */
  writeBlock(isLast: boolean, out: ByteBuilder): void {
    const at = this.startBlock(this.end / 3, out);
    if (this.end > 0) {
      out.byte(PREDEFINED_TABLES);
      this.writeBits(out);
    }
    this.endBlock(at, isLast, out);
  }

  /**
   * Writes the literals as `count` records of `literalCount` bytes, each followed by a copy from the last offset of the
   * block before. Such sequences take no bits at all. Both lengths must be below 16.
   */
  writeRecords(count: number, literalCount: number, copyLength: number, isLast: boolean, out: ByteBuilder): void {
    const at = this.startBlock(count, out);
    for (const byte of [ONE_CODE_TABLES, literalCount, 0, copyLength - LEAST_MATCH, 1]) out.byte(byte);
    this.endBlock(at, isLast, out);
  }

  private startBlock(count: number, out: ByteBuilder): number {
    const at = out.extend(3);
    const { length } = this.literals;
    const isShort = length < 1 << 12;
    const sizeAt = out.extend(isShort ? 2 : 3);
    out.bytes.writeUIntLE((length << 4) | (isShort ? 0b0100 : 0b1100), sizeAt, isShort ? 2 : 3);
    out.append(this.literals.written());
    if (count > MOST_SEQUENCES) throw new RangeError('A zstd block has too many sequences.');
    if (count >= 0x80) out.byte(0x80 | (count >> 8));
    out.byte(count);
    return at;
  }

  private endBlock(at: number, isLast: boolean, out: ByteBuilder): void {
    writeBlockHeader(BLOCK_TYPES.compressed, out.length - at - 3, isLast, out, at);
    this.literals.clear();
    this.end = this.literalsUsed = this.lastOffset = 0;
  }

  /** A decoder reads the bits from their end, so the last sequence goes first. Under a byte waits between stores. */
  private writeBits(out: ByteBuilder): void {
    const { sequences, end, literalCodes, matchCodes, literalSteps, matchSteps, offsetSteps } = this;
    out.reserve(4 * end + 8);
    const { view } = out;
    let at = out.length;
    let waiting = 0;
    let width = 0;
    let literalStep = 0;
    let matchStep = 0;
    let offsetStep = 0;
    for (let word = end - 3; word >= 0; word -= 3) {
      const literalCode = literalCodes[sequences[word]];
      const matchCode = matchCodes[sequences[word + 1]];
      const offsetBits = 31 - Math.clz32(sequences[word + 2]);
      literalStep = literalSteps[MOST_STATES * (literalCode & 0xff) + (literalStep & 0xff)];
      matchStep = matchSteps[MOST_STATES * (matchCode & 0xff) + (matchStep & 0xff)];
      offsetStep = offsetSteps[MOST_STATES * offsetBits + (offsetStep & 0xff)];
      // Each group has at most 24 bits. A code's first length is a multiple of the number of lengths that it has.
      for (let group = word === end - 3 ? 1 : 0; group < 4; group++) {
        if (group === 0) {
          waiting |= (offsetStep >> 16) << width;
          width += (offsetStep >> 8) & 0xff;
          waiting |= (matchStep >> 16) << width;
          width += (matchStep >> 8) & 0xff;
          waiting |= (literalStep >> 16) << width;
          width += (literalStep >> 8) & 0xff;
        } else {
          const bits = group === 1 ? literalCode >> 8 : group === 2 ? matchCode >> 8 : offsetBits;
          waiting |= (sequences[word + group - 1] & ((1 << bits) - 1)) << width;
          width += bits;
        }
        view.setInt32(at, waiting, true);
        at += width >> 3;
        waiting >>>= width & ~7;
        width &= 7;
      }
    }
    const states = (matchStep & 0xff) | ((offsetStep & 0xff) << 6) | ((literalStep & 0xff) << 11) | (1 << 17);
    view.setInt32(at, waiting | (states << width), true);
    out.length = at + ((width + 18 + 7) >> 3);
  }
}

let shared: SequenceWriter | undefined;

/** One for each thread. A block must be written before anything else runs. */
export function sequenceWriter(): SequenceWriter {
  shared ??= new SequenceWriter();
  return shared;
}
