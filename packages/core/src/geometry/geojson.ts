import { HexmillError } from '../errors.js';
import { type GeometryColumnBuilder, LINE, type PartKind, POINT, POLYGON } from './geometry-column.js';

export type Position = readonly number[];

export type Geometry =
  | { readonly type: 'Point'; readonly coordinates: Position }
  | { readonly type: 'MultiPoint' | 'LineString'; readonly coordinates: readonly Position[] }
  | { readonly type: 'MultiLineString' | 'Polygon'; readonly coordinates: readonly (readonly Position[])[] }
  | { readonly type: 'MultiPolygon'; readonly coordinates: readonly (readonly (readonly Position[])[])[] }
  | { readonly type: 'GeometryCollection'; readonly geometries: readonly Geometry[] };

export interface Feature {
  readonly type: 'Feature';
  readonly geometry: Geometry | null;
  readonly id?: string | number;
  readonly properties?: Readonly<Record<string, unknown>> | null;
}

export interface FeatureCollection {
  readonly type: 'FeatureCollection';
  readonly features: readonly Feature[];
}

/** How deep geometry collections may nest, in any format. */
export const MAX_COLLECTION_DEPTH = 64;

/** Adds the parts of an unchecked GeoJSON geometry, or of null, to the builder's open feature. */
export function addGeoJsonParts(builder: GeometryColumnBuilder, geometry: unknown, depth = 0): void {
  if (geometry === null || geometry === undefined) return;
  const { type, coordinates, geometries } = geometry as Record<string, unknown>;
  switch (type) {
    case 'Point':
      if (listOf(coordinates, type).length > 0) addPart(builder, POINT, [[coordinates]], type);
      return;
    case 'MultiPoint':
      for (const point of listOf(coordinates, type)) addPart(builder, POINT, [[point]], type);
      return;
    case 'LineString':
      addPart(builder, LINE, [coordinates], type);
      return;
    case 'MultiLineString':
      for (const line of listOf(coordinates, type)) addPart(builder, LINE, [line], type);
      return;
    case 'Polygon':
      addPart(builder, POLYGON, listOf(coordinates, type), type);
      return;
    case 'MultiPolygon':
      for (const polygon of listOf(coordinates, type)) addPart(builder, POLYGON, listOf(polygon, type), type);
      return;
    case 'GeometryCollection':
      if (depth >= MAX_COLLECTION_DEPTH) {
        throw new HexmillError(
          'LIMIT_EXCEEDED',
          `collections nest more than ${MAX_COLLECTION_DEPTH} deep. Flatten them.`,
        );
      }
      for (const member of listOf(geometries, type)) addGeoJsonParts(builder, member, depth + 1);
      return;
    default:
      throw new HexmillError(
        'INVALID_GEOMETRY',
        `${typeof type === 'string' ? `"${type.slice(0, 40)}" is not a geometry type` : 'the geometry has no "type"'}. ` +
          'Use Polygon, LineString, Point, their Multi forms or GeometryCollection.',
      );
  }
}

function addPart(builder: GeometryColumnBuilder, kind: PartKind, rings: readonly unknown[], type: string): void {
  for (const ring of rings) {
    for (const position of listOf(ring, type)) {
      const pair = listOf(position, type);
      const x = pair[0];
      const y = pair[1];
      if (typeof x !== 'number' || typeof y !== 'number') {
        if (Array.isArray(x)) throw badNesting(type);
        throw new HexmillError(
          'INVALID_COORDINATE',
          `the position [${pair.slice(0, 2).map(describe).join(', ')}] is not a pair of numbers. Write [longitude, latitude].`,
        );
      }
      builder.addVertex(x, y);
    }
    builder.endRing();
  }
  if (rings.length > 0) builder.endPart(kind);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 30));
  return typeof value === 'object' && value !== null ? '{...}' : String(value);
}

function listOf(value: unknown, type: string): readonly unknown[] {
  if (!Array.isArray(value)) throw badNesting(type);
  return value;
}

function badNesting(type: string): HexmillError {
  return new HexmillError(
    'INVALID_GEOMETRY',
    `the arrays of this ${type} are missing or nested to the wrong depth. Check that "type" matches its content.`,
  );
}
