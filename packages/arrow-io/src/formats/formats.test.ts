import { readdirSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { tableFromIPC } from 'apache-arrow';
import { zipSync } from 'fflate';
import sqlite from 'node-sqlite3-wasm';
import { expect, test } from 'vitest';
import { bytes, fixture, fixtureBytes, fixturesIn, folders, inPieces, point, read, refusal } from '../testing/read.js';

const folderOf = folders();

const PLACES = [
  'polygon(8 47,8 47.5,8.5 47.5,8.5 47,8 47|8.125 47.125,8.375 47.125,8.25 47.375,8.125 47.125)',
  'polygon(9 47,9 47.5,9.75 47.5,9.75 47,9 47|9.125 47.125,9.625 47.125,9.625 47.375,9.125 47.375,9.125 47.125) ' +
    'polygon(9.25 47.1875,9.25 47.3125,9.5 47.3125,9.25 47.1875)',
  '',
  'polygon(7 46,7.25 46.25,7.5 46,7 46)',
];
const PROPERTIES = {
  name: ['Zürich €', 'Lake, "big"', 'Nowhere', 'Sion'],
  zip: ['00501', '12345', null, '01950'],
  big: [2n ** 53n + 1n, -5n, null, 7n],
  ratio: [0.5, 2, null, -1.25],
};
const keep = Object.keys(PROPERTIES);

/** GDAL turns rings round for RFC 7946, so the corners of each ring are compared in any order. */
const cornersOf = (shapes) =>
  shapes.map((shape) => shape.replace(/[^(|)]+(?=[|)])/g, (ring) => ring.split(',').sort()));

test.each(fixturesIn('places'))('%s gives the same shapes and properties as every other format', async (name) => {
  const { shapes, values, invalid, warnings } = await read(fixture(name), { keep });
  expect(cornersOf(shapes)).toEqual(cornersOf(PLACES));
  expect({ values, invalid, warnings }).toEqual({ values: PROPERTIES, invalid: [], warnings: [] });
});

test.each(fixturesIn('places').filter((name) => !name.endsWith('.shp')))(
  '%s is known by its content, in a gzipped stream',
  async (name) => {
    const content = name.endsWith('.gz') ? fixtureBytes(name) : gzipSync(fixtureBytes(name));
    const { shapes, values } = await read(inPieces(content, 100), { keep });
    expect({ shapes: cornersOf(shapes), values }).toEqual({ shapes: cornersOf(PLACES), values: PROPERTIES });
  },
);

test.each(fixturesIn('kinds'))('%s holds every kind of geometry, with heights or measures', async (name) => {
  expect((await read(fixture(name))).shapes).toEqual([
    'point(1 2)',
    'line(1 2,4 5)',
    'polygon(0 0,4 0,0 4,0 0|1 1,1 2,2 1,1 1)',
    'point(1 2) point(4 5)',
    'line(1 2,4 5) line(7 8,10 11)',
    'point(1 2) polygon(0 0,4 0,0 4,0 0)',
  ]);
});

test.each(['pyarrow.parquet', 'pyarrow.feather'])('%s keeps each type exactly', async (name) => {
  const { types, values } = await read(fixture(`types/${name}`), { keep: 'all' });
  expect(Object.values(values).map(([first]) => first)).toEqual(Array(14).fill(null));
  expect(Object.entries(values).map(([column, [, value]]) => [types[column], value])).toEqual([
    ['boolean', true],
    ['int 8 true', -128],
    ['int 32 false', 2 ** 32 - 1],
    ['int 64 false', 2n ** 64n - 1n],
    ['float 32', 1.5],
    ['decimal 25 2', -1234567890123456789012n],
    ['date', -1],
    ['time millisecond', 3_723_000n],
    ['timestamp microsecond', 1709209815250000n],
    ['timestamp nanosecond UTC', 1709209815123456789n],
    ['binary', Uint8Array.of(0, 255)],
    ['json', '[9007199254740993,null]'],
    ['json', '{"on":"2020-01-02","tags":["a"]}'],
    ['json', '{"k":1}'],
  ]);
});

test('GeoPackage, FlatGeobuf and Shapefile keep booleans, dates and times', async () => {
  const [flag, day, instant] = [[true], [-1], [1709209815250000n]];
  const options = { keep: 'all', layer: 'FIRST' };
  expect((await read(fixture('types/gdal.gpkg.gz'), options)).values).toEqual({ fid: [1n], flag, day, instant });
  expect((await read(fixture('types/gdal.fgb'), { keep: 'all' })).values).toMatchObject({ flag, instant });
  expect((await read(fixture('types/gdal.shp.zip'), { keep: ['day'] })).values).toEqual({ day });
});

