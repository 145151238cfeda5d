import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { whole } from '../frame/figures.js';
import { cachedFile } from '../frame/paths.js';
import { type Area, toGeoJson } from './area.js';
import * as atlas from './atlas.js';
import * as synthetic from './synthetic.js';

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

function* featureCollection(areas: Iterable<Area>): Generator<string> {
  let text = '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const area of areas) {
    text += separator + JSON.stringify(toGeoJson(area));
    separator = ',\n';
    if (text.length > 1 << 20) {
      yield text;
      text = '';
    }
  }
  yield `${text}\n]}\n`;
}

/** The path of the workload as a GeoJSON FeatureCollection. */
export function geoJsonFile({ key, areas }: Workload): Promise<string> {
  return cachedFile(`workloads/${key}.geojson`, (path) =>
    pipeline(featureCollection(areas()), createWriteStream(path)),
  );
}
