// Files as portals, databases and other programs hand them out.
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bytes, fixtureBytes, folders, point, read, refusal } from '../testing/read.js';

const folderOf = folders();
const lines = (...rows) => bytes(rows.map((row) => JSON.stringify(row)).join('\n'));
const square = (from, to) => [
  [from, from],
  [from, to],
  [to, to],
  [to, from],
];
const KML = bytes('<kml><Placemark><Point><coordinates>5,6</coordinates></Point></Placemark></kml>');
const LOOKUP = bytes('code,name\n1,north\n');

test.each([
  [{ x: 1, y: 2 }, 'point(1 2)'],
  [{ x: 'NaN', y: 'NaN' }, ''],
  [undefined, ''],
  [
    {
      points: [
        [1, 2, 9],
        [3, 4, null],
      ],
    },
    'point(1 2) point(3 4)',
  ],
  [
    {
      paths: [
        [
          [1, 2],
          [3, 4],
        ],
      ],
    },
    'line(1 2,3 4)',
  ],
  [{ rings: [square(0, 3), square(1, 2)] }, 'polygon(0 0,0 3,3 3,3 0|1 1,1 2,2 2,2 1)'],
  [{ xmin: 0, ymin: 1, xmax: 2, ymax: 3 }, 'polygon(0 1,2 1,2 3,0 3,0 1)'],
  [
    { rings: [square(1, 2).reverse(), square(5, 6), square(0, 3)] },
    'polygon(5 5,5 6,6 6,6 5) polygon(0 0,0 3,3 3,3 0|2 1,2 2,1 2,1 1)',
  ],
])('the Esri geometry %j', async (geometry, shape) => {
  const result = await read(bytes({ features: [{ attributes: { n: 1 }, geometry }] }), { keep: 'all' });
  expect(result).toMatchObject({ shapes: [shape], invalid: [], values: { n: [1n] } });
});

test('an Esri feature set gives its CRS and its dates, and its arcs and quantized positions are refused', async () => {
  const set = {
    spatialReference: { wkid: 102100 },
    fields: [{ name: 'seen', type: 'esriFieldTypeDate' }],
    features: [{ attributes: { seen: 1500 }, geometry: { x: 111319.490793, y: 0 } }],
  };
  const expected = { shapes: ['point(1 0)'], types: { seen: 'timestamp millisecond UTC' }, values: { seen: [1500n] } };
  expect(await read(bytes(set), { keep: 'all' })).toMatchObject(expected);
  expect(await refusal(bytes({ transform: { scale: [1, 1] }, ...set }))).toMatch(/quantized/);
  const arc = {
    geometry: {
      curvePaths: [
        [
          [0, 0],
          {
            c: [
              [2, 0],
              [1, 1],
            ],
          },
        ],
      ],
    },
  };
  expect((await read(bytes({ features: [arc] }))).invalid[0]).toMatch(/curved edges/);
});

test.each([
  { exceededTransferLimit: true, features: [{ geometry: { x: 1, y: 2 } }] },
  { type: 'FeatureCollection', features: [point(1, 2)], properties: { exceededTransferLimit: true } },
])('a download that ArcGIS cut off is warned of once (%#)', async (download) => {
  expect((await read(bytes(download), { keep: 'all' })).warnings).toMatchObject([{ code: 'INPUT_INCOMPLETE' }]);
});

test('NaN is null and Infinity a number, except in text and in positions', async () => {
  const text = (x, values) =>
    `{"type":"Feature","properties":${values},"geometry":{"type":"Point","coordinates":[${x},2]}}\n`;
  const file = text(1, '{"a":NaN,"b":-Infinity,"c":[NaN,Infinity],"d":"NaN"}') + text('NaN', '{"a":"x","b":1}');
  const { values, invalid } = await read(bytes(file), { keep: 'all' });
  expect(values).toEqual({ a: [null, 'x'], b: [-Infinity, 1], c: ['[null,"Infinity"]', null], d: ['NaN', null] });
  expect(invalid).toEqual([expect.stringMatching(/^1 INVALID/)]);
});

