// Moves a position from its own datum to WGS84.
import { type DatumShift, worseShift } from './accuracy.js';
import { type Ellipsoid, RADIANS_PER_DEGREE, WGS84_ELLIPSOID } from './definition.js';

/** A Helmert transformation to WGS84, and where it holds. */
export interface Step {
  /** Three translations in metres, then perhaps three rotations in arc-seconds and a scale in parts per million. */
  readonly helmert: readonly number[];
  /** West, south, east and north, in degrees. */
  readonly area: readonly number[];
  /** Absent for a step that is too good to mention. */
  readonly report?: DatumShift;
}

export const WHOLE_WORLD = [-180, -90, 180, 90];

const RADIANS_PER_SECOND = RADIANS_PER_DEGREE / 3600;
const { a: WGS84_A, rf: WGS84_RF } = WGS84_ELLIPSOID;
const WGS84_AXIS_RATIO = 1 - 1 / WGS84_RF;
const WGS84_E2 = 1 - WGS84_AXIS_RATIO ** 2;
/** Each step takes this many numbers: its area in radians, then its seven parameters. */
const STRIDE = 11;

/** Points are longitude and latitude in radians. */
export class DatumSteps {
  /** The worst that has applied since the caller last cleared it. */
  worst: DatumShift | undefined;
  private readonly table: Float64Array;
  private readonly inside: readonly (DatumShift | undefined)[];
  private readonly outside: readonly (DatumShift | undefined)[];
  private readonly a: number;
  private readonly e2: number;

  /** Where the areas of `steps` overlap, the first is the best. */
  constructor(steps: readonly Step[], { a, rf }: Ellipsoid) {
    this.a = a;
    this.e2 = rf && (2 - 1 / rf) / rf;
    this.table = Float64Array.from(
      steps.flatMap(({ area, helmert: [tx, ty, tz, rx = 0, ry = 0, rz = 0, ppm = 0] }) => [
        ...area.map((degrees) => degrees * RADIANS_PER_DEGREE),
        ...[tx, ty, tz],
        ...[rx, ry, rz].map((seconds) => seconds * RADIANS_PER_SECOND),
        1 + ppm / 1e6,
      ]),
    );
    this.inside = steps.map(({ report }) => report);
    // Nothing is stated for such a place. The datum's least accurate shift shows how much its network is distorted.
    const accuracy = Math.max(...steps.map(({ report }) => report?.accuracy ?? 0));
    this.outside = this.inside.map((report) => report && { kind: 'outside', name: report.name, accuracy });
  }

  /** The best step whose area holds the point, or else the nearest. */
  choose(point: Float64Array): number {
    const { table } = this;
    const lng = point[0];
    const lat = point[1];
    for (let at = 0, step = 0; at < table.length; at += STRIDE, step++) {
      if (lat < table[at + 1] || lat > table[at + 3] || !isBetween(lng, table[at], table[at + 2])) continue;
      this.worst = worseShift(this.worst, this.inside[step]);
      return step;
    }
    const step = table.length === STRIDE ? 0 : this.nearest(lng, lat);
    this.worst = worseShift(this.worst, this.outside[step]);
    return step;
  }

  private nearest(lng: number, lat: number): number {
    const { table } = this;
    const parallel = Math.cos(lat);
    let nearest = 0;
    let least = Number.POSITIVE_INFINITY;
    for (let at = 0; at < table.length; at += STRIDE) {
      const west = table[at];
      const east = table[at + 2];
      const across = isBetween(lng, west, east) ? 0 : Math.min(separation(lng, west), separation(lng, east));
      const distance = (across * parallel) ** 2 + Math.max(table[at + 1] - lat, lat - table[at + 3], 0) ** 2;
      if (distance < least) {
        least = distance;
        nearest = at / STRIDE;
      }
    }
    return nearest;
  }

  /** Through geocentric coordinates, with the point on its ellipsoid's surface. */
  apply(point: Float64Array, step: number): void {
    const { table, a, e2 } = this;
    const at = STRIDE * step + 4;
    const sinLat = Math.sin(point[1]);
    const normal = a / Math.sqrt(1 - e2 * sinLat * sinLat);
    const radius = normal * Math.cos(point[1]);
    const x0 = radius * Math.cos(point[0]);
    const y0 = radius * Math.sin(point[0]);
    const z0 = normal * (1 - e2) * sinLat;

    const rx = table[at + 3];
    const ry = table[at + 4];
    const rz = table[at + 5];
    const scale = table[at + 6];
    const x = table[at] + scale * (x0 - rz * y0 + ry * z0);
    const y = table[at + 1] + scale * (y0 + rz * x0 - rx * z0);
    const z = table[at + 2] + scale * (z0 - ry * x0 + rx * y0);

    // One round of Bowring's formula is exact to well under a millimetre this near the surface.
    const p = Math.sqrt(x * x + y * y);
    const flattened = p * WGS84_AXIS_RATIO;
    const length = Math.sqrt(z * z + flattened * flattened);
    const sin = z / length;
    const cos = flattened / length;
    const focal = WGS84_E2 * WGS84_A;
    point[0] = Math.atan2(y, x);
    point[1] = Math.atan2(z + (focal / WGS84_AXIS_RATIO) * sin * sin * sin, p - focal * cos * cos * cos);
  }
}

/** An area crosses the antimeridian where its west is greater than its east. */
function isBetween(lng: number, west: number, east: number): boolean {
  return west <= east ? lng >= west && lng <= east : lng >= west || lng <= east;
}

function separation(first: number, second: number): number {
  const difference = Math.abs(first - second);
  return Math.min(difference, 2 * Math.PI - difference);
}
