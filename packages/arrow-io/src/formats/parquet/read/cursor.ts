import { HexmillError } from '@hexmill/core/errors';
import { assembleLists } from 'hyparquet/src/assemble.js';
import { readDataPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel, isFlatColumn } from 'hyparquet/src/schema.js';
import type { ColumnDecoder, DataPageHeader, SchemaTree } from 'hyparquet/src/types.js';
import type { Entries, EntryRange } from './native.js';
import { type MaxLevels, type Page, viewOf } from './pages.js';

const MAX_PAGE_VALUES = 2 ** 26;

export function checkPageValues(count: number, name: string): void {
  if (count <= MAX_PAGE_VALUES) return;
  const problem = `a page claims more than ${MAX_PAGE_VALUES} values. Unless it is corrupt, write smaller pages`;
  throw new HexmillError('LIMIT_EXCEEDED', `${name}: ${problem}.`);
}

export function maxLevelsOf(path: SchemaTree[]): MaxLevels {
  return { repetition: getMaxRepetitionLevel(path), definition: getMaxDefinitionLevel(path) };
}

/** The rows of one leaf column in one row group, decoded a page at a time. */
export class LeafCursor {
  readonly levels: MaxLevels;
  private rows: unknown[] = [];
  private at = 0;
  private ended = false;
  private dictionary: ArrayLike<unknown> = [];

  /** `path` runs from the schema's root to the leaf. With `asRanges`, each row of a list is an `EntryRange`. */
  constructor(
    private readonly pages: AsyncIterator<Page>,
    readonly path: SchemaTree[],
    private readonly convert: ((stored: never) => unknown) | undefined,
    private readonly name: string,
    readonly asRanges = false,
  ) {
    this.levels = maxLevelsOf(path);
  }

  /** How many rows can be taken now; 0 only at the end. */
  async ready(): Promise<number> {
    // The last row of a list may go on in the next page.
    const unfinished = this.levels.repetition > 0 ? 1 : 0;
    while (!this.ended && this.rows.length - this.at <= unfinished) {
      const next = await this.pages.next();
      if (next.done) this.ended = true;
      else if (next.value.count > 0) this.add(next.value);
    }
    return this.rows.length - this.at - (this.ended ? 0 : unfinished);
  }

  take(count: number): unknown[] {
    this.at += count;
    return this.rows.slice(this.at - count, this.at);
  }

  private add(page: Page): void {
    const { count } = page;
    checkPageValues(count, this.name);
    if (page.isDictionary) {
      this.dictionary = this.storedValues({ ...page, encoding: 'PLAIN' }, count);
      return;
    }
    const { definition, repetition } = this.levels;
    const definitions = readLevels(page.definitionLevels, definition, count);
    let present = 0;
    for (let index = 0; index < count; index++) if (definitions[index] === definition) present++;
    const values = page.encoding.endsWith('_DICTIONARY')
      ? this.lookUp(page, present)
      : this.storedValues(page, present);

    const repetitions = repetition > 0 ? readLevels(page.repetitionLevels, repetition, count) : [];
    if (isFlatColumn(this.path) || this.asRanges) {
      let next = 0;
      const entries =
        present === count ? values : Array.from(definitions, (level) => (level === definition ? values[next++] : null));
      this.rows = this.asRanges ? this.rangesOf({ values: entries, repetitions: repetitions as Uint16Array }) : entries;
    } else {
      const lists = [definitions, repetitions] as unknown as number[][];
      this.rows = assembleLists(this.rows.slice(this.at), lists[0], lists[1], values, this.path) as unknown[];
    }
    this.at = 0;
  }

  private rangesOf(page: Entries): EntryRange[] {
    let entries = page;
    const unfinished = this.rows[this.at] as EntryRange | undefined;
    if (unfinished) {
      const { entries: before, from } = unfinished;
      const repetitions = new Uint16Array(before.values.length - from + page.values.length);
      repetitions.set(before.repetitions.subarray(from));
      repetitions.set(page.repetitions, before.values.length - from);
      entries = { values: before.values.slice(from).concat(page.values), repetitions };
    }
    const { repetitions } = entries;
    const ranges: EntryRange[] = [];
    for (let from = 0, to = 1; to <= repetitions.length; to++) {
      if (to < repetitions.length && repetitions[to] > 0) continue;
      ranges.push({ entries, from, to });
      from = to;
    }
    return ranges;
  }

  private lookUp({ values: bytes }: Page, count: number): unknown[] {
    const { dictionary } = this;
    const indices = readHybrid(bytes.subarray(1), bytes[0], new Uint32Array(count));
    const values = new Array<unknown>(count);
    for (let index = 0; index < count; index++) {
      if (indices[index] >= dictionary.length) throw new RangeError('a value is missing from its dictionary');
      values[index] = dictionary[indices[index]];
    }
    return values;
  }

  private storedValues({ values: bytes, encoding }: Page, count: number): unknown[] {
    if (count === 0) return [];
    if (encoding === 'RLE') return Array.from(readHybrid(bytes.subarray(4), 1, new Uint8Array(count)), Boolean);
    if (encoding === 'PLAIN' && count > 8 * bytes.length) throw new RangeError('a page is too short for its values');
    // The library bounds its reads by the buffer, not the view. With no schema path, it looks for no levels.
    const whole = bytes.length === bytes.buffer.byteLength - bytes.byteOffset ? bytes : new Uint8Array(bytes);
    const { element } = this.path[this.path.length - 1];
    const decoder = { type: element.type, element, schemaPath: [] } as unknown as ColumnDecoder;
    const { dataPage } = readDataPage(whole, { num_values: count, encoding } as DataPageHeader, decoder);
    const { convert } = this;
    const values = new Array<unknown>(dataPage.length);
    for (let at = 0; at < values.length; at++) values[at] = convert ? convert(dataPage[at] as never) : dataPage[at];
    return values;
  }
}

function readLevels(bytes: Uint8Array, maxLevel: number, count: number): Uint16Array {
  const levels = readHybrid(bytes, 32 - Math.clz32(maxLevel), new Uint16Array(count));
  for (let index = 0; index < count; index++) if (levels[index] > maxLevel) throw new RangeError('a level is too high');
  return levels;
}

/** Into a typed array, which a corrupt run length cannot grow. */
export function readHybrid<T extends Uint8Array | Uint16Array | Uint32Array>(
  bytes: Uint8Array,
  bits: number,
  out: T,
): T {
  if (bits > 32) throw new RangeError('a run has values of more than 32 bits');
  if (bits > 0) readRleBitPackedHybrid({ view: viewOf(bytes), offset: 0 }, bits, out as Uint8Array, bytes.length);
  return out;
}