test('a GeoPackage with several layers needs one named', async () => {
  const path = fixture('types/gdal.gpkg.gz');
  expect(await refusal(path)).toMatch(/^AMBIGUOUS_INPUT.*"first", "second".*--layer/);
  expect(await refusal(path, { layer: 'third' })).toMatch(/^INVALID_OPTION.*"first", "second"/);
  expect((await read(path, { layer: 'second' })).shapes).toEqual([]);
});

test('a GeoPackage that is being edited is read with its log, and nothing is written beside it', async () => {
  const folder = folderOf({ 'a.gpkg': gunzipSync(fixtureBytes('types/gdal.gpkg.gz')) });
  const editor = new sqlite.Database(`${folder}/a.gpkg`);
  editor.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL');
  editor.exec("INSERT INTO first (geom, flag, day) SELECT geom, 'maybe', 'spring' FROM first");
  const before = readdirSync(folder);
  const { values } = await read(`${folder}/a.gpkg`, { layer: 'first', keep: ['flag', 'day'] });
  expect(readdirSync(folder)).toEqual(before);
  editor.close();
  expect(values).toEqual({ flag: ['1', '"maybe"'], day: ['1969-12-31', 'spring'] });
});

test.each(['geopandas-struct.arrows', 'geopandas-interleaved.arrows', 'pyarrow-dictionary.arrow'])(
  'a slice of %s in memory is read by its shape alone',
  async (name) => {
    const { schema, numRows, data } = tableFromIPC(fixtureBytes(`places/${name}`)).slice(1);
    const { shapes, values } = await read({ schema, numRows, data }, { keep: ['big', 'zip'] });
    expect(shapes).toEqual(PLACES.slice(1));
    expect(values).toEqual({ big: PROPERTIES.big.slice(1), zip: PROPERTIES.zip.slice(1) });
  },
);

const shapefile = () =>
  Object.fromEntries(
    ['shp', 'shx', 'dbf', 'prj', 'cpg'].map((end) => [`a.${end}`, fixtureBytes(`places/gdal.${end}`)]),
  );

test('the parts of a Shapefile are found in any letter case, zipped or not', async () => {
  const upper = Object.fromEntries(Object.entries(shapefile()).map(([name, content]) => [name.toUpperCase(), content]));
  const zip = zipSync({ data: upper, __MACOSX: { '._A.SHP': bytes('junk') }, 'notes.csv': bytes('a,b') });
  for (const source of [`${folderOf(upper)}/A.SHP`, zip])
    expect((await read(source, { keep })).values).toEqual(PROPERTIES);
  expect(await refusal(zipSync({ one: upper, two: upper }))).toMatch(/^AMBIGUOUS_INPUT.*one\/A.SHP/);
});

test('a Shapefile without its .cpg asks for the encoding, and one without its .prj warns', async () => {
  const { 'a.cpg': _cpg, 'a.prj': _prj, 'a.shx': _shx, ...rest } = shapefile();
  const folder = folderOf(rest);
  expect(await refusal(folder, { keep })).toMatch(/^AMBIGUOUS_INPUT.*a\.dbf, record 1.*--encoding/);
  const { values, warnings } = await read(folder, { keep, encoding: 'cp1252' });
  expect(values).toEqual(PROPERTIES);
  expect(warnings).toMatchObject([{ code: 'CRS_ASSUMED' }]);
});

test('the encoding that is asked for applies where a .cpg file wrongly says UTF-8', async () => {
  const folder = folderOf({ ...shapefile(), 'a.cpg': 'UTF-8' });
  expect(await refusal(folder, { keep })).toMatch(/^AMBIGUOUS_INPUT.*--encoding/);
  expect((await read(folder, { keep, encoding: 'cp1252' })).values).toEqual(PROPERTIES);
});

test('all the parts of a Shapefile may be named, as a shell does for a wildcard', async () => {
  const folder = folderOf(shapefile());
  const { paths } = await read(Object.keys(shapefile()).map((name) => `${folder}/${name}`));
  expect(paths).toEqual([`${folder}/a.shp`]);
});

test('a Shapefile in a zip file does not hide other features', async () => {
  const zip = zipSync({ ...shapefile(), 'b.geojson': bytes(point(1, 2)) });
  expect(await refusal(zip)).toMatch(/^AMBIGUOUS_INPUT.*"a", "b"/);
});

