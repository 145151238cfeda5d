import { readFileSync } from 'node:fs';
import { tableFromIPC } from 'apache-arrow';
import * as h3 from 'h3-js';
import { afterAll, describe, expect, test } from 'vitest';
import { aggregateTo, createPool, fill, fillTo, join, joinTo, zonal, zonalTo } from '../dist/index.js';
import { hexmill, succeeded } from './support/command.js';
import { box, collection, featureOf, listing, readJson, scratchFolder, seeded } from './support/files.js';
import { objectsOf, query } from './support/rows.js';

const scratch = scratchFolder();
const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

const HOLED = featureOf('Polygon', [...box(0, 0, 4, 4).geometry.coordinates, ...box(1, 1, 2, 2).geometry.coordinates], {
  name: 'holed',
});
const ISLANDS = featureOf(
  'MultiPolygon',
  [box(3, 3, 5, 5).geometry.coordinates, box(179, 0, -179, 1).geometry.coordinates],
  { name: 'islands' },
);
const ZONES = scratch.write('zones.geojson', collection([HOLED, box(50, 50, 51, 51, { name: 'empty' }), ISLANDS]));
const POINTS = scratch.write(
  'points.csv',
  'name,lat,lng,v\nboth,3.5,3.5,1\nhole,1.5,1.5,2\nfar,0.5,180,4\none,0.5,0.5,\n',
);
const quiet = { zones: ZONES, onWarning() {} };

describe('join', () => {
  test('gives a row for each zone that holds a point, and with left keeps the rest', async () => {
    const options = { ...quiet, keep: ['name'], zoneKeep: ['name'] };
    const rows = (await objectsOf(join(POINTS, { ...options, how: 'left' }))).map(Object.values);
    expect(rows).toEqual([
      ['both', 0, 'holed'],
      ['both', 2, 'islands'],
      ['hole', null, null],
      ['far', 2, 'islands'],
      ['one', 0, 'holed'],
    ]);
    expect((await objectsOf(join(POINTS, options))).map(Object.values)).toEqual(
      rows.filter(([, zone]) => zone !== null),
    );
  });

  test('counts what it leaves out, and its own column keeps its name', async () => {
    const input = 'zone,cell,lat,lng\nA,x,0.5,0.5\nB,y,40,40\nC,z,91,0\n';
    const { stdout, stderr } = await succeeded(hexmill(['join', '-', '--zones', ZONES, '--skip-invalid'], { input }));
    expect(stdout).toBe('zone_1,cell,lat,lng,zone\nA,x,0.5,0.5,0\n');
    expect(stderr).toContain('3 rows read, 1 skipped, 1 in no zone, 1 row written');
  });

  test.each(['planar', 'geodesic'])(
    'zones that tile the globe get each point once, on %s edges and vertices too',
    async (edges) => {
      const lngs = [-170, -100, -30.1, 33.3, 100, 160];
      const lats = [-90, -50.7, 0, 20.3, 90];
      const zones = lngs.flatMap((west, at) =>
        lats.slice(1).map((north, row) => box(west, lats[row], lngs[(at + 1) % 6], north)),
      );
      const random = seeded(1);
      const pick = (list, most) =>
        random() < 0.6 ? list[Math.floor(random() * list.length)] : most * (2 * random() - 1);
      const points = Array.from({ length: 4000 }, (_, id) =>
        featureOf('Point', [pick([...lngs, 180, -180], 180), pick(lats, 90)], { id }),
      );
      const rows = await objectsOf(join(points, { zones, edges, keep: ['id'], onWarning() {} }));
      expect(rows.map(({ id }) => id)).toEqual(points.map((_, id) => id));
    },
  );

  test('is the same in every format, and on threads', async () => {
    const options = { ...quiet, zoneKeep: ['name'], how: 'left' };
    const path = (extension) => scratch.path(`joined.${extension}`);
    for (const extension of ['parquet', 'arrow', 'csv', 'geojson', 'kml'])
      await joinTo(POINTS, path(extension), { ...options, pool });
    const rows = await query(`select name, v::integer as v, zone::integer as zone, name_1 from '${path('csv')}'`);
    const pickOf = ({ name, v, zone, name_1 }) => ({
      name,
      v: v === null ? v : Number(v),
      zone: zone === null ? zone : Number(zone),
      name_1,
    });
    expect(rows).toHaveLength(5);
    expect((await query(`from '${path('parquet')}'`)).map(pickOf)).toEqual(rows);
    expect(
      tableFromIPC(readFileSync(path('arrow')))
        .toArray()
        .map(pickOf),
    ).toEqual(rows);
    const { features } = readJson(path('geojson'));
    expect(features.map(({ properties }) => pickOf(properties))).toEqual(rows);
    expect(features[3].geometry).toEqual({ type: 'Point', coordinates: [180, 0.5] });
    expect(readFileSync(path('kml'), 'utf8')).toContain(
      'islands</SimpleData></SchemaData></ExtendedData><Point><coordinates>180,0.5<',
    );
  });
});

