// Gathers the cells of a map that is coloured by a column.
import { ancestorHigh, ancestorLow, MAX_RES, resolutionOf, spanOf } from '@hexmill/core/grid/cell-id';
import { buffersOf, type CellBatch, rowCount } from '../batch/batch.js';
import type { TableLayout } from '../batch/layout.js';
import type { Field } from '../batch/types.js';
import { categoryTheme, numberTheme } from './classify.js';
import { CellGatherer, MAX_ENTRIES } from './gather.js';
import { type Cells, meanWith, type Theme } from './scene.js';
import { finestOf, heaviest, itemsOf, type Measure, NO_VALUE, type SummarisedBatch } from './summary.js';

/** Making text of every property is slow, and a page has no room for that of many more rows. */
const MOST_DETAILED_ROWS = 250_000;
const MOST_DETAILED_BYTES = 48 << 20;
/** A share of a cell is right to 0.00001, and a few of them meet in one cell. */
const COVERAGE_ERROR = 3e-5;

export interface ThemedCells extends Cells {
  readonly theme: Theme;
  /** Whether the groups and fractions are the table's. If not, the map knows only the column of its colours. */
  readonly isDetailed: boolean;
}

/** Keeps every property of a table that is small enough, and of a larger one only the column of the colours. */
export class ColumnGatherer {
  private readonly brief: MeasureGatherer;
  /** All the batches so far; null once they are too many. */
  private held: CellBatch[] | null = [];
  private heldRows = 0;
  private heldBytes = 0;

  constructor(
    private readonly layout: Pick<TableLayout, 'feature' | 'properties'>,
    private readonly measure: Measure,
    private readonly maxEntries = MAX_ENTRIES,
  ) {
    this.brief = new MeasureGatherer(layout.properties[measure.column], measure, maxEntries);
  }

  add(batch: SummarisedBatch): void {
    this.brief.add(batch);
    if (!this.held) return;
    this.held.push(batch);
    this.heldRows += batch.length;
    for (const { byteLength } of buffersOf(batch)) this.heldBytes += byteLength;
    if (this.heldRows > MOST_DETAILED_ROWS || this.heldBytes > MOST_DETAILED_BYTES) this.held = null;
  }

  finish(): ThemedCells {
    const { column, kind } = this.measure;
    const { name, type } = this.layout.properties[column];
    const detailed = this.detailed();
    const { cells, weights, means } = detailed ?? this.brief.finishWeighed();
    const texts = cells.groups.map(({ values }) => values[detailed ? column : 0]);
    const { group } = cells.entries;
    let theme: Theme;
    if (kind === 'category') {
      const names = texts.map((text) => (type.kind === 'float' && text === 'NaN' ? null : text));
      theme = categoryTheme(name, names, group, weights);
    } else {
      const values = group.map((at, entry) => (texts[at] === null ? Number.NaN : detailed ? +texts[at] : means[entry]));
      theme = numberTheme(
        name,
        name === 'coverage' ? values.map(wholeIfNear) : values,
        weights,
        cells.coarsenedTo !== null,
      );
    }
    if (detailed) return { ...cells, theme, isDetailed: true };
    const entries = { ...cells.entries, group: group.map(() => 0), fraction: group.map(() => 1) };
    return { ...cells, entries, groups: [{ feature: null, values: [] }], theme, isDetailed: false };
  }

  private detailed(): Weighed | null {
    if (!this.held) return null;
    const gatherer = new DetailGatherer(this.layout, this.maxEntries, true);
    for (const batch of this.held) gatherer.add(batch);
    const weighed = gatherer.finishWeighed();
    return weighed.cells.coarsenedTo === null && !gatherer.hasJoinedGroups ? weighed : null;
  }
}

/** Polygons that tile a region cover each cell once but for rounding, which quantiles would spread over most classes. */
function wholeIfNear(coverage: number): number {
  const whole = Math.round(coverage);
  return whole > 0 && Math.abs(coverage - whole) < COVERAGE_ERROR ? whole : coverage;
}

interface Weighed {
  readonly cells: Cells;
  /** For each entry: the area of its rows, counted in cells of the table's finest resolution. */
  readonly weights: number[];
  readonly means: number[];
}

class DetailGatherer extends CellGatherer {
  get hasJoinedGroups(): boolean {
    return this.keptRes < MAX_RES;
  }

  finishWeighed(): Weighed {
    const order = this.settle();
    const { rows, rowRes } = this.stack;
    const weights = Array.from(order, (entry) => rows[entry] * (spanOf(rowRes[entry]) / spanOf(this.finestRes)));
    return { cells: this.cellsIn(order, true), weights, means: [] };
  }
}

/**
 * Its groups are the categories, or else "a number" and "no value", and they stay apart in a coarser cell. In its
 * stack, an entry's `fraction` is its mean and its `rows` its weight.
 */
class MeasureGatherer extends CellGatherer {
  constructor(
    field: Field,
    private readonly measure: Measure,
    maxEntries: number,
  ) {
    super({ feature: false, properties: [field] }, maxEntries, true);
  }

  override add(batch: SummarisedBatch): void {
    const { measure } = this;
    const items = batch.summaries?.findLast(({ res }) => res >= this.keptRes) ?? itemsOf(batch, measure);
    const numberOf = this.groups.numbering({ ...batch, columns: [batch.columns[measure.column]] });
    const groups = new Map<number, number>();
    this.rows += rowCount(batch.cells);
    this.finestRes = Math.max(this.finestRes, finestOf(items));
    for (let item = 0; item < items.length; item++) {
      if (this.exceeds(2)) {
        this.shrink();
        groups.clear();
      }
      const key = items.key[item];
      let group = groups.get(key);
      if (group === undefined) {
        const isCategory = key !== NO_VALUE && measure.kind === 'category';
        group = isCategory ? numberOf(key) : this.groups.numberOf([key === NO_VALUE ? null : '']);
        groups.set(key, group);
      }
      const res = Math.min(resolutionOf(items.high[item]), this.keptRes);
      const high = ancestorHigh(items.high[item], res);
      const rowRes = Math.min(items.rowRes[item], this.keptRes);
      this.stack.push(high, ancestorLow(items.low[item], res), rowRes, group, items.mean[item], items.weight[item]);
    }
  }

  finishWeighed(): Weighed {
    const order = this.settle();
    const { rows, fraction } = this.stack;
    return {
      cells: this.cellsIn(order, false),
      weights: Array.from(order, (entry) => rows[entry] / spanOf(this.finestRes)),
      means: Array.from(order, (entry) => fraction[entry]),
    };
  }

  protected override join(order: Uint32Array, from: number, to: number): void {
    const { high, low, rowRes, group, fraction, rows } = this.stack;
    const first = order[from];
    const groups: number[] = [];
    const means: number[] = [];
    const weights: number[] = [];
    for (let at = from, last = -1; at < to; at++) {
      const entry = order[at];
      if (last < 0 || group[entry] !== groups[last]) {
        last = groups.push(group[entry]) - 1;
        means.push(fraction[entry]);
        weights.push(rows[entry]);
      } else {
        weights[last] += rows[entry];
        means[last] = meanWith(means[last], fraction[entry], rows[entry] / weights[last]);
      }
    }
    for (const at of heaviest(weights)) {
      this.spare.push(high[first], low[first], rowRes[first], groups[at], means[at], weights[at]);
    }
  }
}
