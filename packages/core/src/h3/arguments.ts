import { parseHexId } from '../cells/id-text.js';
import { describeValue } from '../describe-value.js';
import { MAX_RES, resolutionOf } from '../grid/cell-id.js';
import { isValidCell } from '../grid/validate.js';
import { isValidEdge } from '../topology/edges.js';
import { isValidIndex } from '../topology/vertexes.js';
import { CELL_INVALID, DOMAIN, EDGE_INVALID, h3Error, RES_DOMAIN, RES_MISMATCH, UNKNOWN_UNIT } from './errors.js';

/** The halves of an id argument. A module keeps one for each id that its functions take, so a call allocates nothing. */
export class IdArgument {
  high = 0;
  low = 0;

  /** Anything that is no 64-bit id is read as 0, which is not valid. */
  read(id: unknown): this {
    if (typeof id === 'string') {
      if (!parseHexId(id, words) && !parseHexId(id.replace(/^0+/, ''), words)) words.fill(0);
    } else if (typeof id === 'bigint') {
      whole[0] = id;
      if (whole[0] !== id) words.fill(0);
    } else if (isSplitLong(id)) {
      words[0] = id[0];
      words[1] = id[1];
    } else {
      words.fill(0);
    }
    this.low = words[0] | 0;
    this.high = words[1] | 0;
    return this;
  }

  cell(id: unknown): this {
    this.read(id);
    if (!isValidCell(this.high, this.low)) throw h3Error(CELL_INVALID, `${describeValue(id)} is not a cell`);
    return this;
  }

  /** A cell that must have the resolution of another. */
  cellLike(id: unknown, other: IdArgument): this {
    const res = resolutionOf(this.cell(id).high);
    const otherRes = resolutionOf(other.high);
    if (res !== otherRes) throw h3Error(RES_MISMATCH, `The cells have different resolutions, ${otherRes} and ${res}`);
    return this;
  }

  edge(id: unknown): this {
    this.read(id);
    if (!isValidEdge(this.high, this.low)) throw h3Error(EDGE_INVALID, `${describeValue(id)} is not a directed edge`);
    return this;
  }

  /** A cell, an edge or a vertex. */
  index(id: unknown): this {
    this.read(id);
    if (!isValidIndex(this.high, this.low)) throw h3Error(CELL_INVALID, `${describeValue(id)} is not an H3 index`);
    return this;
  }
}

const whole = new BigUint64Array(1);
const words = new Uint32Array(whole.buffer);

export function isSplitLong(id: unknown): id is [number, number] {
  return Array.isArray(id) && id.length === 2 && Number.isInteger(id[0]) && Number.isInteger(id[1]);
}

/** h3-js takes numbers in strings, as they come from a URL or a CSV file. Anything else is NaN here, not 0. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() !== '' ? Number(value) : Number.NaN;
}

/** A whole number from `least` to `most`, or else an error with `code`. */
export function wholeArgument(value: unknown, least: number, most: number, code: number, name: string): number {
  const number = toNumber(value);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw h3Error(code, `${name} must be a whole number from ${least} to ${most}, not ${describeValue(value)}`);
}

export function resArgument(res: unknown, least = 0): number {
  return wholeArgument(res, least, MAX_RES, RES_DOMAIN, 'The resolution');
}

/** A fraction is dropped, as in h3-js: a radius often comes from dividing two lengths. */
export function radiusArgument(radius: unknown): number {
  const steps = Math.trunc(toNumber(radius));
  if (steps >= 0 && steps < Infinity) return steps + 0;
  throw h3Error(DOMAIN, `The radius must be a finite number of steps, 0 or more, not ${describeValue(radius)}`);
}

export function unitArgument<Value>(unit: string, table: ReadonlyMap<string, Value>): Value {
  const value = table.get(unit);
  if (value !== undefined) return value;
  throw h3Error(UNKNOWN_UNIT, `The unit must be one of ${[...table.keys()].join(', ')}, not ${describeValue(unit)}`);
}
