import { HexmillError } from '@hexmill/core/errors';
import type { JobOptions } from './options.js';

/** `cells` is as many as have been found so far. */
export function checkCellLimit({ maxCells = Number.POSITIVE_INFINITY }: JobOptions, cells: number): void {
  if (cells > maxCells) {
    throw new HexmillError(
      'TOO_MANY_CELLS',
      `The job has more than the ${maxCells} cells that --max-cells allows. ` +
        'Use a coarser --res (each step has a seventh as many), use --compact, or raise --max-cells.',
    );
  }
  if (!Number.isSafeInteger(cells)) {
    throw new HexmillError(
      'TOO_MANY_CELLS',
      'The job has over 2^53 cells, too many to count exactly. Split the input.',
    );
  }
}
