import { writeHexId } from '@hexmill/core/cells/id-text';
import { type Allocate, ByteBuilder, freshBuffer } from '../../../batch/bytes.js';
import { type RunColumn, runColumnsOf, type TableLayout } from '../../../batch/layout.js';
import { CHUNK_BYTES, idsOf, runsOf, type Slice, sliceBatch, spread, writeIds } from '../../../batch/slice.js';
import { BINARY, widthOf } from '../../../batch/types.js';
import { int32sOf, slice as sliceVector, type Vector, vectorOf } from '../../../batch/vector.js';
import type { WkbWriter } from '../../../geometry/cell-wkb.js';
import { loadWkbWriter, WKB_BYTES } from '../../../geometry/load-cell-wkb.js';
import type { BatchEncoder, EncodedChunk } from '../../encoding.js';
import { HEX_DIGITS } from '../../text/id-digits.js';
import { type BodyDetail, paddingAfter } from './body.js';

/** A buffer whose size is known, to be filled once the chunk has been allocated. */
interface PlannedBuffer {
  readonly length: number;
  fill(out: Uint8Array): void;
}

interface PlannedNode {
  readonly length: number;
  readonly nullCount: number;
  readonly buffers: readonly PlannedBuffer[];
  readonly constant?: number;
}

const NO_BUFFER: PlannedBuffer = { length: 0, fill() {} };
/** From this many rows of one feature on, the coordinator supplies the `feature` column from an array that it keeps. */
const LEAST_CONSTANT_ROWS = 1 << 15;
/** A wide table gets larger chunks, so that each column's buffers outweigh their description. */
const LEAST_COLUMN_BYTES = 2048;

/** Encodes rows in Arrow's memory layout, without loading the Arrow library. */
export async function createArrowEncoder(layout: TableLayout, chunkBytes = CHUNK_BYTES): Promise<BatchEncoder> {
  const columns = runColumnsOf(layout);
  const newWkbWriter = await loadWkbWriter(layout.geometry);
  const room = Math.max(chunkBytes, LEAST_COLUMN_BYTES * columns.length);
  const fixedBytes =
    (layout.id === 'hex' ? HEX_DIGITS + 4 : 8) +
    (layout.geometry ? WKB_BYTES[layout.geometry] : 0) +
    columns.reduce((sum, { source, type }) => sum + (source === 'feature' ? 0 : widthOf(type) || 4), 0);
  return {
    *encode(batch, allocate = freshBuffer) {
      const row = fixedBytes + (layout.feature && batch.length > 1 ? 8 : 0);
      for (const slice of sliceBatch(batch, { room, row, entry: 0, repeatsText: true })) {
        const planned = [
          ...(layout.withoutCells ? [] : [layout.id === 'hex' ? planHexIds(slice) : planIds(slice)]),
          ...columns.flatMap((column) => planColumn(slice, column)),
          ...(newWkbWriter ? planVector(geometriesOf(slice, newWkbWriter())) : []),
        ];
        yield fillChunk(planned, slice.rows, allocate);
      }
    },
  };
}

function fillChunk(planned: readonly PlannedNode[], rows: number, allocate: Allocate): EncodedChunk<BodyDetail> {
  const total = planned
    .flatMap(({ buffers }) => buffers)
    .reduce((sum, b) => sum + b.length + paddingAfter(b.length), 0);
  const bytes = new Uint8Array(allocate(total), 0, total);
  let end = 0;
  const detail = planned.map((node) => ({
    ...node,
    buffers: node.buffers.map(({ length, fill }) => {
      const offset = end;
      end += length + paddingAfter(length);
      fill(bytes.subarray(offset, offset + length));
      return { offset, length };
    }),
  }));
  return { rows, bytes, detail };
}

function planIds(slice: Slice): PlannedNode {
  const { rows } = slice;
  const fill = (out: Uint8Array): void => writeIds(slice, new Uint32Array(out.buffer, out.byteOffset, 2 * rows));
  return { length: rows, nullCount: 0, buffers: [NO_BUFFER, { length: 8 * rows, fill }] };
}

function planHexIds(slice: Slice): PlannedNode {
  const { rows } = slice;
  const fillOffsets = (out: Uint8Array): void => {
    const offsets = int32sOf(out);
    for (let row = 0; row <= rows; row++) offsets[row] = HEX_DIGITS * row;
  };
  const fillDigits = (out: Uint8Array): void => {
    const ids = idsOf(slice);
    for (let row = 0; row < rows; row++) writeHexId(ids[2 * row + 1], ids[2 * row], out, HEX_DIGITS * row);
  };
  const offsets = { length: 4 * (rows + 1), fill: fillOffsets };
  return { length: rows, nullCount: 0, buffers: [NO_BUFFER, offsets, { length: HEX_DIGITS * rows, fill: fillDigits }] };
}

function planColumn(slice: Slice, column: RunColumn): PlannedNode[] {
  if (column.source === 'feature' && slice.length === 1 && slice.rows >= LEAST_CONSTANT_ROWS) {
    return [{ length: slice.rows, nullCount: 0, buffers: [], constant: slice.features?.[0] }];
  }
  return planVector(spread(runsOf(slice, column)));
}

/** The node of a vector, and then those of its children. */
function planVector({ type, length, valid, bytes, offsets, children }: Vector): PlannedNode[] {
  let nullCount = 0;
  for (let row = 0; valid && row < length; row++) nullCount += 1 - valid[row];
  const buffers = [valid && nullCount > 0 ? planBits(valid) : NO_BUFFER];
  const [start, end] = offsets ? [offsets[0], offsets[length]] : [0, length];
  if (offsets) {
    const fill = (out: Uint8Array): void => int32sOf(out).set(start === 0 ? offsets : offsets.map((at) => at - start));
    buffers.push({ length: offsets.byteLength, fill });
  }
  if (type.kind === 'boolean') buffers.push(planBits(bytes));
  else if (children.length === 0) {
    const values = offsets ? bytes.subarray(start, end) : bytes;
    buffers.push({ length: values.length, fill: (out) => out.set(values) });
  }
  // Arrow holds a map as a list of structs.
  const entries = type.kind === 'map' ? [{ length: end - start, nullCount: 0, buffers: [NO_BUFFER] }] : [];
  const inner = children.flatMap((child) => planVector(sliceVector(child, start, end)));
  return [{ length, nullCount, buffers }, ...entries, ...inner];
}

function planBits(flags: Uint8Array): PlannedBuffer {
  const fill = (out: Uint8Array): void => {
    out.fill(0);
    for (let at = 0; at < flags.length; at++) out[at >> 3] |= flags[at] << (at & 7);
  };
  return { length: Math.ceil(flags.length / 8), fill };
}

const geometries = new ByteBuilder();

function geometriesOf(slice: Slice, writer: WkbWriter): Vector {
  const ids = idsOf(slice);
  const offsets = new Int32Array(slice.rows + 1);
  geometries.clear();
  for (let row = 0; row < slice.rows; row++) {
    writer.write(ids[2 * row + 1], ids[2 * row], geometries);
    offsets[row + 1] = geometries.length;
  }
  return vectorOf(BINARY, slice.rows, { offsets, bytes: geometries.written() });
}
