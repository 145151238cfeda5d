import { addGeoJsonParts } from '@hexmill/core/geometry/geojson';
import { GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import { EVERYWHERE } from '@hexmill/core/tiler/fill-spec';
import { specWithDefaults } from '@hexmill/core/tiler/geometry-options';
import { Tiler } from '@hexmill/core/tiler/tiler';
import { expect, test } from 'vitest';
import { Tasks } from './spark-tasks.js';
import { spread } from './spread.js';

function triangle(options) {
  const builder = new GeometryColumnBuilder();
  addGeoJsonParts(builder, JSON.parse('{"type":"Polygon","coordinates":[[[0,30],[40,35],[15,70]]]}'));
  builder.endFeature();
  const tiler = new Tiler(specWithDefaults(options.res, options));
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

test('tiles of a long outline, each filled in steps, give every compact cell once', async () => {
  const { tiler, shape } = triangle({ res: 12, compact: true });
  let rows = 0;
  const tasks = new Tasks(tiler.spec, null, (_, ...buffers) => {
    rows += buffers[2].byteLength / 8;
  });
  const text = new TextEncoder().encode('POLYGON((0 30,40 35,15 70,0 30))');
  for (const { from, to } of spread(tiler, shape, 100, 2)) {
    const arrays = [Int32Array.of(0, text.length), text, Float64Array.of(from), Float64Array.of(to)];
    await tasks.answer(
      { task: 'fill', input: 'geometries' },
      arrays.map(({ buffer }) => buffer),
    );
  }
  expect(tiler.estimate(shape).work).toBeGreaterThan(2 ** 19);
  expect(rows).toBe(tiler.count(shape));
});
