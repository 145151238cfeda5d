import { HexmillError } from '../errors.js';
import { descendantCount } from '../grid/cell-id.js';
import { type Cover, CoverBuilder } from './cover.js';
import { writeDescendants } from './expand.js';

export function fillTooLarge(limit: number): HexmillError {
  return new HexmillError(
    'TOO_MANY_CELLS',
    `the fill has more than ${limit} cells. Use a coarser resolution, or stream it with fill() from "hexmill".`,
  );
}

/** A cover that counts the cells it stands for, and stops a fill as soon as they are too many to hold. */
export class BoundedCover extends CoverBuilder {
  cells = 0;
  /** The resolution that the next entries will be expanded to, or null if they stay as they are. */
  res: number | null = null;

  constructor(
    private readonly limit: number,
    withFractions = false,
  ) {
    super(withFractions);
  }

  override add(high: number, low: number, fraction: number): void {
    this.cells += this.res === null ? 1 : descendantCount(high, low, this.res);
    if (this.cells > this.limit) throw fillTooLarge(this.limit);
    super.add(high, low, fraction);
  }

  override clear(): void {
    super.clear();
    this.cells = 0;
  }
}

/** Writes the descendants at `res` of the entries `from` to `to`, from id number `at`. Returns the number after them. */
export function writeExpanded(
  { ids }: Pick<Cover, 'ids'>,
  from: number,
  to: number,
  res: number,
  out: Uint32Array,
  at: number,
): number {
  let next = at;
  for (let entry = from; entry < to; entry++)
    next = writeDescendants(ids[2 * entry + 1], ids[2 * entry], res, out, next);
  return next;
}
