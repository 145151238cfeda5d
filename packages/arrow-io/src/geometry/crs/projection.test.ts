// Expected positions are from pyproj 3.7.2 (PROJ 9.5.1), without grids.
import { describe, expect, test } from 'vitest';
import { loadProjection } from './projection.js';

const GRS80 = '6378137,298.257222101';
const BESSEL = '6377397.155,299.1528128';
const INTERNATIONAL = '6378388,297';
const geographic = (datum, ellipsoid = GRS80, extra = '') =>
  `GEOGCS["Base",DATUM["${datum}",SPHEROID["s",${ellipsoid}]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]${extra}]`;
const WGS84 = geographic('D_WGS_1984', '6378137,298.257223563');
function projected(base, method, parameters, extra = '') {
  const terms = Object.entries(parameters).map(([name, value]) => `PARAMETER["${name}",${value}],`);
  return `PROJCS["Mine",${base},PROJECTION["${method}"],${terms.join('')}UNIT["Meter",1]${extra}]`;
}
const zone = (meridian) => ({ Central_Meridian: meridian, Scale_Factor: 0.9996, False_Easting: 500_000 });
/** To 1e-7 degrees, which is about a centimetre. */
const near = (position, digits = 6.7) => position.map((value) => expect.closeTo(value, digits));
const at = async (crs, x, y) => (await loadProjection(crs))(x, y);
const NOWHERE = [Number.NaN, Number.NaN];

async function shiftAt(crs, x, y) {
  const projection = await loadProjection(crs);
  projection(x, y);
  return projection.lastShift;
}

test.each([
  ['EPSG:5514', [-743011.72, -1043823.18], [14.42000005, 50.08000003]],
  ['EPSG:5513', [1043823.18, 743011.72], [14.42000005, 50.08000003]],
  ['EPSG:2065', [1043823.18, 743011.72], [14.42000005, 50.08000003]],
  ['EPSG:2053', [94952.87, 2899340.05], [28.05000002, -26.20000002]],
  ['EPSG:27572', [600990.71, 2429074.18], [2.34999998, 48.86000004]],
  ['EPSG:4807', [0.01499, 54.28897], [2.34999707, 48.86000371]],
  ['EPSG:27200', [2659069.95, 5989234.84], [174.78000001, -41.29]],
  ['EPSG:4087', [11783168.1, 2341048.89], [105.85, 21.02999999]],
  ['EPSG:28992', [121819.37, 487013.76], [4.90000007, 52.36999999]],
  ['EPSG:2056', [2683186.29, 1247156.74], [8.54000007, 47.36999997]],
  ['EPSG:3413', [-190690.46, -2179601.92], [-50.00000003, 70.00000004]],
  ['EPSG:5936', [2005696.46, -1263830.33], [-149.90000008, 61.20000003]],
  ['EPSG:6933', [10213072.76, 2624539.97], [105.84999995, 21.02999996]],
  ['EPSG:6247', [99727.06, 100417.44], [-74.08000004, 4.59999996]],
  ['EPSG:8441', [511938.15, 799812.46], [47.49999998, -18.9]],
  ['EPSG:3375', [410417.83, 347499.34], [101.68999997, 3.14]],
  ['EPSG:2263', [989791.46, 212522.52], [-73.97999999, 40.75]],
  ['ESRI:102003', [-762375.21, 287144.18], [-104.98999995, 39.74000001]],
  [
    '+proj=lcc +lat_1=0 +lat_2=30 +lat_0=15 +lon_0=100 +datum=WGS84',
    [590507.13, 653775.06],
    [105.84999996, 21.02999997],
  ],
  [
    '+proj=lcc +lat_1=30 +lat_2=0 +lat_0=15 +lon_0=100 +datum=WGS84',
    [590507.13, 653775.06],
    [105.84999996, 21.02999997],
  ],
  ['+proj=aea +lat_1=0 +lat_2=30 +lon_0=100 +datum=WGS84', [590204.26, 2394041.88], [105.85000002, 21.03000003]],
  [
    '+proj=eqdc +lat_1=0 +lat_2=30 +lat_0=15 +lon_0=100 +datum=WGS84',
    [590349.2, 675123.9],
    [105.85000001, 21.02999999],
  ],
  ['+proj=cea +k_0=0.8 +datum=WGS84', [9426534.48, 2843528.32], [105.85, 21.03000001]],
  ['+proj=longlat +ellps=intl +towgs84=0,0,0', [10.0, 45.00082], [10.0, 44.99999787]],
  ['+proj=longlat +datum=NAD27', [-104.98943, 39.74002], [-104.98999992, 39.73999897]],
  ['EPSG:4267', [-149.89778, 61.20056], [-149.89999884, 61.19999609]],
  ['EPSG:4230', [-3.69869, 40.42118], [-3.69999529, 40.41999949]],
  ['EPSG:2100', [476138.59, 4203342.44], [23.73000004, 37.97999999]],
])('%s is applied', async (crs, position, expected) => {
  expect(await at(crs, ...position)).toEqual(near(expected));
});

