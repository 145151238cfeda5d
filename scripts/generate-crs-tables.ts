// Writes the tables of datums and CRS codes from the database that comes with PROJ, or with pyproj:
//   npx tsx scripts/generate-crs-tables.ts path/to/proj.db
// Then check every entry against PROJ itself: HEXMILL_EVERY_CRS=1 test/interop/run test_read_crs.py
import { writeFileSync } from 'node:fs';
import { openDatabase } from '@hexmill/arrow-io/formats/geopackage/database';
import { type CrsDefinition, datumKey, helmertShift, inDegrees } from '@hexmill/arrow-io/geometry/crs/definition';
import { projStringOf } from '@hexmill/arrow-io/geometry/crs/methods';
import { parseCrsWkt } from '@hexmill/arrow-io/geometry/crs/parse-wkt';
import { openByteSource } from '@hexmill/arrow-io/storage/byte-source';
import { HexmillError } from '@hexmill/core/errors';

type Row = Record<string, string | number | null>;

/** The accuracy in metres that EPSG must state for a shift, and for calling a modern datum the same as WGS84. */
const SHIFT_ACCURACY = 1;
const SAME_ACCURACY = 4;
/**
 * The step from OSGB36 is good to 2 m in all of Britain. A looser rule for every datum would be wrong: it would apply
 * Austria's step for MGI in the Balkans, where files give the same name to another datum.
 */
