// The role of the commands on cells: what `fill` wrote, or another tool's table with ids as integers or as text.
import { type Cover, CoverBuilder } from '@hexmill/core/cells/cover';
import { HexmillError } from '@hexmill/core/errors';
import { type Batch, type CellBatch, type Cells, locationOf } from '../batch/batch.js';
import { addChanges, type Column, flatColumn, flatten, pickRows, withoutRuns } from '../batch/column.js';
import { CoverCursor } from '../batch/cover-cursor.js';
import { GEOMETRY_COLUMN, type TableLayout, type TableMetadata, UNKNOWN_ORIGIN } from '../batch/layout.js';
import { parseNumber } from '../batch/parse-number.js';
import { FLOAT64, holdsBytes } from '../batch/types.js';
import { doublesOf, valueReader } from '../batch/values.js';
import { countUp, type Vector, vectorOfNumbers } from '../batch/vector.js';
import type { HeaderTests } from '../formats/csv/dialect.js';
import { commonMetadata, storedMetadataOf } from '../formats/metadata.js';
import { quote } from '../problems.js';
import { cellIdsOf, looksLikeId } from './cell-ids.js';
import { describedGeometries } from './features.js';
import { columnFor, matchingNames, namesLike, type UsualNames } from './names.js';
import type { Choice, KeyedRows, Role, TableView } from './role.js';

export interface CellOptions {
  /** The column of ids, where its name is not a usual one. */
  readonly column?: string;
  readonly keep?: readonly string[];
  /** False passes over that column. */
  readonly feature?: boolean;
  readonly fraction?: boolean;
}

export interface CellChoice extends Choice {
  readonly name: string;
  readonly meaning: Extract<Choice['meaning'], { role: 'cells' }>;
  /** The columns of geometries, and `fraction` if it is passed over. */
  readonly leftOut: readonly string[];
  readonly metadata: TableMetadata;
}

const FEATURE = 'feature';
const FRACTION = 'fraction';

export const CELLS: UsualNames = {
  content: 'cell ids',
  flag: '--column',
  usual: [/^cell$/, /^(h3|hex|hexagon|h3cell|h3hex|cell)(id|idx|index|address|r|res|l)?\d*$/],
};

export function cellRole(options: CellOptions): Role<CellChoice> {
  const headerTests: HeaderTests = {
    // Where no name is a usual one, the header is the full row just above the first ids.
    isHeader: (row, [below]) =>
      matchingNames(row, CELLS, options.column).length > 0 ||
      (!row.some(looksLikeId) && below?.length === row.length && row.every(Boolean) && below.some(looksLikeId)),
    isData: (row) => row.some(looksLikeId),
  };
  return { headerTests: [headerTests], readsProperties: true, choose: (table) => choose(table, options) };
}

function choose(table: TableView, options: CellOptions): CellChoice {
  const { name, names } = table;
  const cell = options.column === undefined && names.length === 1 ? names[0] : columnFor(table, CELLS, options.column);
  const rest = names.filter((column) => column !== cell);
  const ours = (column: string): string[] => namesLike(rest, column).slice(0, 1);
  const features = ours(FEATURE).filter((column) => holdsIntegers(table, column));
  const fractions = ours(FRACTION);
  const feature = features.length > 0 && options.feature !== false;
  const fraction = fractions.length > 0 && options.fraction !== false;
  const { described } = describedGeometries(table);
  const leftOut = [
    ...new Set([...(fraction ? [] : fractions), ...ours(GEOMETRY_COLUMN), ...names.filter((_, at) => described[at])]),
  ];
  const refused = leftOut.find((column) => options.keep?.includes(column));
  if (refused) {
    throw new HexmillError(
      'INVALID_OPTION',
      `${name}: ${quote(refused)} describes these very cells, so it cannot be carried to others. Leave it out of --keep.`,
    );
  }
  return {
    name,
    keys: [cell, ...(feature ? features : []), ...(fraction ? fractions : [])],
    hidden: [
      cell,
      ...features,
      ...fractions,
      ...leftOut,
      ...rowIndexOf(table).filter((column) => !options.keep?.includes(column)),
    ],
    meaning: { role: 'cells', feature, fraction },
    leftOut,
    metadata: storedMetadataOf(table),
  };
}

/** The row labels that pandas saves unless it is told not to. In a CSV file they come first, and have no name. */
function rowIndexOf({ names, sample = [] }: TableView): string[] {
  const isCounter = (at: number): boolean =>
    sample.length > 0 &&
    new Set(sample.map((row) => row[at]).filter((text) => /^\d+$/.test(text))).size === sample.length;
  return names.filter(
    (name, at) =>
      /^__(index_level_\d+|null_dask_index)__$/.test(name) ||
      ((name === 'Unnamed: 0' || (name === 'column_1' && names[1] !== 'column_2')) && isCounter(at)),
  );
}

/** Text is judged by its first rows. pandas writes whole numbers as 12.0 once a column has passed through floats. */
function holdsIntegers({ names, columns, sample = [] }: TableView, name: string): boolean {
  const index = names.indexOf(name);
  const { type } = columns[index];
  return type === undefined ? sample.every((row) => /^(\d+(\.0*)?)?$/.test(row[index] ?? '')) : type?.kind === 'int';
}

