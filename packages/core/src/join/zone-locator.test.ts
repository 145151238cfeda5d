import { describe, expect, it } from 'vitest';
import { randomPoint, seededRandom } from '../grid/testing/samples.js';
import { PointLocator } from '../outline/point-locator.js';
import { ShapeBuilder } from '../outline/shape-builder.js';
import { COLLAPSED_PART, LONG_EDGE } from '../tiler/shape.js';
import { box, columnOf, polygon } from '../tiler/testing/fill.js';
import { isInside, pointAlong } from '../tiler/testing/reference.js';
import { mixedShape, offsetFrom, sceneGroups } from '../tiler/testing/scenes.js';
import { countries, indexOf, listsOf, PLANAR } from './testing/zones.js';
import { ZoneIndexBuilder } from './zone-index-builder.js';
import { ZoneLocator } from './zone-locator.js';

const EDGES = ['planar', 'geodesic'];
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const ringsOf = ({ type, coordinates }) => (type === 'Polygon' ? coordinates : coordinates.flat());

function located(index, points) {
  const flat = Float64Array.from(points.flat());
  const matches = new ZoneLocator(index).locate(flat, flat.subarray(1), points.length, 2);
  return listsOf(matches, (at) => matches.zones[at]);
}

/** Vertices, points on edges, and points on the meridians and parallels of vertices. */
function pointsOnOutlines(geometries, geodesic, random) {
  return geometries.flatMap(ringsOf).flatMap((ring) =>
    ring.slice(1).flatMap((end, edge) => {
      const other = ring[Math.floor(random() * ring.length)];
      const along = [0.5, random()].map((share) => pointAlong([ring[edge], end], share, geodesic));
      return [end, ...along, [end[0], other[1]]];
    }),
  );
}

function expectTheTilersAnswers(geometries, rules, points) {
  const shapes = new ShapeBuilder({ ...PLANAR, ...rules });
  const column = columnOf(geometries);
  const exact = new PointLocator();
  const expected = points.map(() => []);
  for (let zone = 0; zone < column.length; zone++) {
    const shape = shapes.build(column, zone);
    points.forEach(([lng, lat], at) => {
      if (exact.contains(shape, lng - 360 * Math.sign(lng) * (Math.abs(lng) > 180), lat)) expected[at].push(zone);
    });
  }
  const found = located(indexOf(geometries, rules), points);
  expect(expected.flat().length).toBeGreaterThan(0);
  expect(points.filter((_, at) => `${found[at]}` !== `${expected[at]}`)).toEqual([]);
}

