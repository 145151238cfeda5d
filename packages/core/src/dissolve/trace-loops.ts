import type { Loop } from '../geometry/flat-rings.js';
import { sideCount, traceOutline } from '../grid/boundary.js';
import { vectorToLngLat } from '../grid/vector.js';
import { neighbourAcrossSide, sideFacing } from '../traversal/neighbours.js';
import type { Rim } from './rim.js';

const next = new Uint32Array(2);
const position = new Float64Array(2);

/**
 * Joins the rim's open sides into loops with the inside on their left. Three cells meet at every corner, so a side has
 * only one way on, and loops never touch. Sides are joined by their cells, never by comparing coordinates.
 */
export function traceLoops(rim: Rim): Loop[] {
  const loops: Loop[] = [];
  const untraced = rim.openSides.slice(0, rim.length);
  for (let cell = 0; cell < rim.length; cell++) {
    for (let side = 0; untraced[cell] !== 0; side++) {
      if (hasSide(untraced[cell], side)) loops.push(traceLoop(rim, untraced, cell, side));
    }
  }
  return loops;
}

function traceLoop(rim: Rim, untraced: Uint8Array, firstCell: number, firstSide: number): Loop {
  const loop: number[] = [];
  for (let cell = firstCell, side = firstSide; ; ) {
    const high = rim.ids[2 * cell + 1];
    const low = rim.ids[2 * cell];
    const sides = sideCount(high, low);
    const { rays, cornerVertices } = traceOutline(high, low);
    for (side %= sides; hasSide(rim.openSides[cell], side); side = (side + 1) % sides) {
      if (!hasSide(untraced[cell], side)) return loop;
      untraced[cell] ^= 1 << side;
      for (let vertex = cornerVertices[side]; vertex < cornerVertices[side + 1]; vertex++) {
        vectorToLngLat(rays, 3 * vertex, position, 0);
        loop.push(position[0], position[1]);
      }
    }
    neighbourAcrossSide(high, low, side, next);
    cell = rim.find(next[1], next[0]);
    side = sideFacing(next[1], next[0], high, low) + 1;
  }
}

function hasSide(sides: number, side: number): boolean {
  return (sides & (1 << side)) !== 0;
}
