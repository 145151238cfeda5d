import { readFileSync, rmSync } from 'node:fs';
import { tableFromArrays, tableToIPC } from 'apache-arrow';
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { compactTo, dissolveTo } from '../dist/index.js';
import { hexmill, messagesOf, ROOT, succeeded } from './support/command.js';
import { BRAZIL, box, collection, FIJI, listing, readJson, SWITZERLAND, scratchFolder } from './support/files.js';
import { differingRows, parquetDigest, query } from './support/rows.js';

const scratch = scratchFolder();
const run = (args, options?) => succeeded(hexmill(args, options));
const lines = (text) => text.trimEnd().split('\n');

const PARENT = '85283473fffffff';
const CHILDREN = h3.cellToChildren(PARENT, 6);
const TWO_BOXES = scratch.write(
  'boxes.geojson',
  collection([box(0, 0, 14, 14, { name: '=one', size: 1.5 }), box(10, 10, 24, 24, { name: '007', size: null })]),
);

/** Has DuckDB write the result of a query. */
async function written(name, sql, options = '') {
  await query(`copy (${sql}) to '${scratch.path(name)}' ${options}`);
  return scratch.path(name);
}

async function refusal(args, options?) {
  const cwd = scratch.folder();
  const outcome = await hexmill([args[0], '-o', 'out.geojson', ...args.slice(1), '--json'], { ...options, cwd });
  expect([outcome.code, listing(cwd)]).toEqual([2, []]);
  return messagesOf(outcome).at(-1);
}

describe('fill, dissolve and fill again', () => {
  it.each([
    ['Brazil', BRAZIL, 7],
    ['Fiji', FIJI, 9],
    ['Antarctica', `${ROOT}test/cases/antarctica.geojson`, 6],
    ['a ring at the pole', scratch.write('ring.geojson', box(-180, 89.9999, 180, 89.99997)), 15],
    ['the world', `${ROOT}test/cases/whole-world.geojson`, 2],
  ])('gives the same cells for %s', async (name, input, res) => {
    const [first, outline, second] = ['1.parquet', '.geojson', '2.parquet'].map((end) => scratch.path(name + end));
    await run(['fill', input, '--res', res, '-o', first]);
    await run(['dissolve', first, '-o', outline]);
    const { stderr } = await run(['fill', outline, '--res', res, '-o', second, '--quiet']);
    const before = await parquetDigest(first);
    expect(before.rows).toBeGreaterThan(100);
    expect(await parquetDigest(second)).toEqual(before);
    expect(stderr).toBe('');
  });
});

describe('compact and uncompact', () => {
  const fill = ['fill', TWO_BOXES, '--res', 5, '--keep-all'];

  it.each(['cells.parquet', 'cells.arrow', 'cells.arrows', 'cells.csv', 'cells/'])(
    'read %s as fill wrote it',
    async (name) => {
      await run([...fill, '-o', scratch.path(name)]);
      expect((await run(['compact', scratch.path(name)])).stdout).toBe((await run([...fill, '--compact'])).stdout);
    },
  );

  it.each(['csv', 'arrows', 'parquet'])('read %s from stdin', async (format) => {
    const input = (await run([...fill, '--compact', '--format', format])).stdoutBytes;
    expect((await run(['uncompact', '-', '--res', 5], { input })).stdout).toBe((await run(fill)).stdout);
  });

  it('gather the shuffled rows of each feature, on threads too', async () => {
    const [cells, compact, again] = ['all', 'compact', 'again'].map((name) => scratch.path(`${name}.parquet`));
    await run(['fill', TWO_BOXES, '--res', 6, '--keep-all', '-o', cells]);
    const shuffled = await written('shuffled.parquet', `from '${cells}' order by hash(cell)`);
    await run(['compact', shuffled, '-o', compact]);
    await run(['uncompact', compact, '--res', 6, '-o', again, '--workers', 2]);
    expect(await parquetDigest(again)).toEqual(await parquetDigest(cells));
    expect(await differingRows(cells, again)).toBe(0);
  });

  it('merge rows only where their other columns agree', async () => {
    const input = `h3,kind,n\n${CHILDREN.map((cell, n) => `${cell},a,${n}\n`).join('')}`;
    expect(lines((await run(['compact', '-'], { input })).stdout)).toHaveLength(8);
    expect((await run(['compact', '-', '--keep', 'kind'], { input })).stdout).toBe(`cell,kind\n${PARENT},a\n`);
    expect((await run(['compact', '-', '--union'], { input })).stdout).toBe(`cell\n${PARENT}\n`);
  });

  it('say which columns they leave out', async () => {
    const cells = scratch.path('fractions.parquet');
    await run(['fill', SWITZERLAND, '--res', 4, '--fraction', '--geometry', 'point', '-o', cells]);
    const [warning] = messagesOf(await run(['compact', cells, '--json', '--quiet']));
    expect(warning).toMatchObject({
      code: 'COLUMNS_LEFT_OUT',
      message: expect.stringContaining('"fraction", "geometry"'),
    });
  });

  it('refuse a resolution that is too coarse, and too many cells', async () => {
    const input = `cell\n${PARENT}\n${CHILDREN[0]}\n`;
    expect((await refusal(['uncompact', '-', '--res', 5], { input })).message).toMatch(/line 3: .* --res 6/);
    expect((await refusal(['uncompact', '-', '--res', 15, '--max-cells', 1e6], { input })).code).toBe('TOO_MANY_CELLS');
    expect((await refusal(['uncompact', '-', '--res', 16], { input })).code).toBe('INVALID_OPTION');
  });
});

