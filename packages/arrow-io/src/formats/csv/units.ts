import { isMissing, plainNumber } from '../../batch/text-numbers.js';

type Row = readonly string[];

const MEASURE =
  '[kcmµμn]?[mgls]|ha|acres?|ft|feet|mi|miles?|in|(kilo)?met(er|re)s?|[kmg]?(t|wh?|pa)|hpa|mbar|ppm|ppb|psu|kn|mph|' +
  'h|hours?|min|minutes?|sec|seconds?|d|days?|yr?|years?|people|persons?|inhabitants|count|units?|eur|usd|gbp|chf|[€$£%‰]|percent';
const POWER = '(\\^?-?[123]|[²³])?';
const UNIT = new RegExp(
  `^([([].*[)\\]]|(sq\\.? ?|square )?(${MEASURE})${POWER}(( per |[/ ·])(${MEASURE})${POWER})*|` +
    '°.?|(decimal[ _])?deg(rees?)?([ _]?(north|east|[necf]))?|dd|utc|wgs ?84|wk[bt]|text|[ymd]{2,4}([-./][ymd]{2,4}){2})$',
  'i',
);

function isNumber(text: string): boolean {
  return plainNumber(text, '.') !== null || plainNumber(text, ',') !== null;
}

/**
 * Whether the row under a header gives the columns' units. It has a known unit above a column of numbers, and
 * nothing that could be a value: other words may stand only above numbers.
 */
export function isUnitsRow(row: Row, below: readonly Row[]): boolean {
  const isAboveNumbers = (column: number): boolean => {
    const values = below.map((other) => other[column] ?? '').filter((text) => !isMissing(text));
    return values.length > 0 && values.filter(isNumber).length > values.length / 2;
  };
  // Accountants put a negative number in brackets.
  if (row.some((text) => isNumber(text.replace(/[()]/g, '')))) return false;
  // A dash stands for no unit, and a row with nothing else holds no value.
  if (row.every((text) => /^[-–—]*$/.test(text)))
    return row.some((text, column) => text !== '' && isAboveNumbers(column));
  return (
    row.some((text, column) => UNIT.test(text) && isAboveNumbers(column)) &&
    row.every((text, column) => isMissing(text) || UNIT.test(text) || isAboveNumbers(column))
  );
}
