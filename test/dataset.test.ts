import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { cellToParent, getResolution, uncompactCells } from 'h3-js';
import { afterAll, describe, expect, test } from 'vitest';
import { commit, createPool, fillTo, plan, verify } from '../dist/index.js';
import { CLI, hexmill, outcomeOf, start, succeeded } from './support/command.js';
import {
  BRAZIL,
  box,
  collection,
  countries,
  FIJI,
  listing,
  readJson,
  SWITZERLAND,
  scratchFolder,
} from './support/files.js';
import { differingRows, query, rowsOf } from './support/rows.js';

const scratch = scratchFolder();
const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

const WORLD = scratch.write('world.geojson', countries('110m'));
const quiet = { onWarning() {} };
const newDataset = () => `${scratch.folder()}/cells/`;
const manifestOf = (folder) => readJson(`${folder}_manifest.json`);
const refusal = (code, message) => ({ code, message: expect.stringContaining(message) });

async function written(source, options, destination = newDataset()) {
  await fillTo(source, destination, { ...quiet, ...options });
  return destination;
}
const asOneFile = (source, options) => written(source, options, `${scratch.folder()}/cells.parquet`);

describe('a dataset', () => {
  test('has the rows and the summary of one file, each row under its ancestor', async () => {
    const options = { res: 4, keep: ['name'], fraction: true, ...quiet };
    const [folder, file] = [newDataset(), scratch.path('whole.parquet')];
    const { seconds, ...summary } = await fillTo(WORLD, folder, { ...options, fileRows: 20_000 });
    expect(await fillTo(WORLD, file, options)).toMatchObject(summary);
    expect(await differingRows(folder, file)).toBe(0);
    const rows = await query(`select lower(hex(cell)) as cell, h3_parent from '${folder}*/*.parquet'`);
    expect(rows.filter(({ cell, h3_parent }) => cellToParent(cell, 0) !== h3_parent)).toEqual([]);
  });

  test('lets DuckDB read one partition without opening another', async () => {
    const folder = await written(BRAZIL, { res: 5, id: 'uint64' });
    const [wanted, ...others] = manifestOf(folder).parts;
    // DuckDB takes the schema from the first file.
    for (const { path } of others) writeFileSync(folder + path, 'unreadable');
    const sql = `select count(*)::integer as rows, typeof(max(cell)) as cell, typeof(max(h3_parent)) as key from '${folder}*/*.parquet'`;
    const rows = await query(`${sql} where h3_parent = '${dirname(wanted.path).split('=')[1]}'`);
    expect(rows).toEqual([{ rows: wanted.rows, cell: 'UBIGINT', key: 'VARCHAR' }]);
    await expect(query(sql)).rejects.toThrow();
  });

  test('has a manifest that is true of its files, and nothing else but _SUCCESS', async () => {
    const folder = await written(SWITZERLAND, { res: 8, partitionRes: 2, fileRows: 10_000 });
    const { parts, ...manifest } = manifestOf(folder);
    const sha256 = (path) => createHash('sha256').update(readFileSync(path)).digest('hex');
    expect(manifest).toMatchObject({
      format: 1,
      input: [{ name: 'switzerland.geojson', sha256: sha256(SWITZERLAND) }],
      options: { res: 8, mode: 'center', partitionRes: 2 },
    });
    for (const { path, rows, bytes, sha256: checksum } of parts) {
      const [counted] = await query(`select count(*)::integer as rows from '${folder}${path}'`);
      expect([rows, bytes, checksum]).toEqual([counted.rows, statSync(folder + path).size, sha256(folder + path)]);
      expect(rows).toBeLessThan(15_000);
    }
    const paths = parts.map(({ path }) => path);
    expect(listing(folder)).toEqual(
      [...new Set(['_SUCCESS', '_manifest.json', ...paths, ...paths.map(dirname)])].sort(),
    );
  });

  test('is the same, byte for byte, for any number of workers', async () => {
    const options = { res: 6, fileRows: 1_000_000 };
    expect(manifestOf(await written(WORLD, { ...options, pool }))).toEqual(
      manifestOf(await written(WORLD, { ...options, workers: 1 })),
    );
  });

  test('keeps long values whole, in the same bytes for any number of workers', async () => {
    const input = scratch.path('long.parquet');
    await query(`COPY (SELECT format('POLYGON ((1 {0}, 1.1 {0}, 1.1 {1}, 1 {0}))', i / 9, i / 9 + 0.1) AS wkt,
      repeat(md5(i::TEXT), 1 + 37 * i % 4000) AS text FROM range(300) AS t(i)) TO '${input}'`);
    const options = { res: 7, keep: ['text'] };
    const [alone, shared] = [
      await written(input, { ...options, workers: 1 }),
      await written(input, { ...options, pool }),
    ];
    expect(manifestOf(shared).parts).toEqual(manifestOf(alone).parts);
    expect(await query(`SELECT DISTINCT feature, md5(text) AS text FROM '${alone}*/*.parquet' ORDER BY 1`)).toEqual(
      await query(
        `SELECT file_row_number AS feature, md5(text) AS text FROM read_parquet('${input}', file_row_number = true)`,
      ),
    );
    const sql = (from) => `SELECT count(*) AS rows, sum(hash(cell, feature)) AS sum FROM '${from}'`;
    expect(await query(sql(`${alone}*/*.parquet`))).toEqual(await query(sql(await asOneFile(input, options))));
  });

  test.each([false, true])('has no compact cell coarser than its partition (union %s)', async (union) => {
    const hexOf = async (path) =>
      (await query(`select lower(hex(cell)) as cell from ${rowsOf(path)}`)).map(({ cell }) => cell);
    const cells = await hexOf(await written(BRAZIL, { res: 4, compact: true, partitionRes: 2, union }));
    expect(Math.min(...cells.map(getResolution))).toBe(2);
    expect(uncompactCells(cells, 4).sort()).toEqual(await hexOf(await asOneFile(BRAZIL, { res: 4 })));
  });

  test('with no rows can still be read', async () => {
    for (const source of [collection([]), box(0, 0, 1e-6, 1e-6)]) {
      const folder = await written(source, { res: 5, partitionRes: 1 });
      expect(await query(`select count(cell)::integer as rows from ${rowsOf(folder)}`)).toEqual([{ rows: 0 }]);
      expect(await verify(folder)).toMatchObject({ cells: 0, files: 1 });
    }
  });

  test('names its folders apart from a kept column', async () => {
    const folder = await written(box(8, 47, 9, 48, { H3_parent: 'mine' }), { res: 4, keepAll: true });
    expect(await query(`select distinct H3_parent, h3_parent_ from '${folder}*/*.parquet'`)).toEqual([
      { H3_parent: 'mine', h3_parent_: '801ffffffffffff' },
    ]);
  });

  test('has more partitions than the process may open files', async () => {
    const folder = newDataset();
    const args = ['fill', SWITZERLAND, '--res', 7, '--partition-res', 5, '--workers', 1, '-o', folder];
    await succeeded(outcomeOf(start('sh', ['-c', 'ulimit -n 100 && exec "$@"', 'sh', process.execPath, CLI, ...args])));
    expect((await verify(folder)).files).toBeGreaterThan(150);
  });
});

