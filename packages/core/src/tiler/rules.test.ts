// The rules of docs/geometry.md for planar and geodesic edges, one at a time.
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { allCells } from '../grid/testing/samples.js';
import { COLLAPSED_PART, CROSSED_CLOSING_EDGE, DOUBLED_CROSSING, LONG_EDGE } from './shape.js';
import { box, cellsOf, fillRing as fill, notesOf, polygon, prepare } from './testing/fill.js';

const GLOBE = allCells(2);
const centresWhere = (test) => GLOBE.filter((cell) => test(...h3.cellToLatLng(cell).reverse()));
const parallel = (lat, from, to, step = 30) =>
  Array.from({ length: Math.abs(to - from) / step + 1 }, (_, index) => [
    from + Math.sign(to - from) * step * index,
    lat,
  ]);

describe('planar edges', () => {
  it.each([
    ['0..360 data', box(170, 0, 200, 30), (lng, lat) => (lng > 170 || lng < -160) && lat > 0 && lat < 30, 0],
    ['a band from 0 to 360', box(0, 10, 360, 30), (_, lat) => lat > 10 && lat < 30, 0],
    ['a world box with rounding', box(-180, -90.00000000000001, 180.00000000000006, 90), () => true, 0],
    ['a band just past 180', box(-180.000002, -60, 180.000002, 75), (_, lat) => lat > -60 && lat < 75, 0],
    ['a band past 180 on one side', box(-180, 10, 180.001, 30), (_, lat) => lat > 10 && lat < 30, 0],
    ['a world box just past 180', box(-180.000002, -90, 180.000002, 90), () => true, 0],
    ['a cap just past 180', box(-180.000002, 60, 180.000002, 90), (_, lat) => lat > 60, 0],
    ['a box of more than two turns', box(-400, 0, 400, 30), (_, lat) => lat > 0 && lat < 30, 0],
    ['a parallel from just past -180 to just past 180', parallel(70, -180.5, 180.5, 90.25), (_, lat) => lat > 70, 0],
    ['a long edge', box(-150, 0, 150, 30), (lng, lat) => Math.abs(lng) > 150 && lat > 0 && lat < 30, LONG_EDGE],
    ['a ring around the north pole', parallel(60, -170, 160), (_, lat) => lat > 60, LONG_EDGE],
    ['a westward ring around the south pole', parallel(-10, 160, -170), (_, lat) => lat < -10, LONG_EDGE],
    ['a parallel from -180 to 180', parallel(70, -180, 180), (_, lat) => lat > 70, 0],
    [
      'a band that overlaps itself',
      [...parallel(0, -210, 210), ...parallel(20, 210, -210)],
      (_, lat) => lat > 0 && lat < 20,
      0,
    ],
    [
      'a wide wedge closed along a pole',
      [...parallel(-60, -120, 120), [120, 90], [-120, 90]],
      (lng, lat) => Math.abs(lng) < 120 && lat > -60,
      0,
    ],
    [
      'a lone vertex on the far side',
      [
        [150, 0],
        [180, 0],
        [-180, 10],
        [180, 30],
        [150, 30],
      ],
      (lng, lat) => lng > 150 && lat > 0 && lat < 30,
      0,
    ],
    [
      'a ring that only the short way closes',
      [
        [150, 0],
        [180, 0],
        [-180, 0],
        [-150, 0],
        [-150, 30],
        [150, 30],
      ],
      (lng, lat) => Math.abs(lng) > 150 && lat > 0 && lat < 30,
      LONG_EDGE,
    ],
  ])('%s', (_, ring, holds, notes) => {
    expect(fill(ring)).toEqual(centresWhere(holds));
    expect(fill(ring.toReversed())).toEqual(centresWhere(holds));
    expect(notesOf(ring)).toBe(notes);
  });

  it('close a wide ring from pole to pole in one way, wherever it starts', () => {
    const ring = [[-120, -90], [120, -90], ...parallel(90, 120, -120, 120)];
    for (const start of ring.keys()) {
      const turned = [...ring.slice(start), ...ring.slice(0, start)];
      for (const each of [turned, turned.toReversed()]) {
        expect(fill(each)).toEqual(centresWhere((lng) => Math.abs(lng) < 120));
      }
    }
  });

  it('note a box from pole to pole that went the short way', () => {
    expect(fill(box(-120, -90, 120, 90))).toEqual(centresWhere((lng) => Math.abs(lng) > 120));
    expect(notesOf(box(-120, -90, 120, 90))).toBe(LONG_EDGE);
  });

  it('keep a bay empty when the cut to the pole crosses it', () => {
    const coast = [
      [-140, -30],
      [-140, -45],
      [150, -45],
      [150, -75],
      [-100, -70],
      [0, -70],
      [120, -70],
      [120, -30],
    ];
    const cut = [
      [180, -30],
      [180, -90],
      [-180, -90],
      [-180, -30],
    ];
    for (const mode of ['center', 'full', 'overlap']) {
      expect(fill([...coast, ...cut], { mode })).toEqual(fill(coast, { mode }));
    }
  });

  it('lose their spikes, wherever the ring starts', () => {
    const plain = box(150, 0, 170, 20);
    const ring = [...plain.slice(0, 3), [-160, 50], [-100, 60], [-160, 50], ...plain.slice(2, 4)];
    for (const start of ring.keys()) {
      const turned = [...ring.slice(start), ...ring.slice(0, start)];
      expect(prepare(polygon(turned), { res: 2 }).shape.edgeCount).toBe(4);
      expect(fill(turned, { mode: 'overlap' })).toEqual(fill(plain, { mode: 'overlap' }));
    }
    expect(notesOf([...plain.slice(0, 3), plain[1]])).toBe(COLLAPSED_PART);
  });

  it('are drawn as written when literal, however wide', () => {
    const literal = { longEdges: 'literal' };
    expect(fill(box(-150, 0, 150, 30), literal)).toEqual(
      centresWhere((lng, lat) => Math.abs(lng) < 150 && lat > 0 && lat < 30),
    );
    expect(notesOf(box(-150, 0, 150, 30), literal)).toBe(0);
    for (const mode of ['center', 'full', 'overlap', 'bbox']) {
      expect(fill(box(-400, 0, 400, 30), { ...literal, mode })).toEqual(fill(box(-180, 0, 180, 30), { mode }));
    }
  });

  it('are drawn as written from 360 degrees up, in every mode and in lines', () => {
    for (const mode of ['center', 'full', 'overlap', 'bbox']) {
      expect(fill(box(-180.000002, -60, 180.000002, 75), { mode })).toEqual(fill(box(-180, -60, 180, 75), { mode }));
    }
    const line = (end) => cellsOf({ type: 'LineString', coordinates: parallel(20, -end, end, 2 * end) }, { res: 2 });
    expect(line(180.000002)).toEqual(line(180));
  });

  it('note a polar coast that crosses its closing edge', () => {
    expect(
      notesOf([
        [-180, -80],
        [-90, -85],
        [0, -70],
        [90, -70],
        [180, -80],
      ]),
    ).toBe(CROSSED_CLOSING_EDGE);
    expect(
      notesOf([
        [-180, -80],
        [-90, -75],
        [0, -70],
        [90, -70],
        [180, -80],
      ]),
    ).toBe(0);
  });

  it('note a crossing that is written on both sides of the map', () => {
    const there = [
      [170, 0],
      [180, 0],
      [-180, 0],
      [-170, 0],
    ];
    const back = there.map(([lng]) => [lng, 20]).reverse();
    expect(notesOf([...there, ...back])).toBe(DOUBLED_CROSSING);
    expect(prepare({ type: 'LineString', coordinates: there }, { res: 2 }).shape.notes).toBe(DOUBLED_CROSSING);
    expect(
      notesOf([
        [-180, 0],
        [180, 0],
        [60, 20],
        [-60, 20],
      ]),
    ).toBe(0);
  });

  it('gain no cell from a hole that sticks out of its shell', () => {
    for (const mode of ['center', 'full', 'overlap', 'bbox']) {
      const withHole = (east) => cellsOf(polygon(box(0, 0, 20, 20), box(10, 5, east, 15)), { res: 3, mode });
      expect(withHole(60)).toEqual(withHole(20.001));
    }
  });

  it('count a whole globe at the finest resolution at once', () => {
    const { tiler, shape } = prepare(polygon(box(-180, -90, 180, 90)), { res: 15, mode: 'full' });
    expect(tiler.count(shape)).toBe(h3.getNumCells(15));
  });
});

