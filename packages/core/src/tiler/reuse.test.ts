// A tiler reuses its buffers from shape to shape. Nothing that it keeps may change a later result.
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../grid/testing/samples.js';
import { EVERYWHERE } from './fill-spec.js';
import { box, columnOf, polygon, rowsIn, tilerOf } from './testing/fill.js';
import { mixedShape } from './testing/scenes.js';

const rowsBy = (tiler, column, index) => rowsIn({ tiler, shape: tiler.prepare(column, index) }, [EVERYWHERE]);

it('a thin part keeps its cells after a polygon with a hole', () => {
  const thin = [
    [18, -41],
    [26, -34],
    [26, -33.999],
  ];
  const column = columnOf([
    polygon(box(-11, 1, -1, 11), box(-9, 3, -3, 9)),
    { type: 'MultiPolygon', coordinates: [[box(14, -42, 15, -41)], [thin]] },
  ]);
  const tiler = tilerOf({ res: 2, mode: 'overlap' });
  expect([0, 1].map((index) => rowsBy(tiler, column, index).length)).toEqual([31, 7]);
});

describe.each([
  { res: 8, mode: 'overlap' },
  { res: 7, mode: 'full' },
  { res: 11, mode: 'overlap', fraction: true },
  { res: 9, mode: 'center', compact: true, keepSmall: true },
  { res: 4, mode: 'bbox' },
  { res: 3, mode: 'full', edges: 'geodesic', fraction: true, keepSmall: true },
])('with %j', (options) => {
  const random = seededRandom(options.res);
  const shapes = Array.from({ length: 500 }, () => mixedShape(random, options.res));
  const column = columnOf(shapes);
  const shuffled = () =>
    shapes
      .map((_, index) => [random(), index])
      .sort(([a], [b]) => a - b)
      .map(([, index]) => index);

  it('shapes in any order give what each gives in a new tiler, even after a fill that was cut short', () => {
    const alone = shapes.map((_, index) => JSON.stringify(rowsBy(tilerOf(options), column, index)));
    const tiler = tilerOf(options);
    const full = new Error('The sink is full');
    const failingSink = {
      add() {
        throw full;
      },
    };
    for (const index of [...shuffled(), ...shuffled()]) {
      expect(JSON.stringify(rowsBy(tiler, column, index)), JSON.stringify(shapes[index])).toBe(alone[index]);
      if (alone[index] !== '[]' && random() < 0.2) {
        expect(() => tiler.fill(tiler.prepare(column, index), failingSink)).toThrow(full);
      }
    }
  });
});
