import {
  ancestorHigh,
  ancestorLow,
  BASE_CELL_COUNT,
  BASE_CELL_LOW,
  baseCellHigh,
  childHigh,
  childLow,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  spanOf,
} from '@hexmill/core/grid/cell-id';
import { lngLatToCell } from '@hexmill/core/grid/locate';
import { type Entries, meanWith, type Theme } from './scene.js';

/** A cell as a map draws it. */
export interface DrawnCell {
  readonly high: number;
  readonly low: number;
  /** The entries that it is a row of. Where it stands for finer rows, the largest entry among those. */
  readonly entries: readonly number[];
  readonly fraction: number;
  readonly standsForFiner: boolean;
  /** In the theme: the mean of its rows, or the commonest of their categories. */
  readonly value: number | null;
}

export interface CellVisitor {
  /** Whether a cell and all its descendants can be passed over. */
  skips(high: number, low: number, res: number): boolean;
  draw(high: number, low: number, entry: number, fraction: number, standsForFiner: boolean, value: number | null): void;
}

const NONE = -1;

/** Finds the cells to draw at a resolution, at a cost that follows their number and not the table's. */
export class CellIndex {
  private readonly entries: Entries;
  private readonly places: Float64Array;
  /** How many places each entry takes up. */
  private readonly sizes: Float64Array;
  /** During a walk: the entries that are the cell at hand or an ancestor of it. */
  private readonly holders: number[] = [];

  constructor(
    entries: Entries,
    private readonly theme?: Theme,
  ) {
    this.entries = entries;
    this.places = Float64Array.from(entries.high, (high, entry) => ordinalOf(high, entries.low[entry]));
    this.sizes = Float64Array.from(entries.high, (high) => spanOf(resolutionOf(high)));
  }

  /** Visits every row of resolution `res` or coarser, and every cell of `res` that holds a finer row. */
  walk(res: number, visitor: CellVisitor): void {
    for (let base = 0; base < BASE_CELL_COUNT; base++) {
      const place = base * spanOf(0);
      this.descend(
        baseCellHigh(base),
        BASE_CELL_LOW,
        place,
        this.search(place),
        this.search(place + spanOf(0)),
        NONE,
        res,
        visitor,
      );
    }
  }

  /** The topmost cell that `walk` draws over a point. */
  cellAt(lng: number, lat: number, drawnRes: number): DrawnCell | null {
    const { rowRes, fraction } = this.entries;
    const id = new Uint32Array(2);
    for (let res = drawnRes; res >= 0; res--) {
      lngLatToCell(lng, lat, res, id);
      const [low, high] = id;
      const holders = this.holdersOf(high, low);
      const place = ordinalOf(high, low);
      const [from, to] = [this.after(place, res), this.search(place + spanOf(res))];
      const finer = holders.findLast((entry) => rowRes[entry] > res) ?? NONE;
      if (res === drawnRes && (finer !== NONE || from < to)) {
        const entry = finer === NONE ? this.largest(from, to) : finer;
        const mean = finer === NONE ? this.meanFraction(from, to) : fraction[finer];
        return {
          high,
          low,
          entries: [entry],
          fraction: mean,
          standsForFiner: true,
          value: this.valueOf(res, holders, true, from, to),
        };
      }
      const entries = holders.filter((entry) => rowRes[entry] === res).reverse();
      if (entries.length === 0) continue;
      const value = this.valueOf(res, holders, false, from, to);
      return { high, low, entries, fraction: fraction[entries[0]], standsForFiner: false, value };
    }
    return null;
  }

