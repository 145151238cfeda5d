import { HexmillError } from '@hexmill/core/errors';
import { listNames, quote } from '../problems.js';

const GEOMETRY_NAME =
  /^\.?(the_?|wk[bt]_?|st_as)?(geometry|geom|geography|geog|geo|shape|wkt|wkb|ewkt|ewkb|geo_?json)(_?wk[bt])?$/i;

export function isGeometryName(name: string): boolean {
  return GEOMETRY_NAME.test(name);
}

/** The position of a name; in any letter case, if that is the only match. -1 if there is none. */
function indexOfName(names: readonly string[], wanted: string): number {
  const close = names.filter((name) => name.toLowerCase() === wanted.toLowerCase());
  return names.indexOf(close.length === 1 ? close[0] : wanted);
}

/** The layer that the user named, or the only one. */
export function chooseLayer(names: readonly string[], wanted: string | undefined, place: string): number {
  const index = wanted === undefined ? (names.length === 1 ? 0 : -1) : indexOfName(names, wanted);
  if (index >= 0) return index;
  if (names.length === 0) {
    throw new HexmillError(
      'UNSUPPORTED_INPUT',
      `${place}: it holds no layer of features. Check that it is the right file.`,
    );
  }
  if (wanted === undefined) {
    const problem = `${place}: it has the layers ${listNames(names)}. Pick one with --layer.`;
    throw Object.assign(new HexmillError('AMBIGUOUS_INPUT', problem), { layers: names });
  }
  throw new HexmillError(
    'INVALID_OPTION',
    `${place}: there is no layer ${quote(wanted)}. Choose from ${listNames(names)}.`,
  );
}

export function namedColumn(names: readonly string[], wanted: string, place: string): number {
  const index = indexOfName(names, wanted);
  if (index >= 0) return index;
  throw new HexmillError(
    'INVALID_OPTION',
    `${place}: there is no column ${quote(wanted)}. Choose from ${listNames(names)}.`,
  );
}

/**
 * The geometry column of a table that does not mark one: the only column that starts with geometries or has a usual
 * name for them. Among several, one called `geometry` wins, and then the only one that has both signs.
 */
export function findGeometryColumn(
  names: readonly string[],
  signs: readonly ('geometries' | 'nulls' | 'other')[],
  place: string,
): number {
  const holding = names.filter((_, index) => signs[index] === 'geometries');
  const named = names.filter((name, index) => isGeometryName(name) && signs[index] !== 'other');
  const both = holding.filter(isGeometryName);
  const plainest = named.filter((name) => name.toLowerCase() === 'geometry');
  const rivals = [plainest, both, [...new Set([...holding, ...named])], names.filter(isGeometryName)].find(
    ({ length }) => length > 0,
  );
  if (rivals?.length === 1) return names.indexOf(rivals[0]);
  if (rivals) {
    const problem = `the columns ${listNames(rivals)} could each be the geometry. Pick one with --geometry-column.`;
    throw new HexmillError('AMBIGUOUS_INPUT', `${place}: ${problem}`);
  }
  throw new HexmillError(
    'UNSUPPORTED_INPUT',
    `${place}: no column starts with WKT, WKB or GeoJSON; there are ${listNames(names) || 'none'}. ` +
      'Name the right one with --geometry-column. For columns of latitude and longitude, use hexmill index.',
  );
}

/** A column that a command needs, and how to find it when the user names none. */
export interface UsualNames {
  /** What it holds, in the plural. */
  readonly content: string;
  readonly flag: string;
  /** The usual names, best first, in lower case and with only their letters and digits. */
  readonly usual: readonly RegExp[];
}

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** The name itself if it is there, or else those that differ from it only in letter case. */
export function namesLike(names: readonly string[], wanted: string): string[] {
  return names.includes(wanted) ? [wanted] : names.filter((name) => name.toLowerCase() === wanted.toLowerCase());
}

/** The names that fit best: those like the one that was given, or else the usual ones. */
export function matchingNames(names: readonly string[], role: UsualNames, given: string | undefined): string[] {
  if (given !== undefined) return namesLike(names, given);
  const best = role.usual.find((pattern) => names.some((name) => pattern.test(plainName(name))));
  return names.filter((name) => best?.test(plainName(name)));
}

export function columnFor(
  { name, names }: { name: string; names: readonly string[] },
  role: UsualNames,
  given: string | undefined,
): string {
  const found = matchingNames(names, role, given);
  if (found.length === 1) return found[0];
  const choose = `Name one with ${role.flag}: ${listNames(found.length > 0 ? found : names)}.`;
  if (found.length > 1) {
    throw new HexmillError('AMBIGUOUS_INPUT', `${name}: several columns may hold the ${role.content}. ${choose}`);
  }
  const problem =
    given === undefined ? `no column has a usual name for ${role.content}` : `there is no column ${quote(given)}`;
  throw new HexmillError('INVALID_OPTION', `${name}: ${problem}. ${choose}`);
}