test('Robinson is applied, to the precision of its table', async () => {
  expect(await at('ESRI:54030', 9_805_010.94, 2_249_201.01)).toEqual(near([105.85, 21.03], 5));
});

test.each([
  'OGC:CRS84',
  'EPSG:4269',
  'EPSG:9518',
  WGS84,
  geographic('D_Unknown_based_on_GRS_1980_ellipsoid'),
  geographic('A name that EPSG has yet to think of'),
  '+proj=longlat +ellps=GRS80 +towgs84=0,0,0,0,0,0,0 +no_defs',
  '+init=epsg:4326 +proj=longlat +datum=WGS84 +no_defs +ellps=WGS84 +towgs84=0,0,0',
])('%s is WGS84 already', async (crs) => {
  expect(await loadProjection(crs)).toBeNull();
});

describe('a definition means the same as a code', () => {
  const ed50 = (name, extra) => geographic(name, INTERNATIONAL, extra);
  const jtsk = geographic('D_S_JTSK', BESSEL);
  const krovak = { Pseudo_Standard_Parallel_1: 78.5, Scale_Factor: 0.9999, Longitude_Of_Center: 24.83333333333333 };
  const paris = (meridian) =>
    `GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",SPHEROID["s",6378249.2,293.4660212936265]],PRIMEM["Paris",${meridian}],UNIT["Grad",0.01570796326794897]]`;
  const lambert = {
    Standard_Parallel_1: 52,
    Latitude_Of_Origin: 52,
    Scale_Factor: 0.99987742,
    False_Easting: 6e5,
    False_Northing: 22e5,
  };
  const swiss = {
    latitude_of_center: 46.95240555555556,
    longitude_of_center: 7.439583333333333,
    azimuth: 90,
    rectified_grid_angle: 90,
    false_easting: 26e5,
    false_northing: 12e5,
  };
  const polar = {
    Latitude_Of_Origin: 90,
    Central_Meridian: -150,
    Scale_Factor: 0.994,
    False_Easting: 2e6,
    False_Northing: 2e6,
  };
  const id = (code) => `,AUTHORITY["EPSG","${code}"]`;
  const tm = (base, parameters, extra) => projected(base, 'Transverse_Mercator', parameters, extra);
  const madrid = [440_000, 4_470_000];
  const dutch = {
    Latitude_Of_Origin: 52.15616055555555,
    Central_Meridian: 5.38763888888889,
    Scale_Factor: 0.9999079,
    False_Easting: 155_000,
    False_Northing: 463_000,
  };

  test.each([
    ["Esri's code under EPSG's name", 'EPSG:102100', 3857, madrid],
    ["a datum's name", tm(ed50('D_European_1950'), zone(-3)), 23030, madrid],
    ['a renamed datum with the code of its CRS', tm(ed50('Renamed'), zone(-3), id(23030)), 23030, madrid],
    ['a renamed datum with the code of its base', tm(ed50('Renamed', id(4230)), zone(-3)), 23030, madrid],
    ['a code before a name', tm(ed50('D_Monte_Mario'), zone(-3), id(23030)), 23030, madrid],
    ['a code before the name of WGS84', tm(WGS84, zone(24), id(2100)), 2100, [476_000, 4_203_000]],
    ['edited parameters before a stale code', tm(WGS84, zone(9), id(32633)), 32632, madrid],
    [
      'a renamed datum, by its national grid',
      projected(geographic('Renamed', BESSEL), 'Double_Stereographic', dutch),
      28992,
      [12e4, 48e4],
    ],
    ['an unnamed datum on GRS80', tm(geographic('D_unknown'), zone(9)), 25832, madrid],
    [
      'a PROJ string with no datum, by its national grid',
      '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy',
      27700,
      [53e4, 18e4],
    ],
    ['a strange name for a method, with a code', projected(WGS84, 'Gauss-Boaga', zone(9), id(32632)), 32632, madrid],
    [
      "Esri's Krovak, east and north",
      projected(jtsk, 'Krovak', { ...krovak, X_Scale: -1, Y_Scale: 1, XY_Plane_Rotation: 90 }),
      5514,
      [-743e3, -1043e3],
    ],
    [
      "Esri's Krovak, south and west",
      projected(jtsk, 'Krovak', { ...krovak, X_Scale: 1, Y_Scale: 1, XY_Plane_Rotation: 0 }),
      5513,
      [1043e3, 743e3],
    ],
    ['Krovak with a code and no axes', projected(jtsk, 'Krovak', krovak, id(5513)), 5513, [1043e3, 743e3]],
    ["Esri's scale of -1", tm(WGS84, { Central_Meridian: 29, Scale_Factor: -1 }), 2053, [94e3, 2899e3]],
    ["Esri's polar stereographic", projected(WGS84, 'Stereographic', polar), 5936, [2e6, -1e6]],
    [
      'grads, with Paris in degrees',
      projected(paris(2.33722917), 'Lambert_Conformal_Conic', lambert),
      27572,
      [6e5, 24e5],
    ],
    ['grads, with Paris in grads', projected(paris(2.5969213), 'Lambert_Conformal_Conic', lambert), 27572, [6e5, 24e5]],
    [
      "older GDAL's Swiss grid",
      projected(geographic('CH1903+', BESSEL), 'Hotine_Oblique_Mercator', swiss),
      2056,
      [268e4, 124e4],
    ],
  ])('%s', async (_, crs, code, position) => {
    const expected = await at(`EPSG:${code}`, ...position);
    expect(expected).not.toContain(Number.NaN);
    expect(await at(crs, ...position)).toEqual(near(expected));
  });
});

