import { angleBetween, cellSolidAngle, sideAngle } from '../measure/size.js';
import { AVERAGE_AREAS, AVERAGE_EDGES, PER_RADIAN, PER_STERADIAN } from '../measure/units.js';
import { sideOfEdge } from '../topology/edges.js';
import { ownerHigh } from '../topology/index-kinds.js';
import { IdArgument, resArgument, toNumber, unitArgument } from './arguments.js';
import type { AnyId } from './types.js';

export const UNITS = { m: 'm', m2: 'm2', km: 'km', km2: 'km2', rads: 'rads', rads2: 'rads2' };

const id = new IdArgument();

/** The distance between two [latitude, longitude] points in `m`, `km` or `rads`. NaN if a coordinate is not finite. */
export function greatCircleDistance(latLng1: number[], latLng2: number[], unit: string): number {
  const scale = unitArgument(unit, PER_RADIAN);
  return scale * angleBetween(toNumber(latLng1[1]), toNumber(latLng1[0]), toNumber(latLng2[1]), toNumber(latLng2[0]));
}

/** A cell's area on the sphere in `m2`, `km2` or `rads2`. */
export function cellArea(h3Index: AnyId, unit: string): number {
  const scale = unitArgument(unit, PER_STERADIAN);
  const { high, low } = id.cell(h3Index);
  return scale * cellSolidAngle(high, low);
}

/** The length of the side that a directed edge crosses, in `m`, `km` or `rads`. */
export function edgeLength(edge: AnyId, unit: string): number {
  const scale = unitArgument(unit, PER_RADIAN);
  const { high, low } = id.edge(edge);
  return scale * sideAngle(ownerHigh(high), low, sideOfEdge(high, low));
}

/** The average area of a hexagon at `res`, in `m2` or `km2`. */
export function getHexagonAreaAvg(res: number, unit: string): number {
  const checked = resArgument(res);
  return unitArgument(unit, AVERAGE_AREAS)[checked];
}

/** The average length of a hexagon's side at `res`, in `m` or `km`. */
export function getHexagonEdgeLengthAvg(res: number, unit: string): number {
  const checked = resArgument(res);
  return unitArgument(unit, AVERAGE_EDGES)[checked];
}

export function degsToRads(deg: number): number {
  return (deg * Math.PI) / 180;
}

export function radsToDegs(rad: number): number {
  return (rad * 180) / Math.PI;
}
