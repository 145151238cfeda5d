import type { Angles, Inverse, Spheroid } from './spheroid.js';

/** An unrolled cone leaves a wedge of the plane empty. */
function longitudeOnCone(x: number, towardsEquator: number, cone: number): number {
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

/** A conformal cone on Gauss's sphere, whose axis is `alpha` from the pole and which touches at `lat_1` about it. */
export function krovak({ lat_0, lat_1, alpha, k_0 }: Angles, earth: Spheroid): Inverse {
  const { a, e2 } = earth;
  const radius = (a * Math.sqrt(1 - e2)) / (1 - e2 * Math.sin(lat_0) ** 2);
  const stretch = Math.sqrt(1 + (e2 * Math.cos(lat_0) ** 4) / (1 - e2));
  const offset = Math.atanh(Math.sin(lat_0) / stretch) - stretch * earth.isometric(lat_0);
  const cone = Math.sin(lat_1);
  const slant = (k_0 * radius) / Math.tan(lat_1);
  const touching = Math.atanh(cone);
  const sinTilt = Math.sin(alpha);
  const cosTilt = Math.cos(alpha);
  return (point) => {
    const x = point[0];
    const y = point[1];
    const around = longitudeOnCone(x, -y, cone);
    const t = Math.exp(Math.log((x * x + y * y) / (slant * slant)) / (2 * cone) - touching);
    const along = (1 - t * t) / (1 + t * t);
    const across = (2 * t) / (1 + t * t);
    const south = across * Math.cos(around);
    point[0] = Math.atan2(across * Math.sin(around), sinTilt * along + cosTilt * south) / stretch;
    point[1] = earth.fromIsometric((Math.atanh(cosTilt * along - sinTilt * south) - offset) / stretch);
  };
}
