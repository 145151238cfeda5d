import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { indexTo } from '../dist/index.js';
import { hexmill, messagesOf, succeeded } from './support/command.js';
import { box, collection, listing, scratchFolder } from './support/files.js';
import { query } from './support/rows.js';

const scratch = scratchFolder();
const index = (input, ...flags) => hexmill(['index', '-', '--res', 9, ...flags], { input });
const TOWER = h3.latLngToCell(48.8584, 2.2945, 9);
const POINT = {
  type: 'Feature',
  properties: { name: 'tower' },
  geometry: { type: 'Point', coordinates: [2.2945, 48.8584] },
};

describe('index', () => {
  it('gives the cells of h3-js, and keeps the order, types and values of the other columns', async () => {
    const [points, cells] = [scratch.path('points.parquet'), scratch.path('cells.parquet')];
    await query(`copy (
      select n, (hash(n) % 180000 / 1000 - 90)::decimal(8, 3) as Latitude, hash(-n) % 360000 / 1000 - 180 as lon,
        lpad(n::varchar, 7, '0') as code, nullif(n % 3, 2) = 1 as flag, date '2020-01-01' + n::integer as day,
        timestamp '2020-01-01' + to_seconds(n) as seen, (n % 100)::tinyint as small, (n / 7)::float as ratio
      from range(50000) t(n)) to '${points}'`);
    await succeeded(hexmill(['index', points, '--res', 11, '-o', cells]));
    expect(await query(`describe select * exclude (cell) from '${cells}'`)).toEqual(
      await query(`describe from '${points}'`),
    );
    expect(await query(`from '${points}' except select * exclude (cell) from '${cells}'`)).toEqual([]);
    const rows = await query(
      `select n::integer as n, lower(hex(cell)) as cell, latitude::double as lat, lon from '${cells}'`,
    );
    expect(rows).toHaveLength(50000);
    expect(rows.filter(({ n, cell, lat, lon }, at) => n !== at || cell !== h3.latLngToCell(lat, lon, 11))).toEqual([]);
  });

  it.each([
    ['usual names', 'zip,lat,lng\n007,48.8584,2.2945\n', [], 'zip,lat,lng', '"007",48.8584,2.2945'],
    ['decimal commas', 'X;Y\n2,2945;48,8584\n', [], 'X,Y', '2.2945,48.8584'],
    ['a doubtful number', 'n;lat;lng\n1.200;48.8584;2.2945\n', [], 'n,lat,lng', '"1.200",48.8584,2.2945'],
    ['given names', 'a,b,c\n2.2945,48.8584,x\n', ['--lat', 'b', '--lng', 'a', '--keep', 'c'], 'c', 'x'],
    ['WKT', 'name,wkt\ntower,POINT (2.2945 48.8584)\n', [], 'name,lat,lng', 'tower,48.8584,2.2945'],
    ['GeoJSON', JSON.stringify(POINT), [], 'name,lat,lng', 'tower,48.8584,2.2945'],
    ['metres', 'x,y\n255422.6,6250868.9\n', ['--crs', 'EPSG:3857'], 'x,y', '255422.6,6250868.9'],
    ['a cell column already', 'cell,lat,lng\nA1,48.8584,2.2945\n', [], 'cell_1,lat,lng', 'A1,48.8584,2.2945'],
  ])('reads points with %s', async (_, input, flags, header, row) => {
    expect((await succeeded(index(input, ...flags))).stdout).toBe(`cell,${header}\n${TOWER},${row}\n`);
  });

  it('takes GeoJSON objects in the library', async () => {
    const summary = await indexTo([POINT, POINT], scratch.path('objects.csv'), { res: 9 });
    expect(summary).toMatchObject({ rowsRead: 2, rowsWritten: 2 });
  });

  it.each([
    ['lat,lng\n1,2\n,2\n', /line 3: the latitude is missing/],
    ['lat,lng\n1,east\n', /line 2: the longitude "east" is not a plain number/],
    ['lat,lng\n-122,37\n', /line 2: .*swapped/],
    ['x,y\n255422,6250868\n', /line 2: .*--crs/],
    ['a,b\n1,2\n', /--lat: "a", "b"/],
    [JSON.stringify(collection([POINT, box(0, 0, 1, 1)])), /feature 1: .*not a single point/],
  ])('refuses %j', async (input, message) => {
    const folder = scratch.folder();
    const { code, stderr } = await index(input, '-o', `${folder}/cells.csv`);
    expect([code, listing(folder)]).toEqual([2, []]);
    expect(stderr).toMatch(message);
  });

  it('reports the rows that it skips', async () => {
    const outcome = await succeeded(index('n,lat,lng\n1,,\n2,48.8584,2.2945\n3,91,0\n', '--skip-invalid', '--json'));
    expect(outcome.stdout).toBe(`cell,n,lat,lng\n${TOWER},2,48.8584,2.2945\n`);
    expect(messagesOf(outcome).filter(({ type }) => type !== 'progress')).toMatchObject([
      { code: 'ROWS_SKIPPED', count: 2 },
      { rowsRead: 3, rowsWritten: 1 },
    ]);
  });
});
