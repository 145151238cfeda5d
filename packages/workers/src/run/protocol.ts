// What the coordinator and a thread say to each other about one task.
import type { MessagePort } from 'node:worker_threads';
import { type ErrorCode, HexmillError } from '@hexmill/core/errors';
import type { Call } from './call.js';

export interface TaskMessage {
  readonly call: Call;
  readonly claim: Claim;
  /** Leads to the task's `Outlet`. The coordinator closes it when it wants no more. */
  readonly port: MessagePort;
}

/** One shared integer that says whether a call is still to be had. A busy thread can see it change without a message. */
export type Claim = Int32Array;

const OPEN = 0;
const TAKEN = 1;
const CANCELLED = 2;
const CLAIMS_AT_ONCE = 1024;

let unusedClaims = new Int32Array(new SharedArrayBuffer(0));

export function newClaim(): Claim {
  if (unusedClaims.length === 0) unusedClaims = new Int32Array(new SharedArrayBuffer(4 * CLAIMS_AT_ONCE));
  const claim = unusedClaims.subarray(0, 1);
  unusedClaims = unusedClaims.subarray(1);
  return claim;
}

export function isOpen(claim: Claim): boolean {
  return Atomics.load(claim, 0) === OPEN;
}

export function isCancelled(claim: Claim): boolean {
  return Atomics.load(claim, 0) === CANCELLED;
}

export function cancelClaim(claim: Claim): void {
  Atomics.store(claim, 0, CANCELLED);
}

/** True for the first to ask, on any thread. */
export function takeClaim(claim: Claim): boolean {
  return Atomics.compareExchange(claim, 0, OPEN, TAKEN) === OPEN;
}

/** The coordinator's end of a task's port. */
export interface Outlet {
  push(outputs: readonly { value: unknown; byteLength: number }[]): void;
  /** Resolves once the consumer has caught up, with buffers to reuse if they are wanted. */
  waitForRoom(wantsBuffers: boolean): Promise<ArrayBuffer[]>;
  end(error: PackedError | null): void;
}

/** piscina and comlink both drop an error's `code`, so errors cross as plain data. */
export interface PackedError {
  readonly code: ErrorCode | null;
  readonly message: string;
  readonly stack: string | undefined;
}

export function packError(thrown: unknown): PackedError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  return { code: error instanceof HexmillError ? error.code : null, message: error.message, stack: error.stack };
}

export function unpackError({ code, message, stack }: PackedError): Error {
  return Object.assign(code ? new HexmillError(code, message) : new Error(message), { stack });
}
