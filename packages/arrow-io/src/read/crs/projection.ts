import { HexmillError } from '@hexmill/core/errors';
import { quote } from '../problems.js';
import { shortCrsName, WGS84 } from './names.js';

/** Gives longitude and latitude in WGS84 for an easting and a northing; NaN where there are none. */
export type Projection = (x: number, y: number) => readonly [number, number];

/** Null if coordinates in this CRS are WGS84 degrees already. Throws if it cannot be applied correctly. */
export async function loadProjection(crs: string): Promise<Projection | null> {
  if (shortCrsName(crs) === WGS84) return null;
  throw new HexmillError(
    'UNSUPPORTED_CRS',
    `the CRS ${quote(crs)} cannot be applied. Reproject first: ogr2ogr -t_srs EPSG:4326 out.gpkg INPUT`,
  );
}
