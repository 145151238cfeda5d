import { describeValue } from '../describe-value.js';
import { cellBoundary } from '../grid/boundary.js';
import { cellToLngLat } from '../grid/centre.js';
import { lngLatToCell } from '../grid/locate.js';
import { IdArgument, resArgument, toNumber } from './arguments.js';
import { h3Error, LATLNG_DOMAIN } from './errors.js';
import { firstResultId, loopOf, resultIds, resultPoints } from './results.js';
import type { AnyId, CoordPair, H3Index } from './types.js';

const id = new IdArgument();

/** The cell that holds a point. Coordinates outside the usual ranges wrap round the globe. */
export function latLngToCell(lat: number, lng: number, res: number): H3Index {
  const checkedRes = resArgument(res);
  const north = toNumber(lat);
  const east = toNumber(lng);
  if (!Number.isFinite(north) || !Number.isFinite(east)) {
    throw h3Error(
      LATLNG_DOMAIN,
      `Latitude and longitude must be finite, not ${describeValue(lat)} and ${describeValue(lng)}`,
    );
  }
  lngLatToCell(east, north, checkedRes, resultIds);
  return firstResultId();
}

/** The latitude and longitude of a cell's centre. */
export function cellToLatLng(h3Index: AnyId): CoordPair {
  const { high, low } = id.cell(h3Index);
  cellToLngLat(high, low, resultPoints);
  return [resultPoints[1], resultPoints[0]];
}

/** A cell's 5 to 10 vertices, anticlockwise. For GeoJSON, longitude comes first and the loop is closed. */
export function cellToBoundary(h3Index: AnyId, formatAsGeoJson?: boolean): CoordPair[] {
  const { high, low } = id.cell(h3Index);
  return loopOf(resultPoints, cellBoundary(high, low, resultPoints), formatAsGeoJson);
}
