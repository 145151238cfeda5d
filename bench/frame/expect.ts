/** A timing of the wrong answer is worthless, so a suite stops instead of reporting one. */
export function expectSame(what: string, ...values: readonly number[]): void {
  if (values.every((value) => Number.isFinite(value) && value === values[0])) return;
  throw new Error(`${what} should be the same, but are ${values.join(', ')}.`);
}
