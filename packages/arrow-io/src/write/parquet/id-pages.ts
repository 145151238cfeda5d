import {
  childHigh,
  childLow,
  firstDescendantHigh,
  firstDescendantLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '@hexmill/core/grid/cell-id';
import { ByteBuilder } from '../bytes.js';
import { IdBuffer } from '../id-buffer.js';
import type { Slice } from '../slice.js';
import { writeDeltaBlocks, writeDeltaHeader, writeDeltas } from './delta.js';
import type { PageWriter } from './pages.js';
import type { Zstd, ZstdTail } from './zstd.js';

/** Subtrees this many resolutions deep get a page of their own: 2,401 to 117,649 rows. */
const LEAST_PAGE_DEPTH = 4;
const MOST_PAGE_DEPTH = 6;
const LOOSE_PAGE_ROWS = 1 << 16;

const ids = new IdBuffer(new Uint32Array(2 * HEXAGON_DESCENDANTS[MOST_PAGE_DEPTH]));
const body = new ByteBuilder();
/** The compressed deltas of a hexagon's descendants, by their resolution and their depth below it. */
const subtreeDeltas = new Map<number, ZstdTail>();

/**
 * Writes the `cell` column as deltas, from the cover. All hexagons of one resolution have the same deltas between
 * their descendants, so the page of a large one is its first id in front of bytes that were compressed once. Only the
 * small entries along an outline are expanded.
 */
export class IdPageWriter {
  private readonly zstd: Zstd;
  private readonly pages: PageWriter;
  /** How many of `ids` wait for their page. */
  private looseRows = 0;

  constructor(zstd: Zstd, pages: PageWriter) {
    this.zstd = zstd;
    this.pages = pages;
  }

  write({ cover, block: { expandTo } }: Slice): void {
    for (let entry = 0; entry < cover.length; entry++) {
      const high = cover.ids[2 * entry + 1];
      this.add(high, cover.ids[2 * entry], expandTo ?? resolutionOf(high));
    }
    this.endLoosePage();
  }

  private add(high: number, low: number, res: number): void {
    const ownRes = resolutionOf(high);
    const depth = res - ownRes;
    if (depth < LEAST_PAGE_DEPTH) {
      this.looseRows = ids.write(high, low, res, this.looseRows);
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
      this.add(childHigh(high, ownRes + 1, digit), childLow(low, ownRes + 1, digit), res);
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
    let deltas = subtreeDeltas.get(key);
    if (!deltas) {
      ids.write(high, low, res, 0);
      writeDeltaBlocks(ids.pairs, rows, body.clear());
      deltas = this.zstd.tail(body.written());
      subtreeDeltas.set(key, deltas);
    }
    writeDeltaHeader(firstDescendantHigh(high, res), firstDescendantLow(high, low, res), rows, body.clear());
    this.pages.dataPage(rows, body.written(), deltas);
  }
}
