import { HexmillError } from '@hexmill/core/errors';
import { copyBytes, repeatBytes } from './bytes.js';
import { type DataType, isNested, widthOf } from './types.js';

/**
 * Values in Arrow's layout, except that a boolean or a validity flag takes a byte, so that any slice is a view. Plain
 * data, which never changes once it is made. A view takes its whole buffer along to another thread: `take` it first.
 */
export interface Vector {
  readonly type: DataType;
  readonly length: number;
  /** 0 for a null; null if there is none. */
  readonly valid: Uint8Array | null;
  /** The bytes of one value, to whose size they are aligned; 0 where `offsets` tell. */
  readonly width: number;
  readonly bytes: Uint8Array;
  /** Where each value's bytes or items start, and where the last one's end. */
  readonly offsets: Int32Array | null;
  /** One for each field of a nested type. A union is held as a struct in which at most one field is not null. */
  readonly children: readonly Vector[];
}

export const NO_BYTES = new Uint8Array(0);
const MAX_OFFSET = 2 ** 31 - 1;

/** Every vector is made here, so that the engine sees one shape of object. */
export function vectorOf(type: DataType, length: number, parts: Partial<Omit<Vector, 'type' | 'length'>>): Vector {
  const { valid = null, width = widthOf(type), bytes = NO_BYTES, offsets = null, children = [] } = parts;
  return { type, length, valid, width, bytes, offsets, children };
}

export function vectorOfNumbers(type: DataType, numbers: ArrayBufferView, valid: Uint8Array | null = null): Vector {
  const bytes = new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);
  return vectorOf(type, bytes.length / widthOf(type), { bytes, valid });
}

export function nulls(type: DataType, length: number): Vector {
  const width = widthOf(type);
  const hasRows = type.kind === 'struct' || type.kind === 'union';
  return vectorOf(type, length, {
    valid: new Uint8Array(length),
    bytes: new Uint8Array(width * length),
    offsets: width > 0 || hasRows ? null : new Int32Array(length + 1),
    children: isNested(type) ? type.fields.map((field) => nulls(field.type, hasRows ? length : 0)) : [],
  });
}

export function int32sOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Int32Array {
  return new Int32Array(buffer, byteOffset, byteLength >> 2);
}

export function float64sOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Float64Array {
  return new Float64Array(buffer, byteOffset, byteLength >> 3);
}

/** The same bytes, copied if they cannot be viewed as 64-bit numbers where they are. */
export function aligned(bytes: Uint8Array): Uint8Array {
  return bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
}

export function bytesAt({ bytes, offsets, width }: Vector, index: number): Uint8Array {
  return offsets
    ? bytes.subarray(offsets[index], offsets[index + 1])
    : bytes.subarray(index * width, (index + 1) * width);
}

export function slice(vector: Vector, from: number, to: number): Vector {
  if (from === 0 && to === vector.length) return vector;
  const { type, valid, width, bytes, offsets, children } = vector;
  return vectorOf(type, to - from, {
    valid: valid?.subarray(from, to),
    width,
    bytes: offsets ? bytes : bytes.subarray(from * width, to * width),
    offsets: offsets?.subarray(from, to + 1),
    children: offsets ? children : children.map((child) => slice(child, from, to)),
  });
}

/** What the values `from` to `to` take in memory. */
export function byteLengthOf({ width, offsets, children }: Vector, from: number, to: number): number {
  if (width > 0) return width * (to - from);
  const start = offsets ? offsets[from] : from;
  const end = offsets ? offsets[to] : to;
  let bytes = children.length === 0 ? end - start : to - from;
  for (const child of children) bytes += byteLengthOf(child, start, end);
  return bytes;
}

export function countUp(from: number, to: number): Int32Array {
  const numbers = new Int32Array(to - from);
  for (let at = 0; at < numbers.length; at++) numbers[at] = from + at;
  return numbers;
}

const CONSTANT_ROWS = 1 << 17;
/** Shared memory is never given away with a message. */
const ZEROS = new SharedArrayBuffer(8 * CONSTANT_ROWS);
const counted = { numbers: new Int32Array(new SharedArrayBuffer(4 * CONSTANT_ROWS)), length: 0 };

/** As `countUp` from 0, but only to be read: most calls get a view of the same numbers. */
export function firstNumbers(length: number): Int32Array {
  if (length > CONSTANT_ROWS) return countUp(0, length);
  for (; counted.length < length; counted.length++) counted.numbers[counted.length] = counted.length;
  return counted.numbers.subarray(0, length);
}

/** Only to be read, as `firstNumbers` are. */
export function zeros(length: number): Float64Array {
  return length > CONSTANT_ROWS ? new Float64Array(length) : new Float64Array(ZEROS, 0, length);
}

export function sumOf(numbers: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < numbers.length; at++) sum += numbers[at];
  return sum;
}

/** The values at those positions, in buffers of their own. -1 gives a null, and `repeats` gives each that many times. */
export function take(vector: Vector, positions: Int32Array, repeats: Int32Array | null = null): Vector {
  const { type, width, offsets, children } = vector;
  const length = repeats ? sumOf(repeats) : positions.length;
  const valid = takeValidity(vector.valid, positions, repeats, length);
  if (width > 0) return vectorOf(type, length, { valid, width, bytes: takeFixed(vector, positions, repeats, length) });
  if (!offsets)
    return vectorOf(type, length, { valid, children: children.map((one) => take(one, positions, repeats)) });

  const taken = takeOffsets(offsets, positions, repeats, length);
  if (children.length === 0) {
    return vectorOf(type, length, {
      valid,
      width,
      offsets: taken,
      bytes: takeVarying(vector, positions, repeats, taken),
    });
  }
  const items = new Int32Array(taken[length]);
  for (let run = 0, row = 0; run < positions.length; run++) {
    for (const end = row + (repeats ? repeats[run] : 1); row < end; row++) {
      for (let item = taken[row]; item < taken[row + 1]; item++)
        items[item] = offsets[positions[run]] + item - taken[row];
    }
  }
  return vectorOf(type, length, { valid, offsets: taken, children: children.map((child) => take(child, items)) });
}

