type Items = Float64Array | Int32Array;

/** Pages that are never written take no memory, so large steps cost little, and leave few old copies to collect. */
const GROWTH = 4;
const FIRST_ROOM = 1024;

/** A growing list of numbers that is written straight into memory which threads can share. */
export class SharedList<T extends Items> {
  items: T;
  length = 0;

  constructor(private readonly Kind: { new (buffer: SharedArrayBuffer): T; BYTES_PER_ELEMENT: number }) {
    this.items = this.allocate(FIRST_ROOM);
  }

  /** Adds `count` items for the caller to write, and returns where they start. It may replace `items`. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.items.length) {
      let room = this.items.length;
      while (room < this.length) room *= GROWTH;
      const larger = this.allocate(room);
      larger.set(this.items.subarray(0, start));
      this.items = larger;
    }
    return start;
  }

  /** Adds the first `count` of some values, and returns where they start. */
  append(values: ArrayLike<number>, count = values.length): number {
    const start = this.extend(count);
    const { items } = this;
    for (let item = 0; item < count; item++) items[start + item] = values[item];
    return start;
  }

  view(): T {
    return this.items.subarray(0, this.length) as T;
  }

  private allocate(room: number): T {
    return new this.Kind(new SharedArrayBuffer(room * this.Kind.BYTES_PER_ELEMENT));
  }
}
