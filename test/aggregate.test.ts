import { readFileSync } from 'node:fs';
import * as h3 from 'h3-js';
import { afterAll, describe, expect, test } from 'vitest';
import { aggregate, aggregateTo, count, createPool, fill, fillTo, verify } from '../dist/index.js';
import { hexmill } from './support/command.js';
import { BRAZIL, box, collection, featureOf, listing, readJson, scratchFolder, seeded } from './support/files.js';
import { cellsOf, differingRows, objectsOf, query } from './support/rows.js';

const scratch = scratchFolder();
const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

const rowsOf = (source, options) => objectsOf(aggregate(source, { onWarning() {}, ...options }));
const sumOf = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const areaOf = (cell) => h3.cellArea(cell, 'm2');
const near = (value) =>
  typeof value === 'number' ? expect.closeTo(value, 7 - Math.log10(Math.abs(value) + 1)) : value;
const nearRows = (rows) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, near(value)])));
const EVERY = { count: true, coverage: true, sum: ['v'], mean: ['v'], min: ['v'], max: ['v'], majority: ['kind'] };

/** `parts` are { cell, share, weight, coverage, v, kind }: what one row gives one cell. */
function expected(parts) {
  const cells = new Map();
  for (const part of parts) cells.set(part.cell, [...(cells.get(part.cell) ?? []), part]);
  return [...cells.keys()].sort().map((cell) => {
    const all = cells.get(cell);
    const valued = all.filter(({ v }) => v !== null);
    const ifAny = (value) => (valued.length > 0 ? value : null);
    const weightOf = (kind) => sumOf(all.filter((part) => part.kind === kind).map(({ weight }) => weight));
    return {
      cell,
      count: all.length,
      coverage: sumOf(all.map(({ coverage }) => coverage)),
      v_sum: ifAny(sumOf(valued.map(({ v, share }) => v * share))),
      v_mean: ifAny(sumOf(valued.map(({ v, weight }) => v * weight)) / sumOf(valued.map(({ weight }) => weight))),
      v_min: ifAny(Math.min(...valued.map(({ v }) => v))),
      v_max: ifAny(Math.max(...valued.map(({ v }) => v))),
      kind_majority: all
        .map(({ kind }) => kind)
        .sort()
        .reduce((best, kind) => (weightOf(kind) > weightOf(best) ? kind : best)),
    };
  });
}

function valuesOf(random) {
  return { v: random() < 0.2 ? null : Math.round(random() * 2000) / 8 - 50.5, kind: 'abc'[Math.floor(3 * random())] };
}

