// The role of `index`: each row is a point, in two columns or as a geometry.

import { HexmillError } from '@hexmill/core/errors';
import { isOnGlobe, offGlobe, readPoint } from '@hexmill/core/geometry/point';
import { type Batch, locationOf } from '../batch/batch.js';
import { flatten } from '../batch/column.js';
import { parseNumber } from '../batch/parse-number.js';
import { plainNumber, readNumbers } from '../batch/text-numbers.js';
import { holdsBytes, type Problem } from '../batch/types.js';
import { doublesOf } from '../batch/values.js';
import { bytesAt, type Vector } from '../batch/vector.js';
import type { HeaderTests } from '../formats/csv/dialect.js';
import type { DatumShift } from '../geometry/crs/accuracy.js';
import { worseShift } from '../geometry/crs/accuracy.js';
import { loadProjection } from '../geometry/crs/projection.js';
import { checkShift, unmappable } from '../geometry/reproject.js';
import { listNames, quote } from '../problems.js';
import { chooseGeometry, describedGeometries, geometryHeaderTests, interpretFeatures } from './features.js';
import { columnFor, isGeometryName, matchingNames, plainName, type UsualNames } from './names.js';
import type { Choice, KeyedRows, Role, TableView } from './role.js';

export interface PointOptions {
  readonly lat?: string;
  readonly lng?: string;
  readonly geometryColumn?: string;
  readonly layer?: string;
  readonly crs?: string;
  readonly overrideCrs?: string;
}

/** The usual names of two columns that belong together. */
type Pair = readonly [lng: UsualNames, lat: UsualNames];

const pairOf = (lng: RegExp, lat: RegExp): Pair => [
  { content: 'longitudes', flag: '--lng', usual: [lng] },
  { content: 'latitudes', flag: '--lat', usual: [lat] },
];
const DEGREES = pairOf(
  /^(decimal)?(lng|lon|long|longitude)(deg|degrees|dd|wgs84)?$/,
  /^(decimal)?(lat|latitude)(deg|degrees|dd|wgs84)?$/,
);
/** These may be in any units. */
const AXES = pairOf(/^(x|xcoord|pointx)$/, /^(y|ycoord|pointy)$/);
const GRID = pairOf(/^easting$/, /^northing$/);

export async function pointRole(options: PointOptions): Promise<Role> {
  const { lat, lng, geometryColumn, layer } = options;
  const crs = options.overrideCrs ?? options.crs;
  const byGeometry = geometryColumn !== undefined || layer !== undefined;
  const byName = lat !== undefined || lng !== undefined;
  if (geometryColumn !== undefined && byName) {
    throw new HexmillError('INVALID_OPTION', 'Give --lat and --lng, or --geometry-column, but not both.');
  }
  const isProjected = crs !== undefined && (await isProjectedCrs(crs));
  const fits = (names: readonly string[], pair: Pair): boolean =>
    [lng, lat].every((given, axis) => {
      // Where only one name is given and it is a usual one, it decides which pair the other is from.
      const own = [DEGREES, AXES, GRID].find((other) => other[axis].usual[0].test(plainName(given ?? '')));
      return matchingNames(names, pair[axis], given).length > 0 && (!own || own === pair || (!!lng && !!lat));
    });
  const headerOf = (pair: Pair): HeaderTests => ({ isHeader: (row) => fits(row, pair) });
  const pairs = isProjected ? [GRID, AXES, DEGREES] : [DEGREES, AXES, GRID];

  async function choose(table: TableView): Promise<Choice> {
    const fitting = pairs.filter((pair) => fits(table.names, pair));
    const hasGeometry =
      table.geometry || table.names.some(isGeometryName) || describedGeometries(table).described.some(Boolean);
    // Columns called latitude and longitude come first. A geometry comes before x and y.
    const prefersColumns = !table.geometry && fitting[0] === DEGREES && !isProjected;
    if (!byName && (byGeometry || (hasGeometry && !prefersColumns))) {
      // Points have no edges, so inputs that declare different ones do not conflict.
      return { ...(await chooseGeometry(table, { geometryColumn, edges: 'planar' })), meaning: { role: 'points' } };
    }
    if (!byName && fitting.includes(AXES) && fitting.includes(GRID) && fitting[0] !== DEGREES) {
      const problem = 'two pairs of columns may hold the points. Name one with --lng and --lat';
      throw new HexmillError('AMBIGUOUS_INPUT', `${table.name}: ${problem}: ${listNames(table.names)}.`);
    }
    const keys = chooseColumns(table, fitting[0], options);
    if (isProjected && fitting[0] !== DEGREES) checkThousands(table, keys);
    const looksLikeDegrees = isProjected && !(lat && lng) && fitting[0] === DEGREES ? keys : undefined;
    return { keys, hidden: [], meaning: { role: 'points', looksLikeDegrees } };
  }

  const geometryHeader = byName ? [] : [geometryHeaderTests(geometryColumn)];
  const headerTests =
    byGeometry && !byName ? geometryHeader : [headerOf(DEGREES), ...geometryHeader, headerOf(AXES), headerOf(GRID)];
  return { headerTests, readsProperties: byName, choose };
}

