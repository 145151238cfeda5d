import { statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { cellToChildren, cellToParent, getPentagons, getRes0Cells, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { batchOf, blockOf, layoutOf, query, rowsOf, scratchFolder, writeTable } from '../../../testing/tables.js';
import { TYPED_FIELDS, TYPED_TEXTS, TYPED_VALUES } from '../../../testing/typed-values.js';
import { createEncoder } from '../../writers.js';

const NAME = [{ name: 'name', type: { kind: 'string' } }];
const somewhere = (res) => latLngToCell(-10, -55, res);

async function write(blocks, changes = {}) {
  const path = join(scratchFolder(), 'cells.parquet');
  await writeTable(blocks, path, { format: 'parquet', layout: layoutOf(changes) });
  return path;
}

/** A column as one string, which is much quicker to fetch and compare than its rows. */
async function joined(path, expression) {
  return (await query(`SELECT string_agg(${expression}, ' ') FROM '${path}'`))[0][0];
}

test.each([
  ['int64', 6],
  ['int64', 10],
  ['uint64', 15],
  ['hex', 9],
])('reused subtree pages hold the descendants of hexagons and pentagons: %s at res %i', async (id, res) => {
  const runs = [
    { feature: 0, cells: [somewhere(res - 6), latLngToCell(60, 100, res - 5), latLngToCell(-50, 170, res)] },
    { feature: 2 ** 40, cells: [getPentagons(res - 6)[3], latLngToCell(10, 20, res - 5), somewhere(res - 2)] },
  ];
  const path = await write([blockOf(runs, res)], { id });
  const rows = rowsOf(runs, res);
  const cells = rows.map((row) => row.cell);
  expect((await joined(path, id === 'hex' ? 'cell' : 'lower(hex(cell))')) === cells.join(' ')).toBe(true);
  expect((await joined(path, 'feature')) === rows.map((row) => row.feature).join(' ')).toBe(true);
  cells.sort();
  const bounds = [cells[0], cells.at(-1)].map((cell) => (id === 'hex' ? cell : String(BigInt(`0x${cell}`))));
  expect(await query(`SELECT stats_min_value, stats_max_value FROM parquet_metadata('${path}') LIMIT 1`)).toEqual([
    bounds,
  ]);
});

test('any mix of blocks, short runs and long runs reads back', async () => {
  const cell = fc.tuple(fc.integer({ min: -89, max: 89 }), fc.integer({ min: -179, max: 179 }), fc.nat(2));
  const run = fc.record({
    cells: fc.array(cell, { minLength: 1, maxLength: 3 }),
    name: fc.option(fc.stringMatching(/^[a-c]{0,3}$/)),
  });
  const block = fc.record({
    runs: fc.array(run, { minLength: 1, maxLength: 200, size: 'max' }),
    compact: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(block, { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 2, max: 15 }),
      async (drawn, res) => {
        let feature = 0;
        const blocks = drawn.map(({ runs, compact }) => [
          runs.map(({ cells, name }) => ({
            feature: feature++,
            cells: cells.map(([lat, lng, depth]) => latLngToCell(lat, lng, res - depth)),
            fractions: cells.map(([lat, , depth]) => (depth > 0 ? 1 : Math.abs(lat) / 128)),
            values: [name],
          })),
          compact ? null : res,
        ]);
        const path = await write(
          blocks.map((b) => blockOf(...b)),
          { fraction: true, properties: NAME },
        );
        const expected = blocks
          .flatMap((b) => rowsOf(...b))
          .map((r) => `${r.cell},${r.feature},${r.fraction * 128},${r.values[0]}`);
        expect(
          await joined(
            path,
            `concat_ws(',', lower(hex(cell)), feature, (fraction * 128)::INT, coalesce(name, 'null'))`,
          ),
        ).toBe(expected.join(' '));
      },
    ),
    { seed: 5, numRuns: 25 },
  );
});

test.each([
  ['a dictionary', 1],
  ['plain pages', 40],
])('every type keeps its values, through %s', async (_, copies) => {
  const runs = Array.from({ length: 3 * copies }, (_, feature) => ({
    feature,
    cells: [somewhere(9)],
    values: TYPED_VALUES[feature % 3],
  }));
  const path = await write([blockOf(runs, 9)], { properties: TYPED_FIELDS });
  const types = (await query(`DESCRIBE FROM '${path}'`)).slice(2).map(([, type]) => type);
  expect(types.join(' ')).toBe(
    'BOOLEAN VARCHAR BLOB JSON DATE TINYINT UTINYINT SMALLINT USMALLINT INTEGER UINTEGER BIGINT UBIGINT FLOAT DOUBLE ' +
      'DECIMAL(9,2) DECIMAL(18,0) DECIMAL(38,3) TIMESTAMP TIMESTAMP WITH TIME ZONE TIMESTAMP TIMESTAMP_NS TIME TIME',
  );
  for (const [column, { name }] of TYPED_FIELDS.entries()) {
    for (const [row, texts] of TYPED_TEXTS.entries()) {
      // A filter is first tried against the statistics, so this finds wrong bounds as well as wrong values.
      const literal = name === 'blob' ? `from_base64('${texts[column]}')` : `'${texts[column]}'::${types[column]}`;
      const filter = texts[column] === null ? 'IS NULL' : `= ${literal}`;
      const found = await query(`SELECT feature % 3, count(*) FROM '${path}' WHERE ${name} ${filter} GROUP BY 1`);
      expect(found, `${name} ${filter}`).toEqual([[BigInt(row), BigInt(copies)]]);
    }
  }
});

test('bounds are left out where a reader would order the values otherwise', async () => {
  const properties = [...NAME, { name: 'x', type: { kind: 'float', bits: 64 } }];
  const values = [
    ['\uffee', 1],
    ['🌍', Number.NaN],
  ];
  const path = await write(
    [
      blockOf(
        values.map((v, feature) => ({ feature, cells: [somewhere(9)], values: v })),
        9,
      ),
    ],
    { properties },
  );
  expect(await query(`SELECT stats_max_value FROM parquet_metadata('${path}') WHERE column_id > 1`)).toEqual([
    [null],
    [null],
  ]);
});

test('a country of rows takes little room, with kept columns, in row groups of millions', async () => {
  const runs = [{ feature: 3, cells: cellToChildren(somewhere(1), 2).slice(0, 4), values: ['Brazil'] }];
  const path = await write([blockOf(runs, 10)], { properties: NAME });
  const rows = 4 * 7 ** 8;
  expect(statSync(path).size / rows).toBeLessThan(0.05);
  expect(await query(`SELECT name, feature, count(*) FROM '${path}' GROUP BY ALL`)).toEqual([
    ['Brazil', 3n, BigInt(rows)],
  ]);
  const groups = await query(`SELECT row_group_num_rows::INT FROM parquet_metadata('${path}') WHERE column_id = 0`);
  for (const [groupRows] of groups.slice(0, -1))
    expect(groupRows / 1e6).toSatisfy((millions) => millions > 4 && millions < 7);
});

test('many tiny blocks share one row group', async () => {
  const blocks = cellToChildren(somewhere(5), 9).map((cell, feature) => blockOf([{ feature, cells: [cell] }], 9));
  const path = await write(blocks);
  expect(await query(`SELECT num_rows, num_row_groups FROM parquet_file_metadata('${path}')`)).toEqual([[2401n, 1n]]);
});

test('a long run after short ones gets a dictionary in a new row group', async () => {
  const small = cellToChildren(somewhere(6), 9).map((cell, feature) => ({
    feature,
    cells: [cell],
    values: [`n${feature}`],
  }));
  const large = [{ feature: 343, cells: [cellToParent(somewhere(9), 2)], values: ['large'] }];
  const path = await write([blockOf(small, 9), blockOf(large, 9)], { properties: NAME });
  const chunks = await query(`SELECT num_values, encodings FROM parquet_metadata('${path}') WHERE column_id = 2`);
  expect(chunks).toEqual([
    [343n, 'RLE, PLAIN'],
    [823_543n, 'RLE, PLAIN, RLE_DICTIONARY'],
  ]);
});

test('a column of nulls, and a table of no rows, are valid', async () => {
  const nulls = await write([blockOf([{ feature: 0, cells: [somewhere(7)], values: [null] }], 9)], {
    properties: NAME,
  });
  expect(await query(`SELECT count(*), count(name) FROM '${nulls}'`)).toEqual([[49n, 0n]]);
  const empty = await write([blockOf([], 9)]);
  expect(await query(`SELECT cell, feature FROM '${empty}'`)).toEqual([]);
  expect(await query(`SELECT decode(key), decode(value) FROM parquet_kv_metadata('${empty}')`)).toEqual([
    ['hexmill', '{"format":1,"res":9,"mode":"center","edges":"planar","compact":false}'],
  ]);
});

test.each(['parquet', 'arrows', 'csv'])('an entry of trillions of rows is cut lazily for %s', async (format) => {
  const encoder = await createEncoder(format, layoutOf());
  const [first, second] = encoder.encode(batchOf([{ feature: 0, cells: [getRes0Cells()[0]] }], 15));
  expect(Math.min(first.rows, second.rows)).toBeGreaterThan(10_000);
  expect(Math.max(first.bytes.length, second.bytes.length)).toBeLessThan(1.2e6);
});