describe('verify', () => {
  const flipByte = (path) =>
    writeFileSync(
      path,
      readFileSync(path).map((byte, at) => (at === 40 ? byte ^ 1 : byte)),
    );
  const editManifest = (edit) => (_, folder) => {
    const manifest = manifestOf(folder);
    edit(manifest);
    writeFileSync(`${folder}_manifest.json`, JSON.stringify(manifest));
  };

  test.each([
    ['checksum differs', flipByte],
    ['is missing', (path) => rmSync(path)],
    ['bytes instead of', (path) => writeFileSync(path, 'PAR1')],
    ['is not in the manifest', (path) => copyFileSync(path, `${dirname(path)}/copy.parquet`)],
    ['is unfinished', (_, folder) => rmSync(`${folder}_SUCCESS`)],
    ['not JSON', (_, folder) => writeFileSync(`${folder}_manifest.json`, '{')],
    ['rows instead of', editManifest(({ parts }) => parts[0].rows++)],
    [
      '"parts.0.path" is missing or wrong',
      editManifest(({ parts }) => Object.assign(parts[0], { path: '../other.parquet' })),
    ],
    ['Upgrade hexmill', editManifest((manifest) => manifest.format++)],
  ])('finds: %s', async (problem, damage) => {
    const folder = await written(FIJI, { res: 6 });
    await verify(folder);
    damage(folder + manifestOf(folder).parts[0].path, folder);
    expect(await hexmill(['verify', folder])).toMatchObject({ code: 2, stderr: expect.stringContaining(problem) });
  });
});

