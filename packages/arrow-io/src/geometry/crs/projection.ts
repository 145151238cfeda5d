import { HexmillError } from '@hexmill/core/errors';
import { quote } from '../../problems.js';
import type { DatumShift } from './accuracy.js';
import {
  type CrsDefinition,
  type DatumClues,
  datumKey,
  type Grid,
  isEarth,
  isSameEllipsoid,
  type NamedGrid,
  refusal,
  WGS84_ELLIPSOID,
} from './definition.js';
import { gridOf, isKnownMethod, isSameGrid, namedValuesOf } from './methods.js';
import { isUndefinedCrs, shortCrsName, WGS84 } from './names.js';
import { parseProjString } from './parse-proj-string.js';
import { parseProjJson } from './parse-projjson.js';
import { parseCrsWkt } from './parse-wkt.js';
import type { Datum } from './registry.js';
import type { Projection } from './transform.js';

export type { Projection };

interface System {
  readonly grid: Grid;
  readonly datum: Datum;
}

const MAX_DEFINITION_LENGTH = 1 << 16;
const MAX_CACHED = 256;
const WGS84_NAME = /^(wgs(19)?84|worldgeodeticsystem1984)$/;
/** In two dimensions and in three. */
const WGS84_CODES = [WGS84, 'EPSG:4979'];
const WGS84_DATUM_CODE = 6326;

const cache = new Map<string, Promise<Projection | null>>();

/**
 * Takes a code, WKT, PROJJSON or a PROJ string. Null if coordinates in this CRS are WGS84 degrees already. Throws
 * UNSUPPORTED_CRS if it cannot be applied correctly.
 */
export function loadProjection(crs: string): Promise<Projection | null> {
  if (cache.size >= MAX_CACHED) cache.clear();
  const projection = cache.get(crs) ?? createProjection(crs);
  cache.set(crs, projection);
  return projection;
}

async function createProjection(crs: string): Promise<Projection | null> {
  try {
    const system = await resolve(crs);
    if (!system) return null;
    const { grid, datum } = system;
    const report = datum.report ?? doubtOf(system);
    const isDegrees = grid.method === 'longlat' && grid.unit === 1 && grid.axes === 'en' && grid.primeMeridian === 0;
    if (isDegrees && datum.steps.length === 0 && !report) return null;
    const { composeProjection } = await import('./transform.js');
    return await composeProjection(grid, { ...datum, report });
  } catch (error) {
    if (error instanceof HexmillError) throw error;
    throw refusal(crs, 'its definition is incomplete or corrupt');
  }
}

/** A definition does not say which of this projection's two forms its writer used, and they differ by up to 23 km. */
function doubtOf({ grid, datum }: System): DatumShift | undefined {
  if (grid.method !== 'eqc' || datum.ellipsoid.rf === 0) return undefined;
  const name =
    'The equidistant cylindrical projection is read in its spherical form, as PROJ writes it up to 9.7; its ellipsoidal form differs by up to 23 km';
  return { kind: 'assumed', name, accuracy: 0 };
}

/** Null for WGS84 by its code. */
async function resolve(crs: string): Promise<System | null> {
  const text = shortCrsName(crs);
  if (WGS84_CODES.includes(text)) return null;
  if (text.length > MAX_DEFINITION_LENGTH) throw new RangeError('The definition is too long.');
  if (isUndefinedCrs(text)) throw refusal(/^\w+\s*[[(]\s*"([^"]*)/.exec(text)?.[1] ?? text, 'it is undefined');
  if (/^(EPSG|ESRI):\d+$/.test(text)) {
    const { lookUpCode } = await import('./registry.js');
    const system = await lookUpCode(Number(text.slice(5)));
    if (system) return system;
    const reason = 'the code is unknown, or is not of a geographic system or of a projection that hexmill has';
    throw refusal(text, reason, text);
  }
  const definition = parse(text);
  return typeof definition === 'string' ? resolve(definition) : systemOf(definition);
}

function parse(text: string): CrsDefinition | string {
  if (text.startsWith('{')) return parseProjJson(text);
  if (/^(\+|proj=)/.test(text)) return parseProjString(text);
  if (/^\w+\s*[[(]/.test(text)) return parseCrsWkt(text);
  throw new HexmillError(
    'UNSUPPORTED_CRS',
    `the CRS ${quote(text, 100)} is not known. Give --crs a code such as EPSG:32633, or WKT, PROJJSON or a PROJ string.`,
  );
}

/** The parameters that a definition gives are the ones applied, since people edit them and leave the code as it was. */
async function systemOf({ name, code, datum, grid: written }: CrsDefinition): Promise<System> {
  const { ellipsoid, helmert } = datum;
  if (!isEarth(ellipsoid)) throw refusal(name, 'its ellipsoid is not that of the Earth');
  if (helmert?.some((value) => !(Math.abs(value) < 1e5))) throw refusal(name, 'its shift to WGS84 is out of range');
  const grid = 'method' in written ? written : await gridOfDefinition(name, code, written);
  if (isWgs84(datum)) return { grid, datum: { ellipsoid, steps: [] } };
  const { identifyDatum } = await import('./registry.js');
  return { grid, datum: await identifyDatum(name, datum, grid) };
}

/** Spares the commonest definitions the tables. */
function isWgs84({ ellipsoid, code, crsCodes, names, helmert = [] }: DatumClues): boolean {
  const crsCode = crsCodes.find((given) => given !== undefined);
  let isNamed = WGS84_NAME.test(datumKey(names[0] ?? 'wgs84'));
  if (code !== undefined) isNamed = code === WGS84_DATUM_CODE;
  else if (crsCode !== undefined) isNamed = WGS84_CODES.includes(`EPSG:${crsCode}`);
  return isNamed && isSameEllipsoid(ellipsoid, WGS84_ELLIPSOID) && helmert.every((value) => value === 0);
}

/** The code stands in where the definition falls short, provided that the two agree as far as they go. */
async function gridOfDefinition(name: string, code: number | undefined, written: NamedGrid): Promise<Grid> {
  const own = isKnownMethod(written) ? gridOf(name, written) : undefined;
  const lacksAxes = written.projection !== undefined && written.directions.length === 0;
  if (own && !(lacksAxes && code !== undefined)) return own;
  const { lookUpCode } = await import('./registry.js');
  const listed = (await lookUpCode(code))?.grid;
  if (own) return listed && isSameGrid(own, listed) ? { ...own, axes: listed.axes } : own;

  const values = namedValuesOf(name, written);
  const isListed =
    listed && Math.abs(written.unit / listed.unit - 1) < 1e-9 && isSameGrid({ ...listed, values }, listed);
  return isListed ? listed : gridOf(name, written);
}
