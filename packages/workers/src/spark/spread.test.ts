import { addGeoJsonParts } from '@hexmill/core/geometry/geojson';
import { GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import { EVERYWHERE } from '@hexmill/core/tiler/fill-spec';
import { Tiler } from '@hexmill/core/tiler/tiler';
import { expect, test } from 'vitest';
import { fillSpecOf } from '../fill/options.js';
import { CellReplies } from './replies.js';
import { spread } from './spread.js';

function triangle(options: Parameters<typeof fillSpecOf>[0]) {
  const builder = new GeometryColumnBuilder();
  addGeoJsonParts(builder, JSON.parse('{"type":"Polygon","coordinates":[[[0,30],[40,35],[15,70]]]}'));
  builder.endFeature();
  const tiler = new Tiler(fillSpecOf(options));
  return { tiler, shape: tiler.prepare(builder.finish(), 0) };
}

test.each([2, 7, 64])('%i tiles meet end to end and hold about as many cells each', (partitions) => {
  const { tiler, shape } = triangle({ res: 10 });
  const tiles = spread(tiler, shape, 100, partitions);
  expect(tiles).toHaveLength(partitions);
  expect([...tiles.map(({ from }) => from), EVERYWHERE.to]).toEqual([0, ...tiles.map(({ to }) => to)]);
  const counts = tiles.map((tile) => tiler.count(shape, tile));
  expect(Math.max(...counts)).toBeLessThan((1.3 * tiler.count(shape)) / partitions);
});

test('a geometry that is costly to copy is cut into fewer tiles', () => {
  const { tiler, shape } = triangle({ res: 9 });
  expect(spread(tiler, shape, 400_000_000, 64)).toEqual([EVERYWHERE]);
});

test('tiles of a long outline, each filled in steps, give every compact cell once', () => {
  const { tiler, shape } = triangle({ res: 12, compact: true });
  let rows = 0;
  const replies = new CellReplies(tiler, (_, ...buffers) => {
    rows += buffers[2].byteLength / 8;
  });
  for (const tile of spread(tiler, shape, 100, 2)) replies.fill(0, shape, tile);
  replies.flush();
  expect(tiler.estimate(shape).work).toBeGreaterThan(2 ** 19);
  expect(rows).toBe(tiler.count(shape));
});
