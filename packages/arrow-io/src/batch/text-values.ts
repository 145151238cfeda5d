// The type of a column of text. Each value says which spellings it fits, and the whole column settles on one.
import { isMissing, plainNumber } from './text-numbers.js';
import { isoTime, typeOfTime, valueOfTime } from './time.js';
import type { DataType, Value } from './types.js';
import { BOOLEANS, DOUBLES, type InferredType, integerType, NULLS, type Spelling, STRINGS, widen } from './widen.js';

const BOOLEAN = /^(true|false|True|False|TRUE|FALSE)$/;
const WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/;
/** An exponent needs a point or a sign, because codes such as 12E3 are text. */
const FRACTION = /^-?(0|[1-9]\d*)(\.\d+([eE][-+]?\d+)?|[eE][-+]\d+)$/;
const DOUBLE_DIGITS = 17;
const MISSING: InferredType = { ...STRINGS, missing: true };

/** The type of text as a program writes it. Whatever a number or a date would not give back, such as 007, is text. */
export function typeOfText(text: string): InferredType {
  if (text === '') return NULLS;
  if (WHOLE_NUMBER.test(text)) return integerType(text) ?? STRINGS;
  if (FRACTION.test(text)) {
    const digits = text.replace(/[eE].*|[-.]/g, '').replace(/^0+/, '');
    const value = Number(text);
    const fits = Number.isFinite(value) && (value !== 0 || digits === '');
    return fits && !/[1-9]/.test(digits.slice(DOUBLE_DIGITS)) ? DOUBLES : STRINGS;
  }
  return BOOLEAN.test(text) ? BOOLEANS : typeOfTime(text);
}

/** The type of one field as a person may write it. Give those of a whole column to `widenTexts`. */
export function typeOfField(field: string, delimiter: string): InferredType {
  const text = field.trim();
  if (isMissing(text)) return MISSING;
  const [point, comma] = [plainNumber(text, '.'), plainNumber(text, ',')];
  if (point !== null || comma !== null) {
    // Files with semicolons come from countries where 1.200 may well mean twelve hundred.
    const hasTwoValues = point !== null && comma !== null && point !== comma;
    return spelled('.', point, ',', comma, hasTwoValues && (delimiter === ';' || text.includes(',')));
  }
  const plain = typeOfText(text);
  if (plain !== STRINGS) return plain;
  const [dayFirst, monthFirst] = [isoTime(text, 'day first'), isoTime(text, 'month first')];
  return spelled('day first', dayFirst, 'month first', monthFirst, dayFirst !== monthFirst);
}

/** A tally tells types apart by identity, so there is one object for each combination. */
const SPELLED: InferredType[] = [];

/** The type of text that becomes `a` in one spelling and `b` in the other, or null where it does not fit. */
function spelled(
  first: Spelling,
  a: string | null,
  second: Spelling,
  b: string | null,
  inDoubt: boolean,
): InferredType {
  const [x, y] = [a, b].map((plain) => (plain === null ? STRINGS : typeOfText(plain)));
  if (x === STRINGS && y === STRINGS) return STRINGS;
  const doubtful = inDoubt && x !== STRINGS && y !== STRINGS;
  const known = SPELLED.find(
    (type) => type.readings?.[first] === x && type.readings[second] === y && type.doubtful === doubtful,
  );
  return known ?? SPELLED[SPELLED.push({ ...STRINGS, readings: { [first]: x, [second]: y }, doubtful }) - 1];
}

const [MINUS, POINT, COMMA, ZERO] = Buffer.from('-.,0');
const COMMA_DOUBLES = typeOfField('0,5', ';');
const [SMALL_NATURALS, SMALL_INTEGERS] = ['1', '-1'].map(integerType);
const [LIKE_THOUSANDS, LIKE_NEGATIVE_THOUSANDS] = ['1.000', '-1.000'].map((text) => typeOfField(text, ','));