describe('geodesic edges', () => {
  const geodesic = { edges: 'geodesic' };
  const oriented = { edges: 'geodesic', oriented: true };

  it.each([
    ['the equator', parallel(0, -180, 90, 90), (_, lat) => lat > 0],
    [
      'an octant with a vertex at the pole',
      [
        [0, 0],
        [90, 0],
        [33, 90],
      ],
      (lng, lat) => lng > 0 && lng < 90 && lat > 0,
    ],
    [
      'an edge over the pole',
      [
        [10, 0],
        [100, 0],
        [-170, 0],
        [-170, 40],
        [10, 20],
      ],
      (lng, lat) => (lng > 10 || lng < -170) && lat > 0,
    ],
    [
      'a lune from pole to pole',
      [
        [0, 90],
        [170, 0],
        [0, -90],
        [-140, 0],
      ],
      (lng) => lng > 170 || lng < -140,
    ],
  ])('%s holds its left side, and the rest when reversed', (_, ring, holds) => {
    expect(fill(ring, oriented)).toEqual(centresWhere(holds));
    expect(fill(ring.toReversed(), oriented)).toEqual(centresWhere((lng, lat) => !holds(lng, lat)));
    expect(fill(ring, geodesic)).toEqual(centresWhere(holds));
  });

  it.each([
    ['a band', box(-180, 10, 180, 30)],
    ['a cap', box(-180, 60, 180, 90)],
    ['part of the equator', parallel(0, 0, 90)],
    [
      'a slanting arc',
      [
        [-40, -30],
        [0, 0],
        [40, 30],
      ],
    ],
  ])('note that %s has no area', (_, ring) => {
    for (const options of [geodesic, oriented]) {
      expect(fill(ring, { ...options, mode: 'overlap' })).toEqual([]);
      expect(notesOf(ring, options)).toBe(COLLAPSED_PART);
    }
  });

  it('keep a ring a millimetre wide, and a bow tie whose halves cancel', () => {
    expect(notesOf(box(8, 47, 8.00000001, 47.00000001), geodesic)).toBe(0);
    expect(
      notesOf(
        [
          [-20, -10],
          [20, 10],
          [20, -10],
          [-20, 10],
        ],
        geodesic,
      ),
    ).toBe(0);
  });

  it('keep a hole around a pole empty', () => {
    const [shell, hole] = [parallel(-20, -180, 150), parallel(-5, 150, -180)];
    const northOf = (ring) => new Set(fill(ring, oriented));
    const [outer, inner] = [northOf(shell), northOf(hole.toReversed())];
    expect(inner.size).toBeGreaterThan(GLOBE.length / 2);
    expect(cellsOf(polygon(shell, hole), { res: 2, ...oriented })).toEqual(
      [...outer].filter((cell) => !inner.has(cell)),
    );
  });

  it('tell the sides of a ring a metre wide apart', () => {
    const ring = box(8, 47, 8.00001, 47.00001);
    expect(fill(ring, oriented)).toEqual([]);
    expect(fill(ring.toReversed(), oriented)).toEqual(GLOBE);
    expect(
      fill(
        [
          [8, 47],
          [8, 48],
          [8, 49],
        ],
        oriented,
      ),
    ).toEqual([]);
  });

  it.each([
    [
      [0, 0],
      [180, 0],
    ],
    [
      [10, 20],
      [-170, -20],
    ],
    [
      [0, 90],
      [50, -90],
    ],
  ])('refuse an edge from %j to %j', (from, to) => {
    expect(() => fill([from, to, [60, 10]], geodesic)).toThrow(
      expect.objectContaining({ code: 'INVALID_GEOMETRY', message: expect.stringMatching(/antipodes/) }),
    );
  });
});
