import { ordinalOf, resolutionOf } from '@hexmill/core/grid/cell-id';
import { halves, randomPoint, seededRandom } from '@hexmill/core/grid/testing/samples';
import * as h3 from 'h3-js';
import { expect, test } from 'vitest';
import { type Ranking, rankCells, rankZones } from './grouping.js';

/** Checks a ranking against a plain sort, and says which way it was made. */
function check({ length, groups, examples, order }: Ranking, keys: number[][]): string {
  const compare = (a: number, b: number): number => keys[a][0] - keys[b][0] || keys[a][1] - keys[b][1];
  const sorted = keys.map((_, row) => row).sort(compare);
  const expected: number[] = [];
  let count = 0;
  for (const [at, row] of sorted.entries()) {
    if (at === 0 || compare(sorted[at - 1], row) !== 0) count++;
    expected[row] = count - 1;
  }
  expect(length).toBe(count);
  expect([...groups]).toEqual(expected);
  expect(Array.from(examples, (row) => expected[row])).toEqual(Array.from({ length }, (_, group) => group));
  if (order) expect([...order]).toEqual(sorted);
  return order ? 'sort' : 'table';
}

test('cells rank by ordinal and then from the coarsest, whether a table or a sort finds them', () => {
  const random = seededRandom(3);
  const below = (count: number): number => Math.floor(count * random());
  const ways = new Set<string>();
  for (let round = 0; round < 400; round++) {
    const [finest, mixed, isSpread] = [below(16), below(3) * below(4), below(3) === 0];
    const root = h3.latLngToCell(...randomPoint(random), Math.max(0, finest - below(9)));
    const cells = Array.from({ length: below(2) ? below(4) : below(1500) }, () => {
      const cell = isSpread
        ? h3.latLngToCell(...randomPoint(random), finest)
        : h3.childPosToCell(below(h3.cellToChildrenSize(root, finest)), root, finest);
      return halves(h3.cellToParent(cell, Math.max(0, finest - below(mixed + 1))));
    });
    if (round % 5 === 0) cells.sort((a, b) => ordinalOf(...a) - ordinalOf(...b) || a[0] - b[0]);
    const ranking = rankCells(Uint32Array.from(cells.flatMap(([high, low]) => [low, high])));
    const keys = cells.map(([high, low]) => [ordinalOf(high, low), resolutionOf(high)]);
    ways.add(check(ranking, keys));
  }
  expect(ways.size).toBe(2);
});

test.each([
  [3000, 'table'],
  [2 ** 26, 'sort'],
])('zones below %i rank by their numbers, through a %s', (most, way) => {
  const random = seededRandom(most);
  const keys = Array.from({ length: 40_000 }, () => [Math.floor(most * random() ** 4), 0]);
  expect(check(rankZones(Uint32Array.from(keys.flat())), keys)).toBe(way);
});
