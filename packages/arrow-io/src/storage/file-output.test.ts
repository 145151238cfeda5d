import { readdirSync, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../testing/tables.js';
import { openOutput } from './output.js';

const MEGABYTE = 2 ** 20;

afterEach(() => vi.restoreAllMocks());

async function failOnce(method: 'writev' | 'datasync') {
  const file = await open(new URL(import.meta.url));
  await file.close();
  const error = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  vi.spyOn(Object.getPrototypeOf(file), method).mockRejectedValueOnce(error);
}

async function writeMegabytes(path: string, sizes: number[]) {
  const output = await openOutput(path);
  const reused = Buffer.alloc(Math.max(...sizes) * MEGABYTE);
  try {
    for (const [at, size] of sizes.entries()) await output.write([reused.fill(at).subarray(0, size * MEGABYTE)]);
    reused.fill(255);
    await output.commit();
  } finally {
    await output.discard();
  }
}

test('small and large writes keep their order, though the caller reuses its buffer at once', async () => {
  const path = join(scratchFolder(), 'a.csv');
  const sizes = [1.5, 1.5, 0.25, 5, 1, 1, 1, 1, 30, 3, 0.5];
  await writeMegabytes(path, sizes);
  const expected = Buffer.concat(sizes.map((size, at) => Buffer.alloc(size * MEGABYTE, at)));
  expect(Buffer.compare(readFileSync(path), expected)).toBe(0);
});

test.each([
  ['writev', [1, 1]],
  ['writev', [1, 1, 1, 1, 1]],
  ['datasync', [40]],
  ['datasync', [40, 40, 1]],
] as const)('a %s that fails behind the writes %j leaves no file', async (method, sizes) => {
  const folder = scratchFolder();
  await failOnce(method);
  await expect(writeMegabytes(join(folder, 'a.csv'), [...sizes])).rejects.toThrow('the disk is full');
  expect(readdirSync(folder)).toEqual([]);
});
