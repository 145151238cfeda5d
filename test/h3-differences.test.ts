// Each claim of "How this differs from H3" in docs/geometry.md. The right cells are pinned by test/cases.
import { readFileSync } from 'node:fs';
import * as h3 from 'h3-js';
import { expect, it } from 'vitest';
import { cellsOf } from '../packages/core/src/tiler/testing/fill.js';

const H3_FLAGS = { full: 'containmentFull', overlap: 'containmentOverlapping', bbox: 'containmentOverlappingBbox' };

/** What H3 loses and adds, against our fill, for a case at its first resolution. */
function compare(name, mode) {
  const { geometry, properties } = JSON.parse(readFileSync(new URL(`cases/${name}.geojson`, import.meta.url), 'utf8'));
  const { res } = properties.runs[0];
  const ours = new Set(cellsOf(geometry, { res, mode }));
  const theirs = new Set(
    (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).flatMap((rings) =>
      mode === 'center'
        ? h3.polygonToCells(rings, res, true)
        : h3.polygonToCellsExperimental(rings, res, H3_FLAGS[mode], true),
    ),
  );
  return {
    lost: [...ours].filter((cell) => !theirs.has(cell)).length,
    added: [...theirs].filter((cell) => !ours.has(cell)).length,
  };
}

it.each(['antimeridian-crossing', 'around-pentagon', 'bowtie', 'colorado', 'hole-touching-shell', 'z-coordinates'])(
  'agrees with H3 on %s in all four modes',
  (name) => {
    for (const mode of ['center', 'full', 'overlap', 'bbox'])
      expect(compare(name, mode)).toEqual({ lost: 0, added: 0 });
  },
);

it.each([
  ['pole-ring-south', 'overlap', 3539, 3540],
  ['antarctica-closed-at-pole', 'center', 5179, 2005],
  ['whole-world', 'center', 122, 0],
  ['band-around-globe', 'center', 3446, 0],
  ['north-cap-as-box', 'center', 2055, 0],
  ['longitude-beyond-180', 'center', 1139, 0],
  ['cut-at-antimeridian', 'full', 23, 0],
  ['collapsed-part', 'overlap', 0, 1],
  ['hole-crossing-shell', 'overlap', 0, 25],
  ['inside-one-base-cell', 'bbox', 1, 0],
])('on %s in mode %s, H3 loses %d cells and adds %d', (name, mode, lost, added) => {
  expect(compare(name, mode)).toEqual({ lost, added });
});

it.each(['collapsed-part', 'near-pentagon', 'exactly-180-wide'])('on %s, polygonToCells throws', (name) => {
  expect(() => compare(name, 'center')).toThrow(expect.objectContaining({ code: expect.any(Number) }));
});
