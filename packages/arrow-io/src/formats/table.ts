// What every input format gives the scan. Opening a table and cutting it into splits happen on the coordinator, with as
// little work as the format allows. Its `Reader` decodes a split on any thread.
import type { Cells, CopiedColumns } from '../batch/batch.js';
import type { Column } from '../batch/column.js';
import type { DataType, Field, Problem } from '../batch/types.js';
import type { Spelling, TypeTally } from '../batch/widen.js';
import type { Box } from '../filter/box.js';
import type { Scalar } from '../filter/values.js';
import type { ParsedGeometries } from '../geometry/collector.js';
import type { GeometryDescription } from '../geometry/description.js';
import type { ByteSourceOptions } from '../storage/byte-source.js';
import type { ByteRange } from '../storage/locator.js';
import type { HeaderTests } from './csv/dialect.js';

/** A split of records ends with the one that takes it to either size, so its bounds depend on the input alone. */
export const SPLIT_BYTES = 1 << 20;
export const SPLIT_ROWS = 4096;
/** The most rows that a reader gives at once, unless they are runs. */
export const BATCH_ROWS = 1 << 16;

export interface InputWarning {
  readonly code:
    | 'COLUMN_LEFT_AS_TEXT'
    | 'CRS_ASSUMED'
    | 'CRS_OPTION_UNUSED'
    | 'FILES_SKIPPED'
    | 'INPUT_INCOMPLETE'
    | 'UNITS_ROW_SKIPPED';
  readonly message: string;
}

export interface OpenOptions extends ByteSourceOptions {
  /** The CRS of inputs that name none. */
  readonly crs?: string;
  /** Overrules every CRS that the input names. */
  readonly overrideCrs?: string;
  readonly layer?: string;
  /** The character encoding of text that does not mark its own. */
  readonly encoding?: string;
  /** Ways to find the header of a CSV file, best first. */
  readonly headerTests: readonly HeaderTests[];
  /** Told what is assumed or passed over, some of which shows only at the end of a file. */
  readonly warn?: (warning: InputWarning) => void;
  /** For a file inside zip files: how many are around it, and how many times its size they made it smaller. */
  readonly zipped?: { readonly depth: number; readonly ratio: number };
}

export interface Table {
  readonly name: string;
  readonly columns: readonly TableColumn[];
  /** Whether its rows name their own columns, so that only a survey finds them. */
  readonly hasMoreColumns?: boolean;
  /** Set for a format of features, whose geometries are in no column. */
  readonly geometry?: GeometryDescription;
  readonly metadata?: ReadonlyMap<string, string>;
  /** For text: the fields of its first rows. */
  readonly sample?: readonly (readonly string[])[];
  /** For text: what parts its fields. */
  readonly delimiter?: string;
  /** Whether its format can hold several layers, so that the `layer` option had a say. */
  readonly hasLayers?: boolean;
  /** As `openTable` found it. */
  readonly format?: string;
  /** The name of the layer that was read, where the format gives one. */
  readonly layer?: string;
  /** What its metadata says of all its rows. `column` is that of the geometries, if they are in one. */
  summary?(column?: string): TableSummary;
  splits(request: Request): AsyncIterable<TableSplit>;
  /** Where listing the splits would use up a stream: the first one, which does not. */
  firstSplit?(request: Request): Promise<TableSplit | undefined>;
  /** Where the coordinator surveys the table itself. */
  survey?(request: Request): Promise<TypeTally>;
  close?(): Promise<void> | void;
}

export interface TableColumn {
  /** Made unique within the table. */
  readonly name: string;
  /** Null for a column that can hold only nulls; absent where it takes a survey of the values. */
  readonly type?: DataType | null;
  /** Whether the values are stored as text, which they can always be kept as. */
  readonly isText?: boolean;
  /** Present if the column's own type says that it holds geometries. */
  readonly geometry?: GeometryDescription;
  /** Why its values cannot be read. */
  readonly problem?: Problem;
}

export interface TableSummary {
  readonly rows?: number;
  /** In its own CRS. Together they hold every vertex. */
  readonly boxes?: readonly Box[];
  readonly geometryTypes?: readonly string[];
}

/** What is known of one column in some rows. Whatever is absent is unknown. */
export interface ColumnStatistics {
  readonly hasNulls?: boolean;
  readonly hasValues?: boolean;
  /** No value but NaN lies outside these. */
  readonly range?: readonly [Scalar, Scalar];
  readonly mayHaveNaN?: boolean;
}

