import fc from 'fast-check';
import * as h3 from 'h3-js';

export const idsOf = (cells) => Uint32Array.from(cells.flatMap((cell) => h3.h3IndexToSplitLong(cell)));

export const hexOf = (ids, length = ids.length / 2) =>
  Array.from({ length }, (_, at) => h3.splitLongToH3Index(ids[2 * at], ids[2 * at + 1]));

const PLACES = [
  [90, 0],
  [-90, 0],
  [0, 180],
  [-17, -180],
  [37, -122],
  ...h3.getPentagons(0).map((pentagon) => h3.cellToLatLng(pentagon)),
];

/** Shuffled cells, no finer than `res`, that repeat and nest, near a pole, the antimeridian or a pentagon. */
export const mixedCells = fc
  .record({
    place: fc.constantFrom(...PLACES),
    res: fc.integer({ min: 2, max: 15 }),
    picks: fc.array(fc.tuple(fc.nat(2), fc.nat(1000), fc.nat(2), fc.nat(9)), { maxLength: 25, size: 'max' }),
  })
  .chain(({ place, res, picks }) => {
    const cells = picks.flatMap(([up, nth, down, drop]) => {
      const disk = h3.gridDisk(h3.latLngToCell(place[0], place[1], res - up), 3 - up);
      const family = h3.cellToChildren(disk[nth % disk.length], res - up + Math.min(up, down));
      return family.filter((_, at) => at !== drop);
    });
    return fc.record({ res: fc.constant(res), cells: fc.shuffledSubarray(cells, { minLength: cells.length }) });
  });
