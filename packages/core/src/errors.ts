/** Causes that the caller can mend by changing the input or the options. */
const CALLER_CODES = [
  'INVALID_OPTION',
  'INPUT_NOT_FOUND',
  'UNKNOWN_FORMAT',
  'MALFORMED_INPUT',
  'AMBIGUOUS_INPUT',
  'UNSUPPORTED_INPUT',
  'UNSUPPORTED_CRS',
  'INVALID_GEOMETRY',
  'INVALID_COORDINATE',
  'INVALID_CELL',
  'INVALID_ARGUMENT',
  'LIMIT_EXCEEDED',
  'TOO_MANY_CELLS',
  'OUTPUT_EXISTS',
  'DATASET_MISMATCH',
  'DATASET_INCOMPLETE',
  'DATASET_CORRUPT',
] as const;

export type ErrorCode = (typeof CALLER_CODES)[number] | 'READ_FAILED' | 'WRITE_FAILED' | 'WORKER_FAILED' | 'ABORTED';

/**
 * Makes `instanceof` accept the errors of every copy of a class. A program may hold several: the jobs have one, and
 * hexmill/columns has one for `import` and one for `require`.
 */
export function shareAcrossCopies(errorClass: { readonly prototype: Error }, name: string): void {
  const brand = Symbol.for(`hexmill.${name}`);
  Object.defineProperty(errorClass.prototype, brand, { value: true });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method, and must not accept all that its parent does.
      if (this !== errorClass) return Function.prototype[Symbol.hasInstance].call(this, value);
      return brand in Object(value);
    },
  });
}

/** Every failure that hexmill foresees. The message gives the location, the cause and the remedy; `code` is stable. */
export class HexmillError extends Error {
  override readonly name = 'HexmillError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
shareAcrossCopies(HexmillError, 'HexmillError');

export function isCallersMistake(error: HexmillError): boolean {
  return (CALLER_CODES as readonly string[]).includes(error.code);
}

/** The same error with its location in front, such as `roads.geojson, feature 7`. */
export function locate(error: HexmillError, location: string): HexmillError {
  return new HexmillError(
    error.code,
    `${location}: ${error.message}`,
    error.cause ? { cause: error.cause } : undefined,
  );
}
