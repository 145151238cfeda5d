// What every place to write gives, be it a disk, a stream or a bucket.
import type { AccessOptions } from './address.js';
import type { Locator } from './location.js';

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

/** What a dataset needs of the place where it lies. */
export interface Storage {
  /** Null if there is no such file. */
  sizeOf(path: string): Promise<number | null>;
  locate(path: string): Promise<Locator | null>;
  /** All of a small file, in one of its versions even while it is being replaced. */
  textOf(path: string): Promise<string | null>;
  /** Empty where there is no folder. */
  namesIn(folder: string): Promise<string[]>;
  /** The file appears whole or not at all. Unless `force`, it fails with `OUTPUT_EXISTS` if another got there first. */
  create(path: string, force: boolean): Promise<Output>;
  /** Makes an empty file. */
  touch(path: string): Promise<void>;
  remove(path: string): Promise<void>;
  makeFolder(path: string): Promise<void>;
  /** A folder that holds anything stays, since that is not ours to delete. */
  removeIfEmpty(folder: string): Promise<void>;
  /** Where killed runs leave unfinished files that no folder shows: removes those that were to get such a name. */
  removeUnfinished?(folder: string, isDoomed: (fileName: string) => boolean): Promise<void>;
}
