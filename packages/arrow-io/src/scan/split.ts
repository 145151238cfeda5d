// The worker's half of a scan. All that crosses to it is plain data.
import { type Batch, numbersFrom, type Origin, rowCount } from '../batch/batch.js';
import { cast } from '../batch/cast.js';
import { type Column, constantColumn, withoutRuns } from '../batch/column.js';
import type { DataType, Value } from '../batch/types.js';
import { bytesAt } from '../batch/vector.js';
import type { InferredType } from '../batch/widen.js';
import type { RowFilter } from '../filter/rows.js';
import { loadReader } from '../formats/readers.js';
import type { Request, Rows, TableSplit } from '../formats/table.js';
import type { CrsRule } from '../geometry/reproject.js';
import { looksLikeGeometry } from '../geometry/value.js';
import { interpretCells } from './cells.js';
import { interpretFeatures } from './features.js';
import { interpretPoints } from './points.js';
import type { KeyedRows, Meaning, Sign } from './role.js';

/** Consecutive rows of one file, which a worker reads by itself. */
export interface Split extends TableSplit {
  /** The number of its first row in the whole input. */
  readonly first: number;
  readonly plan: FilePlan;
}

/** How to turn the rows of one file into batches of the whole input. */
export interface FilePlan {
  readonly origin: Origin;
  readonly request: Request;
  readonly meaning: Meaning;
  /** The layout of the geometries, if the role reads any. */
  readonly encoding: string | null;
  readonly crs: CrsRule;
  readonly keys: readonly ColumnSource[];
  /** One for each field of the whole input. */
  readonly columns: readonly ColumnSource[];
  /** With a source for each of its columns. */
  readonly filter?: RowFilter & { readonly sources: readonly ColumnSource[] };
}

/** A field of the request, or else one value for every row. `type` is what it becomes, if that may be another. */
export type ColumnSource =
  { readonly from: number; readonly type?: DataType } | { readonly value: Value; readonly type: DataType };

/**
 * Each batch comes with the number of input rows that it stands for, which are never those that a filter left out.
 * A bad geometry is listed, and a bad file thrown.
 */
export async function* readSplit({
  reader,
  content,
  first,
  picked,
  plan,
}: Split): AsyncGenerator<{ batch: Batch; rows: number }> {
  const { meaning, filter } = plan;
  let read = 0;
  for await (const rows of (await loadReader(reader)).read(content, plan.request, plan.origin.name)) {
    const numbers =
      picked?.slice(read, read + rows.length).map((row) => first + row) ??
      numbersFrom(first + read, meaning.role === 'cells' && !filter ? 1 : rows.length);
    read += rows.length;
    const { keyed, values } = arrange(rows, numbers, plan);
    if (!filter) {
      yield { batch: await interpret(keyed, meaning), rows: rows.length };
      continue;
    }
    const { filterRows } = await import('../filter/rows.js');
    const batch = await filterRows(keyed, filter, { values, role: meaning.role }, (kept) => interpret(kept, meaning));
    if (batch) yield { batch, rows: batch.cells ? rowCount(batch.cells) : batch.length };
  }
}

/** Sets apart the columns that are carried, the role's keys, and the values that the filter tests. */
function arrange(
  rows: Rows,
  numbers: Float64Array,
  { origin, meaning, encoding, crs, filter, ...plan }: FilePlan,
): { keyed: KeyedRows; values: Column[] } {
  const { length, lines, geometries, cells, copied } = rows;
  const hasRuns = meaning.role === 'cells' && !filter;
  function columnOf(source: ColumnSource): Column {
    const stored = 'from' in source ? rows.columns[source.from] : constantColumn(source.type, source.value, length);
    const column = source.type ? { ...stored, vector: cast(stored.vector, source.type) } : stored;
    return hasRuns ? column : withoutRuns(column);
  }
  const positionOf = (from: number): number =>
    plan.columns.findIndex((source) => 'from' in source && source.from === from);
  const batch: Batch = {
    length,
    numbers,
    origin: lines ? { ...origin, lines: { first: numbers[0], lines } } : origin,
    columns: plan.columns.map(columnOf),
    copied: copied && { ...copied, positions: copied.positions.map(positionOf) },
  };
  const keyed: KeyedRows = { batch, keys: plan.keys.map(columnOf), geometries, cells, encoding, crs };
  return { keyed, values: filter?.sources.map(columnOf) ?? [] };
}

function interpret(keyed: KeyedRows, meaning: Meaning): Promise<Batch> | Batch {
  if (meaning.role === 'cells') return interpretCells(keyed, meaning);
  return meaning.role === 'points' ? interpretPoints(keyed, meaning.looksLikeDegrees) : interpretFeatures(keyed);
}

/** A look at some rows before the job starts: for the types of their columns, or for those that hold geometries. */
export interface Inspection extends Pick<TableSplit, 'reader' | 'content' | 'byteLength' | 'share'> {
  readonly wants: 'types' | 'signs';
  readonly request: Request;
  readonly name: string;
  /** Which file of the input it is. */
  readonly file: number;
}

export interface Findings {
  readonly file: number;
  readonly types?: ReadonlyMap<string, ReadonlySet<InferredType>>;
  /** One for each field of the request. */
  readonly signs?: readonly Sign[];
}

const SIGN_VALUES = 10;

export async function inspect({ wants, reader, content, request, name, file }: Inspection): Promise<Findings> {
  const { read, survey } = await loadReader(reader);
  if (wants === 'types') return { file, types: await survey?.(content, request, name) };
  for await (const { length, columns } of read(content, request, name)) {
    const signs = columns.map(({ vector, positions }): Sign => {
      const values: Uint8Array[] = [];
      for (let row = 0; row < length && values.length < SIGN_VALUES; row++) {
        const at = positions ? positions[row] : row;
        if (at >= 0 && vector.valid?.[at] !== 0 && bytesAt(vector, at).length > 0) values.push(bytesAt(vector, at));
      }
      return values.length === 0 ? 'nulls' : values.some(looksLikeGeometry) ? 'geometries' : 'other';
    });
    return { file, signs };
  }
  return { file };
}
