import { HexmillError } from '@hexmill/core/errors';
import type { FileMetaData, RowGroup, SchemaElement } from 'hyparquet';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import { describeGeoArrow, type GeometryDescription, UNKNOWN_CRS } from '../../../geometry/description.js';
import { checkBlockSize } from '../../../limits.js';
import { asDamage, damaged, quote } from '../../../problems.js';
import type { ByteSource } from '../../../storage/byte-source.js';
import { type Locator, readAt, remoteOf } from '../../../storage/locator.js';
import { decodeSchema } from '../../arrow/read/messages.js';
import type { ArrowField } from '../../arrow/read/schema.js';
import { storedMetadataOf } from '../../metadata.js';
import { type Request, skippedRows, type Table, type TableColumn, type TableSplit, uniqueNames } from '../../table.js';
import { CREATED_BY } from '../write/footer.js';
import { storageOf } from '../write/storage.js';
import { viewOf } from './encodings.js';
import type { Chunk } from './pages.js';
import type { Content, StoredField } from './reader.js';
import { type Leaf, leavesOf, nodeOf, problemOf, type SchemaNode } from './schema.js';
import { FooterStatistics } from './statistics.js';

/** The footer's length and the closing `PAR1`. */
const TRAILER_BYTES = 8;
/** Runs and dictionaries take little room in a file, so a split's rows are limited too. */
const MOST_SPLIT_ROWS = 1 << 19;
/** Below this much of each column, the splits of a row group would mostly decode the same pages. */
const LEAST_COLUMN_BYTES = 1 << 18;
/** A row group is copied only if it is large enough to be a good one, and small enough to hold. */
const COPIED = { leastRows: 1 << 14, mostBytes: 48 << 20 };
/** By their numbers in the format: those that every reader handles. */
const COPIED_CODECS = ['', 'SNAPPY', 'GZIP', '', '', '', 'ZSTD'];
const COPIED_ENCODINGS = ['PLAIN', '', 'PLAIN_DICTIONARY', 'RLE', 'BIT_PACKED', '', '', '', 'RLE_DICTIONARY'];
const PHYSICAL_NAMES = ['BOOLEAN', 'INT32', 'INT64', 'INT96', 'FLOAT', 'DOUBLE', 'BYTE_ARRAY', 'FIXED_LEN_BYTE_ARRAY'];

export async function openParquet(source: ByteSource): Promise<Table> {
  const file = await source.locate();
  const { name, size } = file;
  const trailer = await readAt(file, Math.max(0, size - TRAILER_BYTES), Math.min(size, TRAILER_BYTES));
  const magic = trailer.toString('latin1', 4);
  if (magic === 'PARE') throw new HexmillError('UNSUPPORTED_INPUT', `${name}: it is encrypted. Decrypt it first.`);
  if (magic !== 'PAR1') throw damaged(name, 'it does not end as a Parquet file does');
  const length = trailer.readUInt32LE() + TRAILER_BYTES;
  if (length > size) throw damaged(name, 'its footer claims to be longer than the file');
  checkBlockSize(name, 'the footer', length);
  try {
    return tableOf(file, await readAt(file, size - length, length));
  } catch (error) {
    throw asDamage(error, name, 'Parquet');
  }
}

