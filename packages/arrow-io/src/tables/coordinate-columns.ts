import { HexmillError } from '@hexmill/core/errors';
import { isOnGlobe, offGlobe } from '@hexmill/core/geometry/point';
import type { PropertyValue } from '../batch/types.js';
import type { Projection } from '../geometry/crs/projection.js';
import { quote } from '../problems.js';
import { valueAt } from '../scan/cell-ids.js';
import type { PointBatch } from './point-input.js';
import type { Rows } from './table-file.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * The points of rows whose keys are the longitude and the latitude, or with a projection, the easting and the northing.
 * `scales` are the digits after the point of decimal columns.
 */
export function pointsOfRows(rows: Rows, scales: readonly number[], projection: Projection | null): PointBatch {
  const { length, keys, columns, share, placeOf } = rows;
  const [xUnit, yUnit] = scales.map((scale) => 10 ** scale);
  const coordinates = new Float64Array(2 * length);
  const invalid: PointBatch['invalid'][number][] = [];
  for (let index = 0; index < length; index++) {
    const x = valueAt(keys[0], index);
    const y = valueAt(keys[1], index);
    let lng = coordinateOf(x, projection === null) / xUnit;
    let lat = coordinateOf(y, projection === null) / yUnit;
    if (Number.isNaN(lat) || Number.isNaN(lng)) {
      invalid.push({ index, error: Number.isNaN(lat) ? noNumber('latitude', y) : noNumber('longitude', x) });
      continue;
    }
    if (projection) [lng, lat] = projection(lng, lat);
    if (!isOnGlobe(lng, lat)) invalid.push({ index, error: projection ? unmappable(x, y) : offGlobe(lng, lat) });
    coordinates[2 * index] = lng;
    coordinates[2 * index + 1] = lat;
  }
  return { length, coordinates, columns, invalid, share, placeOf };
}

/** No number of degrees has thousands, so there a comma can only be a decimal mark. */
function coordinateOf(value: PropertyValue, inDegrees: boolean): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'string') return Number.NaN;
  if (NUMBER.test(value)) return Number(value);
  const tidy = value.trim().replace('\u2212', '-');
  const text = inDegrees ? tidy.replace(',', '.') : tidy;
  return NUMBER.test(text) ? Number(text) : Number.NaN;
}

function noNumber(axis: string, value: PropertyValue): HexmillError {
  const problem = value === null ? 'is missing' : `${quote(String(value))} is not a plain number, such as -12.5`;
  return new HexmillError('INVALID_COORDINATE', `the ${axis} ${problem}.`);
}

function unmappable(x: PropertyValue, y: PropertyValue): HexmillError {
  return new HexmillError('INVALID_COORDINATE', `x ${x}, y ${y} lies outside what --crs can map. Check the CRS.`);
}
