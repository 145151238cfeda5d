import type { PropertyColumn, PropertyField } from '../batch/types.js';
import type { ColumnType } from '../batch/widen.js';

/** One file of named columns, in any format. */
export interface TableFile {
  readonly name: string;
  readonly isText: boolean;
  readonly metadata: ReadonlyMap<string, string>;
  readonly names: readonly string[];
  /** The columns that the file marks as geometries. */
  readonly geometryNames: readonly string[];
  /** For text, this takes a pass over the file, unless `names` is empty. */
  types(names: readonly string[]): Promise<Map<string, ColumnType>>;
  /** Whether a column holds whole numbers. Text is judged by its first rows. */
  isInteger(name: string): boolean;
  /** `keys` are columns of ids or numbers, which come as the file has them. `fields` have types that `types` gave. */
  rows(keys: readonly string[], fields: readonly PropertyField[]): AsyncIterable<Rows>;
}

/** 64-bit integers come as [low, high] pairs where the format allows, to spare a BigInt for each. */
export type KeyColumn = PropertyColumn | Uint32Array;

/** In pairs, the least 64-bit integer stands for null. */
export const NULL_HIGH = 0x8000_0000;

export interface Rows {
  readonly length: number;
  readonly keys: readonly KeyColumn[];
  readonly columns: readonly PropertyColumn[];
  /** The share of the input that is read once these rows are; null where its size is unknown. */
  readonly share: number | null;
  /** For messages: the file, and the row or line of one of these rows. */
  placeOf(row: number): string;
}

/** Rows are counted from 1. */
export function rowPlaces(name: string, rowsBefore: number): Rows['placeOf'] {
  return (row) => `${name}, row ${rowsBefore + row + 1}`;
}
