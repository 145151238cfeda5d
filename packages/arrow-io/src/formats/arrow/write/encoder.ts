import { writeHexId } from '@hexmill/core/cells/id-text';
import { ByteBuilder, freshBuffer } from '../../../batch/bytes.js';
import { type RunColumn, runColumnsOf } from '../../../batch/layout.js';
import { idsOf, runsOf, type Slice, sliceBlock, writeIds } from '../../../batch/slice.js';
import type { WkbWriter } from '../../../geometry/cell-wkb.js';
import { loadWkbWriter, WKB_BYTES } from '../../../geometry/load-cell-wkb.js';
import type { Allocate, BlockEncoder, EncodedChunk, TableLayout } from '../../encoding.js';
import { HEX_DIGITS } from '../../text/id-digits.js';
import { type BodyDetail, paddingAfter } from './body.js';
import { arrowWidthOf, int32sOf, NO_BUFFER, type PlannedColumn, planRunColumn } from './run-buffers.js';

/** From this many rows of one feature on, the coordinator supplies the `feature` column from an array that it keeps. */
const LEAST_CONSTANT_ROWS = 1 << 15;

/** Encodes rows in Arrow's memory layout, without loading the Arrow library. */
export async function createArrowEncoder(layout: TableLayout): Promise<BlockEncoder> {
  const columns = runColumnsOf(layout);
  const newWkbWriter = await loadWkbWriter(layout.geometry);
  const fixedBytes =
    (layout.id === 'hex' ? HEX_DIGITS + 4 : 8) +
    (layout.geometry ? WKB_BYTES[layout.geometry] : 0) +
    columns.reduce((sum, { source, type }) => sum + (source === 'feature' ? 0 : arrowWidthOf(type) || 4), 0);
  return {
    *encode(block, allocate = freshBuffer) {
      const featureBytes = layout.feature && block.runFeatures.length > 1 ? 8 : 0;
      for (const slice of sliceBlock(block, { row: fixedBytes + featureBytes, entry: 0, repeatsText: true })) {
        const planned = [
          layout.id === 'hex' ? planHexIds(slice) : planIds(slice),
          ...columns.map((column) => planColumn(slice, column)),
          ...(newWkbWriter ? [planGeometry(slice, newWkbWriter())] : []),
        ];
        yield fillPiece(planned, slice.rows, allocate);
      }
    },
  };
}

function fillPiece(planned: readonly PlannedColumn[], rows: number, allocate: Allocate): EncodedChunk<BodyDetail> {
  const total = planned
    .flatMap(({ buffers }) => buffers)
    .reduce((sum, b) => sum + b.length + paddingAfter(b.length), 0);
  const bytes = new Uint8Array(allocate(total), 0, total);
  let end = 0;
  const detail = planned.map((column) => ({
    ...column,
    buffers: column.buffers.map(({ length, fill }) => {
      const offset = end;
      end += length + paddingAfter(length);
      fill(bytes.subarray(offset, offset + length));
      return { offset, length };
    }),
  }));
  return { rows, bytes, detail };
}

function planIds(slice: Slice): PlannedColumn {
  const fill = (out: Uint8Array): void => writeIds(slice, new Uint32Array(out.buffer, out.byteOffset, 2 * slice.rows));
  return { nullCount: 0, buffers: [NO_BUFFER, { length: 8 * slice.rows, fill }] };
}

function planHexIds(slice: Slice): PlannedColumn {
  const { rows } = slice;
  const fillOffsets = (out: Uint8Array): void => {
    const offsets = int32sOf(out);
    for (let row = 0; row <= rows; row++) offsets[row] = HEX_DIGITS * row;
  };
  const fillDigits = (out: Uint8Array): void => {
    const ids = idsOf(slice);
    for (let row = 0; row < rows; row++) writeHexId(ids[2 * row + 1], ids[2 * row], out, HEX_DIGITS * row);
  };
  return {
    nullCount: 0,
    buffers: [
      NO_BUFFER,
      { length: 4 * (rows + 1), fill: fillOffsets },
      { length: HEX_DIGITS * rows, fill: fillDigits },
    ],
  };
}

function planColumn(slice: Slice, column: RunColumn): PlannedColumn {
  if (column.source === 'feature' && slice.runRows.length === 1 && slice.rows >= LEAST_CONSTANT_ROWS) {
    return { nullCount: 0, buffers: [], constant: slice.block.runFeatures[slice.firstRun] };
  }
  return planRunColumn(column.type, runsOf(slice, column), slice.rows);
}

const geometries = new ByteBuilder();

function planGeometry(slice: Slice, writer: WkbWriter): PlannedColumn {
  const ids = idsOf(slice);
  const offsets = new Int32Array(slice.rows + 1);
  geometries.clear();
  for (let row = 0; row < slice.rows; row++) {
    writer.write(ids[2 * row + 1], ids[2 * row], geometries);
    offsets[row + 1] = geometries.length;
  }
  return {
    nullCount: 0,
    buffers: [
      NO_BUFFER,
      { length: offsets.byteLength, fill: (out) => int32sOf(out).set(offsets) },
      { length: geometries.length, fill: (out) => out.set(geometries.written()) },
    ],
  };
}
