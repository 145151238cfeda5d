const ROUNDED = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** To three significant digits, which is more than a timing deserves. */
export function rounded(value: number): string {
  return ROUNDED.format(value);
}

export function whole(value: number): string {
  return value.toLocaleString('en-US');
}

export function duration(seconds: number): string {
  if (seconds >= 1) return `${rounded(seconds)} s`;
  if (seconds >= 1e-3) return `${rounded(seconds * 1e3)} ms`;
  return seconds >= 1e-6 ? `${rounded(seconds * 1e6)} µs` : `${rounded(seconds * 1e9)} ns`;
}

export function megabytes(bytes: number): string {
  return `${rounded(bytes / 1e6)} MB`;
}

export function millionsPerSecond(count: number, seconds: number): string {
  return `${rounded(count / seconds / 1e6)} M/s`;
}

export function times(ratio: number): string {
  return `${rounded(ratio)}x`;
}