function takeValidity(
  valid: Uint8Array | null,
  positions: Int32Array,
  repeats: Int32Array | null,
  length: number,
): Uint8Array | null {
  if (valid === null && !hasNegative(positions)) return null;
  let taken: Uint8Array | null = null;
  for (let run = 0, row = 0; run < positions.length; row += repeats ? repeats[run] : 1, run++) {
    if (positions[run] >= 0 && (valid === null || valid[positions[run]] !== 0)) continue;
    taken ??= new Uint8Array(length).fill(1);
    if (repeats) taken.fill(0, row, row + repeats[run]);
    else taken[row] = 0;
  }
  return taken;
}

function hasNegative(numbers: Int32Array): boolean {
  let bits = 0;
  for (let at = 0; at < numbers.length; at++) bits |= numbers[at];
  return bits < 0;
}

/** From this many copies on, doubling what is there beats a loop. */
const LONG_RUN = 32;

function takeFixed(
  { bytes, width }: Vector,
  positions: Int32Array,
  repeats: Int32Array | null,
  length: number,
): Uint8Array {
  const out = new Uint8Array(width * length);
  // Words, not doubles, whose NaNs the engine may rewrite.
  const words = width === 4 || width === 8 ? width >> 2 : 0;
  const source = int32sOf(words > 0 ? bytes : NO_BYTES);
  const target = int32sOf(out);
  if (words === 2 && !repeats) {
    takePairs(source, positions, target);
    return out;
  }
  for (let run = 0, row = 0; run < positions.length; run++) {
    const position = positions[run];
    const end = row + (repeats ? repeats[run] : 1);
    if (position < 0) row = end;
    else if (words === 0 || end - row >= LONG_RUN) {
      copyBytes(bytes, position * width, (position + 1) * width, out, row * width);
      repeatBytes(out, row * width, width, end - row);
      row = end;
    } else if (words === 1) for (; row < end; row++) target[row] = source[position];
    else {
      for (; row < end; row++) {
        target[2 * row] = source[2 * position];
        target[2 * row + 1] = source[2 * position + 1];
      }
    }
  }
  return out;
}

function takePairs(source: Int32Array, positions: Int32Array, target: Int32Array): void {
  for (let row = 0; row < positions.length; row++) {
    const from = positions[row] << 1;
    if (from < 0) continue;
    target[row << 1] = source[from];
    target[(row << 1) | 1] = source[from | 1];
  }
}

function takeOffsets(
  offsets: Int32Array,
  positions: Int32Array,
  repeats: Int32Array | null,
  length: number,
): Int32Array {
  const taken = new Int32Array(length + 1);
  let total = 0;
  for (let run = 0, row = 0; run < positions.length; run++) {
    const size = positions[run] < 0 ? 0 : offsets[positions[run] + 1] - offsets[positions[run]];
    for (const end = row + (repeats ? repeats[run] : 1); row < end; ) {
      total += size;
      taken[++row] = total;
    }
  }
  checkOffset(total);
  return taken;
}

function takeVarying(vector: Vector, positions: Int32Array, repeats: Int32Array | null, taken: Int32Array): Uint8Array {
  const offsets = vector.offsets as Int32Array;
  const out = new Uint8Array(taken[taken.length - 1]);
  for (let run = 0, row = 0; run < positions.length; row += repeats ? repeats[run] : 1, run++) {
    const size = taken[row + 1] - taken[row];
    if (size === 0) continue;
    copyBytes(vector.bytes, offsets[positions[run]], offsets[positions[run]] + size, out, taken[row]);
    if (repeats) repeatBytes(out, taken[row], size, repeats[run]);
  }
  return out;
}

export function checkOffset(offset: number): void {
  if (offset <= MAX_OFFSET) return;
  throw new HexmillError('LIMIT_EXCEEDED', 'A few rows of one column take over 2 GB. Do not keep that column.');
}

/** Vectors of one type end to end, in buffers of their own. There must be at least one. */
export function concat(vectors: readonly Vector[]): Vector {
  const [{ type, width, offsets: isVarying, children: fields }] = vectors;
  const length = vectors.reduce((sum, vector) => sum + vector.length, 0);
  const valid = vectors.some((vector) => vector.valid) ? new Uint8Array(length).fill(1) : null;
  const offsets = isVarying && new Int32Array(length + 1);
  const ranges: [number, number][] = [];
  let row = 0;
  for (const vector of vectors) {
    if (vector.valid) valid?.set(vector.valid, row);
    const own = vector.offsets;
    ranges.push(own ? [own[0], own[vector.length]] : [0, vector.length * (width || 1)]);
    if (offsets && own) {
      const shift = offsets[row] - own[0];
      checkOffset(own[vector.length] + shift);
      for (let at = 1; at <= vector.length; at++) offsets[row + at] = own[at] + shift;
    }
    row += vector.length;
  }
  if (isNested(type)) {
    const children = fields.map((_, at) => concat(vectors.map(({ children }, i) => slice(children[at], ...ranges[i]))));
    return vectorOf(type, length, { valid, offsets, children });
  }
  const bytes = new Uint8Array(offsets ? offsets[length] : width * length);
  for (let index = 0, at = 0; index < vectors.length; at += ranges[index][1] - ranges[index++][0]) {
    bytes.set(vectors[index].bytes.subarray(...ranges[index]), at);
  }
  return vectorOf(type, length, { valid, width, bytes, offsets });
}
