import {
  CELL_GEOMETRIES,
  type CellGeometry,
  ID_TYPES,
  type IdType,
  OUTPUT_FORMATS,
  type OutputFormat,
} from '@hexmill/arrow-io/formats/encoding';
import * as z from 'zod/mini';
import { CALLBACK, oneOf, RESOLUTION, RUN_RULES, SWITCH, TEXT, wholeNumber } from '../options.js';
import type { ReportOptions } from '../report.js';
import type { RunOptions } from '../run/runner.js';

/** What all jobs on tables have in common. Each option mirrors the flag of the same name. */
export interface TableOptions extends RunOptions, ReportOptions {
  /** The columns to carry through; by default, all. */
  readonly keep?: readonly string[];
  /** The character encoding of text that does not mark its own. */
  readonly encoding?: string;
  /** Replaces existing output. */
  readonly force?: boolean;
}

export interface CellOutputOptions {
  /** By default, what the path's extension says, or `csv` for a stream. */
  readonly format?: OutputFormat;
  /** The type of the `cell` column: by default `int64` in binary formats and `hex` in text. */
  readonly id?: IdType;
  /** Adds each cell's outline or centre. */
  readonly geometry?: CellGeometry;
}

export interface CellInputOptions extends TableOptions {
  /** The column of cell ids; by default `cell`, or else the one with a name such as `h3` or `h3_index`. */
  readonly column?: string;
}

export interface GroupOptions extends CellInputOptions {
  /** Treats all rows as one set of cells, with no other columns. */
  readonly union?: boolean;
}

export interface CompactOptions extends GroupOptions, CellOutputOptions {}

export interface UncompactOptions extends CellInputOptions, CellOutputOptions {
  /** The resolution of the result, no coarser than any cell of the input. */
  readonly res: number;
  /** Fails rather than give more rows than this. */
  readonly maxCells?: number;
}

export interface DissolveOptions extends GroupOptions {
  /** The resolution at which compact cells are outlined; by default, what the table records, or else its finest. */
  readonly res?: number;
}

export interface IndexOptions extends TableOptions, CellOutputOptions {
  /** The H3 resolution, 0 to 15. */
  readonly res: number;
  /** The columns of latitudes and longitudes, where their names are not the usual ones. */
  readonly lat?: string;
  readonly lng?: string;
  /** The column of point geometries, to use instead of those. */
  readonly geometryColumn?: string;
  /** The CRS of input that names none. */
  readonly crs?: string;
  readonly layer?: string;
  /** Leaves out rows with no valid point, with a warning. */
  readonly skipInvalid?: boolean;
}

export interface TableSummary {
  readonly rowsRead: number;
  /** For `dissolveTo`, GeoJSON features. */
  readonly rowsWritten: number;
  readonly seconds: number;
}

const TABLE_RULES = {
  keep: z.optional(z.array(z.string('a list of column names'), 'a list of column names')),
  encoding: TEXT,
  force: SWITCH,
  ...RUN_RULES,
  onProgress: CALLBACK,
  onWarning: CALLBACK,
};

export const FORMAT_RULE = z.optional(oneOf(OUTPUT_FORMATS));

const OUTPUT_RULES = {
  format: FORMAT_RULE,
  id: z.optional(oneOf(ID_TYPES)),
  geometry: z.optional(oneOf(CELL_GEOMETRIES)),
};

export const COMPACT_RULES = { column: TEXT, union: SWITCH, ...OUTPUT_RULES, ...TABLE_RULES };

export const UNCOMPACT_RULES = {
  res: RESOLUTION,
  column: TEXT,
  maxCells: z.optional(wholeNumber(0)),
  ...OUTPUT_RULES,
  ...TABLE_RULES,
};

export const DISSOLVE_RULES = { res: z.optional(RESOLUTION), column: TEXT, union: SWITCH, ...TABLE_RULES };

export const INDEX_RULES = {
  res: RESOLUTION,
  lat: TEXT,
  lng: TEXT,
  geometryColumn: TEXT,
  crs: TEXT,
  layer: TEXT,
  skipInvalid: SWITCH,
  ...OUTPUT_RULES,
  ...TABLE_RULES,
};
