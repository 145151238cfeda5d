import { HexmillError, locate } from '@hexmill/core/errors';
import { collect, copyParts, type ParsedGeometries } from './collector.js';
import { loadProjection, type Projection } from './crs/projection.js';

/** A feature's own CRS comes after that of its file, and before the one that the user supplied. */
export interface CrsRule {
  readonly ofFile: string | null;
  readonly supplied: string | null;
}

/** Moves each feature from its CRS to WGS84. `locationOf` is for a CRS that cannot be applied. */
export async function reproject(
  parsed: ParsedGeometries,
  { ofFile, supplied }: CrsRule,
  locationOf: (row: number) => string,
): Promise<Omit<ParsedGeometries, 'crsOf'>> {
  const { column } = parsed;
  const own = ofFile === null ? parsed.crsOf : new Map<number, string>();
  const projections = new Map<string | null, Projection | null>([[null, null]]);
  for (const [row, crs] of [[0, ofFile ?? supplied] as const, ...own]) {
    if (crs === null || projections.has(crs)) continue;
    const projection = await loadProjection(crs).catch((error) => {
      throw error instanceof HexmillError ? locate(error, locationOf(row)) : error;
    });
    projections.set(crs, projection);
  }
  if ([...projections.values()].every((projection) => projection === null)) return parsed;

  const moved = collect(column.length, (builder, row) => {
    const projection = projections.get(ofFile ?? own.get(row) ?? supplied);
    if (!projection) return copyParts(builder, column, row);
    return copyParts(builder, column, row, (x, y) => {
      const [lng, lat] = projection(x, y);
      if (!Number.isFinite(lng + lat)) throw unmappable(x, y);
      builder.addVertex(lng, lat);
    });
  });
  return { column: moved.column, invalid: new Map([...parsed.invalid, ...moved.invalid]) };
}

export function unmappable(x: number, y: number): HexmillError {
  return new HexmillError(
    'INVALID_COORDINATE',
    `the position [${x}, ${y}] lies outside what its CRS can map. Check that the CRS is the right one.`,
  );
}
