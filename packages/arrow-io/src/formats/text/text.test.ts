import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { cellToBoundary, cellToLatLng, getPentagons, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { valueText } from '../../batch/value-text.js';
import { blockOf, layoutOf, rowsOf, writeTable } from '../../testing/tables.js';
import { TYPED_FIELDS, TYPED_TEXTS, TYPED_VALUES } from '../../testing/typed-values.js';
import { unguarded } from '../csv/writer.js';

const CELL = latLngToCell(47, 8, 9);

async function bytesOf(format, runs, changes = {}) {
  const stream = new PassThrough();
  const layout = layoutOf({ id: 'hex', ...changes });
  const [bytes] = await Promise.all([buffer(stream), writeTable([blockOf(runs, 9)], stream, { format, layout })]);
  return bytes;
}

const textOf = async (...given) => String(await bytesOf(...given));
const runsWith = (rows) => rows.map((values, feature) => ({ feature, cells: [CELL], values }));
const textField = (name, kind = 'string') => ({ properties: [{ name, type: { kind } }] });

test.each(['hex', 'int64'])('CSV has a row for each cell, with %s ids', async (id) => {
  const runs = [
    { feature: 0, cells: [getPentagons(3)[2], CELL], fractions: [1, 0.5] },
    { feature: 10, cells: [latLngToCell(0, 0, 8)] },
  ];
  const lines = rowsOf(runs, 9).map(
    ({ cell, feature, fraction }) => `${id === 'hex' ? cell : BigInt(`0x${cell}`)},${feature},${fraction.toFixed(1)}\n`,
  );
  expect((await textOf('csv', runs, { id, fraction: true })) === `cell,feature,fraction\n${lines.join('')}`).toBe(true);
});

test('CSV spells every type', async () => {
  const rows = parse(await textOf('csv', runsWith(TYPED_VALUES), { properties: TYPED_FIELDS }), { from: 2 });
  expect(rows.map((row) => row.slice(2))).toEqual(TYPED_TEXTS.map((row) => row.map((text) => text ?? '')));
});

test.each([
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-2+3', "'-2+3"],
  ["'=1", "''=1"],
  ['a;=1', '"a;=1"'],
  ["'s-Hertogenbosch", "'s-Hertogenbosch"],
  ['-5', '"-5"'],
  ['007', '"007"'],
  ['', '""'],
])('CSV writes the text %j as %s, in the header too', async (text, field) => {
  const csv = await textOf('csv', runsWith([[text]]), textField(text));
  expect(csv).toBe(`cell,feature,${text ? field : '_1'}\n${CELL},0,${field}\n`);
  expect(unguarded(parse(csv)[1][2])).toBe(text);
});

test('dates outside the range of a Date, and negative scales, are exact', () => {
  expect(valueText({ kind: 'date' }, 2 ** 31 - 1)).toBe('5881580-07-11');
  expect(valueText({ kind: 'date' }, -719_528)).toBe('0000-01-01');
  expect(valueText({ kind: 'decimal', precision: 2, scale: -3 }, -12n)).toBe('-12000');
});

test('GeoJSON has each outline or centre, and typed properties', async () => {
  const { features } = JSON.parse(await textOf('geojson', runsWith(TYPED_VALUES), { properties: TYPED_FIELDS }));
  const near = (pair) => pair.map((degrees) => expect.closeTo(degrees, 9));
  expect(features[0].geometry).toEqual({ type: 'Polygon', coordinates: [cellToBoundary(CELL, true).map(near)] });
  expect(features[0].properties).toMatchObject({ cell: CELL, yes: true, zip: '00501', nested: { a: [1] }, d9: -0.05 });
  expect(Object.values(features[1].properties).slice(2)).toEqual(TYPED_VALUES[1]);
  const points = JSON.parse(await textOf('geojson', runsWith([[]]), { geometry: 'point' }));
  expect(points.features[0].geometry).toEqual({ type: 'Point', coordinates: near(cellToLatLng(CELL).reverse()) });
});

test('GeoJSON stays valid when it is empty, and when a JSON value is not JSON', async () => {
  expect(JSON.parse(await textOf('geojson', [])).features).toEqual([]);
  const { features } = JSON.parse(await textOf('geojson', runsWith([['1,"cell":2']]), textField('j', 'json')));
  expect(features[0].properties).toEqual({ cell: CELL, feature: 0, j: '1,"cell":2' });
});

test('KML escapes text, and once more for the balloon', async () => {
  const kml = await textOf('kml', runsWith([['<b>\0$&']]), textField('a"b'));
  expect(kml).toContain('<SimpleData name="a&quot;b">&lt;b&gt;\ufffd$&amp;</SimpleData>');
  expect(kml).toMatch(/<description>.*&amp;lt;b&amp;gt;.*<styleUrl>#described/);
});

test('KMZ is the KML, zipped', async () => {
  const runs = [{ feature: 0, cells: [latLngToCell(47, 8, 5)] }];
  const { 'doc.kml': unzipped } = unzipSync(await bytesOf('kmz', runs));
  expect(unzipped.length).toBeGreaterThan(1.2e6);
  expect((await bytesOf('kml', runs)).equals(unzipped)).toBe(true);
});
