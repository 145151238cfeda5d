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
  private readonly fields = new Int32Array(4 * MOST_SEQUENCES + 1);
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
      const count = this.listFields();
      out.reserve(3 * count + 4);
      // No sequence follows the last, so the bits that would lead to it are left out.
      out.length = packFields(this.fields, 1, count, out.view, out.length);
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

  /** A decoder reads the bits from their end, so the last sequence goes first. */
  private listFields(): number {
    const { sequences, end, fields, literalCodes, matchCodes, literalSteps, matchSteps, offsetSteps } = this;
    let literalStep = 0;
    let matchStep = 0;
    let offsetStep = 0;
    let at = 0;
    for (let word = end - 3; word >= 0; word -= 3, at += 4) {
      const literalCode = literalCodes[sequences[word]];
      const matchCode = matchCodes[sequences[word + 1]];
      const offsetCode = 31 - Math.clz32(sequences[word + 2]);
      literalStep = literalSteps[MOST_STATES * (literalCode & 0xff) + (literalStep & 0xff)];
      matchStep = matchSteps[MOST_STATES * (matchCode & 0xff) + (matchStep & 0xff)];
      offsetStep = offsetSteps[MOST_STATES * offsetCode + (offsetStep & 0xff)];
      fields[at] = joined(joined(offsetStep >> 8, matchStep >> 8), literalStep >> 8);
      // A code's first length is a multiple of the number of lengths that it has, so low bits tell which it is.
      fields[at + 1] = fieldOf(sequences[word], literalCode >> 8);
      fields[at + 2] = fieldOf(sequences[word + 1], matchCode >> 8);
      fields[at + 3] = fieldOf(sequences[word + 2], offsetCode);
      // If this is the first sequence: the states to start from, and the bit that marks the end.
      fields[at + 4] = fieldOf(
        (matchStep & 0xff) | ((offsetStep & 0xff) << 6) | ((literalStep & 0xff) << 11) | (1 << 17),
        18,
      );
    }
    return at + 1;
  }
}

/** Up to 22 bits, above a byte that tells how many. */
function fieldOf(value: number, width: number): number {
  return ((value & ((1 << width) - 1)) << 8) | width;
}

function joined(first: number, second: number): number {
  return first + ((second & ~0xff) << (first & 0xff)) + (second & 0xff);
}

/** Gives where the bits end. Less than a byte waits between stores. */
function packFields(fields: Int32Array, from: number, to: number, view: DataView, start: number): number {
  let at = start;
  let waiting = 0;
  let width = 0;
  for (let index = from; index < to; index++) {
    waiting |= (fields[index] >> 8) << width;
    width += fields[index] & 0xff;
    view.setInt32(at, waiting, true);
    at += width >> 3;
    waiting >>= width & ~7;
    width &= 7;
  }
  return at + ((width + 7) >> 3);
}

let shared: SequenceWriter | undefined;

/** One for each thread. A block must be written before anything else runs. */
export function sequenceWriter(): SequenceWriter {
  shared ??= new SequenceWriter();
  return shared;
}
