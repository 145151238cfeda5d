import { flatten } from '@hexmill/arrow-io/batch/column';
import { BINARY, BOOLEAN, FLOAT64, INT64, STRING } from '@hexmill/arrow-io/batch/types';
import { valuesOf } from '@hexmill/arrow-io/batch/values';
import { batchOf } from '@hexmill/arrow-io/testing/tables';
import { hexOf } from '@hexmill/core/cells/testing/cell-lists';
import fc from 'fast-check';
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { Job } from '../pipeline/job.js';
import { Pass } from '../pipeline/pass.js';
import { blocksOf } from './blocks.js';
import { Groups } from './groups.js';

const CELLS = h3.cellToChildren('85283473fffffff', 6);

/** With little memory, each task also merges as little as it can, and runs are merged in several rounds. */
function gathered(blocks, memoryBytes, types = []) {
  async function* sources() {
    for (const rows of blocks) {
      const runs = rows.map(({ feature, cell, values }) => ({ feature, cells: [cell], values }));
      const batch = batchOf(
        runs,
        null,
        types.map((type) => ({ name: '', type })),
      );
      yield { source: { batches: [batch] }, first: 0, end: 1, byteLength: 0, share: null };
    }
  }
  return Job.run({ workers: 1 }, async (job) => {
    const groups = new Groups(job, undefined, { memoryBytes, rangeBytes: memoryBytes, runs: 2 + memoryBytes });
    await groups.gather(new Pass(job, sources(), { sink: { kind: 'groups', union: false } }));
    const result = [];
    for await (const { features, columns, cells } of new Pass(job, groups.sources(), { sink: { kind: 'batches' } })) {
      const values = columns.map((column) => valuesOf(flatten(column)));
      for (const [row, feature] of features.entries()) {
        const ids = cells.cover.ids.subarray(2 * cells.offsets[row], 2 * cells.offsets[row + 1]);
        result.push({ feature, values: values.map((column) => column[row]), cells: hexOf(ids) });
      }
    }
    return result;
  });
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

  it('numbers the groups alike, however many bytes the engine packs them in', async () => {
    const numbersWith = (padding) =>
      Job.run({ workers: 1 }, async (job) => {
        async function* blocks() {
          for (let feature = 0; feature < 40; feature++) {
            for (const block of blocksOf(batchOf([{ feature, cells: CELLS, values: [] }], null, []), 6))
              yield { ...block, bytes: Buffer.concat([block.bytes, Buffer.alloc(padding)]) };
          }
        }
        const groups = new Groups(job, undefined, { memoryBytes: 1e9, rangeBytes: 10_000, runs: 128 });
        await groups.gather(blocks());
        const found = [];
        for await (const { numbers } of new Pass(job, groups.sources(), { sink: { kind: 'batches' } }))
          found.push(...numbers);
        return found;
      });
    const numbers = await numbersWith(0);
    expect(numbers).toHaveLength(40);
    expect(await numbersWith(200)).toEqual(numbers);
  });

  it.each([
    ['long text', STRING, ['x'.repeat(64), `${'x'.repeat(64)}a`, 'x'.repeat(200_000), `${'x'.repeat(200_000)}y`, 'y']],
    ['text', STRING, ['', '1:a|', 'a', 'null', null]],
    ['floats', FLOAT64, [-Infinity, 2, 10, Number.NaN, null]],
    ['64-bit integers', INT64, [-1n, 2n ** 53n, 2n ** 53n + 1n, null]],
    ['bytes', BINARY, [Uint8Array.of(), Uint8Array.of(200), Uint8Array.of(201), null]],
    ['booleans', BOOLEAN, [false, true, null]],
  ])('keeps different %s apart, in ascending order', async (_, type, values) => {
    const blocks = CELLS.map((cell) => values.toReversed().map((value) => ({ feature: 0, cell, values: [value] })));
    const expected = values.map((value) => ({ feature: 0, values: [value], cells: ['85283473fffffff'] }));
    expect(await gathered(blocks, 0, [type])).toEqual(expected);
    expect(await gathered(blocks, 1e9, [type])).toEqual(expected);
  });
});
