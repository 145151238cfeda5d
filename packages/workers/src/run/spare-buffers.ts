const MOST_BUFFERS = 256;

/** Buffers kept for reuse, because refilling one is many times faster than filling a fresh one. */
export class SpareBuffers {
  private readonly buffers: ArrayBuffer[] = [];
  private byteLength = 0;

  constructor(private readonly maxBytes: number) {}

  /** Keeps the buffers, and drops the oldest ones if there is no room. */
  add(...buffers: ArrayBuffer[]): void {
    this.buffers.push(...buffers);
    for (const buffer of buffers) this.byteLength += buffer.byteLength;
    while (this.byteLength > this.maxBytes || this.buffers.length > MOST_BUFFERS) this.remove(0);
  }

  /** A spare buffer that fits without being wasted on a small need, or else a new one. */
  readonly allocate = (byteLength: number): ArrayBuffer => {
    const index = this.buffers.findLastIndex(
      (buffer) => buffer.byteLength >= byteLength && buffer.byteLength <= 4 * byteLength,
    );
    return index < 0 ? new ArrayBuffer(byteLength) : this.remove(index);
  };

  /** Gives up buffers of about that many bytes in all, to send to another thread. */
  take(byteLength: number): ArrayBuffer[] {
    const taken: ArrayBuffer[] = [];
    const leave = Math.max(0, this.byteLength - byteLength);
    while (this.byteLength > leave) taken.push(this.remove(this.buffers.length - 1));
    return taken;
  }

  private remove(index: number): ArrayBuffer {
    const [buffer] = this.buffers.splice(index, 1);
    this.byteLength -= buffer.byteLength;
    return buffer;
  }
}
