import { HexmillError } from '@hexmill/core/errors';
import type { FileMetaData, RowGroup, SchemaElement, SchemaTree } from 'hyparquet';
import { assembleNested } from 'hyparquet/src/assemble.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { plainValue, toJsonText } from '../../../batch/json.js';
import { checkBlockSize, checkNesting } from '../../../limits.js';
import { asDamage, damaged } from '../../../problems.js';
import {
  type ColumnRequest,
  type GeometryDescription,
  type Slab,
  type Table,
  type TableColumn,
  uniqueNames,
} from '../../../read/table/table.js';
import type { ByteSource, RandomAccess } from '../../../storage/byte-source.js';
import { CHUNK_FEATURES, UNKNOWN_CRS } from '../../table.js';
import { LeafCursor, maxLevelsOf } from './cursor.js';
import { type EntryRange, StoredGeometry } from './native.js';
import { type Page, pagesOf } from './pages.js';
import { type LeafType, leafTypeOf } from './types.js';

/** The footer's length and the closing `PAR1`. */
const TRAILER_BYTES = 8;

export async function openParquet(source: ByteSource): Promise<ParquetTable> {
  const { name } = source;
  const file = await source.randomAccess();
  const trailer = await file.read(Math.max(0, file.size - TRAILER_BYTES), Math.min(file.size, TRAILER_BYTES));
  const magic = trailer.toString('latin1', 4);
  if (magic === 'PARE') throw new HexmillError('UNSUPPORTED_INPUT', `${name}: it is encrypted. Decrypt it first.`);
  if (magic !== 'PAR1') throw damaged(name, 'it does not end as a Parquet file does');
  const length = trailer.readUInt32LE() + TRAILER_BYTES;
  if (length > file.size) throw damaged(name, 'its footer claims to be longer than the file');
  checkBlockSize(name, 'the footer', length);
  try {
    const footer = parquetMetadata(await file.read(file.size - length, length), { geoparquet: false });
    return new ParquetTable(name, file, footer);
  } catch (error) {
    throw asDamage(error, name, 'Parquet');
  }
}

export class ParquetTable implements Table {
  readonly metadata: ReadonlyMap<string, string>;
  readonly columns: readonly TableColumn[];
  /** For each column, the path from the schema's root to each of its leaves. */
  private readonly leaves: readonly SchemaTree[][][];

  constructor(
    readonly name: string,
    readonly file: RandomAccess,
    readonly footer: FileMetaData,
  ) {
    this.metadata = new Map(footer.key_value_metadata?.map(({ key, value }) => [key, value ?? '']));
    const root = parquetSchema(footer);
    const leavesUnder = (path: SchemaTree[]): SchemaTree[][] => {
      checkNesting(name, path.length);
      const { children } = path[path.length - 1];
      return children.length === 0 ? [path] : children.flatMap((child) => leavesUnder([...path, child]));
    };
    this.leaves = root.children.map((child) => leavesUnder([root, child]));
    const names = uniqueNames(root.children.map(({ element }) => element.name));
    this.columns = root.children.map((tree, index) => {
      const { element } = tree;
      const type = isNested(tree) ? ({ kind: 'json' } as const) : this.leafType(element).type;
      const geometry = this.describeGeometry(element);
      return {
        name: names[index],
        type: element.logical_type?.type === 'NULL' ? null : type,
        nested: isNested(tree),
        geometry,
      };
    });
    const rows = footer.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    if (rows !== Number(footer.num_rows)) throw new RangeError('its row groups do not add up to its rows');
  }

  async *slabs(requests: readonly ColumnRequest[], groups = this.footer.row_groups): AsyncGenerator<Slab> {
    try {
      const total = groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
      let read = 0;
      for (const group of groups) {
        const cursors = requests.map((request) => this.cursorsOf(group, request));
        for (let left = Number(group.num_rows); left > 0; ) {
          let length = Math.min(left, CHUNK_FEATURES);
          for (const cursor of cursors.flat()) length = Math.min(length, await cursor.ready());
          if (length === 0) throw new RangeError('a column has fewer rows than its row group');
          const columns = requests.map(({ raw }, position) => takeRows(cursors[position], length, raw));
          left -= length;
          read += length;
          yield { length, columns, share: read / total };
        }
        for (const cursor of cursors.flat()) {
          if ((await cursor.ready()) > 0) throw new RangeError('a column has more rows than its row group');
        }
      }
    } catch (error) {
      throw asDamage(error, this.name, 'Parquet');
    }
  }

