import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as h3 from 'h3-js';
import { afterAll, describe, expect, test } from 'vitest';
import * as library from '../dist/index.js';
import { messagesOf, hexmill as run } from './support/command.js';
import { box, listing, SWITZERLAND, scratchFolder, seeded } from './support/files.js';
import { differingRows, objectsOf, query } from './support/rows.js';

const hexmill = { ...library };
const scratch = scratchFolder();
const pool = hexmill.createPool({ workers: 3 });
afterAll(() => pool.close());

const ROWS = 6000;
const ZONES = [box(7, 46, 8.4, 47.5), box(8.2, 46.6, 10, 49)];
const NAMES = ['Aare', 'Limmat, "die"', 'Rhône', ''];

/** Each gives the names of its columns, and a row. Sums of these numbers are exact, so no order can change them. */
const TABLES = {
  features(random, row) {
    const [x, y, size] = [8 + random(), 47 + random(), row % 1500 === 7 ? 2.5 : 0.03 * random() ** 3];
    return { wkt: `POLYGON ((${x} ${y}, ${x + size} ${y}, ${x} ${y + size}, ${x} ${y}))` };
  },
  points: (random) => ({ lat: 46 + 2 * random(), lng: 7 + 2 * random() }),
  cells: (random) => ({
    cell: h3.latLngToCell(47 + random() / 5, 8 + random() / 5, random() < 0.01 ? 5 : 7),
    feature: Math.floor(4 * random()),
  }),
};

/** The same rows as one CSV file, as Parquet files of any lengths, and as one Parquet file of small row groups. */
async function layoutsOf(kind, seed) {
  const random = seeded(seed);
  const rows = Array.from({ length: ROWS }, (_, row) => ({
    ...TABLES[kind](random, row),
    name: NAMES[Math.floor(4 * random() ** 2)],
    v: Math.floor(3 * random()),
  }));
  const field = (value) => (typeof value === 'string' && value ? `"${value.replaceAll('"', '""')}"` : value);
  const csv = scratch.write(
    `${kind}.csv`,
    [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(field))].join('\n'),
  );
  const [grouped, folder] = [scratch.path(`${kind}.parquet`), scratch.folder()];
  await query(`copy (from read_csv('${csv}')) to '${grouped}' (row_group_size 2048)`);
  for (let from = 0, file = 100; from < ROWS; file++) {
    const length = Math.ceil(2500 * random() ** 3);
    await query(`copy (from '${grouped}' limit ${length} offset ${from}) to '${folder}/${file}.parquet'`);
    from += length;
  }
  return [csv, folder, grouped];
}

const layouts = {};
const JOBS = [
  ['fill', 'features', { res: 7, keepAll: true }],
  ['fill', 'features', { res: 7, mode: 'overlap', union: true, compact: true }],
  ['index', 'points', { res: 9 }],
  ['compact', 'cells', {}],
  ['uncompact', 'cells', { res: 8 }],
  ['dissolve', 'cells', { keep: [] }],
  ['view', 'cells', { title: 'Cells' }],
  ['aggregate', 'points', { res: 6, count: true, sum: ['v'], max: ['name'], majority: ['name'] }],
  ['join', 'points', { zones: ZONES }],
  ['zonal', 'points', { zones: ZONES, count: true, sum: ['v'], min: ['name'] }],
];

function inputsOf(kind) {
  layouts[kind] ??= layoutsOf(kind, 5);
  return layouts[kind];
}

async function outputOf(command, source, options) {
  const stream = new PassThrough();
  const [output] = await Promise.all([
    text(stream),
    hexmill[`${command}To`](source, stream, { ...options, onWarning() {} }),
  ]);
  return output;
}

test.each(JOBS)(
  '%s of %s with %j gives the same rows for any workers and any splits',
  async (command, kind, options) => {
    const [first, ...others] = await inputsOf(kind);
    const expected = await outputOf(command, first, { ...options, workers: 1 });
    expect(expected.split('\n').length).toBeGreaterThan(3);
    for (const source of [first, ...others])
      expect((await outputOf(command, source, { ...options, pool })) === expected).toBe(true);
    expect((await outputOf(command, others[0], { ...options, workers: 2 })) === expected).toBe(true);
  },
);

// Sums of these do depend on their order, and so on the splits, but never on the threads.
test.each([
  ['aggregate', 'points', { res: 3, sum: ['lat'], mean: ['lng'] }],
  ['aggregate', 'features', { res: 5, sum: ['v'], mean: ['v'], coverage: true }],
  ['aggregate', 'cells', { res: 4, sum: ['v'], mean: ['v'], coverage: true }],
  ['zonal', 'points', { zones: ZONES, sum: ['lat'], mean: ['lng'] }],
  ['zonal', 'cells', { zones: ZONES, sum: ['v'], mean: ['v'], coverage: true }],
])('%s of %s rounds its sums alike for any workers', async (command, kind, options) => {
  const [, folder] = await inputsOf(kind);
  const expected = await outputOf(command, folder, { ...options, workers: 1 });
  expect(expected).toMatch(/\.\d{9}/);
  for (const threads of [{ workers: 2 }, { pool }])
    expect(await outputOf(command, folder, { ...options, ...threads })).toBe(expected);
});

