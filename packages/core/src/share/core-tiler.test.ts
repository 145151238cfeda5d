import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { idToHex } from '../cells/id-text.js';
import { EVERYWHERE } from '../tiler/fill-spec.js';
import { box, cellsOf, columnOf, polygon, prepare, rowsOf } from '../tiler/testing/fill.js';
import { referenceFill } from '../tiler/testing/reference.js';
import { sceneGroups } from '../tiler/testing/scenes.js';
import { CoreTiler } from './core-tiler.js';

/** Appends [cell, fraction, isCore] for each row. */
function sinkInto(rows, { compact, res }) {
  const add = (high, low, fraction, isCore) => {
    const entry = idToHex(high, low);
    for (const cell of compact ? [entry] : h3.cellToChildren(entry, res)) rows.push([cell, fraction, isCore]);
  };
  return { add };
}

function markedRows(geometry, options, tileLimit) {
  const { tiler, shape } = prepare(geometry, { mode: 'overlap', ...options });
  const marker = new CoreTiler(tiler.spec);
  const rows = [];
  const ranges = tileLimit ? marker.tiler.plan(shape, tileLimit) : [EVERYWHERE];
  for (const range of ranges) marker.fill(shape, sinkInto(rows, options), range);
  return rows;
}

const cellsWhere = (rows, wanted) => rows.filter(([, , isCore]) => isCore === wanted).map(([cell]) => cell);
const SMALL_TILES = { cells: 20, work: 100 };

describe('core cells', () => {
  it.each(sceneGroups(51))('are those that lie wholly inside %s', (_, scenes) => {
    for (const [index, scene] of scenes.entries()) {
      const { geometry } = scene;
      const options = { ...scene.options, mode: index % 3 ? 'overlap' : 'center', fraction: index % 2 === 0 };
      const rows = markedRows(geometry, options);
      expect(rows.map((row) => row.slice(0, 2))).toEqual(rowsOf(geometry, options));
      const full = scene.tangled ? cellsOf(geometry, { ...scene.options, mode: 'full' }) : referenceFill(scene).full;
      expect(cellsWhere(rows, true)).toEqual(full);
      expect(markedRows(geometry, options, SMALL_TILES)).toEqual(rows);

      const compactOptions = { ...options, fraction: false, compact: true };
      const compact = markedRows(geometry, compactOptions);
      expect(cellsWhere(compact, true).sort()).toEqual(h3.compactCells(full).sort());
      const expanded = compact.flatMap(([cell, , isCore]) =>
        h3.cellToChildren(cell, options.res).map((c) => [c, isCore]),
      );
      expect(expanded).toEqual(rows.map(([cell, , isCore]) => [cell, isCore]));
      expect(markedRows(geometry, compactOptions, SMALL_TILES)).toEqual(compact);
    }
  });

  it.each([{}, { fraction: true }, { compact: true }])(
    'are the same by the path for small features, with %j',
    (more) => {
      const geometry = polygon(box(8, 47, 8.001, 47.001));
      const options = { res: 13, mode: 'overlap', ...more };
      const marker = new CoreTiler(prepare(geometry, options).tiler.spec);
      const column = columnOf([polygon(box(-100, -40, 60, 70)), geometry]);
      const rows = [];
      expect([0, 1].map((index) => marker.fillSmall(column, index, sinkInto(rows, options)))).toEqual([false, true]);
      expect(rows).toEqual(markedRows(geometry, options));
    },
  );

  it('leave out a cell with a pinhole, though its fraction rounds to 1', () => {
    const geometry = polygon(box(-30, -30, 40, 40), box(5, 5, 5 + 1e-8, 5 + 1e-8));
    const cell = h3.latLngToCell(5, 5, 1);
    expect(markedRows(geometry, { res: 1, fraction: true })).toContainEqual([cell, 1, false]);
  });

  it('take in a cell that the outline only touches, though its fraction is less than 1', () => {
    const cell = h3.latLngToCell(5, 5, 12);
    const ring = h3.cellToBoundary(cell, true).map(([lng, lat]) => [lng + 2e-11, lat]);
    const rows = markedRows(polygon(ring), { res: 12, edges: 'geodesic', fraction: true });
    expect(cellsWhere(rows, true)).toEqual([cell]);
    expect(rows[0][1]).toBeLessThan(1);
  });

  it('leave out the cell that is kept for a small shape', () => {
    const rows = markedRows(polygon(box(5, 5, 5.001, 5.001)), { res: 3, mode: 'center', keepSmall: true });
    expect(rows).toEqual([[h3.latLngToCell(5, 5, 3), 1, false]]);
  });
});
