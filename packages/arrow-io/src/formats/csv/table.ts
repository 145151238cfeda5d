import { locate } from '@hexmill/core/errors';
import { featureTooLarge, MAX_FEATURE_BYTES } from '../../limits.js';
import { listNames } from '../../problems.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { headText, utf8Stream } from '../../storage/text.js';
import { type OpenOptions, type Table, type TableSplit, uniqueNames } from '../table.js';
import { findDialect } from './dialect.js';
import type { Content } from './reader.js';
import { NEWLINE, QUOTE, RETURN, RecordScanner, SPACE, type Syntax } from './records.js';

const SPLIT_BYTES = 2 << 20;

/** Opens delimited text as people save it: any common delimiter or line ending, titles above the header, blank rows. */
export function openCsv(source: ByteSource, { encoding, headerTests, warn }: OpenOptions): Table {
  const { name } = source;
  const { header, sample, rowsAbove, units, ...syntax } = findDialect(headText(source, encoding), headerTests);
  if (units) {
    const message = `${name}: the row under the header is taken for units, and passed over: ${listNames(units.filter(Boolean))}.`;
    warn?.({ code: 'UNITS_ROW_SKIPPED', message });
  }
  // A delimiter at the end of every line makes no column.
  let width = header.length;
  while (width > 1 && header[width - 1] === '' && header.some(Boolean) && !sample.some((row) => row[width - 1]))
    width--;
  const names = uniqueNames(header.slice(0, width));

  async function* splits(): AsyncGenerator<TableSplit<Content>> {
    const stream = utf8Stream(source, encoding);
    let held: Uint8Array[] = [];
    let heldBytes = 0;
    let enough = SPLIT_BYTES;
    let [offset, line, above] = [0, 1, rowsAbove];

    function* cut(isWhole: boolean): Generator<TableSplit<Content>> {
      const [read, share] = [offset + heldBytes, stream.share()];
      let bytes = Buffer.concat(held);
      for (let run = passRecords(bytes, syntax, isWhole); run; run = passRecords(bytes, syntax, isWhole)) {
        const text = stream.rangeOf(bytes.subarray(0, run.end), offset);
        const skipped = Math.min(above, run.rows);
        const content = { text, syntax, names, line, rowsAbove: skipped, rows: run.rows - skipped };
        const keptBytes = 'path' in text.locator ? 0 : undefined;
        [bytes, offset, line, above] = [bytes.subarray(run.end), offset + run.end, line + run.lines, above - skipped];
        yield {
          rows: run.rows - skipped,
          byteLength: run.end,
          share: share && (share * offset) / read,
          reader: 'csv',
          content,
          keptBytes,
        };
      }
      if (bytes.length > MAX_FEATURE_BYTES) throw locate(featureTooLarge(), `${name}, line ${line}`);
      [held, heldBytes] = [[bytes], bytes.length];
      // Waiting for twice as much keeps a very long record from being scanned again and again.
      enough = bytes.length < SPLIT_BYTES ? SPLIT_BYTES + 1 : 2 * bytes.length;
    }

    for await (const block of stream) {
      held.push(block);
      heldBytes += block.length;
      if (heldBytes > enough) yield* cut(false);
    }
    yield* cut(true);
  }

  const columns = names.map((column) => ({ name: column, isText: true }));
  return { name, columns, sample, delimiter: syntax.delimiter, splits };
}

/** The records up to the first that ends past `SPLIT_BYTES`, or to the end of a whole text; null if it takes more. */
function passRecords(
  bytes: Buffer,
  syntax: Syntax,
  isWhole: boolean,
): { end: number; rows: number; lines: number } | null {
  if (bytes.length < (isWhole ? 1 : SPLIT_BYTES)) return null;
  const records = new RecordScanner(bytes, syntax);
  const delimiter = syntax.delimiter.charCodeAt(0);
  const find = (byte: number, from: number): number => (bytes.indexOf(byte, from) + 1 || bytes.length + 1) - 1;
  let [at, rows, lines, quote, carriage, newline] = [0, 0, 0, -1, -1, -1];
  while (at < SPLIT_BYTES && at < bytes.length) {
    if (quote < at) quote = find(QUOTE, at);
    if (carriage < at) carriage = find(RETURN, at);
    if (newline < at) newline = find(NEWLINE, at);
    // Most lines need no look at their fields.
    const isPlain =
      newline < quote && newline - 1 <= carriage && bytes[at] > SPACE && bytes[at] < 0x80 && bytes[at] !== delimiter;
    records.at = at;
    if (!isPlain && !records.next(isWhole)) return null;
    if (isPlain || !records.isBlank()) rows++;
    lines += isPlain ? 1 : 1 + records.breaks;
    at = isPlain ? newline + 1 : records.at;
  }
  return at >= SPLIT_BYTES || isWhole ? { end: at, rows, lines } : null;
}
