import { damaged } from '../problems.js';

/** Takes exact lengths from a stream. It holds only bytes that have arrived, whatever length is asked for. */
export class ByteReader {
  /** How many bytes have been taken. */
  position = 0;
  private readonly blocks: AsyncIterator<Uint8Array>;
  private buffer: Buffer = Buffer.alloc(0);
  private at = 0;

  constructor(
    blocks: AsyncIterable<Uint8Array>,
    private readonly name: string,
  ) {
    this.blocks = blocks[Symbol.asyncIterator]();
  }

  /** The next bytes if they have arrived. Written `takeNow(n) ?? (await take(n))`, it saves a promise a record. */
  takeNow(length: number): Buffer | undefined {
    if (length < 0 || length > this.buffer.length - this.at) return undefined;
    this.at += length;
    this.position += length;
    return this.buffer.subarray(this.at - length, this.at);
  }

  /** A view that stays valid. */
  async take(length: number): Promise<Buffer> {
    await this.fill(length);
    const bytes = this.takeNow(length);
    if (!bytes) throw this.cutShort(length);
    return bytes;
  }

  /** Up to that many of the next bytes, without taking them. */
  async peek(length: number): Promise<Buffer> {
    await this.fill(length);
    return this.buffer.subarray(this.at, this.at + length);
  }

  async skip(length: number): Promise<void> {
    for (let left = length; left > 0; ) {
      if (await this.atEnd()) throw this.cutShort(left);
      left -= this.takeNow(Math.min(left, this.buffer.length - this.at))?.length ?? 0;
    }
  }

  async atEnd(): Promise<boolean> {
    if (this.at === this.buffer.length) await this.fill(1);
    return this.at === this.buffer.length;
  }

  async close(): Promise<void> {
    await this.blocks.return?.();
  }

  private async fill(length: number): Promise<void> {
    let held = this.buffer.length - this.at;
    if (held >= length) return;
    const parts: Uint8Array[] = [this.buffer.subarray(this.at)];
    while (held < length) {
      const next = await this.blocks.next();
      if (next.done) break;
      parts.push(next.value);
      held += next.value.length;
    }
    this.buffer = Buffer.concat(parts);
    this.at = 0;
  }

  private cutShort(length: number): Error {
    return damaged(`${this.name}, byte ${this.position}`, `it ends where ${length} more bytes should follow`);
  }
}
