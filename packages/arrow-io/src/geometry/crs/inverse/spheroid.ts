// The auxiliary latitudes that projections share. Angles are in radians.
import type { Ellipsoid } from '../definition.js';

/**
 * Replaces metres east and north of a projection's origin by the longitude from its central meridian and the latitude,
 * in radians; by NaN where there are none. Working in place allocates nothing.
 */
export type Inverse = (point: Float64Array) => void;

/** A projection's parameters in radians, with its scale. */
export interface Angles extends Readonly<Record<'lat_0' | 'lat_1' | 'lat_2' | 'alpha' | 'k_0', number>> {
  readonly lat_ts: number | undefined;
}

const SAMPLES = 32;

/** The sum of `terms[k] * sin(2 * (k + 1) * angle)` for four terms, from the angle's sine and cosine. */
function sineSeries(terms: Float64Array, sin: number, cos: number): number {
  const twice = 2 * (cos - sin) * (cos + sin);
  const third = terms[2] + twice * terms[3];
  const second = terms[1] + twice * third - terms[3];
  return 2 * sin * cos * (terms[0] + twice * second - third);
}

/**
 * The sine series that takes an auxiliary latitude back to the geodetic one. Integrating by parts leaves each term as
 * the mean of a smooth periodic function, which a few samples give exactly. The fifth term would be under a micrometre.
 */
function inverseSeries(auxiliary: (lat: number) => number): Float64Array {
  const angles = Array.from({ length: SAMPLES }, (_, index) => auxiliary(((index + 0.5) * Math.PI) / (2 * SAMPLES)));
  return Float64Array.from(
    [1, 2, 3, 4],
    (k) => angles.reduce((sum, angle) => sum + Math.cos(2 * k * angle), 0) / (k * SAMPLES),
  );
}

export class Spheroid {
  readonly a: number;
  readonly e: number;
  readonly e2: number;
  /** The third flattening. */
  readonly n: number;
  /** `zone` at the pole. */
  readonly polarZone: number;
  private readonly conformalTerms: Float64Array;
  private readonly authalicTerms: Float64Array;

  constructor({ a, rf }: Ellipsoid) {
    const f = rf && 1 / rf;
    this.a = a;
    this.e2 = f * (2 - f);
    this.e = Math.sqrt(this.e2);
    this.n = f / (2 - f);
    this.polarZone = this.zone(Math.PI / 2);
    const none = new Float64Array(4);
    this.conformalTerms = f ? inverseSeries((lat) => Math.atan(Math.sinh(this.isometric(lat)))) : none;
    this.authalicTerms = f ? inverseSeries((lat) => Math.asin(this.zone(lat) / this.polarZone)) : none;
  }

  /** The radius of a parallel, as a share of the equator's. */
  parallel(lat: number): number {
    return Math.cos(lat) / Math.sqrt(1 - this.e2 * Math.sin(lat) ** 2);
  }

  /** The isometric latitude, which is Mercator's northing. */
  isometric(lat: number): number {
    return Math.asinh(Math.tan(lat)) - this.e * Math.atanh(this.e * Math.sin(lat));
  }

  /** The area between the equator and a parallel, over that of the equator's disc. */
  zone(lat: number): number {
    const { e, e2 } = this;
    const sin = Math.sin(lat);
    return e === 0 ? 2 * sin : (1 - e2) * (sin / (1 - e2 * sin * sin) + Math.atanh(e * sin) / e);
  }

  fromConformal(sin: number, cos: number): number {
    return Math.atan2(sin, cos) + sineSeries(this.conformalTerms, sin, cos);
  }

  fromIsometric(isometric: number): number {
    const t = Math.exp(-Math.abs(isometric));
    const scale = 1 / (1 + t * t);
    return this.fromConformal(Math.sign(isometric) * (1 - t * t) * scale, 2 * t * scale);
  }

  fromAuthalic(sin: number, cos: number): number {
    return Math.atan2(sin, cos) + sineSeries(this.authalicTerms, sin, cos);
  }

  /** A value that rounding put just past a pole is the pole. */
  fromZone(zone: number): number {
    const ratio = zone / this.polarZone;
    const sin = Math.abs(ratio) > 1 && Math.abs(ratio) < 1 + 2e-7 ? Math.sign(ratio) : ratio;
    return this.fromAuthalic(sin, Math.sqrt((1 - sin) * (1 + sin)));
  }
}
