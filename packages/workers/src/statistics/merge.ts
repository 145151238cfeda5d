// Which rows of partial statistics belong together.
import { CoverBuilder } from '@hexmill/core/cells/cover';
import {
  ancestorHigh,
  ancestorLow,
  childHigh,
  childLow,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  spanOf,
} from '@hexmill/core/grid/cell-id';
import { withRoom } from '@hexmill/core/grow';
import type { OrdinalRange } from '@hexmill/core/tiler/fill-spec';
import { type Grouping, type Ranking, rankCells, rankZones } from './grouping.js';
import { mergeState, type Partials, pickKeys, pickPartials, pickState } from './partials.js';
import type { Statistic } from './statistics.js';

/** Where more of the rows than this are distinct, merging them saves less room than their counts would take. */
const MOSTLY_DISTINCT = 7 / 8;

/** One row for each distinct cell, ascending. */
export function mergeByCell(statistics: readonly Statistic[], partials: Partials): Partials {
  return mergeEqual(statistics, partials, rankCells(partials.keys));
}

/** Ascending by cell, and merged only if that is worth it. */
export function sortByCell(statistics: readonly Statistic[], partials: Partials): Partials {
  const ranking = rankCells(partials.keys);
  return ranking.order && ranking.length > MOSTLY_DISTINCT * partials.length
    ? pickPartials(partials, ranking.order)
    : mergeEqual(statistics, partials, ranking);
}

/** One row for each zone that has any, ascending. */
export function mergeByZone(statistics: readonly Statistic[], partials: Partials): Partials {
  return mergeEqual(statistics, partials, rankZones(partials.keys));
}

function mergeEqual(statistics: readonly Statistic[], { keys, states }: Partials, ranking: Ranking): Partials {
  const { length, examples } = ranking;
  return { length, keys: pickKeys(keys, examples), states: mergeAll(statistics, states, ranking) };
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
  const { length, groups, examples } = rankCells(partials.keys);
  const keys = pickKeys(partials.keys, examples);
  const parents = new Int32Array(length).fill(-1);
  const leaves = new CoverBuilder();
  let groupOfLeaf = new Int32Array(length);
  let next = 0;

  function addLeaf(high: number, low: number, group: number): void {
    if (leaves.length === groupOfLeaf.length) groupOfLeaf = withRoom(groupOfLeaf, leaves.length + 1);
    groupOfLeaf[leaves.length] = group;
    leaves.add(high, low, 1);
  }

  /** Cells ascend, so one that holds any of those that follow it holds the first of them. */
  function holds(high: number, low: number, group: number): boolean {
    const own = resolutionOf(high);
    if (own === res || group === length) return false;
    return ancestorHigh(keys[2 * group + 1], own) === high && ancestorLow(keys[2 * group], own) === low >>> 0;
  }

  function visit(high: number, low: number, from: number, parent: number): void {
    const group = next < length && keys[2 * next] === low >>> 0 && keys[2 * next + 1] === high ? next++ : parent;
    if (group !== parent) parents[group] = parent;
    const own = resolutionOf(high);
    const to = from + spanOf(own);
    if (to <= range.from || from >= range.to) return;
    if (!holds(high, low, next) && from >= range.from && to <= range.to) {
      addLeaf(high, low, group);
      return;
    }
    for (let digit = 0; digit < 7; digit++) {
      if (digit === PENTAGON_MISSING_DIGIT && isPentagon(high, low)) continue;
      visit(childHigh(high, own + 1, digit), childLow(low, own + 1, digit), from + digit * spanOf(own + 1), group);
    }
  }

  while (next < length) {
    const low = keys[2 * next];
    const high = keys[2 * next + 1];
    // Of cells that hold no other, only the first and the last can reach out of the range.
    if (next > 0 && next < length - 1 && !holds(high, low, next + 1)) addLeaf(high, low, next++);
    else visit(high, low, ordinalOf(high, low), -1);
  }
  const rows = groupOfLeaf.subarray(0, leaves.length);
  return {
    length: rows.length,
    keys: leaves.ids.subarray(0, 2 * rows.length),
    states: mergeAll(statistics, partials.states, { length, groups, parents }).map((state) => pickState(state, rows)),
  };
}
