// How a cover is cut into pages of ids. All hexagons of one resolution have descendants that differ in the same way, so
// the page of a large one is its first id among bytes that were compressed once. The rest lies along an outline.
import { type Cover, CoverBuilder } from '@hexmill/core/cells/cover';
import { writeDescendants, writeExpanded } from '@hexmill/core/cells/expand';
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
import { ByteBuilder } from '../../../batch/bytes.js';
import { float64sOf } from '../../../batch/vector.js';
import { spliceFrame, type ZstdBlocks } from './frames.js';
import type { PageWriter } from './pages.js';
import type { IdBounds } from './statistics.js';

/** Subtrees this many resolutions deep get a page of their own: 2,401 to 117,649 rows. */
export const LEAST_PAGE_DEPTH = 4;
export const MOST_PAGE_DEPTH = 6;
const LIST_PAGE_ROWS = 1 << 16;

/** Takes the entries that get no page of their own. None is a pentagon that stands for more than itself. */
export interface OutlinePages {
  add(high: number, low: number, depth: number): void;
  /** Writes what it holds. */
  flush(): void;
}

/** The pages of subtrees, in one encoding. */
export interface SubtreeEncoding {
  /** Subtrees of one resolution and depth share their bytes if this, below 16, is the same for their first ids. */
  variantOf(high: number, low: number, rootRes: number): number;
  /** The bytes before and after the first id. */
  shared(ids: Uint32Array): { readonly head: ZstdBlocks | null; readonly tail: ZstdBlocks };
  writeFirst(high: number, low: number, rows: number, out: ByteBuilder): void;
}

/** `span` is from the first id to the last, as doubles. */
type Template = ReturnType<SubtreeEncoding['shared']> & { readonly span: number };

const first = new Uint32Array(2);
const firstAsDouble = float64sOf(first);
const body = new ByteBuilder();
const frame = new ByteBuilder();

export function descendantsOf(high: number, low: number, res: number): Uint32Array {
  const ids = new Uint32Array(2 * HEXAGON_DESCENDANTS[res - resolutionOf(high)]);
  writeDescendants(high, low, res, ids, 0);
  return ids;
}

/** Keeps what subtrees have in common for as long as the thread lives. */
export class SubtreeTemplates {
  private readonly templates = new Map<number, Template>();

  constructor(private readonly encoding: SubtreeEncoding) {}

  writePage(high: number, low: number, res: number, pages: PageWriter, bounds: IdBounds): void {
    const rootRes = resolutionOf(high);
    const rows = HEXAGON_DESCENDANTS[res - rootRes] | 0;
    first[0] = firstDescendantLow(high, low, res);
    first[1] = firstDescendantHigh(high, res);
    const key = 256 * res + 16 * rootRes + this.encoding.variantOf(first[1], first[0], rootRes);
    const { head, tail, span } = this.templates.get(key) ?? this.make(key, descendantsOf(high, low, res));
    bounds.include(firstAsDouble[0], firstAsDouble[0] + span);
    this.encoding.writeFirst(first[1], first[0], rows, body.clear());
    spliceFrame(head, body.written(), tail, frame.clear());
    pages.framedPage(rows, (head?.rawLength ?? 0) + body.length + tail.rawLength, frame);
  }

  private make(key: number, ids: Uint32Array): Template {
    const doubles = float64sOf(ids);
    const template = { ...this.encoding.shared(ids), span: doubles[doubles.length - 1] - doubles[0] };
    this.templates.set(key, template);
    return template;
  }
}

/** Gives each large hexagon of a cover its page, and all else to `outline`. */
export class CoverPages {
  constructor(
    private readonly res: number,
    private readonly templates: SubtreeTemplates,
    private readonly outline: OutlinePages,
    private readonly pages: PageWriter,
    private readonly bounds: IdBounds,
  ) {}

  write({ ids, length }: Cover): void {
    const { res, outline } = this;
    for (let word = 0; word < 2 * length; word += 2) {
      const high = ids[word + 1] | 0;
      const low = ids[word] | 0;
      const depth = res - resolutionOf(high);
      if (depth < LEAST_PAGE_DEPTH && !isPentagon(high, low)) outline.add(high, low, depth);
      else this.add(high, low, depth);
    }
    outline.flush();
  }

  private add(high: number, low: number, depth: number): void {
    const pentagon = depth > 0 && isPentagon(high, low);
    if (pentagon || depth > MOST_PAGE_DEPTH) {
      const res = resolutionOf(high) + 1;
      for (let digit = 0; digit < 7; digit++) {
        if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
        this.add(childHigh(high, res, digit), childLow(low, res, digit) | 0, depth - 1);
      }
    } else if (depth < LEAST_PAGE_DEPTH) this.outline.add(high, low, depth);
    else {
      this.outline.flush();
      this.templates.writePage(high, low, this.res, this.pages, this.bounds);
    }
  }
}

const listed = new CoverBuilder();
const listedIds = new Uint32Array(2 * (LIST_PAGE_ROWS + HEXAGON_DESCENDANTS[LEAST_PAGE_DEPTH - 1]));

/** Spells out the ids of each page, as [low, high] pairs. */
export class ListedPages implements OutlinePages {
  private rows = 0;

  constructor(
    private readonly res: number,
    private readonly writePages: (ids: Uint32Array) => void,
  ) {
    listed.clear();
  }

  add(high: number, low: number, depth: number): void {
    listed.add(high, low, 1);
    this.rows += HEXAGON_DESCENDANTS[depth] | 0;
    if (this.rows >= LIST_PAGE_ROWS) this.flush();
  }

  flush(): void {
    if (this.rows === 0) return;
    this.writePages(listedIds.subarray(0, 2 * writeExpanded(listed, 0, listed.length, this.res, listedIds, 0)));
    listed.clear();
    this.rows = 0;
  }
}

/** Spells out a cover whose entries are its rows. */
export function writeEntries({ ids, length }: Cover, writePages: (ids: Uint32Array) => void): void {
  for (let from = 0; from < length; from += LIST_PAGE_ROWS) {
    const part = ids.subarray(2 * from, 2 * Math.min(length, from + LIST_PAGE_ROWS));
    writePages(part.byteOffset % 8 === 0 ? part : part.slice());
  }
}
