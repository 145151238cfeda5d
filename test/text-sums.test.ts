import { Readable } from 'node:stream';
import { tableFromArrays, tableToIPC } from 'apache-arrow';
import { expect, test } from 'vitest';
import { aggregate, zonal } from '../dist/index.js';
import { box, featureOf } from './support/files.js';
import { objectsOf } from './support/rows.js';

const pointsOf = (texts) => texts.map((v) => featureOf('Point', [8, 47], { v }));
const sumOf = async (source) => (await objectsOf(aggregate(source, { res: 3, sum: ['v'] })))[0].v_sum;

test.each([
  [['17,000', 'NA', '1,250,000', '-', '#N/A'], 1_267_000],
  [['5.800,5', '1.250'], 7050.5],
  [['1.250', 2, null], 3.25],
  [[1.125, '2,25'], 3.375],
  [[1.5, '1.250,5'], 1252],
  [['+5', '1e5', '2E-1', '-3'], 100_002.2],
  [[...Array(9000).fill('1,000'), '0,5'], 9000.5],
])('text is summed by the one reading that fits the whole column (%#)', async (texts, sum) => {
  expect(await sumOf(pointsOf(texts).values())).toBe(sum);
  expect(await objectsOf(zonal(pointsOf(texts), { zones: box(7, 46, 9, 48), sum: ['v'] }))).toEqual([
    { zone: 0, v_sum: sum },
  ]);
});

test('also in Arrow, unless it comes as a stream, which is not copied for the sake of numbers', async () => {
  const bytes = tableToIPC(tableFromArrays({ lat: [47, 47], lng: [8, 8], v: ['1,5', '2,25'] }));
  expect(await sumOf(bytes)).toBe(3.75);
  await expect(sumOf(Readable.from([bytes]))).rejects.toThrow(/Save that as a file/);
});

test.each([
  [['1', '17,000'], /feature 1: "v" has "17,000", whose comma may/],
  [['1.5', '2,25'], /feature 1: "v" has "2,25", whose decimal mark/],
  [[1.5, '17,000'], /feature 1: "v" has "17,000", whose comma may/],
  [['1', '007'], /feature 1: "v" has "007", whose leading zero/],
  [['1', '2', 'some'], /feature 2: "v" has "some", which is not a number/],
])('%j is refused with the row and the value', async (texts, message) => {
  await expect(sumOf(pointsOf(texts))).rejects.toMatchObject({
    code: 'MALFORMED_INPUT',
    message: expect.stringMatching(message),
  });
});

test('between semicolons, a point that may group thousands is refused unless another value settles it', async () => {
  const table = (...values) => Buffer.from(['lat;lng;v', ...values.map((v) => `47,1;8,1;${v}`)].join('\n'));
  await expect(sumOf(table('7', '1.250'))).rejects.toThrow(/line 3: "v" has "1.250", whose point may/);
  expect(await sumOf(table('7', '1.250', '0,5'))).toBe(1257.5);
  expect(await sumOf(table('7', '1.250', '0.5'))).toBe(8.75);
});
