import type { DataType, Value } from './types.js';
import { DATES, type InferredType, NULLS, type Spelling, STRINGS } from './widen.js';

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

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WRITTEN_TIME = /^(.{8,18}?)(?:,? (\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?)(?:\s?([ap])m)?)?$/i;
const YEAR_FIRST = /^(?<year>\d{4})([-./])(?<month>\d\d?)\2(?<day>\d\d?)$/;
const DAY_FIRST = /^(?<day>\d\d?)([-./])(?<month>\d\d?)\2(?<year>\d{4})$/;
const MONTH_FIRST = /^(?<month>\d\d?)([-./])(?<day>\d\d?)\2(?<year>\d{4})$/;
const NAMED_MONTHS = [
  /^(?<day>\d\d?)[- ](?<month>[a-z]{3,9})[- ](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
];

/** A date such as `31.01.2024` or `Jan 31, 2024`, and any time after it, in the form of ISO 8601; null for other text. */
export function isoTime(text: string, spelling: Spelling | undefined): string | null {
  const [, date = '', hour, clock, half] = WRITTEN_TIME.exec(text) ?? [];
  const forms = [spelling === 'month first' ? MONTH_FIRST : DAY_FIRST, YEAR_FIRST, ...NAMED_MONTHS];
  const parts = forms.find((form) => form.test(date))?.exec(date)?.groups;
  if (!parts || (half && Number(hour) > 12)) return null;
  const month = Number(parts.month) || 1 + MONTHS.findIndex((name) => name.startsWith(parts.month.toLowerCase()));
  const twoDigits = (value: number | string): string => String(value).padStart(2, '0');
  const day = `${parts.year}-${twoDigits(month)}-${twoDigits(parts.day)}`;
  if (hour === undefined) return day;
  return `${day}T${twoDigits(half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour)}${clock}`;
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
