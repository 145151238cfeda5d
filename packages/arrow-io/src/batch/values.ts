// Single values in and out of vectors, for formats and conversions that go a value at a time.
import { withRoom } from '@hexmill/core/grow';
import { ByteBuilder, copyBytes } from './bytes.js';
import { type DataType, isNested, type Value, widthOf } from './types.js';
import { jsonOfValue } from './value-text.js';
import { bytesAt, checkOffset, float64sOf, type Vector, vectorOf } from './vector.js';

export type ValueReader = (index: number) => Value;

export function valueReader(vector: Vector): ValueReader {
  const read = isNested(vector.type) ? jsonReader(vector) : presentReader(vector);
  const { valid } = vector;
  return valid ? (index) => (valid[index] ? read(index) : null) : read;
}

export function valuesOf(vector: Vector): Value[] {
  const read = valueReader(vector);
  return Array.from({ length: vector.length }, (_, index) => read(index));
}

function presentReader(vector: Vector): ValueReader {
  const { type, width } = vector;
  const offsets = vector.offsets as Int32Array;
  const bytes = Buffer.from(vector.bytes.buffer, vector.bytes.byteOffset, vector.bytes.length);
  switch (type.kind) {
    case 'boolean':
      return (index) => bytes[index] !== 0;
    case 'binary':
      return (index) => new Uint8Array(bytesAt(vector, index));
    case 'float':
      return width === 8 ? (index) => bytes.readDoubleLE(8 * index) : (index) => bytes.readFloatLE(4 * index);
    case 'date':
      return (index) => bytes.readInt32LE(4 * index);
    case 'int':
      if (width === 8) return (index) => bytes[type.signed ? 'readBigInt64LE' : 'readBigUInt64LE'](8 * index);
      return (index) => bytes[type.signed ? 'readIntLE' : 'readUIntLE'](width * index, width);
    case 'time':
    case 'timestamp':
    case 'decimal':
      if (width === 4) return (index) => BigInt(bytes.readInt32LE(4 * index));
      return (index) => {
        let at = width * (index + 1) - 8;
        let value = bytes.readBigInt64LE(at);
        for (at -= 8; at >= width * index; at -= 8) value = (value << 64n) | bytes.readBigUInt64LE(at);
        return value;
      };
    default:
      return (index) => bytes.toString('utf8', offsets[index], offsets[index + 1]);
  }
}

/** Gives any value as JSON text, a null too. */
export function jsonReader(vector: Vector): (index: number) => string {
  const { type, valid, offsets, children } = vector;
  if (!isNested(type)) {
    const read = valueReader(vector);
    return (index) => jsonOfValue(type, read(index));
  }
  const readers = children.map(jsonReader);
  const names = type.fields.map(({ name }) => JSON.stringify(name));
  const items = (index: number, text: (item: number) => string): string => {
    const [from, to] = (offsets as Int32Array).subarray(index);
    return Array.from({ length: to - from }, (_, at) => text(from + at)).join(',');
  };
  const key = (text: string): string => (text[0] === '"' ? text : JSON.stringify(text));
  return (index) => {
    if (valid && !valid[index]) return 'null';
    if (type.kind === 'list') return `[${items(index, readers[0])}]`;
    if (type.kind === 'map') return `{${items(index, (item) => `${key(readers[0](item))}:${readers[1](item)}`)}}`;
    if (type.kind === 'struct') return `{${readers.map((read, field) => `${names[field]}:${read(index)}`).join(',')}}`;
    return readers[memberAt(vector, index)]?.(index) ?? 'null';
  };
}

/** Which field of a union holds the value; -1 if none does. */
export function memberAt({ children }: Vector, index: number): number {
  return children.findIndex(({ valid }) => !valid || valid[index]);
}

/** The values of a vector of numbers as doubles, which may round them. What a null gives is undefined. */
export function doublesOf(vector: Vector): Float64Array {
  const { type, length, width, bytes } = vector;
  if (type.kind === 'float' && width === 8) return float64sOf(bytes);
  if (type.kind === 'float') return new Float64Array(new Float32Array(bytes.buffer, bytes.byteOffset, length));
  const doubles = new Float64Array(length);
  if (type.kind === 'int' && width === 8) {
    const words = new Uint32Array(bytes.buffer, bytes.byteOffset, 2 * length);
    for (let at = 0; at < length; at++) {
      doubles[at] = (type.signed ? words[2 * at + 1] | 0 : words[2 * at + 1]) * 2 ** 32 + words[2 * at];
    }
    return doubles;
  }
  const read = presentReader(vector);
  const unit = type.kind === 'decimal' ? 10 ** type.scale : 1;
  for (let at = 0; at < length; at++) doubles[at] = Number(read(at)) / unit;
  return doubles;
}

/** Builds a vector of a type that is not nested. */
export class VectorBuilder {
  length = 0;
  private readonly width: number;
  private readonly out = new ByteBuilder();
  private offsets = new Int32Array(16);
  private readonly nulls: number[] = [];

  constructor(readonly type: DataType) {
    this.width = widthOf(type);
  }

  get byteLength(): number {
    return this.out.length;
  }

  /** A whole number of any width may be given as a number. */
  add(value: Value): void {
    const { type, width, out } = this;
    if (value === null) this.nulls.push(this.length);
    if (width === 0) {
      if (value !== null) out.append(value as string | Uint8Array);
    } else if (type.kind === 'float') out.float((value ?? 0) as number, type.bits);
    else if (width <= 8) {
      out.int64(typeof value === 'bigint' ? value : Number(value));
      out.length -= 8 - width;
    } else for (let shift = 0n; shift < 8 * width; shift += 64n) out.int64(BigInt((value ?? 0) as bigint) >> shift);
    this.endValue();
  }

  /** A value as the vector holds it. */
  addBytes(bytes: Uint8Array, from: number, to: number): void {
    const at = this.out.extend(to - from);
    copyBytes(bytes, from, to, this.out.bytes, at);
    this.endValue();
  }

  finish(): Vector {
    const { type, length, width, out } = this;
    checkOffset(out.length);
    const valid = this.nulls.length > 0 ? new Uint8Array(length).fill(1) : null;
    if (valid) for (const index of this.nulls) valid[index] = 0;
    const offsets = width > 0 ? null : this.offsets.subarray(0, length + 1);
    return vectorOf(type, length, { valid, bytes: out.written(), offsets });
  }

  private endValue(): void {
    this.length++;
    if (this.width > 0) return;
    if (this.length === this.offsets.length) this.offsets = withRoom(this.offsets, this.length + 1);
    this.offsets[this.length] = this.out.length;
  }
}

export function vectorFrom(type: DataType, length: number, valueAt: ValueReader): Vector {
  const builder = new VectorBuilder(type);
  for (let index = 0; index < length; index++) builder.add(valueAt(index));
  return builder.finish();
}

/** The values of a vector that are not null, turned into those of another type. */
export function mapValues<From extends Value>(vector: Vector, type: DataType, map: (value: From) => Value): Vector {
  const read = valueReader(vector);
  return vectorFrom(type, vector.length, (index) => {
    const value = read(index);
    return value === null ? null : map(value as From);
  });
}
