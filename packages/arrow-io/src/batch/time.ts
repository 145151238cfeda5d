import type { DataType, Value } from './types.js';
import { DATES, type InferredType, NULLS, STRINGS } from './widen.js';

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,6}))?)?(Z|([-+])(\d\d)(?::?(\d\d))?)?$/;
const MILLISECONDS_A_DAY = 86_400_000;

const LOCAL_TIMES: InferredType = { type: { kind: 'timestamp', unit: 'microsecond', timezone: null } };
const INSTANTS: InferredType = { type: { kind: 'timestamp', unit: 'microsecond', timezone: 'UTC' } };

/** The type of text that may be a date or a time. One with an offset from UTC stays text, which keeps the offset. */
export function typeOfTime(text: string): InferredType {
  if (text === '') return NULLS;
  if (parseDate(text) !== null) return DATES;
  const offset = parseTimestamp(text)?.offset;
  return offset === null ? LOCAL_TIMES : offset === 0 ? INSTANTS : STRINGS;
}

/** `type` is what `widenTexts` gave for the column, or `string`. */
export function valueOfTime(text: string, type: DataType): Value {
  if (type.kind === 'date') return parseDate(text);
  return type.kind === 'timestamp' ? (parseTimestamp(text)?.microseconds ?? null) : text;
}

/** Days since 1970 for an ISO 8601 date; null for other text, and for a day that its month lacks. */
export function parseDate(text: string): number | null {
  if (!DATE.test(text)) return null;
  const date = new Date(text);
  return date.getUTCDate() === Number(text.slice(8)) ? date.getTime() / MILLISECONDS_A_DAY : null;
}

/** An ISO 8601 date and time. `offset` is in minutes east of UTC, and null for a local time. */
function parseTimestamp(text: string): { microseconds: bigint; offset: number | null } | null {
  const parts = TIMESTAMP.exec(text);
  const days = parts && parseDate(parts[1]);
  if (!parts || days === null) return null;
  const [, , hour, minute, second = 0, fraction = '', zone, sign, zoneHour = 0, zoneMinute = 0] = parts;
  const offset = (sign === '-' ? -1 : 1) * (60 * Number(zoneHour) + Number(zoneMinute));
  const seconds = ((days * 24 + Number(hour)) * 60 + Number(minute) - offset) * 60 + Number(second);
  return { microseconds: BigInt(seconds) * 1_000_000n + BigInt(fraction.padEnd(6, '0')), offset: zone ? offset : null };
}