describe('a folder that is in use', () => {
  test('is refused without --force or --resume', async () => {
    const folder = await written(FIJI, { res: 5 });
    await expect(written(FIJI, { res: 5 }, folder)).rejects.toMatchObject(refusal('OUTPUT_EXISTS', '--force'));
    const other = `${scratch.folder()}/`;
    writeFileSync(`${other}notes.txt`, '');
    await expect(written(FIJI, { res: 5, resume: true }, other)).rejects.toMatchObject(
      refusal('OUTPUT_EXISTS', 'notes.txt'),
    );
  });

  test('is not resumed with other input or options, and the message says which', async () => {
    const input = scratch.write('changing.geojson', box(8, 47, 9, 48));
    const folder = await written(input, { res: 6, shard: { index: 0, count: 2 } });
    const expectRefusal = (options, message) =>
      expect(written(input, { res: 6, resume: true, ...options }, folder)).rejects.toMatchObject(
        refusal('DATASET_MISMATCH', message),
      );
    await expectRefusal({ res: 7, compact: true }, '--res was 6 and is now 7; --compact was off and is now on');
    await expectRefusal({ shard: { index: 0, count: 3 } }, 'shards was 2 and is now 3');
    scratch.write('changing.geojson', box(8, 47, 9, 49));
    await expectRefusal({}, 'the content of changing.geojson has changed');
    scratch.write('changing.geojson', box(8, 47, 9, 48));
    await written(input, { res: 6, resume: true, mode: 'center' }, folder);
    expect(await differingRows(folder, await asOneFile(input, { res: 6 }))).toBe(0);
  });

  test('tells one source in memory from another', async () => {
    const folder = await written([box(8, 47, 9, 48, { a: 1 })], { res: 5, keepAll: true });
    const resume = (feature) => written([feature], { res: 5, keepAll: true, resume: true }, folder);
    await resume(box(8, 47, 9, 48, { a: 1 }));
    await expect(resume(box(8, 47, 9, 48, { a: 2 }))).rejects.toMatchObject({ code: 'DATASET_MISMATCH' });
    await expect(resume(box(8, 47, 9, 49, { a: 1 }))).rejects.toMatchObject({ code: 'DATASET_MISMATCH' });
  });

  test('loses only our own files to --force, and not even those to bad input', async () => {
    const folder = await written(FIJI, { res: 5 });
    const partition = dirname(manifestOf(folder).parts[0].path);
    const theirs = ['notes.txt', `${partition}/part-000000-0123456789ab.parquet`, '_hexmill/notes.json'];
    mkdirSync(`${folder}_hexmill`);
    for (const path of theirs) writeFileSync(folder + path, 'theirs');
    const before = listing(folder);
    await expect(written(box(0, 0, 1, 95), { res: 5, force: true }, folder)).rejects.toMatchObject({
      code: 'INVALID_COORDINATE',
    });
    expect(listing(folder)).toEqual(before);

    const warnings = [];
    await written(SWITZERLAND, { res: 5, force: true, onWarning: ({ code }) => warnings.push(code) }, folder);
    const fresh = listing(await written(SWITZERLAND, { res: 5 }));
    expect(listing(folder)).toEqual([...fresh, ...theirs, partition, '_hexmill'].sort());
    expect(warnings).toEqual(['STRAY_FILES']);
  });

  test("is refused even with --force if it is another tool's dataset", async () => {
    for (const name of ['_SUCCESS', '_manifest.json']) {
      const folder = `${scratch.folder()}/`;
      writeFileSync(folder + name, 'theirs');
      await expect(written(FIJI, { res: 5, force: true }, folder)).rejects.toThrow(/folder/);
      expect([listing(folder), readFileSync(folder + name, 'utf8')]).toEqual([[name], 'theirs']);
    }
  });
});

