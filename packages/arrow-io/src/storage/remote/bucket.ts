// The requests of S3 that are answered in one piece, and its listings.
import type { IncomingHttpHeaders } from 'node:http';
import { HexmillError } from '@hexmill/core/errors';
import { nameOf } from '../address.js';
import type { RemoteLocator } from '../location.js';
import { parseAddress } from './aws.js';
import { type Headers, Retries, Transient, textOf } from './http.js';
import { locatorOf } from './object.js';
import { isWrite, nullIfMissing, type Request, send } from './request.js';
import type { Session } from './session.js';
import { elementsOf, fieldOf } from './xml.js';

/** `root` names the element that a whole answer consists of: S3 may fail after it has said 200. */
export function ask(
  address: string,
  request: Request,
  session: Session,
  root?: string,
): Promise<{ headers: IncomingHttpHeaders; text: string }> {
  return new Retries(request.name ?? nameOf(address), session, isWrite(request) ? 'write' : 'read').run(async () => {
    const reply = await send(address, request, session);
    const text = await textOf(reply);
    if (root && !new RegExp(`</${root}>\\s*$`).test(text))
      throw new Transient('the reply was cut short, or is not that of S3');
    return { headers: reply.headers, text };
  });
}

export async function headersOf(address: string, session: Session): Promise<IncomingHttpHeaders | null> {
  return (await ask(address, { method: 'HEAD' }, session).catch(nullIfMissing))?.headers ?? null;
}

export interface Entry {
  /** From the folder, with `/` between names. A folder's ends in one. */
  readonly path: string;
  readonly locator: RemoteLocator | null;
}

/** What is in a folder, or with `isDeep` all that is under it. */
export async function list(folder: string, session: Session, isDeep: boolean): Promise<Entry[]> {
  const { root, prefix } = prefixOf(folder);
  const entries: Entry[] = [];
  const pathOf = (key = ''): string => {
    if (key.startsWith(prefix)) return key.slice(prefix.length);
    throw badListing(folder, 'names an object outside it');
  };
  const query = { 'list-type': '2', prefix, ...(!isDeep && { delimiter: '/' }) };
  for await (const page of pages(folder, session, query, 'ListBucketResult', {
    'continuation-token': 'NextContinuationToken',
  })) {
    for (const item of elementsOf(page, 'Contents')) {
      const [path, size] = [pathOf(fieldOf(item, 'Key')), Number(fieldOf(item, 'Size'))];
      if (!(size >= 0)) throw badListing(folder, 'gives an object no size');
      const remote = { address: `${root}/${prefix}${path}`, session, etag: fieldOf(item, 'ETag'), takesRanges: true };
      if (path !== '') entries.push({ path, locator: path.endsWith('/') ? null : locatorOf(remote, size) });
    }
    for (const item of elementsOf(page, 'CommonPrefixes'))
      entries.push({ path: pathOf(fieldOf(item, 'Prefix')), locator: null });
  }
  return entries;
}

/** Those under a folder that were neither completed nor aborted. */
export async function listUploads(folder: string, session: Session): Promise<{ address: string; uploadId: string }[]> {
  const { root, prefix } = prefixOf(folder);
  const markers = { 'key-marker': 'NextKeyMarker', 'upload-id-marker': 'NextUploadIdMarker' };
  const uploads = [];
  for await (const page of pages(folder, session, { uploads: '', prefix }, 'ListMultipartUploadsResult', markers)) {
    for (const item of elementsOf(page, 'Upload')) {
      const [key, uploadId] = [fieldOf(item, 'Key'), fieldOf(item, 'UploadId')];
      if (key?.startsWith(prefix) && uploadId) uploads.push({ address: `${root}/${key}`, uploadId });
    }
  }
  return uploads;
}

function prefixOf(folder: string): { root: string; prefix: string } {
  const { bucket, key } = parseAddress(folder);
  return { root: `s3://${bucket}`, prefix: key === '' || key.endsWith('/') ? key : `${key}/` };
}

/** `markers` gives, for each parameter that asks for the next page, the element that holds its value. */
async function* pages(
  folder: string,
  session: Session,
  query: Headers,
  root: string,
  markers: Headers,
): AsyncGenerator<string> {
  const seen = new Set<string>();
  for (let next: Headers = {}; ; ) {
    const { text } = await ask(
      prefixOf(folder).root,
      { method: 'GET', query: { ...query, ...next }, name: nameOf(folder) },
      session,
      root,
    );
    yield text;
    if (fieldOf(text, 'IsTruncated') !== 'true') return;
    next = Object.fromEntries(Object.entries(markers).map(([name, element]) => [name, fieldOf(text, element) ?? '']));
    const mark = Object.values(next).join('');
    if (mark === '' || seen.has(mark)) throw badListing(folder, 'is cut short, with no way to go on');
    seen.add(mark);
  }
}

function badListing(folder: string, fault: string): HexmillError {
  return new HexmillError(
    'READ_FAILED',
    `${nameOf(folder)}: the server's listing ${fault}. Check AWS_ENDPOINT_URL, or name the files.`,
  );
}
