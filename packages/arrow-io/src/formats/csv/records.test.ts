import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RecordScanner } from './records.js';

const field = fc.record({
  text: fc.string({ unit: fc.constantFrom(...'a1é ,;\t"\\\n\r'), maxLength: 5 }),
  isQuoted: fc.boolean(),
});
const tables = fc.record({
  rows: fc.array(fc.array(field, { minLength: 2, maxLength: 20 }), { minLength: 1, maxLength: 5 }),
  delimiter: fc.constantFrom(...',;\t'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  backslash: fc.boolean(),
  endsLine: fc.boolean(),
  cut: fc.nat(),
});

function write({ rows, delimiter, newline, backslash, endsLine }) {
  const quoted = (text) => `"${backslash ? text.replace(/["\\]/g, '\\$&') : text.replaceAll('"', '""')}"`;
  const written = ({ text, isQuoted }) =>
    isQuoted || /["\r\n]/.test(text) || text.includes(delimiter) ? quoted(text) : text;
  return Buffer.from(rows.map((row) => row.map(written).join(delimiter)).join(newline) + (endsLine ? newline : ''));
}

function scan(bytes, syntax, isWhole) {
  const records = new RecordScanner(Buffer.from(bytes), { ...syntax, padded: false });
  const rows = [];
  while (records.next(isWhole)) {
    const texts = () => Array.from({ length: records.count }, (_, at) => records.text(at));
    const before = texts();
    for (let at = 0; at < records.count; at++) if (records.escaped[at]) records.unescape(at);
    expect(texts()).toEqual(before);
    rows.push(before);
  }
  return { rows, end: records.at };
}

test('records are those of csv-parse, wherever the text is cut', () => {
  const property = fc.property(tables, (table) => {
    const { delimiter, newline, backslash, cut } = table;
    const bytes = write(table);
    const options = { delimiter, record_delimiter: newline, escape: backslash ? '\\' : '"', relax_column_count: true };
    const expected = parse(bytes, options);
    expect(scan(bytes, table, true).rows).toEqual(expected);
    const start = scan(bytes.subarray(0, cut % bytes.length), table, false);
    expect([...start.rows, ...scan(bytes.subarray(start.end), table, true).rows]).toEqual(expected);
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