/** The usual names in a table for a pair of coordinates, and whether they are names of degrees. */
export function coordinateColumns(names: readonly string[]): { found: string[]; inDegrees: boolean } | null {
  for (const pair of [DEGREES, AXES, GRID]) {
    const [xs, ys] = pair.map((axis) => matchingNames(names, axis, undefined));
    if (xs.length > 0 && ys.length > 0) return { found: [ys[0], xs[0]], inDegrees: pair === DEGREES };
  }
  return null;
}

/** A step of one unit is some metres at most in a projection, and about a degree otherwise. */
async function isProjectedCrs(crs: string): Promise<boolean> {
  const projection = await loadProjection(crs).catch(() => null);
  return projection !== null && !(Math.abs(projection(10, 10)[1] - projection(10, 11)[1]) > 0.5);
}

function chooseColumns(table: TableView, pair: Pair | undefined, { lat, lng }: PointOptions): string[] {
  const none = pairOf(/$^/, /$^/);
  const [y, x] = [columnFor(table, (pair ?? none)[1], lat), columnFor(table, (pair ?? none)[0], lng)];
  if (x === y)
    throw new HexmillError('INVALID_OPTION', `${table.name}: --lat and --lng are both ${quote(x)}. Name two columns.`);
  for (const { name, type } of table.columns.filter((column) => column.name === x || column.name === y)) {
    if (!type || ['float', 'int', 'decimal', 'string', 'json'].includes(type.kind)) continue;
    const problem = `${quote(name)} is of type ${type.kind}. Name columns of numbers with --lat and --lng`;
    throw new HexmillError('UNSUPPORTED_INPUT', `${table.name}: ${problem}.`);
  }
  return [x, y];
}

/** Between semicolons, an easting of 155.000 may have thousands, and a wrong guess would move it 155 km. */
function checkThousands({ name, names, sample = [], delimiter }: TableView, keys: readonly string[]): void {
  if (delimiter !== ';') return;
  const texts = sample.flatMap((row) => keys.map((key) => row[names.indexOf(key)] ?? ''));
  const reading = readNumbers(texts, true);
  if ('mark' in reading || reading.problem !== 'two readings' || texts[reading.index].includes(',')) return;
  throw new HexmillError(
    'AMBIGUOUS_INPUT',
    `${name}: the point in the coordinate ${quote(texts[reading.index])} may group thousands or mark decimals. ` +
      'Save the numbers with no grouping, and with commas between the fields if they have decimal points.',
  );
}

