// Looks up codes in the generated tables, and finds which datum a definition means.
import { quote } from '../../problems.js';
import type { DatumShift } from './accuracy.js';
import { type Step, WHOLE_WORLD } from './datum-step.js';
import { DATUMS } from './datums.generated.js';
import {
  type DatumClues,
  datumKey,
  type Ellipsoid,
  type Grid,
  isSameEllipsoid,
  refusal,
  WGS84_ELLIPSOID,
} from './definition.js';
import { isSameGrid } from './methods.js';

export interface Datum {
  readonly ellipsoid: Ellipsoid;
  /** Best first; empty where longitude and latitude are taken as they are. */
  readonly steps: readonly Step[];
  /** What to report of every position, for a datum with no steps. */
  readonly report?: DatumShift;
}

/** In metres. A datum with no shift is taken to be no further from WGS84 than nearly all those that have one. */
const UNSHIFTED_ERROR = 2500;

interface DatumRow {
  readonly code: number;
  readonly name: string;
  readonly ellipsoid: Ellipsoid;
  /** See datums.generated.ts. */
  readonly kind: string;
  readonly steps: readonly string[];
}

function datumRow(line: string): DatumRow {
  const [code, name, a, rf, kind, , ...steps] = line.split('|');
  return { code: Number(code), name, ellipsoid: { a: Number(a), rf: Number(rf) }, kind, steps };
}

/** The tables are searched as text: a job needs one line, and parsing them all would cost more than a small job does. */
function* linesWith(table: string, part: string): Generator<string> {
  for (let at = table.indexOf(part); at >= 0; at = table.indexOf(part, at + 1)) {
    yield table.slice(table.lastIndexOf('\n', at) + 1, table.indexOf('\n', at + 1));
  }
}

function datumOfCode(code: number | undefined): DatumRow | undefined {
  const [line] = code === undefined ? [] : linesWith(DATUMS, `\n${code}|`);
  return line === undefined ? undefined : datumRow(line);
}

function datumOf({ name, ellipsoid, kind, steps }: DatumRow, isCertain = true): Datum {
  if (kind === 'missing') return { ellipsoid, steps: [], report: { kind, name, accuracy: UNSHIFTED_ERROR } };
  if (kind === 'sphere') return sphere(ellipsoid);
  return {
    ellipsoid,
    steps: steps.map((step): Step => {
      const [label, metres, area, helmert] = step.split(';');
      const accuracy = Number(metres);
      const report: DatumShift | undefined =
        kind === 'shifted' || !isCertain ? { kind: 'published', name: label, accuracy } : undefined;
      return { area: area.split(',').map(Number), helmert: helmert.split(',').map(Number), report };
    }),
  };
}

function assumed(ellipsoid: Ellipsoid, name: string): Datum {
  return { ellipsoid, steps: [], report: { kind: 'assumed', name, accuracy: 0 } };
}

function sphere(ellipsoid: Ellipsoid): Datum {
  return assumed(ellipsoid, 'The CRS is on a sphere with no datum, so its latitudes are taken as those of WGS84');
}

function gridOfLine(line: string): Grid {
  const [method, axes, ...terms] = line.slice(0, line.indexOf('|')).split(' ');
  const numbers = terms.map((term) => term.split('=')).map(([key, value]) => [key, Number(value)]);
  const { unit = 1, pm = 0, ...values } = Object.fromEntries(numbers);
  return { method, values, unit, axes, primeMeridian: pm };
}

async function entryOfCode(code: number | undefined): Promise<{ grid: Grid; row: DatumRow } | undefined> {
  if (code === undefined) return undefined;
  const { CODES } = await import('./codes.generated.js');
  const [line] = linesWith(CODES, `,${code}:`);
  const row = line && datumOfCode(Number.parseInt(line.split(`,${code}:`)[1], 10));
  return row ? { grid: gridOfLine(line), row } : undefined;
}

/** Takes an EPSG or an Esri code, since files give each under the other's name. */
export async function lookUpCode(code: number | undefined): Promise<{ grid: Grid; datum: Datum } | undefined> {
  const entry = await entryOfCode(code);
  return entry && { grid: entry.grid, datum: datumOf(entry.row) };
}