describe("other tools' tables", () => {
  const ids = `unnest([${CHILDREN.map((cell) => BigInt(`0x${cell}`))}])`;

  it.each([
    ['int64', 'id', ''],
    ['uint64', 'id::ubigint', ''],
    ['deltas', 'id', '(parquet_version v2, dictionary_size_limit 1)'],
    ['decimal', 'id::decimal(20,0)', ''],
    ['hex', 'hex(id)', ''],
    ['digits', 'id::varchar', ''],
  ])('reads Parquet with ids as %s', async (name, expression, options) => {
    const path = await written(
      `${name}.parquet`,
      `select ${expression} as H3_Index from range(40), ${ids} t(id)`,
      options,
    );
    expect((await run(['compact', path])).stdout).toBe(`cell\n${PARENT}\n`);
  });

  it.each([
    ['no header', CHILDREN.join('\n'), []],
    [
      'a title and semicolons',
      `\ufeffExport\r\n\r\nn;place\r\n${CHILDREN.map((cell) => `1; 0x${cell}\r\n`).join('')}`,
      ['--column', 'Place'],
    ],
  ])('reads CSV with %s', async (_, input, flags) => {
    expect((await run(['compact', '-', '--union', ...flags], { input })).stdout).toBe(`cell\n${PARENT}\n`);
  });

  it.each([
    ['in capitals', 'CELL,FEATURE', '3', [], 'cell,feature', '3'],
    ['from floats', 'cell,feature', '3.0', ['--keep', 'feature'], 'cell,feature', '3'],
    ['of text', 'cell,feature', 'lake', ['--keep', 'feature'], 'cell,feature_1', 'lake'],
  ])('keeps a feature column %s', async (_, header, value, flags, newHeader, newValue) => {
    const input = `${header}\n${CHILDREN.map((cell) => `${cell},${value}\n`).join('')}`;
    expect((await run(['compact', '-', ...flags], { input })).stdout).toBe(`${newHeader}\n${PARENT},${newValue}\n`);
  });

  it('takes columns from the names of partition folders', async () => {
    const sql = `select id as cell, country from ${ids} t(id), unnest(['a b', 'c']) u(country)`;
    const folder = await written('by-country', sql, '(format parquet, partition_by country)');
    expect((await run(['compact', folder])).stdout).toBe(`cell,country\n${PARENT},a b\n${PARENT},c\n`);
  });

  it('reads an Arrow table in memory, and its bytes', async () => {
    const table = tableFromArrays({ cell: BigUint64Array.from(CHILDREN, (cell) => BigInt(`0x${cell}`)) });
    for (const source of [table, tableToIPC(table)]) {
      const summary = await compactTo(source, scratch.path('memory.csv'), { force: true });
      expect(summary).toMatchObject({ rowsRead: 7, rowsWritten: 1 });
      expect(readFileSync(scratch.path('memory.csv'), 'utf8')).toBe(`cell\n${PARENT}\n`);
    }
  });

  it.each([
    ['5', /row 200001: "5" is not a valid H3 cell/],
    ['null', /row 200001: the cell is missing/],
  ])('names the row of the id %s', async (bad, message) => {
    const path = await written(
      `${bad}.parquet`,
      `select if(n = 200000, ${bad}, ${BigInt(`0x${PARENT}`)}) as cell from range(200005) t(n)`,
    );
    expect(await refusal(['compact', path])).toMatchObject({
      code: 'INVALID_CELL',
      message: expect.stringMatching(message),
    });
  });

  it('refuses rounded ids, and does not guess between columns', async () => {
    const floats = await written('floats.parquet', `select id::double as cell from ${ids} t(id)`);
    expect((await refusal(['compact', floats])).message).toMatch(/rounded/);
    expect((await refusal(['compact', '-'], { input: 'cell\n5.99686E+17\n' })).message).toMatch(/line 2: .*rounded/);
    expect((await refusal(['compact', '-'], { input: `${PARENT.slice(1)}\n${PARENT}\n` })).message).toMatch(/line 1/);
    const input = `h3_5,h3_6\n${PARENT},${CHILDREN[0]}\n`;
    expect(await refusal(['compact', '-'], { input })).toMatchObject({ code: 'AMBIGUOUS_INPUT' });
  });

  it('refuses an unfinished dataset', async () => {
    await run(['fill', SWITZERLAND, '--res', 4, '-o', scratch.path('unfinished/')]);
    rmSync(scratch.path('unfinished/_SUCCESS'));
    expect((await refusal(['dissolve', scratch.path('unfinished')])).code).toBe('DATASET_INCOMPLETE');
  });

  it('refuses a folder that holds an unfinished dataset, and a partition of one', async () => {
    const dataset = scratch.path('lake/swiss/');
    await run(['fill', SWITZERLAND, '--res', 4, '-o', dataset]);
    const folders = [scratch.path('lake'), `${dataset}h3_parent=801ffffffffffff`];
    for (const folder of folders) await run(['compact', folder]);
    rmSync(`${dataset}_SUCCESS`);
    for (const folder of folders) expect((await refusal(['compact', folder])).code).toBe('DATASET_INCOMPLETE');
  });
});