  /** `from` to `to` are the entries within the cell; `above` is one of an ancestor, whose rows reach down to it. */
  private descend(
    high: number,
    low: number,
    place: number,
    from: number,
    to: number,
    above: number,
    drawnRes: number,
    visitor: CellVisitor,
  ): void {
    const res = resolutionOf(high);
    if ((from === to && above === NONE) || visitor.skips(high, low, res)) return;
    const { rowRes, fraction } = this.entries;
    let row = above !== NONE && rowRes[above] === res ? above : NONE;
    let finer = row === NONE ? above : NONE;
    let next = from;
    const { holders } = this;
    const inherited = holders.length;
    for (; next < to && this.sizes[next] === spanOf(res); next++) {
      holders.push(next);
      if (rowRes[next] === res) row = next;
      else finer = next;
    }
    const hasFiner = finer !== NONE || next < to;
    if (res === drawnRes && hasFiner) {
      const value = this.valueOf(res, holders, true, next, to);
      if (finer !== NONE) visitor.draw(high, low, finer, fraction[finer], true, value);
      else visitor.draw(high, low, this.largest(next, to), this.meanFraction(next, to), true, value);
    } else if (row !== NONE) {
      visitor.draw(high, low, row, fraction[row], false, this.valueOf(res, holders, false, next, to));
    }
    const missing = isPentagon(high, low) ? PENTAGON_MISSING_DIGIT : NONE;
    const span = spanOf(res + 1);
    for (let digit = 0; digit < 7 && hasFiner && res < drawnRes; digit++) {
      if (digit === missing) continue;
      const start = place + digit * span;
      const end = this.search(start + span, next, to);
      this.descend(
        childHigh(high, res + 1, digit),
        childLow(low, res + 1, digit),
        start,
        next,
        end,
        finer,
        drawnRes,
        visitor,
      );
      next = end;
    }
    if (holders.length > inherited) holders.length = inherited;
  }

  /** Blends the rows that are a cell and, `withFiner`, those within it: of its holders, and of `from` to `to`. */
  private valueOf(
    res: number,
    holders: readonly number[],
    withFiner: boolean,
    from: number,
    to: number,
  ): number | null {
    if (!this.theme) return null;
    const { values, weights, kind } = this.theme;
    const tally = kind === 'category' ? new Map<number, number>() : null;
    let blend: number | null = null;
    let total = 0;
    function add(value: number | null, weight: number): void {
      if (value === null) return;
      if (tally) {
        const sum = (tally.get(value) ?? 0) + weight;
        tally.set(value, sum);
        // A tie goes to the category that is commoner in the whole table.
        if (blend === null || sum > total || (sum === total && value < blend)) [blend, total] = [value, sum];
      } else {
        total += weight;
        blend = meanWith(blend ?? value, value, weight / total);
      }
    }
    for (const entry of holders) {
      const rowRes = this.entries.rowRes[entry];
      if (rowRes === res || (withFiner && rowRes > res))
        add(values[entry], weights[entry] / (this.sizes[entry] / spanOf(res)));
    }
    for (let entry = from; withFiner && entry < to; entry++) add(values[entry], weights[entry]);
    return blend;
  }

  /** The entries that are the cell or an ancestor of it, coarsest first. */
  private holdersOf(high: number, low: number): number[] {
    const holders: number[] = [];
    for (let res = 0; res <= resolutionOf(high); res++) {
      const place = ordinalOf(ancestorHigh(high, res), ancestorLow(low, res));
      for (let entry = this.after(place, res - 1), end = this.after(place, res); entry < end; entry++)
        holders.push(entry);
    }
    return holders;
  }

  /** The first entry from `place` on, passing over those at that place of resolution `res` or coarser. */
  private after(place: number, res: number): number {
    let entry = this.search(place);
    while (this.places[entry] === place && resolutionOf(this.entries.high[entry]) <= res) entry++;
    return entry;
  }

  private search(place: number, from = 0, to = this.places.length): number {
    let start = from;
    for (let end = to; start < end; ) {
      const middle = (start + end) >>> 1;
      if (this.places[middle] < place) start = middle + 1;
      else end = middle;
    }
    return start;
  }

  private largest(from: number, to: number): number {
    let largest = from;
    for (let entry = from + 1; entry < to; entry++) if (this.sizes[entry] > this.sizes[largest]) largest = entry;
    return largest;
  }

  private meanFraction(from: number, to: number): number {
    let size = 0;
    let covered = 0;
    for (let entry = from; entry < to; entry++) {
      size += this.sizes[entry];
      covered += this.sizes[entry] * this.entries.fraction[entry];
    }
    return covered / size;
  }
}
