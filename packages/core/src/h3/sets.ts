import { writeExpanded } from '../cells/bounded-cover.js';
import { CellSet } from '../cells/cell-set.js';
import { type Cover, countCells } from '../cells/cover.js';
import { dissolveOnGlobe, finestResolution } from '../dissolve/dissolve.js';
import { HexmillError } from '../errors.js';
import { ancestorHigh, ancestorLow, descendantCount, MAX_RES, resolutionOf } from '../grid/cell-id.js';
import { IdArgument, resArgument } from './arguments.js';
import { DUPLICATE_INPUT, h3Error, MEMORY, RES_MISMATCH } from './errors.js';
import { noChildrenAt } from './hierarchy.js';
import { hexList, loopOf, roomFor } from './results.js';
import type { AnyId, CoordPair, H3Index } from './types.js';

const id = new IdArgument();

/** With `skipNulls`, passes over the id 0, with which H3 pads its lists. */
function readCells(cells: AnyId[], skipNulls = false): Uint32Array {
  const ids = new Uint32Array(2 * cells.length);
  let word = 0;
  for (const cell of cells) {
    if (skipNulls && (cell === '0' || cell === 0n)) continue;
    id.cell(cell);
    ids[word++] = id.low;
    ids[word++] = id.high;
  }
  return word === ids.length ? ids : ids.subarray(0, word);
}

function unionOf(ids: Uint32Array): Cover {
  const set = new CellSet();
  set.addAll(ids);
  return set.toCover();
}

function coarsestResolution(ids: Uint32Array): number {
  let coarsest = MAX_RES;
  for (let word = 1; word < ids.length; word += 2) coarsest = Math.min(coarsest, resolutionOf(ids[word]));
  return coarsest;
}

function mixed(first: number, second: number): Error {
  return h3Error(
    RES_MISMATCH,
    `The cells have different resolutions, ${first} and ${second}. hexmill/columns takes those`,
  );
}

function repeated(): Error {
  return h3Error(DUPLICATE_INPUT, 'Some cells are given more than once. hexmill/columns takes duplicates');
}

/** Whether some parent is given more children than it has, which is the only sign of duplicates that h3-js heeds. */
function hasOverfullParent(ids: Uint32Array, res: number): boolean {
  const counts = new Map<number, number>();
  for (let word = 0; word < ids.length; word += 2) {
    const high = ancestorHigh(ids[word + 1], res - 1);
    const low = ancestorLow(ids[word], res - 1);
    const key = (high & 0xf_ffff) * 2 ** 32 + low;
    const count = (counts.get(key) ?? 0) + 1;
    if (count > descendantCount(high, low, res)) return true;
    counts.set(key, count);
  }
  return false;
}

/** The fewest cells that have the given ones, all of one resolution, as their descendants. */
export function compactCells(h3Set: AnyId[]): H3Index[] {
  if (!h3Set?.length) return [];
  const ids = readCells(h3Set, true);
  const res = resolutionOf(ids[1]);
  const coarsest = coarsestResolution(ids);
  // Only what h3-js refuses is refused. The duplicates and mixed resolutions that it lets through get the right answer.
  if (coarsest < res - 1) throw mixed(coarsest, res);
  const uniform = coarsest === finestResolution(ids);
  const cover = unionOf(ids);
  if (uniform && res > 0 && countCells(cover, res) < ids.length / 2 && hasOverfullParent(ids, res)) throw repeated();
  return hexList(cover.ids, cover.length);
}

/** The descendants at `res` of each cell in turn. */
export function uncompactCells(compactedSet: AnyId[], res: number): H3Index[] {
  const checked = resArgument(res);
  if (!compactedSet?.length) return [];
  const ids = readCells(compactedSet, true);
  const cover = { ids, length: ids.length / 2, fractions: null };
  const finest = finestResolution(ids);
  if (finest > checked) throw noChildrenAt(finest, checked);
  const out = roomFor(countCells(cover, checked));
  return hexList(out, writeExpanded(cover, 0, cover.length, checked, out, 0));
}

/**
 * The outline of distinct cells of one resolution: polygons, each an anticlockwise shell and then its holes. For
 * GeoJSON, longitude comes first and loops are closed; they are not cut at the antimeridian.
 */
export function cellsToMultiPolygon(h3Indexes: AnyId[], formatAsGeoJson?: boolean): CoordPair[][][] {
  if (!h3Indexes?.length) return [];
  const ids = readCells(h3Indexes);
  const res = finestResolution(ids);
  if (coarsestResolution(ids) !== res) throw mixed(coarsestResolution(ids), res);
  const cover = unionOf(ids);
  if (countCells(cover, res) < h3Indexes.length) throw repeated();
  try {
    return dissolveOnGlobe(cover.ids, res).map((loops) =>
      loops.map((loop) => loopOf(loop, loop.length / 2, formatAsGeoJson)),
    );
  } catch (error) {
    throw error instanceof HexmillError ? h3Error(MEMORY, error.message) : error;
  }
}
