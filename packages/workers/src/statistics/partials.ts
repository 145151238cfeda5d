import { FLOAT64, INT64 } from '@hexmill/arrow-io/batch/types';
import {
  concat,
  countUp,
  float64sOf,
  int32sOf,
  take,
  type Vector,
  vectorOfNumbers,
} from '@hexmill/arrow-io/batch/vector';
import { type Grouping, rowsOfGroups } from './grouping.js';
import { orderKeys } from './order.js';
import type { Statistic } from './statistics.js';

/** One row for each key, which is the id of a cell or the number of a zone, as a [low, high] pair. Plain data. */
export interface Partials {
  readonly length: number;
  readonly keys: Uint32Array;
  /** One for each statistic. */
  readonly states: readonly State[];
}

/**
 * - `count`, `coverage`, `length`: their sums.
 * - `sum`: the sum, and perhaps a second for each square metre of the cell. Each is -0 while it has had no value, which
 *   adding keeps track of by itself.
 * - `mean`: the weights, and the means.
 * - `min`, `max`: the values.
 * - `majority`: for each row, a list of distinct values and their weights.
 */
export interface State {
  /** In a state with no lists, an array of one number holds for every row. */
  readonly numbers: readonly Float64Array[];
  readonly values?: Vector;
  readonly offsets?: Int32Array;
}

export const NO_VALUE = -0;

/** No id or zone is a NaN as a double, so each can move as one. */
export function pickKeys(keys: Uint32Array, rows: Int32Array): Uint32Array {
  return new Uint32Array(pickNumbers(float64sOf(keys), rows).buffer);
}

export function pickNumbers(numbers: Float64Array, rows: Int32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  if (numbers.length === 1) return picked.fill(numbers[0]);
  for (let at = 0; at < rows.length; at++) picked[at] = numbers[rows[at]];
  return picked;
}

export function pickState({ numbers, values, offsets: lists }: State, rows: Int32Array): State {
  let items = rows;
  let offsets: Int32Array | undefined;
  if (lists) {
    offsets = new Int32Array(rows.length + 1);
    for (let at = 0; at < rows.length; at++) offsets[at + 1] = offsets[at] + lists[rows[at] + 1] - lists[rows[at]];
    items = new Int32Array(offsets[rows.length]);
    for (let at = 0, item = 0; at < rows.length; at++)
      for (let from = lists[rows[at]]; item < offsets[at + 1]; ) items[item++] = from++;
  }
  return { numbers: numbers.map((own) => pickNumbers(own, items)), values: values && take(values, items), offsets };
}

/** The rows `from` up to `to`, as views where they can be. */
export function slicePartials({ keys, states }: Partials, from: number, to: number): Partials {
  const part = (numbers: Float64Array): Float64Array => (numbers.length > 1 ? numbers.subarray(from, to) : numbers);
  const sliced = states.map((state) =>
    state.values ? pickState(state, countUp(from, to)) : { numbers: state.numbers.map(part) },
  );
  return { length: to - from, keys: keys.subarray(2 * from, 2 * to), states: sliced };
}

/** Keeps a number once if it holds for every row. */
export function withConstants({ length, keys, states }: Partials): Partials {
  const brief = (numbers: Float64Array): Float64Array => (isConstant(numbers) ? numbers.subarray(0, 1) : numbers);
  return {
    length,
    keys,
    states: states.map((state) => (state.values ? state : { numbers: state.numbers.map(brief) })),
  };
}

function isConstant(numbers: Float64Array): boolean {
  const words = int32sOf(numbers);
  for (let at = 2; at < words.length; at++) if (words[at] !== words[at - 2]) return false;
  return true;
}

export function pickPartials({ keys, states }: Partials, rows: Int32Array): Partials {
  const part = (numbers: Float64Array): Float64Array => (numbers.length > 1 ? pickNumbers(numbers, rows) : numbers);
  const picked = states.map((state) => (state.values ? pickState(state, rows) : { numbers: state.numbers.map(part) }));
  return { length: rows.length, keys: pickKeys(keys, rows), states: picked };
}

