// The worker's half of a filter: which of the rows that were read go on.
import { isOnGlobe } from '@hexmill/core/geometry/point';
import type { ShapeRules } from '@hexmill/core/tiler/fill-spec';
import { type Batch, carry, locationOf } from '../batch/batch.js';
import { type Column, flatten, pickRows } from '../batch/column.js';
import { bytesAt } from '../batch/vector.js';
import { pickGeometries } from '../geometry/collector.js';
import { cellIdsOf } from '../scan/cell-ids.js';
import type { KeyedRows, Meaning } from '../scan/role.js';
import { type Box, holdsLongitude } from './box.js';
import { cellMeets } from './cell-box.js';
import type { Condition, FilterColumn } from './condition.js';
import { type RowTest, rowTest } from './evaluate.js';
import { FeatureBoxes } from './feature-box.js';

/** Plain data. */
export interface RowFilter {
  readonly condition: Condition | null;
  readonly columns: readonly FilterColumn[];
  readonly box: Box | null;
  readonly rules: ShapeRules;
}

/**
 * The rows that pass, as `interpret` makes them; null if there are none. The condition comes first, so that nothing is
 * parsed or refused in a row that it leaves out. `values` are those of the filter's columns.
 */
export async function filterRows(
  all: KeyedRows,
  { condition, columns, box, rules }: RowFilter,
  { values, role }: { values: readonly Column[]; role: Meaning['role'] },
  interpret: (rows: KeyedRows) => Promise<Batch> | Batch,
): Promise<Batch | null> {
  let rows = condition ? keyedWhere(all, rowTest(condition, columns, values, locator(all.batch))) : all;
  if (rows && box && role === 'cells') {
    const ids = cellIdsOf(flatten(rows.keys[0]), locator(rows.batch));
    rows = keyedWhere(rows, (row) => cellMeets(ids[2 * row + 1], ids[2 * row], box));
  }
  if (!rows) return null;
  const batch = await interpret(rows);
  if (!box || role === 'cells') return batch;
  const inBox = batch.geometries ? featureTest(batch, box, rules) : pointTest(batch, box, rows.keys);
  const kept = rowsWhere(batch.length, inBox);
  if (kept.length === batch.length) return batch;
  if (kept.length === 0) return null;
  const { geometries, points, invalid, shift } = batch;
  return {
    ...carry(batch, kept),
    geometries: geometries && pickGeometries(geometries, kept),
    points: points && new Float64Array(2 * kept.length).map((_, at) => points[2 * kept[at >> 1] + (at & 1)]),
    invalid: invalid && pickEntries(invalid, kept),
    shift,
  };
}

/** A geometry that cannot be parsed might lie anywhere, so it goes on to be refused. */
function featureTest({ geometries, invalid }: Batch, box: Box, rules: ShapeRules): RowTest {
  const boxes = new FeatureBoxes(rules);
  const column = geometries as NonNullable<Batch['geometries']>;
  return (row) => {
    if (column.featureOffsets[row] < column.featureOffsets[row + 1]) return boxes.meets(column, row, box);
    const problem = invalid?.get(row);
    return problem !== undefined && !problem.message.includes('null or empty');
  };
}

/** A point that is missing has no box. One that is off the globe, or is text that is no number, goes on to be refused. */
function pointTest({ points }: Batch, box: Box, keys: readonly Column[]): RowTest {
  const degrees = points as Float64Array;
  function isMissing({ vector, positions }: Column, row: number): boolean {
    const at = positions ? positions[row] : row;
    if (at < 0 || vector.valid?.[at] === 0) return true;
    const bytes = Buffer.from(bytesAt(vector, at));
    if (vector.offsets) return bytes.toString().trim() === '';
    return (
      vector.type.kind === 'float' && Number.isNaN(vector.width === 8 ? bytes.readDoubleLE() : bytes.readFloatLE())
    );
  }
  return (row) => {
    const lng = degrees[2 * row];
    const lat = degrees[2 * row + 1];
    if (!isOnGlobe(lng, lat)) return !keys.some((key) => isMissing(key, row));
    return lat >= box[1] && lat <= box[3] && holdsLongitude(box, lng);
  };
}

function locator({ origin, numbers }: Batch): (row: number) => string {
  return (row) => locationOf(origin, numbers[row]);
}

function rowsWhere(length: number, test: RowTest): Int32Array {
  const rows = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (test(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

function keyedWhere(rows: KeyedRows, test: RowTest): KeyedRows | null {
  const { batch, keys, geometries } = rows;
  const kept = rowsWhere(batch.length, test);
  if (kept.length === 0) return null;
  if (kept.length === batch.length) return rows;
  return {
    ...rows,
    batch: carry(batch, kept),
    keys: keys.map((key) => pickRows(key, kept)),
    geometries: geometries && {
      column: pickGeometries(geometries.column, kept),
      crsOf: pickEntries(geometries.crsOf, kept),
      invalid: pickEntries(geometries.invalid, kept),
    },
  };
}

function pickEntries<Entry>(byRow: ReadonlyMap<number, Entry>, rows: Int32Array): Map<number, Entry> {
  const picked = new Map<number, Entry>();
  for (let at = 0; byRow.size > 0 && at < rows.length; at++) {
    const entry = byRow.get(rows[at]);
    if (entry !== undefined) picked.set(at, entry);
  }
  return picked;
}
