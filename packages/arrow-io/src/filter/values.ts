// How --where orders values, and what a literal is among the values of a column.
import { parseDate } from '../batch/time.js';
import type { DataType } from '../batch/types.js';
import { UNITS_PER_SECOND } from '../batch/widen.js';
import type { Operand } from './parse.js';

export type Scalar = boolean | number | bigint | string;

/** A literal as a column would hold it. With `isAbove` it lies between `value` and the next that the type has. */
export interface Bound {
  readonly value: Scalar;
  readonly isAbove?: boolean;
}

const NUMBER = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i;
const NOT_FINITE = /^([-+]?)(?:(nan)|inf|infinity)$/i;
const CLOCK = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+) ?(?:Z|([-+])(\d\d)(?::?(\d\d))?)?)?$/;
/** Beyond any column's digits, and small enough to raise ten to. */
const MAX_EXPONENT = 2000;
const SECOND = UNITS_PER_SECOND.nanosecond;
const DAY = 86_400n * SECOND;

/** Negative, zero or positive. Text goes by code points, and NaN equals itself and is above all numbers, as in SQL. */
export function order(a: Scalar, b: Scalar): number {
  if (typeof a === 'string') return a === b ? 0 : orderTexts(a, b as string);
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

function orderTexts(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

export function orderTo(value: Scalar, bound: Bound): number {
  return order(value, bound.value) || (bound.isAbove ? -1 : 0);
}

/** A whole number that a double would round is a bigint. Null if the text is no number. */
export function numberOfText(text: string): number | bigint | null {
  const [special, sign, nan] = NOT_FINITE.exec(text) ?? [];
  if (special) return nan ? Number.NaN : Number(`${sign}Infinity`);
  if (!NUMBER.test(text)) return null;
  return Number.isSafeInteger(Number(text)) || !/^[-+]?\d+$/.test(text) ? Number(text) : BigInt(text);
}

/** The nanoseconds in one unit of a date or a time. */
export function nanosecondsOf(type: DataType): bigint {
  return 'unit' in type ? SECOND / UNITS_PER_SECOND[type.unit] : DAY;
}

/** Null if the literal is no value of that kind of type. */
export function boundOf({ kind, text }: Operand, type: DataType): Bound | null {
  switch (type.kind) {
    case 'boolean':
      return /^(true|false|0|1)$/i.test(text) ? { value: /^(true|1)$/i.test(text) } : null;
    case 'string':
      return kind === 'text' ? { value: text } : null;
    case 'float': {
      const value = numberOfText(text.trim());
      return value === null ? null : { value: type.bits === 32 ? Math.fround(Number(value)) : Number(value) };
    }
    case 'int':
    case 'decimal': {
      const [isNumber, sign, whole, fraction, exponent = 0] = NUMBER.exec(text.trim()) ?? [];
      if (!isNumber) return null;
      const shift = Number(exponent) - fraction.length + (type.kind === 'decimal' ? type.scale : 0);
      const power = 10n ** BigInt(Math.min(Math.abs(shift), MAX_EXPONENT + text.length));
      const digits = BigInt(sign + whole + fraction);
      const isSmall = type.kind === 'int' && type.bits < 64;
      return shift < 0 ? quotient(digits, power, isSmall) : quotient(digits * power, 1n, isSmall);
    }
    case 'date':
    case 'time':
    case 'timestamp': {
      const nanoseconds = type.kind === 'time' ? clockOf(text) : instantOf(text);
      return nanoseconds === null ? null : quotient(nanoseconds, nanosecondsOf(type), type.kind === 'date');
    }
    default:
      return null;
  }
}

function quotient(dividend: bigint, divisor: bigint, asNumber: boolean): Bound {
  const rest = dividend % divisor;
  const floor = dividend / divisor - (rest < 0n ? 1n : 0n);
  return { value: asNumber ? Number(floor) : floor, isAbove: rest !== 0n };
}

function clockOf(text: string): bigint | null {
  const [isClock, hour, minute, second = 0, fraction = ''] = CLOCK.exec(text) ?? [];
  if (!isClock) return null;
  return BigInt((Number(hour) * 60 + Number(minute)) * 60 + Number(second)) * SECOND + BigInt(fraction.padEnd(9, '0'));
}

/** A time with no offset is in UTC. */
function instantOf(text: string): bigint | null {
  const [, date = '', clock = '00:00', sign, hours = 0, minutes = 0] = INSTANT.exec(text) ?? [];
  const [days, time] = [parseDate(date), clockOf(clock)];
  if (days === null || time === null) return null;
  const offset = (sign === '-' ? -60 : 60) * (60 * Number(hours) + Number(minutes));
  return BigInt(days) * DAY + time - BigInt(offset) * SECOND;
}
