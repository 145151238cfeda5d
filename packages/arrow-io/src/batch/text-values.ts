import { typeOfTime, valueOfTime } from './time.js';
import type { DataType, Value } from './types.js';
import { BOOLEANS, DOUBLES, type InferredType, integerType, NULLS, STRINGS } from './widen.js';

const BOOLEAN = /^(true|false|True|False|TRUE|FALSE)$/;
const WHOLE_NUMBER = /^(0|-?[1-9]\d*)$/;
/** An exponent needs a point or a sign, because codes such as 12E3 are text. */
const FRACTION = /^-?(0|[1-9]\d*)(\.\d+([eE][-+]?\d+)?|[eE][-+]\d+)$/;
/** Files with semicolons come from countries where this may mean twelve hundred. */
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;
const DOUBTFUL_DOUBLES: InferredType = { ...DOUBLES, doubtful: true };
const DOUBLE_DIGITS = 17;

/** The type of one field. Whatever a number or a date would not give back, such as a leading zero, is text. */
export function typeOfText(text: string, delimiter = ','): InferredType {
  if (text === '') return NULLS;
  if (WHOLE_NUMBER.test(text)) return integerType(text) ?? STRINGS;
  if (delimiter === ';' && MAYBE_THOUSANDS.test(text)) return DOUBTFUL_DOUBLES;
  if (FRACTION.test(text)) {
    const digits = text.replace(/[eE].*|[-.]/g, '').replace(/^0+/, '');
    const value = Number(text);
    const fits = Number.isFinite(value) && (value !== 0 || digits === '');
    return fits && !/[1-9]/.test(digits.slice(DOUBLE_DIGITS)) ? DOUBLES : STRINGS;
  }
  return BOOLEAN.test(text) ? BOOLEANS : typeOfTime(text);
}

const [MINUS, POINT, ZERO] = Buffer.from('-.0');
const [SMALL_NATURALS, SMALL_INTEGERS] = ['1', '-1'].map(integerType);

/** As `typeOfText` for the commonest numbers, without making a string; null for anything else. */
export function typeOfNumber(bytes: Uint8Array, start: number, end: number, delimiter: string): InferredType | null {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let point = end;
  for (let at = first; at < end; at++) {
    if (bytes[at] === POINT && point === end) point = at;
    else if ((bytes[at] - ZERO) >>> 0 > 9) return null;
  }
  const isZero = bytes[first] === ZERO;
  if (point === first || (isZero && point > first + 1)) return null;
  if (point === end)
    return end - start > 15 || (isZero && first > start) ? null : first > start ? SMALL_INTEGERS : SMALL_NATURALS;
  const decimals = end - point - 1;
  return decimals === 0 || (decimals === 3 && delimiter === ';') || end - first - (isZero ? 2 : 1) > DOUBLE_DIGITS
    ? null
    : DOUBLES;
}

/** `type` is what `widenTexts` gave for the column, or `string`. */
export function valueOfText(text: string, type: DataType): Value {
  if (text === '') return null;
  switch (type.kind) {
    case 'int':
    case 'decimal':
      return BigInt(text);
    case 'float':
      return Number(text);
    case 'boolean':
      return text.toLowerCase() === 'true';
    default:
      return valueOfTime(text, type);
  }
}
