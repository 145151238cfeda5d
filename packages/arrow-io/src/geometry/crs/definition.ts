// What matters of a CRS, whichever way it was written. Angles are in degrees and lengths in metres.
import { HexmillError } from '@hexmill/core/errors';
import { quote } from '../../problems.js';

export interface Ellipsoid {
  readonly a: number;
  /** The inverse flattening; 0 for a sphere. */
  readonly rf: number;
}

/** The parameters of a projection, by PROJ's names. */
export type Values = Partial<
  Record<'lat_0' | 'lon_0' | 'lat_1' | 'lat_2' | 'lat_ts' | 'k_0' | 'x_0' | 'y_0' | 'alpha' | 'gamma' | 'h_0', number>
>;

/** How coordinates stand for longitude and latitude on their own datum. */
export interface Grid {
  /** A key of `METHODS`. */
  readonly method: string;
  readonly values: Values;
  /** The size of the coordinates' unit. */
  readonly unit: number;
  /** The first letters of the directions of x and y, such as `en`. */
  readonly axes: string;
  readonly primeMeridian: number;
}

/** All that a definition says of its datum. */
export interface DatumClues {
  readonly ellipsoid: Ellipsoid;
  /** The datum's own EPSG code. */
  readonly code?: number;
  /** The codes of the geographic CRS and of the whole one. */
  readonly crsCodes: readonly (number | undefined)[];
  /** The datum's name, then that of the geographic CRS. */
  readonly names: readonly string[];
  /** Helmert parameters to WGS84, by the position vector convention. Empty where it asks for no shift at all. */
  readonly helmert?: readonly number[];
}

export type Parameter = readonly [name: string, value: number];

/** A grid as WKT and PROJJSON give it, with the names of its method and parameters yet to be understood. */
export interface NamedGrid extends Pick<Grid, 'unit' | 'primeMeridian'> {
  /** Absent for longitude and latitude. */
  readonly projection?: { readonly method: string; readonly parameters: readonly Parameter[] };
  /** In lower case; empty where the definition lists no axes. */
  readonly directions: readonly string[];
}

export interface CrsDefinition {
  readonly name: string;
  /** Its EPSG or Esri code. The two authorities use separate ranges. */
  readonly code?: number;
  readonly datum: DatumClues;
  readonly grid: Grid | NamedGrid;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;
export const WGS84_ELLIPSOID: Ellipsoid = { a: 6_378_137, rf: 298.257223563 };
/** In metres. Definitions round their figures, and GRS80 differs from WGS84 by a tenth of a millimetre. */
const ELLIPSOID_TOLERANCE = 0.5;

export function isSameEllipsoid(first: Ellipsoid, second: Ellipsoid): boolean {
  const minor = ({ a, rf }: Ellipsoid): number => (rf === 0 ? a : a - a / rf);
  return Math.max(Math.abs(first.a - second.a), Math.abs(minor(first) - minor(second))) < ELLIPSOID_TOLERANCE;
}

export function ellipsoidOfAxes(a: number, b: number): Ellipsoid {
  return { a, rf: a === b ? 0 : a / (a - b) };
}

/** Other planets have ellipsoids too. */
export function isEarth({ a, rf }: Ellipsoid): boolean {
  return a > 6.35e6 && a < 6.41e6 && (rf === 0 || rf > 150);
}

export function codeOf(authority: unknown, code: unknown): number | undefined {
  return /^(epsg|esri)$/i.test(String(authority)) && /^\d+$/.test(String(code)) ? Number(code) : undefined;
}

/** A name without what its spellings differ in. */
export function simplified(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** CH1903+ is another datum than CH1903. */
export function datumKey(name: string): string {
  return simplified(name.replace(/^(D|GCS)_/i, '').replace('+', 'plus')).replace(/ensemble$/, '');
}

/** A unit's size in degrees. Definitions round the size of a degree, and of a grad, in many ways. */
export function inDegrees(radians: number): number {
  const degrees = radians / RADIANS_PER_DEGREE;
  return [1, 0.9].find((exact) => Math.abs(degrees / exact - 1) < 1e-6) ?? degrees;
}

/** The Helmert parameters of a bound CRS, with angles in arc-seconds and the scale in parts per million. */
export function helmertOf(method: string, values: readonly number[]): number[] | undefined {
  const kind = /^(geocentrictranslation|positionvector|coordinateframe)/.exec(simplified(method))?.[1];
  if (!kind || values.length !== (kind === 'geocentrictranslation' ? 3 : 7)) return undefined;
  return values.map((value, index) => (kind === 'coordinateframe' && index >= 3 && index < 6 ? -value : value));
}

/** A `code` may come from an option or an SRID, which GDAL would not see. Many builds of GDAL cannot read Parquet. */
export function refusal(name: string, reason: string, code = ''): HexmillError {
  const command = `ogr2ogr ${code && `-s_srs ${code} `}-t_srs EPSG:4326 out.gpkg INPUT`;
  return new HexmillError(
    'UNSUPPORTED_CRS',
    `the CRS ${quote(name, 100)} cannot be applied: ${reason}. Say what it is with --crs, such as --crs EPSG:25832, or reproject the data with to_crs(4326) in GeoPandas or with: ${command}`,
  );
}

export const NOT_ON_THE_GLOBE = 'it is neither a geographic nor a projected system';
