// Which rows of partial statistics belong together.
import { CoverBuilder } from '@hexmill/core/cells/cover';
import {
  childHigh,
  childLow,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  spanOf,
} from '@hexmill/core/grid/cell-id';
import type { OrdinalRange } from '@hexmill/core/tiler/fill-spec';
import { orderBy, orderOfCells } from './order.js';
import { type Grouping, mergeState, type Partials, pickState } from './partials.js';
import type { Statistic } from './statistics.js';

/** One row for each distinct cell, ascending. */
export function mergeByCell(statistics: readonly Statistic[], partials: Partials): Partials {
  return mergeEqual(statistics, partials, orderOfCells(partials.keys));
}

/** One row for each zone that has any, ascending. */
export function mergeByZone(statistics: readonly Statistic[], partials: Partials): Partials {
  const zones = new Int32Array(partials.length);
  for (let row = 0; row < zones.length; row++) zones[row] = partials.keys[2 * row];
  return mergeEqual(statistics, partials, orderBy([zones]));
}

function mergeEqual(statistics: readonly Statistic[], { keys, states }: Partials, order: Int32Array): Partials {
  const starts = new Int32Array(order.length + 1);
  const distinct = new Uint32Array(2 * order.length);
  let length = 0;
  for (let at = 0; at < order.length; at++) {
    const low = keys[2 * order[at]];
    const high = keys[2 * order[at] + 1];
    if (length > 0 && low === distinct[2 * length - 2] && high === distinct[2 * length - 1]) continue;
    distinct[2 * length] = low;
    distinct[2 * length + 1] = high;
    starts[length++] = at;
  }
  starts[length] = order.length;
  const grouping = { order, starts: starts.subarray(0, length + 1) };
  return { length, keys: distinct.slice(0, 2 * length), states: mergeAll(statistics, states, grouping) };
}

export function hasCoarser(ids: Uint32Array, res: number): boolean {
  for (let word = 1; word < ids.length; word += 2) if (resolutionOf(ids[word]) < res) return true;
  return false;
}

export function mergeAll(
  statistics: readonly Statistic[],
  states: Partials['states'],
  grouping: Grouping,
): Partials['states'] {
  return statistics.map((statistic, at) => mergeState(statistic, states[at], grouping));
}

/**
 * As `mergeByCell`, but no cell of the result holds another or reaches out of the range: a coarse one gives way to its
 * children where it must, and they inherit what it had. Every cell must meet the range, and none be finer than `res`.
 */
export function mergeNested(
  statistics: readonly Statistic[],
  partials: Partials,
  res: number,
  range: OrdinalRange,
): Partials {
  const { keys, length } = partials;
  if (!hasCoarser(keys, res)) return mergeByCell(statistics, partials);
  const order = orderOfCells(keys);
  const starts = [0];
  const parents: number[] = [];
  const leaves = new CoverBuilder();
  const groupOfLeaf: number[] = [];
  let next = 0;
  const ordinalAt = (at: number): number => ordinalOf(keys[2 * order[at] + 1], keys[2 * order[at]]);

  function visit(high: number, low: number, from: number, parent: number): void {
    const first = next;
    while (next < length && keys[2 * order[next]] === low >>> 0 && keys[2 * order[next] + 1] === high) next++;
    const group = next > first ? parents.push(parent) - 1 : parent;
    if (next > first) starts.push(next);
    const own = resolutionOf(high);
    const to = from + spanOf(own);
    if (to <= range.from || from >= range.to) return;
    const holdsMore = own < res && next < length && ordinalAt(next) < to;
    if (!holdsMore && from >= range.from && to <= range.to) {
      leaves.add(high, low, 1);
      groupOfLeaf.push(group);
      return;
    }
    for (let digit = 0; digit < 7; digit++) {
      if (digit === PENTAGON_MISSING_DIGIT && isPentagon(high, low)) continue;
      visit(childHigh(high, own + 1, digit), childLow(low, own + 1, digit), from + digit * spanOf(own + 1), group);
    }
  }

  while (next < length) visit(keys[2 * order[next] + 1], keys[2 * order[next]], ordinalAt(next), -1);
  const merged = mergeAll(statistics, partials.states, {
    order,
    starts: new Int32Array(starts),
    parents: new Int32Array(parents),
  });
  const rows = new Int32Array(groupOfLeaf);
  return {
    length: rows.length,
    keys: leaves.ids.subarray(0, 2 * rows.length),
    states: merged.map((state) => pickState(state, rows)),
  };
}
