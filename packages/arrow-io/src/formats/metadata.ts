import { HexmillError } from '@hexmill/core/errors';
import { MAX_RES } from '@hexmill/core/grid/cell-id';
import { EDGES, MODES } from '@hexmill/core/tiler/fill-spec';
import { GEOMETRY_COLUMN, type TableLayout, type TableMetadata, UNKNOWN_ORIGIN } from '../batch/layout.js';
import { damaged } from '../problems.js';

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
  const hasShapes = layout.withoutCells?.hasShapes;
  if (layout.geometry || hasShapes) {
    // GeoParquet's defaults are ours: WGS84 longitude and latitude, and planar edges.
    const column = {
      encoding: 'WKB',
      geometry_types: layout.geometry === 'point' ? ['Point'] : (summary?.types ?? []),
      orientation: layout.geometry === 'polygon' ? 'counterclockwise' : undefined,
      edges: hasShapes && layout.metadata.edges === 'geodesic' ? 'spherical' : undefined,
      bbox: summary?.bbox,
    };
    const geo = { version: '1.1.0', primary_column: GEOMETRY_COLUMN, columns: { [GEOMETRY_COLUMN]: column } };
    metadata.set('geo', JSON.stringify(geo));
  }
  return metadata;
}

export function storedMetadataOf({
  name,
  metadata,
}: {
  name: string;
  metadata?: ReadonlyMap<string, string>;
}): TableMetadata {
  const text = metadata?.get('hexmill');
  if (text === undefined) return UNKNOWN_ORIGIN;
  let stored: Record<string, unknown>;
  try {
    stored = JSON.parse(text) ?? {};
  } catch {
    throw damaged(name, 'its hexmill metadata is not JSON');
  }
  const { format, res, mode, edges, compact } = stored;
  if (format !== 1) {
    throw new HexmillError('UNSUPPORTED_INPUT', `${name}: it is of table format ${format}, not 1. Upgrade hexmill.`);
  }
  return {
    format,
    res: typeof res === 'number' && Number.isInteger(res) && res >= 0 && res <= MAX_RES ? res : null,
    mode: MODES.find((known) => known === mode) ?? null,
    edges: EDGES.find((known) => known === edges) ?? null,
    compact: compact === true,
  };
}

/** What is true of the rows of both. */
export function commonMetadata(a: TableMetadata, b: TableMetadata): TableMetadata {
  const shared = <Value>(first: Value, second: Value): Value | null => (first === second ? first : null);
  return {
    format: 1,
    res: shared(a.res, b.res),
    mode: shared(a.mode, b.mode),
    edges: shared(a.edges, b.edges),
    compact: a.compact || b.compact,
  };
}
