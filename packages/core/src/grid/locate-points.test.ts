import * as h3 from 'h3-js';
import { expect, test } from 'vitest';
import { lngLatToCell } from './locate.js';
import { pointsToCells } from './locate-points.js';
import { pointsOnFaceEdges, RESOLUTIONS, randomPoint, seededRandom } from './testing/samples.js';

test.each(RESOLUTIONS.toReversed())('many points at res %i get the cells that each gets alone', (res) => {
  const random = seededRandom(res);
  const nearPentagons = h3.getPentagons(res).flatMap((cell) => h3.gridDisk(cell, 2));
  const points = Float64Array.from(
    [
      ...Array.from({ length: 5000 }, () => randomPoint(random)),
      ...pointsOnFaceEdges(20, random),
      // Vertices are ties between cells.
      ...nearPentagons.flatMap((cell) => [h3.cellToLatLng(cell), ...h3.cellToBoundary(cell)]),
      ...[-90, 0, 90].flatMap((lat) => [-360, -180, 0, 180, 359].map((lng) => [lat, lng])),
    ].flatMap(([lat, lng]) => [lng, lat]),
  );
  const [together, alone] = [new Uint32Array(points.length), new Uint32Array(points.length)];
  pointsToCells(points, res, together);
  for (let at = 0; at < points.length; at += 2) lngLatToCell(points[at], points[at + 1], res, alone, at);
  expect(together.findIndex((word, at) => word !== alone[at])).toBe(-1);
});
