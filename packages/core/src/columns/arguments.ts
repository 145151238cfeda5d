import { idToHex, parseHexId } from '../cells/id-text.js';
import { describeValue } from '../describe-value.js';
import { type ErrorCode, HexmillError } from '../errors.js';
import { MAX_RES, resolutionOf } from '../grid/cell-id.js';
import { isValidCell } from '../grid/validate.js';
import { isValidEdge } from '../topology/edges.js';
import { isValidIndex, namesCorner } from '../topology/vertexes.js';
import { RowError } from './errors.js';
import type { Ids, Numbers } from './types.js';

/** An argument as a column. A single value is a column of one row with a stride of 0, so every row reads it. */
abstract class Column {
  protected readonly stride: number;

  constructor(
    readonly name: string,
    /** Null for a single value. */
    readonly rows: number | null,
  ) {
    this.stride = rows === null ? 0 : 1;
  }

  /** How many values there are. */
  get length(): number {
    return this.rows ?? 1;
  }

  protected fault(code: ErrorCode, row: number, message: string): HexmillError {
    return this.rows === null ? new HexmillError(code, message) : new RowError(code, row, message);
  }
}

export class IdColumn extends Column {
  /** Low and high halves. They are signed here, which keeps them small integers to the engine. */
  private readonly words: Int32Array;

  constructor(ids: Ids, name: string) {
    const single = typeof ids === 'bigint' || typeof ids === 'string';
    const column = single ? columnOfOne(ids) : ids;
    if (!isIdArray(column)) {
      throw new HexmillError(
        'INVALID_ARGUMENT',
        `${name} must be a BigUint64Array, a BigInt64Array or one id, not ${describeValue(ids)}. hexToId converts strings.`,
      );
    }
    super(name, single ? null : column.length);
    this.words = new Int32Array(column.buffer, column.byteOffset, 2 * column.length);
  }

  high(row: number): number {
    return this.words[2 * row * this.stride + 1];
  }

  low(row: number): number {
    return this.words[2 * row * this.stride];
  }

  res(row: number): number {
    return resolutionOf(this.high(row));
  }

  hex(row: number): string {
    return idToHex(this.high(row), this.low(row));
  }

  /** The ids as [low, high] pairs, without a copy. */
  pairs(): Uint32Array {
    return new Uint32Array(this.words.buffer, this.words.byteOffset, this.words.length);
  }

  invalid(row: number, kind: string, test: string): HexmillError {
    return this.fault(
      'INVALID_CELL',
      row,
      `${this.hex(row)} in ${this.name} is not ${kind}. Filter the rows with ${test}.`,
    );
  }
}

/** By tag and not by class, so that arrays from another frame or context pass too. */
function isIdArray(value: unknown): value is BigUint64Array | BigInt64Array {
  return ArrayBuffer.isView(value) && /^Big(Ui|I)nt64Array$/.test((value as BigUint64Array)[Symbol.toStringTag]);
}

/** What is no 64-bit id becomes 0, which is not valid. */
function columnOfOne(id: bigint | string): BigUint64Array {
  const column = new BigUint64Array(1);
  if (typeof id === 'string') parseHexId(id, wordsOf(column));
  else if (BigInt.asUintN(64, id) === id) column[0] = id;
  return column;
}

export function wordsOf(ids: BigUint64Array): Uint32Array {
  return new Uint32Array(ids.buffer, ids.byteOffset, 2 * ids.length);
}

export function cellColumn(ids: Ids, name = 'cells'): IdColumn {
  const column = new IdColumn(ids, name);
  for (let row = 0, { length } = column; row < length; row++) {
    if (!isValidCell(column.high(row), column.low(row))) throw column.invalid(row, 'a cell', 'isValidCell');
  }
  return column;
}

function checkedColumn(
  column: IdColumn,
  isValid: (high: number, low: number) => boolean,
  kind: string,
  test: string,
): IdColumn {
  for (let row = 0; row < column.length; row++) {
    if (!isValid(column.high(row), column.low(row))) throw column.invalid(row, kind, test);
  }
  return column;
}

