// The per-row work of a map that is coloured by a column. It runs on the workers.
import { ancestorHigh, ancestorLow, descendantCount, MAX_RES, resolutionOf, spanOf } from '@hexmill/core/grid/cell-id';
import type { CellBatch } from '../batch/batch.js';
import type { Column } from '../batch/column.js';
import { valueText } from '../batch/value-text.js';
import { doublesOf, valueReader } from '../batch/values.js';
import { meanWith } from './scene.js';

/** The column that a map is coloured by. */
export interface Measure {
  /** Its position among the batch's columns. */
  readonly column: number;
  readonly kind: 'number' | 'category';
}

/** Some rows in brief. Rows finer than `res` have given way to their ancestors, with an item for each class of row. */
export interface Summary {
  readonly res: number;
  length: number;
  readonly high: Uint32Array;
  readonly low: Uint32Array;
  /** The finest resolution among an item's rows. */
  readonly rowRes: Uint8Array;
  /** `NO_VALUE`, 0 for any number, or the first row of the batch that has the same category. */
  readonly key: Int32Array;
  /** Of numbers. */
  readonly mean: Float64Array;
  /** The area of the rows, in cells of the finest resolution there is. */
  readonly weight: Float64Array;
}

/** It has a summary for each resolution that is worth one, finest first. */
export type SummarisedBatch = CellBatch & { readonly summaries?: readonly Summary[] };

export const NO_VALUE = -1;
/** A coarser cell keeps count of this many categories, which bounds it where every row has its own. */
const CATEGORIES_PER_CELL = 8;

/** The places of the heaviest few weights, ascending. */
export function heaviest(weights: ArrayLike<number>): number[] {
  const places: number[] = [];
  while (places.length < weights.length) places.push(places.length);
  if (places.length <= CATEGORIES_PER_CELL) return places;
  places.sort((a, b) => weights[b] - weights[a]);
  return places.slice(0, CATEGORIES_PER_CELL).sort((a, b) => a - b);
}

/** An item for each entry of the batch. */
export function itemsOf({ cells, columns, length }: CellBatch, { column, kind }: Measure): Summary {
  const { cover, expandTo, offsets } = cells;
  const { vector, positions } = columns[column];
  const numbers = kind === 'number' ? doublesOf(vector) : null;
  const categoryOf = numbers ? null : categorise(columns[column]);
  const items = emptySummary(MAX_RES, offsets[length] - offsets[0]);
  for (let row = 0; row < length; row++) {
    const at = positions ? positions[row] : row;
    const hasValue = at >= 0 && vector.valid?.[at] !== 0 && (!numbers || Number.isFinite(numbers[at]));
    const key = !hasValue ? NO_VALUE : categoryOf ? categoryOf(row, at) : 0;
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      const item = items.length++;
      const high = cover.ids[2 * entry + 1];
      const low = cover.ids[2 * entry];
      const rowRes = expandTo ?? resolutionOf(high);
      items.high[item] = high;
      items.low[item] = low;
      items.rowRes[item] = rowRes;
      items.key[item] = key;
      items.mean[item] = hasValue && numbers ? numbers[at] : 0;
      items.weight[item] = spanOf(rowRes) * (expandTo === null ? 1 : descendantCount(high, low, rowRes));
    }
  }
  return items;
}

/**
 * A worker cannot know how coarse the map will be, so it sums up its rows at every resolution, each summary at most
 * half as long as the last. The coordinator reads only the one that it needs, and no sum depends on timing.
 */
export function summariesOf(batch: CellBatch, measure: Measure): Summary[] {
  const summaries: Summary[] = [];
  let finer = itemsOf(batch, measure);
  for (let res = finestOf(finer) - 1; res >= 0; res--) {
    const coarser = rollUp(finer, res);
    if (!coarser) continue;
    summaries.push(coarser);
    finer = coarser;
  }
  return summaries;
}

export function finestOf({ rowRes, length }: Summary): number {
  let finest = 0;
  for (let item = 0; item < length; item++) if (rowRes[item] > finest) finest = rowRes[item];
  return finest;
}

function emptySummary(res: number, capacity: number): Summary {
  return {
    res,
    length: 0,
    high: new Uint32Array(capacity),
    low: new Uint32Array(capacity),
    rowRes: new Uint8Array(capacity),
    key: new Int32Array(capacity),
    mean: new Float64Array(capacity),
    weight: new Float64Array(capacity),
  };
}

function categorise({ vector }: Column): (row: number, at: number) => number {
  const read = valueReader(vector);
  const keys = new Int32Array(vector.length).fill(NO_VALUE);
  const firstRows = new Map<unknown, number>();
  return (row, at) => {
    if (keys[at] !== NO_VALUE) return keys[at];
    const value = read(at);
    if (Number.isNaN(value)) return NO_VALUE;
    const name = value instanceof Uint8Array ? valueText(vector.type, value) : value;
    keys[at] = firstRows.get(name) ?? row;
    if (keys[at] === row) firstRows.set(name, row);
    return keys[at];
  };
}

/** Joins neighbouring items that have one ancestor at `res`; null if that would not halve them. */
function rollUp(finer: Summary, res: number): Summary | null {
  const { high, low, rowRes, key, mean, weight, length } = finer;
  const capacity = length >> 1;
  const out = emptySummary(res, capacity);
  // The classes of the ancestor at hand. `slots` has their places by key, from `NO_VALUE` up, counted from 1.
  let mostKey = 0;
  for (let item = 0; item < length; item++) if (key[item] > mostKey) mostKey = key[item];
  const slots = new Int32Array(mostKey + 2);
  const keys = new Int32Array(mostKey + 2);
  const means = new Float64Array(mostKey + 2);
  const weights = new Float64Array(mostKey + 2);
  for (let item = 0; item < length; ) {
    const keptRes = Math.min(res, resolutionOf(high[item]));
    const keptHigh = ancestorHigh(high[item], keptRes);
    const keptLow = ancestorLow(low[item], keptRes);
    let count = 0;
    let finest = 0;
    do {
      const slot = slots[key[item] + 1] - 1;
      if (slot < 0) {
        keys[count] = key[item];
        means[count] = mean[item];
        weights[count] = weight[item];
        slots[key[item] + 1] = ++count;
      } else {
        weights[slot] += weight[item];
        means[slot] = meanWith(means[slot], mean[item], weight[item] / weights[slot]);
      }
      if (rowRes[item] > finest) finest = rowRes[item];
      item++;
    } while (
      item < length &&
      ancestorLow(low[item], res) === keptLow &&
      resolutionOf(high[item]) >= res &&
      ancestorHigh(high[item], res) === keptHigh
    );
    for (let slot = 0; slot < count; slot++) slots[keys[slot] + 1] = 0;
    const kept = count > CATEGORIES_PER_CELL ? heaviest(weights.subarray(0, count)) : null;
    for (let rank = 0; rank < (kept ? kept.length : count); rank++) {
      if (out.length === capacity) return null;
      const slot = kept ? kept[rank] : rank;
      const at = out.length++;
      out.high[at] = keptHigh;
      out.low[at] = keptLow;
      out.rowRes[at] = finest;
      out.key[at] = keys[slot];
      out.mean[at] = means[slot];
      out.weight[at] = weights[slot];
    }
  }
  return {
    res,
    length: out.length,
    high: out.high.slice(0, out.length),
    low: out.low.slice(0, out.length),
    rowRes: out.rowRes.slice(0, out.length),
    key: out.key.slice(0, out.length),
    mean: out.mean.slice(0, out.length),
    weight: out.weight.slice(0, out.length),
  };
}
