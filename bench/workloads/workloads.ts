import { writeFile } from 'node:fs/promises';
import { whole } from '../frame/figures.js';
import { cachedFile } from '../frame/paths.js';
import { type Area, toGeoJson } from './area.js';
import * as atlas from './atlas.js';
import * as synthetic from './synthetic.js';
import { toRecord, toWkb } from './wkb.js';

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
export const COUNTRIES: Workload = { key: 'countries', title: "The world's countries", areas: atlas.countries };
export const TIDY_COUNTRIES: Workload = {
  key: 'tidy-countries',
  title: "The world's countries",
  areas: atlas.tidyCountries,
};
export const COUNTIES: Workload = { key: 'counties', title: 'US counties', areas: atlas.counties };

export function buildings(count: number): Workload {
  return { key: `buildings-${count}`, title: `${whole(count)} buildings`, areas: () => synthetic.buildings(count) };
}

export function coastline(vertices: number): Workload {
  const title = `Coastline of ${whole(vertices)} vertices`;
  return { key: `coastline-${vertices}`, title, areas: () => [synthetic.coastline(vertices)] };
}

export function lakeland(holes: number): Workload {
  return {
    key: `lakeland-${holes}`,
    title: `Square with ${whole(holes)} holes`,
    areas: () => [synthetic.lakeland(holes)],
  };
}

const FEATURES_PER_WRITE = 1000;
/** What DuckDB writes by default; GDAL's groups are half as long and pyarrow's eight times. */
const FEATURES_PER_ROW_GROUP = 122_880;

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

/** The path of the workload's geometries as GeoParquet 1.1, in WKB and compressed with Snappy. */
export function geoParquetFile({ key, areas }: Workload): Promise<string> {
  return cachedFile(`workloads/${key}.parquet`, async (path) => {
    const { fileWriter, ParquetWriter } = await import('hyparquet-writer');
    const geometry = { encoding: 'WKB', geometry_types: ['MultiPolygon'] };
    const geo = { version: '1.1.0', primary_column: 'geometry', columns: { geometry } };
    const writer = new ParquetWriter({
      writer: fileWriter(path),
      schema: [
        { name: 'root', num_children: 1 },
        { name: 'geometry', type: 'BYTE_ARRAY', repetition_type: 'OPTIONAL' },
      ],
      statistics: false,
      kvMetadata: [{ key: 'geo', value: JSON.stringify(geo) }],
    });
    for (const group of inGroups(areas(), FEATURES_PER_ROW_GROUP)) {
      const data = group.map((area) => toWkb(area.polygons));
      await writer.write({ columnData: [{ name: 'geometry', data, encoding: 'PLAIN' }], rowGroupSize: data.length });
    }
    await writer.finish();
  });
}

/** The path of a file of little-endian doubles: all the longitudes, then all the latitudes. */
export function pointsFile(count: number): Promise<string> {
  return cachedFile(`workloads/points-${count}.f64`, (path) => {
    const { lngs, lats } = synthetic.points(count);
    return writeFile(path, [new Uint8Array(lngs.buffer), new Uint8Array(lats.buffer)]);
  });
}
