// Double projections, which first map the ellipsoid conformally onto the sphere that fits it best at their origin.
import { longitudeOnCone } from './conic.js';
import type { Angles, Inverse, Spheroid } from './spheroid.js';

class GaussSphere {
  readonly radius: number;
  /** Of the origin's latitude on the sphere. */
  readonly sin: number;
  readonly cos: number;
  private readonly stretch: number;
  private readonly offset: number;

  constructor(
    private readonly earth: Spheroid,
    lat: number,
  ) {
    const { a, e2 } = earth;
    this.radius = (a * Math.sqrt(1 - e2)) / (1 - e2 * Math.sin(lat) ** 2);
    this.stretch = Math.sqrt(1 + (e2 * Math.cos(lat) ** 4) / (1 - e2));
    this.sin = Math.sin(lat) / this.stretch;
    this.cos = Math.sqrt(1 - this.sin ** 2);
    this.offset = Math.atanh(this.sin) - this.stretch * earth.isometric(lat);
  }

  /** Takes a unit vector, whose `front` is towards the equator on the central meridian. */
  toEllipsoid(point: Float64Array, front: number, east: number, north: number): void {
    const isometric = Math.sign(north) * Math.log((1 + Math.abs(north)) / Math.sqrt(front * front + east * east));
    point[0] = Math.atan2(east, front) / this.stretch;
    point[1] = this.earth.fromIsometric((isometric - this.offset) / this.stretch);
  }
}

export function obliqueStereographic({ lat_0, k_0 }: Angles, earth: Spheroid): Inverse {
  const sphere = new GaussSphere(earth, lat_0);
  const { sin, cos } = sphere;
  const diameter = 2 * k_0 * sphere.radius;
  return (point) => {
    const x = point[0] / diameter;
    const y = point[1] / diameter;
    const shrink = 2 / (1 + x * x + y * y);
    const up = shrink - 1;
    sphere.toEllipsoid(point, up * cos - y * shrink * sin, x * shrink, up * sin + y * shrink * cos);
  };
}

/** Mercator about the great circle that runs due east through the origin. */
export function swissObliqueMercator({ lat_0, k_0 }: Angles, earth: Spheroid): Inverse {
  const sphere = new GaussSphere(earth, lat_0);
  const { sin, cos } = sphere;
  const radius = k_0 * sphere.radius;
  return (point) => {
    const around = Math.abs(point[0]) <= Math.PI * radius ? point[0] / radius : Number.NaN;
    const exp = Math.exp(point[1] / radius);
    const across = 2 / (exp + 1 / exp);
    const along = exp * across - 1;
    const up = across * Math.cos(around);
    sphere.toEllipsoid(point, up * cos - along * sin, across * Math.sin(around), up * sin + along * cos);
  };
}

/** A conformal cone whose axis is `alpha` from the pole, and which touches the sphere at `lat_1` about that axis. */
export function krovak({ lat_0, lat_1, alpha, k_0 }: Angles, earth: Spheroid): Inverse {
  const sphere = new GaussSphere(earth, lat_0);
  const cone = Math.sin(lat_1);
  const slant = (k_0 * sphere.radius) / Math.tan(lat_1);
  const touching = Math.atanh(cone);
  const sin = Math.sin(alpha);
  const cos = Math.cos(alpha);
  return (point) => {
    const x = point[0];
    const y = point[1];
    const around = longitudeOnCone(x, -y, cone);
    const t = Math.exp(Math.log((x * x + y * y) / (slant * slant)) / (2 * cone) - touching);
    const along = (1 - t * t) / (1 + t * t);
    const across = (2 * t) / (1 + t * t);
    const south = across * Math.cos(around);
    sphere.toEllipsoid(point, sin * along + cos * south, across * Math.sin(around), cos * along - sin * south);
  };
}
