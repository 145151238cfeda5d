import { utf8 } from '../../../batch/bytes.js';
import type { Runs } from '../../../batch/slice.js';
import { bytesAt, float64sOf, int32sOf, type Vector } from '../../../batch/vector.js';
import type { Storage } from './storage.js';
import { type Struct, struct } from './thrift.js';

/** What lets a reader skip a row group. The bounds are stored values. Plain data. */
export interface Statistics {
  nullCount: number;
  min: Uint8Array | null;
  max: Uint8Array | null;
  /** False once a value has come that has no place in an order, such as NaN. */
  isOrdered: boolean;
}

/** Longer bounds would swell the footer. */
const MAX_BOUND_LENGTH = 256;
/** Characters that start with this byte or a higher one are in another order for readers that compare UTF-16. */
const REORDERED_BYTE = 0xee;

export function noStatistics(): Statistics {
  return { nullCount: 0, min: null, max: null, isOrdered: true };
}

/** Compares the values at two positions of the bytes. */
type Compare = (a: number, b: number) => number;

function comparing({ order, width }: Storage, { bytes, offsets }: Pick<Vector, 'bytes' | 'offsets'>): Compare {
  if (order === 'float') {
    const floats = new (width === 8 ? Float64Array : Float32Array)(
      bytes.buffer as ArrayBuffer,
      bytes.byteOffset,
      bytes.length / width,
    );
    return (a, b) => (floats[a] === floats[b] ? 0 : floats[a] - floats[b]);
  }
  if (width > 1 && order !== 'big-endian') {
    const words = int32sOf(bytes);
    const flip = order === 'unsigned' ? 1 << 31 : 0;
    if (width === 4) return (a, b) => (words[a] ^ flip) - (words[b] ^ flip);
    return (a, b) =>
      (words[2 * a + 1] ^ flip) - (words[2 * b + 1] ^ flip) || (words[2 * a] >>> 0) - (words[2 * b] >>> 0);
  }
  return (a, b) => {
    const first = offsets ? offsets[a] : a * width;
    const second = offsets ? offsets[b] : b * width;
    const size = offsets ? offsets[a + 1] - first : width;
    const otherSize = offsets ? offsets[b + 1] - second : width;
    for (let at = 0; at < size && at < otherSize; at++) {
      const sign = at === 0 && order === 'big-endian' ? 0x80 : 0;
      if (bytes[first + at] !== bytes[second + at]) return (bytes[first + at] ^ sign) - (bytes[second + at] ^ sign);
    }
    return size - otherSize;
  };
}

/** Where the least and the greatest value are, or -1 if all are null; null if a value has no place in the order. */
type Extremes = readonly [least: number, most: number] | null;

export function runStatistics(storage: Storage, { vector, repeats }: Runs): Statistics {
  const { valid, length } = vector;
  let nullCount = 0;
  for (let run = 0; valid && run < length; run++) if (!valid[run]) nullCount += repeats ? repeats[run] : 1;
  const extremes = storage.order === null ? null : extremesOf(storage, vector);
  if (!extremes || extremes[0] < 0) return { nullCount, min: null, max: null, isOrdered: extremes !== null };
  // One byte more than a bound may have is enough to leave it out.
  const [min, max] = extremes.map((run) => new Uint8Array(bytesAt(vector, run).subarray(0, MAX_BOUND_LENGTH + 1)));
  return { nullCount, min, max, isOrdered: true };
}

function extremesOf(storage: Storage, vector: Vector): Extremes {
  const { valid, length, bytes } = vector;
  const first = valid ? valid.findIndex((flag) => flag !== 0) : Math.min(0, length - 1);
  if (first < 0) return [-1, -1];
  // The commonest types get loops with no call in them.
  if (storage.width === 8 && storage.order === 'float') return extremeDoubles(float64sOf(bytes), valid, first);
  if (storage.width === 8 && storage.order === 'signed') return extremeLongs(int32sOf(bytes), valid, first);
  const compare = comparing(storage, vector);
  let [least, most] = [first, first];
  for (let run = first; run < length; run++) {
    if (valid && !valid[run]) continue;
    const above = compare(run, most);
    if (above > 0) most = run;
    else if (above < 0 && compare(run, least) < 0) least = run;
    else if (Number.isNaN(above)) return null;
  }
  return [least, most];
}

