import type { Column } from '../../../batch/column.js';
import { nulls, type Vector } from '../../../batch/vector.js';
import { readHybrid, readLevels, readRuns, readValues } from './encodings.js';
import { LongPage } from './long-page.js';
import { type Chunk, type Page, PageReader, type StoredPage } from './pages.js';
import { convertLeaf, type Leaf, type SchemaNode } from './schema.js';

/** One page of a leaf, decoded. */
export interface LeafPage {
  /** How many rows start before it in the row group, and in it. */
  readonly firstRow: number;
  readonly rows: number;
  /** A value for each of its levels, or runs of them. One that is not there is null. */
  readonly column: Column;
  /** Null where all are the highest, or all are 0. */
  readonly definitions: Uint16Array | null;
  readonly repetitions: Uint16Array | null;
  /** Set, in place of `column`, where the page was recognised without decoding it. */
  readonly known?: readonly number[];
}

/** What a thread knows of a chunk, so that its next split of a large one need not start from the beginning. */
export interface ChunkMemory {
  /** Ascending: where a data page starts, and the rows and values before it. */
  readonly marks: { offset: number; row: number; values: number }[];
  dictionary?: Vector;
  last?: { readonly offset: number; readonly page: LeafPage };
  /** A split may want `taken` twice, as for a struct and its field. */
  long?: { readonly offset: number; readonly page: LongPage; readonly taken: LeafPage };
}

export interface LeafOptions {
  readonly isUnchecked: boolean;
  readonly wantsRuns: boolean;
  readonly memory?: ChunkMemory;
  /** Tells `LeafPage.known`. */
  recognise?(page: Page): readonly number[] | null;
}

/** The pages of a leaf that hold any of the rows `from` to `to`. The last of those rows may run on over several. */
export async function* pagesOfLeaf(
  chunk: Chunk,
  node: SchemaNode,
  from: number,
  to: number,
  options: LeafOptions,
): AsyncGenerator<LeafPage> {
  const reader = await PageReader.open(chunk);
  const memory = options.memory ?? { marks: [] };
  const { marks } = memory;
  const { width, physical } = node.leaf as Leaf;
  const isFlat = node.repetition === 0;
  const convert = (stored: Vector): Vector => convertLeaf(stored, node, chunk.locator.name, options.isUnchecked);
  const decode = ({ values, encoding, isOwn }: Page, count: number): Vector =>
    convert(readValues(values, encoding, count, width, physical === 'BOOLEAN', isOwn));

  let { offset, row, values } = marks.findLast((mark) => mark.row <= from) ?? { offset: 0, row: 0, values: 0 };
  while (values < chunk.values && (row < to || (!isFlat && row === to))) {
    const stored = await reader.pageAt(offset);
    const { count, end } = stored;
    if (stored.header.dictionary_page_header) {
      const page = await reader.read(stored, node);
      if (count > 8 * page.values.length) throw new RangeError('a page claims more values than it can hold');
      memory.dictionary = decode(page, count);
    } else if (count > 0) {
      if (count > chunk.values - values) throw new RangeError('a page claims more values than it can hold');
      if (options.memory && offset > (marks.at(-1)?.offset ?? -1)) marks.push({ offset, row, values });
      let rows = count;
      if (isFlat && width === 0 && reader.hasParts(stored)) {
        if (row + count > from) yield await rowsOfLongPage(stored, row);
      } else if (!isFlat || row + count > from) {
        if (memory.last?.offset !== offset) memory.last = undefined;
        const page = memory.last?.page ?? decodePage(await reader.read(stored, node), row);
        memory.last = { offset, page };
        rows = page.rows;
        if (row + rows > from) yield page;
      }
      row += rows;
      values += count;
    }
    offset = end;
  }
  if (row < to) throw new RangeError('a column has fewer rows than its row group');

  function decodePage(page: Page, firstRow: number): LeafPage {
    const { count } = page;
    const repetitions = readLevels(page.repetitionLevels, node.repetition, count, 0);
    const definitions = readLevels(page.definitionLevels, node.definition, count, node.definition);
    let [rows, present] = [count, count];
    for (let at = 0; repetitions && at < count; at++) if (repetitions[at] > 0) rows--;
    for (let at = 0; definitions && at < count; at++) if (definitions[at] < node.definition) present--;
    const base = { firstRow, rows, definitions, repetitions };
    const known = options.recognise?.(page) ?? undefined;
    if (known || (present === 0 && options.wantsRuns)) {
      return {
        ...base,
        known,
        column: { vector: nulls(node.type, 1), positions: Int32Array.of(0), runEnds: Int32Array.of(count) },
      };
    }
    const column = page.encoding.endsWith('_DICTIONARY')
      ? lookUp(page, present)
      : { vector: decode(page, present), positions: null };
    return { ...base, column: present === count ? column : withNulls(column, definitions, node.definition) };
  }

  /** All the wanted rows come at once, since a later split may move the page on while this one waits. */
  async function rowsOfLongPage(stored: StoredPage, firstRow: number): Promise<LeafPage> {
    const { count, header } = stored;
    const [start, end] = [Math.max(0, from - firstRow), Math.min(count, to - firstRow)];
    const long = memory.long?.offset === stored.start ? memory.long : undefined;
    if (long?.taken.firstRow === firstRow + start && long.taken.rows === end - start) return long.taken;
    // No other reader may have it meanwhile, nor after a failure.
    memory.long = memory.last = undefined;
    const page =
      long && long.page.row <= start
        ? long.page
        : await LongPage.open(reader.partsOf(stored), header.uncompressed_page_size, count, node.definition);
    const { definitions, vector } = await page.take(start, end);
    const column = withNulls({ vector: convert(vector), positions: null }, definitions, node.definition);
    const taken = { firstRow: firstRow + start, rows: end - start, column, definitions, repetitions: null };
    memory.long = { offset: stored.start, page, taken };
    return taken;
  }

  function lookUp({ values: bytes, count }: Page, present: number): Column {
    const vector = memory.dictionary ?? nulls(node.type, 0);
    const runs = options.wantsRuns && present === count ? readRuns(bytes.subarray(1), bytes[0], count) : null;
    const positions = runs
      ? new Int32Array(runs.values)
      : readHybrid(bytes.subarray(1), present > 0 ? bytes[0] : 0, new Int32Array(present));
    for (let at = 0; at < positions.length; at++) {
      if (positions[at] >>> 0 >= vector.length) throw new RangeError('a value is missing from its dictionary');
    }
    return runs ? { vector, positions, runEnds: new Int32Array(runs.ends) } : { vector, positions };
  }
}

/** Spreads the values that are there over all the levels. */
function withNulls(column: Column, definitions: Uint16Array | null, definition: number): Column {
  if (!definitions) return column;
  const positions = new Int32Array(definitions.length);
  for (let at = 0, next = 0; at < positions.length; at++) {
    positions[at] = definitions[at] < definition ? -1 : column.positions ? column.positions[next++] : next++;
  }
  return { vector: column.vector, positions };
}
