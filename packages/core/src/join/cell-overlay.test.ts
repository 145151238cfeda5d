import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { allCells, halves, seededRandom } from '../grid/testing/samples.js';
import { box, polygon, rowsOf } from '../tiler/testing/fill.js';
import { mixedShape, sceneGroups } from '../tiler/testing/scenes.js';
import { CellOverlay } from './cell-overlay.js';
import { countries, indexOf, listsOf } from './testing/zones.js';

const overlayOf = (zones, rules) => new CellOverlay(indexOf(zones, rules, { forCells: true }));

/** [zone, fraction] pairs for each cell. */
function overlaid(overlay, cells) {
  const result = overlay.overlay(Uint32Array.from(cells.flatMap((cell) => halves(cell).reverse())), cells.length);
  return listsOf(result, (at) => [result.zones[at], result.fractions[at]]);
}

/** Asks, in no order, about the cells of each zone's fill and their neighbours: all together, then a few alone. */
function expectTheFractionsOfFills(zones, rules, resolutions) {
  const random = seededRandom(1);
  const expected = new Map();
  for (const res of new Set(resolutions)) {
    for (const [zone, geometry] of zones.entries()) {
      for (const [cell, fraction] of rowsOf(geometry, { ...rules, res, mode: 'overlap', fraction: true })) {
        for (const near of h3.gridDisk(cell, 1)) if (!expected.has(near)) expected.set(near, []);
        if (fraction > 0) expected.get(cell).push([zone, fraction]);
      }
    }
  }
  const keyed = [...expected.keys()].map((cell) => [random(), cell]);
  const cells = keyed.sort(([a], [b]) => a - b).map(([, cell]) => cell);
  const overlay = overlayOf(zones, rules);
  expect(cells.length).toBeGreaterThan(0);
  expect(overlaid(overlay, cells)).toEqual(cells.map((cell) => expected.get(cell)));
  for (const cell of cells.slice(0, 10)) expect(overlaid(overlay, [cell, cell])[1]).toEqual(expected.get(cell));
}

describe('the fractions of a cell that zones cover', () => {
  it.each(sceneGroups(71))('are those of a fill to the last bit, for %s', (_, scenes) => {
    for (const { geometry, options, res } of scenes) {
      expectTheFractionsOfFills([geometry], options, [res, Math.max(0, res - 1), Math.floor(res / 2)]);
    }
  });

  it.each(['planar', 'geodesic'])('are so for many zones with %s edges, and for the countries', (edges) => {
    const random = seededRandom(2);
    const zones = Array.from({ length: 12 }, (_, at) =>
      polygon(
        ...[0, 0.2]
          .slice(0, 1 + (at % 2))
          .map((inset) => box(at / 3 + inset, inset - at / 5, 3 + random() - inset + at / 3, 2 + random() - inset)),
      ),
    );
    expectTheFractionsOfFills([polygon(), ...zones, mixedShape(random, 4)], { edges }, [0, 4]);
    // Antarctica's fractions take the tiler seconds. The scenes have shapes on a pole.
    const reachesPole = ({ coordinates }) => coordinates.flat(3).some((value, at) => at % 2 === 1 && value < -89);
    expectTheFractionsOfFills(
      countries().filter((country) => !reachesPole(country)),
      { edges },
      [2],
    );
  });

  it('add up to 1 where zones tile the globe', () => {
    const zones = [-180, -60, 60].flatMap((west) =>
      [-90, 0].map((south) => polygon(box(west, south, west + 120, south + 90))),
    );
    const corners = [90, 0, -90].flatMap((lat) => [180, 60].map((lng) => h3.latLngToCell(lat, lng, 9)));
    const sums = overlaid(overlayOf(zones), [...allCells(1), ...corners]).map((pairs) =>
      pairs.reduce((sum, [, fraction]) => sum + fraction, 0),
    );
    expect(sums.filter((sum) => !(Math.abs(sum - 1) < 1e-5))).toEqual([]);
  });

  it('need an index that was built for cells', () => {
    expect(() => new CellOverlay(indexOf([]))).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
  });
});
