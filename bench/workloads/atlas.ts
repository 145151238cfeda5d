import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import type { GeometryCollection } from 'topojson-specification';
import type { Area, Polygon } from './area.js';

function atlas(file: string, object: string): Area[] {
  const topology = JSON.parse(readFileSync(createRequire(import.meta.url).resolve(file), 'utf8'));
  const { features } = feature(topology, topology.objects[object] as GeometryCollection<{ name: string }>);
  return features.map(({ properties: { name }, geometry }) => {
    const { type, coordinates } = geometry as { type: string; coordinates: unknown };
    return { properties: { name }, polygons: (type === 'Polygon' ? [coordinates] : coordinates) as Polygon[] };
  });
}

/** Natural Earth's countries at 1:10 million. */
export function countries(): Area[] {
  return atlas('world-atlas/countries-10m.json', 'countries');
}

/** The US Census Bureau's counties. */
export function counties(): Area[] {
  return atlas('us-atlas/counties-10m.json', 'counties');
}

export function country(name: string): Area {
  const found = countries().find((area) => area.properties.name === name);
  if (!found) throw new Error(`The atlas has no country "${name}".`);
  return found;
}
