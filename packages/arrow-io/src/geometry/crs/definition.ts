import { HexmillError } from '@hexmill/core/errors';
import { quote } from '../../problems.js';

/** What matters of a CRS, whichever way it was written. Angles are in degrees and lengths in metres. */
export interface CrsDefinition {
  readonly name: string;
  readonly datum: string;
  readonly semiMajorAxis: number;
  /** 0 for a sphere. */
  readonly inverseFlattening: number;
  readonly primeMeridian: number;
  /** Helmert parameters to WGS84 that the definition gives, by the position vector convention. */
  readonly shift?: readonly number[];
  /** The direction of each axis, in lower case. */
  readonly axes: readonly string[];
  /** The unit of the coordinates. */
  readonly unit: number;
  /** Absent for longitude and latitude. */
  readonly projection?: { readonly method: string; readonly parameters: readonly Parameter[] };
}

export type Parameter = readonly [name: string, value: number];

const DEGREE_IN_RADIANS = Math.PI / 180;

/** A name without what its spellings differ in. */
export function simplified(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** CH1903+ is another datum than CH1903. */
export function datumKey(name: string): string {
  return simplified(name.replace(/^D_/i, '').replace('+', 'plus')).replace(/ensemble$/, '');
}

/** A unit's size in degrees. Definitions round the size of a degree in many ways. */
export function inDegrees(radians: number): number {
  return Math.abs(radians / DEGREE_IN_RADIANS - 1) < 1e-6 ? 1 : radians / DEGREE_IN_RADIANS;
}

/** The Helmert parameters of a bound CRS, with angles in arc-seconds and the scale in parts per million. */
export function helmertShift(method: string, values: readonly number[]): number[] | undefined {
  const kind = /^(geocentrictranslation|positionvector|coordinateframe)/.exec(simplified(method))?.[1];
  if (!kind || values.length !== (kind === 'geocentrictranslation' ? 3 : 7)) return undefined;
  return values.map((value, index) => (kind === 'coordinateframe' && index >= 3 && index < 6 ? -value : value));
}

/** A `code` may come from an option or an SRID, which GDAL would not see. Many builds of GDAL cannot read Parquet. */
export function refusal(name: string, reason: string, remedy = 'Reproject the data first', code = ''): HexmillError {
  const command = `ogr2ogr ${code && `-s_srs ${code} `}-t_srs EPSG:4326 out.gpkg INPUT`;
  return new HexmillError(
    'UNSUPPORTED_CRS',
    `the CRS ${quote(name, 100)} cannot be applied: ${reason}. ${remedy}, with to_crs(4326) in GeoPandas or with: ${command}`,
  );
}

export const NOT_ON_THE_GLOBE = 'it is neither a geographic nor a projected system';
