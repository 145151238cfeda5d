import { placeOf, resolutionOf, spanOf } from '../grid/cell-id.js';
import { EVERYWHERE, type PlaceRange } from './fill-spec.js';

/** What a range means for a cell's descendants at `res`: null if it has none, `EVERYWHERE` if all, or else itself. */
export function rangeWithin(range: PlaceRange, high: number, low: number, res: number): PlaceRange | null {
  const first = placeOf(high, low);
  const last = first + spanOf(resolutionOf(high)) - spanOf(res);
  if (last < range.from || first >= range.to) return null;
  return first >= range.from && last < range.to ? EVERYWHERE : range;
}