test.each([
  ['EPSG:999999', /code is unknown.*-s_srs EPSG:999999/],
  ['EPSG:4978', /code is unknown, or is not/],
  ['GEOGCS["GCS_Undefined_geographic_SRS",DATUM["D_unknown",SPHEROID["unknown",6378137,298.257223563]]]', /undefined/],
  [geographic('D_North_American_1927'), /ellipsoid is not that of its datum, "North American Datum 1927"/],
  [geographic('Nowhere 1900', INTERNATIONAL), /"Nowhere 1900", is not known/],
  [geographic('D_Mars_2000', '3396190,169.89'), /not that of the Earth/],
  [geographic('D_WGS_1984', GRS80, ',AXIS["x",EAST],AXIS["y",UP]'), /axes/],
  [projected(WGS84, 'Mollweide', { Scale_Factor: 0.9 }), /k_0=0.9/],
  [projected(WGS84, 'Transverse_Mercator', { Standard_Parallel_1: 30 }), /lat_1=30/],
  [projected(WGS84, 'Transverse_Mercator', { Central_Meridian: 9, Longitude_Of_Center: 3 }), /two values/],
  [projected(WGS84, 'Mercator', { Latitude_Of_Origin: 30 }), /lat_0=30/],
  [projected(WGS84, 'Mercator_Auxiliary_Sphere', { Auxiliary_Sphere_Type: 2 }), /sphereType=2/],
  [projected(WGS84, 'Krovak', { X_Scale: 2 }), /out of range|gamma/],
  [projected(WGS84, 'Winkel_Tripel', { Central_Meridian: 0 }, ',AUTHORITY["EPSG","32632"]'), /"Winkel_Tripel"/],
  ['+proj=merc +lat_ts=30 +k_0=0.9', /scale twice/],
  ['+proj=aea +lat_1=30 +lat_2=-30', /no cone/],
  ['+proj=stere +lat_0=45 +lat_ts=70', /lat_ts=70/],
  ['+proj=utm +zone=32 +lon_0=12', /"\+lon_0=12"/],
  ['+proj=tmerc +zone=32', /"\+zone=32"/],
  ['+proj=tmerc +south', /"\+south"/],
  ['+proj=tmerc +k=0.9 +k_0=1', /two values/],
  ['+proj=tmerc +units=m +to_meter=0.3048', /two different units/],
  ['+proj=tmerc +datum=WGS84 +ellps=bessel', /two different ellipsoids/],
  ['+proj=longlat +lon_0=180', /lon_0=180/],
  ['+proj=constructor', /"\+proj=constructor"/],
  ['+proj=utm +zone=32 +ellps=intl', /how its datum relates/],
  ['+init=epsg:2263 +units=m', /"\+units=m"/],
])('%s is refused', async (crs, message) => {
  const error = await loadProjection(crs).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'UNSUPPORTED_CRS', message: expect.stringMatching(message) });
  expect(error.message).toContain('--crs');
});

