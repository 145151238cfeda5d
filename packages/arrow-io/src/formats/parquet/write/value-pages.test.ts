import { join } from 'node:path';
import { seededRandom } from '@hexmill/core/grid/testing/samples';
import { describe, expect, test } from 'vitest';
import { FLOAT64, INT64 } from '../../../batch/types.js';
import { valueReader, vectorFrom } from '../../../batch/values.js';
import { vectorOfNumbers } from '../../../batch/vector.js';
import { blockOf, layoutOf, query, scratchFolder, writeTable } from '../../../testing/tables.js';
import { runStatistics } from './statistics.js';
import { storageOf } from './storage.js';

const CELLS = ['8928308280fffff'];
const ROWS = 2500;
const random = seededRandom(11);
const below = (count: number): number => Math.floor(count * random());

const SERIES: Record<string, (row: number) => bigint | null> = {
  'row numbers': (row) => BigInt(3 * row + below(3)),
  'large row numbers': (row) => 2n ** 62n + 2n ** 31n + BigInt(row),
  'zones and nulls': () => (below(5) === 0 ? null : BigInt(below(30_000))),
  falling: (row) => BigInt(2 ** 30 - 1000 * row),
  'up and down below a carry': () => BigInt(2 ** 32 - 1 - below(100)),
  'across a carry': (row) => BigInt(2 ** 32 - 100 + row),
  negative: (row) => BigInt(row - 5000),
  'far apart': () => BigInt(below(2 ** 31)),
};

describe('kept 64-bit integers keep their values, and have no deltas, which some readers get wrong', () => {
  async function expectPlain(pages: (bigint | null)[][]): Promise<void> {
    const path = join(scratchFolder(), 'values.parquet');
    const layout = layoutOf({ feature: false, properties: [{ name: 'v', type: INT64 }] });
    const runsOf = (page: (bigint | null)[]) => page.map((value) => ({ feature: 0, cells: CELLS, values: [value] }));
    const blocks = pages.map((page) => blockOf(runsOf(page), null));
    await writeTable(blocks, path, { format: 'parquet', layout });
    expect((await query(`select v from '${path}'`)).flat()).toEqual(pages.flat());
    const encodings = await query(`select encodings from parquet_metadata('${path}') where path_in_schema = 'v'`);
    expect(encodings).toEqual([['RLE, PLAIN']]);
  }
  const pages = Object.values(SERIES).map((valueAt) => Array.from({ length: ROWS }, (_, row) => valueAt(row)));

  test.each(Object.keys(SERIES).map((name, at) => [name, at] as const))('%s', (_, at) => expectPlain([pages[at]]));

  test('all in one chunk, and then a page of so few that they are left to the coordinator', () =>
    expectPlain([...pages, [1n, 2n, 3n]]));
});

test.each([
  [FLOAT64, [0.5, -0.5, 1e-320, 3, Infinity, -Infinity, Number.NaN]],
  [INT64, [0n, 1n, -1n, -2n, 2n ** 31n, 2n ** 32n, 2n ** 32n + 5n, -(2n ** 32n), 2n ** 63n - 1n, -(2n ** 63n)]],
])('the bounds of %j are those that comparing the values gives', (type, choices) => {
  for (let round = 0; round < 2000; round++) {
    const nullShare = below(3) / 2;
    const values = Array.from({ length: below(7) }, () =>
      random() < nullShare ? null : choices[below(choices.length)],
    );
    const vector = vectorFrom(type, values.length, (row) => values[row]);
    const { min, max, isOrdered, nullCount } = runStatistics(storageOf(type), { vector, repeats: null });
    const present = values.filter((value) => value !== null).sort((a, b) => (a < b ? -1 : 1));
    expect([nullCount, isOrdered]).toEqual([values.length - present.length, !present.includes(Number.NaN)]);
    const bounds = [min, max].map((bound) => (bound ? valueReader(vectorOfNumbers(type, bound))(0) : undefined));
    if (isOrdered) expect(bounds).toEqual([present[0], present.at(-1)]);
  }
});
