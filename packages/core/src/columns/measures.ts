import { EARTH_RADIUS_KM } from '../grid/constants.js';
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { angleBetween, cellSolidAngle, sideAngle } from '../measure/size.js';
import { AVERAGE_AREAS, AVERAGE_EDGE_METRES, AVERAGE_EDGES, PER_RADIAN, PER_STERADIAN } from '../measure/units.js';
import { sideOfEdge } from '../topology/edges.js';
import { ownerHigh } from '../topology/index-kinds.js';
import { cellColumn, edgeColumn, NumberColumn, resColumn, rowCount, unitOf } from './arguments.js';
import { mapNumbers } from './results.js';
import type { Ids, Numbers } from './types.js';

export type LengthUnit = 'm' | 'km' | 'rads' | 'degs';
export type AreaUnit = 'm2' | 'km2' | 'rads2';

const LENGTH_UNITS: ReadonlyMap<string, number> = new Map([...PER_RADIAN, ['degs', DEGREES_PER_RADIAN]]);
const averageRadians = AVERAGE_EDGE_METRES.map((metres) => metres / (1000 * EARTH_RADIUS_KM));
const AVERAGE_LENGTHS: ReadonlyMap<string, readonly number[]> = new Map([
  ...AVERAGE_EDGES,
  ['rads', averageRadians],
  ['degs', averageRadians.map((radians) => radians * DEGREES_PER_RADIAN)],
]);

export function cellArea(cells: Ids, unit: AreaUnit): Float64Array {
  const scale = unitOf(unit, PER_STERADIAN);
  const ids = cellColumn(cells);
  return mapNumbers(Float64Array, ids.length, (row) => scale * cellSolidAngle(ids.high(row), ids.low(row)));
}

export function edgeLength(edges: Ids, unit: LengthUnit): Float64Array {
  const scale = unitOf(unit, LENGTH_UNITS);
  const ids = edgeColumn(edges);
  return mapNumbers(Float64Array, ids.length, (row) => {
    const high = ids.high(row);
    return scale * sideAngle(ownerHigh(high), ids.low(row), sideOfEdge(high, ids.low(row)));
  });
}

/** The distance between the points of each row. Either end may be one point. */
export function greatCircleDistance(
  from: { readonly lat: Numbers; readonly lng: Numbers },
  to: { readonly lat: Numbers; readonly lng: Numbers },
  unit: LengthUnit,
): Float64Array {
  const scale = unitOf(unit, LENGTH_UNITS);
  const lat = new NumberColumn(from?.lat, 'from.lat').finite();
  const lng = new NumberColumn(from.lng, 'from.lng').finite();
  const toLat = new NumberColumn(to?.lat, 'to.lat').finite();
  const toLng = new NumberColumn(to.lng, 'to.lng').finite();
  return mapNumbers(
    Float64Array,
    rowCount(lat, lng, toLat, toLng),
    (row) => scale * angleBetween(lng.at(row), lat.at(row), toLng.at(row), toLat.at(row)),
  );
}

function lookUp(res: Numbers, table: readonly number[]): Float64Array {
  const resolutions = resColumn(res);
  return mapNumbers(Float64Array, resolutions.length, (row) => table[resolutions.at(row)]);
}

export function getHexagonAreaAvg(res: Numbers, unit: 'm2' | 'km2'): Float64Array {
  return lookUp(res, unitOf(unit, AVERAGE_AREAS));
}

export function getHexagonEdgeLengthAvg(res: Numbers, unit: LengthUnit): Float64Array {
  return lookUp(res, unitOf(unit, AVERAGE_LENGTHS));
}

function scaled(numbers: NumberColumn, scale: number): Float64Array {
  return mapNumbers(Float64Array, numbers.length, (row) => numbers.at(row) * scale);
}

export function degsToRads(degrees: Numbers): Float64Array {
  return scaled(new NumberColumn(degrees, 'degrees'), RADIANS_PER_DEGREE);
}

export function radsToDegs(radians: Numbers): Float64Array {
  return scaled(new NumberColumn(radians, 'radians'), DEGREES_PER_RADIAN);
}
