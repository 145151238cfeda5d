import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import * as h3 from 'h3-js';
import sqlite from 'node-sqlite3-wasm';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import {
  aggregate,
  aggregateTo,
  commit,
  compactTo,
  count,
  fill,
  fillTo,
  indexTo,
  info,
  join,
  viewTo,
  zonal,
} from '../dist/index.js';
import { cellRole } from '../packages/arrow-io/src/scan/cells.js';
import { featureRole } from '../packages/arrow-io/src/scan/features.js';
import { pointRole } from '../packages/arrow-io/src/scan/points.js';
import { openScan } from '../packages/arrow-io/src/scan/scan.js';
import { readSplit } from '../packages/arrow-io/src/scan/split.js';
import { hexmill, ROOT, succeeded } from './support/command.js';
import { box, collection, FIJI, featureOf, SWITZERLAND, scratchFolder, seeded } from './support/files.js';
import { differingRows, objectsOf, query } from './support/rows.js';

const scratch = scratchFolder();
const sample = (name) => `${ROOT}test/fixtures/filters/${name}`;
const ONE = { workers: 1 };

/** The numbers of the rows that pass, and how many rows were decoded to find them. */
async function scanned(source, options, role = featureRole(options)) {
  const scan = await openScan(source, role, options);
  const numbers = [];
  const places = [];
  let decoded = 0;
  try {
    for await (const split of scan.splits()) {
      if (typeof split === 'function') await split();
      else {
        decoded += split.picked?.length ?? split.rows;
        for await (const { batch } of readSplit(structuredClone(split))) {
          expect(batch.length).toBeGreaterThan(0);
          for (let row = 0; row < batch.length; row++) {
            const run = batch.cells ? batch.cells.offsets[row + 1] - batch.cells.offsets[row] : 1;
            for (let at = 0; at < run; at++) numbers.push(batch.numbers[row] + at);
          }
          places.push(...(batch.geometries?.coordinates ?? []));
        }
      }
    }
  } finally {
    await scan.close();
  }
  return { numbers, places, decoded };
}
const passing = async (...args) => (await scanned(...args)).numbers;

let typed: string;
let layers: string;
beforeAll(async () => {
  layers = scratch.write('layers.gpkg', gunzipSync(readFileSync(sample('layers.gpkg.gz'))));
  typed = scratch.path('typed.parquet');
  await query(`copy (select n::int as n, n / 100 as lng, (n % 50)::double as lat,
      case when n % 5 > 0 then (n // 700 - 3)::tinyint end as small, 9007199254740990 + n // 900 as big,
      (9223372036854775805 + (n // 900)::hugeint)::ubigint as unsigned,
      case when n % 97 = 0 then 'nan'::double when n % 11 > 0 then n // 600 / 4 end as ratio, (n // 600 / 10)::float as single,
      (n // 600 / 4 - 1)::decimal(9, 2) as price, (n // 600 / 4 - 1)::decimal(30, 2) as wide,
      date '1969-12-28' + (n // 600)::int as day, timestamp '2024-01-01' + to_minutes(n // 600 * 30) as "seen at",
      case when n >= 2048 then ['a', 'it''s', 'é', '～', '😀'][n // 1300 + 1] end as word, n % 3 = 0 as flag,
      case when n % 13 > 0 then {'primary': 'p' || n // 2048} end as names
    from range(6144) t(n)) to '${typed}' (row_group_size 2048)`);
});

