import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNumbers } from '../../batch/text-numbers.js';
import { bytes, folders, read } from '../../testing/read.js';

const folderOf = folders();
const table = (fields, delimiter = ',') =>
  `wkt${delimiter}v\n${fields.map((field) => `POINT (1 2)${delimiter}"${field}"\n`).join('')}`;
const day = (iso) => Date.parse(iso) / 86_400_000;
const micros = (iso) => BigInt(Date.parse(`${iso}Z`)) * 1000n;

test.each([
  [
    ['1,8', '14,85', '3', '-0,5'],
    [1.8, 14.85, 3, -0.5],
  ],
  [
    ['5.800,5', '1.250', '-2.000'],
    [5800.5, 1250, -2000],
  ],
  [
    ['17,000', '1,250,000', '5'],
    [17_000n, 1_250_000n, 5n],
  ],
  [
    ['17.000', '1.250.000'],
    [17_000n, 1_250_000n],
  ],
  [
    ['1,250', '0.5'],
    [1250, 0.5],
  ],
  [
    ['1,250', '0,500'],
    [1.25, 0.5],
  ],
  [
    ['1.250', '7'],
    [1.25, 7],
  ],
  [
    ['1 250,5', '2\u202f000'],
    [1250.5, 2000],
  ],
  [
    ["1'250.5", '12,50,000', '.5', ' \u22123 '],
    [1250.5, 1_250_000, 0.5, -3],
  ],
  [['9,007,199,254,740,993'], [2n ** 53n + 1n]],
  [
    ['NA', '1', '#N/A', '-', 'NULL', '\\N', ' '],
    [null, 1n, null, null, null, null, null],
  ],
  [
    ['n/a', '1.5', 'NaN'],
    [null, 1.5, null],
  ],
  [
    ['NA', 'TRUE'],
    [null, true],
  ],
  [
    ['31.01.2024', '1.2.2024', 'NA'],
    [day('2024-01-31'), day('2024-02-01'), null],
  ],
  [
    ['1/31/2024', '02/01/2024'],
    [day('2024-01-31'), day('2024-02-01')],
  ],
  [['01/01/2024'], [day('2024-01-01')]],
  [
    ['2024/01/02', '3 Feb 2024', 'March 4, 2024', '2024-05-06'],
    ['2024-01-02', '2024-02-03', '2024-03-04', '2024-05-06'].map(day),
  ],
  [['1/31/2024 12:05 AM', '2/1/2024 1:05:09 PM'], ['2024-01-31T00:05', '2024-02-01T13:05:09'].map(micros)],
])('only one reading fits %j', async (fields, expected) => {
  const { values, warnings } = await read(bytes(table(fields)), { keep: ['v'] });
  expect([values.v, warnings]).toEqual([expected, []]);
});

test.each([
  [['17,000', '5'], ',', /decimals or thousands/],
  [['1.200', '7'], ';', /decimals or thousands/],
  [['1.5', '1,5'], ';', /others a decimal comma/],
  [['01/02/2024', '03/04/2024'], ',', /day or the month first/],
  [['31/01/2024', '01/31/2024'], ',', /others the month/],
])('%j stays text, with a warning if it is kept', async (fields, delimiter, cause) => {
  const { values, warnings } = await read(bytes(table(fields, delimiter)), { keep: ['v'] });
  expect(values.v).toEqual(fields);
  expect(warnings).toEqual([{ code: 'COLUMN_LEFT_AS_TEXT', message: expect.stringMatching(cause) }]);
  expect(warnings[0].message).toContain('"v"');
  expect((await read(bytes(table(fields, delimiter)))).warnings).toEqual([]);
});

test.each([
  [['007', '1,5', 'NA']],
  [['NA', 'DE']],
  [['NA', '-']],
  [['192.168.100.200']],
  [['1,23,4']],
  [['31.02.2024']],
  [['31.01.24']],
])('%j is text as written', async (fields) => {
  const { values, warnings } = await read(bytes(table(fields)), { keep: ['v'] });
  expect([values.v, warnings]).toEqual([fields, []]);
});

test('a value in a later split settles the earlier ones', async () => {
  const { values, splits } = await read(bytes(table([...Array(110_000).fill('1.250'), '0,5'])), { keep: ['v'] });
  expect([splits.length, values.v[0], values.v.at(-1)]).toEqual([2, 1250, 0.5]);
});

test('each file has its own spelling, and one with only NA takes the type of the others', async () => {
  const folder = folderOf({ 'a.csv': table(['1,5']), 'b.csv': table(['NA']), 'c.csv': table(['1,250.5']) });
  expect((await read(folder, { keep: ['v'] })).values.v).toEqual([1.5, null, 1250.5]);
});

test.each([',km²,', ',-,', '-,[ha],WKT', ',sq km,(WGS84)'])('the units %s are no feature', async (units) => {
  const { values, warnings } = await read(bytes(`name,area,wkt\n${units}\nBern,51.6,POINT (1 2)\n`), { keep: 'all' });
  expect([values, warnings[0].code]).toEqual([{ name: ['Bern'], area: [51.6] }, 'UNITS_ROW_SKIPPED']);
});

test.each(['Thun,km,', 'm,NA,', ',unknown,', ',(5),'])('%s is a feature', async (row) => {
  expect((await read(bytes(`name,area,wkt\n${row}\nBern,51.6,POINT (1 2)\n`))).shapes).toEqual(['', 'point(1 2)']);
});

test.each([
  [
    ['"say \\"a\\", b"', '"C:\\\\"'],
    ['say "a", b', 'C:\\'],
  ],
  [['"5\\""'], ['5"']],
  [
    ['"C:\\"', '"a""b"'],
    ['C:\\', 'a"b'],
  ],
  [
    [...Array(6000).fill('x'), '"a \\"b\\" c"'],
    [...Array(6000).fill('x'), 'a "b" c'],
  ],
])('a backslash escapes quotes only where the file needs it to (%#)', async (fields, expected) => {
  const text = `wkt,v\n${fields.map((field) => `POINT (1 2),${field}\n`).join('')}`;
  expect((await read(bytes(text), { keep: ['v'] })).values.v).toEqual(expected);
});

test('a column gets the numbers that its texts have as a list', async () => {
  const text = fc.stringMatching(/^-?[0-9]{1,4}([.,][0-9]{1,4}){0,2}$|^NA$|^[1-9][.,]250$/);
  const property = fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 3 }), async (fields) => {
    const { types, values } = await read(bytes(table(fields)), { keep: ['v'] });
    const { numbers } = readNumbers(fields);
    const expected = numbers?.some((number) => number !== null) ? numbers : fields;
    const found = values.v.map((value) => (types.v === 'string' || value === null ? value : Number(value)));
    expect(found).toEqual(expected);
  });
  await fc.assert(property, { seed: 11, numRuns: 300 });
});
