import fc from 'fast-check';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import { expect, test } from 'vitest';
import { decompressSnappy } from './snappy.js';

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