describe('the zones of a point', () => {
  it.each(sceneGroups(61))('are those of a plain test, for %s', (_, scenes) => {
    const random = seededRandom(1);
    for (const scene of scenes) {
      const points = times(300, () => offsetFrom(scene.centre, 7 * random(), 1.3 * scene.radius * random()));
      const expected = points.map((point) => (isInside(scene, point) ? [0] : []));
      expect(located(indexOf([scene.geometry], scene.options), points)).toEqual(expected);
    }
  });

  it.each(EDGES)('are those of the tiler on %s outlines that overlap, nest and cross', (edges) => {
    const random = seededRandom(2);
    for (const count of [1, 1, 1, 2, 5, 150]) {
      const zones = times(count, () => mixedShape(random, Math.floor(16 * random() ** 3)));
      const anywhere = times(2000, () => randomPoint(random).reverse());
      expectTheTilersAnswers(zones, { edges }, [...pointsOnOutlines(zones, edges === 'geodesic', random), ...anywhere]);
    }
  });

  it.each(EDGES)('are those of the tiler for the countries, with %s edges', (edges) => {
    const random = seededRandom(3);
    const zones = countries();
    const vertices = zones.flatMap(ringsOf).flatMap((ring) => ring.filter(() => random() < 0.04));
    const beside = vertices.map((vertex) => offsetFrom(vertex, 7 * random(), 0.003 * random()));
    expectTheTilersAnswers(zones, { edges }, [
      ...vertices,
      ...beside,
      ...times(4000, () => randomPoint(random).reverse()),
    ]);
  });

  it.each([{}, { longEdges: 'literal' }, { edges: 'geodesic' }, { edges: 'geodesic', oriented: true }])(
    'are those of the tiler for rings around the globe, under %j',
    (rules) => {
      const random = seededRandom(4);
      const wavy = (lat) => times(9, (at) => [-170 + 40 * at, lat + 5 * (at % 2)]);
      const rings = [
        box(-180, -90, 180, 80),
        box(-200, -10, 200, 12),
        box(170, -20, -170, 20),
        box(-180, 5, -150, 30),
        box(150, 5, 180, 30),
        box(10, 10, 20, 20).reverse(),
        wavy(60),
        wavy(-70),
      ];
      const grid = times(73 * 36, (at) => [5 * (at % 73) - 180, 5 * Math.floor(at / 73) - 90]);
      const points = [...grid, ...times(2000, () => [720 * random() - 360, 180 * random() - 90])];
      expectTheTilersAnswers([...rings.map((ring) => polygon(ring)), polygon(wavy(40), wavy(70))], rules, points);
      for (const ring of rings.slice(2)) expectTheTilersAnswers([polygon(ring)], rules, points);
    },
  );

  it.each(EDGES)('are exactly one where zones with %s edges tile the globe', (edges) => {
    const random = seededRandom(5);
    for (const firstLng of [-180, 0, -173.3]) {
      const corners = times(13, (row) =>
        times(24, (column) => {
          const shake = () => (row % 12 === 0 || column % 4 === 0 ? 0 : Math.round(48 * random() - 24) / 8);
          return [Math.round(1024 * firstLng) / 1024 + 15 * column + shake(), 15 * row - 90 + shake()];
        }),
      );
      const corner = (column, row) => [
        corners[row][column % 24][0] + 360 * (column === 24),
        corners[row][column % 24][1],
      ];
      const zones = times(24 * 12, (at) => {
        const ring = box(at % 24, Math.floor(at / 24), (at % 24) + 1, Math.floor(at / 24) + 1);
        return polygon((at % 5 ? ring : ring.reverse()).map((pair) => corner(...pair)));
      });
      const rim = times(145, (at) => 5 * at - 360).flatMap((lng) => [90, -90, 0, 33].map((lat) => [lng, lat]));
      const points = [...pointsOnOutlines(zones, edges === 'geodesic', random), ...rim];
      const found = located(indexOf(zones, { edges }), points);
      expect(points.filter((_, at) => found[at].length !== 1)).toEqual([]);
    }
  });

  it('are exactly one among parcels, from metres down to a tenth of a millimetre wide', () => {
    const random = seededRandom(7);
    for (const side of [1e-4, 1e-9]) {
      const corner = ([x, y]) => [151 + side * (x + Math.sin(x * y) / 3), -33 + side * (y + Math.cos(x * y) / 3)];
      const parcel = (x, y) => polygon(box(x, y, x + 1, y + 1).map(corner));
      const zones = times(1600, (at) => parcel(at % 40, Math.floor(at / 40)));
      const inner = times(200, () => parcel(1 + Math.floor(38 * random()), 1 + Math.floor(38 * random())));
      const points = pointsOnOutlines(inner, false, random);
      expect(located(indexOf(zones), points).filter((found) => found.length !== 1)).toEqual([]);
      expectTheTilersAnswers(zones, {}, points.slice(0, 500));
    }
  });

  it('go north of a shared edge, and east of a shared meridian', () => {
    const zones = [box(0, 0, 1, 1), box(1, 0, 2, 1), box(0, 1, 1, 2), box(1, 1, 2, 2)].map((ring) => polygon(ring));
    const points = [0.5, 1, 2].flatMap((lat) => [0.5, 1, 2].map((lng) => [lng, lat]));
    expect(located(indexOf(zones), points)).toEqual([[0], [1], [], [2], [3], [], [], [], []]);
  });

  it('ascend when hundreds overlap, in an index that stays small', () => {
    const random = seededRandom(6);
    const zones = times(400, () => polygon(times(5, () => [40 * random(), 40 * random()])));
    const points = times(500, () => [40 * random(), 40 * random()]);
    expectTheTilersAnswers(zones, {}, points);
    expect(indexOf(zones).words.byteLength).toBeLessThan(4e6);
  });

  it('are none for a missing point, and a point off the globe is refused', () => {
    const world = indexOf([polygon(box(-180, -90, 180, 90))]);
    const points = [Number.NaN, 1].flatMap((lng) => [Number.NaN, 1].map((lat) => [lng, lat]));
    expect(located(world, points)).toEqual([[], [], [], [0]]);
    expect(() => located(world, [[10, 100]])).toThrow(expect.objectContaining({ code: 'INVALID_COORDINATE' }));
    expect(located(indexOf([]), [[180, 90], ...points])).toEqual([[], [], [], [], []]);
  });
});