  async sample(requests: readonly ColumnRequest[]): Promise<Slab | undefined> {
    for await (const slab of this.slabs(requests)) return slab;
    return undefined;
  }

  /** The undecoded pages of a column, or of one leaf of a nested column. */
  pages(group: RowGroup, index: number, leaf = 0): AsyncGenerator<Page> {
    const path = this.leaves[index][leaf];
    const position = this.leaves.slice(0, index).reduce((sum, paths) => sum + paths.length, leaf);
    const chunk = group.columns[position]?.meta_data;
    if (!chunk || group.columns[position].file_path || chunk.type !== path[path.length - 1].element.type) {
      throw damaged(this.name, `a row group lacks the column ${this.columns[index].name}`);
    }
    return pagesOf(this.file, chunk, maxLevelsOf(path), this.name);
  }

  private cursorsOf(group: RowGroup, { index, raw }: ColumnRequest): LeafCursor[] {
    const paths = this.leaves[index];
    const [x, y] = paths.map((path) => path[path.length - 1].element.name);
    if (raw && x === 'x' && y === 'y' && maxLevelsOf(paths[0]).repetition > 0) {
      return [0, 1].map(
        (leaf) => new LeafCursor(this.pages(group, index, leaf), paths[leaf], undefined, this.name, true),
      );
    }
    return paths.map((path, leaf) => {
      const { type, convert } = this.leafType(path[path.length - 1].element);
      const inNested = (stored: never): unknown => plainValue(type, convert ? convert(stored) : stored);
      const converter = raw ? undefined : isNested(path[1]) ? inNested : convert;
      return new LeafCursor(this.pages(group, index, leaf), path, converter, this.name);
    });
  }

  private leafType(element: SchemaElement): LeafType {
    return leafTypeOf(element, this.metadata.has('org.apache.spark.version'), this.name);
  }

  /** Parquet's own types default to WGS84, and may keep a long CRS under a key of the footer. */
  private describeGeometry({ logical_type: type }: SchemaElement): GeometryDescription | undefined {
    if (type?.type !== 'GEOMETRY' && type?.type !== 'GEOGRAPHY') return undefined;
    const crs = type.crs?.startsWith('projjson:') ? this.metadata.get(type.crs.slice('projjson:'.length)) : undefined;
    const edges = type.type === 'GEOMETRY' ? 'planar' : (type.algorithm ?? 'spherical').toLowerCase();
    return {
      encoding: 'wkb',
      crs: type.crs === 'srid:0' ? UNKNOWN_CRS : (crs ?? (type.crs || null)),
      edges,
      oriented: false,
    };
  }
}

function isNested({ children, element }: SchemaTree): boolean {
  return children.length > 0 || element.repetition_type === 'REPEATED';
}

function takeRows(cursors: readonly LeafCursor[], length: number, raw = false): unknown[] {
  const tree = cursors[0].path[1];
  if (!isNested(tree)) return cursors[0].take(length);
  if (cursors[0].asRanges) {
    const [xs, ys] = cursors.map((cursor) => cursor.take(length) as EntryRange[]);
    return xs.map((x, row) => new StoredGeometry(x, ys[row], cursors[0].levels.repetition));
  }
  const parts = new Map(cursors.map((cursor) => [cursor.path.at(-1)?.path.join('.') ?? '', cursor.take(length)]));
  assembleNested(parts, tree, DEFAULT_PARSERS);
  const rows = parts.get(tree.element.name) ?? [];
  return raw ? rows : rows.map((row) => (row === null || row === undefined ? null : toJsonText(row)));
}
