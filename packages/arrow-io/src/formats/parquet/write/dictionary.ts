import { ByteBuilder } from '../../../batch/bytes.js';
import type { Runs } from '../../../batch/slice.js';
import { ENCODINGS, type PageTally, PageWriter } from './pages.js';
import { writeBitRuns, writeRun } from './rle.js';
import type { ParquetColumn } from './schema.js';
import { type Present, writePlain } from './storage.js';
import type { Zstd } from './zstd.js';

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
  private readonly indexOf = new Map<unknown, number>();
  private readonly values = new ByteBuilder();
  private readonly indices: number[] = [];
  private readonly lengths: number[] = [];

  constructor(column: ParquetColumn) {
    this.column = column;
  }

  get heldBytes(): number {
    return 2 * this.values.length + KEY_BYTES * this.indexOf.size + RUN_BYTES * this.indices.length;
  }

  add(runs: Runs): void {
    const { indices, lengths } = this;
    for (let run = 0; run < runs.values.length; run++) {
      const value = runs.values[run];
      const index = value === null ? NULL_INDEX : this.intern(value);
      if (index === indices.at(-1)) {
        lengths[lengths.length - 1] += runs.lengths[run];
      } else {
        indices.push(index);
        lengths.push(runs.lengths[run]);
      }
    }
  }

  /** Writes the dictionary page, unless there are only nulls, and then the data pages. */
  write(zstd: Zstd, out: ByteBuilder): { dictionary: PageTally; dataAt: number; data: PageTally } {
    const { size } = this.indexOf;
    const dictionary = new PageWriter(zstd, out, ENCODINGS.plain);
    if (size > 0) dictionary.dictionaryPage(size, this.values.written());
    const dataAt = out.length;
    const data = new PageWriter(zstd, out, size > 0 ? ENCODINGS.rleDictionary : ENCODINGS.plain);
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
    if (this.column.nullable) writeBitRuns(lengths, (run) => indices[firstRun + run] !== NULL_INDEX, body);
    if (indexOf.size > 0) {
      const bitWidth = Math.max(1, 32 - Math.clz32(indexOf.size - 1));
      body.byte(bitWidth);
      lengths.forEach((length, run) => {
        if (indices[firstRun + run] !== NULL_INDEX) writeRun(indices[firstRun + run], length, bitWidth, body);
      });
    }
    return body.written();
  }

  private intern(value: Present): number {
    const key = keyOf(value);
    let index = this.indexOf.get(key);
    if (index === undefined) {
      index = this.indexOf.size;
      this.indexOf.set(key, index);
      writePlain(this.column.storage, value, this.values);
    }
    return index;
  }
}

/** A Map tells arrays apart by identity, and does not tell the two zeros apart at all. */
function keyOf(value: Present): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value.buffer, value.byteOffset, value.length).toString('latin1');
  return Object.is(value, -0) ? '-0' : value;
}
