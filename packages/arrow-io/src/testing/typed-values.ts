import type { Field } from '../batch/types.js';

/** Every type, with two values and how each is spelled in text. */
const CASES = {
  yes: [{ kind: 'boolean' }, [true, 'true'], [false, 'false']],
  zip: [{ kind: 'string' }, ['00501', '00501'], ['São "Tomé",\n🌍', 'São "Tomé",\n🌍']],
  blob: [{ kind: 'binary' }, [Uint8Array.of(0, 255), 'AP8='], [Uint8Array.of(97), 'YQ==']],
  nested: [{ kind: 'json' }, ['{"a":[1]}', '{"a":[1]}'], ['[true]', '[true]']],
  day: [{ kind: 'date' }, [-1, '1969-12-31'], [19_782, '2024-02-29']],
  i8: [{ kind: 'int', bits: 8, signed: true }, [-128, '-128'], [127, '127']],
  u8: [{ kind: 'int', bits: 8, signed: false }, [0, '0'], [255, '255']],
  i16: [{ kind: 'int', bits: 16, signed: true }, [-32_768, '-32768'], [7, '7']],
  u16: [{ kind: 'int', bits: 16, signed: false }, [1, '1'], [65_535, '65535']],
  i32: [{ kind: 'int', bits: 32, signed: true }, [-(2 ** 31), '-2147483648'], [1, '1']],
  u32: [{ kind: 'int', bits: 32, signed: false }, [1, '1'], [2 ** 32 - 1, '4294967295']],
  i64: [
    { kind: 'int', bits: 64, signed: true },
    [-(2n ** 63n), '-9223372036854775808'],
    [2n ** 53n + 1n, '9007199254740993'],
  ],
  u64: [{ kind: 'int', bits: 64, signed: false }, [1n, '1'], [2n ** 64n - 1n, '18446744073709551615']],
  f32: [{ kind: 'float', bits: 32 }, [Math.fround(0.1), '0.1'], [3, '3.0']],
  f64: [{ kind: 'float', bits: 64 }, [-0, '-0.0'], [0.1 + 0.2, '0.30000000000000004']],
  d9: [{ kind: 'decimal', precision: 9, scale: 2 }, [-5n, '-0.05'], [123_456_789n, '1234567.89']],
  d18: [{ kind: 'decimal', precision: 18, scale: 0 }, [-1n, '-1'], [10n ** 18n - 1n, '9'.repeat(18)]],
  d38: [{ kind: 'decimal', precision: 38, scale: 3 }, [1n - 10n ** 38n, `-${'9'.repeat(35)}.999`], [1n, '0.001']],
  local_s: [
    { kind: 'timestamp', unit: 'second', timezone: null },
    [-1n, '1969-12-31T23:59:59'],
    [86_400n, '1970-01-02T00:00:00'],
  ],
  utc_ms: [
    { kind: 'timestamp', unit: 'millisecond', timezone: 'UTC' },
    [-1n, '1969-12-31T23:59:59.999Z'],
    [1n, '1970-01-01T00:00:00.001Z'],
  ],
  local_us: [
    { kind: 'timestamp', unit: 'microsecond', timezone: null },
    [1n, '1970-01-01T00:00:00.000001'],
    [10n ** 15n, '2001-09-09T01:46:40'],
  ],
  local_ns: [
    { kind: 'timestamp', unit: 'nanosecond', timezone: null },
    [1n, '1970-01-01T00:00:00.000000001'],
    [10n ** 18n, '2001-09-09T01:46:40'],
  ],
  clock_s: [{ kind: 'time', unit: 'second' }, [0n, '00:00:00'], [86_399n, '23:59:59']],
  clock_us: [{ kind: 'time', unit: 'microsecond' }, [1n, '00:00:00.000001'], [3_661_000_000n, '01:01:01']],
};

const cases = Object.values(CASES);

export const TYPED_FIELDS = Object.entries(CASES).map(([name, [type]]) => ({ name, type })) as Field[];
/** Three rows: the first values, nulls, and the second values. */
export const TYPED_VALUES = [cases.map((c) => c[1][0]), cases.map(() => null), cases.map((c) => c[2][0])];
export const TYPED_TEXTS = [cases.map((c) => c[1][1]), cases.map(() => null), cases.map((c) => c[2][1])];
