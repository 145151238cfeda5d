import { ByteBuilder, freshBuffer } from '../../../batch/bytes.js';
import { idsOf, type Runs, runsOf, type Slice, type SliceCosts, sliceBlock } from '../../../batch/slice.js';
import type { WkbWriter } from '../../../geometry/cell-wkb.js';
import { loadWkbWriter, WKB_BYTES } from '../../../geometry/load-cell-wkb.js';
import type { BlockEncoder, TableLayout } from '../../encoding.js';
import type { GeometrySummary } from '../../metadata.js';
import { writeHexPages } from './hex-pages.js';
import { IdPageWriter } from './id-pages.js';
import { ENCODINGS, PageWriter } from './pages.js';
import type { ColumnPart, ParquetDetail, RunsPart } from './piece.js';
import { plainSizes, writeRunsPage } from './run-pages.js';
import { type ParquetColumn, parquetColumnsOf } from './schema.js';
import { noStatistics, runStatistics, type Statistics } from './statistics.js';
import { loadZstd, type Zstd } from './zstd.js';

/** Runs of fewer rows than this, on average, are cheaper to spell out here than to look up in the coordinator. */
const LONG_RUN_ROWS = 8;
/** So few runs cost the coordinator little, and it joins those of many pieces into one page. */
const FEW_RUNS = 64;

const pieceBytes = new ByteBuilder();
const geometries = new ByteBuilder();

export async function createParquetEncoder(layout: TableLayout): Promise<BlockEncoder> {
  const [zstd, newWkbWriter] = await Promise.all([loadZstd(), loadWkbWriter(layout.geometry)]);
  const columns = parquetColumnsOf(layout);
  const costs: SliceCosts = {
    // Ids take far less than half a byte; that much keeps a piece to half a row group.
    row: (layout.id === 'hex' ? 4 : 0.5) + (layout.geometry ? WKB_BYTES[layout.geometry] : 0),
    entry: 4 + 4 * columns.length,
    repeatsText: false,
  };
  return {
    *encode(block, allocate = freshBuffer) {
      for (const slice of sliceBlock(block, costs)) {
        const detail = encodeSlice(slice, columns, zstd, newWkbWriter?.() ?? null);
        yield { rows: slice.rows, bytes: pieceBytes.copy(allocate), detail };
      }
    },
  };
}

function encodeSlice(
  slice: Slice,
  columns: readonly ParquetColumn[],
  zstd: Zstd,
  wkb: WkbWriter | null,
): ParquetDetail {
  pieceBytes.clear();
  let geometry: GeometrySummary | null = null;
  const parts = columns.map((column): ColumnPart => {
    const { content } = column;
    const from = pieceBytes.length;
    const pages = new PageWriter(zstd, pieceBytes, column.encoding);
    let statistics: Statistics;
    if (content === 'cell') {
      const isHex = column.encoding === ENCODINGS.deltaByteArray;
      statistics = isHex ? writeHexPages(slice, pages) : new IdPageWriter(zstd, pages).write(slice);
    } else if (content === 'geometry') {
      geometry = writeGeometryPage(slice, wkb as WkbWriter, pages);
      statistics = noStatistics();
    } else {
      const runs = runsOf(slice, content);
      statistics = runStatistics(runs);
      const left = leaveToDictionary(column, runs, statistics);
      if (left) return left;
      writeRunsPage(column, runs, slice.rows, pages);
    }
    return { statistics, from, to: pieceBytes.length, tally: pages.tally };
  });
  return { columns: parts, geometry };
}

function leaveToDictionary(column: ParquetColumn, runs: Runs, statistics: Statistics): RunsPart | null {
  // Booleans are stored as runs anyway, and may not have a dictionary.
  if (column.encoding === ENCODINGS.rle) return null;
  const { once, spread } = plainSizes(column, runs);
  if (runs.values.length > FEW_RUNS && spread < LONG_RUN_ROWS * once) return null;
  // Posting a view to another thread would copy the whole of its buffer.
  const values = runs.values.map((value) => (value instanceof Uint8Array ? new Uint8Array(value) : value));
  return { statistics, runs: { values, lengths: runs.lengths }, plainBytes: spread };
}

function writeGeometryPage(slice: Slice, wkb: WkbWriter, pages: PageWriter): GeometrySummary {
  const ids = idsOf(slice);
  geometries.clear();
  for (let row = 0; row < slice.rows; row++) {
    const lengthAt = geometries.extend(4);
    wkb.write(ids[2 * row + 1], ids[2 * row], geometries);
    geometries.view.setInt32(lengthAt, geometries.length - lengthAt - 4, true);
  }
  pages.dataPage(slice.rows, geometries.written());
  return wkb.summary();
}
