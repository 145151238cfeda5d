type Items = Float64Array | Int32Array;

/** Pages that are never written take no memory, so large steps cost little, and leave few old copies to collect. */
const GROWTH = 4;
/** A loop copies this many sooner than a view of them is made. */
const FEW = 32;

/** A growing list of numbers that is written straight into memory which threads can share. */
export class SharedList<T extends Items> {
  items: T;
  length = 0;

  constructor(
    private readonly Kind: { new (buffer: SharedArrayBuffer): T; BYTES_PER_ELEMENT: number },
    firstRoom = 2 ** 20,
  ) {
    this.items = this.allocate(firstRoom);
  }

  /** Adds `count` items for the caller to write, and returns where they start. It may replace `items`. */
  extend(count: number): number {
    const start = this.length;
    if (start + count > this.items.length) this.reserve(start + count);
    this.length += count;
    return start;
  }

  reserve(length: number): void {
    let room = this.items.length;
    while (room < length) room *= GROWTH;
    if (room === this.items.length) return;
    const larger = this.allocate(room);
    larger.set(this.view());
    this.items = larger;
  }

  /** Adds some values, or those up to `to` and from `from`, and returns where they start. */
  append(values: readonly number[] | T, to = values.length, from = 0): number {
    const start = this.extend(to - from);
    const { items } = this;
    if (to - from > FEW && ArrayBuffer.isView(values)) items.set(values.subarray(from, to), start);
    else for (let item = from; item < to; item++) items[start + item - from] = values[item];
    return start;
  }

  view(): T {
    return this.items.subarray(0, this.length) as T;
  }

  private allocate(room: number): T {
    return new this.Kind(new SharedArrayBuffer(room * this.Kind.BYTES_PER_ELEMENT));
  }
}