describe('--where', () => {
  const DECIMALS = ['-1', '-0.25', '0', '0.251', '0.5', '1.25', '7'];
  const LITERALS = {
    small: ['-3', '0', '1.5', '-0.5', '4', '300', 'price', 'ratio'],
    big: ['9007199254740991', '9007199254740992', '9007199254740993', '9007199254740993.5', 'small'],
    unsigned: ['9223372036854775807', '9223372036854775808', '9223372036854775810', '0'],
    ratio: ['0', '0.25', '1', '2.5', '1e2', "'NaN'::double"],
    single: ['0.1', '0.3', '0.7', '2'],
    price: [...DECIMALS, 'wide'],
    wide: DECIMALS,
    day: ["'1969-12-30'", "DATE '1970-01-01'", "TIMESTAMP '1969-12-31 12:00:00'", '"seen at"'],
    '"seen at"': ["'2024-01-01'", "'2024-01-01 01:30:00'", "'2024-01-01T03:00:00.5'"],
    word: ["'a'", "'it''s'", "'é'", "'～'", "'😀'", "''"],
    flag: ['TRUE', 'false'],
    'names.primary': ["'p0'", "'p1'", "'p'", "'q'"],
  };

  test('equals DuckDB on random expressions, with skipping and without', async () => {
    const random = seeded(15);
    const pick = (list) => list[Math.floor(random() * list.length)];
    function expression(depth) {
      if (depth > 0 && random() < 0.7)
        return `${pick(['', 'NOT '])}(${expression(depth - 1)} ${pick(['AND', 'and', 'OR'])} ${expression(depth - 1)})`;
      const column = pick(Object.keys(LITERALS));
      const value = () => (random() < 0.06 ? 'NULL' : pick(LITERALS[column]));
      const [sign, not] = [pick(['=', '!=', '<>', '<', '<=', '>', '>=']), pick(['', 'NOT '])];
      return pick([
        `${not}${column} ${sign} ${value()}`,
        `${value()} ${sign} ${column}`,
        `${column} ${not}IN (${value()}, ${value()})`,
        `${column} ${not}BETWEEN ${value()} AND ${value()}`,
        `${column} IS ${not}NULL`,
      ]);
    }
    // In a table, because DuckDB's own skipping of row groups overlooks NaN.
    await query(`create table typed as from '${typed}'`);
    const role = await pointRole({});
    let skipped = 0;
    for (let round = 0; round < 200; round++) {
      const sql = expression(round % 3);
      const where = sql.replaceAll('::double', '');
      const [{ rows }] = await query(
        `select coalesce(string_agg(n, ',' order by n) filter (${sql}), '') as rows from typed`,
      );
      const found = await scanned(typed, { where }, role);
      expect(found.numbers.join() === rows, where).toBe(true);
      if (found.decoded === 6144) continue;
      skipped++;
      expect((await passing(typed, { where, skips: false }, role)).join() === rows, where).toBe(true);
    }
    expect(skipped).toBeGreaterThan(50);
  }, 60_000);

  test.each([
    ['small >', 8, 'the expression ends'],
    ["word = 'a", 8, 'never closed'],
    ['small = 1 && flag', 11, 'AND, OR or NOT'],
    ["word LIKE 'a%'", 6, 'found LIKE'],
    ['(flag', 6, 'AND, OR or )'],
    ['flag AND Small = 1', 10, 'Write it as "small"'],
    ['word = house', 8, 'single quotes'],
    ['word > 5', 8, 'holds text'],
    ["day < '2023-02-29'", 7, 'holds dates'],
    ["names = 'a'", 9, 'a field inside it'],
    ['', 1, 'a column or a value'],
  ])('points at the fault in %j', async (where, at, words) => {
    const error = await passing(typed, { where }, await pointRole({})).catch((thrown) => thrown);
    expect(error.code).toBe('INVALID_OPTION');
    expect(error.message).toContain(words);
    expect(error.message.split('\n').slice(1)).toEqual([`  ${where}`, `  ${' '.repeat(at - 1)}^`]);
  });

  test('reads numbers in untyped text, and refuses other text where it stands', async () => {
    const path = scratch.write(
      'towns.csv',
      'lat,lng,pop,zip,name\n1,1,9,01234,a\n2,2,NA,99999,b\n3,3,100,5,c\nx,4,1,7,d\n',
    );
    const role = await pointRole({});
    expect(await passing(path, { where: 'pop > 8' }, role)).toEqual([0, 2]);
    expect(await passing(path, { where: "zip = '01234' OR lng = 2" }, role)).toEqual([0, 1]);
    await expect(passing(path, { where: 'name > 1' }, role)).rejects.toThrow(/line 2: --where compares "name"/);
    const summary = await indexTo(path, scratch.path('towns.parquet'), { res: 3, where: "name != 'd'", ...ONE });
    expect(summary).toMatchObject({ rowsRead: 3, rowsWritten: 3 });
  });

  test('works on a column of every format, kept or not', async () => {
    const folder = `${ROOT}packages/arrow-io/src/testing/fixtures/places/`;
    for (const name of readdirSync(folder).filter((file) => !/\.(dbf|shx|prj|cpg)$/.test(file))) {
      const [first] = await objectsOf(fill(folder + name, { res: 2, keepSmall: true, keep: ['name'], ...ONE }));
      const where = `name = '${first.name}'`;
      expect(await passing(folder + name, { where, bbox: [0, 40, 20, 50] }), name).toEqual([0]);
      expect(await passing(folder + name, { where: `NOT ${where}`, keep: ['name'] }), name).toContain(1);
    }
  });

  test('counts the features of a Parquet or CSV file that its folder rules out', async () => {
    for (const format of ['parquet', 'csv']) {
      const folder = scratch.path(`by-${format}`);
      await query(`copy (select 'POINT(1 2)' as wkt, n // 3 as part from range(9) t(n)) to '${folder}'
        (format ${format}, partition_by part)`);
      expect(await scanned(folder, { where: 'part = 2' })).toMatchObject({ numbers: [6, 7, 8], decoded: 3 });
    }
  });

  test('looks into nested and mixed properties', async () => {
    const rows = [{ tags: { floors: 3 }, v: 1 }, { tags: { floors: 9 }, v: 'x' }, { v: 7 }];
    const features = collection(rows.map((properties) => box(0, 0, 1, 1, properties)));
    for (const source of [features, Buffer.from(JSON.stringify(features))]) {
      expect(await passing(source, { where: 'tags.floors > 3' })).toEqual([1]);
      expect(await passing(source, { where: 'tags.floors IS NULL' })).toEqual([2]);
      expect(await passing(source, { where: "v IN (7, 'x')", keep: ['v'] })).toEqual([1, 2]);
    }
  });

  test('passes over Hive folders, and still numbers features through them', async () => {
    for (const [month, rows] of Object.entries({ '01': 2, '02': 3, 10: 1 })) {
      mkdirSync(scratch.path(`hive/month=${month}`), { recursive: true });
      const features = Array.from({ length: rows }, (_, n) => box(0, 0, 1, 1, { n }));
      scratch.write(`hive/month=${month}/a.geojson`, JSON.stringify(collection(features)));
    }
    const where = 'month = 2 AND n > 0';
    expect(await passing(scratch.path('hive'), { where, skips: false })).toEqual([3, 4]);
    expect(await passing(scratch.path('hive'), { where: 'month = 2 OR n = 0' })).toEqual([0, 2, 3, 4, 5]);
    scratch.write('hive/month=10/b.parquet', 'never opened');
    expect(await scanned(scratch.path('hive'), { where })).toMatchObject({ numbers: [3, 4], decoded: 3 });
    expect(await passing(scratch.path('hive'), { where: "month = '07'" })).toEqual([]);
  });
});

