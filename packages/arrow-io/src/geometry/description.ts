import { damaged } from '../problems.js';

/** Where a file ought to name its CRS, and does not. */
export const UNKNOWN_CRS = 'unknown';

export interface GeometryDescription {
  /** `wkb`, `wkt`, or a GeoArrow layout such as `multipolygon`. */
  readonly encoding: string;
  /** As the file gives it, or `UNKNOWN_CRS`. Null where the format implies WGS84. */
  readonly crs: string | null;
  /** `planar`, `spherical`, or the name of a kind of geodesic on the ellipsoid. */
  readonly edges: string;
  readonly oriented: boolean;
}

export function planarIn(crs: string | null): GeometryDescription {
  return { encoding: 'wkb', crs, edges: 'planar', oriented: false };
}

/** A CRS from metadata, which gives it as PROJJSON or as text. */
function crsText(crs: unknown): string {
  return typeof crs === 'string' ? crs : JSON.stringify(crs);
}

function parseObject(text: string, name: string, what: string): Record<string, unknown> {
  try {
    const value = JSON.parse(text);
    if (typeof value === 'object' && value !== null) return value;
  } catch {}
  throw damaged(name, `its ${what} metadata is not a JSON object`);
}

/** The `geo` key of GeoParquet, which GeoPandas and GDAL also put in Arrow files. A missing CRS means WGS84. */
export function parseGeoKey(
  text: string,
  name: string,
): { primary: unknown; columns: Map<string, GeometryDescription> } {
  const { primary_column: primary, columns } = parseObject(text, name, 'GeoParquet');
  const described = Object.entries(columns ?? {}).map(([column, about]): [string, GeometryDescription] => {
    const { encoding = 'wkb', crs, edges, orientation } = (about ?? {}) as Record<string, unknown>;
    return [
      column,
      {
        encoding: String(encoding).toLowerCase().replace('geoarrow.', ''),
        crs: crs === undefined ? null : crs === null ? UNKNOWN_CRS : crsText(crs),
        edges: String(edges ?? 'planar'),
        oriented: orientation === 'counterclockwise',
      },
    ];
  });
  return { primary, columns: new Map(described) };
}

/** What a field's GeoArrow extension type says, if it has one. A missing CRS is unknown. */
export function describeGeoArrow(metadata: ReadonlyMap<string, string>, name: string): GeometryDescription | undefined {
  const encoding = /^(?:geoarrow|ogc)\.(?!box$)(\w+)$/.exec(metadata.get('ARROW:extension:name') ?? '')?.[1];
  if (!encoding) return undefined;
  const { crs, edges } = parseObject(metadata.get('ARROW:extension:metadata') || '{}', name, 'GeoArrow');
  return { encoding, crs: crs ? crsText(crs) : UNKNOWN_CRS, edges: String(edges ?? 'planar'), oriented: false };
}