describe('polygons', () => {
  test('that overlap get every statistic by their fractions and the true areas of h3-js', async () => {
    const random = seeded(1);
    const features = Array.from({ length: 14 }, () => {
      const [west, south, size] = [9 + 2 * random(), 63.5 + random(), 3 * random() ** 3];
      return box(west, south, west + 2 * size, south + size, valuesOf(random));
    });
    const filled = (await objectsOf(fill(features, { res: 5, fraction: true }))).filter(({ fraction }) => fraction > 0);
    const totals = features.map((_, at) =>
      sumOf(filled.filter(({ feature }) => feature === at).map(({ cell, fraction }) => fraction * areaOf(cell))),
    );
    const parts = filled.map(({ cell, feature, fraction }) => ({
      cell,
      share: (fraction * areaOf(cell)) / totals[feature],
      weight: fraction,
      coverage: fraction,
      ...features[feature].properties,
    }));
    const rows = await rowsOf(features, { res: 5, ...EVERY });
    expect(rows.some(({ cell, count }) => h3.isPentagon(cell) && count > 1)).toBe(true);
    expect(rows).toEqual(nearRows(expected(parts)));
  });

  const PLACES = [
    ...h3
      .getPentagons(0)
      .slice(0, 3)
      .map((cell) => h3.cellToLatLng(cell).reverse()),
    [180, 10],
    [30, 89.7],
    [-100, -89.7],
  ];

  test.each(['planar', 'geodesic'])(
    'and lines conserve sums and keep a constant mean anywhere, with %s edges',
    async (edges) => {
      const random = seeded(2);
      for (const [lng, lat] of PLACES) {
        for (const type of ['Polygon', 'LineString']) {
          const features = Array.from({ length: 6 }, () => {
            const size = 2 * random() ** 4;
            const ring = Array.from({ length: 5 }, (_, at) => [
              ((lng + 540 + (Math.abs(lat) > 89 ? 30 : 1) * size * (1 + random()) * Math.cos(at * 1.25)) % 360) - 180,
              Math.max(-90, Math.min(90, lat + size * (1 + random()) * Math.sin(at * 1.25))),
            ]);
            return featureOf(type, type === 'Polygon' ? [[...ring, ring[0]]] : ring, { v: 1 + random(), c: 0.1 });
          });
          const rows = await rowsOf(features, { res: 2 + Math.floor(4 * random()), edges, sum: ['v'], mean: ['c'] });
          const total = sumOf(features.map(({ properties }) => properties.v));
          expect(Math.abs(sumOf(rows.map(({ v_sum }) => v_sum)) / total - 1)).toBeLessThan(1e-9);
          expect(new Set(rows.map(({ c_mean }) => c_mean))).toEqual(new Set([0.1]));
        }
      }
    },
  );

  test('that take many tasks give the same bits for any workers, in a file or a dataset', async () => {
    const brazil = readJson(BRAZIL);
    const features = [
      { ...(brazil.features?.[0] ?? brazil), properties: { v: 2.1e8 } },
      box(-60, -20, -50, -5, { v: 7.5 }),
    ];
    const options = { res: 7, count: true, sum: ['v'] };
    const [one, two, folder] = ['one.parquet', 'two.parquet', 'grid/'].map(scratch.path);
    const { rowsWritten } = await aggregateTo(features, one, { ...options, workers: 1 });
    await aggregateTo(features, two, { ...options, pool });
    expect(readFileSync(two).equals(readFileSync(one))).toBe(true);
    const [{ total, rows, unordered }] = await query(`
      select fsum(v_sum) as total, count(*)::integer as rows, count_if(cell <= before)::integer as unordered
      from (select *, lag(cell) over (order by file_row_number) as before from read_parquet('${one}', file_row_number = true))`);
    expect({ rows, unordered }).toEqual({ rows: rowsWritten, unordered: 0 });
    expect(Math.abs(total / (2.1e8 + 7.5) - 1)).toBeLessThan(1e-12);
    await aggregateTo(features, `${folder}/`, { ...options, fileRows: 200_000, shard: { index: 0, count: 2 }, pool });
    await aggregateTo(features, `${folder}/`, { ...options, fileRows: 200_000, resume: true, workers: 1 });
    expect(await verify(folder)).toMatchObject({ cells: rows });
    expect(await differingRows(one, `${folder}/`)).toBe(0);
  });

  test.each(['int64', 'hex'])(
    'give Parquet, which takes %s ids from a cover, the rows of record batches',
    async (id) => {
      const random = seeded(5);
      // Over a pentagon, and with enough columns that the encoder cuts each batch again.
      const features = Array.from({ length: 3 }, () =>
        box(9 + random(), 63.5 + random(), 13 + random(), 66 + random(), { v: random(), w: random(), kind: 'a' }),
      );
      const options = { res: 8, count: true, sum: ['v', 'w'], mean: ['v'], max: ['w'] };
      const path = scratch.path(`cover-${id}.parquet`);
      await aggregateTo(features, path, { ...options, id });
      const cell = id === 'hex' ? 'cell' : 'lower(hex(cell))';
      const rows = await query(`select * replace (${cell} as cell, count::integer as count) from '${path}'`);
      const batched = await rowsOf(features, options);
      expect(rows.length).toBe(batched.length);
      expect(rows.length).toBeGreaterThan(70_000);
      expect(rows.findIndex((row, at) => JSON.stringify(row) !== JSON.stringify(batched[at]))).toBe(-1);
    },
  );

  test('with no area go whole to one cell, and an empty one is counted', async () => {
    const features = [box(8, 47, 8, 47, { v: 3 }), { type: 'Feature', properties: { v: 1 }, geometry: null }];
    expect(await rowsOf(features, { res: 9, sum: ['v'], mean: ['v'] })).toEqual([
      { cell: h3.latLngToCell(47, 8, 9), v_sum: 3, v_mean: 3 },
    ]);
    expect(await aggregateTo(features, scratch.path('empty.csv'), { res: 9, onWarning() {} })).toMatchObject({
      rowsRead: 2,
      rowsWritten: 1,
      unmatchedRows: 1,
    });
  });
});