function tableOf(file: Locator, footerBytes: Buffer): Table {
  const { name } = file;
  const footer = parquetMetadata(footerBytes, { geoparquet: false });
  const rows = footer.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  if (rows !== Number(footer.num_rows) || footer.row_groups.some((group) => group.num_rows < 0)) {
    throw new RangeError('its row groups do not add up to its rows');
  }
  const metadata = new Map(footer.key_value_metadata?.map(({ key, value }) => [key, value ?? '']));
  const arrowFields = arrowFieldsOf(metadata, name);
  const trees = parquetSchema(footer).children;
  const context = { name, isFromSpark: metadata.has('org.apache.spark.version'), leaves: 0 };
  const names = uniqueNames(trees.map(({ element }) => element.name));
  const nodes = new Map<string, SchemaNode>();
  const columns = trees.map((tree, index): TableColumn => {
    const arrow = arrowFields.get(tree.element.name);
    const node = nodeOf(tree, arrow, context);
    nodes.set(names[index], node);
    // A GeoArrow table that was saved as plain Parquet has its layout and CRS only in the Arrow schema.
    const geometry =
      describeGeometry(tree.element, metadata) ??
      (metadata.has('geo') ? undefined : describeGeoArrow(arrow?.metadata ?? new Map(), name));
    const cause = leavesOf(node).map(problemOf).find(Boolean);
    if (!cause)
      return { name: names[index], type: tree.element.logical_type?.type === 'NULL' ? null : node.type, geometry };
    const message = `${name}: the column ${quote(names[index])} cannot be read: ${cause}. Do not keep it.`;
    return { name: names[index], type: null, problem: { code: 'UNSUPPORTED_INPUT', message } };
  });

  const statistics = new FooterStatistics(nodes, metadata.get('geo'));

  function* splits(request: Request): Generator<TableSplit<Content>> {
    const wanted = request.fields.map((field) => pruned(nodes.get(field.name) as SchemaNode, field.path ?? []));
    const coverRes = request.wantsRuns ? coverResOf(footer, wanted[0], { name, metadata }) : null;
    let thrift: ReturnType<typeof deserializeTCompactProtocol> | undefined;
    function rawFooter(): NonNullable<typeof thrift> {
      thrift ??= deserializeTCompactProtocol({ view: viewOf(footerBytes), offset: 0 });
      return thrift;
    }
    const raw = request.fields.some(({ mayCopy }) => mayCopy) && rawFooter();
    let read = 0;
    for (const [index, group] of footer.row_groups.entries()) {
      const groupRows = Number(group.num_rows);
      const isWanted = request.sieve?.mayHold({
        statisticsOf(field) {
          const { name: column, path = [] } = request.fields[field];
          return statistics.valuesIn(group, rawFooter().field_4[index], !!rawFooter().field_7, [column, ...path]);
        },
        boundsOf: (field, isWgs84) => statistics.boundsIn(group, request.fields[field].name, isWgs84),
      });
      if (isWanted === false) {
        read += groupRows;
        yield skippedRows(groupRows);
        continue;
      }
      const chunks = wanted.map((node) => leavesOf(node).map((leaf) => chunkOf(file, group, leaf)));
      const storedBytes = chunks.flat().reduce((sum, { length }) => sum + length, 0);
      const copies = raw && groupRows >= COPIED.leastRows && storedBytes <= COPIED.mostBytes;
      const fields = wanted.map((node, at): StoredField => {
        const copy =
          copies && request.fields[at].mayCopy ? copyOf(node, group, raw.field_4[index], !!raw.field_7) : null;
        return { node, chunks: chunks[at], copy };
      });
      const sizes = fields.flatMap(({ node, copy }, at) => {
        if (copy && !request.fields[at].isKey) return [];
        if (at === 0 && coverRes !== null) return chunks[0][0].length * 16;
        return leavesOf(node).map(({ leaf }) =>
          Number(group.columns[(leaf as Leaf).index].meta_data?.total_uncompressed_size),
        );
      });
      const bytes = sizes.reduce((sum, size) => sum + size, 0);
      const parts = Math.min(
        Math.round(bytes / request.splitBytes),
        Math.ceil(Math.max(...sizes) / LEAST_COLUMN_BYTES),
      );
      const step = Math.ceil(
        groupRows / Math.max(1, parts || 1, coverRes === null ? Math.ceil(groupRows / MOST_SPLIT_ROWS) : 1),
      );
      for (let from = 0; from < groupRows; from += step) {
        const to = Math.min(groupRows, from + step);
        const content = { from, to, groupRows, key: `${name} ${file.stamp} ${index}`, fields, coverRes };
        read += to - from;
        yield {
          rows: to - from,
          byteLength: (bytes * (to - from)) / groupRows,
          share: read / rows,
          reader: 'parquet',
          content,
          fetches: step < groupRows ? undefined : remoteOf(chunks.flat()),
        };
      }
    }
  }

  return {
    name,
    columns,
    metadata,
    summary: (column) => statistics.summaryOf(footer.row_groups, column),
    async *splits(request) {
      try {
        yield* splits(request);
      } catch (error) {
        throw asDamage(error, name, 'Parquet');
      }
    },
  };
}

