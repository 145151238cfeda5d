import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { Field, RecordBatch, Schema, Table, tableFromArrays, tableToIPC, Utf8, vectorFromArray } from 'apache-arrow';
import { expect, test } from 'vitest';
import {
  bytes,
  fixture,
  fixtureBytes,
  folders,
  inPieces,
  openFeatures,
  point,
  read,
  refusal,
  splitsOf,
} from '../testing/read.js';

const folderOf = folders();

test('a folder is read in order of name, with partitions as properties and a warning for strangers', async () => {
  const folder = folderOf({
    'year=2024/town=St%20Gallen/b.GeoJSON': point(2, 2, { n: 1.5 }),
    'year=2023/town=__HIVE_DEFAULT_PARTITION__/a.csv': 'wkt,n\nPOINT (1 1),7\n',
    'year=2025/part-0.jsonl': '',
    '_temporary/c.geojson': point(9, 9),
    'notes.txt': 'hello',
  });
  const { shapes, values, warnings, splits } = await read(pathToFileURL(folder), { keep: 'all' });
  expect(shapes).toEqual(['point(1 1)', 'point(2 2)']);
  expect(values).toEqual({ n: [7, 1.5], year: [2023n, 2024n], town: [null, 'St Gallen'] });
  expect(warnings).toEqual([{ code: 'FILES_SKIPPED', message: expect.stringContaining('notes.txt') }]);
  expect(splits[1]).toMatchObject({ first: 1, plan: { origin: { firstInFile: 1 } }, share: 1 });
});

test('inputs with different schemas get types that hold them all', async () => {
  const folder = folderOf({
    'a.csv': 'wkt,code,day,u64\nPOINT (1 1),1.10,2020-01-01,-1\n',
    'b.geojson': point(2, 2, { code: '007', tiny: 300, flag: 'no' }),
    'c.parquet': fixtureBytes('types/pyarrow.parquet'),
  });
  const { types, values } = await read(folder, { keep: ['code', 'day', 'u64', 'tiny', 'flag'] });
  expect(Object.values(types)).toEqual(['string', 'date', 'decimal 20 0', 'int 64 true', 'json']);
  expect(values).toEqual({
    code: ['1.10', '007', null, null],
    day: [18262, null, null, -1],
    u64: [-1n, null, null, 2n ** 64n - 1n],
    tiny: [null, 300n, null, -128n],
    flag: [null, '"no"', null, 'true'],
  });
});

test('mistakes are found on opening', async () => {
  const good = fixture('places/geopandas.geojson');
  expect(await refusal([good, 'missing.geojson'])).toMatch(/^INPUT_NOT_FOUND missing\.geojson/);
  expect(await refusal(folderOf({ 'a.txt': '' }))).toMatch(/^INPUT_NOT_FOUND.*holds no file/);
  expect(await refusal(good, { keep: ['nmae'] })).toMatch(/^INVALID_OPTION.*"nmae".*"name", "zip", "big", "ratio"/);
  expect(await refusal(good, { encoding: 'klingon' })).toMatch(/^INVALID_OPTION --encoding/);
  expect(await refusal({ hello: 1 })).toMatch(/^INVALID_ARGUMENT/);
});

test('objects are read from a collection, an array, and sync and async iterables, with their types', async () => {
  const features = [
    { ...point(1, 2, { n: 1, at: new Date(5), tags: { a: [2n ** 60n] } }), id: 'x' },
    null,
    { type: 'Point', coordinates: [3, 4] },
    point(5, 6, { n: 2n ** 60n, raw: Uint8Array.of(1) }),
  ];
  async function* later() {
    yield* features;
  }
  for (const source of [{ type: 'FeatureCollection', features }, features, features.values(), later()]) {
    const { shapes, values } = await read(source, { keep: 'all' });
    expect(shapes).toEqual(['point(1 2)', '', 'point(3 4)', 'point(5 6)']);
    expect(values).toEqual({
      id: ['x', null, null, null],
      n: [1n, null, null, 2n ** 60n],
      at: [5n, null, null, null],
      tags: ['{"a":[1152921504606846976]}', null, null, null],
      raw: [null, null, null, Uint8Array.of(1)],
    });
  }
});

