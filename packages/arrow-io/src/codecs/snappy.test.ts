import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import { expect, test } from 'vitest';
import { decompressSnappy, snappyInParts } from './snappy.js';

const repeated = fc
  .tuple(fc.uint8Array({ minLength: 1, maxLength: 400, size: 'max' }), fc.integer({ min: 1, max: 9 }), fc.nat(30))
  .map(([bytes, period, times]) => [
    ...bytes,
    ...Array(times)
      .fill([...bytes.subarray(-period)])
      .flat(),
  ]);

test('gives back what another library compressed', () => {
  fc.assert(
    fc.property(fc.array(repeated, { minLength: 1 }), (parts) => {
      const bytes = Uint8Array.from([...parts.flat(), ...parts[0]]);
      expect(Buffer.compare(decompressSnappy(snappyCompress(bytes), bytes.length), bytes)).toBe(0);
    }),
    { seed: 3, numRuns: 100 },
  );
});

test('reads lengths and offsets of four bytes', () => {
  const block = [5, 63 << 2, 1, 0, 0, 0, 7, 8, (2 << 2) | 3, 2, 0, 0, 0];
  expect([...decompressSnappy(Uint8Array.from(block), 5)]).toEqual([7, 8, 7, 8, 7]);
});

test.each([
  ['no bytes', []],
  ['another size', [4, 4 << 2, 1, 2, 3, 4, 5]],
  ['too few bytes', [5, 0, 1]],
  ['a literal that is cut short', [5, 4 << 2, 1, 2]],
  ['a literal of four gigabytes', [5, 63 << 2, 255, 255, 255, 255, 1]],
  ['a copy past the end', [5, 0, 1, (1 << 2) | 1, 1]],
  ['a copy from before the start', [5, 0, 1, 1, 2]],
  ['a copy of itself', [5, 0, 1, 1, 0]],
  ['a copy without its offset', [5, 0, 1, (3 << 2) | 2, 1]],
])('refuses a block with %s', (_, block) => {
  expect(() => decompressSnappy(Uint8Array.from(block), 5)).toThrow(RangeError);
});

async function inParts(block: Uint8Array, size: number) {
  const parts = [];
  for await (const part of snappyInParts(async (at, length) => block.slice(at, at + length), block.length, size)) {
    parts.push(part.slice());
  }
  return parts;
}

test('gives the same bytes in parts, however well they compress', async () => {
  const noise = (seed) =>
    createHash('shake256', { outputLength: 1 + ((seed * 7919) % 90_000) })
      .update(`${seed}`)
      .digest();
  const bytes = Buffer.concat(
    Array.from({ length: 60 }, (_, seed) => [
      noise(seed),
      Buffer.alloc((seed * 104_729) % 200_000, noise(seed).subarray(0, seed + 1)),
    ]).flat(),
  );
  const block = snappyCompress(new Uint8Array(bytes));
  const parts = await inParts(block, bytes.length);
  expect(parts.length).toBeGreaterThan(10);
  expect(Buffer.compare(Buffer.concat(parts), bytes)).toBe(0);
  await expect(inParts(Uint8Array.from([1, 0, 7, 0, 8]), 1)).rejects.toThrow(RangeError);
});
