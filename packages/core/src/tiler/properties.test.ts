import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../grid/testing/samples.js';
import { cellsOf, polygon, prepare, rowsOf } from './testing/fill.js';
import {
  geodesicArea,
  isInside,
  outlineCells,
  pointAlong,
  referenceFill,
  ringOfCell,
  sceneArea,
} from './testing/reference.js';
import { offsetFrom, sceneGroups, wrapped } from './testing/scenes.js';

const SMALL_TILES = { cells: 12, work: 25 };
const modesOf = (scene) => (scene.geodesic ? ['full', 'center', 'overlap'] : ['full', 'center', 'overlap', 'bbox']);
const label = (scene, more = '') => `${JSON.stringify(scene.options)} ${more} ${JSON.stringify(scene.geometry)}`;

describe.each(sceneGroups(1))('%s', (_, scenes) => {
  it('match the brute-force reference in every mode', () => {
    for (const scene of scenes) {
      for (const [mode, cells] of Object.entries(referenceFill(scene))) {
        expect(cellsOf(scene.geometry, { ...scene.options, mode }), label(scene, mode)).toEqual(cells);
      }
    }
  });

  it('nest: full, center, overlap, bbox', () => {
    for (const scene of scenes) {
      const fills = modesOf(scene).map((mode) => cellsOf(scene.geometry, { ...scene.options, mode }));
      for (let inner = 0; inner < fills.length - 1; inner++) {
        const outer = new Set(fills[inner + 1]);
        expect(
          fills[inner].filter((cell) => !outer.has(cell)),
          label(scene),
        ).toEqual([]);
      }
    }
  });

  it('have the cell of every inside point in overlap', () => {
    const random = seededRandom(2);
    for (const scene of scenes) {
      const overlap = new Set(cellsOf(scene.geometry, { ...scene.options, mode: 'overlap' }));
      const points = Array.from({ length: 200 }, () => offsetFrom(scene.centre, 7 * random(), scene.radius * random()));
      const cells = points
        .filter((point) => isInside(scene, point))
        .map(([lng, lat]) => h3.latLngToCell(lat, lng, scene.res));
      expect(cells.length).toBeGreaterThan(0);
      expect(
        cells.filter((cell) => !overlap.has(cell)),
        label(scene),
      ).toEqual([]);
    }
  });

  it('give, as lines, the cells that they pass through', () => {
    for (const scene of scenes) {
      const lines = { type: 'MultiLineString', coordinates: scene.rings.map(wrapped) };
      const expected = [...outlineCells(scene)].sort();
      for (const mode of modesOf(scene)) {
        expect(cellsOf(lines, { ...scene.options, mode }), label(scene, mode)).toEqual(mode === 'full' ? [] : expected);
      }
    }
  });

  it('compact as h3-js does, and give the same rows tile by tile', () => {
    for (const scene of scenes) {
      for (const mode of modesOf(scene)) {
        const options = { ...scene.options, mode, res: Math.min(scene.res + 1, 15) };
        const plain = cellsOf(scene.geometry, options);
        const compact = cellsOf(scene.geometry, { ...options, compact: true });
        expect(compact.toSorted(), label(scene, mode)).toEqual(h3.compactCells(plain).sort());
        expect(compact.flatMap((cell) => h3.cellToChildren(cell, options.res))).toEqual(plain);
        expect(cellsOf(scene.geometry, options, SMALL_TILES)).toEqual(plain);
        expect(cellsOf(scene.geometry, { ...options, compact: true }, SMALL_TILES)).toEqual(compact);
        const { tiler, shape } = prepare(scene.geometry, options);
        expect(tiler.count(shape)).toBe(plain.length);
      }
    }
  });

  it('have fractions that add up to their area', () => {
    for (const scene of scenes.filter(({ tangled }) => !tangled)) {
      const rows = rowsOf(scene.geometry, { ...scene.options, mode: 'overlap', fraction: true });
      const area = rows.reduce((sum, [cell, fraction]) => sum + fraction * geodesicArea(ringOfCell(cell)), 0);
      expect(Math.abs(area / sceneArea(scene) - 1), label(scene)).toBeLessThan(1e-6);
      expect(rows.map(([cell]) => cell)).toEqual(cellsOf(scene.geometry, { ...scene.options, mode: 'overlap' }));
      expect(rowsOf(scene.geometry, { ...scene.options, mode: 'overlap', fraction: true }, SMALL_TILES)).toEqual(rows);
      expect(rows.filter(([, fraction]) => !(fraction >= 0 && fraction <= 1))).toEqual([]);
    }
  });
});

describe.each(sceneGroups(1).filter(([name]) => name.startsWith('planar')))('%s', (_, scenes) => {
  it('have fractions that agree with those of the same outline in many short great-circle arcs', () => {
    for (const scene of scenes.toSorted((a, b) => a.res - b.res).slice(0, 3)) {
      const steps = Array.from({ length: 8000 / scene.rings[0].length }, (_, step) => step);
      const dense = scene.rings.map((ring) =>
        ring.slice(1).flatMap((end, edge) => steps.map((step) => pointAlong([ring[edge], end], step / steps.length))),
      );
      const options = { res: scene.res, mode: 'overlap', fraction: true };
      const expected = new Map(rowsOf(polygon(...dense), { ...options, edges: 'geodesic' }));
      const errors = rowsOf(scene.geometry, options).map(([cell, share]) =>
        Math.abs(share - (expected.get(cell) ?? 0)),
      );
      expect(Math.max(...errors), label(scene)).toBeLessThan(1e-5);
    }
  });
});
