import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { flatten } from '../../../batch/column.js';
import { valuesOf } from '../../../batch/values.js';
import { readSplit } from '../../../scan/split.js';
import { locateBytes } from '../../../storage/locator.js';
import { openFeatures, read, refusal, splitsOf } from '../../../testing/read.js';
import { query, scratchFolder } from '../../../testing/tables.js';
import { LongPage } from './long-page.js';
import { PageReader } from './pages.js';

const ROWS = 30_000;
/** Nulls, empty texts, and a few that are longer than a part. */
const TEXT = `CASE WHEN i % 7 = 3 OR i BETWEEN 900 AND 1200 THEN NULL WHEN i % 11 = 0 THEN ''
  ELSE repeat(md5(i::TEXT), CASE WHEN i % 9001 = 5 THEN 40000 ELSE 1 + i % 29 END) END`;

async function written(compression: string) {
  const path = join(scratchFolder(), 'long.parquet');
  await query(`COPY (SELECT 'POINT (1 2)' AS wkt, ${TEXT} AS text,
    CASE WHEN i % 5 > 0 THEN {'inner': ${TEXT}} END AS outer FROM range(${ROWS}) AS t(i))
    TO '${path}' (COMPRESSION ${compression}, DICTIONARY_SIZE_LIMIT 0)`);
  const rows = await query(`SELECT text, "outer".inner FROM '${path}'`);
  return { path, texts: rows.map(([text]) => text), inners: rows.map(([, inner]) => inner) };
}

afterEach(() => vi.restoreAllMocks());

test.each(['snappy', 'uncompressed'])("DuckDB's long %s pages are each read once, in parts", async (compression) => {
  const { path, texts, inners } = await written(compression);
  const open = vi.spyOn(LongPage, 'open');
  const { values, splits } = await read(path, { keep: ['text', 'outer.inner'], geometryColumn: 'wkt' });
  expect(splits.length).toBeGreaterThan(4);
  expect(open).toHaveBeenCalledTimes(2);
  expect(Object.values(values)).toEqual([texts, inners]);
});

test('a long page that two columns need is read once', async () => {
  const { path, inners } = await written('snappy');
  const open = vi.spyOn(LongPage, 'open');
  const { values } = await read(path, { keep: ['outer', 'outer.inner'], geometryColumn: 'wkt' });
  expect(open).toHaveBeenCalledTimes(1);
  expect(values['outer.inner']).toEqual(inners);
  expect(values.outer.map((json) => JSON.parse(json)?.inner ?? null)).toEqual(inners);
});

test('a long page that one job left half read is not read on under a name that the file has lost', async () => {
  const { path, texts } = await written('snappy');
  async function textsOfSplit(file: string, index: number) {
    const scan = await openFeatures(file, { keep: ['text'], geometryColumn: 'wkt' });
    const [splits, values] = [[], []];
    for await (const split of splitsOf(scan)) splits.push(split);
    const split = splits[index];
    for await (const { batch } of readSplit(split)) values.push(...valuesOf(flatten(batch.columns[0])));
    await scan.close();
    expect(values).toEqual(texts.slice(split.first, split.first + split.rows));
  }
  await textsOfSplit(path, 0);
  renameSync(path, `${path}.moved.parquet`);
  await textsOfSplit(`${path}.moved.parquet`, 1);
});

test('splits of one long page may be read in any order, and at once', async () => {
  const { path, texts } = await written('snappy');
  const { splits } = await read(path, { keep: ['text'] });
  async function check(split) {
    const values = [];
    for await (const { batch } of readSplit(split)) values.push(...valuesOf(flatten(batch.columns[0])));
    expect(values).toEqual(texts.slice(split.first, split.first + split.rows));
  }
  for (const split of splits.toReversed()) await check(split);
  await Promise.all(splits.map(check));
});

test('a length that runs past the end of a long page is refused', async () => {
  const { path, texts } = await written('uncompressed');
  const bytes = readFileSync(path);
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf(texts[20_000]) - 4);
  writeFileSync(path, bytes);
  expect(await refusal(path, { keep: ['text'] })).toMatch(/a value is longer than its page/);
});

test('a Snappy page that copies from further back than is usual comes whole all the same', async () => {
  const literal = Array.from({ length: 60 }, (_, at) => at);
  const filler = Array.from({ length: 20_000 }, () => [59 << 2, ...Array(60).fill(200)]).flat();
  const distance = 60 + 60 * 20_000;
  const size = distance + 60;
  const claim = [0, 7, 14].map((shift) => ((size >> shift) & 0x7f) | (shift < 14 ? 0x80 : 0));
  const farCopy = [(59 << 2) | 3, ...new Uint8Array(Uint32Array.of(distance).buffer)];
  const block = Uint8Array.from([...claim, 59 << 2, ...literal].concat(filler, farCopy));
  const chunk = { locator: locateBytes('far', block), offset: 0, length: block.length, codec: 'SNAPPY', values: 1 };
  const page = { header: { uncompressed_page_size: size }, start: 0, end: block.length };
  const parts = [];
  for await (const part of (await PageReader.open(chunk)).partsOf(page)) parts.push(part.slice());
  const expected = Buffer.concat([Buffer.from(literal), Buffer.alloc(distance - 60, 200), Buffer.from(literal)]);
  expect(Buffer.compare(Buffer.concat(parts), expected)).toBe(0);
});
