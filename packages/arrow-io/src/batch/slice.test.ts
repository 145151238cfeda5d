import { latLngToCell } from 'h3-js';
import { expect, test } from 'vitest';
import { batchOf } from '../testing/tables.js';
import { sliceBatch } from './slice.js';

function rowsBySlice(texts, repeatsText) {
  const runs = texts.map((text, feature) => ({ feature, cells: [latLngToCell(1, feature, 8)], values: [text] }));
  const slices = sliceBatch(batchOf(runs, 9), { row: 8, entry: 0, repeatsText });
  return Array.from(slices, ({ features, repeats }) =>
    Object.fromEntries(Array.from(repeats, (rows, run) => [features[run], rows])),
  );
}

test('long text that is stored for every row makes for fewer rows', () => {
  expect(rowsBySlice(['a', 'x'.repeat(400_000), 'b'], true)).toEqual([
    { 0: 7, 1: 2 },
    { 1: 2 },
    { 1: 2 },
    { 1: 1, 2: 7 },
  ]);
});

test('text larger than a chunk still advances, and is stored once where the format can', () => {
  const huge = 'x'.repeat(3e6);
  expect(rowsBySlice([huge], true)).toEqual(Array(7).fill({ 0: 1 }));
  expect(rowsBySlice(['a', huge, huge], false)).toEqual([{ 0: 7 }, { 1: 7 }, { 2: 7 }]);
});
