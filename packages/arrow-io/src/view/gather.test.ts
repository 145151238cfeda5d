import { idToHex } from '@hexmill/core/cells/id-text';
import fc from 'fast-check';
import { cellToChildren, cellToLatLng, cellToParent, getPentagons, getResolution, latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { batchOf, layoutOf } from '../testing/tables.js';
import { CellIndex } from './cell-index.js';
import { CellGatherer } from './gather.js';

function gather(runs, maxEntries, layout = layoutOf()) {
  const gatherer = new CellGatherer(layout, maxEntries);
  gatherer.add(batchOf(runs, null));
  return gatherer.finish();
}

/** What is drawn at a resolution, from id to feature. */
function drawn({ entries, groups }, res) {
  const cells = new Map();
  new CellIndex(entries).walk(res, {
    skips: () => false,
    draw: (high, low, entry) => cells.set(idToHex(high, low), groups[entries.group[entry]].feature),
  });
  return cells;
}

const noFinerThan = (res) => (cell) => cellToParent(cell, Math.min(res, getResolution(cell)));
const ROOTS = [latLngToCell(47, 8, 3), getPentagons(3)[4]];

test('whole subtrees take one entry each, and are drawn as their rows', () => {
  const runs = ROOTS.map((root, feature) => ({ feature, cells: cellToChildren(root, 7) }));
  const cells = gather(runs, 50);
  expect([cells.entries.high.length, cells.rows, cells.coarsenedTo]).toEqual([2, 2401 + 2001, null]);
  expect(drawn(cells, 15)).toEqual(new Map(runs.flatMap(({ feature, cells }) => cells.map((cell) => [cell, feature]))));
});

test('any rows, in any order and under any budget, are drawn as themselves or their ancestors', () => {
  const pool = ROOTS.flatMap((root) => [4, 5, 6].flatMap((res) => cellToChildren(root, res)));
  const cell = fc.constantFrom(...pool);
  const family = cell.map((parent) => cellToChildren(parent, getResolution(parent) + 1));
  const run = fc.record({ feature: fc.nat(3), cells: fc.oneof(family, fc.array(cell, { minLength: 1 })) });
  const runs = fc.array(run, { minLength: 1, maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(runs, fc.integer({ min: 20, max: 200 }), fc.integer({ min: 2, max: 8 }), (runs, budget, res) => {
      const cells = gather(runs, budget);
      const rows = runs.flatMap((r) => r.cells);
      expect(cells.rows).toBe(rows.length);
      expect(cells.entries.high.length).toBeLessThan(budget);
      const shown = noFinerThan(Math.min(res, cells.coarsenedTo ?? 15));
      const found = drawn(cells, res);
      expect(new Set(found.keys())).toEqual(new Set(rows.map(shown)));
      const owners = new Set(runs.flatMap((r) => r.cells.map((row) => `${shown(row)} ${r.feature}`)));
      for (const [id, feature] of found) expect(owners).toContain(`${id} ${feature}`);
      const index = new CellIndex(cells.entries);
      for (const id of found.keys()) {
        const [lat, lng] = cellToLatLng(id);
        const hit = index.cellAt(lng, lat, res);
        const topmost = Array.from({ length: res + 1 }, (_, r) => latLngToCell(lat, lng, r)).findLast((c) =>
          found.has(c),
        );
        expect(idToHex(hit.high, hit.low)).toBe(topmost);
      }
    }),
    { seed: 3, numRuns: 150 },
  );
});

test('a coarser cell takes the feature with most rows in it, and their mean fraction', () => {
  const children = cellToChildren(ROOTS[0], 4);
  const runs = [
    { feature: 1, cells: children.slice(0, 1), fractions: [0.125] },
    { feature: 2, cells: children.slice(1, 4), fractions: [0.5, 0.375, 1] },
  ];
  const { entries, groups, coarsenedTo } = gather(runs, 3, layoutOf({ fraction: true }));
  expect([coarsenedTo, groups, entries.fraction]).toEqual([3, [{ feature: 2, values: [] }], [0.5]]);
});

test('a cell that several features share lists them all', () => {
  const [cell] = cellToChildren(ROOTS[0], 4);
  const { entries, groups } = gather(
    [
      { feature: 0, cells: cellToChildren(ROOTS[0], 4) },
      { feature: 1, cells: [cell] },
    ],
    50,
  );
  const [lat, lng] = cellToLatLng(cell);
  expect(
    new CellIndex(entries).cellAt(lng, lat, 9).entries.map((entry) => groups[entries.group[entry]].feature),
  ).toEqual([1, 0]);
});