describe.each(JOBS.filter(([command]) => ['index', 'compact', 'uncompact'].includes(command)))(
  '%s',
  (command, kind, options) => {
    const write = hexmill[`${command}To`];

    test('gives as record batches what it writes to a file', async () => {
      const [, source] = await inputsOf(kind);
      const path = scratch.path(`${command}.parquet`);
      await write(source, path, options);
      const rows = await query(`select * replace (lower(hex(cell)) as cell, v::integer as v) from '${path}'`);
      const shown = ({ cell, name, v }) => `${cell} ${name} ${v}`;
      expect((await objectsOf(hexmill[command](source, options))).map(shown)).toEqual(rows.map(shown));
    });

    test('writes a dataset of the same rows, also in shards', async () => {
      const [, source] = await inputsOf(kind);
      const [file, whole, sharded] = [
        `${scratch.folder()}/all.parquet`,
        `${scratch.folder()}/`,
        `${scratch.folder()}/`,
      ];
      const layout = { ...options, partitionRes: 4, fileRows: 1000 };
      await write(source, file, options);
      await write(source, whole, { ...layout, workers: 1 });
      expect(await differingRows(file, whole)).toBe(0);
      const strays = await query(
        `select lower(hex(cell)) as cell, h3_parent from read_parquet('${whole}*/*.parquet', hive_types_autocast = false)`,
      );
      expect(strays.filter(({ cell, h3_parent }) => h3.cellToParent(cell, 4) !== h3_parent)).toEqual([]);
      await write(source, sharded, { ...layout, shard: { index: 1, count: 2 }, pool });
      await expect(hexmill.commit(sharded)).rejects.toMatchObject({ code: 'DATASET_INCOMPLETE' });
      await write(source, sharded, { ...layout, shard: { index: 0, count: 2 }, workers: 1 });
      await hexmill.commit(sharded);
      await hexmill.verify(sharded);
      expect(await differingRows(file, sharded)).toBe(0);
      await expect(hexmill.fillTo(SWITZERLAND, sharded, { res: 5, resume: true })).rejects.toMatchObject({
        code: 'DATASET_MISMATCH',
      });
    });
  },
);

test('cells in GeoJSON can be compacted', async () => {
  const path = scratch.path('cells.geojson');
  await hexmill.fillTo(SWITZERLAND, path, { res: 6 });
  expect(await objectsOf(hexmill.compact(path))).toEqual(
    await objectsOf(hexmill.fill(SWITZERLAND, { res: 6, compact: true })),
  );
});

test('columns that index copies from Parquet keep every value, and their statistics', async () => {
  const [input, output] = ['copied.parquet', 'copied-out.parquet'].map(scratch.path);
  await query(`copy (select i as id, (47 + i / 1e6)::double as lat, 8.0::double as lng, if(i % 7 = 0, null, 'town ' || i % 90) as town,
    [i, i + 1] as pair, (date '2020-01-01' + (i % 900)::integer) as day from range(150000) as t(i)) to '${input}' (row_group_size 70000)`);
  await hexmill.indexTo(input, output, { res: 9, keepNested: true, pool });
  expect(
    await query(
      `select count(*)::integer as rows from (from '${input}' except all select * exclude (cell) from '${output}')`,
    ),
  ).toEqual([{ rows: 0 }]);
  const chunks = (path) =>
    query(
      `select total_compressed_size, stats_min_value, stats_max_value from parquet_metadata('${path}') where path_in_schema = 'town' and num_values > 20000`,
    );
  expect(await chunks(output)).toEqual(await chunks(input));
  const some = await query(`select lower(hex(cell)) as cell, lat from '${output}' where id % 9973 = 0`);
  expect(some.map(({ cell }) => cell)).toEqual(some.map(({ lat }) => h3.latLngToCell(lat, 8, 9)));
});

test.each([1, 2])('running out of heap on %i workers gives a coded error, and leaves no file', async (workers) => {
  const ring = Array.from({ length: 1_500_000 }, (_, at) =>
    [Math.cos(at / 238_733), Math.sin(at / 238_733)].map((value) => value.toFixed(5)),
  );
  const input = scratch.write('ring.geojson', `{"type":"Polygon","coordinates":[[[${ring.join('],[')}]]]}`);
  const folder = scratch.folder();
  const command = ['fill', input, '--res', 5, '--workers', workers, '--json', '-o', `${folder}/cells.parquet`];
  const outcome = await run(command, { env: { NODE_OPTIONS: '--max-old-space-size=40' } });
  expect(messagesOf(outcome).at(-1)).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining('--max-old-space-size'),
  });
  expect(listing(folder)).toEqual([]);
});
