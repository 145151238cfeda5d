// By hand: the flatgeobuf package ends a truncated stream with no error, rounds integers past 2^53, and allocates
// whatever length a feature claims.

import { typeOfTime, valueOfTime } from '../../batch/time.js';
import type { PropertyType, PropertyValue } from '../../batch/types.js';
import { type ColumnType, widenTexts } from '../../batch/widen.js';
import { FlatTable } from '../../codecs/flatbuffer.js';
import { asDamage } from '../../problems.js';
import type { ReadOptions } from '../../read/feature-input.js';
import { EncodedPacker } from '../../read/packer.js';
import { uniqueNames } from '../../read/table/table.js';
import { ByteReader } from '../../storage/byte-reader.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { utf8Text } from '../../storage/text.js';
import { type Layer, UNKNOWN_CRS } from '../table.js';
import { FEATURE } from './geometry.js';

/** Field numbers in FlatGeobuf's header.fbs. */
const HEADER = { geometryType: 2, columns: 7, featureCount: 8, nodeSize: 9, crs: 10 };
const COLUMN = { name: 0, type: 1 };
const CRS = { organisation: 0, code: 1, wkt: 4, codeText: 5 };
const MAGIC_BYTES = 8;
const DEFAULT_NODE_SIZE = 16;
const NODE_BYTES = 40;
const MAX_HEADER_BYTES = 1 << 24;
const DATE_TIME = 13;

interface Storage {
  readonly type: PropertyType;
  /** Absent where each value is preceded by its length. */
  readonly size?: number;
  read(bytes: Buffer): PropertyValue;
}

function integer(bits: 8 | 16 | 32 | 64, signed: boolean): Storage {
  const size = bits / 8;
  const wide = (bytes: Buffer): bigint => (signed ? bytes.readBigInt64LE() : bytes.readBigUInt64LE());
  const narrow = (bytes: Buffer): number => (signed ? bytes.readIntLE(0, size) : bytes.readUIntLE(0, size));
  return { type: { kind: 'int', bits, signed }, size, read: bits === 64 ? wide : narrow };
}

/** By the number of the column type. */
const STORAGES: readonly Storage[] = [
  integer(8, true),
  integer(8, false),
  { type: { kind: 'boolean' }, size: 1, read: (bytes) => bytes[0] !== 0 },
  ...([16, 32, 64] as const).flatMap((bits) => [integer(bits, true), integer(bits, false)]),
  { type: { kind: 'float', bits: 32 }, size: 4, read: (bytes) => bytes.readFloatLE() },
  { type: { kind: 'float', bits: 64 }, size: 8, read: (bytes) => bytes.readDoubleLE() },
  { type: { kind: 'string' }, read: utf8Text },
  { type: { kind: 'json' }, read: utf8Text },
  { type: { kind: 'string' }, read: utf8Text },
  { type: { kind: 'binary' }, read: (bytes) => new Uint8Array(bytes) },
];