test('a layer is not passed over where no input has layers', async () => {
  const folder = folderOf({ 'lakes.geojson': point(1, 2), 'roads.geojson': point(3, 4) });
  expect(await refusal(folder, { layer: 'roads' })).toMatch(/^INVALID_OPTION.*lakes.geojson: it has no layers/);
  expect((await read(`${folder}/roads.geojson`, { layer: 'roads' })).shapes).toEqual(['point(3 4)']);
});

test('a Shapefile that was edited in place follows its index and leaves out deleted records', async () => {
  const files = shapefile();
  const [shx, dbf] = [files['a.shx'], files['a.dbf']];
  shx.copy(shx, 100, 124, 132);
  dbf[dbf.readUInt16LE(8) + dbf.readUInt16LE(10)] = '*'.charCodeAt(0);
  for (const source of [folderOf(files), zipSync(files)]) {
    const { shapes, values } = await read(source, { keep: ['name'] });
    expect(shapes).toEqual([PLACES[3], '', PLACES[3]]);
    expect(values.name).toEqual(['Zürich €', 'Nowhere', 'Sion']);
  }
});

test('TopoJSON is read with its transform, its ids and every digit', async () => {
  const topology = bytes(`{"type":"Topology","transform":{"scale":[0.5,0.5],"translate":[8,47]},
    "objects":{"pins":{"type":"Point","coordinates":[2,2]},"areas":{"type":"GeometryCollection","geometries":[
      {"type":"Polygon","arcs":[[-1]],"id":"A","properties":{"n":9007199254740993}},
      {"type":null},{"type":"LineString","arcs":[7]}]}},
    "arcs":[[[0,0],[2,0],[0,2],[-2,-2]]]}`);
  const { shapes, values, invalid } = await read(topology, { layer: 'areas', keep: 'all' });
  expect(shapes).toEqual(['polygon(8 47,9 48,9 47,8 47)', '', '']);
  expect(values).toEqual({ id: ['A', null, null], n: [2n ** 53n + 1n, null, null] });
  expect(invalid).toEqual([expect.stringMatching(/^2 INVALID_GEOMETRY.*arcs/)]);
  expect((await read(JSON.parse(String(topology)), { layer: 'pins' })).shapes).toEqual(['point(9 48)']);
  expect(await refusal(topology)).toMatch(/^AMBIGUOUS_INPUT.*"pins", "areas"/);
});

test.each([['2'], [null]])('the step %j in an arc of TopoJSON is not added to a position', async (step) => {
  const { invalid } = await read(
    bytes(`{"type":"Topology","transform":{"scale":[1,1],"translate":[0,0]},
      "objects":{"road":{"type":"LineString","arcs":[0]}},"arcs":[[[1,1],[${JSON.stringify(step)},0]]]}`),
  );
  expect(invalid).toEqual([expect.stringMatching(/^0 INVALID_GEOMETRY.*pair of numbers/)]);
});

test('in a WKT file a geometry may span lines, and a broken one spoils no other', async () => {
  const text = 'POLYGON\r\n((0 0, 1 0,\r\n  0 1))\r\n\r\nPOLYGON ((0 0, 1 0, 0 1)\npoint empty\nPOINT (1 2);\n';
  const { shapes, invalid } = await read(inPieces(bytes(text), 3));
  expect(shapes).toEqual(['polygon(0 0,1 0,0 1)', '', '', 'point(1 2)']);
  expect(invalid).toEqual([expect.stringMatching(/^1 INVALID_GEOMETRY/)]);
});

test.each([
  ['a.xml', '<?xml version="1.0"?><map/>', /^UNKNOWN_FORMAT.*XML.*ogr2ogr/],
  ['a.parquet', 'version https://git-lfs.github.com/spec/v1', /^UNKNOWN_FORMAT.*git lfs pull/],
  ['b.parquet', 'not what it says', /^MALFORMED_INPUT.*\.parquet/],
  ['a.geojson', '', /^MALFORMED_INPUT.*empty/],
  ['a.bin', '\x01\x02\0\0\x03', /^UNKNOWN_FORMAT/],
  ['a.zip', zipSync({ 'doc.pdf': bytes('%PDF') }), /^UNKNOWN_FORMAT.*doc\.pdf/],
])('%s is refused for what it is', async (name, content, message) => {
  expect(await refusal(`${folderOf({ [name]: content })}/${name}`)).toMatch(message);
});
