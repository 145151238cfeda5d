import type { Angles, Inverse, Spheroid } from './spheroid.js';

/** An unrolled cone leaves a wedge of the plane empty. */
export function longitudeOnCone(x: number, towardsEquator: number, cone: number): number {
  const sign = Math.sign(cone);
  const lng = Math.atan2(sign * x, sign * towardsEquator) / cone;
  return Math.abs(lng) <= Math.PI + 1e-6 ? lng : Number.NaN;
}

export function conformalConic({ lat_0, lat_1, lat_2, k_0 }: Angles, earth: Spheroid): Inverse {
  const first = earth.isometric(lat_1);
  const cone =
    Math.abs(lat_1 - lat_2) < 1e-9
      ? Math.sin(lat_1)
      : Math.log(earth.parallel(lat_1) / earth.parallel(lat_2)) / (earth.isometric(lat_2) - first);
  /** From the apex to the first standard parallel; negative where the apex is in the south. */
  const slant = (earth.a * k_0 * earth.parallel(lat_1)) / cone;
  const isAtApex = Math.sign(cone) * lat_0 > Math.PI / 2 - 1e-10;
  const apex = isAtApex ? 0 : slant * Math.exp(cone * (first - earth.isometric(lat_0)));
  return (point) => {
    const x = point[0];
    const y = apex - point[1];
    point[0] = longitudeOnCone(x, y, cone);
    point[1] = earth.fromIsometric(first - Math.log((x * x + y * y) / (slant * slant)) / (2 * cone));
  };
}

export function albers({ lat_0, lat_1, lat_2 }: Angles, earth: Spheroid): Inverse {
  const { a } = earth;
  const cone =
    Math.abs(lat_1 - lat_2) < 1e-9
      ? Math.sin(lat_1)
      : (earth.parallel(lat_1) ** 2 - earth.parallel(lat_2) ** 2) / (earth.zone(lat_2) - earth.zone(lat_1));
  const zoneAtApex = earth.parallel(lat_1) ** 2 / cone + earth.zone(lat_1);
  const apex = (a * Math.sqrt(Math.max(0, cone * (zoneAtApex - earth.zone(lat_0))))) / cone;
  return (point) => {
    const x = point[0];
    const y = apex - point[1];
    point[0] = longitudeOnCone(x, y, cone);
    point[1] = earth.fromZone(zoneAtApex - (cone * (x * x + y * y)) / (a * a));
  };
}
