import { BoundedCover, fillTooLarge, writeExpanded } from '../cells/bounded-cover.js';
import { CellSet } from '../cells/cell-set.js';
import { type CellSink, type Cover, countCells, RowCounter } from '../cells/cover.js';
import { HexmillError } from '../errors.js';
import { addGeoJsonParts, type Feature, type FeatureCollection, type Geometry } from '../geometry/geojson.js';
import { type GeometryColumn, GeometryColumnBuilder } from '../geometry/geometry-column.js';
import { descendantCount } from '../grid/cell-id.js';
import type { FillSpec } from '../tiler/fill-spec.js';
import { isClearlyOver } from '../tiler/forecast.js';
import { SHAPE_NOTES } from '../tiler/shape.js';
import type { Tiler } from '../tiler/tiler.js';
import { cachedTiler } from '../tiler/tiler-cache.js';
import { type NumberColumn, resColumn, rowCount } from './arguments.js';
import { RowError } from './errors.js';
import { type FillOptions, specOf } from './fill-options.js';
import { allocate, MAX_VALUES, mapIdLists } from './results.js';
import type { Lists, Numbers } from './types.js';

/** GeoJSON. A geometry or a feature is one row; an array or a FeatureCollection has a row for each member. */
export type Geometries = Geometry | Feature | FeatureCollection | readonly (Geometry | Feature | null)[];

export interface Fill extends Lists<BigUint64Array> {
  /** With the `fraction` option, the covered share of each of `values`. */
  readonly fractions: Float64Array | null;
}

/** The checked arguments of a fill or a count. */
class Request {
  readonly rows: number;
  private readonly members: readonly unknown[];
  private readonly single: boolean;
  private readonly resolutions: NumberColumn;
  private readonly spec: FillSpec;

  constructor(
    geometries: Geometries,
    res: Numbers,
    private readonly options: FillOptions,
  ) {
    this.spec = specOf(options);
    this.resolutions = resColumn(res);
    if (options.union && this.resolutions.rows !== null) {
      throw new HexmillError('INVALID_OPTION', 'a union has one resolution, so res must be one number.');
    }
    const members =
      (geometries as FeatureCollection)?.type === 'FeatureCollection'
        ? (geometries as FeatureCollection).features
        : geometries;
    if (typeof members !== 'object' || members === null) {
      throw new HexmillError(
        'INVALID_ARGUMENT',
        'expected a GeoJSON geometry, Feature or FeatureCollection, or an array of them.',
      );
    }
    this.single = !Array.isArray(members);
    this.members = Array.isArray(members) ? members : [members];
    this.rows = rowCount({ name: 'geometries', rows: this.single ? null : this.members.length }, this.resolutions);
  }

  res(row: number): number {
    return this.resolutions.at(row) | 0;
  }

  /**
   * Fills each row that has a valid geometry into the sink that `sinkFor` gives, and then calls `done`.
   * With `isHeld`, it first refuses a shape whose cells would clearly be too many to hold.
   */
  fillRows(isHeld: boolean, sinkFor: (row: number) => CellSink, done?: (row: number) => void): void {
    const builder = new GeometryColumnBuilder();
    let tiler: Tiler | undefined;
    for (let row = 0; row < this.rows; row++) {
      const res = this.res(row);
      if (tiler?.spec.res !== res) tiler = cachedTiler({ ...this.spec, res });
      const geometries = this.checked(row, () => this.read(builder, row));
      if (!geometries) continue;
      const sink = sinkFor(row);
      const notes = tiler.fillSmall(geometries, 0, sink) ? 0 : this.fillShape(tiler, geometries, row, isHeld, sink);
      done?.(row);
      // Only now, because a handler that fills something itself would overwrite the shape.
      for (const { flag, code, message } of SHAPE_NOTES)
        if (notes & flag) this.options.onWarning?.({ code, message, row });
    }
  }

  /** The compact cover of all rows. It gives up as soon as one row alone has more than `limit` cells. */
  union(limit = Infinity): Cover {
    const set = new CellSet();
    const res = this.res(0);
    let cells = 0;
    const sink: CellSink = {
      add(high: number, low: number): void {
        cells += descendantCount(high, low, res);
        if (cells > limit) throw fillTooLarge(limit);
        set.add(high, low);
      },
    };
    this.fillRows(limit < Infinity || this.spec.compact, () => {
      cells = 0;
      return sink;
    });
    return set.toCover();
  }