test('a line has its true length, also beside a polygon that takes all the value', async () => {
  const line = {
    type: 'LineString',
    coordinates: [
      [8, 47],
      [8, 48],
    ],
  };
  const metres = h3.greatCircleDistance([47, 8], [48, 8], 'm');
  const both = { type: 'GeometryCollection', geometries: [line, box(20, 20, 20.1, 20.1).geometry] };
  for (const geometry of [line, both]) {
    const rows = await rowsOf(
      { type: 'Feature', properties: { v: 1 }, geometry },
      { res: 6, length: true, sum: ['v'] },
    );
    expect(sumOf(rows.map(({ length_m }) => length_m))).toBeCloseTo(metres, 4);
    for (const { length_m, v_sum } of rows.filter((row) => row.length_m > 0)) {
      expect(v_sum).toEqual(geometry === line ? near(length_m / metres) : null);
    }
  }
});

test('a multi-point is shared equally, and counts once in a cell', async () => {
  const rows = await rowsOf(
    featureOf(
      'MultiPoint',
      [
        [8, 47],
        [9, 47],
        [8, 47],
      ],
      { v: 9 },
    ),
    { res: 5, count: true, sum: ['v'] },
  );
  expect(Object.fromEntries(rows.map(({ cell, ...rest }) => [cell, rest]))).toEqual({
    [h3.latLngToCell(47, 8, 5)]: { count: 1, v_sum: 6 },
    [h3.latLngToCell(47, 9, 5)]: { count: 1, v_sum: 3 },
  });
});

test('points in any order get the cells of h3-js, through several rounds of merging', async () => {
  const random = seeded(3);
  const points = Array.from({ length: 3000 }, () => ({ lat: 47 + random(), lng: 8 + random(), ...valuesOf(random) }));
  const folder = scratch.folder();
  for (let file = 0; file < 150; file++) {
    const lines = points
      .slice(20 * file, 20 * file + 20)
      .map(({ lat, lng, v, kind }) => `${lat},${lng},${v ?? ''},${kind}`);
    scratch.write(
      `${folder.split('/').at(-1)}/${String(file).padStart(3, '0')}.csv`,
      ['lat,lng,v,kind', ...lines].join('\n'),
    );
  }
  const parts = points.map((point) => ({
    ...point,
    cell: h3.latLngToCell(point.lat, point.lng, 6),
    share: 1,
    weight: 1,
    coverage: 0,
  }));
  const rows = await rowsOf(folder, { res: 6, ...EVERY, workers: 1 });
  expect(rows).toEqual(nearRows(expected(parts)));
  expect(await rowsOf(folder, { res: 6, ...EVERY, pool })).toEqual(rows);
});

test('finer cells roll up by area, and a coarser one is shared among its descendants', async () => {
  const random = seeded(4);
  const [pentagon] = h3.getPentagons(2);
  const fine = h3.cellToChildren(pentagon, 5).filter(() => random() < 0.6);
  const table = [pentagon, ...fine, h3.cellToCenterChild(pentagon, 4), h3.cellToCenterChild(pentagon, 3)].map(
    (cell) => ({ cell, ...valuesOf(random) }),
  );
  const parts = table.flatMap(({ cell, ...values }) => {
    if (h3.getResolution(cell) < 4) {
      const children = h3.cellToChildren(cell, 4);
      return children.map((child) => ({
        cell: child,
        share: areaOf(child) / sumOf(children.map(areaOf)),
        weight: 1,
        coverage: 1,
        ...values,
      }));
    }
    const parent = h3.cellToParent(cell, 4);
    return {
      cell: parent,
      share: 1,
      weight: areaOf(cell) / areaOf(parent),
      coverage: areaOf(cell) / areaOf(parent),
      ...values,
    };
  });
  const path = scratch.write(
    'cells.csv',
    ['cell,v,kind', ...table.map(({ cell, v, kind }) => `${cell},${v ?? ''},${kind}`)].join('\n'),
  );
  expect(await rowsOf(path, { res: 4, ...EVERY })).toEqual(nearRows(expected(parts)));
});

test('the rows of a fill are counted in their ancestors, though they are read as covers', async () => {
  const path = scratch.path('filled.parquet');
  const { cells } = await fillTo(BRAZIL, path, { res: 7 });
  const rows = await rowsOf(path, { res: 1, count: true, max: ['feature'] });
  expect(sumOf(rows.map(({ count }) => count))).toBe(cells);
  expect(rows.filter(({ count }) => count === 7 ** 6).length).toBeGreaterThan(2);
});