describe('the shift that is reported', () => {
  const [denver, anchorage, havana] = [
    [-104.99, 39.74],
    [-149.9, 61.2],
    [-82.38, 23.13],
  ];

  test("is the best for the point's area, whatever came before", async () => {
    const nad27 = (number, accuracy) => ({ kind: 'published', name: `NAD27 to WGS 84 (${number})`, accuracy });
    const first = await at('EPSG:4267', ...denver);
    expect(await shiftAt('EPSG:4267', ...anchorage)).toEqual(nad27(7, 12));
    expect(await shiftAt('EPSG:4267', ...havana)).toEqual(nad27(88, 1));
    expect(await shiftAt('EPSG:4267', ...denver)).toEqual(nad27(6, 7));
    expect(await at('EPSG:4267', ...denver)).toEqual(first);
  });

  test('is the nearest, with the worst accuracy, outside every area', async () => {
    expect(await shiftAt('EPSG:4267', -126, 38)).toMatchObject({ kind: 'outside', accuracy: 20 });
    expect(await shiftAt('EPSG:4267', 179.95, 52)).toMatchObject({ kind: 'outside', name: 'NAD27 to WGS 84 (22)' });
  });

  test.each([
    'EPSG:27700',
    'EPSG:2056',
    'EPSG:28992',
    'EPSG:25832',
    '+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121',
  ])('is none for %s, even far from home', async (crs) => {
    expect(await at(crs, 5e5, 3e6)).not.toContain(Number.NaN);
    expect(await shiftAt(crs, 5e5, 3e6)).toBeUndefined();
  });

  test.each([
    ['EPSG:4610', 'missing'],
    ['+proj=sinu +R=6371007.181', 'assumed'],
    ['EPSG:4087', 'assumed'],
    [projected(geographic('Greek or Baltic'), 'Transverse_Mercator', zone(24)), 'assumed'],
    [geographic('D_WGS_1984', INTERNATIONAL), 'assumed'],
    ['+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy', 'published'],
  ])('for %s is %s', async (crs, kind) => {
    expect(await shiftAt(crs, 110, 35)).toMatchObject({ kind });
  });

  test('is the worst of a feature, which moves as a whole across the edge of an area', async () => {
    const projection = await loadProjection('EPSG:4267');
    const [west, east] = [projection(-89.6401, 40), projection(-89.6399, 40)];
    expect(Math.abs(east[1] - west[1])).toBeGreaterThan(1e-6);
    const coordinates = Float64Array.of(7, 7, -89.6401, 40, -89.6399, 40, 7, 7);
    expect(projection.moveFeature(coordinates, 1, 3)).toBe(-1);
    expect([...coordinates]).toEqual([7, 7, ...west, ...near([west[0] + 0.0002, west[1]]), 7, 7]);
    expect(projection.lastShift).toMatchObject({ accuracy: 10 });
  });
});

test('a feature stops at the vertex that has no position', async () => {
  const coordinates = Float64Array.of(5e5, 0, 9e9, 0, 5e5, 0);
  expect((await loadProjection('EPSG:32632')).moveFeature(coordinates, 0, 3)).toBe(1);
  expect([...coordinates]).toEqual([...near([9, 0]), 9e9, 0, 5e5, 0]);
});

test.each([
  ['EPSG:4267', 500_000, 40],
  ['EPSG:4267', -100, 91],
  ['EPSG:32632', 500_000, 5e7],
  ['EPSG:3857', Number.NaN, 0],
  ['EPSG:3035', 2e7, 0],
  ['EPSG:6933', 0, 8e6],
  ['EPSG:2154', 700_000, 2e7],
  ['ESRI:54009', 1.7e7, 8e6],
  ['ESRI:54008', 1.7e7, 8e6],
  ['ESRI:54030', 1.7e7, 8e6],
  ['EPSG:8857', 1.7e7, 8e6],
])('%s has no position at %d, %d', async (crs, x, y) => {
  expect(await at(crs, x, y)).toEqual(NOWHERE);
});

test.each([
  ['ESRI:54009', 18_040_095.7, 9_020_047.85],
  ['ESRI:54008', 20_037_508.35, 10_001_965.73],
  ['ESRI:54030', 17_005_833.34, 8_625_154.67],
  ['EPSG:8857', 17_243_959.07, 8_392_927.6],
  ['EPSG:6933', 17_367_530.45, 7_342_230.14],
  ['EPSG:4087', 20_037_508.35, 10_018_754.18],
])('the rounded outline of %s keeps its sides and its poles', async (crs, east, north) => {
  for (const sign of [1, -1]) {
    expect(await at(crs, sign * east, 0)).toEqual([sign * 180, expect.closeTo(0, 6)]);
    expect((await at(crs, 0, sign * north))[1]).toBeCloseTo(sign * 90, 2);
  }
});
