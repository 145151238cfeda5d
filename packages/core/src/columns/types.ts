/** A column of ids, or one id, as a bigint or in hex, that stands for every row. */
export type Ids = BigUint64Array | BigInt64Array | bigint | string;

/** A column of numbers in a typed or a plain array, or one number that stands for every row. */
export type Numbers = ArrayLike<number> | number;

/** A list for each row, in Arrow's layout: row `n` has the items from `offsets[n]` up to `offsets[n + 1]`. */
export interface Lists<Values> {
  readonly values: Values;
  readonly offsets: Int32Array;
}

export interface Points {
  readonly lat: Float64Array;
  readonly lng: Float64Array;
}
