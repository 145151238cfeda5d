// Seeded shapes, placed where fills go wrong.
import * as h3 from 'h3-js';
import { MAX_EDGE_LENGTH } from '../../grid/constants.js';
import { pointsOnFaceEdges, randomPoint, seededRandom } from '../../grid/testing/samples.js';
import { polygon } from './fill.js';
import { isInside, pointAlong, positionOf, tangentsAt, vectorOf } from './reference.js';

/** Set HEXMILL_SCENES for a longer search. */
export const SCENES_PER_PLACE = Number(process.env.HEXMILL_SCENES ?? 8);

const pick = (random, items) => items[Math.floor(random() * items.length)];

/** Each gives a latitude and longitude. */
export const PLACES = {
  'a pentagon': (random) => h3.cellToLatLng(pick(random, h3.getPentagons(0))),
  'a face edge': (random) => pick(random, pointsOnFaceEdges(1, random)),
  'a pole': (random) => [pick(random, [90, -90]), 0],
  'the antimeridian': (random) => [160 * random() - 80, 180],
  'open ground': randomPoint,
};

/** The position at a bearing and a distance, in radians, from another. */
export function offsetFrom(position, bearing, distance) {
  const centre = vectorOf(position);
  const [first, second] = tangentsAt(centre);
  const [along, across] = [Math.cos(bearing), Math.sin(bearing)].map((part) => part * Math.tan(distance));
  return positionOf(centre.map((value, axis) => value + along * first[axis] + across * second[axis]));
}

/** Closes a ring, and makes its longitudes continuous. */
export function continuous(points) {
  const ring = [points[0]];
  for (const [lng, lat] of [...points.slice(1), points[0]])
    ring.push([lng + 360 * Math.round((ring.at(-1)[0] - lng) / 360), lat]);
  return ring;
}

export function wrapped(ring) {
  return ring.map(([lng, lat]) => [lng - 360 * Math.round(lng / 360), lat]);
}

function star(random, centre, corners, least, most) {
  return Array.from({ length: corners }, (_, corner) =>
    offsetFrom(centre, (2 * Math.PI * (corner + 0.6 * random())) / corners, least + (most - least) * random()),
  );
}

function crossesItself(ring) {
  const side = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
  const edges = [-360, 0, 360].flatMap((turn) =>
    ring.slice(1).map((end, edge) => [ring[edge], end].map(([lng, lat]) => [lng + turn, lat])),
  );
  return edges.some(([a, b]) =>
    edges.some(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
  );
}

function liesWithin(hole, scene) {
  return hole
    .slice(1)
    .every((end, edge) =>
      Array.from({ length: 50 }, (_, step) => pointAlong([hole[edge], end], step / 50, scene.geodesic)).every((point) =>
        isInside(scene, point),
      ),
    );
}

/** A star from a fifth of a cell to a few cells wide, often with a hole. `tangled` shuffles its vertices. */
function sceneAt(random, place, geodesic, tangled) {
  const res = Math.floor(random() * 16);
  const radius = Math.min(0.6, MAX_EDGE_LENGTH[res] * pick(random, [0.2, 1, 3, 6, 10]));
  const centre = offsetFrom(place(random).reverse(), 7 * random(), radius * pick(random, [0.01, 0.5, 0.9, 1.3]));
  const corners = star(random, centre, pick(random, [5, 7, 12, 40]), radius / 2, radius);
  if (tangled) corners.push(...corners.splice(1, 2).reverse());
  if (random() < 0.5) corners.reverse();
  const scene = { rings: [continuous(corners)], geodesic, centre, radius, res, tangled };
  // Close to a pole, straight lines on the flat map can turn a star into a knot.
  scene.tangled ||= !geodesic && crossesItself(scene.rings[0]);
  const hole = continuous(star(random, centre, 5, radius / 8, radius / 4));
  if (!scene.tangled && random() < 0.6 && !crossesItself(hole) && liesWithin(hole, scene)) scene.rings.push(hole);
  return {
    ...scene,
    geometry: polygon(...scene.rings.map(wrapped)),
    options: { res, edges: geodesic ? 'geodesic' : 'planar' },
  };
}

/** [name, scenes] for each place and kind of edge. */
export function sceneGroups(seed) {
  const random = seededRandom(seed);
  return Object.entries(PLACES).flatMap(([name, place]) =>
    [false, true].map((geodesic) => [
      `${geodesic ? 'geodesic' : 'planar'} shapes on ${name}`,
      Array.from({ length: SCENES_PER_PLACE }, (_, index) => sceneAt(random, place, geodesic, index % 4 === 3)),
    ]),
  );
}

/** One to three parts, each a star with up to two holes or a sliver. They may overlap, and holes may stick out. */
export function mixedShape(random, res, given) {
  const radius = Math.min(0.3, MAX_EDGE_LENGTH[res] * pick(random, [0.3, 1, 3]));
  const place = random() < 0.5 ? randomPoint : pick(random, Object.values(PLACES));
  const middle = given ?? place(random).reverse();
  const near = (centre, reach) => offsetFrom(centre, 7 * random(), reach * random());
  const part = () => {
    const centre = near(middle, 2 * radius);
    if (random() < 0.35) {
      const tip = near(centre, 2 * radius);
      return [[centre, tip, near(tip, radius * pick(random, [1e-2, 1e-4, 1e-6]))]];
    }
    const hole = () => star(random, near(centre, radius / 2), 4, radius / 8, radius / 2);
    const shell = star(random, centre, pick(random, [4, 6, 11]), radius / 2, radius);
    return [shell, ...Array.from({ length: pick(random, [0, 1, 2]) }, hole)];
  };
  return { type: 'MultiPolygon', coordinates: Array.from({ length: pick(random, [1, 2, 3]) }, part) };
}
