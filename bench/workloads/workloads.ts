import { writeFile } from 'node:fs/promises';
import { whole } from '../frame/figures.js';
import { cachedFile } from '../frame/paths.js';
import { sqlText, withDuckDb } from '../peers/duckdb.js';
import { type Area, hasArea, toGeoJson } from './area.js';
import * as atlas from './atlas.js';
import * as synthetic from './synthetic.js';
import { toPlainestWkb, toRecord, toWkb } from './wkb.js';

export interface Workload {
  /** Names its cached files, so it must change when the features do. */
  readonly key: string;
  readonly title: string;
  areas(): Iterable<Area>;
}

export function country(name: string): Workload {
  return { key: name.toLowerCase(), title: name, areas: () => [atlas.country(name)] };
}

export const BRAZIL = country('Brazil');
export const CANADA = country('Canada');
export const COUNTRIES: Workload = { key: 'countries', title: 'all countries', areas: atlas.countries };
/** The peers cannot fill a shape round a pole. */
export const COUNTRIES_BUT_ANTARCTICA: Workload = {
  key: 'countries-but-antarctica',
  title: 'all countries but Antarctica',
  areas: () => atlas.countries().filter(({ properties }) => properties.name !== 'Antarctica'),
};
export const TIDY_COUNTRIES: Workload = {
  key: 'tidy-countries',
  title: 'tidied countries',
  areas: atlas.tidyCountries,
};
export const COUNTIES: Workload = { key: 'counties', title: 'US counties', areas: atlas.counties };

/** tobler cannot take a shape across the antimeridian, and loses the value of one with no area. */
function countiesOf(key: string, title: string, hasState: (code: number) => boolean): Workload {
  const areas = (): Area[] =>
    atlas
      .counties()
      .filter(({ properties }) => hasState(Math.floor(Number(properties.code) / 1000)))
      .map(({ properties, polygons }) => ({
        properties,
        polygons: polygons.filter(([shell]) => hasArea(shell)).map((rings) => rings.filter(hasArea)),
      }))
      .filter(({ polygons }) => polygons.length > 0);
  return { key, title, areas };
}

const STATES = { alaska: 2, hawaii: 15, iowa: 19, wyoming: 56 };

export const CONTIGUOUS_COUNTIES = countiesOf(
  'contiguous-counties',
  'the counties of the contiguous US',
  (state) => state <= STATES.wyoming && state !== STATES.alaska && state !== STATES.hawaii,
);
export const IOWA_COUNTIES = countiesOf('iowa-counties', "Iowa's counties", (state) => state === STATES.iowa);

export function buildings(count: number): Workload {
  return { key: `buildings-${count}`, title: `${whole(count)} buildings`, areas: () => synthetic.buildings(count) };
}

export function courtyards(count: number): Workload {
  const title = `${whole(count)} buildings with courtyards`;
  return { key: `courtyards-${count}`, title, areas: () => synthetic.courtyards(count) };
}

export function coastline(vertices: number): Workload {
  const title = `a coastline of ${whole(vertices)} vertices`;
  return { key: `coastline-${vertices}`, title, areas: () => [synthetic.coastline(vertices)] };
}

export function lakeland(holes: number): Workload {
  return {
    key: `lakeland-${holes}`,
    title: `a square with ${whole(holes)} holes`,
    areas: () => [synthetic.lakeland(holes)],
  };
}

const FEATURES_PER_WRITE = 1000;

function* inGroups<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let group: Item[] = [];
  for (const item of items) {
    if (group.push(item) < size) continue;
    yield group;
    group = [];
  }
  if (group.length > 0) yield group;
}

/** The path of the workload as a GeoJSON FeatureCollection. */
export function geoJsonFile({ key, areas }: Workload): Promise<string> {
  function* pieces(): Generator<string> {
    let before = '{"type":"FeatureCollection","features":[\n';
    for (const group of inGroups(areas(), FEATURES_PER_WRITE)) {
      yield before + group.map((area) => JSON.stringify(toGeoJson(area))).join(',\n');
      before = ',\n';
    }
    yield '\n]}\n';
  }
  return cachedFile(`workloads/${key}.geojson`, (path) => writeFile(path, pieces()));
}

/** The path of the workload's geometries as WKB records. */
export function wkbFile({ key, areas }: Workload): Promise<string> {
  function* pieces(): Generator<Buffer> {
    for (const group of inGroups(areas(), FEATURES_PER_WRITE)) {
      yield Buffer.concat(group.flatMap((area) => toRecord(toWkb(area.polygons))));
    }
  }
  return cachedFile(`workloads/${key}.wkb`, (path) => writeFile(path, pieces()));
}

/** The path of the workload as GeoParquet 1.1 in WKB, with DuckDB's defaults: Snappy, and groups of 122,880 rows. */
export function geoParquetFile({ key, areas }: Workload): Promise<string> {
  const geometry = { encoding: 'WKB', geometry_types: [] };
  const geo = JSON.stringify({ version: '1.1.0', primary_column: 'geometry', columns: { geometry } });
  return cachedFile(`workloads/${key}.geo.parquet`, (path) =>
    withDuckDb(async (database) => {
      const [{ properties: first }] = areas();
      const columns = Object.entries(first).map(
        ([name, value]) => `"${name}" ${typeof value === 'string' ? 'TEXT' : 'INT'}`,
      );
      await database.run(`CREATE TABLE areas (${columns.join(', ')}, geometry BLOB)`);
      const appender = await database.createAppender('areas');
      for (const { properties, polygons } of areas()) {
        for (const value of Object.values(properties)) {
          if (typeof value === 'string') appender.appendVarchar(value);
          else appender.appendInteger(value);
        }
        appender.appendBlob(toPlainestWkb(polygons));
        appender.endRow();
      }
      appender.closeSync();
      await database.run(`COPY areas TO ${sqlText(path)} (FORMAT parquet, KV_METADATA { geo: ${sqlText(geo)} })`);
    }),
  );
}

/** The path of a file of little-endian doubles: all the longitudes, then all the latitudes. */
export function pointsFile(count: number): Promise<string> {
  return cachedFile(`workloads/points-${count}.f64`, (path) => {
    const { lngs, lats } = synthetic.points(count);
    return writeFile(path, [new Uint8Array(lngs.buffer), new Uint8Array(lats.buffer)]);
  });
}
