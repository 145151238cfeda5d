// The role of the commands that take statistics, whose input may be features, points or cells.
import { HexmillError } from '@hexmill/core/errors';
import { listNames, quote } from '../problems.js';
import { CELLS, cellRole } from './cells.js';
import { describedGeometries, type FeatureOptions, featureRole } from './features.js';
import { columnFor, isGeometryName, matchingNames } from './names.js';
import { coordinateColumns, type PointOptions, pointRole } from './points.js';
import type { Choice, Role, TableView } from './role.js';

export interface AnyRowOptions extends PointOptions, FeatureOptions {
  readonly column?: string;
}

type Reading = 'cells' | 'coordinates' | 'geometries';

/** Geometries are read as features, or with `asPoints` must be points. A table that could be read in two ways is refused. */
export async function anyRowRole(options: AnyRowOptions, asPoints: boolean): Promise<Role> {
  const named = namedReading(options);
  const points = await pointRole(options);
  const features = featureRole(options);
  const cells = cellRole(options);
  async function choose(table: TableView): Promise<Choice> {
    const reading = named ?? readingOf(table, asPoints);
    if (reading === 'geometries' && !asPoints) return features.choose(table);
    if (reading !== 'cells') return points.choose(table);
    // Every other column is one to take statistics of, also `feature` and `fraction`.
    const keys = [columnFor(table, CELLS, options.column)];
    return { keys, hidden: keys, meaning: { role: 'cells', feature: false, fraction: false } };
  }
  const headerTests =
    named === 'cells' ? cells.headerTests : [...points.headerTests, ...(named ? [] : cells.headerTests)];
  return { headerTests, readsProperties: named === 'cells' || named === 'coordinates', choose };
}

function namedReading({ column, lat, lng, geometryColumn }: AnyRowOptions): Reading | undefined {
  const given = Object.entries({ cells: column, coordinates: lat ?? lng, geometries: geometryColumn }).filter(
    ([, name]) => name !== undefined,
  );
  if (given.length <= 1) return given[0]?.[0] as Reading | undefined;
  throw new HexmillError('INVALID_OPTION', 'Give one of --column, --lat and --lng, or --geometry-column.');
}

function readingOf(table: TableView, asPoints: boolean): Reading {
  if (table.geometry) return 'geometries';
  const { described } = describedGeometries(table);
  const [geometry] = table.names.filter((name, at) => described[at] || isGeometryName(name));
  const [ids] = matchingNames(table.names, CELLS, undefined);
  const pair = coordinateColumns(table.names);
  const ways = new Map<Reading, string>();
  if (ids) ways.set('cells', `--column ${quote(ids)}`);
  // As for `index`, a geometry comes before x and y. Beside degrees it matters only if it may be more than their point.
  if (pair && (pair.inDegrees || !geometry))
    ways.set('coordinates', `--lat ${quote(pair.found[0])} --lng ${quote(pair.found[1])}`);
  if (geometry && !(asPoints && ways.has('coordinates')))
    ways.set('geometries', `--geometry-column ${quote(geometry)}`);
  if (ways.size <= 1) return [...ways.keys(), 'geometries' as const][0];
  const problem = `it could be read as ${[...ways.keys()].join(' or as ')}. Say which, with ${[...ways.values()].join(', or with ')}`;
  throw new HexmillError('AMBIGUOUS_INPUT', `${table.name}: ${problem}.`);
}

/** What the rows of all the inputs are. */
export function commonRole(choices: readonly Choice[]): Choice['meaning']['role'] {
  const roles = [...new Set(choices.map(({ meaning }) => meaning.role))];
  if (roles.length <= 1) return roles[0] ?? 'points';
  throw new HexmillError(
    'AMBIGUOUS_INPUT',
    `The inputs are of several kinds: ${listNames(roles)}. Give one kind at a time.`,
  );
}