const BRITISH_STEP = 1314;
const WGS84_AXIS = 6_378_137;
/** Earth-centred frames for which EPSG lists no direct step to WGS84. */
const EARTH_CENTRED =
  /^(International Terrestrial Reference|IG[Sb]\d|World Geodetic System 1984|European Terrestrial Reference|China 2000|North American Datum of 1983 \(|NAD83 \(|Sistema de Referencia Geocentrico para)/;
/** What old definitions of Web Mercator call their datum, and a spelling that no authority lists. */
const EXTRA_NAMES = ['WGS_1984_Major_Auxiliary_Sphere', 'Popular Visualisation Datum', 'WGS84'];
const SEXAGESIMAL = 9110;

const source = await openByteSource(process.argv[2]);
const { database, close } = await openDatabase(source);
const all = (sql: string, ...values: Row[string][]): Row[] => database.all(sql, values) as Row[];
const epsg = (table: string, code: Row[string]): Row =>
  all(`SELECT * FROM ${table} WHERE auth_name = 'EPSG' AND code = ?`, code)[0];

/** In degrees, metres or as a ratio. */
function measure(value: Row[string], unitCode: Row[string]): number {
  if (Number(unitCode) === SEXAGESIMAL) {
    const [degrees, rest] = Math.abs(Number(value)).toFixed(10).split('.');
    const seconds = 60 * Number(rest.slice(0, 2)) + Number(`${rest.slice(2, 4)}.${rest.slice(4)}`);
    return rounded(Math.sign(Number(value)) * (Number(degrees) + seconds / 3600));
  }
  const { type, conv_factor: factor } = epsg('unit_of_measure', unitCode);
  return rounded(Number(value) * (type === 'angle' ? inDegrees(Number(factor ?? Math.PI / 180)) : Number(factor)));
}

function rounded(value: number): number {
  return Number(value.toPrecision(13));
}

function extentOf(table: string, code: Row[string]): Row | undefined {
  const sql = `SELECT e.* FROM usage u JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
    WHERE object_table_name = ? AND object_auth_name = 'EPSG' AND object_code = ?`;
  return all(sql, table, code)[0];
}

function covers(outer: Row | undefined, inner: Row | undefined): boolean {
  const slack = 0.1;
  const beyond = (side: string): number => Number(outer?.[side]) - Number(inner?.[side]);
  return Math.min(-beyond('south_lat'), beyond('north_lat'), -beyond('west_lon'), beyond('east_lon')) > -slack;
}

function earthOf(datum: Row): Pick<CrsDefinition, 'semiMajorAxis' | 'inverseFlattening' | 'primeMeridian'> {
  const ellipsoid = epsg('ellipsoid', datum.ellipsoid_code);
  const [major, minor] = [ellipsoid.semi_major_axis, ellipsoid.semi_minor_axis].map(Number);
  return {
    semiMajorAxis: measure(major, ellipsoid.uom_code),
    inverseFlattening: rounded(Number(ellipsoid.inv_flattening ?? (major === minor ? 0 : major / (major - minor)))),
    primeMeridian: Number(epsg('prime_meridian', datum.prime_meridian_code).longitude),
  };
}

/** No shift for a modern datum; else the best that is good to a metre wherever the datum is used, if there is one. */
function shiftOf(datum: Row): number[] | undefined {
  const steps = all(
    `SELECT h.* FROM helmert_transformation h JOIN geodetic_crs c ON c.auth_name = 'EPSG' AND c.code = h.source_crs_code
     WHERE h.auth_name = 'EPSG' AND c.datum_code = ? AND h.target_crs_code = 4326 AND NOT h.deprecated
       AND h.accuracy <= ? AND h.rate_tx IS NULL
       AND h.code NOT IN (SELECT superseded_code FROM supersession WHERE same_source_target_crs)
     ORDER BY h.accuracy, h.code DESC`,
    datum.code,
    SAME_ACCURACY,
  );
  const isModern = Math.abs(earthOf(datum).semiMajorAxis - WGS84_AXIS) < 1;
  const isNone = (step: Row): boolean => ['tx', 'ty', 'tz', 'rx', 'ry', 'rz'].every((key) => !step[key]);
  if (isModern && (EARTH_CENTRED.test(String(datum.name)) || steps.some(isNone))) return [0, 0, 0];
  for (const step of steps) {
    const area = extentOf('helmert_transformation', step.code);
    const isGood =
      Number(step.accuracy) <= SHIFT_ACCURACY && covers(area, extentOf('geodetic_crs', step.source_crs_code));
    if (!isGood && Number(step.code) !== BRITISH_STEP) continue;
    const values = [step.tx, step.ty, step.tz].map((value) => measure(value, step.translation_uom_code));
    if (step.rx !== null) {
      values.push(...[step.rx, step.ry, step.rz].map((value) => 3600 * measure(value, step.rotation_uom_code)));
      values.push(1e6 * measure(step.scale_difference, step.scale_difference_uom_code));
    }
    const shift = step.px === null && helmertShift(String(step.method_name), values);
    if (shift) return shift.map((value) => Number(value.toFixed(7)));
  }
  return undefined;
}

const datums = all("SELECT * FROM geodetic_datum WHERE auth_name = 'EPSG'").map((row) => {
  const sql = "SELECT alt_name FROM alias_name WHERE table_name = 'geodetic_datum' AND auth_name = 'EPSG' AND code = ?";
  const names = [row.name, ...all(sql, row.code).map(({ alt_name }) => alt_name)];
  return { row, shift: shiftOf(row), keys: names.map((name) => datumKey(String(name))) };
});

/** A name that two datums share is kept only if they have the same shift. */
const shiftOfKey = new Map<string, string | undefined>(EXTRA_NAMES.map((name) => [datumKey(name), '0,0,0']));
for (const { row, shift, keys } of datums.sort((a, b) => Number(a.row.deprecated) - Number(b.row.deprecated))) {
  for (const key of keys.filter(Boolean)) {
    if (!shiftOfKey.has(key)) shiftOfKey.set(key, shift?.join());
    else if (!row.deprecated && shiftOfKey.get(key) !== shift?.join()) shiftOfKey.set(key, undefined);
  }
}

function projectionOf(conversion: Row): CrsDefinition['projection'] {
  const parameters = [1, 2, 3, 4, 5, 6, 7].flatMap((number) => {
    const [name, value, unit] = ['name', 'value', 'uom_code'].map((part) => conversion[`param${number}_${part}`]);
    return name === null ? [] : [[String(name), measure(value, unit)] as const];
  });
  return { method: String(conversion.method_name), parameters };
}

function projStringOfRow(crs: Row): string | undefined {
  if (crs.text_definition) {
    const definition = parseCrsWkt(String(crs.text_definition)) as CrsDefinition;
    const shift = shiftOfKey.get(datumKey(definition.datum));
    return shift && projStringOf(definition, shift.split(',').map(Number));
  }
  const base = crs.conversion_code
    ? crs.geodetic_crs_auth_name === 'EPSG' && epsg('geodetic_crs', crs.geodetic_crs_code)
    : crs;
  const datum = base ? datums.find(({ row }) => row.code === base.datum_code) : undefined;
  if (!datum?.shift || (crs.conversion_code && crs.conversion_auth_name !== 'EPSG')) return undefined;
  const sql = `SELECT * FROM axis WHERE coordinate_system_auth_name = ? AND coordinate_system_code = ?
    ORDER BY coordinate_system_order LIMIT 2`;
  const axes = all(sql, crs.coordinate_system_auth_name, crs.coordinate_system_code);
  const definition = {
    name: String(crs.name),
    datum: String(datum.row.name),
    ...earthOf(datum.row),
    axes: axes.map(({ orientation }) => String(orientation).toLowerCase().split(' ')[0]),
    unit: measure(1, axes[0].uom_code),
    projection: crs.conversion_code ? projectionOf(epsg('conversion', crs.conversion_code)) : undefined,
  };
  return projStringOf(definition, datum.shift);
}

const codes = new Map<string, string | undefined>();
for (const crs of [
  ...all("SELECT * FROM geodetic_crs WHERE auth_name = 'EPSG' AND type LIKE 'geographic%'"),
  ...all(
    "SELECT * FROM projected_crs WHERE auth_name = 'EPSG' OR (auth_name = 'ESRI' AND (NOT deprecated OR code = 102100))",
  ),
]) {
  try {
    codes.set(`${crs.auth_name}:${crs.code}`, projStringOfRow(crs));
  } catch (error) {
    if (!(error instanceof HexmillError)) throw error;
  }
}
for (const crs of all("SELECT * FROM compound_crs WHERE auth_name = 'EPSG'")) {
  codes.set(`EPSG:${crs.code}`, codes.get(`EPSG:${crs.horiz_crs_code}`));
}
// The code that Web Mercator went by before it had one.
codes.set('EPSG:900913', codes.get('EPSG:3857'));

function grouped(entries: Map<string, string | undefined>): [string, string][] {
  const groups = new Map<string, string[]>();
  for (const [key, value] of entries) if (value) groups.set(value, [...(groups.get(value) ?? []), key]);
  return [...groups].map(([value, keys]) => [value, keys.join(' ')]);
}

function write(name: string, about: string, lines: readonly string[]): void {
  const version = (key: string): Row[string] => all('SELECT value FROM metadata WHERE key = ?', key)[0].value;
  const text = `// Written by scripts/generate-crs-tables.ts from the database of PROJ ${version('PROJ.VERSION')}; do not edit.
// The facts are from the EPSG Geodetic Parameter Dataset ${version('EPSG.VERSION')} (IOGP) and from Esri.

/** ${about} */
export const ${name.toUpperCase()}: string = \`${lines.join('\n')}\`;
`;
  writeFileSync(new URL(`../packages/arrow-io/src/geometry/crs/${name}.generated.ts`, import.meta.url), text);
}

write(
  'datums',
  'Each line has a Helmert shift to WGS84, then the names of the datums that it is for.',
  grouped(shiftOfKey).map((pair) => pair.join(' ')),
);
write(
  'codes',
  'Each line has codes, then their PROJ string.',
  grouped(codes).map(([definition, keys]) => `${keys} ${definition}`),
);
await close();
await source.close();
