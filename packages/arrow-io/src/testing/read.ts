import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HexmillError } from '@hexmill/core/errors';
import { afterAll } from 'vitest';
import { flatten } from '../batch/column.js';
import { valuesOf } from '../batch/values.js';
import { featureRole } from '../scan/features.js';
import { openScan } from '../scan/scan.js';
import { readSplit } from '../scan/split.js';

/** Written by test/interop/read_samples.py. */
export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const fixtureBytes = (name) => readFileSync(fixture(name));
export const fixturesIn = (folder) =>
  readdirSync(fixture(folder))
    .filter((name) => !/\.(dbf|shx|prj|cpg)$/.test(name))
    .map((name) => `${folder}/${name}`);

/** Each feature as text such as `polygon(0 0,1 0,0 1|...) point(1 2)`, rounded to about a centimetre. */
export function shapesOf({ length, coordinates, ringOffsets, partOffsets, partKinds, featureOffsets }) {
  const range = (offsets, at) => Array.from({ length: offsets[at + 1] - offsets[at] }, (_, i) => offsets[at] + i);
  const vertex = (at) => [0, 1].map((axis) => Number(coordinates[2 * at + axis].toFixed(7))).join(' ');
  const ring = (at) => range(ringOffsets, at).map(vertex).join();
  const part = (at) => `${['point', 'line', 'polygon'][partKinds[at]]}(${range(partOffsets, at).map(ring).join('|')})`;
  return Array.from({ length }, (_, at) => range(featureOffsets, at).map(part).join(' '));
}

export const openFeatures = (source, options = {}) => openScan(source, featureRole(options), options);

/** The splits of a scan, each valid until the next is asked for. */
export async function* splitsOf(scan, mayCopy = false) {
  for await (const split of scan.splits(mayCopy)) {
    if (typeof split === 'function') await split();
    else yield split;
  }
}

/** Reads everything. Each split is cloned first, as it is on its way to a thread. */
export async function read(source, options = {}) {
  const scan = await openFeatures(source, options);
  try {
    const { fields, declared, warnings, files } = scan;
    const types = Object.fromEntries(fields.map(({ name, type }) => [name, Object.values(type).join(' ').trim()]));
    const values = Object.fromEntries(fields.map(({ name }) => [name, []]));
    const paths = files?.map(({ locator }) => locator.name);
    const result = { shapes: [], invalid: [], splits: [], types, values, declared, warnings, paths };
    for await (const split of splitsOf(scan)) {
      result.splits.push(split);
      for await (const { batch } of readSplit(structuredClone(split))) {
        result.shapes.push(...shapesOf(batch.geometries));
        const invalid = [...batch.invalid].sort(([a], [b]) => a - b);
        result.invalid.push(...invalid.map(([row, problem]) => `${batch.numbers[row]} ${describe(problem)}`));
        for (const [at, { name }] of fields.entries()) values[name].push(...valuesOf(flatten(batch.columns[at])));
      }
    }
    return result;
  } finally {
    await scan.close();
  }
}

const describe = (error) => `${error.code} ${error.message}`;

/** The code and message with which reading fails. */
export function refusal(source, options = {}) {
  return read(source, options).then(
    () => 'It was read.',
    (error) => (error instanceof HexmillError ? describe(error) : Promise.reject(error)),
  );
}

export const bytes = (content) => Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));

export async function* inPieces(content, size) {
  for (let at = 0; at < content.length; at += size) yield content.subarray(at, at + size);
}

export const point = (x, y, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates: [x, y] },
});

/** Gives a function that writes files, by relative path, to a new folder and returns it. All go after the tests. */
export function folders() {
  const root = mkdtempSync(join(tmpdir(), 'hexmill-read-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (files) => {
    const folder = mkdtempSync(join(root, 'case-'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content instanceof Uint8Array ? content : bytes(content));
    }
    return folder;
  };
}