/** Each part takes up its size, and one of a single number holds for all of it. */
function joined<Numbers extends Float64Array | Uint32Array>(
  all: Numbers,
  parts: readonly Numbers[],
  sizes: readonly number[],
): Numbers {
  for (let index = 0, at = 0; index < parts.length; at += sizes[index++]) {
    if (parts[index].length === 1) all.fill(parts[index][0], at, at + sizes[index]);
    else all.set(parts[index], at);
  }
  return all;
}

/** There must be at least one. */
export function concatPartials(parts: readonly Partials[]): Partials {
  if (parts.length === 1) return parts[0];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const states = parts[0].states.map(({ numbers, values, offsets: hasLists }, statistic): State => {
    const own = parts.map((part) => part.states[statistic]);
    const offsets = hasLists && new Int32Array(length + 1);
    let row = 0;
    for (const { offsets: lists } of own) {
      for (let at = 1; offsets && lists && at < lists.length; at++, row++)
        offsets[row + 1] = offsets[row] + lists[at] - lists[at - 1];
    }
    const sizes = parts.map((part, at) => own[at].offsets?.[part.length] ?? part.length);
    const isShared = (at: number): boolean =>
      !offsets &&
      own.every((state) => state.numbers[at].length === 1 && Object.is(state.numbers[at][0], numbers[at][0]));
    return {
      numbers: numbers.map((first, at) =>
        isShared(at)
          ? first
          : joined(
              new Float64Array(offsets?.[length] ?? length),
              own.map((state) => state.numbers[at]),
              sizes,
            ),
      ),
      values: values && concat(own.map((state) => state.values as Vector)),
      offsets,
    };
  });
  const keys = parts.map((part) => part.keys);
  return {
    length,
    keys: joined(
      new Uint32Array(2 * length),
      keys,
      keys.map((words) => words.length),
    ),
    states,
  };
}

/** One row for each group. Sums are taken in the order of the rows, and then a parent's, which is what makes them repeatable. */
export function mergeState({ kind }: Statistic, state: State, grouping: Grouping): State {
  if (kind === 'mean') return mergeMeans(state, grouping);
  if (kind === 'majority') return mergeLists(state, grouping);
  if (kind === 'min' || kind === 'max') return mergeExtremes(state.values as Vector, kind === 'min' ? -1 : 1, grouping);
  return { numbers: state.numbers.map((numbers) => mergeSums(numbers, kind === 'sum' ? NO_VALUE : 0, grouping)) };
}

function mergeSums(numbers: Float64Array, empty: number, { length, groups, parents }: Grouping): Float64Array {
  const sums = new Float64Array(length).fill(empty);
  addUp(numbers, groups, sums);
  for (let group = 0; parents && group < length; group++) if (parents[group] >= 0) sums[group] += sums[parents[group]];
  return sums;
}

function addUp(numbers: Float64Array, groups: Int32Array, sums: Float64Array): void {
  const mask = numbers.length > 1 ? -1 : 0;
  for (let row = 0; row < groups.length; row++) sums[groups[row]] += numbers[row & mask];
}

/** A running mean, so that the mean of a constant is that very constant. */
function mergeMeans({ numbers: [ownWeights, ownMeans] }: State, { length, groups, parents }: Grouping): State {
  const weights = new Float64Array(length);
  const means = new Float64Array(length);
  function include(group: number, added: number, value: number): void {
    if (added === 0) return;
    const mean = means[group];
    const share = added / (weights[group] + added);
    if (share === 1 && Number.isFinite(mean)) means[group] = value;
    else if (Number.isFinite(value - mean)) means[group] = mean + (value - mean) * share;
    else means[group] = mean * (1 - share || 1) + value * share;
    weights[group] += added;
  }
  const [weightStep, meanStep] = [ownWeights, ownMeans].map((numbers) => Number(numbers.length > 1));
  for (let row = 0; row < groups.length; row++)
    include(groups[row], ownWeights[weightStep * row], ownMeans[meanStep * row]);
  for (let group = 0; parents && group < length; group++)
    if (parents[group] >= 0) include(group, weights[parents[group]], means[parents[group]]);
  return { numbers: [weights, means] };
}

