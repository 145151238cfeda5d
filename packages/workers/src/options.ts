import { HexmillError } from '@hexmill/core/errors';
import { MAX_RES } from '@hexmill/core/grid/cell-id';
import * as z from 'zod/mini';
import { LazyPool, MAX_WORKERS } from './run/pool.js';

// Each rule's message completes the sentence "<option> must be ...".

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): z.ZodMiniType<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  const message = `a whole number ${range}`;
  return z.int(message).check(z.gte(least, message), z.lte(most, message));
}

export function oneOf<const Values extends readonly string[]>(values: Values): z.ZodMiniType<Values[number]> {
  return z.enum(values, `one of ${values.join(', ')}`);
}

export const RESOLUTION = wholeNumber(0, MAX_RES);
export const SWITCH = z.optional(z.boolean('true or false'));
export const TEXT = z.optional(z.string('a string'));
export const CALLBACK = z.optional(z.custom((value) => typeof value === 'function', 'a function'));

/** The rules for `RunOptions`. */
export const RUN_RULES = {
  workers: z.optional(wholeNumber(1, MAX_WORKERS)),
  pool: z.optional(z.custom((value) => value instanceof LazyPool, 'a pool from createPool()')),
  signal: z.optional(z.custom((value) => value instanceof AbortSignal, 'an AbortSignal')),
};

/** The command's name for an option: `maxCells` is `--max-cells`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function invalidOption(message: string): HexmillError {
  return new HexmillError('INVALID_OPTION', message);
}

/** Refuses options that break the rules or have none. Messages name the flag, which also tells the option. */
export function checkOptions(options: unknown, rules: z.core.$ZodShape): void {
  const issues = z.strictObject(rules).safeParse(options ?? {}).error?.issues;
  if (!issues) {
    const { pool, workers } = (options ?? {}) as Record<string, unknown>;
    if (pool && workers) throw invalidOption('A pool has its own number of threads. Give pool or workers, not both.');
    return;
  }
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  if (unknown) {
    throw invalidOption(`There is no option "${unknown.keys[0]}". The options are ${Object.keys(rules).join(', ')}.`);
  }
  const [{ path, message }] = issues;
  if (path.length === 0) throw invalidOption('The options must be an object.');
  const name = String(path[0]);
  const given = (options as Record<string, unknown> | undefined)?.[name];
  if (given === undefined) throw invalidOption(`${flagOf(name)} is required: ${message}.`);
  const shown = typeof given === 'string' ? `"${given}"` : typeof given === 'number' ? String(given) : null;
  throw invalidOption(`${flagOf(name)} must be ${message}${shown ? `, not ${shown}` : ''}.`);
}
