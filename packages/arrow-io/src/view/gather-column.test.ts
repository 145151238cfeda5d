import { idToHex } from '@hexmill/core/cells/id-text';
import fc from 'fast-check';
import { cellToChildren, cellToLatLng, cellToParent, getPentagons, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { FLOAT64, INT64, STRING } from '../batch/types.js';
import { batchOf } from '../testing/tables.js';
import { CellIndex } from './cell-index.js';
import { ColumnGatherer } from './gather-column.js';
import { classOf } from './look.js';
import { summariesOf } from './summary.js';

const CELLS = [latLngToCell(47, 8, 3), getPentagons(3)[4]].flatMap((root) => cellToChildren(root, 6));

function gather(rows, type, budget = 10_000, batchRows = 100) {
  const properties = [{ name: 'a', type }];
  const measure = { column: 0, kind: type === STRING ? 'category' : 'number' };
  const gatherer = new ColumnGatherer({ feature: false, properties }, measure, budget);
  for (let from = 0; from < rows.length; from += batchRows) {
    const runs = rows
      .slice(from, from + batchRows)
      .map(([cell, value]) => ({ feature: 0, cells: [cell], values: [value] }));
    const batch = batchOf(runs, null, properties);
    gatherer.add({ ...batch, summaries: summariesOf(batch, measure) });
  }
  return gatherer.finish();
}

const themeOf = (values, type = FLOAT64) =>
  gather(
    values.map((value, at) => [CELLS[at], value]),
    type,
  ).theme;
const labelsOf = (...given) => themeOf(...given).legend.map(({ label }) => label);

/** Checks each drawn cell against the values of the rows that h3-js puts in it. */
function checkBlends(values, type, check) {
  const rows = fc.array(fc.tuple(fc.constantFrom(...CELLS), values), { minLength: 1, maxLength: 900, size: 'max' });
  const full = fc
    .array(values, { minLength: 1, maxLength: 9 })
    .map((some) => CELLS.map((cell, at) => [cell, some[(at >> 4) % some.length]]));
  const budget = fc.constantFrom(30, 150, 10_000);
  fc.assert(
    fc.property(
      fc.oneof(rows, full),
      fc.boolean(),
      budget,
      fc.integer({ min: 2, max: 6 }),
      (given, sorts, budget, res) => {
        const table = sorts ? given.toSorted(([a], [b]) => a.localeCompare(b)) : given;
        const { entries, theme, coarsenedTo, rows } = gather(table, type, budget);
        expect(rows).toBe(table.length);
        const expected = new Map();
        for (const [cell, value] of table) {
          const parent = cellToParent(cell, Math.min(res, coarsenedTo ?? 6));
          expected.set(parent, [...(expected.get(parent) ?? []), ...(value === null ? [] : [value])]);
        }
        const index = new CellIndex(entries, theme);
        const drawn = new Map();
        index.walk(res, { skips: () => false, draw: (high, low, ...rest) => drawn.set(idToHex(high, low), rest[3]) });
        expect([...drawn.keys()].sort()).toEqual([...expected.keys()].sort());
        for (const [cell, value] of drawn) {
          if (expected.get(cell).length === 0) expect(value).toBe(null);
          else check(value, expected.get(cell), theme);
        }
        const [[first, value]] = drawn;
        const [lat, lng] = cellToLatLng(first);
        expect(index.cellAt(lng, lat, res).value).toBe(value);
      },
    ),
    { seed: 5, numRuns: 60 },
  );
}

test('a coarser cell shows the mean of its rows, in any order and under any budget', () => {
  checkBlends(fc.option(fc.integer({ min: -99, max: 99 })), FLOAT64, (value, rows) =>
    expect(value).toBeCloseTo(rows.reduce((a, b) => a + b) / rows.length, 2),
  );
});

test('a coarser cell shows the commonest category of its rows', () => {
  checkBlends(fc.option(fc.constantFrom('a', 'b', 'c')), STRING, (value, rows, { categories }) => {
    const countOf = (name) => rows.filter((row) => row === name).length;
    expect(countOf(categories[value])).toBe(Math.max(...categories.map(countOf)));
  });
});

test('quantile classes are about equally full', () => {
  const { breaks, values } = themeOf(Array.from({ length: 560 }, (_, at) => (at - 200.5) ** 3));
  for (let index = 0; index < 7; index++) {
    expect(Math.abs(values.filter((value) => classOf(breaks, value) === index).length - 80)).toBeLessThan(12);
  }
});

test.each([
  [[5, 5, 5], FLOAT64, ['5']],
  [[null, Number.NaN, Infinity], FLOAT64, ['no value']],
  [[-2.5, 0, null, 1234567], FLOAT64, ['-2.5', '0', '1,234,567', 'no value']],
  [[1.0001, 1.0002], FLOAT64, ['1.0001', '1.0002']],
  [[-1e300, 1e-300, 1e300], FLOAT64, ['-1e+300', '1e-300', '1e+300']],
  [[-(2n ** 63n), 2n ** 53n - 1n], INT64, ['-9.22337e+18', '9,007,199,254,740,991']],
  [[-125n, 1999n], { kind: 'decimal', precision: 9, scale: 2 }, ['-1.25', '19.99']],
  [[...Array(500).fill(0), 1, 2, 3, 4, 5, 6], FLOAT64, ['0', '1', '2', '3', '4', '5', '6']],
  [[...'abcdefghijkll', null], STRING, [...'labcdefghi', 'other', 'no value']],
])('legend %#', (values, type, labels) => {
  expect(labelsOf(values, type)).toEqual(labels);
});

test('any doubles get ascending breaks, and no class is empty', () => {
  fc.assert(
    fc.property(
      fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1, maxLength: 40, size: 'max' }),
      (given) => {
        const { breaks, legend } = themeOf(given);
        expect(new Set(given.map((value) => classOf(breaks, value))).size).toBe(legend.length);
        expect(new Set(legend.map(({ label }) => label)).size).toBe(legend.length);
        expect(legend.map(({ label }) => label).join()).not.toMatch(/NaN|Infinity/);
      },
    ),
    { seed: 2, numRuns: 200 },
  );
});

test('a greatest value that most rows have takes one class, and the other rows share the rest evenly', () => {
  const values = [...Array(60).keys(), ...Array(500).fill(100)];
  const { breaks } = themeOf(values);
  const sizes = Array.from({ length: 7 }, (_, at) => values.filter((value) => classOf(breaks, value) === at).length);
  expect(sizes.pop()).toBe(500);
  for (const size of sizes) expect(Math.abs(size - 10)).toBeLessThanOrEqual(2);
});
