// Our own cell column as a cover: the page of a whole subtree is recognised, and never listed.
import { CoverBuilder } from '@hexmill/core/cells/cover';
import {
  ancestorHigh,
  ancestorLow,
  firstDescendantHigh,
  firstDescendantLow,
  HEXAGON_DESCENDANTS,
  isPentagon,
  resolutionOf,
} from '@hexmill/core/grid/cell-id';
import { isValidCell } from '@hexmill/core/grid/validate';
import { ByteBuilder } from '../../../batch/bytes.js';
import { flatten } from '../../../batch/column.js';
import { CoverCursor } from '../../../batch/cover-cursor.js';
import { int32sOf } from '../../../batch/vector.js';
import { BATCH_ROWS } from '../../table.js';
import { writeDeltaHeader } from '../write/delta.js';
import { subtreeDeltas } from '../write/id-pages.js';
import type { LeafPage } from './leaf.js';
import type { Page } from './pages.js';

const header = new ByteBuilder();

/** The cell, as [low, high], whose descendants at `res` a page holds; null if it holds anything else. */
export function recogniseSubtree({ count, encoding, values }: Page, res: number): readonly number[] | null {
  const depth = HEXAGON_DESCENDANTS.indexOf(count);
  if (depth < 1 || depth > res || encoding !== 'DELTA_BINARY_PACKED') return null;
  // The first id is the fourth number of the page, in zigzag coding.
  let at = 0;
  for (let numbers = 0; numbers < 3 && at < values.length; at++) if (values[at] < 0x80) numbers++;
  let first = 0n;
  for (let shift = 0n, more = true; more && shift < 70n; shift += 7n, more = values[at++] >= 0x80)
    first |= BigInt(values[at] & 0x7f) << shift;
  const [low, high] = [Number((first >> 1n) & 0xffff_ffffn), Number(first >> 33n)];
  if (!isValidCell(high, low) || resolutionOf(high) !== res) return null;
  const [rootLow, rootHigh] = [ancestorLow(low, res - depth), ancestorHigh(high, res - depth)];
  const deltas = isPentagon(rootHigh, rootLow) ? null : subtreeDeltas(res, depth);
  writeDeltaHeader(
    firstDescendantHigh(rootHigh, res),
    firstDescendantLow(rootHigh, rootLow, res),
    count,
    header.clear(),
  );
  const isSame = (expected: Uint8Array, from: number, to?: number): boolean =>
    Buffer.compare(expected, values.subarray(from, to)) === 0;
  return deltas && isSame(header.written(), 0, at) && isSame(deltas, at) ? [rootLow, rootHigh] : null;
}

/** Gathers many pages into one cover, and gives any number of its rows at a time. */
export class CoverReader {
  private cover = new CoverBuilder();
  private cursor = new CoverCursor(this.cover, null);
  private rows = 0;

  constructor(
    private readonly pages: AsyncIterator<LeafPage>,
    private readonly res: number,
    private readonly from: number,
  ) {}

  /** How many rows can be taken now. */
  async ready(): Promise<number> {
    if (this.rows > 0) return this.rows;
    const cover = new CoverBuilder();
    let skipped = 0;
    while (cover.length < BATCH_ROWS) {
      const { done, value: page } = await this.pages.next();
      if (done) break;
      skipped += Math.max(0, this.from - page.firstRow);
      this.rows += page.rows;
      const ids = page.known ?? int32sOf(flatten(page.column).bytes);
      for (let word = 0; word < ids.length; word += 2) {
        const isSound =
          page.known || (isValidCell(ids[word + 1], ids[word]) && resolutionOf(ids[word + 1]) === this.res);
        if (!isSound) throw new RangeError('an id is not one that hexmill wrote');
        cover.add(ids[word + 1], ids[word], 1);
      }
    }
    [this.cover, this.cursor] = [cover, new CoverCursor(cover, this.res)];
    this.rows -= this.cursor.take(skipped, cover.length, null);
    return this.rows;
  }

  take(rows: number): CoverBuilder {
    const isAll = rows === this.rows && this.cursor.entry === 0;
    const taken = isAll ? this.cover : new CoverBuilder();
    if (!isAll) this.cursor.take(rows, this.cover.length, taken);
    this.rows -= rows;
    return taken;
  }
}
