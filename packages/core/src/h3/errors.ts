import { MAX_ID_STRINGS } from '../cells/id-text.js';
import type { H3Error } from './types.js';

// The numbers are H3's and h3-js's.
export const FAILED = 1;
export const DOMAIN = 2;
export const LATLNG_DOMAIN = 3;
export const RES_DOMAIN = 4;
export const CELL_INVALID = 5;
export const EDGE_INVALID = 6;
export const VERTEX_INVALID = 8;
export const PENTAGON = 9;
export const DUPLICATE_INPUT = 10;
export const NOT_NEIGHBOURS = 11;
export const RES_MISMATCH = 12;
export const MEMORY = 13;
export const OPTION_INVALID = 15;
export const BASE_CELL_DOMAIN = 17;
export const DIGIT_DOMAIN = 18;
export const DELETED_DIGIT = 19;
export const UNKNOWN_UNIT = 1000;
const ARRAY_LENGTH = 1001;

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

export function h3Error(code: number, message: string): Error & H3Error {
  return Object.assign(new Error(`${message} (code: ${code})`), { code });
}

/** `length` may be an estimate. h3-js has one code for what no array can hold, and another for what its memory cannot. */
export function tooLong(length: number): Error {
  return h3Error(
    length > MAX_ARRAY_LENGTH ? ARRAY_LENGTH : MEMORY,
    `The result would have more than ${MAX_ID_STRINGS} items. Ask for less, or use hexmill/columns`,
  );
}

export function checkLength(length: number): number {
  if (length > MAX_ID_STRINGS) throw tooLong(length);
  return length;
}
