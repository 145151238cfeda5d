import { type CellBatch, locationOf } from '@hexmill/arrow-io/batch/batch';
import { idToHex } from '@hexmill/core/cells/id-text';
import { HexmillError } from '@hexmill/core/errors';
import { firstDescendantHigh, firstDescendantLow, resolutionOf } from '@hexmill/core/grid/cell-id';
import type { Operator } from '../pipeline/stages.js';

/** Makes each cell stand for its descendants at `res`. None of them is listed until it is written. */
export function uncompactOperator({ res }: { readonly res: number }): Operator {
  return (input) => {
    const batch = input as CellBatch;
    checkNoFiner(batch, res);
    return [{ batch: { ...batch, cells: { ...batch.cells, expandTo: res } } }];
  };
}

function checkNoFiner({ cells: { cover, expandTo }, origin, numbers }: CellBatch, res: number): void {
  for (let entry = 0; entry < cover.length; entry++) {
    const [low, high] = [cover.ids[2 * entry], cover.ids[2 * entry + 1]];
    const own = expandTo ?? resolutionOf(high);
    if (own <= res) continue;
    // Where entries stand for finer cells, the very first is too fine.
    const id = idToHex(firstDescendantHigh(high, own), firstDescendantLow(high, low, own));
    throw new HexmillError(
      'INVALID_ARGUMENT',
      `${locationOf(origin, numbers[0] + entry)}: the cell ${id} is of resolution ${own}, ` +
        `so it has no descendants at ${res}. Use --res ${own} or finer.`,
    );
  }
}