describe('--bbox', () => {
  const ring = (...points) => featureOf('Polygon', [[...points, points[0]]]);
  const crossing = ring([170, 0], [-170, 0], [-170, 5], [170, 5]);
  const line = featureOf('LineString', [
    [-60, 60],
    [60, 60],
  ]);
  const cap = ring([0, -80], [120, -80], [-120, -80]);
  const clockwise = ring([0, 0], [0, 1], [1, 0]);

  test.each([
    [crossing, [175, 1, 176, 2], {}, true],
    [crossing, [0, 1, 1, 2], {}, false],
    [crossing, [0, 1, 1, 2], { longEdges: 'literal' }, true],
    [crossing, [175, 1, 176, 2], { longEdges: 'literal' }, false],
    [box(178, 0, 180, 1), [-180, 0, -179, 1], {}, true],
    [box(190, 0, 191, 1), [179, 0, -169.5, 1], {}, true],
    [box(0, 0, 1, 1), [1, 1, 2, 2], {}, true],
    [box(0, 0, 1, 1), [170, 0, -170, 1], {}, false],
    [box(-180, -90, 180, 90), [5, 5, 6, 6], {}, true],
    [box(-180, 10, 180, 20), [5, 15, 6, 16], {}, true],
    [box(-180, 10, 180, 20), [5, 25, 6, 26], {}, false],
    [line, [0, 73.89, 1, 80], {}, false],
    [line, [0, 73.89, 1, 80], { edges: 'geodesic' }, true],
    [line, [0, 73.9, 1, 80], { edges: 'geodesic' }, false],
    [cap, [10, -89, 11, -88], {}, true],
    [cap, [10, -89, 11, -88], { edges: 'geodesic' }, true],
    [cap, [10, -79, 11, 90], {}, false],
    [clockwise, [50, 50, 51, 51], { edges: 'geodesic' }, false],
    [clockwise, [50, 50, 51, 51], { edges: 'geodesic', oriented: true }, true],
    [{ type: 'Feature', geometry: null }, [-180, -90, 180, 90], {}, false],
  ])('follows the geometry rules, case %#', async (feature, bbox, rules, meets) => {
    expect(await passing([feature], { bbox, ...rules })).toEqual(meets ? [0] : []);
  });

  test('does not hide coordinates that are no degrees', async () => {
    await expect(count(box(5e5, 4e6, 6e5, 5e6), { res: 3, bbox: [0, 0, 1, 1] })).rejects.toThrow(/--crs/);
  });

  describe('a geometry that cannot be parsed', () => {
    async function expectRefusal(path, options) {
      const given = { res: 3, keepSmall: true, ...ONE, ...options };
      await expect(count(path, given)).rejects.toMatchObject({ code: 'INVALID_GEOMETRY' });
      const onWarning = vi.fn();
      const summary = await fillTo(path, scratch.path('rest.csv'), {
        ...given,
        skipInvalid: true,
        force: true,
        onWarning,
      });
      expect([summary.skippedFeatures, onWarning.mock.calls.length]).toEqual([1, 1]);
    }

    test('is refused in Parquet, unless its row group is ruled out', async () => {
      const path = scratch.path('damaged.parquet');
      await query(`copy (select if(n = 3001, 'POINT(30', 'POINT(' || lng || ' ' || lat || ')') as geometry,
        {'xmin': lng, 'xmax': lng, 'ymin': lat, 'ymax': lat} as bbox from '${typed}') to '${path}' (row_group_size 2048)`);
      const bbox = [30, 1, 31, 2];
      await expectRefusal(path, { bbox });
      await expect(indexTo(path, scratch.path('none.csv'), { res: 3, bbox, ...ONE })).rejects.toThrow('feature 3001');
      expect(await passing(path, { bbox: [0, 1, 0.1, 2] })).toEqual([1, 2]);
    });

    test('is refused in a GeoPackage, unless the index rules it out', async () => {
      const path = scratch.write('damaged.gpkg', readFileSync(layers));
      const options = { layer: 'world', bbox: [5, 45, 8, 48] };
      const [first] = await passing(path, options);
      const database = new sqlite.Database(path);
      for (const { name } of database.all("select name from sqlite_master where type = 'trigger'"))
        database.run(`drop trigger "${name}"`);
      database.run(`update world set geom = substr(geom, 1, length(geom) - 9) where n = ${first}`);
      database.close();
      await expectRefusal(path, options);
      expect(await passing(path, { ...options, bbox: [15, 55, 16, 56] })).not.toContain(first);
    });
  });

  test.each([['indexed.fgb'], ['covering.parquet'], ['laea.parquet'], ['geospatial.parquet'], ['world'], ['laea']])(
    'skips in %s, and changes no row or number',
    async (name) => {
      const [path, layer] = name.includes('.') ? [sample(name)] : [layers, name];
      const random = seeded(4);
      const boxes = Array.from({ length: 16 }, () => {
        const [west, south] = [random() * 22 - 1, 43 + random() * 16];
        return [west, south, west + 0.5 + random() * 2, south + 0.5 + random() * 2];
      });
      const total = { decoded: 0, all: 0, kept: 0 };
      for (const [at, bbox] of [...boxes, [179, 40, -169, 60], [60, 88, 61, 89]].entries()) {
        const options = { layer, bbox, edges: at % 2 ? 'geodesic' : 'planar', where: at % 3 ? undefined : 'n > 40' };
        const [some, all] = [await scanned(path, options), await scanned(path, { ...options, skips: false })];
        expect([some.numbers, some.places]).toEqual([all.numbers, all.places]);
        if (at >= boxes.length && !name.startsWith('laea')) expect(some.numbers).toHaveLength(at % 2 ? 1 : 2);
        total.decoded += some.decoded;
        total.all += all.decoded;
        total.kept += some.numbers.length;
      }
      expect(total.kept).toBeGreaterThan(30);
      expect(total.decoded).toBeLessThan(total.all * (name === 'laea.parquet' ? 0.75 : 0.35));
    },
  );

  test('skips by an undeclared bbox struct, and by columns of coordinates', async () => {
    const path = scratch.path('overture.parquet');
    await query(`copy (select 'POINT(' || lng || ' ' || lat || ')' as geometry,
      {'xmin': lng::float, 'xmax': lng::float, 'ymin': lat::float, 'ymax': lat::float} as bbox from '${typed}')
      to '${path}' (row_group_size 2048)`);
    const expected = { numbers: [3001, 3002, 3051, 3052], decoded: 2048 };
    expect(await scanned(path, { bbox: [30, 1, 31, 2] })).toMatchObject(expected);
    expect(await scanned(typed, { bbox: [30, 1, 31, 2] }, await pointRole({}))).toMatchObject(expected);
  });

  test('takes the cells whose own boxes meet it', async () => {
    const cells = h3
      .getRes0Cells()
      .flatMap((cell) => h3.cellToChildren(cell, 2))
      .sort();
    const path = scratch.path('cells.parquet');
    const text = scratch.write(
      'cells.csv',
      `cell,feature\n${cells.map((cell, at) => `${cell},${at >> 8}`).join('\n')}`,
    );
    await query(`copy (select ('0x' || cell)::bigint as cell, feature from read_csv('${text}', types = {'cell': 'text'}))
      to '${path}' (row_group_size 2048)`);
    const meeting = cells.flatMap((cell, at) => {
      const [lats, lngs] = [0, 1].map((axis) => h3.cellToBoundary(cell).map((point) => point[axis]));
      const isNear = Math.min(...lats) <= 50 && Math.max(...lats) >= 40 && Math.abs(lngs[0]) < 90;
      return isNear && Math.min(...lngs) <= 20 && Math.max(...lngs) >= 5 ? [at] : [];
    });
    const role = cellRole({});
    const found = await scanned(path, { bbox: [5, 40, 20, 50] }, role);
    expect(found.numbers).toEqual(meeting);
    expect(found.decoded).toBeLessThan(cells.length);
    const pole = cells.indexOf(h3.latLngToCell(90, 0, 2));
    expect(await passing(path, { bbox: [10, 89.99, 11, 90] }, role)).toEqual([pole]);
    for (const source of [path, text])
      expect(await passing(source, { where: `feature = 1 AND cell <= '${cells[257]}'` }, role)).toEqual([256, 257]);
  });
});