function extremeDoubles(values: Float64Array, valid: Uint8Array | null, first: number): Extremes {
  let least = first;
  let most = first;
  for (let run = first, low = values[first], high = low; run < values.length; run++) {
    const value = values[run];
    if ((value >= low && value <= high) || (valid && !valid[run])) continue;
    if (value > high) {
      high = value;
      most = run;
    } else if (value < low) {
      low = value;
      least = run;
    } else return null;
  }
  return [least, most];
}

function extremeLongs(words: Int32Array, valid: Uint8Array | null, first: number): Extremes {
  let least = 2 * first;
  let most = least;
  for (let at = least; at < words.length; at += 2) {
    if (valid && !valid[at >> 1]) continue;
    const low = words[at] >>> 0;
    const high = words[at + 1];
    if (high === words[most + 1] ? low > words[most] >>> 0 : high > words[most + 1]) most = at;
    else if (high === words[least + 1] ? low < words[least] >>> 0 : high < words[least + 1]) least = at;
  }
  return [least / 2, most / 2];
}

export function mergeStatistics(
  storage: Storage,
  into: Statistics,
  { nullCount, min, max, isOrdered }: Statistics,
): void {
  const compare = (a: Uint8Array, b: Uint8Array): number => {
    const bytes = new Uint8Array(a.length + b.length);
    bytes.set(a);
    bytes.set(b, a.length);
    return comparing(storage, { bytes, offsets: Int32Array.of(0, a.length, bytes.length) })(0, 1);
  };
  into.nullCount += nullCount;
  into.isOrdered &&= isOrdered;
  if (min && (!into.min || compare(min, into.min) < 0)) into.min = min;
  if (max && (!into.max || compare(max, into.max) > 0)) into.max = max;
}

/** The least and greatest of some ids, which as doubles have the same order. */
export class IdBounds {
  private readonly bounds = Float64Array.of(Infinity, 0);

  /** Takes in ascending ids, by the first and the last of them. */
  include(first: number, last: number): void {
    const { bounds } = this;
    if (first < bounds[0]) bounds[0] = first;
    if (last > bounds[1]) bounds[1] = last;
  }

  /** Takes in ids in any order, and gives the least and the greatest of them. */
  includeAll(ids: Float64Array): Float64Array {
    let least = ids[0];
    let most = least;
    for (let at = 0; at < ids.length; at++) {
      if (ids[at] < least) least = ids[at];
      if (ids[at] > most) most = ids[at];
    }
    this.include(least, most);
    return Float64Array.of(least, most);
  }

  statistics(asHex: boolean): Statistics {
    const [min, max] = Array.from(new BigInt64Array(this.bounds.buffer), (id) =>
      asHex ? utf8(id.toString(16)) : new Uint8Array(BigInt64Array.of(id).buffer),
    );
    return { nullCount: 0, min, max, isOrdered: true };
  }
}

export function statisticsStruct({ order }: Storage, { nullCount, min, max, isOrdered }: Statistics): Struct {
  const isSound = (bound: Uint8Array | null): bound is Uint8Array =>
    bound !== null &&
    bound.length <= MAX_BOUND_LENGTH &&
    (order !== 'text' || bound.every((byte) => byte < REORDERED_BYTE));
  if (!isOrdered || !isSound(min) || !isSound(max)) return struct({ 3: BigInt(nullCount) });
  // A zero bound must cover both zeros.
  const signed = (bound: Uint8Array, sign: number): Uint8Array => {
    const isZero = order === 'float' && bound.every((byte, at) => (at === bound.length - 1 ? byte & 0x7f : byte) === 0);
    return isZero ? bound.with(-1, sign) : bound;
  };
  return struct({ 3: BigInt(nullCount), 5: signed(max, 0), 6: signed(min, 0x80) });
}