test('what can be read only once is read twice if that was asked for', async () => {
  for (const source of [[point(1, 2)].values(), inPieces(bytes(point(1, 2)), 5)]) {
    const input = await openFeatures(source, { rereadable: true });
    const lengths = [];
    for (const _ of [1, 2]) for await (const { rows } of splitsOf(input)) lengths.push(rows);
    await input.close();
    expect(lengths).toEqual([1, 1]);
  }
});

test('an endless iterable is read lazily, and told when reading stops', async () => {
  let made = 0;
  let stopped = false;
  function* endless() {
    try {
      for (;;) yield point(made++ % 90, 0);
    } finally {
      stopped = true;
    }
  }
  const input = await openFeatures(endless());
  const { value } = await splitsOf(input).next();
  await input.close();
  expect({ made, stopped }).toEqual({ made: value.rows, stopped: true });
});

test('a stalled stream gives way to the signal', async () => {
  const controller = new AbortController();
  const stream = new PassThrough();
  stream.write('{"type":');
  const outcome = refusal(stream, { signal: controller.signal });
  setTimeout(() => controller.abort(), 20);
  expect(await outcome).toMatch(/^ABORTED/);
  expect(stream.destroyed).toBe(true);
});

function geoArrow(about, geo) {
  const metadata = new Map([
    ['ARROW:extension:name', 'geoarrow.wkt'],
    ['ARROW:extension:metadata', JSON.stringify(about)],
  ]);
  const keys = new Map(geo && [['geo', JSON.stringify({ primary_column: 'g', columns: { g: geo } })]]);
  const { batches } = new Table({ g: vectorFromArray(['POINT (1 2)'], new Utf8()) });
  const schema = new Schema([new Field('g', new Utf8(), true, metadata)], keys);
  return { schema, numRows: 1, data: batches[0].data };
}

test('declared edges and orientation are passed on, and those that cannot be drawn are refused', async () => {
  const declared = async (...about) => Object.values((await read(geoArrow(...about))).declared);
  expect(await declared({ edges: 'spherical' })).toEqual([true, false]);
  expect(await declared({}, { edges: 'spherical', orientation: 'counterclockwise' })).toEqual([true, true]);
  expect(await declared({}, { orientation: 'counterclockwise' })).toEqual([false, false]);
  expect(await refusal(geoArrow({ edges: 'vincenty' }))).toMatch(/^UNSUPPORTED_INPUT.*vincenty.*--edges geodesic/);
  expect((await read(geoArrow({ edges: 'vincenty' }), { edges: 'geodesic' })).shapes).toEqual(['point(1 2)']);
});

test('inputs that disagree on their edges need the choice made for them', async () => {
  const { schema, data } = geoArrow({ edges: 'spherical' });
  const folder = folderOf({ 'a.arrows': tableToIPC(new Table(new RecordBatch(schema, data))), 'b.json': point(3, 4) });
  expect(await refusal(folder)).toMatch(/^AMBIGUOUS_INPUT.*a\.arrows declares spherical.*b\.json/);
  expect((await read(folder, { edges: 'planar' })).shapes).toHaveLength(2);
});

test('the geometry column of a plain table is found, or asked for', async () => {
  const table = tableFromArrays({ label: ['a'], from: ['POINT (1 2)'], to: ['POINT (3 4)'] });
  expect(await refusal(table)).toMatch(/^AMBIGUOUS_INPUT.*"from", "to".*--geometry-column/);
  expect((await read(table, { geometryColumn: 'TO' })).shapes).toEqual(['point(3 4)']);
  expect(await refusal(table.select(['label']))).toMatch(/^UNSUPPORTED_INPUT.*"label"/);
});