/** It only adds to what Parquet's own schema says, so one that cannot be read is passed over. */
function arrowFieldsOf(metadata: ReadonlyMap<string, string>, name: string): Map<string, ArrowField> {
  const stored = Buffer.from(metadata.get('ARROW:schema') ?? '', 'base64');
  try {
    return new Map(decodeSchema(stored, name).fields.map((field) => [field.name, field]));
  } catch (error) {
    if (!metadata.has('geo') && stored.includes('geoarrow.')) throw error;
    return new Map();
  }
}

/** Parquet's own types default to WGS84, and may keep a long CRS under a key of the footer. */
function describeGeometry(
  { logical_type: type }: SchemaElement,
  metadata: ReadonlyMap<string, string>,
): GeometryDescription | undefined {
  if (type?.type !== 'GEOMETRY' && type?.type !== 'GEOGRAPHY') return undefined;
  const crs = type.crs?.startsWith('projjson:') ? metadata.get(type.crs.slice('projjson:'.length)) : undefined;
  const edges = type.type === 'GEOMETRY' ? 'planar' : (type.algorithm ?? 'spherical').toLowerCase();
  return {
    encoding: 'wkb',
    crs: type.crs === 'srid:0' ? UNKNOWN_CRS : (crs ?? (type.crs || null)),
    edges,
    oriented: false,
  };
}

/** Without the fields of structs that the path does not lead through. */
function pruned(node: SchemaNode, [name, ...rest]: readonly string[]): SchemaNode {
  const child = node.type.kind === 'struct' && node.children.find((field) => field.name === name);
  if (!child) return node;
  const inner = pruned(child, rest);
  return { ...node, type: { kind: 'struct', fields: [{ name, type: inner.type }] }, children: [inner] };
}

function chunkOf(locator: Locator, group: RowGroup, { name, leaf, repetition }: SchemaNode): Chunk {
  const { meta_data: about, file_path: elsewhere } = group.columns[(leaf as Leaf).index] ?? {};
  if (!about || elsewhere || about.type !== leaf?.physical)
    throw damaged(locator.name, `a row group lacks the column ${name}`);
  if (repetition === 0 && about.num_values !== group.num_rows)
    throw new RangeError('a column has other rows than its row group');
  const offset = Math.min(...[about.dictionary_page_offset, about.data_page_offset].map(Number).filter((at) => at > 0));
  return {
    locator,
    offset,
    length: Number(about.total_compressed_size),
    codec: about.codec,
    values: Number(about.num_values),
  };
}

function coverResOf(
  footer: FileMetaData,
  { leaf, definition }: SchemaNode,
  table: Parameters<typeof storedMetadataOf>[0],
): number | null {
  if (footer.created_by !== CREATED_BY || leaf?.index !== 0 || leaf.physical !== 'INT64' || definition > 0) return null;
  const { res, compact } = storedMetadataOf(table);
  return compact ? null : res;
}

/** Null unless our writer would store the column just as it is. `raw` is the row group as Thrift has it. */
function copyOf(
  { type, leaf, definition }: SchemaNode,
  group: RowGroup,
  raw: ReturnType<typeof deserializeTCompactProtocol>,
  hasOrders: boolean,
): StoredField['copy'] {
  const about = leaf && group.columns[leaf.index].meta_data;
  if (!about || definition !== 1) return null;
  const { physicalType, width } = storageOf(type);
  const codec = COPIED_CODECS.indexOf(about.codec);
  const encodings = about.encodings.map((encoding) => COPIED_ENCODINGS.indexOf(encoding));
  const isAlike = PHYSICAL_NAMES[physicalType] === leaf.physical && width === leaf.width;
  if (!isAlike || codec < 0 || encodings.includes(-1)) return null;
  const stored = raw.field_1[leaf.index].field_3.field_12 ?? {};
  // Bounds mean something only in a file that states the order of its columns.
  const own = (bound?: Uint8Array): Uint8Array | undefined => (hasOrders && bound ? new Uint8Array(bound) : undefined);
  const statistics = {
    3: stored.field_3,
    5: own(stored.field_5),
    6: own(stored.field_6),
    7: stored.field_7,
    8: stored.field_8,
  };
  return { codec, encodings, rawBytes: Number(about.total_uncompressed_size), statistics };
}
