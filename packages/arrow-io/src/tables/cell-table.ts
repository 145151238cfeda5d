import { HexmillError } from '@hexmill/core/errors';
import type { CellBlock } from '../batch/batch.js';
import { GEOMETRY_COLUMN } from '../batch/layout.js';
import type { HeaderTests } from '../formats/csv/dialect.js';
import type { TableLayout, TableMetadata } from '../formats/encoding.js';
import { quote } from '../problems.js';
import type { InputWarning } from '../read/feature-input.js';
import { looksLikeId } from '../scan/cell-ids.js';
import { cellBlockOf } from './cell-block-of-rows.js';
import { columnFor, matchingNames, namesLike, type Role } from './column-names.js';
import { type Choice, FileSet } from './file-set.js';
import { filesOf, type TableSource } from './source.js';
import { commonMetadata, storedMetadataOf, UNKNOWN_ORIGIN } from './stored-metadata.js';
import type { Rows, TableFile } from './table-file.js';

export interface CellTableOptions {
  /** The column of ids, where its name is not a usual one. */
  readonly column?: string;
  /** The properties to read; by default, all. */
  readonly keep?: readonly string[];
  /** False passes over that column. */
  readonly feature?: boolean;
  readonly fraction?: boolean;
  readonly encoding?: string;
  /** `blocks` will be called more than once, so a source that can be read only once is first spooled to disk. */
  readonly rereadable?: boolean;
  readonly signal?: AbortSignal;
}

/** Each entry is one row, with a valid id. A feature may have many runs, which need not be adjacent. */
export interface TableBlock extends CellBlock, Pick<Rows, 'share' | 'placeOf'> {}

export interface CellTable {
  /** The columns of the blocks. Geometries are never read, and ids come alike whatever their type in the file. */
  readonly layout: TableLayout;
  /** The columns of geometries, and `fraction` if it is passed over. */
  readonly leftOut: readonly string[];
  readonly warnings: readonly InputWarning[];
  blocks(): AsyncIterable<TableBlock>;
  close(): Promise<void>;
}

const FEATURE = 'feature';
const FRACTION = 'fraction';

const CELLS: Role = {
  content: 'cell ids',
  flag: '--column',
  usual: [/^cell$/, /^(h3|hex|hexagon|h3cell|h3hex|cell)(id|idx|index|address|r|res|l)?\d*$/],
};

interface CellChoice extends Choice {
  readonly name: string;
  readonly feature: boolean;
  readonly fraction: boolean;
  readonly leftOut: readonly string[];
  readonly metadata: TableMetadata;
}

/** Opens what `fill` wrote, or another tool's table with ids as 64-bit integers or as hex or decimal text. */
export async function openCells(source: TableSource, options: CellTableOptions = {}): Promise<CellTable> {
  const { openers, warnings } = await filesOf(source);
  const files = new FileSet<CellChoice>(openers, { ...options, ...headerTests(options.column) });
  try {
    // A dataset with no rows has no files to say what its columns are.
    if (openers.length > 0) await files.survey((file) => choose(file, options), options.keep);
    const { choices, fields } = files;
    const metadata = choices
      .map((choice) => choice.metadata)
      .reduce(commonMetadata, choices[0]?.metadata ?? UNKNOWN_ORIGIN);
    const [feature, fraction] = [allOrNone(choices, FEATURE), allOrNone(choices, FRACTION)];
    return {
      layout: { id: 'int64', feature, fraction, properties: fields, geometry: null, metadata },
      leftOut: [...new Set(choices.flatMap((choice) => choice.leftOut))],
      warnings,
      async *blocks() {
        for await (const rows of files.rows()) {
          yield { ...cellBlockOf(rows, rows.choice), share: rows.share, placeOf: rows.placeOf };
        }
      },
      close: () => files.close(),
    };
  } catch (error) {
    await files.close();
    throw error;
  }
}

function headerTests(column: string | undefined): HeaderTests {
  return {
    // Where no name is a usual one, the header is the full row just above the first ids.
    isHeader: (row, [below]) =>
      matchingNames(row, CELLS, column).length > 0 ||
      (!row.some(looksLikeId) && below?.length === row.length && row.every(Boolean) && below.some(looksLikeId)),
    isData: (row) => row.some(looksLikeId),
  };
}

function choose(file: TableFile, options: CellTableOptions): CellChoice {
  const { name, names } = file;
  const cell = options.column === undefined && names.length === 1 ? names[0] : columnFor(file, CELLS, options.column);
  const rest = names.filter((column) => column !== cell);
  const ours = (column: string): string[] => namesLike(rest, column).slice(0, 1);
  const features = ours(FEATURE).filter((column) => file.isInteger(column));
  const fractions = ours(FRACTION);
  const feature = features.length > 0 && options.feature !== false;
  const fraction = fractions.length > 0 && options.fraction !== false;
  const leftOut = [...new Set([...(fraction ? [] : fractions), ...ours(GEOMETRY_COLUMN), ...file.geometryNames])];
  const refused = leftOut.find((column) => options.keep?.includes(column));
  if (refused) {
    throw new HexmillError(
      'INVALID_OPTION',
      `${name}: ${quote(refused)} describes these very cells, so it cannot be carried to others. Leave it out of --keep.`,
    );
  }
  const notProperties = [...features, ...fractions, ...leftOut];
  return {
    name,
    feature,
    fraction,
    leftOut,
    keys: [cell, ...(feature ? features : []), ...(fraction ? fractions : [])],
    others: rest.filter((column) => !notProperties.includes(column)),
    metadata: storedMetadataOf(file),
  };
}

function allOrNone(choices: readonly CellChoice[], column: typeof FEATURE | typeof FRACTION): boolean {
  const having = choices.find((choice) => choice[column]);
  const lacking = choices.find((choice) => !choice[column]);
  if (!having || !lacking) return having !== undefined;
  throw new HexmillError(
    'AMBIGUOUS_INPUT',
    `${having.name} has a ${column} column, but ${lacking.name} has none. Give them one at a time.`,
  );
}
