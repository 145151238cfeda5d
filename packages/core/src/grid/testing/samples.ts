// Seeded cells and points for differential tests. All of them come from h3-js, none from the code under test.
import * as h3 from 'h3-js';
import { FACES } from '../constants.js';

export const RESOLUTIONS = Array.from({ length: 16 }, (_, res) => res);

/** Numbers from 0 up to 1, the same for each seed. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A latitude and longitude, uniform over the globe. */
export function randomPoint(random) {
  return [(Math.asin(2 * random() - 1) * 180) / Math.PI, 360 * random() - 180];
}

/** [high, low] */
export function halves(id) {
  return h3
    .h3IndexToSplitLong(id)
    .map((half) => half >>> 0)
    .reverse();
}

export function allCells(res) {
  return h3.getRes0Cells().flatMap((cell) => h3.cellToChildren(cell, res));
}

export function randomCells(perResolution, seed = 1) {
  const random = seededRandom(seed);
  return RESOLUTIONS.flatMap((res) =>
    Array.from({ length: perResolution }, () => h3.latLngToCell(...randomPoint(random), res)),
  );
}

export function cellsAroundPentagons(radius) {
  return RESOLUTIONS.flatMap((res) => h3.getPentagons(res).flatMap((cell) => h3.gridDisk(cell, radius)));
}

export function toVector([lat, lng]) {
  const [phi, lambda] = [h3.degsToRads(lat), h3.degsToRads(lng)];
  return [Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)];
}

export function toLatLng([x, y, z]) {
  return [h3.radsToDegs(Math.atan2(z, Math.hypot(x, y))), h3.radsToDegs(Math.atan2(y, x))];
}

/** The chord between two points: their angle in radians, when it is small. */
export function separation(first, second) {
  const other = toVector(second);
  return Math.hypot(...toVector(first).map((value, axis) => value - other[axis]));
}

/** Points on each of the icosahedron's thirty edges. */
export function pointsOnFaceEdges(perEdge, random) {
  const corners = h3.getPentagons(0).map((cell) => h3.cellToLatLng(cell));
  return corners.flatMap((from, index) =>
    corners
      .slice(0, index)
      .filter((to) => separation(from, to) < 1.1)
      .flatMap((to) =>
        Array.from({ length: perEdge }, () => {
          const share = random();
          return toLatLng(toVector(from).map((value, axis) => value * share + toVector(to)[axis] * (1 - share)));
        }),
      ),
  );
}

/** Cells where the grid is awkward: pentagons, face edges and centres, the poles and the antimeridian. */
export function awkwardCells() {
  const random = seededRandom(7);
  const fixed = [[90, 0], [-90, 0], [0, 180], [65, -180], ...FACES.map(toLatLng)];
  const others = RESOLUTIONS.flatMap((res) =>
    [...fixed, ...pointsOnFaceEdges(1, random)].flatMap((point) => h3.gridDisk(h3.latLngToCell(...point, res), 1)),
  );
  return [...new Set([...cellsAroundPentagons(2), ...others])];
}

/** Every cell down to a resolution, the awkward ones, and a seeded sample of every resolution. */
export function sampleCells(exhaustiveRes, perResolution) {
  const coarse = RESOLUTIONS.slice(0, exhaustiveRes + 1).flatMap(allCells);
  return [...new Set([...coarse, ...awkwardCells(), ...randomCells(perResolution)])];
}

/** Within 0.1 micrometres, and more near a pole, where h3-js loses digits by taking latitude from an arcsine. */
export function isSamePoint(ours, theirs) {
  return separation(ours, theirs) < 1e-14 + 1e-15 / Math.cos(h3.degsToRads(ours[0]));
}
