import { expect, test } from 'vitest';
import { datumShiftWarning, worseShift } from './accuracy.js';

const shift = (accuracy, kind = 'published', name = 'Old to WGS 84 (4)') => ({ kind, name, accuracy });

test("a shift is a warning until it is worse than a cell's edge", () => {
  expect(datumShiftWarning(undefined, 15)).toBeUndefined();
  expect(datumShiftWarning(shift(10), 12)).toMatch(/"Old to WGS 84 \(4\)".* 10 m/);
  expect(datumShiftWarning(shift(10))).toMatch(/ 10 m/);
  expect(() => datumShiftWarning(shift(10), 13)).toThrow(
    expect.objectContaining({
      code: 'UNSUPPORTED_CRS',
      message: expect.stringMatching(/10 m.*4\.09 m at resolution 13.*resolution 12 or coarser.*--crs/),
    }),
  );
});

test('each kind of doubt is named', () => {
  expect(datumShiftWarning(shift(20, 'outside'), 9)).toMatch(/outside every area.*20 m or more/);
  expect(datumShiftWarning(shift(2500, 'missing', 'Xian 1980'), 6)).toMatch(/no shift.*"Xian 1980".*2500 m/);
  expect(datumShiftWarning(shift(0, 'assumed', 'It is round'), 15)).toMatch(/^It is round\. .*--override-crs/);
});

test('the worst shift does not depend on the order', () => {
  const worst = shift(9, 'outside', 'a');
  const all = [undefined, shift(3), shift(9), shift(9, 'outside', 'b'), worst];
  for (const start of all.keys()) {
    const turned = [...all.slice(start), ...all.slice(0, start)];
    expect([turned.reduce(worseShift), turned.reduceRight(worseShift)]).toEqual([worst, worst]);
  }
});
