// The geometry objects of the ArcGIS REST API.
import { HexmillError } from '@hexmill/core/errors';
import {
  type GeometryColumnBuilder,
  LINE,
  type PartKind,
  POINT,
  POLYGON,
} from '@hexmill/core/geometry/geometry-column';
import { groupRings } from '../formats/shapefile/rings.js';
import { curvesUnsupported } from '../problems.js';
import { addPart } from './collector.js';
import { shortCrsName } from './crs/names.js';

type Members = Readonly<Record<string, unknown>>;

const SHAPE_MEMBERS = ['rings', 'paths', 'points', 'x', 'xmin', 'curveRings', 'curvePaths'];
/** Well-known ids up to this one are EPSG's. */
const LAST_EPSG_CODE = 32_767;

export function isEsriGeometry(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && SHAPE_MEMBERS.some((member) => member in value);
}

export function crsOfSpatialReference(reference: unknown): string | undefined {
  const { latestWkid, wkid, wkt, wkt2 } = (reference ?? {}) as Members;
  const code = latestWkid ?? wkid;
  if (code) return `${Number(code) > LAST_EPSG_CODE ? 'ESRI' : 'EPSG'}:${code}`;
  const definition = wkt2 ?? wkt;
  return typeof definition === 'string' ? shortCrsName(definition) : undefined;
}

/** Returns the CRS that the geometry names, if any. A ring inside a shell is a hole, whichever way it runs. */
export function addEsriParts(builder: GeometryColumnBuilder, geometry: Members): string | undefined {
  const { x, y, xmin, ymin, xmax, ymax, points } = geometry;
  const [rings, paths] = [geometry.curveRings ?? geometry.rings, geometry.curvePaths ?? geometry.paths];
  const linesOf = (lists: unknown): Float64Array[] =>
    listOf(lists)
      .map(coordinatesOf)
      .filter(({ length }) => length > 0);
  const add = (kind: PartKind, positions: unknown[]): void => addPart(builder, kind, [coordinatesOf(positions)]);
  if (rings) for (const polygon of groupRings(linesOf(rings), true)) addPart(builder, POLYGON, polygon);
  else if (paths) for (const line of linesOf(paths)) addPart(builder, LINE, [line]);
  else if (points) for (const point of listOf(points)) add(POINT, [point]);
  else if (!isEmpty(x)) add(POINT, [[x, y]]);
  else if (!isEmpty(xmin)) {
    const corners = [xmin, xmax, xmax, xmin, xmin].map((side, at) => [side, at === 2 || at === 3 ? ymax : ymin]);
    add(POLYGON, corners);
  }
  return crsOfSpatialReference(geometry.spatialReference);
}

function isEmpty(coordinate: unknown): boolean {
  return coordinate === undefined || coordinate === null || coordinate === 'NaN';
}

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw invalid();
}

function coordinatesOf(list: unknown): Float64Array {
  const positions = listOf(list);
  const coordinates = new Float64Array(2 * positions.length);
  for (const [at, position] of positions.entries()) {
    if (position && !Array.isArray(position) && ['a', 'b', 'c'].some((curve) => Object.hasOwn(position, curve)))
      throw curvesUnsupported('segment');
    const [x, y] = listOf(position);
    if (!Number.isFinite(x) || !Number.isFinite(y)) throw invalid();
    coordinates[2 * at] = x as number;
    coordinates[2 * at + 1] = y as number;
  }
  return coordinates;
}

function invalid(): HexmillError {
  const problem = 'the geometry is not valid Esri JSON: its positions must be lists of numbers. Export it again.';
  return new HexmillError('INVALID_GEOMETRY', problem);
}