test('least, greatest and commonest values keep their type and every digit', async () => {
  const [input, output] = ['typed.parquet', 'typed-out.parquet'].map(scratch.path);
  await query(`copy (select 47.0::double as lat, 8.0::double as lng, * from (values
    (9007199254740993, date '2024-02-29', '\uFFFD', 'nan'::double, 1.25), (9007199254740992, date '1969-01-01', '🌍', null, 1.26),
    (null, null, null, 'nan'::double, 1.26)) as t(big, day, text, gap, price)) to '${input}'`);
  const all = ['big', 'day', 'text', 'gap', 'price'];
  await aggregateTo(input, output, {
    res: 3,
    min: all,
    max: all,
    majority: ['big', 'price'],
    sum: ['gap'],
    mean: ['gap'],
  });
  expect(await query(`select * exclude (cell) from '${output}'`)).toEqual([
    {
      ...{ big_min: '9007199254740992', day_min: '1969-01-01', text_min: '\uFFFD', gap_min: null, price_min: '1.25' },
      ...{ big_max: '9007199254740993', day_max: '2024-02-29', text_max: '🌍', gap_max: null, price_max: '1.26' },
      ...{ big_majority: '9007199254740992', price_majority: '1.26', gap_sum: null, gap_mean: null },
    },
  ]);
});

test('the greatest of a column of text comes with a warning, since it may look like numbers', async () => {
  const points = ['9', '10'].map((text) => featureOf('Point', [8, 47], { text, number: Number(text) }));
  const warnings = [];
  const rows = await rowsOf(points, { res: 0, max: ['text', 'number'], onWarning: (each) => warnings.push(each) });
  expect(rows).toMatchObject([{ text_max: '9', number_max: 10 }]);
  expect(warnings).toMatchObject([{ code: 'COMPARED_AS_TEXT', message: expect.stringContaining('"text"') }]);
});

test.each([
  ['lat,lng,v\n47,8,1\n', ['--sum', 'w'], /"w" to take a statistic of/],
  ['cell,v\n85283473fffffff,1\n', ['--sum', 'cell,v'], /"cell" holds the cells themselves/],
  ['lat,lng,v\n47,8,1\n47,8,many\n', ['--sum', 'v'], /line 3: .*"many"/],
  ['lat,lng,day\n47,8,2024-01-31\n', ['--mean', 'day'], /--mean needs numbers/],
  ['h3,lat,lng\n85283473fffffff,47,8\n', [], /--column "h3", or with --lat "lat" --lng "lng"/],
  ['lat,lng,wkt\n47,8,POINT(1 2)\n', [], /--geometry-column "wkt"/],
  [
    'wkt,v\nPOINT(1 2),1\n"LINESTRING(1 2,2 2)",2\n',
    ['--mean', 'v'],
    /feature 0 is a point, but .*feature 1 is a line/,
  ],
])('%j is refused with %j, and nothing is written', async (input, flags, message) => {
  const folder = scratch.folder();
  const { code, stderr } = await hexmill(['aggregate', '-', '--res', 5, '-o', `${folder}/out.parquet`, ...flags], {
    input,
  });
  expect({ code, stderr, files: listing(folder) }).toEqual({
    code: 2,
    stderr: expect.stringMatching(message),
    files: [],
  });
});

describe('fill --core', () => {
  const shapes = collection([box(8, 47, 8.3, 47.2), ...(readJson(BRAZIL).features ?? [readJson(BRAZIL)])]);

  test.each([{}, { fraction: true }, { compact: true }])(
    'marks the cells of mode full among those of overlap, with %j',
    async (options) => {
      const rows = await objectsOf(fill(shapes, { res: 5, core: true, ...options }));
      const cellsIn = (some) =>
        h3.uncompactCells(
          some.map(({ cell }) => cell),
          5,
        );
      expect(cellsIn(rows)).toEqual(await cellsOf(fill(shapes, { res: 5, mode: 'overlap' })));
      expect(cellsIn(rows.filter(({ core }) => core))).toEqual(await cellsOf(fill(shapes, { res: 5, mode: 'full' })));
      expect(rows.filter(({ fraction }) => fraction < 0)).toEqual([]);
      expect(await count(shapes, { res: 5, core: true, ...options })).toBe(rows.length);
    },
  );

  test('is the same in a dataset', async () => {
    await fillTo(shapes, scratch.path('core.parquet'), { res: 6, core: true });
    await fillTo(shapes, `${scratch.path('core')}/`, { res: 6, core: true, fileRows: 20_000 });
    expect(await differingRows(scratch.path('core.parquet'), `${scratch.path('core')}/`)).toBe(0);
  });
});
