// Writes the tables of datums and CRS codes from the database that comes with PROJ, pyproj or pyogrio. Databases of
// older versions may follow the first; they add only the names that datums had then.
//   npx tsx scripts/generate-crs-tables.ts path/to/proj.db [older.db...]
// Then check every entry against PROJ itself: HEXMILL_EVERY_CRS=1 test/interop/run test_read_crs.py
import { writeFileSync } from 'node:fs';
import {
  datumKey,
  type Ellipsoid,
  ellipsoidOfAxes,
  type Grid,
  inDegrees,
  isEarth,
  isSameEllipsoid,
  type NamedGrid,
  RADIANS_PER_DEGREE,
} from '@hexmill/arrow-io/geometry/crs/definition';
import { gridOf } from '@hexmill/arrow-io/geometry/crs/methods';
import { parseCrsWkt } from '@hexmill/arrow-io/geometry/crs/parse-wkt';
import { HexmillError } from '@hexmill/core/errors';
import sqlite from 'node-sqlite3-wasm';

type Row = Record<string, string | number | null>;
type Area = [west: number, south: number, east: number, north: number];

/** A Helmert transformation between two datums, by the position vector convention. */
interface Shift {
  readonly code: number;
  readonly name: string;
  readonly accuracy: number;
  readonly area: Area;
  readonly isOffshore: boolean;
  /** Whether it covers all of the CRS that it starts from. */
  readonly isWhole: boolean;
  readonly helmert: readonly number[];
}

