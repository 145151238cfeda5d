import { HexmillError } from '@hexmill/core/errors';
import { quote } from '../../problems.js';
import { type CrsDefinition, datumKey, refusal } from './definition.js';
import { projStringOf } from './methods.js';
import { shortCrsName, WGS84 } from './names.js';
import { parseProjJson } from './parse-projjson.js';
import { parseCrsWkt } from './parse-wkt.js';
import { checkProjString } from './proj-string.js';

/** Gives longitude and latitude in WGS84 for an easting and a northing; NaN where there are none. */
export type Projection = (x: number, y: number) => readonly number[];

const DEGREES = '+proj=longlat';
const NOWHERE = [Number.NaN, Number.NaN];
const MAX_DEFINITION_LENGTH = 1 << 16;
const MAX_CACHED = 256;

/** Projections whose left and right edges are the antimeridian, unless they are moved off centre. */
const WORLD_MAP = /\+proj=(merc|cea|sinu|moll|eqearth)\b/;
const OFF_CENTRE = /\+(lon_0|x_0)=[-.0]*[1-9]/;
/** About a metre. Files round the edge of such a map, and a vertex just past it would wrap to the other side. */
const MAP_EDGE_DEGREES = 1e-5;

const cache = new Map<string, Promise<Projection | null>>();

/**
 * Null if coordinates in this CRS are WGS84 degrees already. Throws if it cannot be applied correctly. proj4js does
 * only the arithmetic: it guesses at datums and units when it reads a definition itself.
 */
export function loadProjection(crs: string): Promise<Projection | null> {
  if (cache.size >= MAX_CACHED) cache.clear();
  const projection = cache.get(crs) ?? createProjection(crs);
  cache.set(crs, projection);
  return projection;
}

async function createProjection(crs: string): Promise<Projection | null> {
  try {
    const definition = await resolve(crs);
    if (definition === DEGREES) return null;
    const { default: proj4 } = await import('proj4');
    const { forward } = proj4(definition, WGS84);
    const isWorldMap = WORLD_MAP.test(definition) && !OFF_CENTRE.test(definition);
    return (x, y) => {
      try {
        const position = forward([x, y]);
        if (typeof position[0] !== 'number' || typeof position[1] !== 'number') return NOWHERE;
        if (isWorldMap && 180 - Math.abs(position[0]) < MAP_EDGE_DEGREES) position[0] = 180 * Math.sign(x);
        return position;
      } catch {
        return NOWHERE;
      }
    };
  } catch (error) {
    if (error instanceof HexmillError) throw error;
    throw refusal(crs, 'its definition is incomplete or corrupt', 'Mend it, or reproject the data');
  }
}

/** The PROJ string for a code, PROJJSON, WKT or a PROJ string. */
async function resolve(crs: string): Promise<string> {
  const text = shortCrsName(crs);
  if (text === WGS84) return DEGREES;
  if (text.length > MAX_DEFINITION_LENGTH) throw new RangeError('The definition is too long.');
  if (text.startsWith('+')) return checkProjString(text);
  if (/^(EPSG|ESRI):\d+$/.test(text)) return lookUpCode(text);
  if (!/^(\{|\w+\s*[[(])/.test(text)) {
    throw new HexmillError(
      'UNSUPPORTED_CRS',
      `the CRS ${quote(text, 100)} is not known. Write a code such as EPSG:32633, or WKT, PROJJSON or a PROJ string.`,
    );
  }
  const definition = text.startsWith('{') ? parseProjJson(text) : parseCrsWkt(text);
  return typeof definition === 'string' ? resolve(definition) : projStringOf(definition, await shiftOf(definition));
}

async function shiftOf({ name, datum, shift }: CrsDefinition): Promise<readonly number[]> {
  if (shift) {
    if (shift.length !== 3 && shift.length !== 7) throw new RangeError('A shift has 3 or 7 parameters.');
    return shift;
  }
  const { DATUMS } = await import('./datums.generated.js');
  const known = DATUMS.split('\n').find((line) => line.split(' ').includes(datumKey(datum), 1));
  if (known) return known.split(' ', 1)[0].split(',').map(Number);
  throw refusal(
    name,
    `its datum, ${quote(datum)}, needs a grid or has no known shift to WGS84 that is good to a metre`,
  );
}

async function lookUpCode(code: string): Promise<string> {
  const { CODES } = await import('./codes.generated.js');
  const line = CODES.split('\n').find((entry) => entry.includes(`${code} `));
  if (line) return line.slice(line.indexOf('+'));
  const reason = 'the code is unknown, or its datum needs a grid, or its projection is not one that hexmill has';
  throw refusal(code, reason, undefined, code);
}
