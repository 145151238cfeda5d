// A piece of Arrow output is the body of an IPC record batch: the buffers of each column, one after another.

/** A buffer's place in the piece's bytes. */
export interface Region {
  readonly offset: number;
  readonly length: number;
}

/** A column, or a field of a nested one, which comes after its parent. */
export interface BodyNode {
  readonly length: number;
  readonly nullCount: number;
  /** Validity, then offsets where values vary in length, then values. Validity is empty when nothing is null. */
  readonly buffers: readonly Region[];
  /** For a `feature` column of one value: that value. Its values are left out of the piece. */
  readonly constant?: number;
}

export type BodyDetail = readonly BodyNode[];

export function paddingAfter(byteLength: number): number {
  return -byteLength & 7;
}

/** Gives the values of `feature` for pieces that lie within one feature, all as views of one array. */
export class ConstantColumn {
  private values = new BigInt64Array(0);
  private value = 0;

  /** Never changes an array that it has given out. */
  bytes(value: number, rows: number): Uint8Array {
    if (value !== this.value || rows > this.values.length) {
      this.values = new BigInt64Array(value === this.value ? Math.max(rows, 2 * this.values.length) : rows);
      this.values.fill(BigInt(value));
      this.value = value;
    }
    return new Uint8Array(this.values.buffer, 0, 8 * rows);
  }
}

/** One node's buffers, as views. */
export function buffersOf(bytes: Uint8Array, node: BodyNode, constants: ConstantColumn): Uint8Array[] {
  if (node.constant !== undefined) return [bytes.subarray(0, 0), constants.bytes(node.constant, node.length)];
  return node.buffers.map(({ offset, length }) => bytes.subarray(offset, offset + length));
}