export async function interpretPoints(rows: KeyedRows, looksLikeDegrees?: readonly string[]): Promise<Batch> {
  const { batch, keys, crs } = rows;
  const points = new Float64Array(2 * batch.length);
  if (rows.encoding !== null) {
    const { geometries, invalid: unread, shift } = await interpretFeatures(rows);
    const invalid = new Map<number, Problem>();
    for (let row = 0; geometries && row < batch.length; row++) {
      const problem = unread?.get(row) ?? readPoint(geometries, row, points, 2 * row);
      if (problem) invalid.set(row, problem);
    }
    return { ...batch, geometries, points, invalid, shift };
  }
  const named = crs.ofFile ?? crs.supplied;
  const projection = named === null ? null : await loadProjection(named);
  let shift: DatumShift | undefined;
  const [xKey, yKey] = keys.map(flatten);
  const grouped = new Set<number>();
  const [xs, ys] = [xKey, yKey].map((key) => coordinatesOf(key, projection === null, grouped));
  if (grouped.size > 0) {
    settleThousands(xKey, xs, grouped);
    settleThousands(yKey, ys, grouped);
  }
  const invalid = new Map<number, Problem>();
  const plainRows = projection || looksLikeDegrees ? 0 : copyWhileOnGlobe(xs, ys, points);
  for (let row = plainRows; row < batch.length; row++) {
    let lng = xs[row];
    let lat = ys[row];
    if (looksLikeDegrees && isOnGlobe(lng, lat) && (lng !== 0 || lat !== 0)) {
      throw new HexmillError(
        'AMBIGUOUS_INPUT',
        `${locationOf(batch.origin, batch.numbers[row])}: ${listNames(looksLikeDegrees)} look like degrees, but --crs is ` +
          'a projection. Leave out --crs, or name the columns that are in its units with --lng and --lat.',
      );
    }
    if (projection) [lng, lat] = projection(lng, lat);
    points[2 * row] = lng;
    points[2 * row + 1] = lat;
    if (isOnGlobe(lng, lat)) shift = projection ? worseShift(shift, projection.lastShift) : undefined;
    else if (Number.isNaN(ys[row])) invalid.set(row, noNumber('latitude', yKey, row));
    else if (Number.isNaN(xs[row])) invalid.set(row, noNumber('longitude', xKey, row));
    else invalid.set(row, projection ? unmappable(xs[row], ys[row]) : offGlobe(lng, lat));
  }
  checkShift(shift, crs);
  return { ...batch, points, invalid, shift };
}

/** Gives how many points it has copied. */
function copyWhileOnGlobe(lngs: Float64Array, lats: Float64Array, points: Float64Array): number {
  let row = 0;
  for (; row < lngs.length && isOnGlobe(lngs[row], lats[row]); row++) {
    points[2 * row] = lngs[row];
    points[2 * row + 1] = lats[row];
  }
  return row;
}

/**
 * NaN where there is no number. No number of degrees has thousands, so there a comma can only be a decimal mark. Adds to
 * `grouped` the rows in which points set off thousands.
 */
function coordinatesOf(key: Vector, inDegrees: boolean, grouped: Set<number>): Float64Array {
  const { valid, bytes, offsets, length } = key;
  if (!holdsBytes(key.type) || !offsets)
    return valid ? doublesOf(key).map((value, row) => (valid[row] ? value : Number.NaN)) : doublesOf(key);
  const numbers = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    numbers[row] = valid && !valid[row] ? Number.NaN : parseNumber(bytes, offsets[row], offsets[row + 1]);
    if (!Number.isNaN(numbers[row]) || (valid && !valid[row])) continue;
    const tidy = textAt(key, row).replace('\u2212', '-');
    const text = Buffer.from(inDegrees ? tidy.replace(',', '.') : tidy);
    numbers[row] = parseNumber(text, 0, text.length);
    if (inDegrees || !Number.isNaN(numbers[row])) continue;
    const [point, comma] = [plainNumber(tidy, '.'), plainNumber(tidy, ',')];
    if (point === null || comma === null || point === comma) numbers[row] = Number(point ?? comma ?? Number.NaN);
    if (point === null && comma !== null && tidy.includes('.')) grouped.add(row);
  }
  return numbers;
}

/** Beside 5.512.345, an easting of 412.345 has thousands too. Where only other rows are so written, it is in doubt. */
function settleThousands(key: Vector, numbers: Float64Array, grouped: ReadonlySet<number>): void {
  if (!holdsBytes(key.type)) return;
  for (let row = 0; row < key.length; row++) {
    const text = textAt(key, row);
    const [point, comma] = [plainNumber(text, '.'), plainNumber(text, ',')];
    if (point !== null && comma !== null && point !== comma)
      numbers[row] = grouped.has(row) ? Number(comma) : Number.NaN;
  }
}

/** In a column of mixed JSON values, text has its quotes. */
function textAt(key: Vector, row: number): string {
  const text = Buffer.from(bytesAt(key, row)).toString().trim();
  return key.type.kind === 'json' ? text.replace(/^"|"$/g, '') : text;
}

function noNumber(axis: string, key: Vector, row: number): Problem {
  const text = key.valid && !key.valid[row] ? '' : key.offsets ? textAt(key, row) : 'NaN';
  const problem = text === '' ? 'is missing' : `${quote(text)} is not a plain number, such as -12.5`;
  return { code: 'INVALID_COORDINATE', message: `the ${axis} ${problem}.` };
}
