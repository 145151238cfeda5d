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
import { type Grouping, mergeState, type Partials, pickKeys, pickState } from './partials.js';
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
  const firsts = new Int32Array(order.length);
  let length = 0;
  for (let at = 0, last = -1; at < order.length; last = order[at++]) {
    const row = order[at];
    if (last >= 0 && keys[2 * row] === keys[2 * last] && keys[2 * row + 1] === keys[2 * last + 1]) continue;
    firsts[length] = row;
    starts[length++] = at;
  }
  starts[length] = order.length;
  const grouping = { order, starts: starts.subarray(0, length + 1) };
  return { length, keys: pickKeys(keys, firsts.subarray(0, length)), states: mergeAll(statistics, states, grouping) };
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
  if (keys.every((word, at) => at % 2 === 0 || resolutionOf(word) === res)) return mergeByCell(statistics, partials);
  const order = orderOfCells(keys);
  const starts = [0];
  const parents: number[] = [];
  const leaves = new CoverBuilder();
  const groupOfLeaf: number[] = [];
  let next = 0;

  function visit(high: number, low: number, parent: number): void {
    const first = next;
    while (next < length && keys[2 * order[next]] === low >>> 0 && keys[2 * order[next] + 1] === high) next++;
    const group = next > first ? parents.push(parent) - 1 : parent;
    if (next > first) starts.push(next);
    const own = resolutionOf(high);
    const from = ordinalOf(high, low);
    const to = from + spanOf(own);
    if (to <= range.from || from >= range.to) return;
    const holdsMore = own < res && next < length && ordinalOf(keys[2 * order[next] + 1], keys[2 * order[next]]) < to;
    if (!holdsMore && from >= range.from && to <= range.to) {
      leaves.add(high, low, 1);
      groupOfLeaf.push(group);
      return;
    }
    for (let digit = 0; digit < 7; digit++) {
      if (digit === PENTAGON_MISSING_DIGIT && isPentagon(high, low)) continue;
      visit(childHigh(high, own + 1, digit), childLow(low, own + 1, digit), group);
    }
  }

  while (next < length) visit(keys[2 * order[next] + 1], keys[2 * order[next]], -1);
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
