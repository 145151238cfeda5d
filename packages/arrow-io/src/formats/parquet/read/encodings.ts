// The values and levels of a page. hyparquet's decoders give an object for each value. A bad page throws RangeError.
import type { Encoding } from 'hyparquet';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { copyBytes } from '../../../batch/bytes.js';
import { BINARY } from '../../../batch/types.js';
import { aligned, checkOffset, type Vector, vectorOf } from '../../../batch/vector.js';
import { readDeltas } from './deltas.js';

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Into a typed array, which a corrupt run length cannot grow. */
export function readHybrid<T extends Uint8Array | Uint16Array | Int32Array>(
  bytes: Uint8Array,
  bits: number,
  out: T,
): T {
  if (bits > 32) throw new RangeError('a run has values of more than 32 bits');
  if (bits > 0) readRleBitPackedHybrid({ view: viewOf(bytes), offset: 0 }, bits, out as Uint8Array, bytes.length);
  return out;
}

/** The value of each run and the row at which it ends; null unless the hybrid has only runs, and few. */
export function readRuns(bytes: Uint8Array, bits: number, count: number): { values: number[]; ends: number[] } | null {
  const values: number[] = [];
  const ends: number[] = [];
  for (let at = 0, row = 0; row < count; ) {
    let header = 0;
    for (let shift = 0, more = true; more && shift < 35; shift += 7, more = bytes[at++] >= 0x80)
      header |= (bytes[at] & 0x7f) << shift;
    let value = 0;
    for (let shift = 0; shift < bits; shift += 8) value |= bytes[at++] << shift;
    if (header <= 0 || header & 1 || at > bytes.length) return null;
    row = Math.min(count, row + (header >> 1));
    values.push(value);
    ends.push(row);
  }
  return { values, ends };
}

/** Null if they are all `usual`. */
export function readLevels(bytes: Uint8Array, most: number, count: number, usual: number): Uint16Array | null {
  const bits = 32 - Math.clz32(most);
  if (most === 0 || readRuns(bytes, bits, count)?.values.every((level) => level === usual)) return null;
  const levels = readHybrid(bytes, bits, new Uint16Array(count));
  for (let at = 0; at < count; at++) if (levels[at] > most) throw new RangeError('a level is too high');
  return levels;
}

/** `width` is that of a stored value: 1 for a boolean, and 0 for bytes of any length. With `mayOverwrite`, the values may take the place of `bytes`. */
export function readValues(
  bytes: Uint8Array,
  encoding: Encoding,
  count: number,
  width: number,
  isBoolean: boolean,
  mayOverwrite: boolean,
): Vector {
  const fixed = (values: Uint8Array): Vector => vectorOf(BINARY, count, { width, bytes: values });
  const need = (length: number): void => {
    if (!(length <= bytes.length)) throw new RangeError('a page is too short for its values');
  };
  if (count === 0) return vectorOf(BINARY, 0, { width, offsets: width > 0 ? null : new Int32Array(1) });
  if (isBoolean && encoding === 'RLE')
    return fixed(readHybrid(bytes.subarray(4), 1, new Uint8Array(count)).map((bit) => bit & 1));
  if (encoding === 'PLAIN') {
    need(isBoolean ? count / 8 : count * (width || 4));
    if (isBoolean) return fixed(new Uint8Array(count).map((_, at) => (bytes[at >> 3] >> (at & 7)) & 1));
    if (width === 0) return readByteArrays(bytes, count, mayOverwrite);
    return fixed((mayOverwrite ? alignedInPlace : aligned)(bytes.subarray(0, width * count)));
  }
  if (encoding === 'BYTE_STREAM_SPLIT' && width > 1) {
    need(width * count);
    const values = new Uint8Array(width * count);
    for (let stream = 0, from = 0; stream < width; stream++) {
      for (let to = stream; to < values.length; to += width) values[to] = bytes[from++];
    }
    return fixed(values);
  }
  if (encoding === 'DELTA_BINARY_PACKED' && (width === 8 || width === 4)) {
    const pairs = new Int32Array(2 * count);
    readDeltas(bytes, pairs);
    return fixed(new Uint8Array((width === 8 ? pairs : lowHalves(pairs)).buffer));
  }
  if (encoding === 'DELTA_LENGTH_BYTE_ARRAY' || encoding === 'DELTA_BYTE_ARRAY') {
    const vector = readPrefixed(bytes, count, encoding === 'DELTA_BYTE_ARRAY');
    if (width === 0) return vector;
    if (vector.bytes.length === width * count) return fixed(aligned(vector.bytes));
  }
  throw new RangeError(`its values cannot be encoded as ${encoding}`);
}

/** Moves the values back over the end of the page's levels, which have been read. */
function alignedInPlace({ buffer, byteOffset, length }: Uint8Array): Uint8Array {
  const excess = byteOffset % 8;
  const room = new Uint8Array(buffer, byteOffset - excess, length + excess);
  return (excess > 0 ? room.copyWithin(0, excess) : room).subarray(0, length);
}

function lowHalves(pairs: Int32Array): Int32Array {
  const lows = new Int32Array(pairs.length / 2);
  for (let at = 0; at < lows.length; at++) lows[at] = pairs[2 * at];
  return lows;
}

/** The values without the length in front of each. DuckDB writes pages of 100 MB, which are not to be held twice. */
function readByteArrays(stored: Uint8Array, count: number, inPlace: boolean): Vector {
  const bytes = inPlace ? new Uint8Array(stored.buffer, stored.byteOffset, stored.length) : new Uint8Array(stored);
  const view = viewOf(stored);
  const offsets = new Int32Array(count + 1);
  for (let row = 0, from = 0, to = 0; row < count; row++) {
    const end = from + 4 + view.getUint32(from, true);
    if (end > stored.length) throw new RangeError('a value is longer than its page');
    from += 4;
    if (end - from > 24) bytes.copyWithin(to, from, end);
    else copyBytes(stored, from, end, bytes, to);
    to += end - from;
    offsets[row + 1] = to;
    from = end;
  }
  return vectorOf(BINARY, count, { bytes, offsets });
}

/** The lengths of each value's own bytes, and then those bytes. Before both may come how many it shares with the last. */
function readPrefixed(stored: Uint8Array, count: number, hasPrefixes: boolean): Vector {
  const [shared, own] = [new Int32Array(2 * count), new Int32Array(2 * count)];
  let from = hasPrefixes ? readDeltas(stored, shared) : 0;
  from += readDeltas(stored.subarray(from), own);
  const offsets = new Int32Array(count + 1);
  for (let row = 0, total = 0, last = 0, left = stored.length - from; row < count; row++) {
    left -= own[2 * row];
    if (shared[2 * row] >>> 0 > last || own[2 * row] < 0 || left < 0)
      throw new RangeError('a value is longer than its page');
    last = shared[2 * row] + own[2 * row];
    total += last;
    checkOffset(total);
    offsets[row + 1] = total;
  }
  if (!hasPrefixes) return vectorOf(BINARY, count, { bytes: stored.subarray(from, from + offsets[count]), offsets });
  const bytes = new Uint8Array(offsets[count]);
  for (let row = 0; row < count; from += own[2 * row++]) {
    if (row > 0) copyBytes(bytes, offsets[row - 1], offsets[row - 1] + shared[2 * row], bytes, offsets[row]);
    copyBytes(stored, from, from + own[2 * row], bytes, offsets[row] + shared[2 * row]);
  }
  return vectorOf(BINARY, count, { bytes, offsets });
}
