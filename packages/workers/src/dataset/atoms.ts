import type { Position } from '../fill/span.js';
import type { Amount } from '../output/task-size.js';

/** The least piece of a plan: the rows from its position up to the next atom's, with estimates. */
export interface Atom {
  readonly from: Position;
  cells: number;
  work: number;
}

/** How to weigh and size atoms. Plain data. */
export interface AtomRules {
  /** The time that a row takes to write, in units of work. */
  readonly rowWork: number;
  readonly limits: Amount;
}

/** About a millisecond: finer atoms would balance nothing that can be measured. */
export const LEAST_ATOM_COST = 2000;
const MOST_ATOMS = 1 << 16;

/** The time that an amount takes, in units of work. */
export function costOf({ cells, work }: Amount, { rowWork }: AtomRules): number {
  return work + cells * rowWork;
}

/** Consecutive atoms. Small ones are merged, and more so as the list grows, so that it stays short for any input. */
export class AtomList {
  atoms: Atom[] = [];
  private grain = LEAST_ATOM_COST;
  private room = MOST_ATOMS;

  constructor(private readonly rules: AtomRules) {}

  add(from: Position, cells: number, work: number): void {
    const { limits } = this.rules;
    const last = this.atoms.at(-1);
    if (last) {
      const sum = { cells: last.cells + cells, work: last.work + work };
      if (costOf(sum, this.rules) <= this.grain && sum.cells <= limits.cells && sum.work <= limits.work) {
        last.cells = sum.cells;
        last.work = sum.work;
        return;
      }
    }
    this.atoms.push({ from, cells, work });
    if (this.atoms.length > this.room) this.coarsen();
  }

  private coarsen(): void {
    const fine = this.atoms;
    this.atoms = [];
    this.grain *= 4;
    this.room = Number.POSITIVE_INFINITY;
    for (const { from, cells, work } of fine) this.add(from, cells, work);
    // Atoms that are at their limits cannot be merged.
    this.room = Math.max(MOST_ATOMS, 2 * this.atoms.length);
  }
}
