import type { Session } from './remote/session.js';

/** Where the bytes of an input lie, as plain data with which any thread can read a range of them. */
export type Locator = {
  /** For messages. */
  readonly name: string;
  readonly size: number;
  /** Differs for other content. A file's is checked at every read, so that a job never mixes two versions of it. */
  readonly stamp: string;
} & (
  | { readonly path: string }
  | { readonly descriptor: number }
  | { readonly memory: Uint8Array }
  | { readonly remote: RemoteObject }
);

export type RemoteLocator = Extract<Locator, { remote: unknown }>;

export interface ByteRange {
  readonly locator: Locator;
  readonly offset: number;
  readonly length: number;
}

export interface RemoteObject {
  /** It may hold secrets. Messages take the locator's name. */
  readonly address: string;
  readonly session: Session;
  readonly etag?: string;
  readonly modified?: string;
  readonly takesRanges: boolean;
}

export function newStamp(): string {
  return Math.random().toString(36);
}
