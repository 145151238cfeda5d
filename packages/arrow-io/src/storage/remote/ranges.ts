// Reading by ranges without a trip to the server for each: they are merged, fetched several at once, and kept a while.
import { mapAtOnce } from '../at-once.js';
import type { ByteRange, RemoteLocator } from '../location.js';
import { download } from './object.js';

interface Span {
  readonly stamp: string;
  readonly start: number;
  readonly end: number;
  readonly bytes: Promise<Buffer>;
}

/** Bytes between two ranges cost less than another request, up to about this many. */
const GAP_BYTES = 1 << 17;
const LEAST_BYTES = 1 << 14;
const SPAN_BYTES = 2 << 20;
const SPANS_AT_ONCE = 8;
/** Of one call to `prefetch`. The rest is fetched as it is read. */
const MOST_PREFETCHED_BYTES = 16 << 20;
const KEPT = { bytes: 64 << 20, spans: 1024, idleMillis: 10_000 };
const STREAMED_BYTES = 1 << 20;

/** What this thread has fetched, the least recently used first. */
const spans = new Set<Span>();
let keptBytes = 0;
let idleTimer: NodeJS.Timeout | undefined;

/** `until` is how far the caller is likely to read on. */
export async function readRemote(locator: RemoteLocator, offset: number, length: number, until = 0): Promise<Buffer> {
  const end = offset + length;
  const reach = Math.min(locator.size, Math.max(end, offset + LEAST_BYTES, Math.min(until, offset + SPAN_BYTES)));
  const bytes = Buffer.allocUnsafeSlow(length);
  for (let at = offset; at < end; ) {
    let span = spanAt(locator, at);
    if (!span) {
      // A file's last bytes lead to a footer just before them.
      const start = Math.min(at, Math.max(0, locator.size - LEAST_BYTES));
      span = fetchSpan(locator, start, Math.min(reach, nextKept(locator, at)));
    }
    at += (await span.bytes).copy(bytes, at - offset, at - span.start);
  }
  return bytes;
}

/** Resolves once the ranges are here. A failure is left for whoever reads them. */
export async function prefetch(ranges: readonly ByteRange[]): Promise<void> {
  const merged: { locator: RemoteLocator; start: number; end: number }[] = [];
  const share = Math.min(1, MOST_PREFETCHED_BYTES / ranges.reduce((sum, { length }) => sum + length, 0));
  for (const { locator, offset, length } of ranges.toSorted((a, b) => a.offset - b.offset)) {
    if (!('remote' in locator && offset >= 0 && length > 0)) continue;
    const end = Math.min(locator.size, offset + Math.ceil(length * share));
    const last = merged.at(-1);
    if (last?.locator.stamp === locator.stamp && offset - last.end <= GAP_BYTES) last.end = Math.max(last.end, end);
    else merged.push({ locator, start: offset, end });
  }
  const pieces = merged.flatMap(({ locator, start, end }) =>
    Array.from({ length: Math.ceil((end - start) / SPAN_BYTES) }, (_, index) => {
      const from = start + index * SPAN_BYTES;
      return { locator, from, to: Math.min(end, from + SPAN_BYTES) };
    }),
  );
  const fetchPiece = async ({ locator, from, to }: (typeof pieces)[number]): Promise<void> => {
    for (let at = from; at < to; ) {
      const span = spanAt(locator, at) ?? fetchSpan(locator, at, Math.min(to, nextKept(locator, at)));
      await span.bytes;
      at = span.end;
    }
  };
  await mapAtOnce(pieces, fetchPiece, SPANS_AT_ONCE).catch(() => {});
}

/** Front to back, with more blocks on their way the longer the caller goes on. */
export async function* streamRemote(locator: RemoteLocator, start: number, end: number): AsyncGenerator<Uint8Array> {
  if (Number.isNaN(end)) return yield* download(locator, start, end);
  let at = start;
  const kept = spanAt(locator, at);
  if (kept && at < end) {
    at = Math.min(end, kept.end);
    yield await readRemote(locator, start, at - start);
  }
  if (!locator.remote.takesRanges) return yield* download(locator, at, end);
  const coming: Promise<Buffer>[] = [];
  for (let ahead = 2; at < end || coming.length > 0; ahead = Math.min(SPANS_AT_ONCE, 2 * ahead)) {
    for (; at < end && coming.length < ahead; at += STREAMED_BYTES)
      coming.push(fetchBytes(locator, at, Math.min(end, at + STREAMED_BYTES)));
    yield await (coming.shift() as Promise<Buffer>);
  }
}

export function keep({ stamp }: RemoteLocator, start: number, end: number, bytes: Promise<Buffer>): Span {
  const span = { stamp, start, end, bytes };
  spans.add(span);
  keptBytes += end - start;
  for (const old of spans) {
    if (keptBytes <= KEPT.bytes && spans.size <= KEPT.spans) break;
    spans.delete(old);
    keptBytes -= old.end - old.start;
  }
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    spans.clear();
    keptBytes = 0;
  }, KEPT.idleMillis).unref();
  return span;
}

function spanAt({ stamp }: RemoteLocator, at: number): Span | undefined {
  for (const span of spans) {
    if (span.start > at || span.end <= at || span.stamp !== stamp) continue;
    spans.delete(span);
    spans.add(span);
    return span;
  }
  return undefined;
}

function nextKept({ stamp, size }: RemoteLocator, at: number): number {
  let next = size;
  for (const span of spans) if (span.stamp === stamp && span.start > at) next = Math.min(next, span.start);
  return next;
}

function fetchSpan(locator: RemoteLocator, start: number, end: number): Span {
  return keep(locator, start, end, fetchBytes(locator, start, end));
}

function fetchBytes(locator: RemoteLocator, start: number, end: number): Promise<Buffer> {
  async function gather(): Promise<Buffer> {
    const bytes = Buffer.allocUnsafeSlow(end - start);
    let filled = 0;
    for await (const block of download(locator, start, end)) filled += block.copy(bytes, filled);
    return bytes;
  }
  const bytes = gather();
  // Nobody may come to read it.
  bytes.catch(() => {});
  return bytes;
}
