// The `cell` column as text, in DELTA_BYTE_ARRAY: how many digits each id shares with the one before, how many it has
// besides, and those digits.
import { writeHexId } from '@hexmill/core/cells/id-text';
import { MAX_RES } from '@hexmill/core/grid/cell-id';
import { ByteBuilder } from '../../../batch/bytes.js';
import type { Slice } from '../../../batch/slice.js';
import { float64sOf } from '../../../batch/vector.js';
import { HEX_DIGITS } from '../../text/id-digits.js';
import { writeDeltas } from './delta.js';
import { headOf, tailOf } from './frames.js';
import type { PageWriter } from './pages.js';
import { IdBounds, type Statistics } from './statistics.js';
import { CoverPages, ListedPages, SubtreeTemplates, writeEntries } from './subtrees.js';

const HEX_CODES = Uint8Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));

/** Lengths as [low, high] pairs, whose high halves stay zero. */
let lengths = new Uint32Array(0);
const body = new ByteBuilder();

const templates = new SubtreeTemplates({
  // One hex digit may hold bits of both the root and its descendants.
  variantOf(high, low, rootRes) {
    const lowBits = 3 * (MAX_RES - rootRes);
    return lowBits % 4 === 0 ? 0 : hexDigitOf(high, low, lowBits >> 2);
  },
  shared(ids) {
    const digitsAt = writeBody(ids);
    const bytes = body.written();
    // The lengths end in the padding of a miniblock, which gives a head its zeros.
    return { head: headOf(bytes.subarray(0, digitsAt)), tail: tailOf(bytes.subarray(digitsAt + HEX_DIGITS)) };
  },
  writeFirst(high, low, _, out) {
    const at = out.extend(HEX_DIGITS);
    writeHexId(high, low, out.bytes, at);
  },
});

export function writeHexPages({ cells: { cover, expandTo } }: Slice, pages: PageWriter): Statistics {
  const bounds = new IdBounds();
  const writeList = (ids: Uint32Array): void => {
    bounds.includeAll(float64sOf(ids));
    writeBody(ids);
    pages.dataPage(ids.length / 2, body.written());
  };
  if (expandTo === null) writeEntries(cover, writeList);
  else new CoverPages(expandTo, templates, new ListedPages(expandTo, writeList), pages, bounds).write(cover);
  return bounds.statistics(true);
}

/** `place` counts from the last digit. */
function hexDigitOf(high: number, low: number, place: number): number {
  return ((place < 8 ? low : high) >>> (4 * (place & 7))) & 15;
}

/** Fills `body`, and gives where its digits start. */
function writeBody(ids: Uint32Array): number {
  if (lengths.length < ids.length) lengths = new Uint32Array(2 * ids.length);
  const own = lengths;
  const rows = ids.length / 2;
  own[0] = 0;
  for (let at = 2; at < ids.length; at += 2) {
    const highChange = ids[at + 1] ^ ids[at - 1];
    const sharedBits = highChange === 0 ? 32 + Math.clz32(ids[at] ^ ids[at - 2]) : Math.clz32(highChange);
    // The top four bits are zero, and are not written.
    own[at] = (sharedBits >> 2) - 1;
  }
  writeDeltas(own, rows, body.clear(), HEX_DIGITS);
  for (let at = 0; at < ids.length; at += 2) own[at] = HEX_DIGITS - own[at];
  writeDeltas(own, rows, body, HEX_DIGITS);
  body.reserve(HEX_DIGITS * rows);
  const { bytes, length: digitsAt } = body;
  let end = digitsAt;
  for (let at = 0; at < ids.length; at += 2) {
    const high = ids[at + 1] | 0;
    const low = ids[at] | 0;
    for (let place = own[at] - 1; place >= 0; place--) bytes[end++] = HEX_CODES[hexDigitOf(high, low, place)];
  }
  body.length = end;
  return digitsAt;
}