/** Stands in for `typeOfField` for the commonest numbers, without making a string; null for anything else. */
export function typeOfNumber(bytes: Uint8Array, start: number, end: number, delimiter: string): InferredType | null {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let point = end;
  for (let at = first; at < end; at++) {
    if ((bytes[at] - ZERO) >>> 0 <= 9) continue;
    if (point < end || (bytes[at] !== POINT && bytes[at] !== COMMA)) return null;
    point = at;
  }
  const isZero = bytes[first] === ZERO;
  if (point === first || (isZero && point > first + 1)) return null;
  if (point === end)
    return end - start > 15 || (isZero && first > start) ? null : first > start ? SMALL_INTEGERS : SMALL_NATURALS;
  const decimals = end - point - 1;
  const isComma = bytes[point] === COMMA;
  if (decimals === 3 && !isZero && point - first <= 3)
    return isComma || delimiter === ';' ? null : first > start ? LIKE_NEGATIVE_THOUSANDS : LIKE_THOUSANDS;
  return decimals === 0 || end - first - (isZero ? 2 : 1) > DOUBLE_DIGITS ? null : isComma ? COMMA_DOUBLES : DOUBLES;
}

const RIVALS: readonly { readonly spellings: readonly Spelling[]; readonly both: string; readonly neither: string }[] =
  [
    {
      spellings: ['.', ','],
      both: 'the mark in numbers such as 1,250 or 1.250 may set off either decimals or thousands. Save them without grouping, and with a decimal point',
      neither: 'some of its numbers have a decimal point and others a decimal comma. Save them all one way',
    },
    {
      spellings: ['day first', 'month first'],
      both: 'its dates may have either the day or the month first. Save them like 2024-01-31',
      neither: 'some of its dates have the day first and others the month. Save them like 2024-01-31',
    },
  ];

/** The type of a column of text whose values have these types. Unless just one reading fits them all, it stays text. */
export function widenTexts(types: Iterable<InferredType>): InferredType {
  const all = [...types];
  const present = all.filter(({ type, missing, problem }) => problem || (type && !missing));
  if (present.length === 0) return all.some(({ missing }) => missing) ? { ...MISSING, fromText: true } : NULLS;
  const common = (some: readonly InferredType[]): InferredType =>
    widen(some.map((type) => ({ ...type, fromText: true })));
  const rivals = RIVALS.find(({ spellings }) => present.some(({ readings }) => readings?.[spellings[0]]));
  if (!rivals) return common(present);

  const isText = ({ type }: InferredType): boolean => type?.kind === 'string';
  const readAs = (spelling: Spelling, value: InferredType): InferredType =>
    value.readings?.[spelling] ?? (spelling === ',' && value.type?.kind === 'float' ? STRINGS : value);
  const fitting = rivals.spellings.filter((spelling) => !present.some((value) => isText(readAs(spelling, value))));
  if (fitting.length === 2 && present.some(({ doubtful }) => doubtful))
    return { ...common([STRINGS]), doubt: rivals.both };
  const [spelling] = fitting;
  if (spelling) return { ...common(present.map((value) => readAs(spelling, value))), spelling };
  const isMixed = present.every((value) => rivals.spellings.some((one) => !isText(readAs(one, value))));
  return { ...common([STRINGS]), doubt: isMixed ? rivals.neither : undefined };
}

/** `type` and `spelling` are what `widenTexts` gave for the column. The type may also be `string`. */
export function valueOfText(field: string, type: DataType, spelling?: Spelling): Value {
  if (type.kind === 'string') return field === '' ? null : field;
  const text = field.trim();
  if (isMissing(text)) return null;
  if (type.kind === 'boolean') return text.toLowerCase() === 'true';
  if (type.kind === 'date' || type.kind === 'timestamp') return valueOfTime(isoTime(text, spelling) ?? text, type);
  const plain = plainNumber(text, spelling === ',' ? ',' : '.') as string;
  return type.kind === 'float' ? Number(plain) : BigInt(plain);
}