  private read(builder: GeometryColumnBuilder, row: number): GeometryColumn {
    const member = this.members[this.single ? 0 : row] as Geometry | Feature | null;
    builder.clear();
    addGeoJsonParts(builder, member?.type === 'Feature' ? member.geometry : member);
    builder.endFeature();
    return builder.finish();
  }

  /** Returns the shape's notes. */
  private fillShape(tiler: Tiler, geometries: GeometryColumn, row: number, isHeld: boolean, sink: CellSink): number {
    const shape = this.checked(row, () => tiler.prepare(geometries, 0));
    if (!shape) return 0;
    if (isHeld && isClearlyOver(MAX_VALUES, tiler, shape)) throw fillTooLarge(MAX_VALUES);
    tiler.fill(shape, sink);
    return shape.notes;
  }

  /** What a step gives, or null if it finds the row invalid and such rows are skipped. */
  private checked<Result>(row: number, step: () => Result): Result | null {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof HexmillError)) throw error;
      if (!this.options.skipInvalid) throw new RowError(error.code, row, error.message);
      this.options.onWarning?.({ code: error.code, message: error.message, row });
      return null;
    }
  }
}

/** The cells of each geometry, ascending; compact cells are ordered by their first descendant. */
export function fill(geometries: Geometries, res: Numbers, options: FillOptions = {}): Fill {
  const request = new Request(geometries, res, options);
  const { compact, union, fraction, maxCells = MAX_VALUES } = options;
  const rows = union ? 1 : request.rows;
  const limit = Math.min(maxCells, MAX_VALUES);
  const cover = new BoundedCover(limit, fraction);
  const entryEnds = new Int32Array(rows + 1);
  if (union) {
    const { ids, length } = request.union(compact ? Infinity : limit);
    cover.res = compact ? null : request.res(0);
    for (let entry = 0; entry < length; entry++) cover.add(ids[2 * entry + 1], ids[2 * entry], 1);
    entryEnds[1] = length;
  } else {
    const coverFor = (row: number): CellSink => {
      cover.res = compact ? null : request.res(row);
      return cover;
    };
    request.fillRows(true, coverFor, (row) => {
      entryEnds[row + 1] = cover.length;
    });
  }

  const fractions = cover.fractions && allocate(Float64Array, cover.cells);
  const lists = mapIdLists(rows, cover.cells, (row, out, at) => {
    const from = entryEnds[row];
    // A row that was skipped has no end of its own.
    const to = Math.max(from, entryEnds[row + 1]);
    entryEnds[row + 1] = to;
    if (compact) {
      out.set(cover.ids.subarray(2 * from, 2 * to), 2 * at);
      return at + to - from;
    }
    if (!fractions) return writeExpanded(cover, from, to, request.res(row), out, at);
    let next = at;
    for (let entry = from; entry < to; entry++) {
      const start = next;
      next = writeExpanded(cover, entry, entry + 1, request.res(row), out, start);
      if (cover.fractions) fractions.fill(cover.fractions[entry], start, next);
    }
    return next;
  });
  return { ...lists, fractions };
}

/** The cells of one geometry. */
export function polygonToCells(
  geometry: Geometry | Feature,
  res: number,
  options: Omit<FillOptions, 'fraction'> = {},
): BigUint64Array {
  return fill([geometry], res, options).values;
}

/** Exactly how many cells `fill` would give each row, without listing them and without its limit. */
export function count(geometries: Geometries, res: Numbers, options: FillOptions = {}): Float64Array {
  const request = new Request(geometries, res, options);
  if (options.union) {
    const cover = request.union();
    return Float64Array.of(options.compact ? cover.length : countCells(cover, request.res(0)));
  }
  const counts = new Float64Array(request.rows);
  let counter = new RowCounter(null);
  const counterFor = (row: number): CellSink => {
    counter = new RowCounter(options.compact ? null : request.res(row));
    return counter;
  };
  request.fillRows(false, counterFor, (row) => {
    counts[row] = counter.rows;
  });
  return counts;
}
