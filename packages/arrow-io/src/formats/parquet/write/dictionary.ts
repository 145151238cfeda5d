import { ByteBuilder } from '../../../batch/bytes.js';
import type { Runs } from '../../../batch/slice.js';
import { ENCODINGS, type PageTally, PageWriter } from './pages.js';
import type { ParquetColumn } from './schema.js';
import { writeLevels, writeRun } from './value-pages.js';

const NULL_INDEX = -1;
/** Some readers decode a whole page at once. */
const PAGE_ROWS = 1 << 20;
/** Roughly what the heap spends on a run, and on a value's key beyond its bytes. */
const RUN_BYTES = 16;
const KEY_BYTES = 64;

const body = new ByteBuilder();

/** The start of a column chunk: each distinct value once, and runs of indices. Its cost follows runs, not rows. */
export class DictionaryRuns {
  private readonly column: ParquetColumn;
  private readonly indexOf = new Map<string, number>();
  private readonly values = new ByteBuilder();
  private readonly indices: number[] = [];
  private readonly lengths: number[] = [];

  constructor(column: ParquetColumn) {
    this.column = column;
  }

  get heldBytes(): number {
    return 2 * this.values.length + KEY_BYTES * this.indexOf.size + RUN_BYTES * this.indices.length;
  }

  /** The values are stored ones. */
  add({ vector, repeats }: Runs): void {
    const { indices, lengths } = this;
    const { valid, offsets, width } = vector;
    const text = Buffer.from(vector.bytes.buffer, vector.bytes.byteOffset, vector.bytes.length);
    for (let run = 0; run < vector.length; run++) {
      const from = offsets ? offsets[run] : run * width;
      const index =
        valid && !valid[run] ? NULL_INDEX : this.intern(text, from, offsets ? offsets[run + 1] : from + width);
      const rows = repeats ? repeats[run] : 1;
      if (index === indices.at(-1)) lengths[lengths.length - 1] += rows;
      else {
        indices.push(index);
        lengths.push(rows);
      }
    }
  }

  /** Writes the dictionary page, unless there are only nulls, and then the data pages. */
  write(out: ByteBuilder): { dictionary: PageTally; dataAt: number; data: PageTally } {
    const { size } = this.indexOf;
    const dictionary = new PageWriter(out, ENCODINGS.plain);
    if (size > 0) dictionary.dictionaryPage(size, this.values.written());
    const dataAt = out.length;
    const data = new PageWriter(out, size > 0 ? ENCODINGS.rleDictionary : ENCODINGS.plain);
    const { indices, lengths } = this;
    for (let run = 0; run < indices.length; ) {
      const first = run;
      const pageLengths: number[] = [];
      let rows = 0;
      while (run < indices.length && rows < PAGE_ROWS) {
        const taken = Math.min(lengths[run], PAGE_ROWS - rows);
        pageLengths.push(taken);
        rows += taken;
        lengths[run] -= taken;
        if (lengths[run] === 0) run++;
      }
      data.dataPage(rows, this.pageBody(first, pageLengths));
    }
    return { dictionary: dictionary.tally, dataAt, data: data.tally };
  }

  private pageBody(firstRun: number, lengths: readonly number[]): Uint8Array {
    const { indices, indexOf } = this;
    body.clear();
    const levels = lengths.map((_, run) => Number(indices[firstRun + run] !== NULL_INDEX));
    if (this.column.definition > 0) writeLevels(levels, lengths, body);
    if (indexOf.size > 0) {
      const bitWidth = Math.max(1, 32 - Math.clz32(indexOf.size - 1));
      body.byte(bitWidth);
      lengths.forEach((length, run) => {
        if (indices[firstRun + run] !== NULL_INDEX) writeRun(indices[firstRun + run], length, bitWidth, body);
      });
    }
    return body.written();
  }

  private intern(bytes: Buffer, from: number, to: number): number {
    const key = bytes.toString('latin1', from, to);
    let index = this.indexOf.get(key);
    if (index === undefined) {
      index = this.indexOf.size;
      this.indexOf.set(key, index);
      if (this.column.storage.width === 0) this.values.int32(to - from);
      this.values.append(bytes.subarray(from, to));
    }
    return index;
  }
}
