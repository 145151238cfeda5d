// A condition applied to rows, and to what statistics say of many rows.
import { HexmillError } from '@hexmill/core/errors';
import type { Column } from '../batch/column.js';
import { doublesOf, valueReader } from '../batch/values.js';
import type { Vector } from '../batch/vector.js';
import type { ColumnStatistics } from '../formats/table.js';
import { quote } from '../problems.js';
import { type Condition, type FilterColumn, HOLDS, type Subject } from './condition.js';
import { numberOfText, order, orderTo, type Scalar } from './values.js';

export type RowTest = (row: number) => boolean;
type Read = (row: number) => Scalar | null;

const NO_NUMBER = /^(|-|na|n\/a|#n\/a|null|none)$/i;

/** `values` has a column without runs for each of `columns`. `locationOf` is for text that should be a number. */
export function rowTest(
  condition: Condition,
  columns: readonly FilterColumn[],
  values: readonly Column[],
  locationOf: (row: number) => string,
): RowTest {
  function readerOf({ column, as }: Subject, read = scalarReader(values[column].vector)): Read {
    const { positions } = values[column];
    const { name, type, steps = [] } = columns[column];
    const stored: Read = positions ? (row) => (positions[row] < 0 ? null : read(positions[row])) : read;
    if (type.kind === 'json') return (row) => valueInJson(stored(row) as string | null, steps, as);
    if (!as) return stored;
    return (row) => {
      const text = ((stored(row) ?? '') as string).trim();
      const number = numberOfText(text);
      if (number !== null || NO_NUMBER.test(text)) return number;
      throw new HexmillError(
        'INVALID_OPTION',
        `${locationOf(row)}: --where compares ${quote(name)} with a number, but it holds ${quote(text)}. ` +
          "Compare it with text in 'single quotes', or mend the value.",
      );
    };
  }

  function ofPair({ columns: sides, comparator, factors }: Extract<Condition, { kind: 'pair' }>): RowTest {
    const holds = HOLDS[comparator];
    const [left, right] = sides.map((column, side): Read => {
      const { vector } = values[column];
      if (factors === 'doubles') return readerOf({ column }, doubleReader(vector));
      const read = readerOf({ column });
      if (!factors) return read;
      return (row) => {
        const value = read(row);
        return value === null ? null : BigInt(value) * factors[side];
      };
    });
    return (row) => {
      const [a, b] = [left(row), right(row)];
      return a !== null && b !== null && holds(order(a, b));
    };
  }

  function compile(term: Condition): RowTest {
    if ('terms' in term) {
      const tests = term.terms.map(compile);
      const decisive = term.kind === 'or';
      return (row) => {
        for (const test of tests) if (test(row) === decisive) return decisive;
        return !decisive;
      };
    }
    if (term.kind === 'pair') return ofPair(term);
    if (term.kind === 'null') {
      const { vector } = values[term.column];
      const isPresent: Read = (at) => (vector.valid?.[at] === 0 ? null : true);
      const read = readerOf(term, vector.type.kind === 'json' ? undefined : isPresent);
      return (row) => (read(row) === null) !== term.isNegated;
    }
    const read = readerOf(term);
    const holds = term.kind === 'compare' ? HOLDS[term.comparator] : HOLDS['='];
    return (row) => {
      const value = read(row);
      if (value === null) return false;
      return term.kind === 'in' ? term.values.has(value) !== term.isNegated : holds(orderTo(value, term.bound));
    };
  }
  return compile(condition);
}

function scalarReader(vector: Vector): Read {
  return vector.type.kind === 'float' ? doubleReader(vector) : (valueReader(vector) as Read);
}

function doubleReader(vector: Vector): Read {
  const [doubles, { valid }] = [doublesOf(vector), vector];
  return (at) => (valid && !valid[at] ? null : doubles[at]);
}

/** In a column of mixed values, one that cannot be read as the literal's kind counts as null. */
function valueInJson(json: string | null, steps: readonly string[], as: Subject['as']): Scalar | null {
  if (json === null) return null;
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    value = json;
  }
  for (const step of steps) {
    value = value instanceof Object && Object.hasOwn(value, step) ? (value as Record<string, unknown>)[step] : null;
  }
  if (value === null || !as) return value === null ? null : true;
  if (as === 'boolean') return typeof value === 'boolean' ? value : null;
  // The column's own text has the digits that parsing rounds away.
  const text = typeof value === 'string' ? value : steps.length === 0 ? json : JSON.stringify(value);
  return as === 'text' ? text : numberOfText(text.trim());
}

/** False only if no row with these statistics can pass. */
export function mayHold(term: Condition, statisticsOf: (column: number) => ColumnStatistics): boolean {
  if ('terms' in term) return term.terms[term.kind === 'and' ? 'every' : 'some']((one) => mayHold(one, statisticsOf));
  if (term.kind === 'pair') return term.columns.every((column) => statisticsOf(column).hasValues !== false);
  const { hasNulls = true, hasValues = true, range, mayHaveNaN } = statisticsOf(term.column);
  if (term.kind === 'null') return term.isNegated ? hasValues : hasNulls;
  if (!hasValues || !range || term.as) return hasValues;
  const [min, max] = range;
  if (term.kind === 'in') {
    if (mayHaveNaN && term.values.has(Number.NaN) !== term.isNegated) return true;
    if (term.isNegated) return order(min, max) !== 0 || !term.values.has(min);
    return [...term.values].some((value) => order(min, value) <= 0 && order(max, value) >= 0);
  }
  const holds = HOLDS[term.comparator];
  if (mayHaveNaN && holds(orderTo(Number.NaN, term.bound))) return true;
  const [low, high] = [orderTo(min, term.bound), orderTo(max, term.bound)];
  return holds(low) || holds(high) || (low < 0 && high > 0 && holds(0));
}