export function edgeColumn(ids: Ids): IdColumn {
  return checkedColumn(new IdColumn(ids, 'edges'), isValidEdge, 'a directed edge', 'isValidDirectedEdge');
}

export function vertexColumn(ids: Ids): IdColumn {
  return checkedColumn(new IdColumn(ids, 'vertexes'), namesCorner, 'a vertex', 'isValidVertex');
}

export function indexColumn(ids: Ids): IdColumn {
  return checkedColumn(new IdColumn(ids, 'ids'), isValidIndex, 'a cell, an edge or a vertex', 'isValidIndex');
}

export class NumberColumn extends Column {
  /** Always of one type, so that the loops that read it are compiled once. */
  private readonly values: Float64Array;

  constructor(numbers: Numbers, name: string) {
    const single = typeof numbers === 'number';
    if (
      !single &&
      !Array.isArray(numbers) &&
      (!ArrayBuffer.isView(numbers) || isIdArray(numbers) || !('length' in numbers))
    ) {
      throw new HexmillError(
        'INVALID_ARGUMENT',
        `${name} must be a number or an array of numbers, not ${describeValue(numbers)}.`,
      );
    }
    super(name, single ? null : numbers.length);
    this.values = single ? Float64Array.of(numbers) : toDoubles(numbers);
  }

  at(row: number): number {
    return this.values[row * this.stride];
  }

  /** Refuses NaN and infinities. */
  finite(code: ErrorCode = 'INVALID_COORDINATE'): this {
    const { values } = this;
    for (let row = 0; row < values.length; row++) {
      if (!Number.isFinite(values[row]))
        throw this.fault(code, row, `${this.name} must be a finite number, not ${values[row]}.`);
    }
    return this;
  }

  whole(least: number, most: number): this {
    const { values } = this;
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if (Number.isInteger(value) && value >= least && value <= most) continue;
      throw this.fault(
        'INVALID_ARGUMENT',
        row,
        `${this.name} must be a whole number from ${least} to ${most}, not ${value}.`,
      );
    }
    return this;
  }
}

/** A null in a plain array becomes NaN. Converting it to 0 would put the point in the Gulf of Guinea. */
function toDoubles(numbers: ArrayLike<number>): Float64Array {
  if (numbers instanceof Float64Array) return numbers;
  if (!Array.isArray(numbers)) return new Float64Array(numbers);
  return Float64Array.from(numbers, (value) => (typeof value === 'number' ? value : Number.NaN));
}

export function resColumn(res: Numbers): NumberColumn {
  return new NumberColumn(res, 'res').whole(0, MAX_RES);
}

/** The length that the columns share, or 1 if all are single values. */
export function rowCount(...columns: readonly { readonly name: string; readonly rows: number | null }[]): number {
  const [first, ...others] = columns.filter((column) => column.rows !== null);
  const odd = others.find((column) => column.rows !== first.rows);
  if (odd) {
    throw new HexmillError(
      'INVALID_ARGUMENT',
      `${first.name} has ${first.rows} rows but ${odd.name} has ${odd.rows}. Give columns of one length, or a single value.`,
    );
  }
  return first?.rows ?? 1;
}

export function checkSameResolution(first: IdColumn, second: IdColumn, row: number): void {
  if (first.res(row) === second.res(row)) return;
  throw new RowError(
    'INVALID_ARGUMENT',
    row,
    `${first.hex(row)} and ${second.hex(row)} have different resolutions. Use cellToParent on the finer one.`,
  );
}

export function unitOf<Value>(unit: string, table: ReadonlyMap<string, Value>): Value {
  const value = table.get(unit);
  if (value !== undefined) return value;
  throw new HexmillError(
    'INVALID_ARGUMENT',
    `unit must be one of ${[...table.keys()].join(', ')}, not ${describeValue(unit)}.`,
  );
}
