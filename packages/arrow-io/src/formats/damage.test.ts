import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { HexmillError } from '@hexmill/core/errors';
import { GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { inflate } from '../codecs/inflate.js';
import { loadProjection } from '../geometry/crs/projection.js';
import { addWkbParts } from '../geometry/wkb.js';
import { addWktParts } from '../geometry/wkt.js';
import { MEBIBYTE } from '../limits.js';
import { bytes, fixtureBytes, fixturesIn, read, refusal, shapesOf } from '../testing/read.js';

/** More runs find more: HEXMILL_FUZZ_RUNS=5000. */
const RUNS = { seed: 5, numRuns: Number(process.env.HEXMILL_FUZZ_RUNS ?? 60), endOnFailure: true };

const position = fc.noBias(fc.nat());
const overwrite = fc.oneof(
  fc.noBias(fc.uint8Array({ minLength: 1, maxLength: 2 })),
  fc.constantFrom([255, 255, 255, 255], [255, 255, 255, 127], [0, 0, 0, 0], ...[...'"[]{},()\n'].map(bytes)),
);
const mutationsOf = (original) =>
  fc.array(fc.tuple(position, overwrite), { minLength: 1, maxLength: 3 }).map((edits) => {
    const mutated = Buffer.from(original);
    for (const [at, content] of edits) Buffer.from(content).copy(mutated, at % mutated.length);
    return mutated;
  });

/** Null for a coded error; any other is thrown. */
async function unlessRefused(action) {
  try {
    return await action();
  } catch (error) {
    if (error instanceof HexmillError) return null;
    throw error;
  }
}

const TOPOLOGY = bytes({
  type: 'Topology',
  transform: { scale: [1, 1], translate: [0, 0] },
  objects: {
    a: { type: 'GeometryCollection', geometries: [{ type: 'MultiPolygon', arcs: [[[0]]], properties: { n: 1 } }] },
  },
  arcs: [
    [
      [0, 0],
      [1, 0],
      [0, 1],
      [-1, -1],
    ],
  ],
});
const SHAPEFILE = unzipSync(fixtureBytes('places/gdal-lambert.shp.zip'));
const input = (name) => readFileSync(new URL(`../../../../test/inputs/${name}`, import.meta.url));
const INPUTS = [
  'kml-polygons.kml',
  'esri-json-degrees.json',
  'osm-poly-simple.poly',
  'json-rows-wkt.ndjson',
  'geojson-nan-property.geojson',
  'multisurface-straight.csv',
  'multisurface.fgb',
  'spark-csv-backslash-geojson.csv',
  'wkb-base64.csv',
  'decimal-comma.csv',
];
const asItIs = (content) => content;
const CASES = [
  ...['places', 'kinds', 'types'].flatMap(fixturesIn).map((name) => [name, fixtureBytes(name), asItIs]),
  ...INPUTS.map((name) => [name, input(name), asItIs]),
  ['a KMZ file', zipSync({ 'doc.kml': input('kml-polygons.kml') }), asItIs],
  ['a zip in a zip', zipSync({ 'inner.zip': fixtureBytes('places/gdal-lambert.shp.zip') }, { level: 0 }), asItIs],
  ['a topology', TOPOLOGY, asItIs],
  ['a bare GeoPackage', unzipSync(fixtureBytes('places/gdal-gpkg.zip'))['data/places.gpkg'], asItIs],
  ...Object.keys(SHAPEFILE).map((name) => [
    name,
    SHAPEFILE[name],
    (part) => zipSync({ ...SHAPEFILE, [name]: part }, { level: 0 }),
  ]),
];
const optionsFor = (name) => ({
  keep: name.endsWith('gdal.shp') ? [] : 'all',
  layer: name.endsWith('gpkg.gz') ? 'first' : undefined,
});

test.each(CASES)('a mutation of %s is refused with a code, or read', async (name, original, wrap) => {
  const property = fc.asyncProperty(mutationsOf(original), async (mutated) => {
    const result = await unlessRefused(() => read(wrap(mutated), optionsFor(name)));
    for (const column of Object.values(result?.values ?? {})) {
      expect(column).toHaveLength(result.shapes.length);
      expect(column).not.toContain(undefined);
    }
  });
  await fc.assert(property, RUNS);
});

/** These formats have no mark at their end, so a cut between records cannot be seen. */
const ENDLESS = /\.(csv|wkt|geojsonl|ndjson|arrows)$/;

test.each(CASES.filter(([name]) => !name.endsWith('.prj')))(
  '%s cut short is refused, or right',
  async (name, original, wrap) => {
    const whole = await read(wrap(original), optionsFor(name));
    const property = fc.asyncProperty(position, async (at) => {
      const result = await unlessRefused(() =>
        read(wrap(original.subarray(0, at % original.length)), optionsFor(name)),
      );
      if (!result || result.invalid.length > 0) return;
      // A CSV row that ends just where its geometry would start has a null one.
      const shapes = name.endsWith('.csv') && result.shapes.at(-1) === '' ? result.shapes.slice(0, -1) : result.shapes;
      expect(shapes).toEqual(ENDLESS.test(name) ? whole.shapes.slice(0, shapes.length) : whole.shapes);
    });
    await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
  },
);

test('a mutated CRS is refused with a code, or gives a pair of numbers', async () => {
  const definition = Object.entries(SHAPEFILE).find(([name]) => name.endsWith('.prj'))[1];
  const property = fc.asyncProperty(mutationsOf(definition), async (mutated) => {
    const projection = await unlessRefused(() => loadProjection(String(mutated)));
    if (projection) expect(projection(700_000, 6_600_000)).toEqual([expect.any(Number), expect.any(Number)]);
  });
  await fc.assert(property, { ...RUNS, numRuns: 5 * RUNS.numRuns });
});

function parsed(add, input) {
  const builder = new GeometryColumnBuilder();
  add(builder, input);
  builder.endFeature();
  return shapesOf(builder.finish())[0];
}

test('no strict part of a WKB or WKT geometry is taken for a whole one', () => {
  const wkb = Buffer.from(`0107000000020000000101000000${'00'.repeat(16)}010200000001000000${'00'.repeat(16)}`, 'hex');
  const wkt = 'GEOMETRYCOLLECTION (POINT (0 0), LINESTRING (0 0))';
  for (const [add, input] of [
    [addWkbParts, wkb],
    [addWktParts, wkt],
  ]) {
    expect(parsed(add, input)).toBe('point(0 0) line(0 0)');
    for (let end = 1; end < input.length; end++) expect(() => parsed(add, input.slice(0, end))).toThrow(HexmillError);
  }
});

test.each([
  'POINT (1.2.3 4)',
  'POINT (1 2) junk',
  'POINT (1,5 2,5)',
  'LINESTRING (0 0, 1 1 2 2)',
  'LINESTRING (0 0 1 1, 2 2)',
  'POINT Z (1 2)',
  'CIRCULARSTRING (0 0, 1 1, 2 0)',
])('%s is not read as some other shape', (text) => {
  expect(() => parsed(addWktParts, text)).toThrow(HexmillError);
});

test('nesting is limited in every format', async () => {
  const wkb = Buffer.from('010700000001000000'.repeat(10_000), 'hex');
  expect(() => parsed(addWkbParts, wkb)).toThrow(/nest more than 64/);
  expect(() => parsed(addWktParts, 'GEOMETRYCOLLECTION('.repeat(10_000))).toThrow(/nest more than 64/);
  expect(await refusal(bytes(`<kml>${'<Folder>'.repeat(10_000)}`))).toMatch(/^LIMIT_EXCEEDED.*nests more than 256/);
  const nested = (depth) =>
    depth === 0 ? zipSync({ 'a.wkt': bytes('POINT (1 2)') }) : zipSync({ 'a.zip': nested(depth - 1) });
  expect((await read(nested(2))).shapes).toEqual(['point(1 2)']);
  expect(await refusal(nested(3))).toMatch(/^LIMIT_EXCEEDED.*nest more than 3/);
  expect(await refusal(bytes(`{"a":${'['.repeat(10_000)}`))).toMatch(/^LIMIT_EXCEEDED.*nests more than 256/);
});

test('a length that is only claimed is refused before anything is allocated', async () => {
  expect(() => parsed(addWkbParts, Buffer.from('0102000000ffffffff', 'hex'))).toThrow(/ends before/);
  const fgb = fixtureBytes('places/geopandas.fgb');
  fgb.writeUInt32LE(2 ** 31, 12 + fgb.readUInt32LE(8));
  expect(await refusal(fgb)).toMatch(/^LIMIT_EXCEEDED.*feature 0.*500 MiB/);
  const zip = Buffer.from(zipSync({ 'a.wkt': bytes('POINT (1 2)') }));
  zip.writeUInt32LE(2 ** 31, zip.indexOf('PK\x01\x02') + 24);
  expect(await refusal(zip)).toMatch(/^LIMIT_EXCEEDED.*unzips/);
});

test('arcs that are used over and over cannot multiply past the limit on vertices', async () => {
  const objects = { a: { type: 'LineString', arcs: Array(5000).fill(0) } };
  const { invalid } = await read(bytes({ type: 'Topology', objects, arcs: [Array(5000).fill([0, 0])] }));
  expect(invalid).toEqual([expect.stringMatching(/^0 LIMIT_EXCEEDED.*20 million vertices/)]);
});

test('gzip that expands without end is stopped', async () => {
  const member = gzipSync(Buffer.alloc(8 * MEBIBYTE));
  async function* endless() {
    for (;;) yield member;
  }
  const drain = async () => {
    for await (const _ of inflate(endless(), 'gzip', 'a.gz'));
  };
  await expect(drain()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});
