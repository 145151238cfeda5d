import * as h3 from 'h3-js';
import { expect, it } from 'vitest';
import { halves, RESOLUTIONS, randomCells } from '../grid/testing/samples.js';
import { writeDescendants, writeExpanded } from './expand.js';
import { idToHex } from './id-text.js';

const hexOf = (ids, from, to) =>
  Array.from({ length: to - from }, (_, row) => idToHex(ids[2 * (from + row) + 1], ids[2 * (from + row)]));
const CELLS = [...randomCells(1), ...RESOLUTIONS.map((res) => h3.getPentagons(res)[res % 12])];

it.each([0, 4])('writes the children that h3-js gives, and nothing around them, from byte %d', (byteOffset) => {
  for (const cell of CELLS) {
    for (const res of RESOLUTIONS.slice(h3.getResolution(cell), h3.getResolution(cell) + 6)) {
      const expected = h3.cellToChildren(cell, res);
      const out = new Uint32Array(new ArrayBuffer(8 * expected.length + 24), byteOffset, 2 * expected.length + 4);
      expect(writeDescendants(...halves(cell), res, out, 1)).toBe(1 + expected.length);
      expect(hexOf(out, 1, 1 + expected.length).join()).toBe(expected.join());
      expect([...out.subarray(0, 2), ...out.subarray(-2)]).toEqual([0, 0, 0, 0]);
    }
  }
});

it.each([3, 6, 15])('expands a run of entries of mixed depths to resolution %d', (res) => {
  const depthOf = (cell) => res - h3.getResolution(cell);
  const near = CELLS.filter((cell) => depthOf(cell) >= 0 && depthOf(cell) <= 4);
  const entries = [...near.toReversed(), ...near];
  const ids = Uint32Array.from(entries.flatMap((cell) => halves(cell).reverse()));
  const expected = entries.slice(1, -1).flatMap((cell) => h3.cellToChildren(cell, res));
  const out = new Uint32Array(2 * expected.length + 4);
  expect(writeExpanded({ ids }, 1, entries.length - 1, res, out, 2)).toBe(2 + expected.length);
  expect(hexOf(out, 2, 2 + expected.length)).toEqual(expected);
});
