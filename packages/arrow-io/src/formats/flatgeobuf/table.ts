// By hand: the flatgeobuf package ends a truncated stream with no error, rounds integers past 2^53, and allocates
// whatever length a feature claims.

import { flatColumn } from '../../batch/column.js';
import { typeOfTime, valueOfTime } from '../../batch/time.js';
import type { DataType, Value } from '../../batch/types.js';
import { VectorBuilder } from '../../batch/values.js';
import { bytesAt, type Vector } from '../../batch/vector.js';
import { TypeTally } from '../../batch/widen.js';
import { FlatTable } from '../../codecs/flatbuffer.js';
import type { Box } from '../../filter/box.js';
import { planarIn, UNKNOWN_CRS } from '../../geometry/description.js';
import { parseGeometries } from '../../geometry/value.js';
import { asDamage } from '../../problems.js';
import { ByteReader } from '../../storage/byte-reader.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { type Locator, readAt } from '../../storage/locator.js';
import { utf8Text } from '../../storage/text.js';
import { RecordPacker } from '../records.js';
import { type Reader, type Request, skippedRows, type Table, type TableSplit, uniqueNames } from '../table.js';
import { FEATURE, FlatGeometryReader } from './geometry.js';
import { levelSizes, NODE_BYTES, readEach, type StoredFeature, searchIndex } from './index-tree.js';

/** Field numbers in FlatGeobuf's header.fbs. */
const HEADER = { envelope: 1, geometryType: 2, columns: 7, featureCount: 8, nodeSize: 9, crs: 10 };
const COLUMN = { name: 0, type: 1 };
const CRS = { organisation: 0, code: 1, wkt: 4, codeText: 5 };
const MAGIC_BYTES = 8;
const DEFAULT_NODE_SIZE = 16;
const MAX_HEADER_BYTES = 1 << 24;
const DATE_TIME = 13;
/** By their numbers, from 1. */
const GEOMETRY_TYPES = ['Point', 'LineString', 'Polygon', 'MultiPoint', 'MultiLineString', 'MultiPolygon'];

interface Storage {
  readonly type: DataType;
  /** Absent where each value is preceded by its length. */
  readonly size?: number;
  read(bytes: Buffer): Value;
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
  { type: { kind: 'binary' }, read: (bytes) => bytes },
];

interface Content extends Pick<Header, 'geometryType' | 'columns'> {
  readonly features: Vector;
}

export async function openFlatGeobuf(source: ByteSource): Promise<Table> {
  const { name, head } = source;
  const headerEnd = MAGIC_BYTES + 4 + (head.length >= MAGIC_BYTES + 4 ? head.readUInt32LE(MAGIC_BYTES) : 0);
  const { geometryType, columns, count, nodeSize, indexBytes, envelope, crs } = await readHeader(
    source,
    headerEnd,
  ).catch((error) => {
    throw asDamage(error, name, 'FlatGeobuf');
  });
  const splitOf = (features: Vector, share: number | null): TableSplit<Content> => {
    const content = { geometryType, columns, features };
    return { rows: features.length, byteLength: features.bytes.length, share, reader: 'flatgeobuf', content };
  };

  async function* splitsOfSome(file: Locator, found: readonly StoredFeature[]): AsyncGenerator<TableSplit<Content>> {
    const packer = new RecordPacker(name);
    for (const { start, end } of found) packer.checkSize(end - start);
    let [first, done] = [0, 0];
    for await (const [{ number }, bytes] of readEach(file, found)) {
      const length = bytes.readUInt32LE();
      if (length > bytes.length - 4) throw new RangeError('its index does not match its features');
      done++;
      if (!packer.add(bytes.subarray(4, 4 + length)) && done < found.length) continue;
      const picked = Float64Array.from(found.slice(done - packer.length, done), (one) => one.number - first);
      yield { ...splitOf(packer.cut(), done / found.length), rows: number + 1 - first, picked };
      first = number + 1;
    }
    yield skippedRows(count - first);
  }

  return {
    name,
    // Dates and times are stored as text, so it takes a survey to find which they are.
    columns: columns.map(({ name, type }) =>
      type === DATE_TIME ? { name, isText: true } : { name, type: STORAGES[type].type },
    ),
    geometry: planarIn(crs),
    summary: () => ({
      rows: count || undefined,
      boxes: envelope ? [envelope] : undefined,
      geometryTypes: GEOMETRY_TYPES[geometryType - 1] ? [GEOMETRY_TYPES[geometryType - 1]] : undefined,
    }),
    async *splits({ sieve }) {
      const { locator } = source;
      if (sieve?.meets && locator && indexBytes > 0) {
        try {
          const found = await searchIndex(locator, { start: headerEnd, count, nodeSize }, sieve.meets);
          if (found) return yield* splitsOfSome(locator, found);
        } catch (error) {
          throw asDamage(error, name, 'FlatGeobuf');
        }
      }
      const stream = source.stream();
      const bytes = new ByteReader(stream, name);
      const packer = new RecordPacker(name);
      const cut = (share: number | null): TableSplit<Content> => splitOf(packer.cut(), share);
      try {
        await bytes.skip(headerEnd + indexBytes);
        let read = 0;
        for (let prefix = bytes.takeNow(4); prefix || !(await bytes.atEnd()); prefix = bytes.takeNow(4)) {
          const length = (prefix ?? (await bytes.take(4))).readUInt32LE();
          packer.checkSize(length);
          read++;
          if (packer.add(bytes.takeNow(length) ?? (await bytes.take(length))))
            yield cut(count ? read / count : stream.share());
        }
        if (count > 0 && read !== count) throw new RangeError(`it holds ${read} features instead of ${count}`);
        if (packer.length > 0) yield cut(1);
      } catch (error) {
        throw asDamage(error, name, 'FlatGeobuf');
      } finally {
        await bytes.close();
      }
    },
  };
}

