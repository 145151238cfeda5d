import fc from 'fast-check';
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { ordinalOf } from '../grid/cell-id.js';
import { CellSet } from './cell-set.js';
import { compact } from './compact.js';
import { hexOf, idsOf, mixedCells } from './testing/cell-lists.js';

describe('compact', () => {
  it('agrees with h3-js on repeated, nested and shuffled cells of mixed resolutions', () => {
    fc.assert(
      fc.property(mixedCells, ({ cells, res }) => {
        const expected = h3.compactCells([...new Set(h3.uncompactCells(cells, res))]);
        const ids = compact(idsOf(cells));
        expect(hexOf(ids).sort()).toEqual(expected.sort());
        const places = hexOf(ids).map((_, at) => ordinalOf(ids[2 * at + 1], ids[2 * at]));
        expect(places).toEqual(places.toSorted((a, b) => a - b));
      }),
      { seed: 4, numRuns: 400 },
    );
  });

  it('gives the base cells for the whole globe, forwards and backwards', () => {
    const cells = h3.uncompactCells(h3.getRes0Cells(), 2);
    expect(hexOf(compact(idsOf(cells)))).toEqual(h3.getRes0Cells());
    expect(hexOf(compact(idsOf(cells.reverse())))).toEqual(h3.getRes0Cells());
  });

  it('does not take a repeated child for a missing one', () => {
    const children = h3.cellToChildren('85283473fffffff', 6).slice(1);
    expect(hexOf(compact(idsOf([children[0], ...children])))).toEqual(children);
  });

  it('stops at the coarsest resolution, and splits cells above it', () => {
    const pentagon = h3.getPentagons(3)[0];
    const expected = h3.cellToChildren(pentagon, 5);
    expect(hexOf(compact(idsOf(h3.cellToChildren(pentagon, 7)), 5))).toEqual(expected);
    expect(hexOf(compact(idsOf([pentagon]), 5))).toEqual(expected);
    expect(() => compact(idsOf([pentagon]), 15)).toThrow(expect.objectContaining({ code: 'TOO_MANY_CELLS' }));
  });

  it('gives nothing for nothing', () => {
    expect(compact(new Uint32Array(0))).toHaveLength(0);
  });
});

describe('CellSet', () => {
  it('holds memory for the union, however often its cells come', () => {
    const cells = h3.gridDisk('89283082803ffff', 20);
    const ids = idsOf(cells);
    const set = new CellSet();
    for (let round = 0; round < 200; round++) {
      for (let word = 0; word < ids.length; word += 2) set.add(ids[word + 1], ids[word]);
    }
    expect(set.byteLength).toBeLessThan(2 * ids.byteLength);
    expect(hexOf(set.toCover().ids).sort()).toEqual(h3.compactCells(cells).sort());
    set.clear();
    expect(set.toCover().length).toBe(0);
  });
});
