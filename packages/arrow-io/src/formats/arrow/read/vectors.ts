// Any rows of an Arrow array as a vector, reading only their part of each buffer. A corrupt array throws RangeError.
import { pickField } from '../../../batch/cast.js';
import { type Column, flatColumn, flatten } from '../../../batch/column.js';
import { asVarying, fromHalves, fromUuids, intervalText, mapBytes, resize } from '../../../batch/convert.js';
import { BINARY, type DataType, holdsBytes, INT64 } from '../../../batch/types.js';
import { doublesOf, VectorBuilder } from '../../../batch/values.js';
import { aligned, checkOffset, int32sOf, nulls, take, type Vector, vectorOf } from '../../../batch/vector.js';
import type { RequestedField } from '../../table.js';
import { ARROW, type ArrowField, type ArrowType, dataTypeOf } from './schema.js';

export interface ArrowBuffer {
  read(start: number, end: number): Promise<Uint8Array>;
}

export interface ArrowArray {
  readonly field: ArrowField;
  readonly length: number;
  /** Where its first row is in its bitmaps. */
  readonly firstBit: number;
  /** Null if no value is. */
  readonly validity: ArrowBuffer | null;
  /** The others, in the order of the format. */
  readonly buffers: readonly ArrowBuffer[];
  readonly children: readonly ArrowArray[];
  dictionary(): Promise<Vector>;
}

const MILLISECONDS_A_DAY = 86_400_000;
const VIEW_BYTES = 16;
const INLINE_VIEW_BYTES = 12;
const INT32: DataType = { kind: 'int', bits: 32, signed: true };

export async function loadField(
  array: ArrowArray,
  { path = [], isKey }: RequestedField,
  from: number,
  to: number,
): Promise<Column> {
  const column = await loadColumn(array, from, to, isKey);
  return path.length === 0 ? column : flatColumn(pickField(flatten(column), path));
}

export async function loadVector(array: ArrowArray, from: number, to: number): Promise<Vector> {
  return flatten(await loadColumn(array, from, to));
}

async function loadColumn(array: ArrowArray, from: number, to: number, isUnchecked = false): Promise<Column> {
  const { field, children } = array;
  if (!(from >= 0 && to <= array.length)) throw new RangeError('a column is shorter than it claims');
  const type = dataTypeOf(field);
  const { typeId } = field.type;
  const length = to - from;
  if (typeId === ARROW.null || length === 0) return flatColumn(nulls(type, length));
  if (typeId === ARROW.runEnd) return loadRuns(array, from, to);
  const valid = array.validity && (await readBits(array, array.validity, from, to));
  switch (typeId) {
    case ARROW.dictionary: {
      const vector = await array.dictionary();
      const indices = await readIntegers(array.buffers[0], field.type.indices, from, to);
      const positions = new Int32Array(length);
      for (let row = 0; row < length; row++) {
        const isNull = valid !== null && !valid[row];
        if (!isNull && !(indices[row] >= 0 && indices[row] < vector.length))
          throw new RangeError('a value is missing from its dictionary');
        positions[row] = isNull ? -1 : indices[row];
      }
      return { vector, positions };
    }
    case ARROW.bool:
      return flatColumn(vectorOf(type, length, { valid, bytes: await readBits(array, array.buffers[0], from, to) }));
    case ARROW.struct:
      return flatColumn(vectorOf(type, length, { valid, children: await loadAll(children, from, to) }));
    case ARROW.union:
      return flatColumn(vectorOf(type, length, { children: await loadMembers(array, from, to) }));
    case ARROW.listView:
    case ARROW.largeListView:
      return flatColumn(await loadListViews(array, type, valid, from, to));
    case ARROW.list:
    case ARROW.largeList:
    case ARROW.fixedList:
    case ARROW.map: {
      const { start, end, offsets } = await readOffsets(array, from, to);
      const items = await loadAll(typeId === ARROW.map ? children[0].children : children, start, end);
      return flatColumn(vectorOf(type, length, { valid, offsets, children: items }));
    }
    default: {
      const stored = { ...(await loadBytes(array, valid, from, to)), valid };
      return flatColumn(convert(stored, field.type, isUnchecked && holdsBytes(type) && stored.offsets ? BINARY : type));
    }
  }
}

async function loadAll(arrays: readonly ArrowArray[], from: number, to: number): Promise<Vector[]> {
  const vectors: Vector[] = [];
  for (const array of arrays) vectors.push(await loadVector(array, from, to));
  return vectors;
}