export const reader: Reader<Content> = {
  *read(content, request, name) {
    const { features, geometryType } = content;
    const builders = request.fields.map(({ type }) => new VectorBuilder(type));
    forEachValue(content, request, name, (field, value, isTime) => {
      builders[field].add(isTime && value !== null ? valueOfTime(value as string, builders[field].type) : value);
    });
    const shapes = new FlatGeometryReader(features.bytes, geometryType);
    const geometries = request.geometry ? parseGeometries(features, shapes) : undefined;
    yield { length: features.length, columns: builders.map((builder) => flatColumn(builder.finish())), geometries };
  },
  survey(content, request, name) {
    const tally = new TypeTally();
    forEachValue(content, request, name, (field, text) =>
      tally.add(request.fields[field].name, typeOfTime((text ?? '') as string)),
    );
    return tally;
  },
};

function forEachValue(
  { features, columns }: Content,
  { fields }: Request,
  name: string,
  visit: (field: number, value: Value, isTime: boolean) => void,
): void {
  const positions = fields.map((field) => columns.findIndex((column) => column.name === field.name));
  try {
    for (let row = 0; fields.length > 0 && row < features.length; row++) {
      const stored = propertiesOf(bytesAt(features, row), columns);
      positions.forEach((position, field) => {
        const { type } = columns[position];
        const bytes = stored[position];
        visit(field, bytes ? STORAGES[type].read(bytes) : null, type === DATE_TIME);
      });
    }
  } catch (error) {
    throw asDamage(error, name, 'FlatGeobuf');
  }
}

/** The stored bytes of each property that the feature has, by column. */
function propertiesOf(feature: Uint8Array, columns: Header['columns']): (Buffer | undefined)[] {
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

interface Header {
  readonly geometryType: number;
  readonly columns: readonly { readonly name: string; readonly type: number }[];
  /** 0 if unknown. */
  readonly count: number;
  readonly nodeSize: number;
  readonly indexBytes: number;
  readonly envelope: Box | null;
  readonly crs: string;
}

async function readHeader(source: ByteSource, end: number): Promise<Header> {
  if (end > MAX_HEADER_BYTES) throw new RangeError(`its header claims ${end} bytes`);
  const start = end <= source.head.length ? source.head : await readAt(await source.locate(), 0, end);
  const header = FlatTable.root(start.subarray(MAGIC_BYTES + 4, end));
  const stored = header.tables(HEADER.columns);
  const names = uniqueNames(stored.map((column) => column.string(COLUMN.name)));
  const columns = stored.map((column, at) => ({ name: names[at], type: column.uint(COLUMN.type, 1) }));
  if (columns.some(({ type }) => type >= STORAGES.length)) throw new RangeError('a column is of no known type');
  const count = header.uint(HEADER.featureCount, 8);
  const nodeSize = header.uint(HEADER.nodeSize, 2, DEFAULT_NODE_SIZE);
  const nodes = count > 0 && nodeSize > 0 ? levelSizes(count, Math.max(2, nodeSize)) : [];
  const sides = header.vector(HEADER.envelope, 8);
  const side = (index: number): number => start.readDoubleLE(MAGIC_BYTES + 4 + sides.start + 8 * index);
  return {
    geometryType: header.uint(HEADER.geometryType, 1),
    columns,
    count,
    nodeSize: Math.max(2, nodeSize),
    indexBytes: NODE_BYTES * nodes.reduce((sum, size) => sum + size, 0),
    envelope: sides.length === 4 ? [side(0), side(1), side(2), side(3)] : null,
    crs: crsOf(header.table(HEADER.crs)),
  };
}

function crsOf(crs: FlatTable | null): string {
  if (!crs) return UNKNOWN_CRS;
  const code = crs.uint(CRS.code, 4) || crs.string(CRS.codeText);
  return crs.string(CRS.wkt) || (code ? `${crs.string(CRS.organisation) || 'EPSG'}:${code}` : UNKNOWN_CRS);
}
