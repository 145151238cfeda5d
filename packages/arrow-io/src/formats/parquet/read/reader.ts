import type { CopiedChunk } from '../../../batch/batch.js';
import { pickField } from '../../../batch/cast.js';
import { type Column, constantColumn, flatColumn, sliceColumn } from '../../../batch/column.js';
import { nulls } from '../../../batch/vector.js';
import { asDamage } from '../../../problems.js';
import { heldFor } from '../../held.js';
import { BATCH_ROWS, type Reader, type Request, type Rows } from '../../table.js';
import { CoverReader, recogniseSubtree } from './cover.js';
import { type ChunkMemory, type LeafOptions, type LeafPage, pagesOfLeaf } from './leaf.js';
import { assemble, gatherLeaf, type LeafRows } from './nested.js';
import { type Chunk, PageReader } from './pages.js';
import { leavesOf, type SchemaNode } from './schema.js';

/** The rows `from` to `to` of one row group. */
export interface Content {
  readonly from: number;
  readonly to: number;
  readonly groupRows: number;
  /** Names the row group and its path: a half-read page reads on from that path, and a rename keeps the stamp. */
  readonly key: string;
  readonly fields: readonly StoredField[];
  /** Set if the first field is cells of this resolution, as hexmill wrote them. */
  readonly coverRes: number | null;
}

export interface StoredField {
  readonly node: SchemaNode;
  /** One for each of its leaves. */
  readonly chunks: readonly Chunk[];
  /** Set if its one chunk is to be copied. */
  readonly copy: Omit<CopiedChunk, 'bytes' | 'dataAt'> | null;
}

/** Lets columns whose pages end at different rows be read in step. */
interface Cursor {
  /** How many rows can be taken now. */
  ready(): Promise<number>;
  take(rows: number): Column;
}

/** Stands in for a column that is copied. */
const FIRST_VALUES = new Int32Array(BATCH_ROWS);

export const reader: Reader<Content> = {
  async *read(content, request, name) {
    try {
      yield* readRows(content, request);
    } catch (error) {
      throw asDamage(error, name, 'Parquet');
    }
  },
};

async function* readRows(
  { from, to, groupRows, key, fields, coverRes }: Content,
  request: Request,
): AsyncGenerator<Rows> {
  const memories = to - from < groupRows ? heldFor<ChunkMemory>(key) : null;
  const pagesOf = (chunk: Chunk, node: SchemaNode, options: LeafOptions): AsyncGenerator<LeafPage> => {
    // One chunk may be read twice, in two ways, as a key and as a column that is kept.
    const slot = 4 * chunk.offset + 2 * Number(options.isUnchecked) + Number(options.wantsRuns);
    if (memories && !memories.has(slot)) memories.set(slot, { marks: [] });
    return pagesOfLeaf(chunk, node, from, to, { ...options, memory: memories?.get(slot) });
  };
  const cursors: Cursor[] = [];
  let cover: CoverReader | undefined;
  for (const [at, { node, chunks, copy }] of fields.entries()) {
    const { type, isKey = false, path = [] } = request.fields[at];
    const options = { isUnchecked: isKey, wantsRuns: request.wantsRuns ?? false };
    if (at === 0 && coverRes !== null) {
      const recognise: LeafOptions['recognise'] = (page) => recogniseSubtree(page, coverRes);
      cover = new CoverReader(pagesOf(chunks[0], node, { ...options, recognise }), coverRes, from);
    }
    if (at === 0 && cover) cursors.push({ ready: async () => to, take: (rows) => constantColumn(type, null, rows) });
    else if (copy && !isKey)
      cursors.push({
        ready: async () => to,
        take: (rows) => ({ vector: nulls(type, 1), positions: FIRST_VALUES.subarray(0, rows) }),
      });
    else if (node.leaf) cursors.push(pageCursor(pagesOf(chunks[0], node, options), from));
    else {
      const leaves = new Map<SchemaNode, LeafRows>();
      for (const [index, leaf] of leavesOf(node).entries()) {
        leaves.set(
          leaf,
          await gatherLeaf(pagesOf(chunks[index], leaf, { isUnchecked: false, wantsRuns: false }), leaf, from, to),
        );
      }
      const column = flatColumn(pickField(assemble(node, leaves, to - from), path));
      cursors.push(pageCursor([{ firstRow: from, rows: to - from, column }].values(), from));
    }
  }

  const positions = fields.flatMap(({ copy }, at) => (copy ? [at] : []));
  for (let row = from; row < to; ) {
    let length = Math.min(to - row, cover ? await cover.ready() : BATCH_ROWS);
    for (const cursor of cursors) length = Math.min(length, await cursor.ready());
    if (length === 0) throw new RangeError('a column has fewer rows than its row group');
    row += length;
    const chunks = row === groupRows ? await Promise.all(positions.map((at) => copyOf(fields[at]))) : null;
    yield {
      length,
      columns: cursors.map((cursor) => cursor.take(length)),
      cells: cover && { cover: cover.take(length), expandTo: coverRes },
      copied: positions.length > 0 ? { positions, groupRows, chunks } : undefined,
    };
  }
}

type PageRows = Pick<LeafPage, 'firstRow' | 'rows' | 'column'>;

function pageCursor(pages: AsyncIterator<PageRows> | Iterator<PageRows>, from: number): Cursor {
  let page: PageRows | undefined;
  let row = from;
  return {
    async ready() {
      if (!page || row === page.firstRow + page.rows) page = (await pages.next()).value;
      return page ? page.firstRow + page.rows - row : 0;
    },
    take(rows) {
      const { column, firstRow } = page as PageRows;
      row += rows;
      return sliceColumn(column, row - rows - firstRow, row - firstRow);
    },
  };
}

async function copyOf({ chunks: [chunk], copy }: StoredField): Promise<CopiedChunk> {
  return { ...(copy as CopiedChunk), ...(await (await PageReader.open(chunk)).copy()) };
}
