// What each row of the input gives to each cell or zone, and the partial statistics that come of it.

import type { Batch } from '@hexmill/arrow-io/batch/batch';
import { flatten } from '@hexmill/arrow-io/batch/column';
import { doublesOf } from '@hexmill/arrow-io/batch/values';
import { countUp, take, type Vector } from '@hexmill/arrow-io/batch/vector';
import { withRoom } from '@hexmill/core/grow';
import { NO_VALUE, type Partials, pickNumbers, type State } from './partials.js';
import type { Statistic } from './statistics.js';
import { numbersOfText } from './text-numbers.js';

/** Each array has a number for each contribution, or one that holds for all. */
export interface Contributions {
  readonly keys: Uint32Array;
  /** The row of the batch that each comes of. */
  readonly rows: Int32Array;
  /** How many rows of the input it stands for. With 0 it gives only a length. */
  readonly counts: Float64Array;
  /** How much of the row lies here: as a share, and as a share for each square metre of the cell. */
  readonly shares: Float64Array;
  readonly densities: Float64Array | null;
  /** Only their ratios within one key count. */
  readonly weights: Float64Array;
  readonly coverages: Float64Array;
  readonly metres: Float64Array;
}

const [ONE, ZERO] = [Float64Array.of(1), Float64Array.of(0)];
const AMOUNTS = 6;

/** Each row lies whole at its key. */
export function pointContributions(keys: Uint32Array, rows: Int32Array): Contributions {
  return { keys, rows, counts: ONE, shares: ONE, densities: null, weights: ONE, coverages: ZERO, metres: ZERO };
}

export class ContributionBuilder {
  length = 0;
  private keys = new Uint32Array(256);
  private rows = new Int32Array(128);
  private amounts = new Float64Array(128 * AMOUNTS);

  /** The amounts are those of `Contributions`. */
  add(
    high: number,
    low: number,
    row: number,
    count: number,
    share: number,
    density: number,
    weight: number,
    coverage: number,
    metres = 0,
  ): void {
    const index = this.length++;
    if (index === this.rows.length) {
      this.keys = withRoom(this.keys, 4 * index);
      this.rows = withRoom(this.rows, 2 * index);
      this.amounts = withRoom(this.amounts, 2 * index * AMOUNTS);
    }
    const { amounts } = this;
    const at = index * AMOUNTS;
    this.keys[2 * index] = low;
    this.keys[2 * index + 1] = high;
    this.rows[index] = row;
    amounts[at] = count;
    amounts[at + 1] = share;
    amounts[at + 2] = density;
    amounts[at + 3] = weight;
    amounts[at + 4] = coverage;
    amounts[at + 5] = metres;
  }

  /** The builder is then empty. */
  take(): Contributions {
    const { length, amounts } = this;
    const [counts, shares, densities, weights, coverages, metres] = Array.from({ length: AMOUNTS }, (_, offset) => {
      const column = new Float64Array(length);
      for (let index = 0; index < length; index++) column[index] = amounts[index * AMOUNTS + offset];
      return column;
    });
    this.length = 0;
    return {
      keys: this.keys.slice(0, 2 * length),
      rows: this.rows.slice(0, length),
      counts,
      shares,
      densities,
      weights,
      coverages,
      metres,
    };
  }
}

/** Reads a batch's values once, for any number of contributions of its rows. */
export function partialsMaker(
  statistics: readonly Statistic[],
  batch: Batch,
): (contributions: Contributions) => Partials {
  const vectors = batch.columns.map(flatten);
  const numbers: Float64Array[] = [];
  for (const { kind, column, mark } of statistics) {
    if (kind === 'sum' || kind === 'mean')
      numbers[column] ??= mark ? numbersOfText(vectors[column], mark) : numbersOf(vectors[column]);
  }
  return (contributions) => {
    const states = statistics.map(({ kind, column }) => stateOf(kind, vectors[column], numbers[column], contributions));
    return { length: contributions.rows.length, keys: contributions.keys, states };
  };
}

function stateOf(kind: Statistic['kind'], vector: Vector, numbers: Float64Array, given: Contributions): State {
  const { rows, counts, shares, densities, weights } = given;
  const everyWeight = (): Float64Array =>
    weights.length === rows.length ? weights.slice() : pickNumbers(weights, rows);
  switch (kind) {
    case 'count':
      return { numbers: [counts] };
    case 'coverage':
      return { numbers: [given.coverages] };
    case 'length':
      return { numbers: [given.metres] };
    case 'sum':
      return {
        numbers: (densities ? [shares, densities] : [shares]).map((factors) => products(numbers, rows, factors)),
      };
    case 'mean': {
      const values = pickNumbers(numbers, rows);
      return { numbers: [everyWeight().map((weight, at) => (Number.isNaN(values[at]) ? 0 : weight)), values] };
    }
    case 'majority':
      return { numbers: [everyWeight()], values: take(vector, rows), offsets: countUp(0, rows.length + 1) };
    default:
      return {
        numbers: [],
        values: take(vector, counts.includes(0) ? rows.map((row, at) => (counts[at] ? row : -1)) : rows),
      };
  }
}

function products(numbers: Float64Array, rows: Int32Array, factors: Float64Array): Float64Array {
  const result = new Float64Array(rows.length);
  const step = factors.length > 1 ? 1 : 0;
  for (let at = 0; at < rows.length; at++) {
    const value = numbers[rows[at]];
    // Adding 0 turns a value of -0 into one that counts.
    result[at] = factors[step * at] > 0 && !Number.isNaN(value) ? value * factors[step * at] + 0 : NO_VALUE;
  }
  return result;
}

/** NaN for a null. */
function numbersOf(vector: Vector): Float64Array {
  const { valid } = vector;
  return valid ? doublesOf(vector).map((value, row) => (valid[row] ? value : Number.NaN)) : doublesOf(vector);
}
