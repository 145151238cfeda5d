import { GEOMETRY_COLUMN } from '../batch/layout.js';
import type { TableLayout } from './encoding.js';

/** What a run of encoded geometries holds. */
export interface GeometrySummary {
  readonly types: readonly string[];
  /** West, south, east, north. */
  readonly bbox: readonly number[];
}

export function mergeSummaries(a: GeometrySummary | null, b: GeometrySummary): GeometrySummary {
  if (!a) return b;
  return {
    types: [...new Set([...a.types, ...b.types])].sort(),
    bbox: a.bbox.map((value, side) => (side < 2 ? Math.min : Math.max)(value, b.bbox[side])),
  };
}

/** The key-value metadata of an Arrow or Parquet table. `summary` is null where the geometries are yet to come. */
export function tableMetadata(layout: TableLayout, summary: GeometrySummary | null = null): Map<string, string> {
  const metadata = new Map([['hexmill', JSON.stringify(layout.metadata)]]);
  if (layout.geometry) {
    // GeoParquet's defaults are ours: WGS84 longitude and latitude, and planar edges.
    const column = {
      encoding: 'WKB',
      geometry_types: layout.geometry === 'point' ? ['Point'] : (summary?.types ?? []),
      orientation: layout.geometry === 'polygon' ? 'counterclockwise' : undefined,
      bbox: summary?.bbox,
    };
    const geo = { version: '1.1.0', primary_column: GEOMETRY_COLUMN, columns: { [GEOMETRY_COLUMN]: column } };
    metadata.set('geo', JSON.stringify(geo));
  }
  return metadata;
}
