// Written by hand because the first use of Intl costs a fifth of a small job's time.

/** `1,534,684` */
export function withCommas(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 cell`, `4,090 cells` */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `1.53 M`, or with a unit, `1.53 MB` */
export function inBrief(amount: number, unit = ''): string {
  const prefixes = ['', 'k', 'M', 'G', 'T', 'P'];
  let scaled = amount;
  let step = 0;
  for (; scaled >= 999.5 && step < prefixes.length - 1; step++) scaled /= 1000;
  return `${step === 0 ? Math.round(scaled) : scaled.toPrecision(3)} ${prefixes[step]}${unit}`.trimEnd();
}

/** `45 s`, `12 min 05 s`, `3 h 20 min` */
export function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  const pair = (large: number, largeUnit: string, smallUnit: string): string =>
    `${Math.floor(large / 60)} ${largeUnit} ${String(large % 60).padStart(2, '0')} ${smallUnit}`;
  if (whole < 60) return `${whole} s`;
  return whole < 3600 ? pair(whole, 'min', 's') : pair(Math.round(whole / 60), 'h', 'min');
}
