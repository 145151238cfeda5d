// Plain, slow geometry on closed rings of [lng, lat] pairs, to check the fast code against.

export const pairsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);

const sidesOf = (ring) => ring.slice(1).map((to, at) => [ring[at], to]);
const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const signedArea = (ring) => sidesOf(ring).reduce((sum, [a, b]) => sum + turn(ring[0], a, b) / 2, 0);

export function ringHolds(ring, [lng, lat]) {
  const crossed = sidesOf(ring).filter(
    ([a, b]) => a[1] > lat !== b[1] > lat && turn(a, b, [lng, lat]) > 0 === b[1] > a[1],
  );
  return crossed.length % 2 === 1;
}

export const polygonHolds = ([shell, ...holes], point) =>
  ringHolds(shell, point) && !holes.some((hole) => ringHolds(hole, point));

/** What is wrong with a MultiPolygon's rings by RFC 7946 and the simple features rules. */
export function faultsOf(polygons) {
  const faults = new Set();
  for (const polygon of polygons) {
    polygon.forEach((ring, index) => {
      if (ring.length < 4 || String(ring[0]) !== String(ring.at(-1))) faults.add('open ring');
      if (signedArea(ring) > 0 !== (index === 0)) faults.add('wrong winding');
      if (!ring.every(([lng, lat]) => Math.abs(lng) <= 180 && Math.abs(lat) <= 90)) faults.add('off the map');
      if (sidesOf(ring).some(([a, b]) => Math.abs(a[0] - b[0]) > 90)) faults.add('long side');
      if (index > 0 && !ringHolds(polygon[0], ring[0])) faults.add('hole outside its shell');
    });
  }
  const sides = polygons.flat().flatMap(sidesOf);
  if (new Set(sides.map(([from]) => String(from))).size < sides.length) faults.add('repeated vertex');
  sides.forEach(([a, b], at) => {
    for (let other = 0; other < at; other++) {
      const [c, d] = sides[other];
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) faults.add('crossing sides');
    }
  });
  return [...faults];
}
