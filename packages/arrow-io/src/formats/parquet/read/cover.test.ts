import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { cellToChildren, latLngToCell, splitLongToH3Index } from 'h3-js';
import { expect, test } from 'vitest';
import { cellRole } from '../../../scan/cells.js';
import { openScan } from '../../../scan/scan.js';
import { readSplit } from '../../../scan/split.js';
import { splitsOf } from '../../../testing/read.js';
import { blockOf, layoutOf, scratchFolder, writeTable } from '../../../testing/tables.js';
import { subtreeDeltas } from '../write/id-pages.js';

test('the page of a subtree is read as one entry, among pages of runs', async () => {
  const subtrees = [3, 4, 5].map((res) => latLngToCell(10 * res, 20, res));
  const small = latLngToCell(-10, -55, 7);
  const path = join(scratchFolder(), 'cells.parquet');
  const cells = subtrees.flatMap((cell) => [cell, small]);
  await writeTable([blockOf([{ feature: 0, cells }], 9)], path, { format: 'parquet', layout: layoutOf() });
  const scan = await openScan(path, cellRole({}), {});
  const entries = [];
  for await (const split of splitsOf(scan)) {
    for await (const { batch } of readSplit(split)) {
      const { ids, length } = batch.cells.cover;
      for (let at = 0; at < length; at++) entries.push(splitLongToH3Index(ids[2 * at], ids[2 * at + 1]));
    }
  }
  await scan.close();
  expect(entries).toEqual(subtrees.flatMap((cell) => [cell, ...cellToChildren(small, 9)]));
});

test('subtrees have the bytes that stored files are recognised by', () => {
  const hash = createHash('sha256');
  for (const depth of [4, 5, 6]) hash.update(subtreeDeltas(9, depth));
  expect(hash.digest('hex').slice(0, 16)).toBe('f8f6877786fc158f');
});
