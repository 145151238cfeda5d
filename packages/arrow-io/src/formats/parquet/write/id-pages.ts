import type { Cover } from '@hexmill/core/cells/cover';
import {
  BASE_CELL_LOW,
  baseCellHigh,
  childHigh,
  childLow,
  firstDescendantHigh,
  firstDescendantLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '@hexmill/core/grid/cell-id';
import { ByteBuilder } from '../../../batch/bytes.js';
import { IdBuffer } from '../../../batch/id-buffer.js';
import type { Slice } from '../../../batch/slice.js';
import { writeDeltaBlocks, writeDeltaHeader, writeDeltas } from './delta.js';
import { tailOf, type ZstdTail } from './frames.js';
import type { PageWriter } from './pages.js';
import { IdBounds, type Statistics } from './statistics.js';

/** Subtrees this many resolutions deep get a page of their own: 2,401 to 117,649 rows. */
const LEAST_PAGE_DEPTH = 4;
const MOST_PAGE_DEPTH = 6;
const LOOSE_PAGE_ROWS = 1 << 16;

const ids = new IdBuffer(new Uint32Array(2 * HEXAGON_DESCENDANTS[MOST_PAGE_DEPTH]));
const body = new ByteBuilder();

/** What the descendants of all hexagons have in common. */
interface Subtree {
  readonly deltas: ZstdTail;
  /** From the first id to the last, as doubles. */
  readonly span: number;
}

/** By the descendants' resolution and depth. */
const subtrees = new Map<number, Subtree>();
const rawSubtrees = new Map<number, Uint8Array>();

/** Lists the descendants of some hexagon. */
function listSubtree(res: number, depth: number): number {
  const [base, own] = [baseCellHigh(0), res - depth];
  return ids.write(firstDescendantHigh(base, own), firstDescendantLow(base, BASE_CELL_LOW, own), res, 0);
}

/** What follows the header in the page of any hexagon's descendants; null at a depth that gets no page of its own. */
export function subtreeDeltas(res: number, depth: number): Uint8Array | null {
  if (depth < LEAST_PAGE_DEPTH || depth > MOST_PAGE_DEPTH) return null;
  const key = 16 * res + depth;
  if (!rawSubtrees.has(key)) {
    writeDeltaBlocks(ids.pairs, listSubtree(res, depth), body.clear());
    rawSubtrees.set(key, body.copy());
  }
  return rawSubtrees.get(key) as Uint8Array;
}

function encodeSubtree(res: number, depth: number): Subtree {
  const deltas = tailOf(subtreeDeltas(res, depth) as Uint8Array);
  const subtree = { deltas, span: ids.whole[listSubtree(res, depth) - 1] - ids.whole[0] };
  subtrees.set(16 * res + depth, subtree);
  return subtree;
}

/**
 * Writes the `cell` column as deltas, from the cover. All hexagons of one resolution have the same deltas between
 * their descendants, so the page of a large one is its first id in front of bytes that were compressed once. Only the
 * small entries along an outline are expanded.
 */
export class IdPageWriter {
  private readonly pages: PageWriter;
  private readonly bounds = new IdBounds();
  /** How many of `ids` wait for their page. */
  private looseRows = 0;

  constructor(pages: PageWriter) {
    this.pages = pages;
  }

  write({ cells }: Slice): Statistics {
    this.addAll(cells.cover, cells.expandTo);
    this.endLoosePage();
    return this.bounds.statistics(false);
  }

  private addAll({ ids: entries, length }: Cover, expandTo: number | null): void {
    for (let entry = 0; entry < length; entry++) {
      const high = entries[2 * entry + 1];
      this.add(high, entries[2 * entry] | 0, expandTo ?? resolutionOf(high));
    }
  }

  private add(high: number, low: number, res: number): void {
    const ownRes = resolutionOf(high);
    const depth = res - ownRes;
    if (depth < LEAST_PAGE_DEPTH) {
      const start = this.looseRows;
      this.looseRows = ids.write(high, low, res, start);
      this.bounds.include(ids.whole[start], ids.whole[this.looseRows - 1]);
      if (this.looseRows >= LOOSE_PAGE_ROWS) this.endLoosePage();
      return;
    }
    const pentagon = isPentagon(high, low);
    if (!pentagon && depth <= MOST_PAGE_DEPTH) {
      this.endLoosePage();
      this.writeSubtreePage(high, low, res, depth);
      return;
    }
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      this.add(childHigh(high, ownRes + 1, digit), childLow(low, ownRes + 1, digit) | 0, res);
    }
  }

  private endLoosePage(): void {
    if (this.looseRows === 0) return;
    writeDeltas(ids.pairs, this.looseRows, body.clear());
    this.pages.dataPage(this.looseRows, body.written());
    this.looseRows = 0;
  }

  private writeSubtreePage(high: number, low: number, res: number, depth: number): void {
    const rows = HEXAGON_DESCENDANTS[depth] | 0;
    const key = 16 * res + depth;
    const { deltas, span } = subtrees.get(key) ?? encodeSubtree(res, depth);
    ids.pairs[0] = firstDescendantLow(high, low, res);
    ids.pairs[1] = firstDescendantHigh(high, res);
    this.bounds.include(ids.whole[0], ids.whole[0] + span);
    writeDeltaHeader(ids.pairs[1], ids.pairs[0], rows, body.clear());
    this.pages.dataPage(rows, body.written(), deltas);
  }
}
