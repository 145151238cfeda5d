import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { feature } from 'topojson-client';
import { afterAll } from 'vitest';
import { ROOT } from './command.js';

export const BRAZIL = `${ROOT}examples/brazil.geojson`;
export const FIJI = `${ROOT}examples/fiji.geojson`;
export const SWITZERLAND = `${ROOT}examples/switzerland.geojson`;

/** A folder that is deleted after the file's tests. Call it at the top of the file. */
export function scratchFolder() {
  const root = mkdtempSync(join(tmpdir(), 'hexmill-test-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return {
    path: (name: string) => join(root, name),
    /** A new, empty folder. */
    folder: () => mkdtempSync(join(root, 'folder-')),
    /** Anything but text and bytes is written as JSON. Returns the path. */
    write(name: string, content: unknown) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content));
      return join(root, name);
    },
  };
}

/** Everything under a folder, hidden names included. */
export function listing(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
}

export function readJson(path: string) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function atlas(file: string, object: string) {
  const topology = readJson(createRequire(import.meta.url).resolve(file));
  return feature(topology, topology.objects[object]);
}

/** Natural Earth's countries, as a FeatureCollection. */
export function countries(scale: '10m' | '50m' | '110m' = '10m') {
  return atlas(`world-atlas/countries-${scale}.json`, 'countries');
}

/** The US Census Bureau's counties, as a FeatureCollection. */
export function counties() {
  return atlas('us-atlas/counties-10m.json', 'counties');
}

export function box(west: number, south: number, east: number, north: number, properties = {}) {
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } };
}

export function collection(features: readonly unknown[]) {
  return { type: 'FeatureCollection', features };
}

export function featureOf(type: string, coordinates: unknown, properties = {}) {
  return { type: 'Feature', properties, geometry: { type, coordinates } };
}

/** Numbers from 0 up to 1, the same for the same seed. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}
