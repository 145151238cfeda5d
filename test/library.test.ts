import { createHash } from 'node:crypto';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { compactCells, polygonToCells } from 'h3-js';
import { afterAll, describe, expect, test } from 'vitest';
import { count, createPool, fill, fillTo, HexmillError } from '../dist/index.js';
import { outcomeOf, ROOT, start } from './support/command.js';
import { BRAZIL, box, collection, countries, listing, SWITZERLAND, scratchFolder } from './support/files.js';
import { cellsOf, query } from './support/rows.js';

const scratch = scratchFolder();
const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

const h3Cells = (feature, res) => polygonToCells(feature.geometry.coordinates, res, true).sort();

async function rowsOf(batches) {
  const rows = [];
  for await (const batch of batches) for (const row of batch) rows.push(row.toJSON());
  return rows;
}

describe.each([
  { where: 'in process', run: { workers: 1 } },
  { where: 'on a pool', run: { pool } },
])('$where', ({ run }) => {
  test('rows come by feature and then by cell, with their properties', async () => {
    const features = [
      box(8, 47, 8.3, 47.2, { name: 'a' }),
      box(0, 0, 1e-6, 1e-6),
      box(8.2, 47, 8.4, 47.1, { name: 'c' }),
    ];
    const expected = features.flatMap((feature, index) =>
      h3Cells(feature, 7).map((cell) => ({
        cell: BigInt(`0x${cell}`),
        feature: BigInt(index),
        name: feature.properties.name,
      })),
    );
    expect(await rowsOf(fill(features, { res: 7, keep: ['name'], ...run }))).toEqual(expected);
  });

  test('light, middling and heavy features in one input keep their order and properties', async () => {
    const sizes = Array.from({ length: 400 }, (_, index) => (index % 150 === 70 ? 0 : index % 3 ? 0.6 : 0.01));
    // A long, thin strip is heavy work but few rows.
    const features = sizes.map((size, index) =>
      box(index / 10 - 40, 10, index / 10 - 40 + (size || 170), 10 + (size || 0.02), { index }),
    );
    const path = `${scratch.folder()}/mixed.parquet`;
    const summary = await fillTo(features, path, { res: 8, keep: ['index'], ...run });
    const [order] = await query(`
      select count(*) filter (feature != index or (feature, cell) <= before)::integer as wrong
      from (select *, lag((feature, cell), 1, (-1::bigint, 0::bigint)) over () as before from '${path}')`);
    expect(order.wrong).toBe(0);
    const counts = await query(`select count(*)::integer as cells from '${path}' group by feature order by feature`);
    const alone = [];
    for (const feature of features) alone.push({ cells: await count(feature, { res: 8, workers: 1 }) });
    expect(counts).toEqual(alone);
    expect(summary).toMatchObject({
      features: 400,
      emptyFeatures: 0,
      cells: alone.reduce((sum, { cells }) => sum + cells, 0),
    });
  });

  test('union gives each cell once, with no feature column, and compacts across features', async () => {
    const features = [box(8, 47, 8.5, 47.4), box(8.3, 47.1, 8.9, 47.3), box(8, 47, 8.5, 47.4)];
    const cells = [...new Set(features.flatMap((feature) => h3Cells(feature, 8)))].sort();
    const rows = await rowsOf(fill(features, { res: 8, union: true, ...run }));
    expect(rows).toEqual(cells.map((cell) => ({ cell: BigInt(`0x${cell}`) })));
    const compact = await cellsOf(fill(features, { res: 8, union: true, compact: true, ...run }));
    expect(compact.toSorted()).toEqual(compactCells(cells).sort());
    expect(await count(features, { res: 8, union: true, ...run })).toBe(cells.length);
    expect(await count(features, { res: 8, union: true, compact: true, ...run })).toBe(compact.length);
  });

  test('maxCells allows exactly that many, and refuses more before any row', async () => {
    const cells = await count(SWITZERLAND, { res: 7 });
    for (const union of [false, true]) {
      expect(await cellsOf(fill(SWITZERLAND, { res: 7, maxCells: cells, union, ...run }))).toHaveLength(cells);
      const refused = fill(SWITZERLAND, { res: 7, maxCells: cells - 1, union, ...run });
      await expect(refused.next()).rejects.toMatchObject({ code: 'TOO_MANY_CELLS' });
    }
  });

  test('maxCells works on a source that can be read only once', async () => {
    function* features() {
      yield box(8, 47, 8.3, 47.2);
    }
    expect(await cellsOf(fill(features(), { res: 7, maxCells: 1e6, ...run }))).toEqual(
      h3Cells(box(8, 47, 8.3, 47.2), 7),
    );
  });

  test('a warning comes once, with its count and first feature, and each skipped feature is reported', async () => {
    const features = Array.from({ length: 9000 }, () => box(8, 47, 8.001, 47.001));
    for (const index of [5, 4500, 8999]) features[index] = box(179.9, 0, -179.9, 1);
    for (const index of [7, 8000]) features[index] = box(0, 0, 1, 95);
    const warnings = [];
    const options = {
      res: 3,
      skipInvalid: true,
      maxCells: 1e6,
      onWarning: (warning) => warnings.push(warning),
      ...run,
    };
    const summary = await fillTo(features, `${scratch.folder()}/out.csv`, options);
    expect(warnings).toMatchObject([
      { code: 'FEATURE_SKIPPED', count: 1, feature: 7 },
      { code: 'FEATURE_SKIPPED', count: 1, feature: 8000 },
      { code: 'LONG_EDGE', count: 3, feature: 5, message: expect.stringContaining('--long-edges literal') },
    ]);
    expect(summary).toMatchObject({ features: 9000, skippedFeatures: 2 });
  });

  test('the first invalid feature is the one reported, as a HexmillError with its code', async () => {
    const features = Array.from({ length: 20_000 }, (_, index) =>
      box(8, 47, 8.001, index >= 4000 ? Number.NaN : 47.001),
    );
    const error = await count(features, { res: 9, ...run }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(HexmillError);
    expect(error).toMatchObject({ code: 'INVALID_COORDINATE', message: expect.stringContaining('feature 4000:') });
  });

  test('an abort ends the job, and leaves no file', async () => {
    const folder = scratch.folder();
    const controller = new AbortController();
    const options = { res: 14, signal: controller.signal, onProgress: () => controller.abort('enough'), ...run };
    await expect(fillTo(BRAZIL, `${folder}/out.parquet`, options)).rejects.toMatchObject({
      code: 'ABORTED',
      cause: 'enough',
    });
    expect(listing(folder)).toEqual([]);
    await expect(count(BRAZIL, { res: 15, signal: AbortSignal.timeout(50), ...run })).rejects.toMatchObject({
      code: 'ABORTED',
    });
    await expect(count(BRAZIL, { res: 1, signal: AbortSignal.abort(), ...run })).rejects.toMatchObject({
      code: 'ABORTED',
    });
  });

  test('an abort ends a job that waits for its input or for its output', async () => {
    const aborted = { code: 'ABORTED' };
    await expect(count(new PassThrough(), { res: 5, signal: AbortSignal.timeout(50), ...run })).rejects.toMatchObject(
      aborted,
    );
    const stuck = new Writable({ write() {} });
    await expect(fillTo(BRAZIL, stuck, { res: 9, signal: AbortSignal.timeout(300), ...run })).rejects.toMatchObject(
      aborted,
    );
  });

  test.each(['int64', 'hex'])('batches of %s stay valid, and reused buffers give the same rows', async (id) => {
    const options = { res: 8, id, ...run };
    const [first, second] = [createHash('sha1'), createHash('sha1')];
    const add = (hash, batch) => {
      const [{ values, valueOffsets, length }] = batch.getChild('cell').data;
      hash.update(values.subarray(0, valueOffsets?.[length] ?? length));
      return values.buffer;
    };
    const kept = [];
    for await (const batch of fill(BRAZIL, options)) kept.push(batch);
    for (const batch of kept) add(first, batch);
    const buffers = [];
    for await (const batch of fill(BRAZIL, { ...options, reuseBuffers: true })) buffers.push(add(second, batch));
    expect(second.digest('hex')).toBe(first.digest('hex'));
    // A buffer that was reused is either seen again or has gone to another thread.
    expect(new Set(buffers.filter(({ byteLength }) => byteLength > 0)).size).toBeLessThan(buffers.length);
  });

  test('a consumer that waits stops the reading of input', async () => {
    let read = 0;
    function* endless() {
      for (; ; read++) yield box(8, 47, 8.05, 47.05);
    }
    const batches = fill(endless(), { res: 9, ...run });
    await batches.next();
    for (let before = -1; read !== before; await sleep(700)) before = read;
    expect(read).toBeLessThan(100_000);
    await batches.return();
  });
});

test('a job with no rows gives one empty batch with the schema', async () => {
  const batches = [];
  for await (const batch of fill(collection([]), { res: 5, fraction: true })) batches.push(batch);
  expect(batches.map(({ numRows, schema }) => [numRows, schema.names])).toEqual([[0, ['cell', 'feature', 'fraction']]]);
  expect(JSON.parse(batches[0].schema.metadata.get('hexmill'))).toEqual({
    format: 1,
    res: 5,
    mode: 'overlap',
    edges: 'planar',
    compact: false,
  });
});

test('fillTo writes to a stream, and ends it', async () => {
  const stream = new PassThrough();
  const [csv] = await Promise.all([text(stream), fillTo(box(8, 47, 8.3, 47.2), stream, { res: 6 })]);
  expect(csv).toBe(`cell,feature\n${h3Cells(box(8, 47, 8.3, 47.2), 6).join(',0\n')},0\n`);
});

test('progress only goes forward, and ends with the total', async () => {
  const reports = [];
  const cells = await count(countries('110m'), {
    res: 8,
    onWarning() {},
    onProgress: (progress) => reports.push(progress),
  });
  expect(reports.at(-1)).toMatchObject({ phase: 'counting', cells, done: 1 });
  for (const key of ['cells', 'done', 'seconds']) {
    expect(reports.map((report) => report[key])).toEqual(reports.map((report) => report[key]).sort((a, b) => a - b));
  }
});

test.each([
  [undefined, '--res is required'],
  [{ res: 2.5 }, '--res must be a whole number from 0 to 15, not 2.5'],
  [{ res: 5, resolution: 5 }, 'no option "resolution"'],
  [{ res: 5, keep: 'a' }, '--keep must be a list'],
  [{ res: 5, pool: {} }, 'a pool from createPool()'],
  [{ res: 5, pool, workers: 2 }, 'not both'],
])('bad options are refused: %#', async (options, message) => {
  await expect(count(SWITZERLAND, options)).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(message),
  });
});