describe('zonal', () => {
  test('gives every zone a row, and in GeoJSON its shape', async () => {
    const path = scratch.path('zonal.geojson');
    const summary = await zonalTo(POINTS, path, {
      ...quiet,
      zoneKeep: ['name'],
      count: true,
      sum: ['v'],
      mean: ['v'],
      max: ['name'],
      majority: ['name'],
    });
    expect(summary).toMatchObject({ rowsRead: 4, rowsWritten: 3, unmatchedRows: 1 });
    const { features } = readJson(path);
    expect(features.map(({ properties }) => properties)).toEqual([
      { zone: 0, name: 'holed', count: 2, v_sum: 1, v_mean: 1, name_max: 'one', name_majority: 'both' },
      { zone: 1, name: 'empty', count: 0, v_sum: null, v_mean: null, name_max: null, name_majority: null },
      { zone: 2, name: 'islands', count: 2, v_sum: 5, v_mean: 2.5, name_max: 'far', name_majority: 'both' },
    ]);
    expect(features.map(({ geometry }) => geometry)).toEqual(readJson(ZONES).features.map(({ geometry }) => geometry));
  });

  test.each(['parquet', 'arrows', 'csv'])('writes shapes to %s that fill reads back', async (extension) => {
    const path = scratch.path(`shapes.${extension}`);
    await zonalTo(POINTS, path, { ...quiet, geometry: 'polygon' });
    const cellsOf = (source) => objectsOf(fill(source, { res: 4, onWarning() {} }));
    expect(await cellsOf(path)).toEqual(await cellsOf(ZONES));
  });

  test('shares cells by their fractions, so zones that tile a region conserve its sum', async () => {
    const grid = scratch.path('grid.parquet');
    await aggregateTo(box(10, 64, 11, 65, { v: 1000 }), grid, { res: 6, sum: ['v'] });
    const zones = [box(9, 63, 10.5, 66), box(10.5, 63, 12, 66), box(10.2, 64.2, 10.4, 64.4)];
    const options = { zones, coverage: true, sum: ['v_sum'] };
    const [west, east, inner] = await objectsOf(zonal(grid, { ...options, workers: 1 }));
    expect(west.v_sum_sum + east.v_sum_sum).toBeCloseTo(1000, 3);
    const band = (south, north) => Math.sin((north * Math.PI) / 180) - Math.sin((south * Math.PI) / 180);
    expect(inner.v_sum_sum).toBeCloseTo((1000 * 0.2 * band(64.2, 64.4)) / band(64, 65), 3);
    expect(inner.coverage).toBeCloseTo(1, 4);
    expect(await objectsOf(zonal(grid, { ...options, pool }))).toEqual([west, east, inner]);
  });

  test('weighs the cells of a fill by the areas of h3-js', async () => {
    const path = scratch.path('two.parquet');
    const features = [box(0, 0, 1, 1, { v: 10 }), box(2, 60, 4, 61, { v: 20 })];
    await fillTo(features, path, { res: 5, keep: ['v'] });
    const cells = await objectsOf(fill(features, { res: 5, keep: ['v'] }));
    const total = (factorOf) => cells.reduce((sum, row) => sum + factorOf(row) * h3.cellArea(row.cell, 'm2'), 0);
    expect(await objectsOf(zonal(path, { zones: box(-5, -5, 10, 70), count: true, mean: ['v'] }))).toEqual([
      { zone: 0, count: cells.length, v_mean: expect.closeTo(total(({ v }) => v) / total(() => 1), 9) },
    ]);
  });

  test('an invalid zone that is skipped keeps its number', async () => {
    const zones = [box(0, 0, 1, 95), box(0, 0, 1, 1)];
    await expect(objectsOf(zonal(POINTS, { zones }))).rejects.toMatchObject({ code: 'INVALID_COORDINATE' });
    expect(await objectsOf(zonal(POINTS, { zones, skipInvalid: true, onWarning() {} }))).toEqual([
      { zone: 0, count: 0 },
      { zone: 1, count: 1 },
    ]);
  });

  test('a skipped zone has no shape, which might not be valid GeoJSON', async () => {
    const zones = scratch.write('nan.wkt', 'POLYGON ((0 0, 1 0, 1 NaN, 0 0))\nPOLYGON ((0 0, 1 0, 1 1, 0 0))');
    const path = scratch.path('skipped.geojson');
    await zonalTo(POINTS, path, { ...quiet, zones, skipInvalid: true });
    expect(readJson(path).features).toMatchObject([{ geometry: null }, { geometry: { type: 'Polygon' } }]);
  });
});

