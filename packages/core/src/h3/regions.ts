import { BoundedCover, fillTooLarge, writeExpanded } from '../cells/bounded-cover.js';
import { MAX_ID_STRINGS } from '../cells/id-text.js';
import { describeValue } from '../describe-value.js';
import { HexmillError } from '../errors.js';
import { GeometryColumnBuilder, LINE, type PartKind, POINT, POLYGON } from '../geometry/geometry-column.js';
import type { Mode } from '../tiler/fill-spec.js';
import { isClearlyOver } from '../tiler/forecast.js';
import { specWithDefaults } from '../tiler/geometry-options.js';
import { COLLAPSED_PART } from '../tiler/shape.js';
import { cachedTiler } from '../tiler/tiler-cache.js';
import { resArgument, toNumber } from './arguments.js';
import { FAILED, h3Error, LATLNG_DOMAIN, OPTION_INVALID, tooLong } from './errors.js';
import { hexList, roomFor } from './results.js';
import type { H3Index } from './types.js';

export const POLYGON_TO_CELLS_FLAGS = {
  containmentCenter: 'containmentCenter',
  containmentFull: 'containmentFull',
  containmentOverlapping: 'containmentOverlapping',
  containmentOverlappingBbox: 'containmentOverlappingBbox',
};

const MODE_OF_FLAG: ReadonlyMap<string, Mode> = new Map([
  [POLYGON_TO_CELLS_FLAGS.containmentCenter, 'center'],
  [POLYGON_TO_CELLS_FLAGS.containmentFull, 'full'],
  [POLYGON_TO_CELLS_FLAGS.containmentOverlapping, 'overlap'],
  [POLYGON_TO_CELLS_FLAGS.containmentOverlappingBbox, 'bbox'],
]);

const builder = new GeometryColumnBuilder();
const cover = new BoundedCover(MAX_ID_STRINGS);

/**
 * The cells whose centres are in a polygon, ascending. The polygon is one loop, or a shell and then its holes, of
 * [latitude, longitude] points; with `isGeoJson`, of [longitude, latitude] points.
 */
export function polygonToCells(coordinates: number[][] | number[][][], res: number, isGeoJson?: boolean): H3Index[] {
  return polygonToCellsExperimental(coordinates, res, POLYGON_TO_CELLS_FLAGS.containmentCenter, isGeoJson);
}

/** As `polygonToCells`, with one of `POLYGON_TO_CELLS_FLAGS` to say which cells belong. */
export function polygonToCellsExperimental(
  coordinates: number[][] | number[][][],
  res: number,
  flags: string,
  isGeoJson?: boolean,
): H3Index[] {
  const checked = resArgument(res);
  const mode = MODE_OF_FLAG.get(flags);
  if (!mode) throw h3Error(OPTION_INVALID, `${describeValue(flags)} is not one of POLYGON_TO_CELLS_FLAGS`);
  if (coordinates.length === 0 || coordinates[0].length === 0) return [];
  const rings = (typeof coordinates[0][0] === 'number' ? [coordinates] : coordinates) as number[][][];

  loadGeometry(POLYGON, rings, isGeoJson);
  const collapsed = fillCover(checked, mode);
  // With h3-js, a polygon with no area is the way to ask which cells a line or a point touches.
  if (collapsed && cover.length === 0 && (mode === 'overlap' || mode === 'bbox')) {
    loadGeometry(rings[0].length === 1 ? POINT : LINE, [rings[0]], isGeoJson);
    fillCover(checked, mode);
  }
  const ids = roomFor(cover.cells);
  return hexList(ids, writeExpanded(cover, 0, cover.length, checked, ids, 0));
}

function loadGeometry(kind: PartKind, rings: number[][][], lngFirst: boolean | undefined): void {
  builder.clear();
  for (const ring of rings) {
    for (const point of ring) {
      const lng = toNumber(point?.[lngFirst ? 0 : 1]);
      const lat = toNumber(point?.[lngFirst ? 1 : 0]);
      if (!Number.isFinite(lng + lat))
        throw h3Error(FAILED, `The vertex ${describeValue(point)} is not two finite numbers`);
      builder.addVertex(lng, lat);
    }
    builder.endRing();
  }
  builder.endPart(kind);
  builder.endFeature();
}

/** Fills `cover` from `builder`. Says whether a ring had no area. */
function fillCover(res: number, mode: Mode): boolean {
  const tiler = cachedTiler(specWithDefaults(res, { mode }));
  cover.clear();
  cover.res = res;
  try {
    const geometries = builder.finish();
    if (tiler.fillSmall(geometries, 0, cover)) return false;
    const shape = tiler.prepare(geometries, 0);
    if (isClearlyOver(MAX_ID_STRINGS, tiler, shape)) throw fillTooLarge(MAX_ID_STRINGS);
    tiler.fill(shape, cover);
    return (shape.notes & COLLAPSED_PART) !== 0;
  } catch (error) {
    if (!(error instanceof HexmillError)) throw error;
    if (error.code === 'TOO_MANY_CELLS') throw tooLong(tiler.estimate(tiler.prepare(builder.finish(), 0)).cells);
    if (error.code !== 'INVALID_COORDINATE') throw h3Error(FAILED, error.message);
    throw h3Error(LATLNG_DOMAIN, 'A vertex is off the globe. Points are [lat, lng], or [lng, lat] with isGeoJson');
  }
}
