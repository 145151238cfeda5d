import type { DataType, TimeUnit, Value } from './types.js';

const SECOND_DIGITS: Readonly<Record<TimeUnit, number>> = { second: 0, millisecond: 3, microsecond: 6, nanosecond: 9 };
const DAY_SECONDS = 86_400n;
const DAY_MILLISECONDS = 86_400_000;
/** The Gregorian calendar repeats every 400 years, which are this many days. */
const CYCLE_DAYS = 146_097;

/** A value as text that loses nothing: ISO 8601 for dates and times, base64 for bytes. */
export function valueText(type: DataType, value: NonNullable<Value>): string {
  switch (type.kind) {
    case 'binary':
      return Buffer.from(value as Uint8Array).toString('base64');
    case 'float':
      return floatText(value as number, type.bits);
    case 'decimal':
      return decimalText(value as bigint, type.scale);
    case 'date':
      return dateText(value as number);
    case 'time':
      return timeText(value as bigint, SECOND_DIGITS[type.unit]);
    case 'timestamp':
      return timestampText(value as bigint, SECOND_DIGITS[type.unit]) + (type.timezone === null ? '' : 'Z');
    default:
      return String(value);
  }
}

/** JSON has no bytes, times, NaN or infinities, so those are text. */
export function jsonOfValue(type: DataType, value: Value): string {
  if (value === null) return 'null';
  if (type.kind === 'float') return Number.isFinite(value) ? JSON.stringify(value) : `"${value}"`;
  const isBare = type.kind === 'boolean' || type.kind === 'int' || type.kind === 'decimal' || type.kind === 'json';
  return isBare ? valueText(type, value) : JSON.stringify(valueText(type, value));
}

/** The shortest text that reads back as the same number. A whole one keeps `.0`, so readers infer a float. */
function floatText(value: number, bits: 32 | 64): string {
  let shortest = value;
  for (let digits = 1; bits === 32 && digits <= 9; digits++) {
    shortest = Number(value.toPrecision(digits));
    if (Math.fround(shortest) === value) break;
  }
  if (Object.is(value, -0)) return '-0.0';
  return Number.isInteger(shortest) && Math.abs(shortest) < 1e21 ? `${shortest}.0` : String(shortest);
}

function decimalText(unscaled: bigint, scale: number): string {
  if (scale <= 0) return String(unscaled * 10n ** BigInt(-scale));
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Counts whole cycles apart, as a Date cannot hold every day that Arrow can. */
function dateText(days: number): string {
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * DAY_MILLISECONDS);
  const year = date.getUTCFullYear() + 400 * cycles;
  return `${year < 0 ? '-' : ''}${String(Math.abs(year)).padStart(4, '0')}${date.toISOString().slice(4, 10)}`;
}

function timeText(units: bigint, secondDigits: number): string {
  const perSecond = 10n ** BigInt(secondDigits);
  const seconds = Number(units / perSecond);
  const clock = [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
  const rest = units % perSecond;
  return rest === 0n ? clock : `${clock}.${String(rest).padStart(secondDigits, '0')}`;
}

function timestampText(units: bigint, secondDigits: number): string {
  const perDay = DAY_SECONDS * 10n ** BigInt(secondDigits);
  const sinceMidnight = ((units % perDay) + perDay) % perDay;
  return `${dateText(Number((units - sinceMidnight) / perDay))}T${timeText(sinceMidnight, secondDigits)}`;
}
