import { writeDecimalId, writeHexId } from '@hexmill/core/cells/id-text';
import type { IdType } from '../../batch/layout.js';

/** Every valid id has the same number of digits, as its mode bits come first. */
export const HEX_DIGITS = 15;
const DECIMAL_DIGITS = 18;

export function idSpelling(id: IdType): { digits: number; write: typeof writeHexId } {
  return id === 'hex' ? { digits: HEX_DIGITS, write: writeHexId } : { digits: DECIMAL_DIGITS, write: writeDecimalId };
}