describe('a shared pool', () => {
  test('serves other jobs while one is stalled, and after one is left early', async () => {
    const expected = await count(BRAZIL, { res: 10, workers: 1 });
    const stalled = fill(BRAZIL, { res: 13, pool });
    await stalled.next();
    expect(await Promise.all([1, 2, 3].map(() => count(BRAZIL, { res: 10, pool })))).toEqual([
      expected,
      expected,
      expected,
    ]);
    await stalled.return();
    expect(await count(BRAZIL, { res: 10, pool })).toBe(expected);
  });

  test('fails its jobs when it is closed', async () => {
    const brief = createPool({ workers: 1 });
    const failure = count(BRAZIL, { res: 15, pool: brief, onProgress: () => brief.close() }).catch((error) => error);
    expect(await failure).toBeInstanceOf(HexmillError);
    await expect(count(BRAZIL, { res: 5, pool: brief })).rejects.toThrow('The pool is closed');
  });
});

test.each([
  ['a loop that is left early', 'for await (const batch of fill(path, { res: 13, workers: 2 })) break;'],
  ['a pool that is never closed', 'await count(path, { res: 5, pool: createPool({ workers: 2 }) });'],
  [
    'an aborted job that is never read again',
    'await fill(path, { res: 13, pool: createPool(), signal: AbortSignal.timeout(2000) }).next().catch(() => {});',
  ],
])('the process ends quietly after %s', async (_, code) => {
  const script = `import { count, createPool, fill } from 'hexmill'; const path = ${JSON.stringify(BRAZIL)}; ${code} console.log('end');`;
  const child = start(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT });
  const limit = setTimeout(() => child.kill('SIGKILL'), 30_000);
  expect(await outcomeOf(child)).toMatchObject({ code: 0, stdout: 'end\n', stderr: '' });
  clearTimeout(limit);
});
