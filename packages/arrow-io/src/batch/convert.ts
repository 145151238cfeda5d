// Values that Parquet and Arrow store in a form that a vector does not have.
import { isUtf8 } from 'node:buffer';
import { parseFloat16 } from 'hyparquet/src/convert.js';
import { type DataType, STRING, type Value, widthOf } from './types.js';
import { vectorFrom } from './values.js';
import { bytesAt, type Vector, vectorOf } from './vector.js';

/** Each value that is not null, from its bytes. */
export function mapBytes(vector: Vector, type: DataType, map: (bytes: Buffer) => Value): Vector {
  return vectorFrom(type, vector.length, (index) => {
    const { buffer, byteOffset, length } = bytesAt(vector, index);
    return vector.valid && !vector.valid[index] ? null : map(Buffer.from(buffer, byteOffset, length));
  });
}

/** The same whole numbers in the width of another type, which must hold them. */
export function resize(vector: Vector, type: DataType, form: 'signed' | 'unsigned' | 'big-endian' = 'signed'): Vector {
  const { length, valid, bytes: from, offsets } = vector;
  const width = widthOf(type);
  if (vector.width === width && form !== 'big-endian') return vectorOf(type, length, { valid, bytes: from });
  const bytes = new Uint8Array(width * length);
  for (let row = 0; row < length; row++) {
    const start = offsets ? offsets[row] : row * vector.width;
    const size = offsets ? offsets[row + 1] - start : vector.width;
    const [lowest, step] = form === 'big-endian' ? [start + size - 1, -1] : [start, 1];
    const sign = form !== 'unsigned' && size > 0 && from[lowest + step * (size - 1)] >= 0x80 ? 0xff : 0;
    for (let byte = 0; byte < width; byte++)
      bytes[row * width + byte] = byte < size ? from[lowest + step * byte] : sign;
  }
  return vectorOf(type, length, { valid, bytes });
}

/** Bytes of a fixed or a varying width as bytes or text. Throws RangeError if text is not UTF-8. */
export function asVarying(vector: Vector, type: DataType): Vector {
  const { length, valid, width, bytes } = vector;
  const offsets = vector.offsets ?? Int32Array.from({ length: length + 1 }, (_, row) => row * width);
  if (type.kind !== 'binary') {
    let isSound = isUtf8(bytes.subarray(offsets[0], offsets[length]));
    // No value may start in the middle of a character.
    for (let row = 0; isSound && row < length; row++)
      isSound = offsets[row] === offsets[length] || bytes[offsets[row]] >> 6 !== 2;
    // The bytes under a null may be anything.
    for (let row = 0; !isSound && row < length; row++) {
      if ((!valid || valid[row]) && !isUtf8(bytes.subarray(offsets[row], offsets[row + 1])))
        throw new RangeError('some text is not UTF-8');
    }
  }
  return vectorOf(type, length, { valid, bytes, offsets });
}

export function fromHalves(vector: Vector): Vector {
  return mapBytes(vector, { kind: 'float', bits: 32 }, (bytes) => parseFloat16(bytes) ?? 0);
}

export function uuidText(bytes: Buffer): string {
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function fromUuids(vector: Vector): Vector {
  return mapBytes(vector, STRING, uuidText);
}

/** Months, days and nanoseconds as ISO 8601 has a duration, such as `P1M2DT3.5S`. */
export function intervalText(months: number, days: number, nanoseconds: bigint): string {
  const digits = String(nanoseconds < 0n ? -nanoseconds : nanoseconds).padStart(10, '0');
  const seconds = `${digits.slice(0, -9)}.${digits.slice(-9)}`.replace(/\.?0*$/, '');
  return `P${months}M${days}DT${nanoseconds < 0n ? '-' : ''}${seconds || '0'}S`;
}