test.each([
  'POINT (1 2)',
  { type: 'Point', coordinates: [1, 2] },
  '{"type":"Point","coordinates":[1,2]}',
  'AQEAAAAAAAAAAADwPwAAAAAAAABA',
  'AAAAAAE/8AAAAAAAAEAAAAAAAAAA',
  '01 01 00 00 00 00 00 00 00 00 00 F0 3F 00 00 00 00 00 00 00 40',
])('JSON rows may hold the geometry %j', async (outline) => {
  const rows = [
    { type: 'park', id: 1 },
    { outline, id: 2, late: 'x' },
  ];
  for (const file of [lines(...rows), bytes(rows)]) {
    const { shapes, values } = await read(file, { keep: 'all' });
    expect([shapes, values]).toEqual([['', 'point(1 2)'], { type: ['park', null], id: [1n, 2n], late: [null, 'x'] }]);
  }
});

test('a .poly file is one feature, whose holes come out of the rings before them', async () => {
  const section = (name, from, to) =>
    `${name}\r\n${square(from, to)
      .map((at) => `  ${at.join('\t')}\r\n`)
      .join('')}END\r\n`;
  const rings = section('a', 0, 5) + section('b', 7, 8) + section('!c', 1, 4) + section('d', 2, 3);
  const shape = 'polygon(0 0,0 5,5 5,5 0|1 1,1 4,4 4,4 1) polygon(7 7,7 8,8 8,8 7) polygon(2 2,2 3,3 3,3 2)';
  expect(await read(bytes(`isles\r\n${rings}END`), { keep: 'all' })).toMatchObject({
    shapes: [shape],
    values: { name: ['isles'] },
  });
  expect((await read(bytes(`\n${rings}END`))).shapes).toEqual([shape]);
  expect(await refusal(bytes(`isles\n${rings}`))).toMatch(/^MALFORMED_INPUT.*END/);
});

test.each([
  ['MULTICURVE ((0 0, 1 1), COMPOUNDCURVE ((1 1, 2 2), (2 2, 3 0)))', 'line(0 0,1 1) line(1 1,2 2,2 2,3 0)'],
  [
    'MULTISURFACE Z (((0 0 1, 1 0 1, 0 1 1)), CURVEPOLYGON Z (LINESTRING Z (5 5 1, 6 5 1, 5 6 1)))',
    'polygon(0 0,1 0,0 1) polygon(5 5,6 5,5 6)',
  ],
])('%s has no arc', async (wkt, shape) => {
  expect((await read(bytes(wkt))).shapes).toEqual([shape]);
});

test.each([
  [87, Buffer.from('Zürich', 'latin1'), 'Zürich'],
  [87, Buffer.from('Zürich'), 'Zürich'],
  [87, Buffer.from('café', 'latin1'), 'café'],
  [1, Buffer.from([0x5a, 0x81, 0x9b]), 'Zü¢'],
  [2, Buffer.from([0x5a, 0x81, 0x9b]), 'Züø'],
])('a Shapefile with language byte %i (%#)', async (language, stored, text) => {
  const files = Object.entries(unzipSync(fixtureBytes('places/gdal-lambert.shp.zip'))).filter(
    ([name]) => !name.endsWith('.cpg'),
  );
  const [, content] = files.find(([name]) => name.endsWith('.dbf'));
  const dbf = Buffer.from(content.buffer, content.byteOffset, content.length);
  const at = dbf.indexOf('Z', dbf.readUInt16LE(8));
  dbf.fill(' ', at, at + 12).set(stored, at);
  dbf[29] = language;
  expect((await read(zipSync(Object.fromEntries(files)), { keep: ['name'] })).values.name[0]).toBe(text);
});

test('--encoding takes a DOS code page', async () => {
  const file = Buffer.from('wkt,name\nPOINT (1 2),K\x9bge', 'latin1');
  expect((await read(file, { keep: 'all', encoding: 'cp850' })).values.name).toEqual(['Køge']);
});

