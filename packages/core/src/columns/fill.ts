import { BoundedCover, fillTooLarge, writeExpanded } from '../cells/bounded-cover.js';
import { CellSet } from '../cells/cell-set.js';
import { type Cover, countCells } from '../cells/cover.js';
import { HexmillError } from '../errors.js';
import { addGeoJsonParts, type Feature, type FeatureCollection, type Geometry } from '../geometry/geojson.js';
import { GeometryColumnBuilder } from '../geometry/geometry-column.js';
import { descendantCount } from '../grid/cell-id.js';
import type { FillSpec } from '../tiler/fill-spec.js';
import { isClearlyOver } from '../tiler/forecast.js';
import { SHAPE_NOTES, type Shape } from '../tiler/shape.js';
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

  /** Calls `visit` for each row that has a valid geometry. */
  visitShapes(visit: (tiler: Tiler, shape: Shape, row: number) => void): void {
    const builder = new GeometryColumnBuilder();
    for (let row = 0; row < this.rows; row++) {
      const tiler = cachedTiler({ ...this.spec, res: this.res(row) });
      const shape = this.prepare(tiler, builder, row);
      if (!shape) continue;
      const { notes } = shape;
      visit(tiler, shape, row);
      // Only now, because a handler that fills something itself would overwrite the shape.
      for (const { flag, code, message } of SHAPE_NOTES)
        if (notes & flag) this.options.onWarning?.({ code, message, row });
    }
  }

  /** The compact cover of all rows. It gives up as soon as one row alone has more than `limit` cells. */
  union(limit = Infinity): Cover {
    const set = new CellSet();
    const res = this.res(0);
    this.visitShapes((tiler, shape) => {
      if (limit < Infinity || tiler.spec.compact) refuseIfHopeless(tiler, shape);
      let cells = 0;
      tiler.fill(shape, {
        add(high: number, low: number): void {
          cells += descendantCount(high, low, res);
          if (cells > limit) throw fillTooLarge(limit);
          set.add(high, low);
        },
      });
    });
    return set.toCover();
  }

  private prepare(tiler: Tiler, builder: GeometryColumnBuilder, row: number): Shape | null {
    const member = this.members[this.single ? 0 : row] as Geometry | Feature | null;
    try {
      builder.clear();
      addGeoJsonParts(builder, member?.type === 'Feature' ? member.geometry : member);
      builder.endFeature();
      return tiler.prepare(builder.finish(), 0);
    } catch (error) {
      if (!(error instanceof HexmillError)) throw error;
      if (!this.options.skipInvalid) throw new RowError(error.code, row, error.message);
      this.options.onWarning?.({ code: error.code, message: error.message, row });
      return null;
    }
  }
}

function refuseIfHopeless(tiler: Tiler, shape: Shape): void {
  if (isClearlyOver(MAX_VALUES, tiler, shape)) throw fillTooLarge(MAX_VALUES);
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
    request.visitShapes((tiler, shape, row) => {
      cover.res = compact ? null : request.res(row);
      refuseIfHopeless(tiler, shape);
      tiler.fill(shape, cover);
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
    let next = at;
    for (let entry = from; entry < to; entry++) {
      const start = next;
      next = writeExpanded(cover, entry, entry + 1, request.res(row), out, start);
      if (cover.fractions) fractions?.fill(cover.fractions[entry], start, next);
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
  request.visitShapes((tiler, shape, row) => {
    counts[row] = tiler.count(shape);
  });
  return counts;
}
