// The bodies of pages that need no dictionary.
import { ByteBuilder, copyBytes, repeatBytes } from '../../../batch/bytes.js';
import { type Runs, spread } from '../../../batch/slice.js';
import { byteLengthOf, take, type Vector } from '../../../batch/vector.js';
import { writeDeltas } from './delta.js';
import { ENCODINGS, type PageWriter } from './pages.js';
import type { ParquetColumn } from './schema.js';
import { PHYSICAL_TYPES } from './storage.js';

const body = new ByteBuilder();

/** One run of the RLE and bit-packing hybrid. Runs are all that these columns need. */
export function writeRun(value: number, length: number, bitWidth: number, out: ByteBuilder): void {
  out.varint(2 * length);
  for (let shift = 0; shift < bitWidth; shift += 8) out.byte(value >> shift);
}

/** Small numbers behind the length of it all: the form of levels and of booleans. */
export function writeLevels(
  levels: ArrayLike<number>,
  repeats: ArrayLike<number> | null,
  out: ByteBuilder,
  most = 1,
): void {
  const lengthAt = out.extend(4);
  for (let run = 0, rows = 0; run < levels.length; run++) {
    rows += repeats ? repeats[run] : 1;
    if (run + 1 < levels.length && levels[run + 1] === levels[run]) continue;
    writeRun(levels[run], rows, 32 - Math.clz32(most), out);
    rows = 0;
  }
  out.view.setInt32(lengthAt, out.length - lengthAt - 4, true);
}

/** A page of a column that is not nested, from runs of stored values. */
export function writeRunsPage(column: ParquetColumn, runs: Runs, rows: number, pages: PageWriter): void {
  const { valid } = runs.vector;
  body.clear();
  if (column.definition > 0) writeLevels(valid ?? [1], valid ? runs.repeats : [rows], body);
  writeValues(column, valid ? withoutNulls(runs, valid) : runs);
  if (runs.vector.type.kind === 'float') pages.floatPage(rows, body.written());
  else pages.dataPage(rows, body.written());
}

/** The levels of a leaf of a nested column, and its values that are not null. */
export interface Shredded {
  readonly repetitions: readonly number[];
  readonly definitions: readonly number[];
  readonly values: Vector;
}

export function writeNestedPage(
  column: ParquetColumn,
  { repetitions, definitions, values }: Shredded,
  pages: PageWriter,
): void {
  body.clear();
  if (column.repetition > 0) writeLevels(repetitions, null, body, column.repetition);
  writeLevels(definitions, null, body, column.definition);
  writeValues(column, { vector: values, repeats: null });
  pages.dataPage(definitions.length, body.written());
}

function withoutNulls({ vector, repeats }: Runs, valid: Uint8Array): Runs {
  const present = new Int32Array(vector.length);
  let count = 0;
  for (let run = 0; run < vector.length; run++) if (valid[run]) present[count++] = run;
  const positions = present.subarray(0, count);
  return { vector: take(vector, positions), repeats: repeats && positions.map((run) => repeats[run]) };
}

function writeValues({ encoding, storage }: ParquetColumn, runs: Runs): void {
  const { vector, repeats } = runs;
  if (encoding === ENCODINGS.rle) writeLevels(vector.bytes, repeats, body);
  else if (vector.offsets) writeByteArrays(vector, repeats, body);
  else {
    const { bytes, length } = spread(runs);
    if (encoding === ENCODINGS.deltaBinaryPacked)
      writeDeltas(new Uint32Array(bytes.buffer, bytes.byteOffset, 2 * length), length, body);
    else if (storage.physicalType !== PHYSICAL_TYPES.boolean) body.append(bytes);
    else
      for (let at = 0; at < length; at += 8)
        body.byte(bytes.subarray(at, at + 8).reduce((bits, bit, shift) => bits | (bit << shift), 0));
  }
}

function writeByteArrays(vector: Vector, repeats: Int32Array | null, out: ByteBuilder): void {
  const offsets = vector.offsets as Int32Array;
  let at = out.extend(plainSizes({ vector, repeats }).spread);
  const { bytes, view } = out;
  for (let run = 0; run < vector.length; run++) {
    const size = offsets[run + 1] - offsets[run];
    view.setInt32(at, size, true);
    copyBytes(vector.bytes, offsets[run], offsets[run + 1], bytes, at + 4);
    if (repeats && repeats[run] > 1) repeatBytes(bytes, at, 4 + size, repeats[run]);
    at += (4 + size) * (repeats ? repeats[run] : 1);
  }
}

/** The bytes of runs in the PLAIN encoding: with each value once, and with a value for every row. */
export function plainSizes({ vector, repeats }: Runs): { once: number; spread: number } {
  const { length, offsets, width } = vector;
  const once = byteLengthOf(vector, 0, length) + (offsets ? 4 * length : 0);
  if (!repeats) return { once, spread: once };
  let all = 0;
  for (let run = 0; run < length; run++) all += repeats[run] * (offsets ? 4 + offsets[run + 1] - offsets[run] : width);
  return { once, spread: all };
}