/** What is true of the rows of all the files. */
export function commonLayout(choices: readonly CellChoice[]): Pick<TableLayout, 'feature' | 'fraction' | 'metadata'> {
  function allOrNone(column: typeof FEATURE | typeof FRACTION): boolean {
    const having = choices.find(({ meaning }) => meaning[column]);
    const lacking = choices.find(({ meaning }) => !meaning[column]);
    if (!having || !lacking) return having !== undefined;
    throw new HexmillError(
      'AMBIGUOUS_INPUT',
      `${having.name} has a ${column} column, but ${lacking.name} has none. Give them one at a time.`,
    );
  }
  const metadata = choices
    .map((choice) => choice.metadata)
    .reduce(commonMetadata, choices[0]?.metadata ?? UNKNOWN_ORIGIN);
  return { feature: allOrNone(FEATURE), fraction: allOrNone(FRACTION), metadata };
}

/** Consecutive rows whose other columns agree become one row with several cells. It has the first one's number. */
export function interpretCells({ batch, keys, cells }: KeyedRows, has: CellChoice['meaning']): CellBatch {
  const { length, origin, columns } = batch;
  const [first] = batch.numbers;
  // Only filtered rows each come with a number, and a run ends where some were left out.
  const gaps = batch.numbers.length > 1 ? batch.numbers.map((number, row) => number - first - row) : null;
  const numberOf = (row: number): number => first + row + (gaps ? gaps[row] : 0);
  const location = (row: number): string => locationOf(origin, numberOf(row));
  const alike = gaps ? [flatColumn(vectorOfNumbers(FLOAT64, gaps)), ...columns] : columns;
  const bounds = runBounds(length, has.feature ? [keys[1], ...alike] : alike);
  const starts = bounds.subarray(0, -1);
  const numbers = new Float64Array(starts.length);
  for (let run = 0; run < starts.length; run++) numbers[run] = numberOf(starts[run]);
  const pick = (column: Column): Column => (starts.length === length ? withoutRuns(column) : pickRows(column, starts));
  const features = has.feature
    ? checkedNumbers(flatten(pick(keys[1])), FEATURE, (run) => location(starts[run]))
    : undefined;
  const rows: Batch = { length: starts.length, numbers, origin, columns: columns.map(pick), features };
  if (cells) return { ...rows, cells: cutCover(cells.cover, cells.expandTo, bounds) };
  const ids = cellIdsOf(flatten(withoutRuns(keys[0])), location);
  const fractions = has.fraction
    ? checkedNumbers(flatten(withoutRuns(keys[keys.length - 1])), FRACTION, location)
    : null;
  return { ...rows, cells: { cover: { length, ids, fractions }, expandTo: null, offsets: bounds } };
}

/** The first row, each that differs from the one before it in some column, and the end. */
function runBounds(length: number, columns: readonly Column[]): Int32Array {
  const changes = [0, length];
  for (const column of columns) {
    addChanges(column, changes);
    if (changes.length > length / 2 + 16) return countUp(0, length + 1);
  }
  return new Int32Array(changes).sort().filter((row, at, all) => row !== all[at - 1]);
}

function cutCover(whole: Cover, expandTo: number | null, bounds: Int32Array): Cells {
  if (bounds.length === 2) return { cover: whole, expandTo, offsets: Int32Array.of(0, whole.length) };
  const [cover, cursor] = [new CoverBuilder(), new CoverCursor(whole, expandTo)];
  const offsets = new Int32Array(bounds.length);
  for (let run = 1; run < bounds.length; run++) {
    cursor.take(bounds[run] - bounds[run - 1], whole.length, cover);
    offsets[run] = cover.length;
  }
  return { cover, expandTo, offsets };
}

function checkedNumbers(
  vector: Vector,
  column: typeof FEATURE | typeof FRACTION,
  location: (row: number) => string,
): Float64Array {
  const { valid, bytes, offsets, length } = vector;
  const isText = offsets !== null && holdsBytes(vector.type);
  const numbers = isText || vector.width === 0 ? new Float64Array(length).fill(Number.NaN) : doublesOf(vector);
  const read = valueReader(vector);
  const textAt = (row: number): string =>
    Buffer.from((read(row) ?? '') as string)
      .toString()
      .trim();
  for (let row = 0; row < length; row++) {
    if (isText) numbers[row] = parseNumber(bytes, offsets[row], offsets[row + 1]) || Number(textAt(row) || Number.NaN);
    const isSound =
      column === FEATURE ? Number.isSafeInteger(numbers[row]) && numbers[row] >= 0 : Number.isFinite(numbers[row]);
    if (isSound && (!valid || valid[row])) continue;
    const given = read(row) === null ? 'missing' : quote(isText ? textAt(row) : String(read(row)));
    const wanted = column === FEATURE ? 'a whole number from 0 to 2^53' : 'a number';
    const problem = `the ${column} is ${given}, but must be ${wanted}. If the column means something else, rename it.`;
    throw new HexmillError('MALFORMED_INPUT', `${location(row)}: ${problem}`);
  }
  return numbers;
}