describe('commands', () => {
  const path = sample('covering.parquet');
  const filter = { bbox: [5, 45, 8, 48], where: 'n != 92' };

  test('count only the rows that pass, and keep their numbers and columns', async () => {
    const numbers = await passing(path, filter);
    const summary = await fillTo(path, scratch.path('some.parquet'), {
      res: 5,
      keepSmall: true,
      keep: ['n'],
      ...filter,
    });
    expect(summary).toMatchObject({ features: numbers.length, emptyFeatures: 0, skippedFeatures: 0 });
    const rows = await query(
      `select distinct feature::int as feature, n::int as n from '${scratch.path('some.parquet')}' order by 1`,
    );
    expect(rows).toEqual(numbers.map((n) => ({ feature: n, n })));
    const totals = await aggregateTo(path, scratch.path('totals.csv'), { res: 2, ...filter, ...ONE });
    expect(totals.rowsRead).toBe(numbers.length);
    const [{ cells }] = await query(
      `select count(*)::int as cells from '${scratch.path('some.parquet')}' where n = ${numbers[1]}`,
    );
    const one = { where: `feature = ${numbers[1]}`, ...ONE };
    expect((await compactTo(scratch.path('some.parquet'), scratch.path('one.csv'), one)).rowsRead).toBe(cells);
    expect(
      (await viewTo(scratch.path('some.parquet'), scratch.path('one.svg'), { ...one, outline: FIJI })).rowsRead,
    ).toBe(cells);
  });

  test('copy no column past a filter', async () => {
    const [input, output] = [scratch.path('points.parquet'), scratch.path('indexed.parquet')];
    await query(`copy (select n, n / 1000 as lng, 1.5::double as lat from range(20000) t(n)) to '${input}'`);
    await indexTo(input, output, { res: 4, where: 'n IN (5, 19000)', ...ONE });
    expect(await query(`select n::int as n from '${output}'`)).toEqual([{ n: 5 }, { n: 19000 }]);
  });

  test('give the schema when nothing passes', async () => {
    const sizes = [];
    for await (const batch of fill(path, { res: 5, where: 'n < 0', ...ONE })) sizes.push(batch.numRows);
    expect(sizes).toEqual([0]);
  });

  test('make the filter a part of a dataset', async () => {
    const folder = `${scratch.path('dataset')}/`;
    const { cells } = await fillTo(path, folder, { res: 5, ...filter, ...ONE });
    expect(cells).toBe(Number(await count(path, { res: 5, ...filter, ...ONE })));
    await expect(fillTo(path, folder, { res: 5, where: filter.where, resume: true })).rejects.toThrow(
      '--bbox was 5,45,8,48 and is now not given',
    );
    expect((await info(folder)).layers[0]).toMatchObject({ holds: 'cells', rows: cells, resolutions: [5] });
  });

  test('give shards the rows of the whole job', async () => {
    const [folder, whole] = [`${scratch.path('shards')}/`, scratch.path('whole.parquet')];
    for (const source of [path, sample('indexed.fgb')]) {
      const options = { res: 9, keep: ['n'], ...filter, ...ONE };
      await fillTo(source, whole, { ...options, force: true });
      rmSync(folder, { recursive: true, force: true });
      for (const index of [2, 0, 1]) {
        const { cells } = await fillTo(source, folder, { ...options, fileRows: 1000, shard: { index, count: 3 } });
        expect(cells).toBeGreaterThan(0);
      }
      await commit(folder);
      expect(await differingRows(folder, whole)).toBe(0);
    }
  });

  describe('of statistics', () => {
    const rows = { bbox: [25, 10, 45, 30], where: 'n < 4000 AND flag', ...ONE };
    // Neither zone would pass the condition, and the first lies outside the box.
    const zones = collection([box(0, 0, 5, 5, { n: 9000 }), box(19.995, -1, 34.995, 60, { n: 9001 })]);
    const passed = () => `(from '${typed}' where lng between 25 and 45 and lat between 10 and 30 and ${rows.where})`;

    test('join and zonal filter the points, and not the zones', async () => {
      const inZone = (await query(`select n from ${passed()} where lng < 35 order by n`)).map(({ n }) => n);
      const joined = await objectsOf(join(typed, { zones, keep: ['n'], ...rows }));
      expect(joined).toEqual(inZone.map((n) => ({ n, zone: 1 })));
      expect(await objectsOf(zonal(typed, { zones, count: true, max: ['n'], ...rows }))).toEqual([
        { zone: 0, count: 0, n_max: null },
        { zone: 1, count: inZone.length, n_max: inZone.at(-1) },
      ]);
    });

    test('aggregate counts the points that pass', async () => {
      const counts = {};
      for (const { lat, lng } of await query(`select lat, lng from ${passed()}`)) {
        const cell = h3.latLngToCell(lat, lng, 1);
        counts[cell] = (counts[cell] ?? 0) + 1;
      }
      const found = await objectsOf(aggregate(typed, { res: 1, ...rows }));
      expect(found.length).toBeGreaterThan(3);
      expect(Object.fromEntries(found.map(({ cell, count }) => [cell, count]))).toEqual(counts);
    });

    test('zonal filters cells, and not the zones', async () => {
      const cells = scratch.path('for-zones.parquet');
      await indexTo(typed, cells, { res: 9, keep: ['n', 'flag'], ...ONE });
      const found = await objectsOf(zonal(cells, { zones, sum: ['n'], ...rows }));
      const [{ sum }] = await query(`select sum(n)::int as sum from ${passed()} where lng < 35`);
      expect([found.length, found[1].n_sum]).toEqual([2, expect.closeTo(sum, 3)]);
    });
  });

  test('take a box that starts with a minus, and refuse one that is none', async () => {
    const run = (bbox) => hexmill(['count', FIJI, '--res', 4, '--bbox', bbox]);
    expect((await succeeded(run('-10,-20,10,-10'))).stdout).toBe('0\n');
    expect((await run('1,2,3')).stderr).toContain('--bbox must be west, south, east and north');
  });
});

