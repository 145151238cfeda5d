import { ByteBuilder, copyBytes, repeatBytes } from '../../../batch/bytes.js';
import type { Runs } from '../../../batch/slice.js';
import type { PropertyType, PropertyValue } from '../../../batch/types.js';

/** A buffer whose size is known, to be filled once the piece has been allocated. */
export interface PlannedBuffer {
  readonly length: number;
  fill(out: Uint8Array): void;
}

export interface PlannedColumn {
  readonly nullCount: number;
  readonly buffers: readonly PlannedBuffer[];
  readonly constant?: number;
}

export const NO_BUFFER: PlannedBuffer = { length: 0, fill() {} };

const MAX_DECIMAL128_DIGITS = 38;

/** The bytes of one value; 0 where they vary, and for booleans. */
export function arrowWidthOf(type: PropertyType): number {
  switch (type.kind) {
    case 'int':
    case 'float':
      return type.bits / 8;
    case 'decimal':
      return type.precision > MAX_DECIMAL128_DIGITS ? 32 : 16;
    case 'date':
      return 4;
    case 'timestamp':
      return 8;
    case 'time':
      return type.unit === 'second' || type.unit === 'millisecond' ? 4 : 8;
    default:
      return 0;
  }
}

/** Each value is encoded once and then copied along its run. */
export function planRunColumn(type: PropertyType, runs: Runs, rows: number): PlannedColumn {
  const nullCount = runs.lengths.reduce((sum, length, run) => (runs.values[run] === null ? sum + length : sum), 0);
  const validity = nullCount > 0 ? planBits(runs, rows, (value) => value !== null) : NO_BUFFER;
  if (type.kind === 'boolean') return { nullCount, buffers: [validity, planBits(runs, rows, Boolean)] };
  const width = arrowWidthOf(type);
  return { nullCount, buffers: [validity, ...(width ? [planFixed(type, width, runs, rows)] : planText(runs, rows))] };
}

export function int32sOf(bytes: Uint8Array): Int32Array {
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

function planBits({ values, lengths }: Runs, rows: number, isSet: (value: PropertyValue) => boolean): PlannedBuffer {
  return {
    length: Math.ceil(rows / 8),
    fill(out) {
      out.fill(0);
      for (let run = 0, row = 0; run < values.length; row += lengths[run++]) {
        if (isSet(values[run])) setBits(out, row, row + lengths[run]);
      }
    },
  };
}

function setBits(out: Uint8Array, from: number, to: number): void {
  let bit = from;
  for (; bit < to && bit & 7; bit++) out[bit >> 3] |= 1 << (bit & 7);
  if (to - bit >= 8) {
    out.fill(0xff, bit >> 3, to >> 3);
    bit = to & ~7;
  }
  for (; bit < to; bit++) out[bit >> 3] |= 1 << (bit & 7);
}

const oneValue = new ByteBuilder();

function planFixed(type: PropertyType, width: number, { values, lengths }: Runs, rows: number): PlannedBuffer {
  return {
    length: width * rows,
    fill(out) {
      if (type.kind === 'float' && type.bits === 64) return fillDoubles(values, lengths, out);
      for (let run = 0, at = 0; run < values.length; at += width * lengths[run++]) {
        encodeFixed(type, (values[run] ?? 0) as number | bigint, oneValue.clear());
        copyBytes(oneValue.bytes, 0, width, out, at);
        repeatBytes(out, at, width, lengths[run]);
      }
    },
  };
}

/** Fractions come in very many runs of one row, which are quicker to store than to encode and copy. */
function fillDoubles(values: Runs['values'], lengths: Runs['lengths'], out: Uint8Array): void {
  const doubles = new Float64Array(out.buffer, out.byteOffset, out.length / 8);
  for (let run = 0, row = 0; run < values.length; row += lengths[run++]) {
    const value = (values[run] ?? 0) as number;
    if (lengths[run] === 1) doubles[row] = value;
    else doubles.fill(value, row, row + lengths[run]);
  }
}

/** May write more than the type's width: the low bytes of an integer come first. */
function encodeFixed(type: PropertyType, value: number | bigint, out: ByteBuilder): void {
  if (type.kind === 'float') out.float(value as number, type.bits);
  else if (type.kind !== 'decimal') out.int64(value);
  else for (let shift = 0n; shift < 256n; shift += 64n) out.int64(BigInt(value) >> shift);
}

function planText({ values, lengths }: Runs, rows: number): PlannedBuffer[] {
  const encoded = new ByteBuilder();
  const sizes = values.map((value) => {
    const start = encoded.length;
    if (value !== null) encoded.append(value as string | Uint8Array);
    return encoded.length - start;
  });
  const fillOffsets = (out: Uint8Array): void => {
    const offsets = int32sOf(out);
    offsets[0] = 0;
    for (let run = 0, row = 0, offset = 0; run < sizes.length; run++) {
      const size = sizes[run];
      for (const end = row + lengths[run]; row < end; ) {
        offset += size;
        offsets[++row] = offset;
      }
    }
  };
  const fillValues = (out: Uint8Array): void => {
    for (let run = 0, from = 0, at = 0; run < sizes.length; run++) {
      copyBytes(encoded.bytes, from, from + sizes[run], out, at);
      repeatBytes(out, at, sizes[run], lengths[run]);
      from += sizes[run];
      at += sizes[run] * lengths[run];
    }
  };
  return [
    { length: 4 * (rows + 1), fill: fillOffsets },
    { length: sizes.reduce((sum, size, run) => sum + size * lengths[run], 0), fill: fillValues },
  ];
}
