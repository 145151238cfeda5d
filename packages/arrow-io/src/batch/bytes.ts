/** Gives a buffer of at least that many bytes, with any content: a recycled one where there is one. */
export type Allocate = (byteLength: number) => ArrayBuffer;

/** Below this many bytes, a loop beats a call into the runtime. */
const SHORT_BYTES = 48;

export const freshBuffer: Allocate = (byteLength) => new ArrayBuffer(byteLength);

/** Bytes that grow at the end. Numbers are little-endian. `bytes` and `view` are replaced when it grows. */
export class ByteBuilder {
  length = 0;
  bytes: Buffer = Buffer.allocUnsafeSlow(256);
  view: DataView = new DataView(this.bytes.buffer);

  /** Makes room for that many bytes after `length`. */
  reserve(byteCount: number): void {
    const needed = this.length + byteCount;
    if (needed <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(needed, 2 * this.bytes.length));
    larger.set(this.written());
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }

  /** Lengthens it by bytes that the caller will set, and gives their position. */
  extend(byteCount: number): number {
    this.reserve(byteCount);
    this.length += byteCount;
    return this.length - byteCount;
  }

  byte(value: number): void {
    const at = this.extend(1);
    this.bytes[at] = value;
  }

  int32(value: number): void {
    const at = this.extend(4);
    this.view.setInt32(at, value, true);
  }

  int64(value: number | bigint): void {
    const at = this.extend(8);
    if (typeof value === 'bigint') {
      this.view.setBigInt64(at, value, true);
    } else {
      this.view.setInt32(at, value, true);
      this.view.setInt32(at + 4, Math.floor(value / 2 ** 32), true);
    }
  }

  float(value: number, bits: 32 | 64): void {
    const at = this.extend(bits / 8);
    if (bits === 32) this.view.setFloat32(at, value, true);
    else this.view.setFloat64(at, value, true);
  }

  /** An unsigned integer of up to 32 bits, seven bits a byte. */
  varint(value: number): void {
    this.reserve(5);
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.bytes[this.length++] = rest | 0x80;
    this.bytes[this.length++] = rest;
  }

  /** Bytes as they are, or text as UTF-8. */
  append(value: Uint8Array | string): void {
    if (typeof value !== 'string') {
      const at = this.extend(value.length);
      this.bytes.set(value, at);
      return;
    }
    this.reserve(3 * value.length);
    if (value.length > SHORT_BYTES || !this.appendAscii(value)) this.length += this.bytes.write(value, this.length);
  }

  /** Makes the bytes from `start` to the end occur `times` times in all. */
  repeatFrom(start: number, times: number): void {
    if (times === 1) return;
    const size = this.length - start;
    this.extend(size * (times - 1));
    repeatBytes(this.bytes, start, size, times);
  }

  /** A view that is valid until the next change. */
  written(): Uint8Array {
    return new Uint8Array(this.bytes.buffer, 0, this.length);
  }

  copy(allocate: Allocate = freshBuffer): Uint8Array {
    const copy = new Uint8Array(allocate(this.length), 0, this.length);
    copy.set(this.written());
    return copy;
  }

  clear(): this {
    this.length = 0;
    return this;
  }

  private appendAscii(text: string): boolean {
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) return false;
      bytes[length + index] = code;
    }
    this.length += text.length;
    return true;
  }
}

/** Makes the `size` bytes at `start` occur `times` times in a row. */
export function repeatBytes(bytes: Uint8Array, start: number, size: number, times: number): void {
  const total = size * times;
  let done = size;
  if (total <= SHORT_BYTES) for (; done < total; done++) bytes[start + done] = bytes[start + done - size];
  for (; done < total; done *= 2) bytes.copyWithin(start + done, start, start + Math.min(done, total - done));
}

/** Copies the bytes `from` to `to` of `source` to position `at` of `out`. */
export function copyBytes(source: Uint8Array, from: number, to: number, out: Uint8Array, at: number): void {
  if (to - from > SHORT_BYTES) out.set(source.subarray(from, to), at);
  else for (let index = from; index < to; index++) out[at + index - from] = source[index];
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}
