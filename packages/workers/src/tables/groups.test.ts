import { hexOf, idsOf } from '@hexmill/core/cells/testing/cell-lists';
import fc from 'fast-check';
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { Groups } from './groups.js';

const CELLS = h3.cellToChildren('85283473fffffff', 6);

function blockOf(rows) {
  return {
    cover: { length: rows.length, ids: idsOf(rows.map((row) => row.cell)), fractions: null },
    expandTo: null,
    runOffsets: Int32Array.from({ length: rows.length + 1 }, (_, at) => at),
    runFeatures: Float64Array.from(rows, (row) => row.feature),
    runProperties: rows[0].values.map((_, column) => rows.map((row) => row.values[column])),
  };
}

async function gathered(blocks, memoryBytes) {
  const groups = new Groups(memoryBytes);
  const result = [];
  try {
    for (const rows of blocks) await groups.add(blockOf(rows));
    for await (const { feature, values, ids } of groups.sorted()) result.push({ feature, values, cells: hexOf(ids) });
  } finally {
    await groups.close();
  }
  return result;
}

describe('Groups', () => {
  it('unites the rows of each feature, whether they stay in memory or go to disk', async () => {
    const row = fc.record({
      feature: fc.constantFrom(0, 2, 10),
      cell: fc.constantFrom(...CELLS),
      values: fc.constant([]),
    });
    const blocks = fc.array(fc.array(row, { minLength: 1, maxLength: 12 }), { maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(blocks, fc.constantFrom(0, 1000, 1e9), async (rows, memoryBytes) => {
        const expected = [0, 2, 10].flatMap((feature) => {
          const cells = new Set(rows.flat().flatMap((one) => (one.feature === feature ? one.cell : [])));
          return cells.size > 0 ? { feature, values: [], cells: h3.compactCells([...cells]).sort() } : [];
        });
        expect(await gathered(rows, memoryBytes)).toEqual(expected);
      }),
      { seed: 4, numRuns: 60 },
    );
  });

  it.each([
    ['text', ['', '1:a|', 'a', 'null', null]],
    ['floats', [-Infinity, 2, 10, Number.NaN, null]],
    ['64-bit integers', [-1n, 2n ** 53n, 2n ** 53n + 1n, null]],
    ['bytes', [Uint8Array.of(), Uint8Array.of(200), Uint8Array.of(201), null]],
    ['booleans', [false, true, null]],
  ])('keeps different %s apart, in ascending order', async (_, values) => {
    const blocks = CELLS.map((cell) => values.toReversed().map((value) => ({ feature: 0, cell, values: [value] })));
    const expected = values.map((value) => ({ feature: 0, values: [value], cells: ['85283473fffffff'] }));
    expect(await gathered(blocks, 0)).toEqual(expected);
    expect(await gathered(blocks, 1e9)).toEqual(expected);
  });
});