/** Tells a table which rows a filter is sure to leave out. A table may pay no heed: what it gives is filtered anyway. */
export interface Sieve {
  /** For a spatial index: whether rows with vertices in this box, in the file's CRS, may be wanted. */
  readonly meets?: (box: Box) => boolean;
  /** For some rows with statistics. Fields are given by their place in the request. */
  mayHold(part: {
    statisticsOf(field: number): ColumnStatistics;
    boundsOf(field: number, isWgs84: boolean): Box | null;
  }): boolean;
}

/** What to read. Plain data, apart from the sieve. */
export interface Request {
  /** With the types that the table or its survey gave. In a survey: the columns to find types for, which have none. */
  readonly fields: readonly RequestedField[];
  /** In a survey: find the types of all columns. */
  readonly surveysAll?: boolean;
  /** Whether to read the geometries of a format of features. */
  readonly geometry?: boolean;
  /** The first field holds cell ids, and long runs of rows may come in brief, as `Rows.cells` and `Column.runEnds`. */
  readonly wantsRuns?: boolean;
  /** About how much data to put in a split, where the format leaves the choice. */
  readonly splitBytes: number;
  /** Given only for listing splits, and never to a reader. */
  readonly sieve?: Sieve;
}

export interface RequestedField extends Field {
  /** For a field inside a column: the steps to it, from `findPath`. `type` is the field's. */
  readonly path?: readonly string[];
  /** It is the features' own `id`, not one of their properties. */
  readonly ownId?: boolean;
  /** It holds geometries, ids or coordinates. Text comes unchecked, and a row that stops before it is an error. */
  readonly isKey?: boolean;
  /** How its numbers or dates are written, if it is stored as text. */
  readonly spelling?: Spelling;
  /** It goes untouched to a Parquet file. */
  readonly mayCopy?: boolean;
}

export interface TableSplit<Content = unknown> {
  readonly rows: number;
  /** Set if the reader gives only these of its rows, counted from its first. With none, it is never read. */
  readonly picked?: Float64Array;
  /** Roughly the size of its data. */
  readonly byteLength: number;
  /** The share of the table that is read once this split is; null where its size is unknown. */
  readonly share: number | null;
  readonly reader: ReaderName;
  /** Plain data, for the reader. */
  readonly content: Content;
  /** The remote bytes that it will read, which its thread fetches ahead. */
  readonly fetches?: readonly ByteRange[];
  /** Set if the split serves any request for as long as the job lasts: what remembering it takes in memory. */
  readonly keptBytes?: number;
}

export type ReaderName =
  | 'arrow'
  | 'csv'
  | 'flatgeobuf'
  | 'geojson'
  | 'geopackage'
  | 'kml'
  | 'parquet'
  | 'rows'
  | 'shapefile'
  | 'topojson'
  | 'wkt';

export interface Reader<Content> {
  /** `name` is the table's. */
  read(content: Content, request: Request, name: string): AsyncIterable<Rows> | Iterable<Rows>;
  survey?(content: Content, request: Request, name: string): Promise<TypeTally> | TypeTally;
}

export interface Rows {
  readonly length: number;
  /** One for each field of the request. */
  readonly columns: readonly Column[];
  readonly geometries?: ParsedGeometries;
  /** In a text table: the line on which each row starts. */
  readonly lines?: Float64Array;
  /** In place of the first column: valid ids, with whole subtrees as one entry. */
  readonly cells?: Omit<Cells, 'offsets'>;
  /** Its `positions` are among the request's fields. */
  readonly copied?: CopiedColumns;
}

/** Stands for rows that a sieve has ruled out, so that those after them keep their numbers. */
export function skippedRows(rows: number): TableSplit<never> {
  return { rows, picked: new Float64Array(0), byteLength: 0, share: null, reader: 'rows', content: null as never };
}

/** Opens a table that closes `resource` along with itself, or at once if it fails to open. */
export async function owning(resource: { close(): unknown }, open: () => Promise<Table> | Table): Promise<Table> {
  try {
    const table = await open();
    const close = async (): Promise<void> => {
      await table.close?.();
      await resource.close();
    };
    return { ...table, close };
  } catch (error) {
    await resource.close();
    throw error;
  }
}

/** Numbers repeated names, and names blank ones by their position, so that every column can be asked for. */
export function uniqueNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const used = new Set<string>();
  return names.map((name, index) => {
    const base = name === '' ? `column_${index + 1}` : name;
    let unique = base;
    for (let copy = 2; used.has(unique) || (unique !== name && taken.has(unique)); copy++) unique = `${base}_${copy}`;
    used.add(unique);
    return unique;
  });
}
