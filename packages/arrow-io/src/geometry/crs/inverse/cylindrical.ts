import type { Angles, Inverse, Spheroid } from './spheroid.js';

/** In radii. Further from the central meridian than this, some 75 degrees on the equator, the series errs by metres. */
const MAX_TRANSVERSE_EASTING = 2;

/** By Krüger's series in the third flattening, to its fourth power, as EPSG's method 9807 prescribes. */
export function transverseMercator({ lat_0, k_0 }: Angles, earth: Spheroid): Inverse {
  const { a, n } = earth;
  const radius = ((k_0 * a) / (1 + n)) * (1 + n ** 2 / 4 + n ** 4 / 64);
  const h1 = n / 2 - (2 * n ** 2) / 3 + (37 * n ** 3) / 96 - n ** 4 / 360;
  const h2 = n ** 2 / 48 + n ** 3 / 15 - (437 * n ** 4) / 1440;
  const h3 = (17 * n ** 3) / 480 - (37 * n ** 4) / 840;
  const h4 = (4397 * n ** 4) / 161_280;

  // The same series, turned about by iteration, gives the origin's distance from the equator.
  const conformal = Math.atan(Math.sinh(earth.isometric(lat_0)));
  let origin = conformal;
  for (let round = 0; round < 8; round++) {
    origin = [h1, h2, h3, h4].reduce((sum, h, k) => sum + h * Math.sin(2 * (k + 1) * origin), conformal);
  }

  return (point) => {
    const eta = point[0] / radius;
    const xi = point[1] / radius + origin;
    if (!(Math.abs(eta) <= MAX_TRANSVERSE_EASTING && Math.abs(xi) <= Math.PI + 1e-6)) {
      point[1] = Number.NaN;
      return;
    }
    // With w = cos 2ζ for the complex ζ = ξ + iη, the series is sin 2ζ times a cubic in w.
    const sin = Math.sin(2 * xi);
    const cos = Math.cos(2 * xi);
    const growth = Math.exp(2 * eta);
    const cosh = (growth + 1 / growth) / 2;
    const sinh = growth - cosh;
    const wRe = cos * cosh;
    const wIm = -sin * sinh;
    const linearRe = 4 * h3 + 8 * h4 * wRe;
    const linearIm = 8 * h4 * wIm;
    const squareRe = 2 * h2 - 4 * h4 + linearRe * wRe - linearIm * wIm;
    const squareIm = linearRe * wIm + linearIm * wRe;
    const cubicRe = h1 - h3 + squareRe * wRe - squareIm * wIm;
    const cubicIm = squareRe * wIm + squareIm * wRe;
    const sphereXi = xi - (sin * cosh * cubicRe - cos * sinh * cubicIm);
    const sphereEta = eta - (sin * cosh * cubicIm + cos * sinh * cubicRe);

    const exp = Math.exp(sphereEta);
    const length = (exp + 1 / exp) / 2;
    const east = exp - length;
    const front = Math.cos(sphereXi);
    point[0] = Math.atan2(east, front);
    point[1] = earth.fromConformal(Math.sin(sphereXi) / length, Math.sqrt(east * east + front * front) / length);
  };
}

export function mercator({ lat_ts = 0, k_0 }: Angles, earth: Spheroid): Inverse {
  const radius = earth.a * k_0 * earth.parallel(lat_ts);
  return (point) => {
    point[0] /= radius;
    point[1] = earth.fromIsometric(point[1] / radius);
  };
}

export function cylindricalEqualArea({ lat_ts = 0, k_0 }: Angles, earth: Spheroid): Inverse {
  const { a } = earth;
  const scale = k_0 * earth.parallel(lat_ts);
  return (point) => {
    point[0] /= a * scale;
    point[1] = earth.fromZone((2 * scale * point[1]) / a);
  };
}

/** The spherical form, on the semi-major axis. */
export function equidistantCylindrical({ lat_0, lat_ts = 0 }: Angles, { a }: Spheroid): Inverse {
  const radius = a * Math.cos(lat_ts);
  return (point) => {
    const lat = lat_0 + point[1] / a;
    point[0] /= radius;
    point[1] = Math.abs(Math.abs(lat) - Math.PI / 2) < 1e-7 ? (Math.sign(lat) * Math.PI) / 2 : lat;
  };
}
