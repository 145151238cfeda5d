import { CellSet } from './cell-set.js';

/**
 * The fewest cells that stand for the same descendants as the given ones, ascending by ordinal, and none coarser than
 * `coarsestRes`. The ids are [low, high] pairs of valid cells; they may repeat, nest and come in any order.
 */
export function compact(ids: Uint32Array, coarsestRes = 0): Uint32Array {
  const set = new CellSet(coarsestRes);
  set.addAll(ids);
  return set.toCover().ids.slice();
}