const FOLDER = new URL('../packages/arrow-io/src/geometry/crs/', import.meta.url);
const WGS84 = 6326;
/** The accuracy in metres that EPSG must state for a shift to go unmentioned, and for a datum to be taken as WGS84. */
const QUIET_ACCURACY = 1;
const SAME_ACCURACY = 4;
/** What EPSG states where it does not know. */
const UNKNOWN_ACCURACY = 999;
/** The step from OSGB36, which is good to 2 m in all of Britain. */
const BRITISH_STEP = 1314;
/** Files from the Balkans give the name and the codes of Austria's datum to their own, MGI 1901. */
const [MGI, MGI_1901] = [6312, 1031];
/** Earth-centred frames for which EPSG lists no direct step to WGS84. */
const EARTH_CENTRED =
  /^(International Terrestrial Reference|IG[Sb]\d|World Geodetic System 1984|European Terrestrial Reference|China 2000|North American Datum of 1983 \(|NAD83 \(|Sistema de Referencia Geocentrico para)/;
/** The datums of old definitions of Web Mercator, whose latitudes are those of WGS84. */
const WEB_SPHERE = /^(Popular Visualisation Datum|D_WGS_1984_Major_Auxiliary_Sphere)$/;
const METRES_PER_DEGREE = 111_200;
const SEXAGESIMAL = 9110;
const AUTHORITIES = "auth_name IN ('EPSG', 'ESRI')";

const databases = process.argv.slice(2).map((path) => new sqlite.Database(path, { readOnly: true }));
const all = (sql: string, ...values: Row[string][]): Row[] => databases[0].all(sql, values) as Row[];

/** The row of `table` that the columns `<prefix>_auth_name` and `<prefix>_code` refer to. */
function linked(row: Row, prefix: string, table = prefix): Row {
  const [authority, code] = [row[`${prefix}_auth_name`], row[`${prefix}_code`]];
  return all(`SELECT * FROM ${table} WHERE auth_name = ? AND code = ?`, authority, code)[0];
}

const rounded = (value: number): number => Number(value.toPrecision(13));

/** In degrees, metres or as a ratio. */
function measure(value: Row[string], row: Row, unit: string): number {
  if (value === null) return 0;
  if (Number(row[`${unit}_code`]) === SEXAGESIMAL) {
    const [degrees, rest] = Math.abs(Number(value)).toFixed(12).split('.');
    const seconds = 60 * Number(rest.slice(0, 2)) + Number(`${rest.slice(2, 4)}.${rest.slice(4)}`);
    return rounded(Math.sign(Number(value)) * (Number(degrees) + seconds / 3600));
  }
  const { type, conv_factor: factor } = linked(row, unit, 'unit_of_measure');
  return rounded(Number(value) * (type === 'angle' ? inDegrees(Number(factor ?? RADIANS_PER_DEGREE)) : Number(factor)));
}

function extentOf(table: string, row: Row): Row {
  const sql = 'SELECT * FROM usage WHERE object_table_name = ? AND object_auth_name = ? AND object_code = ?';
  return linked(all(sql, table, row.auth_name, row.code)[0], 'extent');
}

const areaOf = (extent: Row): Area =>
  [extent.west_lon, extent.south_lat, extent.east_lon, extent.north_lat].map(Number) as Area;

const widthOf = ([west, , east]: Area): number => east - west + (east < west ? 360 : 0);

function sizeOf(area: Area): number {
  return widthOf(area) * (Math.sin(area[3] * RADIANS_PER_DEGREE) - Math.sin(area[1] * RADIANS_PER_DEGREE));
}

function covers(outer: Area, inner: Area): boolean {
  const slack = 0.1;
  return outer.every((side, index) => (index < 2 ? inner[index] - side : side - inner[index]) > -slack);
}

function overlap(first: Area, second: Area): Area | undefined {
  if (widthOf(first) > widthOf(second)) return overlap(second, first);
  const [south, north] = [Math.max(first[1], second[1]), Math.min(first[3], second[3])];
  if (south >= north) return undefined;
  if (widthOf(second) === 360) return [first[0], south, first[2], north];
  for (const turn of [0, -360, 360]) {
    const west = Math.max(first[0], second[0] + turn);
    const east = Math.min(first[0] + widthOf(first), second[0] + widthOf(second) + turn);
    const wrapped = (lng: number): number => rounded(lng > 180 ? lng - 360 : lng);
    if (west < east) return [wrapped(west), south, wrapped(east), north];
  }
  return undefined;
}

function ellipsoidOf(datum: Row): Ellipsoid {
  const row = linked(datum, 'ellipsoid');
  const { rf } = ellipsoidOfAxes(Number(row.semi_major_axis), Number(row.semi_minor_axis ?? row.semi_major_axis));
  return { a: measure(row.semi_major_axis, row, 'uom'), rf: rounded(Number(row.inv_flattening ?? rf)) };
}

/** How far a shift moves a geocentric position, leaving out its translation. */
function turned([, , , ...rest]: readonly number[], [x, y, z]: readonly number[]): number[] {
  const [rx, ry, rz] = rest.map((seconds) => (seconds * RADIANS_PER_DEGREE) / 3600);
  const scale = 1 + rest[3] / 1e6;
  return [scale * (x - rz * y + ry * z) - x, scale * (y + rz * x - rx * z) - y, scale * (z - ry * x + rx * y) - z];
}

function helmertOfRow(row: Row): number[] {
  const sense = /Coordinate Frame|\(CF/.test(String(row.method_name)) ? -1 : 1;
  const helmert = [
    ...[row.tx, row.ty, row.tz].map((value) => measure(value, row, 'translation_uom')),
    ...[row.rx, row.ry, row.rz].map((value) => sense * 3600 * measure(value, row, 'rotation_uom')),
    1e6 * measure(row.scale_difference, row, 'scale_difference_uom'),
  ];
  // Molodensky-Badekas turns about a pivot, which only changes the translation.
  const pivot = turned(
    helmert,
    [row.px, row.py, row.pz].map((value) => measure(value, row, 'pivot_uom')),
  );
  return helmert.map((value, index) => value - (pivot[index] ?? 0));
}

/** Rotations are so small that they add. */
function chained(first: Shift, second: Shift): Shift[] {
  const area = overlap(first.area, second.area);
  if (!area) return [];
  const moved = turned(second.helmert, first.helmert);
  const helmert = first.helmert.map((value, index) => value + second.helmert[index] + (moved[index] ?? 0));
  const name = isNone(second) ? first.name : `${first.name} + ${second.name}`;
  const accuracy = Math.min(rounded(first.accuracy + second.accuracy), UNKNOWN_ACCURACY);
  return [{ ...first, name, accuracy, area, helmert, isWhole: false }];
}

const isNone = ({ helmert }: Shift): boolean => helmert.every((value) => value === 0);

const datums = new Map<number, Row>();
for (const row of all(`SELECT * FROM geodetic_datum WHERE ${AUTHORITIES} ORDER BY deprecated, auth_name, code`)) {
  if (/^\d+$/.test(String(row.code)) && !datums.has(Number(row.code)) && isEarth(ellipsoidOf(row))) {
    datums.set(Number(row.code), row);
  }
}

/** Esri makes a datum of its own, with a code such as `6807_Paris`, for another prime meridian. */
const datumCodeOf = (crs: Row | undefined): number => Number.parseInt(String(crs?.datum_code), 10);
const datumAt = (row: Row, prefix: string): number => datumCodeOf(linked(row, prefix, 'geodetic_crs'));

/** The shifts from each datum, with the datum that each leads to. */
const links = new Map<number, [to: number, shift: Shift][]>([...datums.keys()].map((code) => [code, []]));

function link(table: string, row: Row, helmert: readonly number[], addedError = 0): void {
  const [from, to] = [datumAt(row, 'source_crs'), datumAt(row, 'target_crs')];
  const extent = extentOf(table, row);
  const shift: Shift = {
    code: Number(row.code),
    name: String(row.name),
    accuracy: Number(row.accuracy ?? UNKNOWN_ACCURACY) + addedError,
    area: areaOf(extent),
    isOffshore: String(extent.name).includes('- offshore'),
    isWhole: covers(areaOf(extent), areaOf(extentOf('geodetic_crs', linked(row, 'source_crs', 'geodetic_crs')))),
    helmert,
  };
  // Esri's shifts serve only Esri's own datums.
  const serves = (code: number): boolean => row.auth_name === 'EPSG' || datums.get(code)?.auth_name === 'ESRI';
  const reverse = { ...shift, isWhole: false, helmert: helmert.map((value) => -value) };
  if (serves(from) && datums.has(to)) links.get(from)?.push([to, shift]);
  if (serves(to) && datums.has(from)) links.get(to)?.push([from, reverse]);
}

for (const row of all(
  `SELECT * FROM helmert_transformation h WHERE ${AUTHORITIES} AND NOT deprecated AND rate_tx IS NULL AND epoch IS NULL
     AND method_name NOT LIKE '%full matrix%'
     AND NOT EXISTS (SELECT 1 FROM supersession WHERE superseded_auth_name = h.auth_name AND superseded_code = h.code
       AND same_source_target_crs AND superseded_table_name = 'helmert_transformation'
       AND replacement_table_name = 'helmert_transformation')`,
)) {
  link('helmert_transformation', row, helmertOfRow(row));
}

/** On the ellipsoid of a datum, with angles in radians. */
function geocentric(datum: number, lng: number, lat: number): number[] {
  const { a, rf } = ellipsoidOf(datums.get(datum) as Row);
  const e2 = rf && (2 - 1 / rf) / rf;
  const normal = a / Math.sqrt(1 - e2 * Math.sin(lat) ** 2);
  const radius = normal * Math.cos(lat);
  return [radius * Math.cos(lng), radius * Math.sin(lng), normal * (1 - e2) * Math.sin(lat)];
}

/** Offsets in degrees become the shift that gives them at the middle of their area, and nearly so at its sides. */
function linkOffsets(row: Row, north: number, east: number): void {
  const area = areaOf(extentOf('other_transformation', row));
  const [lng, lat, reach] = [area[0] + widthOf(area) / 2, (area[1] + area[3]) / 2, widthOf(area) / 2].map(
    (degrees) => degrees * RADIANS_PER_DEGREE,
  );
  const [from, to] = ['source_crs', 'target_crs'].map((end) => geocentric(datumAt(row, end), lng, lat));
  const translation = to.map((value, index) => value - from[index]);
  const rotation = [north * Math.sin(lng), -north * Math.cos(lng), east].map((degrees) => 3600 * degrees);
  const error = (Math.abs(north) * METRES_PER_DEGREE + Math.hypot(...translation)) * Math.sin(reach);
  link('other_transformation', row, [...translation, ...rotation, 0], Math.round(error));
}

/** For a datum with another prime meridian, its twin on Greenwich. */
const twins = new Map<number, number>();
for (const row of all("SELECT * FROM other_transformation WHERE auth_name = 'EPSG' AND NOT deprecated ORDER BY code")) {
  const offset = (number: number): number => measure(row[`param${number}_value`], row, `param${number}_uom`);
  if (row.method_name === 'Geographic2D offsets') linkOffsets(row, offset(1), offset(2));
  if (row.method_name !== 'Longitude rotation') continue;
  const [from, to] = [datumAt(row, 'source_crs'), datumAt(row, 'target_crs')];
  if (datums.get(from)?.prime_meridian_code === datums.get(to)?.prime_meridian_code) linkOffsets(row, 0, offset(1));
  else if (!twins.has(from)) twins.set(from, to);
}

/** The order in which PROJ prefers shifts whose areas hold a point. */
function bestFirst(shifts: readonly Shift[]): Shift[] {
  const sorted = shifts.toSorted(
    (a, b) =>
      Number(a.isOffshore) - Number(b.isOffshore) ||
      a.accuracy - b.accuracy ||
      sizeOf(a.area) - sizeOf(b.area) ||
      b.code - a.code,
  );
  const isHidden = ({ area }: Shift, by: Shift): boolean => String(overlap(by.area, area)) === String(area);
  return sorted.filter((shift, index) => !sorted.slice(0, index).some((better) => isHidden(shift, better)));
}

const directShifts = (code: number): Shift[] =>
  (links.get(code) ?? []).flatMap(([to, shift]) => (to === WGS84 ? [shift] : []));

function isModern(code: number): boolean {
  const { a, rf } = ellipsoidOf(datums.get(code) as Row);
  return Math.abs(a - 6_378_137) < 1 && rf > 0;
}

function isSameAsWgs84(code: number): boolean {
  const name = String(datums.get(code)?.name);
  if (!isModern(code)) return WEB_SPHERE.test(name);
  return (
    EARTH_CENTRED.test(name) || directShifts(code).some((shift) => isNone(shift) && shift.accuracy <= SAME_ACCURACY)
  );
}

/** Direct shifts if there are any, and otherwise those by way of up to `depth` other datums. */
function shiftsOf(code: number, depth: number): Shift[] {
  const twin = twins.get(code);
  const direct = [...directShifts(code), ...(twin ? shiftsOf(twin, depth) : [])];
  if (direct.length > 0 || depth === 0) return direct;
  const shorter = depth > 1 ? shiftsOf(code, depth - 1) : [];
  if (shorter.length > 0) return shorter;
  return (links.get(code) ?? []).flatMap(([to, first]) => {
    const onward = shiftsOf(to, depth - 1);
    if (onward.length > 0 || !isSameAsWgs84(to)) return onward.flatMap((second) => chained(first, second));
    return [{ ...first, isWhole: false, accuracy: first.accuracy + QUIET_ACCURACY }];
  });
}

function treatmentOf(code: number): [kind: string, shifts: Shift[]] {
  if (isSameAsWgs84(code)) return ['same', []];
  const [quiet] = shiftsOf(code, 0)
    .filter((shift) => (shift.accuracy <= QUIET_ACCURACY && shift.isWhole) || shift.code === BRITISH_STEP)
    .sort((a, b) => a.accuracy - b.accuracy || b.code - a.code);
  if (quiet) return ['quiet', [quiet]];
  const shifts = bestFirst(shiftsOf(code, 2));
  const isSlight = ({ helmert }: Shift): boolean =>
    Math.hypot(...helmert.slice(0, 3)) + (METRES_PER_DEGREE / 3600) * Math.hypot(...helmert.slice(3, 6)) <
    SAME_ACCURACY;
  if (isModern(code) && shifts.every(isSlight)) return ['same', []];
  if ((twins.get(code) ?? code) === MGI) shifts.push(...bestFirst(shiftsOf(MGI_1901, 0)));
  if (shifts.length > 0) return ['shifted', shifts];
  return [ellipsoidOf(datums.get(code) as Row).rf === 0 ? 'sphere' : 'missing', []];
}

/** A datum goes by its own names and by those of its geographic systems. Lower ranks are stronger claims. */
const claims = new Map<string, { code: number; rank: number }[]>();
for (const [age, database] of databases.entries()) {
  const names = database.all(
    `SELECT code, name, 0 AS rank FROM geodetic_datum WHERE ${AUTHORITIES}
     UNION SELECT code, alt_name, 1 FROM alias_name WHERE ${AUTHORITIES} AND table_name = 'geodetic_datum'
     UNION SELECT datum_code, name, 2 FROM geodetic_crs WHERE ${AUTHORITIES} AND type = 'geographic 2D'`,
  );
  for (const row of names) {
    const [key, code] = [datumKey(String(row.name)), Number(row.code)];
    const datum = datums.get(code);
    if (!datum || !key || /^(unknown|notspecified)/.test(key)) continue;
    const rank = 100 * Number(datum.deprecated) + 10 * Number(row.rank) + age;
    claims.set(key, [...(claims.get(key) ?? []), { code, rank }]);
  }
}

const treatments = new Map([...datums.keys()].map((code) => [code, treatmentOf(code)]));
// Esri has codes of its own for datums that EPSG lists, with their shifts, under the same name.
for (const [code, row] of datums) {
  if (row.auth_name !== 'ESRI' || treatments.get(code)?.[0] !== 'missing') continue;
  const namesake = claims.get(datumKey(String(row.name)))?.find((claim) => {
    const other = datums.get(claim.code) as Row;
    return other.auth_name === 'EPSG' && isSameEllipsoid(ellipsoidOf(other), ellipsoidOf(row));
  });
  if (namesake) treatments.set(code, treatmentOf(namesake.code));
}

const keysOfDatum = new Map<number, Set<string>>([...datums.keys()].map((code) => [code, new Set()]));
for (const [key, rivals] of claims) {
  const ellipsoids = rivals.map(({ code }) => ellipsoidOf(datums.get(code) as Row));
  for (const [index, { code, rank }] of rivals.entries()) {
    // On one ellipsoid a name goes to the strongest claim, and to none if equal claims would give different results.
    const isBeaten = rivals.some(
      (rival, other) =>
        isSameEllipsoid(ellipsoids[index], ellipsoids[other]) &&
        (rival.rank < rank ||
          (rival.rank === rank && JSON.stringify(treatments.get(rival.code)) !== JSON.stringify(treatments.get(code)))),
    );
    if (!isBeaten) keysOfDatum.get(code)?.add(key);
  }
}

function datumLine([code, row]: [number, Row]): string {
  const { a, rf } = ellipsoidOf(row);
  const [kind, shifts] = treatments.get(code) as [string, Shift[]];
  const steps = shifts.map(({ name, accuracy, area, helmert }) => {
    const numbers = helmert.map((value) => Number(value.toFixed(7))).join();
    return [name, accuracy, kind === 'quiet' ? '-180,-90,180,90' : area, numbers.replace(/,0,0,0,0$/, '')].join(';');
  });
  return [code, row.name, a, rf, kind, `/${[...(keysOfDatum.get(code) ?? [])].join('/')}/`, ...steps].join('|');
}

function namedGridOf(crs: Row, datum: Row): NamedGrid {
  const sql = `SELECT * FROM axis WHERE coordinate_system_auth_name = ? AND coordinate_system_code = ?
    ORDER BY coordinate_system_order LIMIT 2`;
  const axes = all(sql, crs.coordinate_system_auth_name, crs.coordinate_system_code);
  const meridian = linked(datum, 'prime_meridian');
  const conversion = crs.conversion_code ? linked(crs, 'conversion') : undefined;
  const parameters = [1, 2, 3, 4, 5, 6, 7].flatMap((number) => {
    const name = conversion?.[`param${number}_name`];
    return name
      ? [[String(name), measure(conversion[`param${number}_value`], conversion, `param${number}_uom`)] as const]
      : [];
  });
  return {
    primeMeridian: measure(meridian.longitude, meridian, 'uom'),
    directions: axes.map(({ orientation }) => String(orientation).toLowerCase().split(' ')[0]),
    unit: measure(1, axes[0], 'uom'),
    projection: conversion && { method: String(conversion.method_name), parameters },
  };
}

function gridText({ method, axes, values, unit, primeMeridian }: Grid): string {
  const numbers = { ...values, ...(unit === 1 ? {} : { unit }), ...(primeMeridian ? { pm: primeMeridian } : {}) };
  return [
    method,
    axes,
    ...Object.entries(numbers)
      .map(([key, value]) => `${key}=${rounded(value)}`)
      .sort(),
  ].join(' ');
}

/** Undefined for a CRS that hexmill cannot apply. */
function entryOf(crs: Row): [grid: string, datum: number] | undefined {
  const base = 'geodetic_crs_code' in crs ? linked(crs, 'geodetic_crs') : crs;
  try {
    const parsed = crs.text_definition ? parseCrsWkt(String(crs.text_definition)) : undefined;
    const key = datumKey(parsed?.datum.names[0] ?? '');
    const code = base ? datumCodeOf(base) : Number([...keysOfDatum].find(([, keys]) => keys.has(key))?.[0]);
    const datum = datums.get(code);
    if (!datum || (parsed && !isSameEllipsoid(parsed.datum.ellipsoid, ellipsoidOf(datum)))) return undefined;
    const named = (parsed?.grid as NamedGrid | undefined) ?? namedGridOf(crs, linked(base, 'datum', 'geodetic_datum'));
    return [gridText(gridOf(String(crs.name), named)), code];
  } catch (error) {
    if (error instanceof HexmillError) return undefined;
    throw error;
  }
}

// Where both authorities have a code, EPSG's comes last and stands.
const entries = new Map<number, ReturnType<typeof entryOf>>();
for (const authority of ['ESRI', 'EPSG']) {
  for (const crs of [
    ...all("SELECT * FROM geodetic_crs WHERE auth_name = ? AND type LIKE 'geographic%'", authority),
    ...all('SELECT * FROM projected_crs WHERE auth_name = ?', authority),
  ]) {
    entries.set(Number(crs.code), entryOf(crs));
  }
}
for (const crs of all(`SELECT * FROM compound_crs WHERE ${AUTHORITIES}`)) {
  entries.set(Number(crs.code), entries.get(Number(crs.horiz_crs_code)));
}
// The code that Web Mercator went by before it had one.
entries.set(900_913, entries.get(3857));

const codesOfGrid = new Map<string, string>();
for (const [code, entry] of [...entries].sort(([a], [b]) => a - b)) {
  if (entry) codesOfGrid.set(entry[0], `${codesOfGrid.get(entry[0]) ?? ''},${code}:${entry[1]}`);
}

function write(name: string, about: string, lines: readonly string[]): void {
  const version = (key: string): Row[string] => all('SELECT value FROM metadata WHERE key = ?', key)[0].value;
  const text = `// Written by scripts/generate-crs-tables.ts from the database of PROJ ${version('PROJ.VERSION')}; do not edit.
// The facts are from the EPSG Geodetic Parameter Dataset ${version('EPSG.VERSION')} (IOGP) and from Esri's ${version('ESRI.VERSION')}.

/**
${about.replace(/^/gm, ' * ')}
 */
export const ${name.toUpperCase()}: string = \`\n${lines.join('\n')}\n\`;
`;
  writeFileSync(new URL(`${name}.generated.ts`, FOLDER), text);
}

write(
  'datums',
  `Each line is code|name|semi-major axis|inverse flattening|kind|/keys of its names/, then its shifts to WGS84, best
first, as |name;accuracy;area;Helmert parameters. The kinds are: same (taken as WGS84), quiet (one shift that needs no
warning), shifted, missing (no shift is known) and sphere.`,
  [...datums].map(datumLine),
);
write(
  'codes',
  "Each line is a grid's method, axes and parameters, a bar, and then ,code:datum for each CRS that has this grid.",
  [...codesOfGrid].map(([grid, codes]) => `${grid}|${codes}`),
);
for (const database of databases) database.close();