/** Of equal values, such as the two zeros, a parent's wins, and then the first. */
function mergeExtremes(values: Vector, direction: number, { length, groups, parents }: Grouping): State {
  const keys = orderKeys(values);
  const best = new Int32Array(length).fill(-1);
  const beats = (row: number, leader: number): boolean =>
    leader < 0 ? !Number.isNaN(keys[row]) : direction * keys[row] > direction * keys[leader];
  for (let row = 0; row < groups.length; row++) if (beats(row, best[groups[row]])) best[groups[row]] = row;
  for (let group = 0; parents && group < length; group++) {
    const inherited = parents[group] < 0 ? -1 : best[parents[group]];
    if (best[group] < 0 || !beats(best[group], inherited)) best[group] = inherited;
  }
  return { numbers: [], values: take(values, best) };
}

/** Each merged list ascends by value. */
function mergeLists(state: State, grouping: Grouping): State {
  const { order, starts } = rowsOfGroups(grouping);
  const { parents } = grouping;
  const { values, offsets: lists } = state as Required<State>;
  const [ownWeights] = state.numbers;
  const keys = orderKeys(values);
  const offsets = new Int32Array(starts.length);
  const items: number[] = [];
  const weights: number[] = [];
  for (let group = 0; group + 1 < starts.length; group++) {
    const found: [item: number, weight: number][] = [];
    const parent = parents ? parents[group] : -1;
    if (parent >= 0)
      for (let at = offsets[parent]; at < offsets[parent + 1]; at++) found.push([items[at], weights[at]]);
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      for (let item = lists[order[at]]; item < lists[order[at] + 1]; item++) {
        if (ownWeights[item] > 0 && !Number.isNaN(keys[item])) found.push([item, ownWeights[item]]);
      }
    }
    if (found.length > 1) found.sort(([a], [b]) => (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b])));
    for (const [item, weight] of found) {
      if (items.length > offsets[group] && keys[item] === keys[items[items.length - 1]])
        weights[items.length - 1] += weight;
      else weights[items.push(item) - 1] = weight;
    }
    offsets[group + 1] = items.length;
  }
  return { numbers: [new Float64Array(weights)], values: take(values, new Int32Array(items)), offsets };
}

/** The statistic of each row of a merged state. A sum's part for each square metre is left out. */
export function finishState({ kind }: Statistic, { numbers, values, offsets }: State): Vector {
  const [first, second] = numbers;
  if (values && offsets) {
    const leaders = offsets.subarray(1).map((end, row) => {
      let leader = offsets[row] < end ? offsets[row] : -1;
      for (let item = offsets[row] + 1; item < end; item++) if (first[item] > first[leader]) leader = item;
      return leader;
    });
    return take(values, leaders);
  }
  if (values) return values;
  if (kind === 'count') {
    const pairs = new Uint32Array(2 * first.length);
    for (let row = 0; row < first.length; row++) {
      pairs[2 * row] = first[row];
      pairs[2 * row + 1] = first[row] / 2 ** 32;
    }
    return vectorOfNumbers(INT64, pairs);
  }
  if (kind === 'mean')
    return vectorOfNumbers(
      FLOAT64,
      second,
      first.includes(0) ? Uint8Array.from(first, (weight) => Number(weight > 0)) : null,
    );
  return kind === 'sum' ? finishSums(first) : vectorOfNumbers(FLOAT64, first);
}

export function finishSums(sums: Float64Array): Vector {
  return vectorOfNumbers(FLOAT64, sums, validityOfSums(sums));
}

function validityOfSums(sums: Float64Array): Uint8Array | null {
  let valid: Uint8Array | null = null;
  for (let row = 0; row < sums.length; row++) {
    if (sums[row] !== 0 || !Object.is(sums[row], NO_VALUE)) continue;
    valid ??= new Uint8Array(sums.length).fill(1);
    valid[row] = 0;
  }
  return valid;
}