describe('a zone index', () => {
  const square = polygon(box(0, 0, 2, 2));

  it('keeps the numbers of zones that hold nothing, or were refused', () => {
    const builder = new ZoneIndexBuilder(PLANAR);
    const line = { type: 'LineString', coordinates: box(0, 0, 3, 3) };
    const column = columnOf([
      line,
      polygon(box(0, 0, 5, 95)),
      { type: 'GeometryCollection', geometries: [line, square] },
    ]);
    builder.add(column, 0);
    expect(() => builder.add(column, 1)).toThrow(expect.objectContaining({ code: 'INVALID_COORDINATE' }));
    builder.addEmpty();
    builder.add(column, 2);
    const index = builder.finish();
    const points = [1, 2.5].map((both) => [both, both]);
    expect([index.zoneCount, located(index, points)]).toEqual([3, [[2], []]]);
  });

  it.each([false, true])('gives the notes of a fill, and forgets all of a refused zone (forCells: %s)', (forCells) => {
    const parts = (...rings) => ({ type: 'MultiPolygon', coordinates: rings.map((ring) => [ring]) });
    const [plain, flat, long] = [box(0, 0, 2, 2), box(5, 5, 6, 5), box(-170, 0, 170, 1)];
    const column = columnOf([parts(plain, box(0, 0, 5, 95)), parts(plain, flat), parts(long, plain), parts(plain)]);
    const builder = new ZoneIndexBuilder(PLANAR, { forCells });
    expect(() => builder.add(column, 0)).toThrow('off the globe');
    expect([1, 2, 3].map((zone) => builder.add(column, zone))).toEqual([COLLAPSED_PART, LONG_EDGE, 0]);
    expect(located(builder.finish(), [[1, 1]])).toEqual([[0, 1, 2]]);
  });

  it('is shared, not copied, by the cloning that takes it to a thread', () => {
    const index = indexOf([square], {}, { forCells: true });
    const clone = structuredClone(index);
    const arrays = [...Object.values(clone), ...Object.values(clone.shapes)].filter(ArrayBuffer.isView);
    expect(arrays.map(({ buffer }) => buffer instanceof SharedArrayBuffer)).toEqual(times(8, () => true));
    expect(located(clone, [[1, 1]])).toEqual([[0]]);
  });

  it('refuses more vertices or zones than its limit', () => {
    const refusal = (what) =>
      expect.objectContaining({ code: 'LIMIT_EXCEEDED', message: expect.stringContaining(what) });
    expect(indexOf([square, square], {}, { limit: 10 }).zoneCount).toBe(2);
    expect(() => indexOf([square, square], {}, { limit: 9 })).toThrow(refusal('9 vertices'));
    expect(() => indexOf([polygon(), polygon(), polygon()], {}, { limit: 2 })).toThrow(refusal('2 zones'));
  });
});