export async function openFlatGeobuf(source: ByteSource, { keep }: ReadOptions): Promise<Layer> {
  const { name } = source;
  const headerEnd =
    MAGIC_BYTES + 4 + (source.head.length >= MAGIC_BYTES + 4 ? source.head.readUInt32LE(MAGIC_BYTES) : 0);
  const { geometryType, columns, count, indexBytes, crs } = await readHeader(source, headerEnd).catch((error) => {
    throw asDamage(error, name, 'FlatGeobuf');
  });
  const names = uniqueNames(columns.map((column) => column.name));
  // Dates and times are stored as text, so it takes a first pass to find which they are.
  if (!source.rereadable && keep?.length && columns.some(({ type }) => type === DATE_TIME)) await source.randomAccess();

  /** Calls `visit` for each feature, and yields the share that is read whenever that returns true. */
  async function* scan(visit: (feature: Buffer) => boolean, packer: EncodedPacker): AsyncGenerator<number | null> {
    const stream = source.stream();
    const reader = new ByteReader(stream, name);
    try {
      await reader.skip(headerEnd + indexBytes);
      let read = 0;
      for (let prefix = reader.takeNow(4); prefix || !(await reader.atEnd()); prefix = reader.takeNow(4)) {
        const length = (prefix ?? (await reader.take(4))).readUInt32LE();
        packer.checkSize(length);
        read++;
        if (visit(reader.takeNow(length) ?? (await reader.take(length)))) yield count ? read / count : stream.share();
      }
      if (count > 0 && read !== count) throw new RangeError(`it holds ${read} features instead of ${count}`);
    } catch (error) {
      throw asDamage(error, name, 'FlatGeobuf');
    } finally {
      await reader.close();
    }
  }

  /** The stored bytes of each property that the feature has, by column. */
  function propertiesOf(feature: Buffer): (Buffer | undefined)[] {
    const table = FlatTable.root(feature);
    if (table.vector(FEATURE.columns, 4).length > 0) throw new RangeError('a feature has columns of its own');
    const bytes = table.bytes(FEATURE.properties);
    const values: Buffer[] = [];
    for (let at = 0; at + 1 < bytes.length; ) {
      const column = bytes.readUInt16LE(at);
      if (column >= columns.length) throw new RangeError('a property belongs to no column');
      const { size } = STORAGES[columns[column].type];
      const start = at + (size ? 2 : 6);
      at = start + (size ?? bytes.readUInt32LE(at + 2));
      if (at > bytes.length) throw new RangeError('a property is longer than its feature');
      values[column] = bytes.subarray(start, at);
    }
    return values;
  }

  const newPacker = (fields: number): EncodedPacker =>
    new EncodedPacker({ kind: 'flatgeobuf', geometryType }, fields, name);
  return {
    crs,
    async columns(wanted) {
      const types = new Map<string, ColumnType>(
        columns.map(({ type }, at) => [names[at], { type: STORAGES[type].type }]),
      );
      const times = columns.flatMap(({ type }, at) =>
        type === DATE_TIME && wanted(names[at]) ? [{ at, seen: new Set<ColumnType>() }] : [],
      );
      const tally = (feature: Buffer): boolean => {
        const values = propertiesOf(feature);
        for (const { at, seen } of times) seen.add(typeOfTime(values[at]?.toString() ?? ''));
        return false;
      };
      if (times.length > 0) await scan(tally, newPacker(0)).next();
      for (const { at, seen } of times) types.set(names[at], widenTexts(seen));
      return types;
    },
    async *batches(fields) {
      const packer = newPacker(fields.length);
      const positions = fields.map((field) => names.indexOf(field.name));
      function add(feature: Buffer): boolean {
        const values = fields.length > 0 ? propertiesOf(feature) : [];
        return packer.add(feature, (field) => {
          const { type } = columns[positions[field]];
          const bytes = values[positions[field]];
          const value = bytes ? STORAGES[type].read(bytes) : null;
          return type === DATE_TIME && value !== null ? valueOfTime(value as string, fields[field].type) : value;
        });
      }
      for await (const share of scan(add, packer)) yield packer.cut(share);
      if (packer.length > 0) yield packer.cut(1);
    },
  };
}

interface Header {
  readonly geometryType: number;
  readonly columns: readonly { readonly name: string; readonly type: number }[];
  /** 0 if unknown. */
  readonly count: number;
  readonly indexBytes: number;
  readonly crs: string;
}

async function readHeader(source: ByteSource, end: number): Promise<Header> {
  if (end > MAX_HEADER_BYTES) throw new RangeError(`its header claims ${end} bytes`);
  const start = end <= source.head.length ? source.head : await (await source.randomAccess()).read(0, end);
  const header = FlatTable.root(start.subarray(MAGIC_BYTES + 4, end));
  const columns = header
    .tables(HEADER.columns)
    .map((column) => ({ name: column.string(COLUMN.name), type: column.uint(COLUMN.type, 1) }));
  if (columns.some(({ type }) => type >= STORAGES.length)) throw new RangeError('a column is of no known type');
  const count = header.uint(HEADER.featureCount, 8);
  const nodeSize = header.uint(HEADER.nodeSize, 2, DEFAULT_NODE_SIZE);
  return {
    geometryType: header.uint(HEADER.geometryType, 1),
    columns,
    count,
    indexBytes: count > 0 && nodeSize > 0 ? NODE_BYTES * nodesInIndex(count, Math.max(2, nodeSize)) : 0,
    crs: crsOf(header.table(HEADER.crs)),
  };
}

/** A leaf for each feature, and levels above them up to a root, which even one feature has. */
function nodesInIndex(count: number, nodeSize: number): number {
  let nodes = count;
  let level = count;
  do {
    level = Math.ceil(level / nodeSize);
    nodes += level;
  } while (level > 1);
  return nodes;
}

function crsOf(crs: FlatTable | null): string {
  if (!crs) return UNKNOWN_CRS;
  const code = crs.uint(CRS.code, 4) || crs.string(CRS.codeText);
  return crs.string(CRS.wkt) || (code ? `${crs.string(CRS.organisation) || 'EPSG'}:${code}` : UNKNOWN_CRS);
}
