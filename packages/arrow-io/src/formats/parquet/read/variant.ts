// Parquet's VARIANT as JSON text, by its specifications of the encoding and of shredding. By hand, because hyparquet
// rounds decimals and loses shredded ones. Bad bytes throw RangeError.
import { resize, uuidText } from '../../../batch/convert.js';
import { BINARY, type DataType, FLOAT64, INT64, isNested, JSON_TEXT, type TimeUnit } from '../../../batch/types.js';
import { jsonReader, vectorFrom } from '../../../batch/values.js';
import { bytesAt, type Vector, vectorOf } from '../../../batch/vector.js';
import { MAX_NESTING_DEPTH } from '../../../limits.js';
import { utf8Text } from '../../../storage/text.js';

const BASIC = { primitive: 0, shortText: 1, object: 2, array: 3 };
const PRIMITIVE = { decimal4: 8, decimal16: 10, binary: 15, text: 16, uuid: 20 };
const timestamp = (unit: TimeUnit, timezone: string | null): DataType => ({ kind: 'timestamp', unit, timezone });
/** By the number of a primitive type of fixed size: its bytes, and our type. */
const FIXED: Readonly<Record<number, readonly [number, DataType]>> = {
  3: [1, INT64],
  4: [2, INT64],
  5: [4, INT64],
  6: [8, INT64],
  7: [8, FLOAT64],
  11: [4, { kind: 'date' }],
  12: [8, timestamp('microsecond', 'UTC')],
  13: [8, timestamp('microsecond', null)],
  14: [4, { kind: 'float', bits: 32 }],
  17: [8, { kind: 'time', unit: 'microsecond' }],
  18: [8, timestamp('nanosecond', 'UTC')],
  19: [8, timestamp('nanosecond', null)],
};

function bufferAt(vector: Vector, row: number): Buffer {
  const { buffer, byteOffset, length } = bytesAt(vector, row);
  return Buffer.from(buffer, byteOffset, length);
}

function fieldOf({ type, children }: Vector, name: string): Vector | undefined {
  return isNested(type) ? children[type.fields.findIndex((field) => field.name === name)] : undefined;
}

function has(vector: Vector | undefined, row: number): vector is Vector {
  return vector !== undefined && vector.valid?.[row] !== 0;
}

export function variantsAsJson(variants: Vector): Vector {
  const metadata = fieldOf(variants, 'metadata');
  const read = groupReader(variants);
  return vectorFrom(JSON_TEXT, variants.length, (row) => {
    const text = has(variants, row) && has(metadata, row) ? read(row, bufferAt(metadata, row)) : null;
    return text === 'null' ? null : text;
  });
}

/** Reads a struct of `value` and `typed_value`, which gives null where it has neither. */
function groupReader(group: Vector): (row: number, metadata: Buffer) => string | null {
  const [value, typed] = [fieldOf(group, 'value'), fieldOf(group, 'typed_value')];
  const inner = typed?.children.map(groupReader) ?? [];
  const plain = typed && jsonReader(typed);
  return (row, metadata) => {
    const rest = has(value, row) ? decode(bufferAt(value, row), metadata, 0) : null;
    if (!has(typed, row)) return rest;
    const { type, offsets } = typed;
    if (!isNested(type)) return plain?.(row) ?? null;
    if (offsets) {
      const items = Array.from(
        { length: offsets[row + 1] - offsets[row] },
        (_, at) => inner[0](offsets[row] + at, metadata) ?? 'null',
      );
      return `[${items.join(',')}]`;
    }
    const members = type.fields.map(({ name }, at) =>
      inner[at](row, metadata)?.replace(/^/, () => `${JSON.stringify(name)}:`),
    );
    return `{${[rest?.slice(1, -1), ...members].filter(Boolean).join(',')}}`;
  };
}

function keyOf(metadata: Buffer, id: number): string {
  const size = (metadata[0] >> 6) + 1;
  const count = metadata.readUIntLE(1, size);
  if (id >= count) throw new RangeError('a variant has a key that is not in its metadata');
  const [start, end] = [id, id + 1].map(
    (at) => 1 + size * (count + 2) + metadata.readUIntLE(1 + size * (at + 1), size),
  );
  return JSON.stringify(utf8Text(cut(metadata, start, end - start)));
}

function cut(bytes: Buffer, start: number, length: number): Buffer {
  if (!(length >= 0 && start + length <= bytes.length)) throw new RangeError('a variant is cut short');
  return bytes.subarray(start, start + length);
}

function decode(bytes: Buffer, metadata: Buffer, depth: number): string {
  if (depth > MAX_NESTING_DEPTH) throw new RangeError('a variant nests too deep');
  const [basic, header] = [bytes.readUInt8() & 3, bytes[0] >> 2];
  if (basic === BASIC.shortText) return JSON.stringify(utf8Text(cut(bytes, 1, header)));
  if (basic === BASIC.primitive) return decodePrimitive(bytes, header);
  const isObject = basic === BASIC.object;
  const countSize = header & (isObject ? 16 : 4) ? 4 : 1;
  const [count, offsetSize, idSize] = [
    bytes.readUIntLE(1, countSize),
    (header & 3) + 1,
    isObject ? ((header >> 2) & 3) + 1 : 0,
  ];
  const offsetsAt = 1 + countSize + count * idSize;
  const values = bytes.subarray(offsetsAt + cut(bytes, offsetsAt, (count + 1) * offsetSize).length);
  // Each item ends where the next one in memory starts, so items cannot share bytes and stand for billions.
  const starts = Array.from({ length: count + 1 }, (_, at) =>
    bytes.readUIntLE(offsetsAt + at * offsetSize, offsetSize),
  );
  const ends = new Map(starts.toSorted((a, b) => a - b).map((start, at, all) => [start, all[at + 1]]));
  if (ends.size <= count) throw new RangeError('the items of a variant overlap');
  const items = starts.slice(0, count).map((start, at) => {
    const text = decode(values.subarray(start, ends.get(start)), metadata, depth + 1);
    return isObject ? `${keyOf(metadata, bytes.readUIntLE(1 + countSize + at * idSize, idSize))}:${text}` : text;
  });
  return isObject ? `{${items.join(',')}}` : `[${items.join(',')}]`;
}

function decodePrimitive(bytes: Buffer, id: number): string {
  const number = (start: number, width: number, type: DataType): string =>
    jsonReader(resize(vectorOf(BINARY, 1, { width, bytes: cut(bytes, start, width) }), type))(0);
  if (id < 3) return ['null', 'true', 'false'][id];
  if (FIXED[id]) return number(1, ...FIXED[id]);
  if (id >= PRIMITIVE.decimal4 && id <= PRIMITIVE.decimal16) {
    return number(2, 4 << (id - PRIMITIVE.decimal4), { kind: 'decimal', precision: 38, scale: bytes.readUInt8(1) });
  }
  if (id === PRIMITIVE.uuid) return `"${uuidText(cut(bytes, 1, 16))}"`;
  if (id !== PRIMITIVE.binary && id !== PRIMITIVE.text) throw new RangeError(`a variant has the unknown type ${id}`);
  const content = cut(bytes, 5, bytes.readUInt32LE(1));
  return JSON.stringify(id === PRIMITIVE.text ? utf8Text(content) : content.toString('base64'));
}
