import type { Writable } from 'node:stream';
import { isRemote } from './address.js';
import type { Output, OutputOptions } from './contracts.js';
import { openPathOutput } from './path-output.js';
import { StreamOutput } from './stream-output.js';

export type { Output, OutputOptions } from './contracts.js';
export { isClosedOutput } from './write-error.js';

/** A path, an `s3://` address, or a stream, which is ended with the output unless it is the process's stdout or stderr. */
export type Destination = string | Writable;

export async function openOutput(destination: Destination, options: OutputOptions = {}): Promise<Output> {
  if (typeof destination !== 'string') return new StreamOutput(destination);
  return isRemote(destination)
    ? (await import('./remote/storage.js')).openUpload(destination, options)
    : openPathOutput(destination, options);
}