describe('dissolve', () => {
  it('gives each feature of a compact dataset its outline and properties', async () => {
    await run(['fill', TWO_BOXES, '--res', 5, '--keep-all', '--compact', '-o', scratch.path('boxes/')]);
    await dissolveTo(scratch.path('boxes'), scratch.path('outlines.geojson'));
    const { features } = readJson(scratch.path('outlines.geojson'));
    expect(features.map(({ properties }) => properties)).toEqual([
      { feature: 0, name: '=one', size: 1.5 },
      { feature: 1, name: '007', size: null },
    ]);
    for (const [index, { geometry }] of features.entries()) {
      const { coordinates } = readJson(TWO_BOXES).features[index].geometry;
      expect(h3.polygonToCells(geometry.coordinates, 5, true).sort()).toEqual(
        h3.polygonToCells(coordinates, 5, true).sort(),
      );
    }
  });

  it('gives an empty collection for a table with no rows', async () => {
    expect(JSON.parse((await run(['dissolve', '-'], { input: 'cell,feature\n' })).stdout).features).toEqual([]);
  });

  it('refuses an outline that is too long, and another format', async () => {
    const input = 'cell\n8029fffffffffff\n';
    expect((await refusal(['dissolve', '-', '--res', 15], { input })).code).toBe('LIMIT_EXCEEDED');
    expect((await refusal(['dissolve', '-', '-o', scratch.path('x.kml')], { input })).code).toBe('INVALID_OPTION');
  });
});
