import { expect, test } from 'vitest';
import { bytes, fixture, point, read, refusal } from '../../testing/read.js';

// The centres of these systems, where their definitions give both positions.
const UTM = [500_000, 0];
const LAEA = [4_321_000, 3_210_000];
const named = (name) => ({ type: 'name', properties: { name } });
const geographic = (datum) =>
  `GEOGCS["Old",DATUM["${datum}",SPHEROID["s",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`;
const projected = (inside) => `PROJCS["Mine",${geographic('D_WGS_1984')},${inside},UNIT["Meter",1]]`;

test.each([
  'EPSG:32632',
  '32632',
  'urn:ogc:def:crs:EPSG::25832',
  'http://www.opengis.net/def/crs/EPSG/0/32632',
  '+proj=utm +zone=32 +datum=WGS84 +units=m +no_defs',
  '+proj=tmerc +lon_0=9 +k=0.9996 +x_0=5e+05 +ellps=GRS80',
  projected('PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["Central_Meridian",9]'),
  '{"id":{"authority":"EPSG","code":32632}}',
])('--crs %s is applied', async (crs) => {
  expect((await read(point(...UTM), { crs })).shapes).toEqual(['point(9 0)']);
});

test('x comes first, whatever order the authority gives the axes', async () => {
  expect((await read(point(...LAEA), { crs: 'EPSG:3035' })).shapes).toEqual(['point(10 52)']);
  expect((await read(point(8, 47), { crs: 'urn:ogc:def:crs:EPSG::4258' })).shapes).toEqual(['point(8 47)']);
});

test("a file's own CRS wins over --crs, for each collection and each SRID", async () => {
  const crs = 'EPSG:3035';
  const json = [
    { crs: named('EPSG:32632'), features: [point(...UTM)] },
    point(...LAEA),
    { features: [point(...UTM)], crs: named('EPSG:32633') },
  ];
  const expected = ['point(9 0)', 'point(10 52)', 'point(15 0)'];
  expect((await read(bytes(json.map((item) => JSON.stringify(item)).join('\n')), { crs })).shapes).toEqual(expected);
  const wkt = 'SRID=32632;POINT(500000 0)\nPOINT(4321000 3210000)\nSRID=32633;POINT(500000 0)';
  expect((await read(bytes(wkt), { crs })).shapes).toEqual(expected);
  expect((await read(fixture('places/gdal.shp'), { crs })).warnings).toMatchObject([{ code: 'CRS_OPTION_UNUSED' }]);
});

test('a crs member that comes too late to apply is not passed over', async () => {
  const late = bytes({ features: Array(4100).fill(point(0, 0)), crs: named('EPSG:3857') });
  expect(await refusal(late)).toMatch(/^AMBIGUOUS_INPUT.*--crs "EPSG:3857"/);
  expect((await read(late, { crs: '3857' })).shapes).toHaveLength(4100);
});

test.each([
  ['EPSG:31300', /"EPSG:31300".*ogr2ogr -s_srs EPSG:31300 -t_srs/],
  ['British', /"British" is not known/],
  [geographic('D_North_American_1927'), /"Old".*"North American Datum 1927"/],
  [geographic('D_WGS_1984').slice(0, -1), /incomplete/],
  [projected('PROJECTION["Winkel_Tripel"]'), /"Mine".*"Winkel_Tripel"/],
  [projected('PROJECTION["Mollweide"],PARAMETER["Twist",1]'), /"Twist"/],
  ['LOCAL_CS["Site grid",UNIT["metre",1]]', /"Site grid".*neither/],
  ['+proj=utm +zone=32 +ellps=intl', /datum/],
  ['+proj=utm +zone=32 +datum=WGS84 +suoth', /"\+suoth"/],
  ['+proj=longlat +ellps=airy +nadgrids=OSTN15.gsb', /OSTN15/],
])('%s is refused by name', async (crs, message) => {
  for (const error of [await refusal(point(0, 0), { crs }), await refusal({ ...point(0, 0), crs: named(crs) })]) {
    expect(error).toMatch(/^UNSUPPORTED_CRS/);
    expect(error).toMatch(message);
  }
});

test.each([
  [geographic('D_WGS_1984').replace(/]$/, ',AXIS["x",WEST],AXIS["y",NORTH]]'), 'point(-10 50)'],
  [geographic('D_WGS_1984').replace('"Greenwich",0', '"Paris",2.337'), 'point(12.337 50)'],
  [geographic('D_WGS_1984').replace('0.0174532925199433', '0.01570796326794897'), 'point(9 45)'],
])('the axes, prime meridian and unit of %s are applied', async (crs, shape) => {
  expect((await read(point(10, 50), { crs })).shapes).toEqual([shape]);
});

test('a position that the CRS cannot map makes only its feature invalid', async () => {
  const { shapes, invalid } = await read([point(9e9, 0), point(...UTM)], { crs: 'EPSG:32632' });
  expect(shapes).toEqual(['', 'point(9 0)']);
  expect(invalid).toEqual([expect.stringMatching(/^0 INVALID_COORDINATE/)]);
});

test.each([20_037_508, 20_037_508.34, 20_037_508.35])('the edge of a world map, as %d, keeps its side', async (x) => {
  const { shapes } = await read([point(-x, 0), point(x, 0)], { crs: 'EPSG:3857' });
  expect(shapes).toEqual(['point(-180 0)', 'point(180 0)']);
});

test('the British National Grid is applied, by the shift that PROJ uses when it has no grid', async () => {
  expect((await read(point(530_000, 180_000), { crs: 'EPSG:27700' })).shapes).toEqual(['point(-0.1283539 51.5039908)']);
});
