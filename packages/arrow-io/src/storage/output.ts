import type { Writable } from 'node:stream';
import { type AccessOptions, isRemote, loadRemote } from './address.js';
import { openPathOutput } from './path-output.js';
import { StreamOutput } from './stream-output.js';

export { isClosedOutput } from './write-error.js';

/** A path, an `s3://` address, or a stream, which is ended with the output unless it is the process's stdout or stderr. */
export type Destination = string | Writable;

export interface OutputOptions extends AccessOptions {
  /** Replace a file that exists. */
  readonly force?: boolean;
  /** Ends the wait for a named pipe's reader, and aborts an upload. */
  readonly signal?: AbortSignal;
}

/** Where one output's bytes go. Await each `write` before the next call; only `discard` may come at any time. */
export interface Output {
  /** Resolves once the destination has taken the chunks, so their buffers may be reused. */
  write(chunks: readonly Uint8Array[]): Promise<void>;
  /** Completes the output. A file appears under its name only now. */
  commit(): Promise<void>;
  /** Abandons the output. Never throws, and does nothing after a commit. */
  discard(): Promise<void>;
}

export async function openOutput(destination: Destination, options: OutputOptions = {}): Promise<Output> {
  if (typeof destination !== 'string') return new StreamOutput(destination);
  return isRemote(destination)
    ? (await loadRemote()).openUpload(destination, options)
    : openPathOutput(destination, options);
}