function storedWidth({ typeId, bitWidth, precision, unit, byteWidth }: ArrowType): number {
  if (typeId === ARROW.float) return 2 << precision;
  if (typeId === ARROW.date || typeId === ARROW.interval) return 4 << unit;
  if (typeId === ARROW.timestamp || typeId === ARROW.duration) return 8;
  return typeId === ARROW.fixedBinary ? byteWidth : bitWidth / 8;
}

async function loadBytes(array: ArrowArray, valid: Uint8Array | null, from: number, to: number): Promise<Vector> {
  const { type } = array.field;
  const length = to - from;
  if (type.typeId === ARROW.binaryView || type.typeId === ARROW.utf8View) return loadViews(array, valid, from, to);
  const width = storedWidth(type);
  if (!Number.isNaN(width)) {
    return vectorOf(BINARY, length, { width, bytes: aligned(await array.buffers[0].read(width * from, width * to)) });
  }
  const { start, end, offsets } = await readOffsets(array, from, to);
  return vectorOf(BINARY, length, { offsets, bytes: await array.buffers[1].read(start, end) });
}

function convert(stored: Vector, { typeId, unit, precision, isSigned }: ArrowType, type: DataType): Vector {
  if (typeId === ARROW.interval) {
    const nanosecondsOf = (bytes: Buffer): bigint =>
      unit === 1 ? 1_000_000n * BigInt(bytes.readInt32LE(4)) : bytes.readBigInt64LE(8);
    return mapBytes(stored, type, (bytes) =>
      unit === 0
        ? intervalText(bytes.readInt32LE(), 0, 0n)
        : intervalText(
            unit === 1 ? 0 : bytes.readInt32LE(),
            bytes.readInt32LE(unit === 1 ? 0 : 4),
            nanosecondsOf(bytes),
          ),
    );
  }
  if (typeId === ARROW.fixedBinary && type.kind === 'string') return fromUuids(stored);
  if (holdsBytes(type)) return asVarying(stored, type);
  if (type.kind === 'boolean') return mapBytes(stored, type, ([byte]) => byte !== 0);
  if (typeId === ARROW.float && precision === 0) return fromHalves(stored);
  if (typeId === ARROW.date && unit === 1) {
    return mapBytes(stored, type, (bytes) => Math.floor(Number(bytes.readBigInt64LE()) / MILLISECONDS_A_DAY));
  }
  return resize(stored, type, typeId === ARROW.int && !isSigned ? 'unsigned' : 'signed');
}

async function readBits({ firstBit }: ArrowArray, buffer: ArrowBuffer, from: number, to: number): Promise<Uint8Array> {
  const first = firstBit + from;
  const bits = await buffer.read(first >>> 3, (firstBit + to + 7) >>> 3);
  const flags = new Uint8Array(to - from);
  for (let row = 0, bit = first & 7; row < flags.length; row++, bit++) flags[row] = (bits[bit >> 3] >> (bit & 7)) & 1;
  return flags;
}

async function readIntegers(
  buffer: ArrowBuffer,
  { bitWidth, isSigned }: Pick<ArrowType, 'bitWidth' | 'isSigned'>,
  from: number,
  to: number,
): Promise<Int32Array | Float64Array> {
  const width = bitWidth / 8;
  if (![1, 2, 4, 8].includes(width)) throw new RangeError('an index has no known width');
  const bytes = aligned(await buffer.read(width * from, width * to));
  if (width === 4) return int32sOf(bytes);
  const stored = vectorOf(BINARY, to - from, { width, bytes });
  return width === 8
    ? doublesOf(resize(stored, INT64))
    : int32sOf(resize(stored, INT32, isSigned ? 'signed' : 'unsigned').bytes);
}

function offsetType({ typeId }: ArrowType): Pick<ArrowType, 'bitWidth' | 'isSigned'> {
  const large: number[] = [ARROW.largeBinary, ARROW.largeUtf8, ARROW.largeList, ARROW.largeListView];
  return { bitWidth: large.includes(typeId) ? 64 : 32, isSigned: true };
}

/** The offsets start at 0, for the items or bytes from `start` to `end`. */
async function readOffsets(
  { field, buffers }: ArrowArray,
  from: number,
  to: number,
): Promise<{ start: number; end: number; offsets: Int32Array }> {
  const { type } = field;
  const stored =
    type.typeId === ARROW.fixedList
      ? Float64Array.from({ length: to - from + 1 }, (_, row) => (from + row) * type.listSize)
      : await readIntegers(buffers[0], offsetType(type), from, to + 1);
  const offsets = new Int32Array(stored.length);
  for (let row = 1; row < stored.length; row++) {
    if (!(stored[row] >= stored[row - 1] && stored[0] >= 0)) throw new RangeError('its offsets go backwards');
    offsets[row] = stored[row] - stored[0];
  }
  checkOffset(stored[to - from] - stored[0]);
  return { start: stored[0], end: stored[to - from], offsets };
}

