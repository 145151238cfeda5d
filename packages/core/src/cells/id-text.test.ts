import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idToDecimal, idToHex, parseDecimalId, parseHexId } from './id-text.js';

const nearBillions = fc
  .tuple(fc.bigInt(1n, 18_446_744_072n), fc.bigInt(-2n, 2n))
  .map(([billions, offset]) => billions * 1_000_000_000n + offset);
const anyWidth = fc.tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(0n, 63n)).map(([value, shift]) => value >> shift);

test('text agrees with BigInt, both ways', () => {
  const id = new BigUint64Array(1);
  const words = new Uint32Array(id.buffer);
  const agrees = (value) => {
    id[0] = value;
    expect(idToHex(words[1], words[0])).toBe(value.toString(16));
    expect(idToDecimal(words[1], words[0])).toBe(value.toString());
    id[0] = 1n;
    expect(parseHexId(value.toString(16).toUpperCase(), words) && id[0]).toBe(value);
    id[0] = 1n;
    expect(parseDecimalId(value.toString(), words) && id[0]).toBe(value);
  };
  fc.assert(fc.property(fc.oneof(anyWidth, nearBillions), agrees), {
    seed: 1,
    numRuns: 3000,
    examples: [[0n], [2n ** 64n - 1n]],
  });
});

test.each(['', ' 1', '-1', '1.0', 'g', '0x1', '\u0131', '18446744073709551616'])('%j is no id', (text) => {
  expect(parseHexId(text, new Uint32Array(2))).toBe(false);
  expect(parseDecimalId(text, new Uint32Array(2))).toBe(false);
});