test('notes, lookup tables and copies are passed over beside the data, unless they are named', async () => {
  const beside = { 'a.csv': LOOKUP, 'b.json': bytes({ title: 'Areas' }), 'c.kml': KML };
  const files = { ...beside, 'd.wkt': bytes('POINT (1 2)') };
  const folder = folderOf({ ...files, 'part-00001.csv': '' });
  const { shapes, warnings } = await read(folder);
  expect([shapes, warnings[0].message]).toEqual([['point(1 2)'], expect.stringMatching(/a\.csv.*b\.json.*c\.kml"\./)]);
  expect((await read(zipSync(files))).shapes).toEqual(['point(1 2)']);
  for (const source of [folderOf(beside), zipSync(beside)]) expect((await read(source)).shapes).toEqual(['point(5 6)']);
  expect(await refusal([join(folder, 'a.csv'), join(folder, 'd.wkt')])).toMatch(/a\.csv: no column/);
  expect(await refusal(folderOf({ 'a.csv': LOOKUP }))).toMatch(/a\.csv: no column/);
});

test('a filter numbers features alike past empty parts and lookup tables', async () => {
  const part = 'wkt,n\nPOINT (1 2),"1,5"\n';
  const parts = { 'k=a/part-0.csv': '', 'k=a/part-1.csv': part, 'k=b/part-0.csv': '', 'k=b/part-1.csv': part };
  for (const files of [parts, { ...parts, 'codes.csv': LOOKUP }]) {
    const { shapes, splits } = await read(folderOf(files), { where: "k = 'b' AND n > 1.2" });
    expect([shapes, splits.at(-1).first]).toEqual([['point(1 2)'], 1]);
  }
});

test('--layer reaches into a zip within a zip', async () => {
  const inner = zipSync({ 'a.wkt': bytes('POINT (1 2)'), 'b.wkt': bytes('POINT (3 4)') });
  expect((await read(zipSync({ 'x.zip': inner, 'notes.csv': LOOKUP }), { layer: 'b' })).shapes).toEqual(['point(3 4)']);
  expect((await read(zipSync({ 'x.zip': inner, 'y.zip': inner }), { layer: 'y/a' })).shapes).toEqual(['point(1 2)']);
});

test.each([
  ['areas.gdb', { 'areas.gdb/a00000001.gdbtable': '\0' }, 'File Geodatabase'],
  ['a.zip', { 'a.zip': zipSync({ 'a.tab': bytes('!table'), 'notes.csv': LOOKUP }) }, 'MapInfo'],
  ['a.xlsx', { 'a.xlsx': zipSync({ 'xl/workbook.xml': bytes('<a/>') }) }, 'Excel'],
  ['a.xml', { 'a.xml': '<a xmlns:gml="http://www.opengis.net/gml"/>' }, 'GML'],
  ['a.gpx', { 'a.gpx': '<?xml version="1.0"?><gpx version="1.1"/>' }, 'GPX'],
  ['a.dxf', { 'a.dxf': '  0\nSECTION\n  2\nHEADER\n' }, 'CAD'],
])('%s is refused by the name of its format', async (name, files, format) => {
  expect(await refusal(join(folderOf(files), name))).toMatch(new RegExp(`^UNKNOWN_FORMAT.*${format}.*ogr2ogr`));
});

test('a table in a zip file is not passed over in silence', async () => {
  const { warnings } = await read(
    zipSync({ 'a.wkt': bytes('POINT (1 2)'), 'orte.csv': bytes('breite,laenge\n47,8\n') }),
  );
  expect(warnings).toEqual([{ code: 'FILES_SKIPPED', message: expect.stringContaining('orte.csv') }]);
});

test('features with no type are features, though the first has no properties', async () => {
  const { geometry } = point(1, 2);
  expect((await read(bytes([{ geometry }, { geometry, properties: { n: 'x' } }]), { keep: 'all' })).values).toEqual({
    n: [null, 'x'],
  });
});