async function loadViews(
  { buffers: [own, ...others] }: ArrowArray,
  valid: Uint8Array | null,
  from: number,
  to: number,
): Promise<Vector> {
  const bytes = aligned(await own.read(VIEW_BYTES * from, VIEW_BYTES * to));
  const views = int32sOf(bytes);
  const isLong = (row: number): boolean => valid?.[row] !== 0 && views[4 * row] >>> 0 > INLINE_VIEW_BYTES;
  const ranges = others.map(() => [Infinity, 0]);
  for (let row = 0; row < to - from; row++) {
    if (!isLong(row)) continue;
    const range = ranges[views[4 * row + 2]];
    if (!range || views[4 * row] < 0) throw new RangeError('a value lies outside its buffer');
    range[0] = Math.min(range[0], views[4 * row + 3]);
    range[1] = Math.max(range[1], views[4 * row + 3] + views[4 * row]);
  }
  const parts = await Promise.all(
    ranges.map(([start, end], at) => (start < end ? others[at].read(start, end) : bytes)),
  );
  const builder = new VectorBuilder(BINARY);
  for (let row = 0; row < to - from; row++) {
    const part = views[4 * row + 2];
    const start = isLong(row) ? views[4 * row + 3] - ranges[part][0] : VIEW_BYTES * row + 4;
    builder.addBytes(isLong(row) ? parts[part] : bytes, start, valid && !valid[row] ? start : start + views[4 * row]);
  }
  return builder.finish();
}

/** The rows of an array at these positions, which may be in any order, and -1 for a null. */
async function loadAt(array: ArrowArray, positions: ArrayLike<number>): Promise<Vector> {
  let [start, end] = [array.length, 0];
  for (let at = 0; at < positions.length; at++) {
    if (positions[at] !== -1) [start, end] = [Math.min(start, positions[at]), Math.max(end, positions[at] + 1)];
  }
  const vector = await loadVector(array, Math.min(start, end), end);
  return take(
    vector,
    Int32Array.from(positions, (position) => (position === -1 ? -1 : position - start)),
  );
}

async function loadMembers({ field, buffers, children }: ArrowArray, from: number, to: number): Promise<Vector[]> {
  const typeIds = Array.from(field.type.typeIds);
  const chosen = Array.from(await buffers[0].read(from, to), (id) => typeIds.indexOf(id));
  if (chosen.includes(-1)) throw new RangeError('a value is missing from its union');
  const offsets = field.type.mode === 1 ? await readIntegers(buffers[1], offsetType(field.type), from, to) : null;
  return Promise.all(
    children.map((child, member) =>
      loadAt(
        child,
        chosen.map((own, row) => (own === member ? (offsets?.[row] ?? from + row) : -1)),
      ),
    ),
  );
}

async function loadListViews(
  array: ArrowArray,
  type: DataType,
  valid: Uint8Array | null,
  from: number,
  to: number,
): Promise<Vector> {
  const [starts, sizes] = await Promise.all(
    array.buffers.map((buffer) => readIntegers(buffer, offsetType(array.field.type), from, to)),
  );
  const offsets = new Int32Array(to - from + 1);
  const items: number[] = [];
  for (let row = 0; row < to - from; row++) {
    const size = valid && !valid[row] ? 0 : sizes[row];
    if (size > array.children[0].length) throw new RangeError('a list is longer than its items');
    for (let item = 0; item < size; item++) items.push(starts[row] + item);
    offsets[row + 1] = items.length;
  }
  return vectorOf(type, to - from, { valid, offsets, children: [await loadAt(array.children[0], items)] });
}

async function loadRuns({ children: [endsArray, values] }: ArrowArray, from: number, to: number): Promise<Column> {
  const ends = await readIntegers(endsArray.buffers[0], endsArray.field.type, 0, endsArray.length);
  const first = ends.findIndex((end) => end > from);
  const positions = new Int32Array(to - from);
  let run = first;
  for (let row = from; row < to; row++) {
    while (ends[run] <= row) run++;
    positions[row - from] = run - first;
  }
  return { vector: await loadVector(values, first, run + 1), positions };
}
