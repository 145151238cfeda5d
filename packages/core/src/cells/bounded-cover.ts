import { HexmillError } from '../errors.js';
import { descendantCount } from '../grid/cell-id.js';
import { CoverBuilder } from './cover.js';

export { writeExpanded } from './expand.js';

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
