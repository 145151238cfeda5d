// Finding an object, and downloading bytes that are sure to be of that one version of it.
import { HexmillError } from '@hexmill/core/errors';
import { nameOf } from '../address.js';
import { newStamp, type RemoteLocator, type RemoteObject } from '../location.js';
import { type Reply, Retries, Transient } from './http.js';
import { isRefusal, send } from './request.js';
import type { Session } from './session.js';

/** Dates are in whole seconds, and the clock may tick between the two of a reply. */
const FRESH_MILLIS = 1000;

export function locatorOf(remote: RemoteObject, size: number): RemoteLocator {
  return { name: nameOf(remote.address), size, stamp: newStamp(), remote };
}

/** Asks for the first bytes, since a signed URL allows no HEAD. The size is NaN if the server does not tell it. */
export function probe(
  address: string,
  session: Session,
  length: number,
): Promise<{ locator: RemoteLocator; head: Buffer }> {
  return new Retries(nameOf(address), session, 'read').run(async () => {
    const reply = await send(address, { method: 'GET', headers: { range: `bytes=0-${length - 1}` } }, session).catch(
      (error) => {
        // An empty object has no first byte.
        if (isRefusal(error, 416)) return send(address, { method: 'GET' }, session);
        throw error;
      },
    );
    const { etag, 'last-modified': dated, date } = reply.headers;
    const { start, size } = extentOf(reply);
    // A service that makes each reply afresh may date it to that moment, which marks no version.
    const isFresh = Number.isNaN(size) && Date.parse(date ?? '') - Date.parse(dated ?? '') <= FRESH_MILLIS;
    const modified = isFresh ? undefined : dated;
    const takesRanges = reply.status === 206 && !Number.isNaN(size);
    const blocks: Buffer[] = [];
    let held = 0;
    try {
      for await (const block of reply.blocks()) {
        blocks.push(block);
        held += block.length;
        if (held > length) break;
      }
    } catch (error) {
      // What is missing is fetched when it is read.
      if (!(error instanceof Transient)) throw error;
    }
    const head = Buffer.concat(blocks, start === 0 ? Math.min(held, length) : 0);
    return { locator: locatorOf({ address, session, etag, modified, takesRanges }, size), head };
  });
}

/** The bytes from `start` up to `end`, which is NaN for all of an object of unknown size. A cut reply is taken up again. */
export async function* download(locator: RemoteLocator, start: number, end: number): AsyncGenerator<Buffer> {
  const { address, session, etag, modified, takesRanges } = locator.remote;
  const retries = new Retries(locator.name, session, 'read');
  for (let at = start; !(at >= end); ) {
    const before = at;
    try {
      const headers = {
        ...(takesRanges && { range: `bytes=${at}-${end - 1}` }),
        ...(etag?.startsWith('"') && { 'if-match': etag }),
      };
      const reply = await send(address, { method: 'GET', headers }, session);
      let position = checkedStart(locator, reply, at);
      for await (const block of reply.blocks()) {
        const wanted = block.subarray(
          Math.max(0, at - position),
          end - position < block.length ? end - position : undefined,
        );
        position += block.length;
        at += wanted.length;
        if (wanted.length > 0) yield wanted;
        if (position > end) return;
      }
      if (Number.isNaN(end)) return;
      if (at === before) throw new Transient('the reply was cut short');
      retries.progress();
    } catch (error) {
      if (isRefusal(error, 404, 412, 416)) throw changed(locator);
      const isUnmarked = at > start && Number.isNaN(end) && !etag && !modified;
      if (error instanceof Transient && isUnmarked)
        await retries.after(
          new Transient('the reply was cut short, and has no ETag by which to go on', Number.POSITIVE_INFINITY),
        );
      if (at > before) retries.progress();
      await retries.after(error);
    }
  }
}

function extentOf({ status, headers }: Reply): { start: number; size: number } {
  if (status !== 206) return { start: 0, size: Number(headers['content-length']) };
  const [, start, size] = /^bytes (\d+)-\d+\/(\d+|\*)$/.exec(headers['content-range'] ?? '') ?? [];
  return { start: Number(start), size: Number(size) };
}

/** Not every server heeds `If-Match`, or sends the range that was asked for. */
function checkedStart(locator: RemoteLocator, reply: Reply, wanted: number): number {
  const { start, size } = extentOf(reply);
  const { etag, modified } = locator.remote;
  const [was, now] = etag ? [etag, reply.headers.etag] : [modified, reply.headers['last-modified']];
  const differs = (was && now && bareTag(was) !== bareTag(now)) || Math.abs(size - locator.size) > 0;
  if (!differs && start <= wanted) return start;
  reply.close();
  throw differs ? changed(locator) : new Transient('the server sent other bytes than were asked for');
}

export function bareTag(etag: string): string {
  return etag.replace(/^W\/|"/g, '');
}

function changed({ name }: RemoteLocator): HexmillError {
  return new HexmillError('READ_FAILED', `${name}: it changed while the job was reading it. Run the job again.`);
}
