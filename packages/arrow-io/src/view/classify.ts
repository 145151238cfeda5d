// Sorts the values of a column into the few classes that a map gives colours to.
import { CATEGORY_COLOURS, classOf, NO_VALUE_COLOUR, numberText, OTHER_COLOUR, RAMP } from './look.js';
import type { LegendItem, Theme } from './scene.js';

/** A break may move by this share of a class, to reach a rounder number. */
const SLACK = 0.06;
/** Enough to show of a mean, and short in the page. */
const MEAN_DIGITS = 5;
/** A class of one value names it more closely than a range does its ends. */
const LONE_DIGITS = 6;
const NO_VALUE_ITEM: LegendItem = { label: 'no value', colour: NO_VALUE_COLOUR };

/** Quantile classes: each has about the same weight, and equal values are never parted. */
export function numberTheme(name: string, values: number[], weights: number[], areMeans: boolean): Theme {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  const distinct = sorted.filter((value, at) => at === 0 || value !== sorted[at - 1]);
  const upTo = new Float64Array(distinct.length);
  values.forEach((value, entry) => {
    if (Number.isFinite(value)) upTo[firstAtLeast(distinct, value)] += weights[entry];
  });
  capAtOneClass(upTo);
  for (let at = 1; at < upTo.length; at++) upTo[at] += upTo[at - 1];
  const breaks = breaksOf(distinct, upTo);
  const legend = labelsOf(distinct, breaks).map((label, at, { length }) => ({
    label,
    colour: RAMP[length === 1 ? RAMP.length >> 1 : Math.round((at * (RAMP.length - 1)) / (length - 1))],
  }));
  function stored(value: number): number | null {
    if (!Number.isFinite(value)) return null;
    const short = areMeans && Math.abs(value) < 1e300 ? Number(value.toPrecision(MEAN_DIGITS)) : value;
    return classOf(breaks, short) === classOf(breaks, value) ? short : value;
  }
  if (sorted.length < values.length) legend.push(NO_VALUE_ITEM);
  return { kind: 'number', name, legend, breaks, values: values.map(stored), weights };
}

/** `names` has the category of each group, and `group` the group of each entry. A tie goes to the first in order. */
export function categoryTheme(
  name: string,
  names: (string | null)[],
  group: readonly number[],
  weights: number[],
): Theme {
  const totals = new Map<string | null, number>();
  group.forEach((at, entry) => {
    totals.set(names[at], (totals.get(names[at]) ?? 0) + weights[entry]);
  });
  const hasNulls = totals.delete(null);
  const categories = [...(totals as Map<string, number>)]
    .sort(([a, aTotal], [b, bTotal]) => bTotal - aTotal || (a < b ? -1 : 1))
    .map(([category]) => category);
  const ranks = new Map<string | null, number>(categories.map((category, rank) => [category, rank]));
  const legend: LegendItem[] = categories
    .slice(0, CATEGORY_COLOURS.length)
    .map((category, rank) => ({ label: category || '""', colour: CATEGORY_COLOURS[rank] }));
  if (categories.length > legend.length) legend.push({ label: 'other', colour: OTHER_COLOUR });
  if (hasNulls) legend.push(NO_VALUE_ITEM);
  const values = group.map((at) => ranks.get(names[at]) ?? null);
  return { kind: 'category', name, legend, categories, values, weights };
}

/** A value fills one class at most. Weight beyond that would draw the other breaks toward it, and leave their classes bare. */
function capAtOneClass(weights: Float64Array): void {
  if (weights.length <= RAMP.length) return;
  const ascending = weights.toSorted();
  let total = ascending.reduce((sum, weight) => sum + weight, 0);
  let left = RAMP.length;
  for (let at = ascending.length - 1; left > 1 && ascending[at] > total / left; at--, left--) {
    // Summed anew, since taking away a huge weight would lose the small ones.
    total = ascending.subarray(0, at).reduce((sum, weight) => sum + weight, 0);
  }
  for (let at = 0; at < weights.length; at++) weights[at] = Math.min(weights[at], total / left);
}

function firstAtLeast(sorted: Float64Array, value: number): number {
  let start = 0;
  for (let end = sorted.length; start < end; ) {
    const middle = (start + end) >>> 1;
    if (sorted[middle] < value) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** `upTo` is the weight of each value and all below it. What a much repeated value leaves is shared out anew. */
function breaksOf(distinct: Float64Array, upTo: Float64Array): number[] {
  const breaks: number[] = [];
  const last = distinct.length - 1;
  for (let start = 0, left = RAMP.length; left > 1 && start < last; left--) {
    const before = start > 0 ? upTo[start - 1] : 0;
    const share = (upTo[last] - before) / left;
    // Each class that is still to come needs a value.
    const endAt = (shares: number): number =>
      Math.max(start, Math.min(last - left + 1, firstAtLeast(upTo, before + shares * share)));
    const next = roundestBetween(distinct[endAt(1 - SLACK)], distinct[endAt(1 + SLACK) + 1]);
    breaks.push(next);
    start = firstAtLeast(distinct, next);
  }
  return breaks;
}

/** The number of fewest digits that is above `low` and at most `high`. */
function roundestBetween(low: number, high: number): number {
  if (low < 0 && high >= 0) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = [low / 2 + high / 2, high].map((value) => Number(value.toPrecision(digits)));
    const found = rounded.find(
      (value) => value > low && value <= high && (Number.isInteger(value) || !areWhole(low, high)),
    );
    if (found !== undefined) return found;
  }
  return high;
}

function areWhole(low: number, high: number): boolean {
  return Number.isInteger(low) && Number.isInteger(high);
}

function labelsOf(distinct: Float64Array, breaks: readonly number[]): string[] {
  if (distinct.length === 0) return [];
  const isWhole = distinct.every(Number.isSafeInteger);
  const edges = [distinct[0], ...breaks, distinct[distinct.length - 1]];
  const ranges = edges.slice(1).map((upper, at) => {
    const isLast = at === breaks.length;
    const first = firstAtLeast(distinct, edges[at]);
    const last = isLast ? distinct.length - 1 : firstAtLeast(distinct, upper) - 1;
    if (first === last) return [distinct[first]];
    return [edges[at], isWhole && !isLast ? upper - 1 : upper];
  });
  // As many digits as tell the ends apart, and give each break as it is.
  const ends = [...new Set(ranges.flat())];
  const suffices = (digits: number): boolean =>
    breaks.every((value) => !ends.includes(value) || Number(value.toPrecision(digits)) === value) &&
    new Set(ends.map((value) => value.toPrecision(digits))).size === ends.length;
  let digits = isWhole ? 17 : 3;
  while (digits < 17 && !suffices(digits)) digits++;
  return ranges.map(([low, high]) =>
    high === undefined
      ? numberText(low, Math.max(digits, LONE_DIGITS))
      : `${numberText(low, digits)} to ${numberText(high, digits)}`,
  );
}
