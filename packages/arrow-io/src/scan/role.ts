// A role says what the columns of a table mean to a command: which hold its geometries, its points or its cells.
import type { Batch } from '../batch/batch.js';
import type { Column } from '../batch/column.js';
import type { HeaderTests } from '../formats/csv/dialect.js';
import type { Rows, Table, TableColumn } from '../formats/table.js';
import type { GeometryDescription } from '../geometry/description.js';
import type { CrsRule } from '../geometry/reproject.js';

/** What the first values of a column are. */
export type Sign = 'geometries' | 'nulls' | 'other';

/** A table as a role sees it, with a column for each Hive folder above it. */
export interface TableView extends Pick<Table, 'name' | 'geometry' | 'metadata' | 'sample' | 'delimiter'> {
  readonly names: readonly string[];
  readonly columns: readonly TableColumn[];
  /** Looks at the first values of these columns of text or bytes. */
  signsOf(names: readonly string[]): Promise<readonly Sign[]>;
}

export interface Role<Chosen extends Choice = Choice> {
  readonly headerTests: readonly HeaderTests[];
  /** Whether it looks among the properties of a format of features, which may take a survey to find. */
  readonly readsProperties: boolean;
  /** Whether a dataset's own partition folders make a column. */
  readonly keepsPartitionKey?: boolean;
  choose(table: TableView): Promise<Chosen> | Chosen;
}

/** What a role wants of one table. */
export interface Choice {
  /** The columns that it reads for itself. */
  readonly keys: readonly string[];
  /** Those that cannot be carried through. */
  readonly hidden: readonly string[];
  /** Set if it reads geometries: from its one key, or with none, those of a format of features. */
  readonly geometry?: GeometryDescription;
  readonly meaning: Meaning;
  /** Set if the role takes any table, and found none of its columns in this one. */
  readonly isBare?: boolean;
}

/** What a worker needs to know to interpret the keys. Plain data. */
export type Meaning =
  | { readonly role: 'features' }
  | { readonly role: 'points'; readonly looksLikeDegrees?: readonly string[] }
  | { readonly role: 'cells'; readonly feature: boolean; readonly fraction: boolean };

/** Decoded rows, with the role's keys set apart from the columns that the batch carries. */
export interface KeyedRows extends Pick<Rows, 'geometries' | 'cells'> {
  readonly batch: Batch;
  readonly keys: readonly Column[];
  readonly encoding: string | null;
  readonly crs: CrsRule;
}
