import { HexmillError, locate } from '@hexmill/core/errors';
import { collect, copyParts, type ParsedGeometries } from './collector.js';
import { type DatumShift, datumShiftWarning, worseShift } from './crs/accuracy.js';
import { isUndefinedCrs } from './crs/names.js';
import { loadProjection, type Projection } from './crs/projection.js';

/** A feature's own CRS comes after that of its file, and before the one that the user supplied. */
export interface CrsRule {
  readonly ofFile: string | null;
  readonly supplied: string | null;
  /** That of the job's cells, if it makes any. A datum shift that is less accurate than their edge is refused. */
  readonly res?: number;
}

export interface Reprojected extends Omit<ParsedGeometries, 'crsOf'> {
  readonly shift?: DatumShift;
}

/** Whether a CRS that an input names gives way to `supplied`, or to WGS84. Throws if it neither does nor can be applied. */
export async function isPassedOver(crs: string, supplied: string | null, location: string): Promise<boolean> {
  if (isUndefinedCrs(crs)) return true;
  try {
    await loadProjection(crs);
    return false;
  } catch (error) {
    if (!(error instanceof HexmillError)) throw error;
    if (supplied === null) throw locate(error, location);
    return true;
  }
}

/** Moves each feature from its CRS to WGS84. `locationOf` is for a CRS that cannot be applied. */
export async function reproject(
  parsed: ParsedGeometries,
  rule: CrsRule,
  locationOf: (row: number) => string,
): Promise<Reprojected> {
  const { ofFile, supplied } = rule;
  const usual = ofFile ?? supplied;
  const fallback = usual === null ? null : await loadProjection(usual);
  const own = ofFile === null ? parsed.crsOf : new Map<number, string>();
  const projections = new Map<string | undefined, Projection | null>([[undefined, fallback]]);
  for (const [row, crs] of own) {
    if (projections.has(crs)) continue;
    projections.set(crs, (await isPassedOver(crs, supplied, locationOf(row))) ? fallback : await loadProjection(crs));
  }
  if ([...projections.values()].every((projection) => projection === null)) return parsed;

  const column = { ...parsed.column, coordinates: parsed.column.coordinates.slice() };
  const { coordinates, ringOffsets, partOffsets, featureOffsets } = column;
  const unmapped = new Map<number, HexmillError>();
  let shift: DatumShift | undefined;
  for (let row = 0; row < column.length; row++) {
    const projection = own.size > 0 ? projections.get(own.get(row)) : fallback;
    const start = ringOffsets[partOffsets[featureOffsets[row]]];
    const end = ringOffsets[partOffsets[featureOffsets[row + 1]]];
    if (!projection || start === end) continue;
    const stuck = projection.moveFeature(coordinates, start, end);
    if (stuck >= 0) unmapped.set(row, unmappable(coordinates[2 * stuck], coordinates[2 * stuck + 1]));
    else shift = worseShift(shift, projection.lastShift);
  }
  checkShift(shift, rule);
  if (unmapped.size === 0) return { column, invalid: parsed.invalid, shift };
  const rest = collect(column.length, (builder, row) => {
    if (unmapped.has(row)) throw unmapped.get(row);
    return copyParts(builder, column, row);
  });
  return { column: rest.column, invalid: new Map([...parsed.invalid, ...rest.invalid]), shift };
}

export function checkShift(shift: DatumShift | undefined, { res }: CrsRule): void {
  datumShiftWarning(shift, res);
}

export function unmappable(x: number, y: number): HexmillError {
  return new HexmillError(
    'INVALID_COORDINATE',
    `the position [${x}, ${y}] lies outside what its CRS can map. Check that the CRS is the right one.`,
  );
}
