// Which CRS applies, in each command that reads coordinates. The degrees are pyproj's.
import { latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { aggregate, count, fill, index, join } from '../dist/index.js';
import { collection, featureOf, scratchFolder } from './support/files.js';
import { cellsOf, objectsOf } from './support/rows.js';

const scratch = scratchFolder();
const UTM = [412345, 5512345];
const CELL = latLngToCell(49.7571885, 7.7830171, 11);
const NAD27_CELL = latLngToCell(39.6999794, -105.0005699, 12);

const named = (name) => ({ type: 'name', properties: { name } });
const geoJson = (name) => ({ crs: named(name), ...collection([featureOf('Point', UTM)]) });
const wkt = (srid) => `SRID=${srid};POINT (${UTM.join(' ')})`;
const codes = (warned) => ({ onWarning: ({ code }) => warned.push(code) });

test.each([
  ['plain.wkt', `POINT (${UTM.join(' ')})`, { crs: 'EPSG:25832' }],
  ['own.wkt', wkt(25832), {}],
  ['own-first.wkt', wkt(25832), { crs: 'EPSG:25833' }],
  ['wrong.wkt', wkt(4326), { overrideCrs: 'EPSG:25832' }],
  ['undefined.wkt', wkt(0), { crs: 'EPSG:25832' }],
  ['refused.wkt', wkt(31300), { crs: 'EPSG:25832' }],
  ['own.geojson', geoJson('urn:ogc:def:crs:EPSG::25832'), { crs: 'EPSG:25833' }],
  ['wrong.geojson', geoJson('EPSG:25833'), { overrideCrs: 'EPSG:25832' }],
  ['refused.geojson', geoJson('EPSG:31300'), { crs: 'EPSG:25832' }],
])('fill and index place the point of %s', async (name, content, options) => {
  const file = scratch.write(name, content);
  for (const command of [fill, index]) expect(await cellsOf(command(file, { res: 11, ...options }))).toEqual([CELL]);
});

test('a refused CRS stops the job, even with --skip-invalid', async () => {
  const file = scratch.write('belgian.wkt', `POINT (1 2)\n${wkt(31300)}`);
  await expect(count(file, { res: 5, skipInvalid: true })).rejects.toThrow(/feature 1.*EPSG:31300.*--crs/);
});

test('--override-crs overrules a "crs" member that comes too late to apply', async () => {
  const features = Array(5000).fill(featureOf('Point', UTM, { filler: 'x'.repeat(1000) }));
  const file = scratch.write('late.geojson', { ...collection(features), crs: named('EPSG:25833') });
  await expect(count(file, { res: 11, crs: 'EPSG:25832' })).rejects.toThrow(/too late/);
  expect(new Set(await cellsOf(fill(file, { res: 11, overrideCrs: 'EPSG:25832' })))).toEqual(new Set([CELL]));
});

test.each([
  ['fill', fill, 'POINT (-105 39.7)', { crs: 'EPSG:4267' }],
  ['fill, by an SRID', fill, 'SRID=4267;POINT (-105 39.7)', {}],
  ['index of geometries', index, 'POINT (-105 39.7)', { overrideCrs: 'EPSG:4267' }],
  ['index of columns', index, 'lat,lng\n39.7,-105\n', { crs: 'EPSG:4267' }],
  ['aggregate', aggregate, 'lat,lng\n39.7,-105\n', { overrideCrs: 'EPSG:4267', count: true }],
])('%s warns once of a shift good to 7 m, and refuses it for smaller cells', async (_, command, text, options) => {
  const [input, warned] = [Buffer.from(text), []];
  expect(await cellsOf(command(input, { res: 12, ...options, ...codes(warned) }))).toEqual([NAD27_CELL]);
  expect(warned).toEqual(['DATUM_SHIFT']);
  await expect(cellsOf(command(input, { res: 13, ...options }))).rejects.toThrow(/7 m.*resolution 12 or coarser/);
});

test('zones have a CRS of their own', async () => {
  const ring = 'POLYGON ((412340 5512340, 412350 5512340, 412350 5512350, 412340 5512350, 412340 5512340))';
  const points = Buffer.from('lat,lng\n49.7571885,7.7830171\n');
  const zonesOf = async (text, options) =>
    (await objectsOf(join(points, { zones: Buffer.from(text), ...options }))).map(({ zone }) => zone);
  expect(await zonesOf(ring, { zoneCrs: 'EPSG:25832' })).toEqual([0]);
  expect(await zonesOf(`SRID=25833;${ring}`, { zoneOverrideCrs: 'EPSG:25832' })).toEqual([0]);
  await expect(zonesOf(ring, {})).rejects.toThrow(/--zone-crs.*--zone-override-crs/);
  const warned = [];
  await zonesOf('POLYGON ((-106 39, -104 39, -104 40, -106 39))', { zoneCrs: 'EPSG:4267', ...codes(warned) });
  expect(warned).toEqual(['DATUM_SHIFT']);
});

test.each([
  'x;y\n412.345;5.512.345\n',
  'x,y\n412.345,5.512.345\n',
  'x;y\n412.345;5.512.345\n412.345,1;5.512.345,1\n',
  'x;y\n412345,1;5512345\n',
])('the two coordinates in %j share a decimal mark, whatever is kept', async (text) => {
  const options = { res: 11, crs: 'EPSG:25832', onWarning() {} };
  for (const keep of [undefined, ['x'], ['y'], []])
    expect(new Set(await cellsOf(index(Buffer.from(text), { ...options, keep })))).toEqual(new Set([CELL]));
});

test('between semicolons, coordinates that may all have thousands are refused', async () => {
  const cellsIn = (text) => cellsOf(aggregate(Buffer.from(text), { res: 9, crs: 'EPSG:28992', count: true }));
  await expect(cellsIn('x;y\n155.000;463.000\n950;450.250\n')).rejects.toMatchObject({
    code: 'AMBIGUOUS_INPUT',
    message: expect.stringContaining('"155.000" may group thousands'),
  });
  expect(await cellsIn('x;y\n155000.000;463000.000\n')).toEqual(await cellsIn('x,y\n155000,463000\n'));
  expect(await cellsIn('x,y\n155.000,463.000\n')).toEqual(await cellsIn('x,y\n155,463\n'));
});

test('a coordinate that only other rows show to have thousands is not taken for a fraction', async () => {
  const points = Buffer.from('x;y\n155.000,5;463.000,5\n155.000;463.000\n');
  await expect(cellsOf(aggregate(points, { res: 9, crs: 'EPSG:28992', count: true }))).rejects.toThrow(/line 3/);
});

test('degrees may mix decimal commas with points, which never set off thousands there', async () => {
  const rows = await objectsOf(index(Buffer.from('lat;lng\n47,5;8,5\n47.123;8.123\n'), { res: 9, onWarning() {} }));
  expect(rows.map(({ cell }) => cell)).toEqual([latLngToCell(47.5, 8.5, 9), latLngToCell(47.123, 8.123, 9)]);
});
