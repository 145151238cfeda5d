import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widenTexts } from '../../batch/text-values.js';
import { STRING } from '../../batch/types.js';
import { valuesOf } from '../../batch/values.js';
import { rangeOfBytes } from '../../storage/locator.js';
import { reader } from './reader.js';

const NAMES = ['a', 'b', 'c'];
const NATURALS = ['0', '7', '4294967295', '4294967296', '999999999999999'];
const KINDS = [
  NATURALS,
  [...NATURALS, '', '-3', 'NA', ' 5', '9007199254740993', '1 250'],
  ['1,5', '1.250', '7', '-0,25', ''],
  ['1.5', '2', '1e-7'],
  ['é', '007', ' ', 'x\ty', '~', ''],
];
const tables = fc.record({
  delimiter: fc.constantFrom(...',;\t|'),
  kinds: fc.array(fc.constantFrom(...KINDS), { minLength: 3, maxLength: 3 }),
  lines: fc.array(
    fc.record({
      picks: fc.array(fc.nat(), { minLength: 5, maxLength: 5 }),
      width: fc.constantFrom(...Array(25).fill(3), 0, 2, 4, 5),
      end: fc.constantFrom(...Array(10).fill('\n'), ...Array(10).fill('\r\n'), '\r'),
    }),
    { minLength: 1, maxLength: 5 },
  ),
  wanted: fc.shuffledSubarray(NAMES, { minLength: 1 }),
});

/** The types, values and lines of a split, or its refusal. A header in the split rules out the plain path. */
async function readAll(text, delimiter, wanted, hasHeader) {
  const rows = text.split(/\r\n?|\n/).filter((line) => line.replaceAll(delimiter, '').trim()).length;
  const content = {
    text: rangeOfBytes('file', Buffer.from(hasHeader ? `${NAMES.join(delimiter)}\r\n${text}` : text)),
    syntax: { delimiter, padded: false },
    names: NAMES,
    line: hasHeader ? 1 : 2,
    rowsAbove: Number(hasHeader),
    rows,
  };
  try {
    const tally = await reader.survey(content, { fields: wanted.map((name) => ({ name, type: STRING })) }, 'file');
    const fields = wanted.map((name) => {
      const { type, spelling } = widenTexts(tally.get(name));
      return { name, type: type ?? STRING, spelling };
    });
    for await (const { columns, lines } of reader.read(content, { fields }, 'file'))
      return { fields, values: columns.map(({ vector }) => valuesOf(vector)), lines: [...lines] };
  } catch (error) {
    return error.code ? error.message : Promise.reject(error);
  }
}

test('a later split, which may take the plain path, is read as the first is', async () => {
  const property = fc.asyncProperty(tables, async ({ delimiter, kinds, lines, wanted }) => {
    const fieldAt = (pick, at) => kinds[at % 3][pick % kinds[at % 3].length];
    const text = lines
      .map(({ picks, width, end }) => picks.slice(0, width).map(fieldAt).join(delimiter) + end)
      .join('');
    expect(await readAll(text, delimiter, wanted, false)).toEqual(await readAll(text, delimiter, wanted, true));
  });
  await fc.assert(property, { seed: 13, numRuns: 1000 });
});

test('whole numbers are those that BigInt reads, whether or not all are short and natural', async () => {
  const numbers = fc.array(fc.oneof(fc.bigInt(0n, 10n ** 15n), fc.bigInt(-9n, 2n ** 33n), fc.bigInt(0n, 10n ** 17n)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(numbers, async (column) => {
    const text = column.map((number) => `x,y,${number}\r\n`).join('');
    expect((await readAll(text, ',', ['c'], false)).values).toEqual([column]);
  });
  await fc.assert(property, { seed: 13, numRuns: 300 });
});
