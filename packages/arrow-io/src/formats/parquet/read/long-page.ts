import { withRoom } from '@hexmill/core/grow';
import { BINARY } from '../../../batch/types.js';
import { checkOffset, NO_BYTES, type Vector, vectorOf } from '../../../batch/vector.js';
import { readLevels, viewOf } from './encodings.js';

/** Room is set aside on the word of a page's header only up to this much. */
const MOST_GUESSED_BYTES = 16 << 20;

/**
 * A page of plain byte arrays in a flat column, read forwards without ever being held whole. DuckDB writes such pages
 * of 100 MB, and every thread needs some rows of each. It does not use `ByteReader`, which copies each part again.
 */
export class LongPage {
  /** The first row that can still be taken. */
  row = 0;
  private definitions: Uint16Array | null = null;
  private part: Uint8Array = NO_BYTES;
  private at = 0;
  /** How many of the page's bytes have yet to come as parts. */
  private unread: number;

  private constructor(
    private readonly parts: AsyncIterator<Uint8Array>,
    private readonly size: number,
    private readonly rows: number,
    private readonly definition: number,
  ) {
    this.unread = size;
  }

  /** `definition` is the level of a value that is there. */
  static async open(
    parts: AsyncIterator<Uint8Array>,
    size: number,
    rows: number,
    definition: number,
  ): Promise<LongPage> {
    const page = new LongPage(parts, size, rows, definition);
    if (definition > 0) page.definitions = readLevels((await page.values(1, true)).bytes, definition, rows, definition);
    return page;
  }

  /** The levels of these rows, and those of their values that are there. */
  async take(from: number, to: number): Promise<{ definitions: Uint16Array | null; vector: Vector }> {
    await this.values(this.presentIn(this.row, from), false);
    const vector = await this.values(this.presentIn(from, to), true);
    this.row = to;
    // Damage may show only in how the compressed bytes end.
    if (to === this.rows) while (!(await this.parts.next()).done);
    return { definitions: this.definitions?.slice(from, to) ?? null, vector };
  }

  private presentIn(from: number, to: number): number {
    const { definitions, definition } = this;
    let present = to - from;
    for (let row = from; definitions && row < to; row++) if (definitions[row] < definition) present--;
    return present;
  }

  /** Reads that many values, each with its length in front. Their bytes are passed over unless `keeps`. */
  private async values(count: number, keeps: boolean): Promise<Vector> {
    const offsets = new Int32Array(count + 1);
    const guess = Math.min(MOST_GUESSED_BYTES, Math.ceil((1.1 * count * this.size) / this.rows));
    let bytes: Uint8Array = keeps ? new Uint8Array(guess) : NO_BYTES;
    for (let index = 0; index < count; index++) {
      index = this.valuesInPart(index, offsets, keeps ? bytes : null);
      if (index === count) break;
      const prefix = new Uint8Array(4);
      await this.copy(4, prefix);
      const length = viewOf(prefix).getUint32(0, true);
      if (length > this.unread + this.part.length - this.at) throw new RangeError('a value is longer than its page');
      if (keeps) {
        checkOffset(offsets[index] + length);
        offsets[index + 1] = offsets[index] + length;
        bytes = withRoom(bytes, offsets[index + 1]);
      }
      await this.copy(length, keeps ? bytes.subarray(offsets[index]) : null);
    }
    return vectorOf(BINARY, count, { bytes: bytes.subarray(0, offsets[count]), offsets });
  }

  /** Takes values while they lie wholly in this part and fit in `bytes`. Returns the index of the next. */
  private valuesInPart(first: number, offsets: Int32Array, bytes: Uint8Array | null): number {
    const { part } = this;
    const view = viewOf(part);
    const room = bytes ? bytes.length - offsets[first] : part.length;
    const [start, limit] = [this.at, Math.min(part.length, this.at + room)];
    let [index, at] = [first, start];
    for (; index < offsets.length - 1 && at + 4 <= limit; index++) {
      const length = view.getUint32(at, true);
      if (at + 4 + length > limit) break;
      at += 4 + length;
      if (bytes) offsets[index + 1] = offsets[index] + length;
    }
    this.at = at;
    if (!bytes) return index;
    // One copy, and then moves within it, which need no view for each value.
    bytes.set(part.subarray(start, at), offsets[first]);
    for (let value = first, gap = 4; value < index; value++, gap += 4) {
      bytes.copyWithin(offsets[value], offsets[value] + gap, offsets[value + 1] + gap);
    }
    return index;
  }

  private async copy(length: number, out: Uint8Array | null): Promise<void> {
    for (let done = 0; done < length; ) {
      if (this.at === this.part.length) {
        const next = await this.parts.next();
        if (next.done) throw new RangeError('a page is too short for its values');
        this.part = next.value;
        this.at = 0;
        this.unread -= this.part.length;
      }
      const step = Math.min(length - done, this.part.length - this.at);
      out?.set(this.part.subarray(this.at, this.at + step), done);
      this.at += step;
      done += step;
    }
  }
}
