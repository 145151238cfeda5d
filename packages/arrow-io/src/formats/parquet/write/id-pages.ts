// The `cell` column as integers, in DELTA_BINARY_PACKED.
import { BASE_CELL_LOW, baseCellHigh, firstDescendantHigh, firstDescendantLow } from '@hexmill/core/grid/cell-id';
import { ByteBuilder } from '../../../batch/bytes.js';
import type { Slice } from '../../../batch/slice.js';
import { float64sOf } from '../../../batch/vector.js';
import { writeDeltaBlocks, writeDeltaHeader, writeDeltas } from './delta.js';
import { tailOf } from './frames.js';
import type { PageWriter } from './pages.js';
import { RUN_DEPTH, RunPages } from './run-pages.js';
import { scatteredBytes, writeScatteredPages } from './scattered-pages.js';
import { IdBounds, type Statistics } from './statistics.js';
import {
  CoverPages,
  descendantsOf,
  LEAST_PAGE_DEPTH,
  ListedPages,
  MOST_PAGE_DEPTH,
  SubtreeTemplates,
  writeEntries,
} from './subtrees.js';

/** With fewer rows than this for each entry of a cover, runs are too short to beat zstd's own search. */
const LEAST_ROWS_PER_ENTRY = 4;
/** The first page of a long list shows how well zstd does on it. */
const TRIAL_ROWS = 2049;
/** zstd is worth its time where it takes less than this share of what scattered ids take without it. */
const WORTHWHILE_SHARE = 0.95;

const body = new ByteBuilder();
const rawSubtrees = new Map<number, Uint8Array>();

function deltasOf(ids: Uint32Array): Uint8Array {
  writeDeltaBlocks(ids, ids.length / 2, body.clear());
  return body.written();
}

const templates = new SubtreeTemplates({
  variantOf: () => 0,
  shared: (ids) => ({ head: null, tail: tailOf(deltasOf(ids)) }),
  writeFirst: writeDeltaHeader,
});

/** What follows the header in the page of any hexagon's descendants; null at a depth that gets no page of its own. */
export function subtreeDeltas(res: number, depth: number): Uint8Array | null {
  if (depth < LEAST_PAGE_DEPTH || depth > MOST_PAGE_DEPTH) return null;
  const key = 16 * res + depth;
  if (!rawSubtrees.has(key)) {
    const [base, own] = [baseCellHigh(0), res - depth];
    const ids = descendantsOf(firstDescendantHigh(base, own), firstDescendantLow(base, BASE_CELL_LOW, own), res);
    rawSubtrees.set(key, deltasOf(ids).slice());
  }
  return rawSubtrees.get(key) as Uint8Array;
}

export function writeIdPages({ cells: { cover, expandTo }, rows }: Slice, pages: PageWriter): Statistics {
  const bounds = new IdBounds();
  const writeList = (ids: Uint32Array): void => writeListedIds(ids, pages, bounds);
  if (expandTo === null || rows === cover.length) writeEntries(cover, writeList);
  else {
    const hasRuns = expandTo >= RUN_DEPTH && rows >= LEAST_ROWS_PER_ENTRY * cover.length;
    const outline = hasRuns ? new RunPages(expandTo, pages, bounds) : new ListedPages(expandTo, writeList);
    new CoverPages(expandTo, templates, outline, pages, bounds).write(cover);
  }
  return bounds.statistics(false);
}

function writeListedIds(ids: Uint32Array, pages: PageWriter, bounds: IdBounds): void {
  const range = bounds.includeAll(float64sOf(ids));
  const rows = ids.length / 2;
  const rowBytes = rows >= 2 * TRIAL_ROWS ? scatteredBytes(range) : null;
  const trialRows = rowBytes === null ? rows : TRIAL_ROWS;
  writeDeltas(ids, trialRows, body.clear());
  const size = pages.dataPage(trialRows, body.written());
  if (rowBytes === null) return;
  const rest = ids.subarray(2 * trialRows);
  if (size >= WORTHWHILE_SHARE * rowBytes * trialRows) writeScatteredPages(rest, range, pages);
  else {
    writeDeltas(rest, rows - trialRows, body.clear());
    pages.dataPage(rows - trialRows, body.written());
  }
}
