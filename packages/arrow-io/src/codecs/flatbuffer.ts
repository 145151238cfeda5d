/**
 * A FlatBuffers table, with fields by their number in the schema. Unlike generated readers it checks every offset and
 * length against the bytes, and throws a RangeError rather than loop or allocate on a corrupt one.
 */
export class FlatTable {
  private readonly vtable: number;

  private constructor(
    readonly view: DataView,
    private readonly at: number,
  ) {
    this.vtable = at - view.getInt32(at, true);
  }

  static root(bytes: Uint8Array): FlatTable {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return new FlatTable(view, view.getUint32(0, true));
  }

  uint(field: number, size: 1 | 2 | 4 | 8, absent = 0): number {
    const { view } = this;
    const at = this.find(field);
    if (at === 0) return absent;
    if (size === 8) return Number(view.getBigUint64(at, true));
    return size === 4 ? view.getUint32(at, true) : size === 2 ? view.getUint16(at, true) : view.getUint8(at);
  }

  table(field: number): FlatTable | null {
    const at = this.find(field);
    return at === 0 ? null : new FlatTable(this.view, this.follow(at));
  }

  /** Where in `view` the items start, and how many there are. */
  vector(field: number, itemSize: number): { start: number; length: number } {
    const at = this.find(field);
    if (at === 0) return { start: 0, length: 0 };
    const start = this.follow(at) + 4;
    const length = this.view.getUint32(start - 4, true);
    if (start + length * itemSize > this.view.byteLength) throw new RangeError('a list is longer than its record');
    return { start, length };
  }

  tables(field: number): FlatTable[] {
    const { start, length } = this.vector(field, 4);
    return Array.from({ length }, (_, index) => new FlatTable(this.view, this.follow(start + 4 * index)));
  }

  bytes(field: number): Buffer {
    const { start, length } = this.vector(field, 1);
    return Buffer.from(this.view.buffer, this.view.byteOffset + start, length);
  }

  string(field: number): string {
    return this.bytes(field).toString();
  }

  private find(field: number): number {
    const slot = 4 + 2 * field;
    const offset = slot < this.view.getUint16(this.vtable, true) ? this.view.getUint16(this.vtable + slot, true) : 0;
    return offset === 0 ? 0 : this.at + offset;
  }

  private follow(at: number): number {
    return at + this.view.getUint32(at, true);
  }
}
