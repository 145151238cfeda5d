import { writeHexId } from '@hexmill/core/cells/id-text';
import { ByteBuilder } from '../../../batch/bytes.js';
import { idsOf, type Slice } from '../../../batch/slice.js';
import { HEX_DIGITS } from '../../text/id-digits.js';
import { writeDeltas } from './delta.js';
import type { PageWriter } from './pages.js';
import { IdBounds, type Statistics } from './statistics.js';

const PAGE_ROWS = 1 << 16;

/** Lengths as [low, high] pairs, whose high halves stay zero. */
const lengths = new Uint32Array(2 * PAGE_ROWS);
const digits = new Uint8Array(HEX_DIGITS);
const body = new ByteBuilder();

/** DELTA_BYTE_ARRAY: how many digits each id shares with the one before, how many it has besides, and those digits. */
export function writeHexPages(slice: Slice, pages: PageWriter): Statistics {
  const allIds = idsOf(slice);
  const bounds = new IdBounds();
  const whole = new Float64Array(allIds.buffer, 0, slice.rows);
  for (let row = 0; row < whole.length; row++) bounds.include(whole[row], whole[row]);
  for (let from = 0; from < slice.rows; from += PAGE_ROWS) {
    const rows = Math.min(PAGE_ROWS, slice.rows - from);
    const ids = allIds.subarray(2 * from);
    lengths[0] = 0;
    for (let at = 2; at < 2 * rows; at += 2) {
      const highChange = ids[at + 1] ^ ids[at - 1];
      const sharedBits = highChange === 0 ? 32 + Math.clz32(ids[at] ^ ids[at - 2]) : Math.clz32(highChange);
      // The top four bits are zero, and are not written.
      lengths[at] = (sharedBits >> 2) - 1;
    }
    writeDeltas(lengths, rows, body.clear(), HEX_DIGITS);
    for (let at = 0; at < 2 * rows; at += 2) lengths[at] = HEX_DIGITS - lengths[at];
    writeDeltas(lengths, rows, body, HEX_DIGITS);
    body.reserve(HEX_DIGITS * rows);
    for (let at = 0; at < 2 * rows; at += 2) {
      writeHexId(ids[at + 1], ids[at], digits, 0);
      for (let digit = HEX_DIGITS - lengths[at]; digit < HEX_DIGITS; digit++) body.bytes[body.length++] = digits[digit];
    }
    pages.dataPage(rows, body.written());
  }
  return bounds.statistics(true);
}
