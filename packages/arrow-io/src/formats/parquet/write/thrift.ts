// Only the library's Thrift serializer is used. Its footer writer would load a whole Parquet reader at
// start-up, and give an integer type's bit width the wrong Thrift type.
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { serializeTCompactProtocol, ThriftStruct } from 'hyparquet-writer/src/thrift.js';

export type Struct = ThriftStruct;

/** A number is a 32-bit integer, and a bigint a 64-bit one. */
type Value = boolean | number | bigint | string | Uint8Array | Struct | readonly Value[];

/** Types of the compact protocol. */
const TYPES = { true: 1, false: 2, byte: 3, i32: 5, i64: 6, binary: 8, list: 9, struct: 12 } as const;

/** From this length on, a list's length follows its header. */
const LONG_LIST = 15;

/** A struct, from its fields by id. `byteField` is the id of one whose number is an 8-bit integer. */
export function struct(fields: Readonly<Record<number, Value | undefined>>, byteField = 0): Struct {
  const typed: ThriftStruct['fields'] = [];
  for (const key in fields) {
    const id = Number(key);
    const value = fields[id];
    if (value !== undefined) typed.push([id, id === byteField ? TYPES.byte : typeOf(value), value as never]);
  }
  return new ThriftStruct(typed);
}

function typeOf(value: Value): number {
  if (typeof value === 'number') return TYPES.i32;
  if (typeof value === 'bigint') return TYPES.i64;
  if (typeof value === 'boolean') return value ? TYPES.true : TYPES.false;
  if (value instanceof ThriftStruct) return TYPES.struct;
  return Array.isArray(value) ? TYPES.list : TYPES.binary;
}

export function serialize(value: Struct): Uint8Array {
  const writer = new ByteWriter();
  serializeTCompactProtocol(writer, value as never);
  return writer.getBytes();
}

/**
 * The start and the end of a struct, between which go the serialized structs of its list field `id`. The fields of
 * `before` must end with the one just below that id.
 */
export function serializeAround(
  before: Struct,
  id: number,
  length: number,
  after: Readonly<Record<number, Value>>,
): [Uint8Array, Uint8Array] {
  const start = new ByteWriter();
  start.appendBytes(serialize(before).subarray(0, -1));
  start.appendUint8((1 << 4) | TYPES.list);
  start.appendUint8((Math.min(length, LONG_LIST) << 4) | TYPES.struct);
  if (length >= LONG_LIST) start.appendVarInt(length);
  // Ids are stored as steps, so the rest is serialized after a one-byte stand-in for the list.
  return [start.getBytes(), serialize(struct({ [id]: true, ...after })).subarray(1)];
}
