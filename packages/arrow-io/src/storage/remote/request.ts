// A request to an address: signed if that is in a bucket, led through redirects, and with refusals put into words.
import { type ErrorCode, HexmillError } from '@hexmill/core/errors';
import { isS3, nameOf } from '../address.js';
import { parseAddress, placeOf, REGION, sign, urlOf } from './aws.js';
import { exchange, type Headers, type Message, type Reply, Transient, textOf } from './http.js';
import type { Session } from './session.js';
import { fieldOf } from './xml.js';

export interface Request extends Message {
  /** Only for a bucket. */
  readonly query?: Headers;
  /** What messages call it, if not the address. */
  readonly name?: string;
}

/** A server's refusal, which trying again would not change. */
export class Refusal extends HexmillError {
  constructor(
    code: ErrorCode,
    message: string,
    readonly status: number,
    /** S3's name for it, if any. */
    readonly reason: string,
  ) {
    super(code, message);
  }
}

const MOST_REDIRECTS = 8;
const MOST_ERROR_BYTES = 1 << 16;
const PASSING_REASONS = ['RequestTimeout', 'SlowDown', 'InternalError', 'OperationAborted', 'IncompleteBody'];

/** Where AWS has said that buckets are, so that one job can span regions. */
const regions = new Map<string, string>();

export function isRefusal(error: unknown, ...statuses: number[]): error is Refusal {
  return error instanceof Refusal && statuses.includes(error.status);
}

/** For `catch`. A bucket that is missing stays an error. */
export function nullIfMissing(error: unknown): null {
  if (isRefusal(error, 404) && error.reason !== 'NoSuchBucket') return null;
  throw error;
}

/** One try. Resolves only with a success. */
export async function send(address: string, request: Request, session: Session): Promise<Reply> {
  const name = request.name ?? nameOf(address);
  if (!isS3(address)) {
    if (!URL.canParse(address)) throw new HexmillError('INVALID_OPTION', `${name} is not a valid URL. Check it.`);
    const reply = await follow(new URL(address), request, request.headers, session, name);
    if (reply.status < 300) return reply;
    reply.close();
    throw failureOf(
      name,
      request,
      reply,
      '',
      'Check that the address is public, or that its signature has not expired.',
    );
  }
  const { bucket } = parseAddress(address);
  const given = await placeOf(session);
  const place = given.endpoint ? given : { region: regions.get(bucket) ?? given.region };
  const url = urlOf(address, place, request.query);
  const reply = await follow(url, request, await sign(url, request, place, session, name), session, name);
  if (reply.status < 300) return reply;
  const body = await textOf(reply, MOST_ERROR_BYTES).catch(() => '');
  const region = String(
    reply.headers['x-amz-bucket-region'] ??
      fieldOf(body, 'Region') ??
      /expect\w*\W+(?:#\d+;|quot;|apos;)?([a-z]+-[a-z\d-]+)/.exec(body)?.[1] ??
      '',
  );
  if ([301, 307, 400].includes(reply.status) && REGION.test(region) && region !== place.region) {
    if (!given.endpoint && regions.get(bucket) !== region) {
      regions.set(bucket, region);
      throw new Transient(`the bucket is in ${region}, so set AWS_REGION=${region}`);
    }
    const message = `${name}: the bucket is in the region ${region}, not ${place.region}. Set AWS_REGION=${region}.`;
    throw new Refusal('INVALID_OPTION', message, reply.status, 'WrongRegion');
  }
  const remedy = session.anonymous
    ? 'It is not public: leave out --anonymous, and give AWS credentials.'
    : 'Check the AWS credentials and what they may do. For a public bucket, pass --anonymous.';
  throw failureOf(name, request, reply, /^\w{1,60}$/.exec(fieldOf(body, 'Code') ?? '')?.[0] ?? '', remedy);
}

/** Only reads are redirected, and only the first request bears the signature. A password stays with its own origin. */
async function follow(
  first: URL,
  request: Request,
  signed: Headers | undefined,
  session: Session,
  name: string,
): Promise<Reply> {
  let url = first;
  for (let hops = 0; ; hops++) {
    const reply = await exchange(url, hops === 0 ? { ...request, headers: signed } : request, session);
    const { location, 'x-amz-bucket-region': region } = reply.headers;
    if (![301, 302, 303, 307, 308].includes(reply.status) || !location || region || isWrite(request)) return reply;
    reply.close();
    const next = URL.canParse(location, url.href) ? new URL(location, url) : null;
    if (hops === MOST_REDIRECTS || !next || !['https:', url.protocol].includes(next.protocol)) {
      const cause = hops === MOST_REDIRECTS ? 'in circles' : 'to an address that is less secure or is not HTTP';
      throw new HexmillError('READ_FAILED', `${name}: the server redirects ${cause}. Give the file's own address.`);
    }
    url = next;
    [url.username, url.password] = url.origin === first.origin ? [first.username, first.password] : ['', ''];
  }
}

export function isWrite({ method }: Message): boolean {
  return method !== 'GET' && method !== 'HEAD';
}

/** The server's own words are left out, since they may quote the request and its secrets. */
function failureOf(
  name: string,
  request: Request,
  { status, headers }: Reply,
  reason: string,
  accessRemedy: string,
): Error {
  const answer = `${status} ${reason}`.trim();
  const isContested = status === 409 && request.method === 'PUT';
  if (
    status === 408 ||
    status === 429 ||
    (status >= 500 && status !== 501) ||
    isContested ||
    PASSING_REASONS.includes(reason)
  ) {
    const wait = headers['retry-after'] ?? '';
    return new Transient(
      `the server answered ${answer}`,
      Math.min(2 ** 31, 1000 * Number(wait) || Date.parse(wait) - Date.now() || 0),
    );
  }
  const refusal = (readCode: ErrorCode, text: string): Refusal =>
    isWrite(request)
      ? new Refusal('WRITE_FAILED', `cannot write ${name}: ${text}`, status, reason)
      : new Refusal(readCode, `${name}: ${text}`, status, reason);
  if (status === 401 || status === 403)
    return refusal('INPUT_NOT_FOUND', `access is denied (${answer}). ${accessRemedy}`);
  if (reason === 'NoSuchBucket')
    return refusal('INPUT_NOT_FOUND', `there is no such bucket (${answer}). Check its name, and AWS_ENDPOINT_URL.`);
  if (status === 404 || status === 410) {
    const hint = !isS3(name) && /\*|\/$/.test(name) ? ' HTTP cannot list a folder, so name each file.' : '';
    return refusal('INPUT_NOT_FOUND', `there is nothing at that address (${answer}). Check it.${hint}`);
  }
  const settings = isS3(name) ? ', AWS_REGION, AWS_ENDPOINT_URL and the credentials' : '';
  return refusal('READ_FAILED', `the server answered ${answer}. Check the address${settings}.`);
}
