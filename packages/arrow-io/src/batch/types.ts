export type TimeUnit = 'second' | 'millisecond' | 'microsecond' | 'nanosecond';

/**
 * The type of a column that is carried through. Its values are null, or else:
 * - `boolean`, `string`, `binary`: a boolean, a string, a Uint8Array;
 * - `int`: a number, or a bigint at 64 bits; `float`: a number; `decimal`: the unscaled bigint;
 * - `date`: a number of days since 1970; `timestamp`: a bigint of units since 1970; `time`: since midnight;
 * - `json`: JSON text, for nested values and for columns that mix types.
 */
export type PropertyType =
  | { readonly kind: 'boolean' | 'string' | 'binary' | 'date' | 'json' }
  | { readonly kind: 'int'; readonly bits: 8 | 16 | 32 | 64; readonly signed: boolean }
  | { readonly kind: 'float'; readonly bits: 32 | 64 }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'timestamp'; readonly unit: TimeUnit; readonly timezone: string | null }
  | { readonly kind: 'time'; readonly unit: TimeUnit };

export interface PropertyField {
  readonly name: string;
  readonly type: PropertyType;
}

export type PropertyValue = null | boolean | number | bigint | string | Uint8Array;

/** The values of one field, one for each feature. */
export type PropertyColumn = readonly PropertyValue[];
