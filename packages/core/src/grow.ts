type Growable = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/** `array` itself if it holds `length` items, or else a copy with room for at least that many. */
export function withRoom<T extends Growable>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
