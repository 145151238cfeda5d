// The rarer methods, by the arithmetic of proj4js alone: it guesses at datums and units when it reads a definition.
import proj4 from 'proj4';
import type { Ellipsoid, Values } from '../definition.js';
import type { Inverse } from './spheroid.js';

interface Position {
  x: number;
  y: number;
}

interface Kernel {
  forward(position: Position): Position | null;
  inverse(position: Position): Position | null;
}

/** These cover the plane, or have an inverse that is defined by a series of its own. */
const UNCHECKED = ['omerc', 'omerc_natural', 'col_urban'];
/** In metres on the map. Robinson's table is not quite continuous, and files round the outline of a world map. */
const MAX_MISS = 10;
/** proj4js takes a standard parallel of 0 for a missing one. This is a hundredth of a micrometre. */
const NEARLY_ZERO = 1e-13;

function projString(method: string, values: Values, { a, rf }: Ellipsoid): string {
  const { lat_0 = 0, lat_1, lat_2, k_0 = 1, alpha = 0, gamma = 0, h_0 = 0 } = values;
  const oblique = `+proj=omerc +lonc=0 +alpha=${alpha} +gamma=${gamma}`;
  const own: Record<string, string> = {
    omerc: oblique,
    omerc_natural: `${oblique} +no_uoff`,
    labrd: `+proj=labrd +alpha=${alpha}`,
    eqdc: `+proj=eqdc +lat_1=${lat_1 ?? NEARLY_ZERO} +lat_2=${lat_2 ?? NEARLY_ZERO}`,
    col_urban: `+proj=col_urban +h_0=${h_0}`,
  };
  const earth = rf === 0 ? `+a=${a} +b=${a}` : `+a=${a} +rf=${rf}`;
  return `${own[method] ?? `+proj=${method}`} +lat_0=${lat_0} +k_0=${k_0} ${earth}`;
}

export function libraryInverse(method: string, values: Values, ellipsoid: Ellipsoid): Inverse {
  const kernel = proj4.Proj(projString(method, values, ellipsoid)) as unknown as Kernel;
  const isChecked = !UNCHECKED.includes(method);
  const position: Position = { x: 0, y: 0 };

  /** Off the map, proj4js clamps or wraps. Such an answer does not project back to where it came from. */
  function isOnMap(lng: number, lat: number, x: number, y: number): boolean {
    position.x = lng;
    position.y = lat;
    const back = kernel.forward(position);
    return back !== null && Math.abs(back.x - x) + Math.abs(back.y - y) < MAX_MISS;
  }

  return (point) => {
    const x = point[0];
    const y = point[1];
    point[1] = Number.NaN;
    if (!(Math.abs(x) + Math.abs(y) < 1e8)) return;
    position.x = x;
    position.y = y;
    try {
      const found = kernel.inverse(position);
      if (!found) return;
      let lng = found.x;
      const lat = found.y;
      if (isChecked && !isOnMap(lng, lat, x, y)) {
        // A vertex that rounding put just past the outline belongs on it.
        lng = Math.sign(x) * Math.PI;
        if (!isOnMap(lng, lat, x, y)) return;
      }
      point[0] = lng;
      point[1] = lat;
    } catch {
      // Some methods throw where they do not converge, which leaves the latitude as NaN.
    }
  };
}
