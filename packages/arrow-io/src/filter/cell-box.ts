// The box of a cell, and of all that lie under it.
import { type GeometryColumn, POLYGON } from '@hexmill/core/geometry/geometry-column';
import { cellBoundary, MAX_BOUNDARY_VERTICES } from '@hexmill/core/grid/boundary';
import {
  BASE_CELL_COUNT,
  BASE_CELL_LOW,
  baseCellHigh,
  childHigh,
  childLow,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
  spanOf,
} from '@hexmill/core/grid/cell-id';
import { cellToLngLat } from '@hexmill/core/grid/centre';
import { RADIANS_PER_DEGREE } from '@hexmill/core/grid/degrees';
import { isValidCell } from '@hexmill/core/grid/validate';
import { type Box, boxesMeet, holdsLongitude } from './box.js';
import { FeatureBoxes } from './feature-box.js';

/** By resolution, in degrees from the centre. No edge of resolution 0 is over 12.7, and descendants jut out by 6%. */
const REACH = Float64Array.from({ length: 16 }, (_, res) => 16 / Math.sqrt(7) ** res);

const centre = new Float64Array(2);
const boxes = new FeatureBoxes({ edges: 'geodesic', longEdges: 'shortest', oriented: false });
const outline: GeometryColumn = {
  length: 1,
  coordinates: new Float64Array(2 * MAX_BOUNDARY_VERTICES),
  ringOffsets: Int32Array.of(0, 0),
  partOffsets: Int32Array.of(0, 1),
  partKinds: Uint8Array.of(POLYGON),
  featureOffsets: Int32Array.of(0, 1),
};

export function boxOfCell(high: number, low: number): Box {
  outline.ringOffsets[1] = cellBoundary(high, low, outline.coordinates);
  return boxes.boxOf(outline, 0) as Box;
}

/** A quick box round a cell and all its descendants. It leaves the centre in `centre`. */
export function reachOfCell(high: number, low: number): Box {
  cellToLngLat(high, low, centre);
  const [lng, lat, reach] = [centre[0], centre[1], REACH[resolutionOf(high)]];
  const across = reach / Math.cos(Math.min(90, Math.abs(lat) + reach) * RADIANS_PER_DEGREE);
  return across < 180 ? [lng - across, lat - reach, lng + across, lat + reach] : [-180, lat - reach, 180, lat + reach];
}

export function cellMeets(high: number, low: number, wanted: Box): boolean {
  if (!boxesMeet(wanted, reachOfCell(high, low))) return false;
  if (centre[1] >= wanted[1] && centre[1] <= wanted[3] && holdsLongitude(wanted, centre[0])) return true;
  return boxesMeet(wanted, boxOfCell(high, low));
}

export function childrenOf(high: number, low: number): [high: number, low: number][] {
  const res = resolutionOf(high) + 1;
  return [0, 1, 2, 3, 4, 5, 6]
    .filter((digit) => digit !== PENTAGON_MISSING_DIGIT || !isPentagon(high, low))
    .map((digit) => [childHigh(high, res, digit), childLow(low, res, digit)]);
}

/** False only if no cell with an id from `min` to `max` meets the box. */
export function idsMayMeet(min: bigint, max: bigint, wanted: Box): boolean {
  const [first, last] = [min, max].map((id) => [Number(id >> 32n), Number(id & 0xffff_ffffn)] as const);
  if (!isValidCell(...first) || !isValidCell(...last) || resolutionOf(first[0]) !== resolutionOf(last[0])) return true;
  const [from, to] = [ordinalOf(...first), ordinalOf(...last) + spanOf(resolutionOf(last[0]))];
  function visit([high, low]: readonly number[]): boolean {
    const start = ordinalOf(high, low);
    const end = start + spanOf(resolutionOf(high));
    if (end <= from || start >= to || !boxesMeet(wanted, reachOfCell(high, low))) return false;
    return (start >= from && end <= to) || childrenOf(high, low).some(visit);
  }
  return Array.from({ length: BASE_CELL_COUNT }, (_, base) => [baseCellHigh(base), BASE_CELL_LOW]).some(visit);
}