test('zones that overlap deeply are answered a few rows at a time, with none lost or repeated', async () => {
  const zones = Array.from({ length: 300 }, (_, at) => box(-1, -1, 2 + at / 100, 2));
  const lines = Array.from({ length: 2000 }, (_, v) => `${v % 10 ? 0.5 : 40},${v / 2000},${v}`);
  const points = scratch.write('deep.csv', ['lat,lng,v', ...lines].join('\n'));
  const inside = lines.map((_, v) => v).filter((v) => v % 10);
  const total = inside.reduce((sum, v) => sum + v);
  const sizes = [];
  let joined = 0;
  for await (const batch of join(points, { zones, keep: ['v'] })) {
    sizes.push(batch.numRows);
    for (const v of batch.getChild('v').toArray()) joined += Number(v);
  }
  expect(joined).toBe(300 * total);
  expect(Math.max(...sizes)).toBeLessThan(300_000);
  expect(await objectsOf(zonal(points, { zones, count: true, sum: ['v'] }))).toEqual(
    zones.map((_, zone) => ({ zone, count: inside.length, v_sum: total })),
  );

  const cells = h3.gridDisk(h3.latLngToCell(0.5, 0.5, 7), 20);
  const table = scratch.write('deep-cells.csv', ['cell,v', ...cells.map((cell, v) => `${cell},${v}`)].join('\n'));
  expect(await objectsOf(zonal(table, { zones, count: true, sum: ['v'] }))).toEqual(
    zones.map((_, zone) => ({ zone, count: cells.length, v_sum: (cells.length * (cells.length - 1)) / 2 })),
  );
});

test('--zones can be repeated, and the zones are numbered through all the files', async () => {
  const { stdout } = await succeeded(hexmill(['zonal', POINTS, '--zones', ZONES, '--zones', ZONES]));
  expect(stdout).toBe('zone,count\n0,2\n1,0\n2,2\n3,2\n4,0\n5,2\n');
});

test.each([join, zonal])('standard input cannot be both the rows and the zones', async (command) => {
  await expect(objectsOf(command('-', { zones: '-' }))).rejects.toThrow('Put one of them in a file');
});

test.each([
  ['join', [], /--zones is required/],
  ['join', ['--zones', scratch.write('dot.wkt', 'POINT (1 2)')], /no polygon/],
  ['zonal', ['--zones', scratch.write('metres.wkt', 'POLYGON ((5e5 5e6, 6e5 5e6, 5e5 6e6, 5e5 5e6))')], /--zone-crs/],
  ['zonal', ['--zones', ZONES, '--zone-keep', 'nom'], /"nom"/],
  ['zonal', ['--zones', ZONES, '--sum', 'name'], /line 2: .*"both"/],
])('%s %j is refused, and nothing is written', async (command, flags, message) => {
  const folder = scratch.folder();
  const { code, stderr } = await hexmill([command, POINTS, '-o', `${folder}/out.csv`, ...flags]);
  expect({ code, stderr, files: listing(folder) }).toEqual({
    code: 2,
    stderr: expect.stringMatching(message),
    files: [],
  });
});
