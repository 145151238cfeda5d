// The methods that nearly all data uses are written here, for the reasons that docs/crs.md gives. The rest come from
// proj4js.
import { type Ellipsoid, RADIANS_PER_DEGREE, type Values } from '../definition.js';
import { azimuthalEqualArea, stereographic } from './azimuthal.js';
import { albers, conformalConic } from './conic.js';
import { cylindricalEqualArea, equidistantCylindrical, mercator, transverseMercator } from './cylindrical.js';
import { krovak, obliqueStereographic, swissObliqueMercator } from './gauss-sphere.js';
import { type Angles, type Inverse, Spheroid } from './spheroid.js';

/** Metres that are labelled as degrees must not wrap onto the globe. */
function geographic(): Inverse {
  return (point) => {
    if (Math.abs(point[0]) > 3 * Math.PI) point[1] = Number.NaN;
  };
}

const sphereOf = (a: number): Spheroid => new Spheroid({ a, rf: 0 });
const authalicSphereOf = ({ a, polarZone }: Spheroid): Spheroid => sphereOf(a * Math.sqrt(polarZone / 2));

const OWN: Record<string, ((angles: Angles, earth: Spheroid) => Inverse) | undefined> = {
  longlat: geographic,
  tmerc: transverseMercator,
  merc: mercator,
  webmerc: (angles, { a }) => mercator(angles, sphereOf(a)),
  cea: cylindricalEqualArea,
  cea_sphere: (angles, earth) => cylindricalEqualArea(angles, authalicSphereOf(earth)),
  eqc: equidistantCylindrical,
  lcc: conformalConic,
  aea: albers,
  krovak,
  sterea: obliqueStereographic,
  somerc: swissObliqueMercator,
  laea: azimuthalEqualArea,
  laea_sphere: (angles, earth) => azimuthalEqualArea(angles, authalicSphereOf(earth)),
  stere: stereographic,
};

export async function inverseOf(method: string, values: Values, ellipsoid: Ellipsoid): Promise<Inverse> {
  const create = OWN[method];
  if (!create) return (await import('./library.js')).libraryInverse(method, values, ellipsoid);
  const radians = (degrees = 0): number => degrees * RADIANS_PER_DEGREE;
  const { lat_0, lat_1, lat_2, lat_ts, alpha, k_0 = 1 } = values;
  const angles: Angles = {
    lat_0: radians(lat_0),
    lat_1: radians(lat_1),
    lat_2: radians(lat_2),
    lat_ts: lat_ts === undefined ? undefined : radians(lat_ts),
    alpha: radians(alpha),
    k_0,
  };
  return create(angles, new Spheroid(ellipsoid));
}
