// How well a position on another datum is known in WGS84, and what the user is told about it.
import { HexmillError } from '@hexmill/core/errors';
import { AVERAGE_EDGE_METRES } from '@hexmill/core/measure/units';

/** A step to WGS84 that the user should hear of. It is plain data, so it can be sent between threads. */
export interface DatumShift {
  /**
   * - `published`: the position lies in the area that the shift is for.
   * - `outside`: it lies in no such area, and the nearest shift was taken.
   * - `missing`: there is no shift for the datum, and none was applied.
   * - `assumed`: the definition can be read in two ways, and `name` says which was taken.
   */
  readonly kind: 'published' | 'outside' | 'missing' | 'assumed';
  /** Of the shift, such as "NAD27 to WGS 84 (4)", or of the datum where it has none. */
  readonly name: string;
  /** In metres; 0 for an assumption, which is either right or wrong. */
  readonly accuracy: number;
}

/** The less accurate of two. The order is total, so the worst of many does not depend on how they were grouped. */
export function worseShift(first: DatumShift | undefined, second: DatumShift | undefined): DatumShift | undefined {
  if (!first || !second || first === second) return first ?? second;
  if (first.accuracy !== second.accuracy) return first.accuracy > second.accuracy ? first : second;
  if (first.kind !== second.kind) return first.kind < second.kind ? first : second;
  return first.name < second.name ? first : second;
}

const REPROJECT =
  'reproject the data with the transformation of your choice, by to_crs(4326) in GeoPandas or by ogr2ogr -t_srs EPSG:4326';

/**
 * The text of the DATUM_SHIFT warning for the worst shift of a job, if there is one. Throws where the shift is less
 * accurate than a cell's edge is long. A job that makes no cells has no resolution.
 */
export function datumShiftWarning(shift: DatumShift | undefined, resolution?: number): string | undefined {
  if (!shift) return undefined;
  const { kind, name, accuracy } = shift;
  if (kind === 'assumed') return `${name}. If that is wrong, pass --override-crs, or ${REPROJECT}.`;
  const fact = {
    published: `positions are moved to WGS84 by the datum shift "${name}", which is good to about ${accuracy} m`,
    outside: `some positions lie outside every area for which their datum has a shift to WGS84. The nearest, "${name}", may be off by ${accuracy} m or more there`,
    missing: `hexmill has no shift to WGS84 for the datum "${name}", so positions may be off by up to about ${accuracy} m`,
  }[kind];
  if (resolution === undefined || accuracy <= AVERAGE_EDGE_METRES[resolution]) {
    return `${fact[0].toUpperCase()}${fact.slice(1)}. To do better, ${REPROJECT}.`;
  }
  const edge = Number(AVERAGE_EDGE_METRES[resolution].toPrecision(3));
  const finest = AVERAGE_EDGE_METRES.findLastIndex((length) => length >= accuracy);
  throw new HexmillError(
    'UNSUPPORTED_CRS',
    `${fact}. That is more than a cell's edge of ${edge} m at resolution ${resolution}. Use resolution ${finest} or coarser, or give a better shift as +towgs84 in --crs or --override-crs, or ${REPROJECT}.`,
  );
}
