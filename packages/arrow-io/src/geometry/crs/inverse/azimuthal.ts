import type { Angles, Inverse, Spheroid } from './spheroid.js';

export function azimuthalEqualArea({ lat_0 }: Angles, earth: Spheroid): Inverse {
  const radius = earth.a * Math.sqrt(earth.polarZone / 2);
  const isPolar = Math.abs(lat_0) > Math.PI / 2 - 1e-10;
  const sinCentre = isPolar ? Math.sign(lat_0) : earth.zone(lat_0) / earth.polarZone;
  const cosCentre = Math.sqrt(1 - sinCentre ** 2);
  /** Makes the scale the same in every direction at the centre. */
  const stretch = isPolar ? 1 : (earth.a * earth.parallel(lat_0)) / (radius * cosCentre);
  return (point) => {
    const x = point[0] / (stretch * radius);
    const y = (point[1] * stretch) / radius;
    // The distance on the map is the chord from the centre, which gives the unit vector with no trigonometry.
    const chordSquared = x * x + y * y;
    const shrink = Math.sqrt(1 - chordSquared / 4);
    const up = 1 - chordSquared / 2;
    const east = x * shrink;
    const front = up * cosCentre - y * shrink * sinCentre;
    point[0] = Math.atan2(east, front);
    point[1] = earth.fromAuthalic(up * sinCentre + y * shrink * cosCentre, Math.sqrt(east * east + front * front));
  };
}

/** Snyder's form, on the conformal sphere. */
export function stereographic({ lat_0, lat_ts, k_0 }: Angles, earth: Spheroid): Inverse {
  const { a, e } = earth;
  const isPolar = Math.abs(lat_0) > Math.PI / 2 - 1e-10;
  const sinCentre = isPolar ? Math.sign(lat_0) : Math.tanh(earth.isometric(lat_0));
  const cosCentre = Math.sqrt(1 - sinCentre ** 2);
  let diameter = (2 * a * k_0 * earth.parallel(lat_0)) / cosCentre;
  if (lat_ts !== undefined) diameter = a * earth.parallel(lat_ts) * Math.exp(earth.isometric(Math.abs(lat_ts)));
  else if (isPolar) diameter = (2 * a * k_0) / Math.sqrt((1 + e) ** (1 + e) * (1 - e) ** (1 - e));
  return (point) => {
    const x = point[0] / diameter;
    const y = point[1] / diameter;
    const shrink = 2 / (1 + x * x + y * y);
    const up = shrink - 1;
    const east = x * shrink;
    const front = up * cosCentre - y * shrink * sinCentre;
    point[0] = Math.atan2(east, front);
    point[1] = earth.fromConformal(up * sinCentre + y * shrink * cosCentre, Math.sqrt(east * east + front * front));
  };
}
