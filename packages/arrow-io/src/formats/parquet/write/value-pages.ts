// The bodies of pages that need no dictionary.
import { ByteBuilder, copyBytes, repeatBytes } from '../../../batch/bytes.js';
import { type Runs, spread } from '../../../batch/slice.js';
import { byteLengthOf, take, type Vector } from '../../../batch/vector.js';
import { writeDeltas } from './delta.js';
import { ENCODINGS, type Encoding, type PageTally, PageWriter } from './pages.js';
import type { ParquetColumn } from './schema.js';
import { PHYSICAL_TYPES, type Storage } from './storage.js';

const SMALL_DELTAS = 2 ** 16;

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
export function writeRunsPage(column: ParquetColumn, runs: Runs, rows: number, out: ByteBuilder): PageTally {
  const { valid } = runs.vector;
  body.clear();
  if (column.definition > 0) writeLevels(valid ?? [1], valid ? runs.repeats : [rows], body);
  const present = valid ? withoutNulls(runs, valid) : runs;
  const slack = column.mayHaveDeltas ? slackOfSmallDeltas(pairsOf(present.vector)) : null;
  const pages = new PageWriter(out, slack === null ? column.encoding : ENCODINGS.deltaBinaryPacked);
  writeValues(column.storage, pages.tally.encoding, present, slack ?? 0);
  if (runs.vector.type.kind === 'float') pages.floatPage(rows, body.written());
  else pages.dataPage(rows, body.written());
  return pages.tally;
}

function pairsOf({ bytes, length }: Vector): Uint32Array {
  return new Uint32Array(bytes.buffer, bytes.byteOffset, 2 * length);
}

/**
 * How far a value falls below the last, at most; null unless all deltas fit two bytes. Counts, zones and row numbers
 * then leave zstd a quarter of the bytes or less, while few distinct values far apart compress better as they are.
 */
function slackOfSmallDeltas(pairs: Uint32Array): number | null {
  if (pairs.length === 0) return null;
  const high = pairs[1];
  let fall = 0;
  let rise = 0;
  let lowBits = pairs[0] | 0;
  for (let at = 2; at < pairs.length; at += 2) {
    const delta = pairs[at] - pairs[at - 2];
    if (delta > rise) rise = delta;
    if (-delta > fall) fall = -delta;
    if (pairs[at + 1] !== high || rise + fall >= SMALL_DELTAS) return null;
    lowBits |= pairs[at];
  }
  // `writeDeltas` takes no negative value, and does not carry when it adds the slack to a low half.
  return high < 2 ** 31 && (fall === 0 || lowBits >= 0) ? fall : null;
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
  writeValues(column.storage, column.encoding, { vector: values, repeats: null });
  pages.dataPage(definitions.length, body.written());
}

function withoutNulls({ vector, repeats }: Runs, valid: Uint8Array): Runs {
  const present = new Int32Array(vector.length);
  let count = 0;
  for (let run = 0; run < vector.length; run++) if (valid[run]) present[count++] = run;
  const positions = present.subarray(0, count);
  return { vector: take(vector, positions), repeats: repeats && positions.map((run) => repeats[run]) };
}

function writeValues(storage: Storage, encoding: Encoding, runs: Runs, slack = 0): void {
  const { vector, repeats } = runs;
  if (encoding === ENCODINGS.rle) writeLevels(vector.bytes, repeats, body);
  else if (vector.offsets) writeByteArrays(vector, repeats, body);
  else {
    const values = spread(runs);
    const { bytes, length } = values;
    if (encoding === ENCODINGS.deltaBinaryPacked) writeDeltas(pairsOf(values), length, body, slack);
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
