import { HexmillError } from '@hexmill/core/errors';
import { addGeoJsonParts } from '@hexmill/core/geometry/geojson';
import type { GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import { shortCrsName } from './crs/names.js';
import { addEsriParts, isEsriGeometry } from './esri.js';

/** Stands for a feature's own `id` among the names of its properties until it is given one. */
export const OWN_ID = '\0id';

/** Adds the parts of a feature or a bare geometry, in GeoJSON or Esri JSON, and returns the CRS that it names, if any. */
export function addFeatureParts(builder: GeometryColumnBuilder, record: unknown): string | undefined {
  if (record === null || record === undefined) return undefined;
  const { type, geometry, crs } = record as { type?: unknown; geometry?: { crs?: unknown } | null; crs?: unknown };
  if (type === 'FeatureCollection') throw invalid('a FeatureCollection needs a "features" array of Features. Add it');
  if (type === 'Topology') throw invalid('this is TopoJSON. Give the file the extension .topojson');
  if (type === 'Feature' && geometry === undefined) {
    throw invalid('the Feature has no "geometry" member. Add one; it may be null');
  }
  if (geometry === null && (record as { place?: { type?: unknown } }).place?.type) {
    throw invalid('the geometry is only in the "place" member of JSON-FG. Export it with a "geometry" member too');
  }
  if (type === undefined) {
    const shape = geometry ?? record;
    if (isEsriGeometry(shape) && !('type' in shape)) return addEsriParts(builder, shape);
    // ArcGIS leaves out a null geometry, or writes an object with no members.
    if (Object.hasOwn(record, 'attributes') && Object.keys(geometry ?? {}).length === 0) return undefined;
  }
  addGeoJsonParts(builder, type === 'Feature' || (type === undefined && geometry !== undefined) ? geometry : record);
  return crsOfMember(geometry?.crs ?? crs);
}

/** The CRS in a `crs` member of the 2008 specification. One that is not understood is kept, to be refused by name. */
export function crsOfMember(member: unknown): string | undefined {
  if (member === undefined || member === null) return undefined;
  const { properties } = member as { properties?: Record<string, unknown> };
  const name = properties?.name ?? properties?.code ?? properties?.urn ?? properties?.href ?? member;
  return shortCrsName(typeof name === 'string' ? name : JSON.stringify(name));
}

function invalid(problem: string): HexmillError {
  return new HexmillError('INVALID_GEOMETRY', `${problem}.`);
}
