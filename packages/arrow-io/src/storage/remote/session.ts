import { HexmillError } from '@hexmill/core/errors';
import type { AccessOptions } from '../address.js';

/** How one job reaches servers. Plain data, so that every thread does as the caller's does, whenever it was started. */
export interface Session {
  readonly anonymous: boolean;
  /** The `AWS_` variables. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** How often a request is tried while it makes no progress. */
  readonly attempts: number;
  /** How long a server may stay silent. */
  readonly timeoutMillis: number;
  /** Shared between threads: not 0 once the job has ended. */
  readonly stopped: Int32Array;
}

const ATTEMPTS = 8;
const TIMEOUT_SECONDS = 20;

const flags = new WeakMap<AbortSignal, Int32Array>();

export function sessionOf({ anonymous = false, signal }: AccessOptions): Session {
  return {
    anonymous,
    env: Object.fromEntries(Object.entries(process.env).filter(([name, value]) => name.startsWith('AWS_') && value)),
    attempts: positiveSetting('AWS_MAX_ATTEMPTS', ATTEMPTS),
    timeoutMillis: 1000 * positiveSetting('HEXMILL_TIMEOUT', TIMEOUT_SECONDS),
    stopped: flagOf(signal),
  };
}

export function newFlag(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

export function isStopped({ stopped }: Session): boolean {
  return Atomics.load(stopped, 0) !== 0;
}

export function checkNotStopped(session: Session): void {
  if (isStopped(session)) throw new HexmillError('ABORTED', 'The job was aborted.');
}

function flagOf(signal: AbortSignal | undefined): Int32Array {
  const flag = (signal && flags.get(signal)) ?? newFlag();
  if (signal && !flags.has(signal)) {
    flags.set(signal, flag);
    signal.addEventListener('abort', () => Atomics.store(flag, 0, 1), { once: true });
    if (signal.aborted) Atomics.store(flag, 0, 1);
  }
  return flag;
}

function positiveSetting(name: string, usual: number): number {
  const value = Number(process.env[name] || usual);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new HexmillError('INVALID_OPTION', `${name} must be a number above 0. Mend it, or unset it for ${usual}.`);
}
