import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from './parse-number.js';
import { readNumbers } from './text-numbers.js';

const parse = (text) => parseNumber(Buffer.from(`9${text}9`), 1, 1 + text.length);
const RUNS = { seed: 3, numRuns: 20_000 };

test('any run of digits gives the double that Number gives', () => {
  const digits = fc.noBias(fc.bigInt({ min: 0n, max: 10n ** 22n })).map((value) => String(value).padStart(22, '0'));
  const sizes = fc.noBias(fc.integer({ min: 1, max: 22 }));
  const property = fc.property(fc.constantFrom('', '-', '+'), digits, sizes, sizes, (sign, all, length, point) => {
    const kept = all.slice(0, length);
    const text = sign + (point > length ? kept : `${kept.slice(0, point - 1)}.${kept.slice(point - 1)}`);
    return Object.is(parse(text), Number(text));
  });
  fc.assert(property, RUNS);
});

test('so does a number at or beside the midpoint of two doubles', () => {
  const mantissas = fc.noBias(fc.bigInt({ min: 2n ** 52n, max: 2n ** 53n - 1n }));
  const property = fc.property(mantissas, fc.nat(3), fc.constantFrom(-1n, 0n, 1n), (mantissa, halvings, nudge) => {
    const digits = String((2n * mantissa + 1n) * 5n ** BigInt(halvings) + nudge);
    const text = `${digits.slice(0, digits.length - halvings)}.${digits.slice(digits.length - halvings)}`;
    return parse(text) === Number(text);
  });
  fc.assert(property, RUNS);
});

test('a printed double comes back, and other text is NaN', () => {
  const doubles = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.double({ min: 1, max: 180, noNaN: true }),
  );
  fc.assert(
    fc.property(doubles, (value) => parse(String(value)) === value),
    RUNS,
  );
  for (const text of ['', '-', '.', '1.2.3', '1e', '0x10', ' 1', '1,5', 'Infinity'])
    expect(parse(text), text).toBeNaN();
});

test.each([
  [['17,000', 'NA', '1,250,000', null], { mark: '.', numbers: [17_000, null, 1_250_000, null] }],
  [['5.800,5', '#N/A', '-', '1.250'], { mark: ',', numbers: [5800.5, null, null, 1250] }],
  [['1.250', '7'], { mark: '.', numbers: [1.25, 7] }],
  [['7', '17,000'], { problem: 'two readings', index: 1 }],
  [['1.5', '1,5'], { problem: 'mixed marks', index: 1 }],
  [['1', '007'], { problem: 'not a number', index: 1 }],
])('the texts %j are read as %j', (texts, expected) => {
  expect(readNumbers(texts)).toEqual(expected);
});
