import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import type { GeometryCollection } from 'topojson-specification';
import { type Area, hasArea, type Polygon, type Ring } from './area.js';

/** About a metre. */
const NUDGE_DEGREES = 1e-5;

function atlas(file: string, object: string): Area[] {
  const topology = JSON.parse(readFileSync(createRequire(import.meta.url).resolve(file), 'utf8'));
  const { features } = feature(topology, topology.objects[object] as GeometryCollection<{ name: string }>);
  return features.map(({ id, properties: { name }, geometry }) => {
    const { type, coordinates } = geometry as { type: string; coordinates: unknown };
    return {
      properties: { name, code: Number(id ?? 0) },
      polygons: (type === 'Polygon' ? [coordinates] : coordinates) as Polygon[],
    };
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

function unwrapped(polygon: Polygon): Polygon {
  const wraps = polygon[0].some(([lng], index, shell) => index > 0 && Math.abs(lng - shell[index - 1][0]) > 180);
  return wraps ? polygon.map((ring) => ring.map(([lng, lat]) => [lng < 0 ? lng + 360 : lng, lat])) : polygon;
}

/** The atlas's vertices lie on a grid. vector2dggs halves big shapes, and fails on the slivers where a cut meets one. */
function offTheGrid(ring: Ring): Ring {
  return ring.map(([lng, lat]) => [
    lng + NUDGE_DEGREES * Math.sin(1e4 * lat),
    lat + NUDGE_DEGREES * Math.sin(1e4 * lng),
  ]);
}

/** The countries as any tool can take them: no Antarctica, no collapsed ring, and no jump at the antimeridian. */
export function tidyCountries(): Area[] {
  return countries()
    .map(({ properties, polygons }) => ({
      properties,
      polygons: polygons
        .filter(([shell]) => hasArea(shell))
        .map((rings) => unwrapped(rings.filter(hasArea)).map(offTheGrid)),
    }))
    .filter(({ properties, polygons }) => properties.name !== 'Antarctica' && polygons.length > 0);
}
