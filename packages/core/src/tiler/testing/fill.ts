import { createHash } from 'node:crypto';
import { CoverBuilder, countCells } from '../../cells/cover.js';
import { writeDescendants } from '../../cells/expand.js';
import { idToHex } from '../../cells/id-text.js';
import { addGeoJsonParts } from '../../geometry/geojson.js';
import { GeometryColumnBuilder } from '../../geometry/geometry-column.js';
import { EVERYWHERE } from '../fill-spec.js';
import { Tiler } from '../tiler.js';

const DEFAULTS = {
  mode: 'center',
  edges: 'planar',
  longEdges: 'shortest',
  oriented: false,
  compact: false,
  coarsestRes: 0,
  fraction: false,
  keepSmall: false,
};

export function columnOf(geometries) {
  const builder = new GeometryColumnBuilder();
  for (const geometry of geometries) {
    addGeoJsonParts(builder, geometry);
    builder.endFeature();
  }
  return builder.finish();
}

export function tilerOf(options) {
  return new Tiler({ ...DEFAULTS, ...options });
}

export function prepare(geometry, options) {
  const tiler = tilerOf(options);
  return { tiler, shape: tiler.prepare(columnOf([geometry]), 0) };
}

/** [hex id, fraction] of each row. With `tileLimit`, the fill is planned and made one tile at a time. */
export function rowsOf(geometry, options, tileLimit) {
  const fill = prepare(geometry, options);
  return rowsIn(fill, tileLimit ? fill.tiler.plan(fill.shape, tileLimit) : [EVERYWHERE]);
}

export function rowsIn({ tiler, shape }, ranges) {
  const cover = new CoverBuilder(true);
  for (const range of ranges) tiler.fill(shape, cover, range);
  return rowsOfCover(cover, tiler.spec);
}

/** The rows of a tiler whose fast paths are taken out, so that it descends to each cell on the outline. */
export function slowRowsOf(geometry, options) {
  const fill = prepare(geometry, options);
  const { small, walk, classifier } = fill.tiler;
  if ([small.fill, walk.patch.raster, classifier.triesSingleCrossing].includes(undefined))
    throw new Error('The fast paths have moved.');
  small.fill = () => false;
  walk.patch.raster = null;
  classifier.triesSingleCrossing = false;
  return rowsIn(fill, [EVERYWHERE]);
}

export function rowsOfCover(cover, options) {
  const rows = [];
  for (let entry = 0; entry < cover.length; entry++) {
    let ids = cover.ids.subarray(2 * entry, 2 * entry + 2);
    if (!options.compact) {
      const [low, high] = ids;
      ids = new Uint32Array(2 * countCells(cover, options.res, entry, entry + 1));
      writeDescendants(high, low, options.res, ids, 0);
    }
    for (let at = 0; at < ids.length; at += 2) rows.push([idToHex(ids[at + 1], ids[at]), cover.fractions?.[entry]]);
  }
  return rows;
}

export function cellsOf(geometry, options, tileLimit) {
  return rowsOf(geometry, options, tileLimit).map(([cell]) => cell);
}

export function digestOf(cells) {
  return createHash('sha256')
    .update(cells.map((cell) => `${cell}\n`).join(''))
    .digest('hex')
    .slice(0, 16);
}

export function polygon(...rings) {
  return { type: 'Polygon', coordinates: rings };
}

export function box(west, south, east, north) {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

/** The cells of one ring, and its notes, at resolution 2 unless the options say otherwise. */
export const fillRing = (ring, options) => cellsOf(polygon(ring), { res: 2, ...options });
export const notesOf = (ring, options) => prepare(polygon(ring), { res: 2, ...options }).shape.notes;
