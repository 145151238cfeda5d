import {
  ancestorHigh,
  ancestorLow,
  childHigh,
  childLow,
  digitOf,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '@hexmill/core/grid/cell-id';

const LAST_DIGIT = 6;
const NEAR_ENTRIES = 64;

/** Entries of a map, in flat arrays. A full set of siblings that look alike is replaced by their parent. */
export class EntryStack {
  length = 0;
  readonly high: Uint32Array;
  readonly low: Uint32Array;
  readonly rowRes: Uint8Array;
  readonly group: Int32Array;
  readonly fraction: Float64Array;
  /** How many rows went into each entry. */
  readonly rows: Float64Array;

  /** With `isWeighed`, siblings look alike only if as many rows went into each. */
  constructor(
    capacity: number,
    private readonly isWeighed = false,
  ) {
    this.high = new Uint32Array(capacity);
    this.low = new Uint32Array(capacity);
    this.rowRes = new Uint8Array(capacity);
    this.group = new Int32Array(capacity);
    this.fraction = new Float64Array(capacity);
    this.rows = new Float64Array(capacity);
  }

  push(high: number, low: number, rowRes: number, group: number, fraction: number, rows: number): void {
    const top = this.length++;
    this.high[top] = high;
    this.low[top] = low;
    this.rowRes[top] = rowRes;
    this.group[top] = group;
    this.fraction[top] = fraction;
    this.rows[top] = rows;
    const res = resolutionOf(high);
    if (res > 0 && digitOf(high, low, res) === LAST_DIGIT) this.mergeSiblings(top, res);
  }

  /** The positions of the entries by place, coarser ones first, with those alike next to each other. */
  order(): Uint32Array {
    const { high, low, rowRes, group, length } = this;
    const places = new Float64Array(length);
    const order = new Uint32Array(length);
    for (let entry = 0; entry < length; entry++) {
      places[entry] = ordinalOf(high[entry], low[entry]);
      order[entry] = entry;
    }
    const compare = (a: number, b: number): number =>
      places[a] - places[b] ||
      resolutionOf(high[a]) - resolutionOf(high[b]) ||
      rowRes[a] - rowRes[b] ||
      group[a] - group[b];
    // Many tables ascend, and leave at most the few entries of one place to be put in order.
    for (let entry = 1; entry < length; entry++) {
      let at = entry;
      for (; at > 0 && compare(order[at - 1], entry) > 0; at--) order[at] = order[at - 1];
      order[at] = entry;
      if (entry - at > NEAR_ENTRIES) return order.sort(compare);
    }
    return order;
  }

  private mergeSiblings(top: number, res: number): void {
    const { high, low, rowRes, group, fraction } = this;
    const parentHigh = ancestorHigh(high[top], res - 1);
    const parentLow = ancestorLow(low[top], res - 1);
    const pentagon = isPentagon(parentHigh, parentLow);
    let rows = this.rows[top];
    let entry = top;
    for (let digit = LAST_DIGIT - 1; digit >= 0; digit--) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      entry--;
      if (entry < 0 || low[entry] !== childLow(parentLow, res, digit)) return;
      if (high[entry] !== childHigh(parentHigh, res, digit) || rowRes[entry] !== rowRes[top]) return;
      if (group[entry] !== group[top] || fraction[entry] !== fraction[top]) return;
      if (this.isWeighed && this.rows[entry] !== this.rows[top]) return;
      rows += this.rows[entry];
    }
    this.length = entry;
    this.push(parentHigh, parentLow, rowRes[top], group[top], fraction[top], rows);
  }
}
