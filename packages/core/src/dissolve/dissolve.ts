// Both forms take [low, high] pairs of valid cells, which may repeat, nest and come in any order. A coarse cell stands
// for its descendants, as in a compacted set, so the outline is that of the cells at `res`: by default the finest given.
import { CellSet } from '../cells/cell-set.js';
import { HexmillError } from '../errors.js';
import { flattenLoops, type Loop, worldRing } from '../geometry/flat-rings.js';
import { resolutionOf } from '../grid/cell-id.js';
import { groupLoops } from './group-loops.js';
import { nestRings } from './nest-rings.js';
import { Rim } from './rim.js';
import { traceLoops } from './trace-loops.js';

/**
 * Polygons for a flat map, as RFC 7946 wants them: each an anticlockwise shell and then its clockwise holes, cut at the
 * antimeridian. A ring is the longitude and latitude of each vertex in turn, and is closed.
 */
export function dissolve(ids: Uint32Array, res?: number): number[][][] {
  if (ids.length === 0) return [];
  const loops = outlineOf(ids, res);
  const polygons = loops.length === 0 ? [[worldRing()]] : nestRings(flattenLoops(loops));
  return polygons.map((polygon) => polygon.map((ring) => ring.coordinates));
}

/**
 * Polygons on the globe, as H3 gives them: uncut and unclosed loops of the cells' own vertices, with the inside on the
 * left. The whole globe has no outline, and comes as eight triangles.
 */
export function dissolveOnGlobe(ids: Uint32Array, res?: number): Loop[][] {
  if (ids.length === 0) return [];
  const loops = outlineOf(ids, res);
  return loops.length === 0 ? octants() : groupLoops(loops);
}

export function finestResolution(ids: Uint32Array): number {
  let finest = 0;
  for (let word = 1; word < ids.length; word += 2) finest = Math.max(finest, resolutionOf(ids[word]));
  return finest;
}

function outlineOf(ids: Uint32Array, res: number | undefined): Loop[] {
  const finest = finestResolution(ids);
  if (res !== undefined && res < finest) {
    throw new HexmillError(
      'INVALID_ARGUMENT',
      `cells of resolution ${finest} have no outline at resolution ${res}. Ask for ${finest} or finer.`,
    );
  }
  const set = new CellSet();
  set.addAll(ids);
  return traceLoops(new Rim(set.toCover(), res ?? finest));
}

function octants(): Loop[][] {
  return [90, -90].flatMap((pole) =>
    [-180, -90, 0, 90].map((west) => {
      const [from, to] = pole > 0 ? [west, west + 90] : [west + 90, west];
      return [[0, pole, from, 0, to, 0]];
    }),
  );
}
