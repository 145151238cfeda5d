// What the coordinator and a thread say to each other about one task.
import type { MessagePort } from 'node:worker_threads';
import { type ErrorCode, HexmillError } from '@hexmill/core/errors';
import type { TaskName } from './call.js';

export interface TaskMessage {
  readonly task: TaskName;
  readonly input: unknown;
  /** Leads to the task's `Outlet`. The coordinator cancels the task by closing it. */
  readonly port: MessagePort;
  readonly spares: readonly ArrayBuffer[];
}

/** The coordinator's end of a task's port. */
export interface Outlet {
  push(outputs: readonly { value: unknown; byteLength: number }[]): void;
  /** Resolves once the consumer has caught up, with buffers to reuse. */
  waitForRoom(): Promise<ArrayBuffer[]>;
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