describe('info', () => {
  test('describes every layer, in WGS84', async () => {
    const { format, layers: found } = await info(layers);
    expect(format).toBe('geopackage');
    expect(found).toMatchObject([
      { name: 'laea', crs: 'EPSG:3035', rows: 257, geometryTypes: ['Polygon'] },
      { name: 'world', crs: 'EPSG:4326', rows: 303, bbox: [-180, expect.closeTo(44, 0), 180, 81] },
    ]);
    expect(found[0].columns).toContainEqual({ name: 'n', type: 'int64' });
  });

  test('reads no row of GeoParquet', async () => {
    const bytes = readFileSync(sample('laea.parquet')).fill(0, 100, 5000);
    expect((await info(bytes)).layers[0]).toMatchObject({ holds: 'features', crs: 'EPSG:3035', rows: 300 });
  });

  test('finds the box of points, of cells and of features across the antimeridian', async () => {
    const [points] = (await info(typed)).layers;
    expect(points).toMatchObject({ holds: 'points', rows: 6144, bbox: [0, 0, 61.43, 49] });
    expect(points.columns).toContainEqual({ name: 'names', type: 'struct<primary: string>' });
    const [west, , east] = (await info(FIJI)).layers[0].bbox;
    expect([west > 170, east < -170]).toEqual([true, true]);
    await fillTo(SWITZERLAND, scratch.path('swiss.parquet'), { res: 6, ...ONE });
    const cells = await query(`select lower(hex(cell)) as id from '${scratch.path('swiss.parquet')}'`);
    const corners = cells.flatMap(({ id }) => h3.cellToBoundary(id, true));
    const sides = [Math.min, Math.max].flatMap((end) => [0, 1].map((axis) => end(...corners.map((at) => at[axis]))));
    expect((await info(scratch.path('swiss.parquet'))).layers[0].bbox).toEqual(
      sides.map((side) => expect.closeTo(side, 6)),
    );
  });

  test('takes a table with no places, and prints JSON or text', async () => {
    const path = scratch.write('plain.csv', 'a,b\n1,x\n2,y\n');
    const { stdout } = await succeeded(hexmill(['info', path, '--json']));
    expect(JSON.parse(stdout)).toMatchObject({ format: 'csv', layers: [{ holds: 'rows', rows: 2, bbox: null }] });
    expect((await succeeded(hexmill(['info', path]))).stdout).toContain('Columns   a  int64\n          b  string\n');
  });
});
