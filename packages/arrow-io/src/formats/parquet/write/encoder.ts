import { writeHexId } from '@hexmill/core/cells/id-text';
import type { CopiedColumns } from '../../../batch/batch.js';
import { ByteBuilder, freshBuffer } from '../../../batch/bytes.js';
import type { TableLayout } from '../../../batch/layout.js';
import {
  CHUNK_BYTES,
  idsOf,
  type Runs,
  runsOf,
  type Slice,
  type SliceCosts,
  sliceBatch,
  spread,
} from '../../../batch/slice.js';
import { isNested } from '../../../batch/types.js';
import { concat, float64sOf } from '../../../batch/vector.js';
import type { WkbWriter } from '../../../geometry/cell-wkb.js';
import { loadWkbWriter, WKB_BYTES } from '../../../geometry/load-cell-wkb.js';
import type { BatchEncoder } from '../../encoding.js';
import { HEX_DIGITS } from '../../text/id-digits.js';
import type { ColumnPart, ParquetDetail } from './column-chunk.js';
import { writeHexPages } from './hex-pages.js';
import { writeIdPages } from './id-pages.js';
import { ENCODINGS, PageWriter } from './pages.js';
import { type ParquetColumn, parquetSchemaOf } from './schema.js';
import { shred } from './shred.js';
import { IdBounds, noStatistics, runStatistics, type Statistics } from './statistics.js';
import { PHYSICAL_TYPES } from './storage.js';
import { plainSizes, writeNestedPage, writeRunsPage } from './value-pages.js';

/** Runs of fewer rows than this, on average, are cheaper to spell out here than to look up in the coordinator. */
const LONG_RUN_ROWS = 8;
/** So few runs in all cost the coordinator little, and it joins those of many chunks into one page. */
const FEW_RUNS = 64;
/** Unless their values are long: the coordinator would have to compress them. */
const FEW_BYTES = 1 << 16;
const FEW_COLUMNS = 64;
/** A wide table gets larger chunks, so that each column's page outweighs its description. */
const LEAST_COLUMN_BYTES = 2048;

const chunkBytes = new ByteBuilder();
const body = new ByteBuilder();

export async function createParquetEncoder(layout: TableLayout): Promise<BatchEncoder> {
  const newWkbWriter = await loadWkbWriter(layout.geometry);
  const { columns } = parquetSchemaOf(layout);
  const hasNested = layout.properties.some(({ type }) => isNested(type));
  // Deltas take far less than half a byte; that much keeps a chunk to half a row group.
  const [int64Bytes, hexBytes] = layout.parquetEncoding === 'plain' ? [16, 8 + 4 + HEX_DIGITS] : [0.5, 1];
  const costs: SliceCosts = {
    room: Math.max(CHUNK_BYTES, LEAST_COLUMN_BYTES * columns.length),
    row: (layout.id === 'hex' ? hexBytes : int64Bytes) + (layout.geometry ? WKB_BYTES[layout.geometry] : 0),
    entry: 4 + 4 * columns.length,
    // A nested value has no runs, and is stored for every row.
    repeatsText: hasNested,
  };
  return {
    *encode(batch, allocate = freshBuffer) {
      let { copied } = batch;
      for (const slice of sliceBatch(batch, costs)) {
        const detail = encodeSlice(slice, columns, newWkbWriter?.() ?? null, copied);
        copied &&= { ...copied, chunks: null };
        yield { rows: slice.rows, bytes: chunkBytes.copy(allocate), detail };
      }
    },
  };
}

function encodeSlice(
  slice: Slice,
  columns: readonly ParquetColumn[],
  wkb: WkbWriter | null,
  copied?: CopiedColumns,
): ParquetDetail {
  chunkBytes.clear();
  const fewRuns = columns.length <= FEW_COLUMNS ? FEW_RUNS : 0;
  const parts = columns.map((column): ColumnPart => {
    const { content, storage } = column;
    const from = chunkBytes.length;
    const pages = new PageWriter(chunkBytes, column.encoding);
    let statistics = noStatistics();
    let values = slice.rows;
    if (content === 'cell') statistics = writeCellPages(slice, column, pages);
    else if (content === 'geometry') writeGeometryPage(slice, wkb as WkbWriter, pages);
    else if (copied?.positions.includes(content.source as number)) {
      return { copied: copied.chunks?.[copied.positions.indexOf(content.source as number)] ?? null };
    } else if (column.steps.length > 0) {
      const leaf = shred(spread(runsOf(slice, content)), column.steps);
      const vector = storage.convert?.(leaf.values) ?? leaf.values;
      values = leaf.definitions.length;
      statistics = { ...runStatistics(storage, { vector, repeats: null }), nullCount: values - vector.length };
      writeNestedPage(column, { ...leaf, values: vector }, pages);
    } else {
      const { vector, repeats } = runsOf(slice, content);
      const runs: Runs = { vector: storage.convert?.(vector) ?? vector, repeats };
      statistics = runStatistics(storage, runs);
      const { once, spread: plainBytes } = plainSizes(runs);
      // Booleans may not have a dictionary.
      if (
        storage.physicalType !== PHYSICAL_TYPES.boolean &&
        ((vector.length <= fewRuns && once <= FEW_BYTES) || plainBytes >= LONG_RUN_ROWS * once)
      ) {
        return {
          statistics,
          values,
          runs: { vector: concat([runs.vector]), repeats: repeats?.slice() ?? null },
          plainBytes,
        };
      }
      writeRunsPage(column, runs, slice.rows, pages);
    }
    return { statistics, values, from, to: chunkBytes.length, tally: pages.tally };
  });
  return { columns: parts, geometry: wkb?.summary() ?? null, groupRows: copied?.groupRows ?? null };
}

function writeCellPages(slice: Slice, { encoding, storage }: ParquetColumn, pages: PageWriter): Statistics {
  const brief = slice.cells.brief ? { ...slice, cells: { ...slice.cells, ...slice.cells.brief } } : slice;
  if (encoding === ENCODINGS.deltaBinaryPacked) return writeIdPages(brief, pages);
  if (encoding === ENCODINGS.deltaByteArray) return writeHexPages(brief, pages);
  const ids = idsOf(slice).subarray(0, 2 * slice.rows);
  const bounds = new IdBounds();
  bounds.includeAll(float64sOf(ids));
  const isHex = storage.width === 0;
  body.clear();
  for (let row = 0; isHex && row < slice.rows; row++) {
    body.int32(HEX_DIGITS);
    const at = body.extend(HEX_DIGITS);
    writeHexId(ids[2 * row + 1], ids[2 * row], body.bytes, at);
  }
  pages.dataPage(slice.rows, isHex ? body.written() : new Uint8Array(ids.buffer, 0, ids.byteLength));
  return bounds.statistics(isHex);
}

function writeGeometryPage(slice: Slice, wkb: WkbWriter, pages: PageWriter): void {
  const ids = idsOf(slice);
  body.clear();
  for (let row = 0; row < slice.rows; row++) {
    const lengthAt = body.extend(4);
    wkb.write(ids[2 * row + 1], ids[2 * row], body);
    body.view.setInt32(lengthAt, body.length - lengthAt - 4, true);
  }
  pages.dataPage(slice.rows, body.written());
}
