import { brotliDecompressSync } from 'node:zlib';
import { PACKED_COASTLINES, STEPS_PER_DEGREE } from './coastlines.generated.js';
import type { Projection } from './projection.js';
import type { Extent, Lines } from './scene.js';

/** Within the extent, vertices are kept that are this share of it apart: about a pixel. */
const NEAR_SPACING = 1 / 1200;
/** Elsewhere, this share of their distance from it, as they come into sight only when the map is zoomed out. */
const FAR_SPACING = 1 / 70;
/** Map units are rounded to about 60 m. */
const ROUNDING = 1e5;

/** The world's coastlines on a map: in detail around the extent, and ever coarser away from it. */
export function coastOf(projection: Projection, [west, south, east, north]: Extent): Lines {
  const source: number[][] = JSON.parse(brotliDecompressSync(Buffer.from(PACKED_COASTLINES, 'base64')).toString());
  const size = Math.max(east - west, north - south);
  const [middleX, middleY] = [(west + east) / 2, (south + north) / 2];
  const point = new Float64Array(2);
  const lines: number[][] = [];
  for (const steps of source) {
    let line: number[] = [];
    lines.push(line);
    for (let at = 0, lng = 0, lat = 0; at < steps.length; at += 2) {
      lng += steps[at];
      lat += steps[at + 1];
      projection.project(lng / STEPS_PER_DEGREE, lat / STEPS_PER_DEGREE, point);
      const x = point[0];
      const y = point[1];
      if (line.length > 0) {
        const lastX = line[line.length - 2];
        const lastY = line[line.length - 1];
        const distance = Math.max(Math.abs(x - middleX), Math.abs(y - middleY)) - size / 2;
        const spacing = Math.max(NEAR_SPACING * size, FAR_SPACING * distance);
        if (projection.isTorn(lastX, lastY, x, y)) {
          line = [];
          lines.push(line);
        } else if (Math.abs(x - lastX) + Math.abs(y - lastY) < spacing && at < steps.length - 2) continue;
      }
      line.push(Math.round(x * ROUNDING) / ROUNDING, Math.round(y * ROUNDING) / ROUNDING);
    }
  }
  // What is left of a small island would be a speck.
  return lines.filter(({ length }) => length > 6);
}