/** The datums on this ellipsoid for which an authority lists this very projection. */
async function datumsOfGrid(grid: Grid, ellipsoid: Ellipsoid): Promise<DatumRow[]> {
  const { lat_0, lon_0 = 0, k_0 = 1, x_0 = 0 } = grid.values;
  const isZone = grid.method === 'tmerc' && !lat_0 && (k_0 === 1 || (k_0 === 0.9996 && Math.abs(lon_0) % 6 === 3));
  // Anyone may use a UTM or Gauss-Krüger zone, so such a grid tells nothing of its datum.
  if (grid.method === 'longlat' || (isZone && x_0 % 1e6 === 5e5)) return [];
  const { CODES } = await import('./codes.generated.js');
  const lines = CODES.split('\n').filter(
    (line) => line.startsWith(`${grid.method} `) && isSameGrid(gridOfLine(line), grid),
  );
  const codes = new Set(lines.flatMap((line) => line.match(/(?<=:)\d+/g) ?? []));
  const rows = [...codes].flatMap((code) => datumOfCode(Number(code)) ?? []);
  return rows.filter((row) => isSameEllipsoid(row.ellipsoid, ellipsoid));
}

/** Codes come before names, which authorities change. */
async function* candidates({ code, crsCodes, names }: DatumClues): AsyncGenerator<DatumRow | undefined> {
  yield datumOfCode(code);
  for (const crsCode of crsCodes) yield (await entryOfCode(crsCode))?.row;
  for (const key of names.map(datumKey).filter(Boolean)) {
    for (const line of linesWith(DATUMS, `/${key}/`)) yield datumRow(line);
  }
}

/** No clue counts unless the ellipsoid bears it out. */
export async function identifyDatum(name: string, clues: DatumClues, grid: Grid): Promise<Datum> {
  const { ellipsoid, helmert, names } = clues;
  const unshifted: Datum = { ellipsoid, steps: [] };
  const isModern = isSameEllipsoid(ellipsoid, WGS84_ELLIPSOID);
  if (helmert) {
    const isWebMercator = grid.method === 'webmerc' || names.some((text) => /popular.visuali/i.test(text));
    // Between two ellipsoids, even a shift of zero moves the latitude.
    const isNone = helmert.every((value) => value === 0) && (helmert.length === 0 || isModern || isWebMercator);
    return isNone ? unshifted : { ellipsoid, steps: [{ helmert, area: WHOLE_WORLD }] };
  }

  let contradicted: DatumRow | undefined;
  for await (const row of candidates(clues)) {
    if (row && isSameEllipsoid(row.ellipsoid, ellipsoid)) return { ...datumOf(row), ellipsoid };
    contradicted ??= row;
  }
  // Weather models and web maps project the latitudes of a modern datum as if they were on a sphere.
  if (ellipsoid.rf === 0) return contradicted?.kind === 'same' ? unshifted : sphere(ellipsoid);

  const isUnnamed = !/[a-z]/.test(datumKey(names[0] ?? '').replace(/^(unknown|unnamed|notspecified).*/, ''));
  if (isModern && isUnnamed) return unshifted;
  const rows = await datumsOfGrid(grid, ellipsoid);
  const shifted = rows.find(({ steps }) => steps.length > 0);
  if (shifted && rows.length === 1) return { ...datumOf(shifted, false), ellipsoid };
  if (isModern && (contradicted?.kind ?? 'same') === 'same') {
    if (!shifted) return unshifted;
    const rival = `though this grid is also used on ${quote(shifted.name)}`;
    return assumed(ellipsoid, `The datum ${quote(names[0])} is not known and is taken as WGS84, ${rival}`);
  }
  if (contradicted?.kind === 'same') {
    const label = quote(contradicted.name);
    return assumed(
      ellipsoid,
      `The CRS names the datum ${label} but not that datum's ellipsoid, so no shift is applied`,
    );
  }
  if (contradicted) throw refusal(name, `its ellipsoid is not that of its datum, ${quote(contradicted.name)}`);
  throw refusal(
    name,
    names[0]
      ? `its datum, ${quote(names[0])}, is not known, and is not on the GRS80 or WGS84 ellipsoid`
      : 'it does not say how its datum relates to WGS84, as +datum or +towgs84 would',
  );
}