describe('shards', () => {
  test.each([
    { res: 4, keep: ['name'] },
    { res: 5, compact: true },
    { res: 4, union: true },
    { res: 5, union: true, compact: true },
    { res: 2, keepSmall: true },
    { res: 3, mode: 'full' },
  ])('in any order give the rows of one process, as planned: %j', async (options) => {
    const folder = newDataset();
    const planned = await plan(WORLD, { ...options, ...quiet, shards: 3 });
    for (const index of [2, 0, 1]) {
      const { cells } = await fillTo(WORLD, folder, { ...options, ...quiet, pool, shard: { index, count: 3 } });
      expect(cells).toBe(planned.shards[index].cells);
    }
    expect(await commit(folder)).toMatchObject({ cells: planned.cells, files: planned.files });
    const file = `${scratch.folder()}/cells.parquet`;
    const { emptyFeatures } = await fillTo(WORLD, file, { ...options, ...quiet });
    expect(await differingRows(folder, file)).toBe(0);
    expect(manifestOf(folder).emptyFeatures).toBe(emptyFeatures);
  });

  test('of many small features, some invalid, give the rows of one process', async () => {
    const features = Array.from({ length: 12_000 }, (_, n) =>
      box(n % 30, n % 7, (n % 30) + 0.02, n % 1000 ? (n % 7) + 0.02 : 95, { n }),
    );
    const input = scratch.write('small.geojson', collection(features));
    const options = { res: 7, keepAll: true, skipInvalid: true };
    const folder = newDataset();
    for (const index of [0, 1]) await written(input, { ...options, shard: { index, count: 2 } }, folder);
    await commit(folder);
    expect(await differingRows(folder, await asOneFile(input, options))).toBe(0);
    expect(manifestOf(folder)).toMatchObject({ features: 12_000, skippedFeatures: 12 });
  });

  test('run at once or twice, and commit names the missing ones', async () => {
    const folder = newDataset();
    const run = (index) => succeeded(hexmill(['fill', BRAZIL, '--res', 6, '-o', folder, '--shard', `${index}/5`]));
    await Promise.all([1, 1, 3].map(run));
    expect(await hexmill(['commit', folder])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('shards 0,2,4 of 5 are missing'),
    });
    expect(existsSync(`${folder}_SUCCESS`)).toBe(false);
    await Promise.all([2, 4, 5].map(run));
    await succeeded(hexmill(['commit', folder]));
    const finished = listing(folder);
    await run(2);
    await succeeded(hexmill(['commit', folder]));
    expect(listing(folder)).toEqual(finished);
    expect(await differingRows(folder, await asOneFile(BRAZIL, { res: 6 }))).toBe(0);
  });

  test('are planned evenly, with a fair guess at the size, and without writing', async () => {
    const cwd = scratch.folder();
    const { stdout } = await succeeded(hexmill(['plan', BRAZIL, '--res', 9, '--shards', 8, '--json'], { cwd }));
    const { balance, shards } = JSON.parse(stdout);
    expect([shards.length, listing(cwd)]).toEqual([8, []]);
    expect(balance).toBeLessThan(1.2);
    const { estimatedBytes } = await plan(BRAZIL, { res: 9 });
    const { bytes } = await verify(await written(BRAZIL, { res: 9 }));
    expect(Math.abs(Math.log(estimatedBytes / bytes))).toBeLessThan(Math.log(1.5));
  });
});
