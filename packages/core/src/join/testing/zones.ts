import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { columnOf } from '../../tiler/testing/fill.js';
import { ZoneIndexBuilder } from '../zone-index-builder.js';

export const PLANAR = { edges: 'planar', longEdges: 'shortest', oriented: false };

/** Feeds the zones in chunks of three. */
export function indexOf(geometries, rules = {}, options = {}) {
  const builder = new ZoneIndexBuilder({ ...PLANAR, ...rules }, options);
  for (let first = 0; first < geometries.length; first += 3) {
    const chunk = columnOf(geometries.slice(first, first + 3));
    for (let index = 0; index < chunk.length; index++) builder.add(chunk, index);
  }
  return builder.finish();
}

/** A list for each item of a result. */
export function listsOf({ offsets }, valueAt) {
  return Array.from(offsets.subarray(1), (end, item) =>
    Array.from({ length: end - offsets[item] }, (_, rank) => valueAt(offsets[item] + rank)),
  );
}

export function countries() {
  const path = createRequire(import.meta.url).resolve('world-atlas/countries-50m.json');
  const topology = JSON.parse(readFileSync(path, 'utf8'));
  return feature(topology, topology.objects.countries).features.map(({ geometry }) => geometry);
}
