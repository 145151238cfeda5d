// A server of files on 127.0.0.1, with as much of S3 as hexmill uses, and faults on demand. It checks no signature.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** The environment in which no request can go to AWS, or find the credentials of whoever runs the tests. */
export function awsEnv(endpoint: string): Record<string, string> {
  const inherited = Object.keys(process.env).filter((name) => name.startsWith('AWS_'));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, ''])),
    AWS_ENDPOINT_URL: endpoint,
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: '/dev/null',
    AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: 'test-key',
    AWS_SECRET_ACCESS_KEY: 'test-secret',
  };
}

/** Returns true if it has dealt with the request. `serve` does what the server would have done. */
export type Fault = (request: IncomingMessage, response: ServerResponse, serve: () => void) => unknown;

const PAGE_KEYS = 3;
const xml = (name: string, inner: unknown) => `<${name}>${inner}</${name}>`;
const text = (name: string, value: string) => xml(name, value.replaceAll('&', '&amp;').replaceAll('"', '&quot;'));

export class TestServer {
  url = '';
  /** By path, such as `bucket/key`. */
  readonly objects = new Map<string, { bytes: Buffer; etag: string; mark?: string }>();
  readonly uploads = new Map<string, { mark?: string; parts: Buffer[] }>();
  requests: IncomingMessage[] = [];
  sentBytes = 0;
  fault: Fault | null = null;
  private readonly server = createServer(async (request, response) => {
    this.requests.push(request);
    const body = await buffer(request).catch(() => null);
    const serve = () => body && this.serve(request, body, response);
    if (this.fault?.(request, response, serve) !== true) serve();
  });

  static async start() {
    const started = new TestServer();
    await once(started.server.listen(0, '127.0.0.1'), 'listening');
    started.url = `http://127.0.0.1:${(started.server.address() as AddressInfo).port}`;
    return started;
  }

  /** Returns its URL. */
  put(path: string, content: Uint8Array | string, mark?: string) {
    const bytes = Buffer.from(content);
    this.objects.set(path, { bytes, etag: `"${createHash('md5').update(bytes).digest('hex')}"`, mark });
    return `${this.url}/${path}`;
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }

  private serve({ method, url, headers }: IncomingMessage, body: Buffer, response: ServerResponse) {
    const { pathname, searchParams: query } = new URL(url as string, this.url);
    const path = decodeURIComponent(pathname.slice(1));
    const answer = (status: number, content: string | Buffer = '', more = {}) => {
      if (method === 'GET') this.sentBytes += content.length;
      response.writeHead(status, { 'content-length': Buffer.byteLength(content), ...more }).end(content);
    };
    const found = this.objects.get(path);
    const mark = headers['x-amz-meta-hexmill-upload'] as string;
    const uploadId = query.get('uploadId') ?? '';
    const upload = this.uploads.get(uploadId);
    if (query.has('list-type')) return answer(200, this.listing(path, query));
    if (query.has('uploads')) {
      if (method === 'GET') return answer(200, xml('ListMultipartUploadsResult', ''));
      const id = crypto.randomUUID();
      this.uploads.set(id, { mark, parts: [] });
      return answer(200, xml('InitiateMultipartUploadResult', xml('UploadId', id)));
    }
    if (uploadId && !upload) return answer(404, xml('Code', 'NoSuchUpload'));
    if (method === 'DELETE') {
      if (upload) this.uploads.delete(uploadId);
      else this.objects.delete(path);
      return answer(204);
    }
    if (upload && method === 'PUT') {
      upload.parts[Number(query.get('partNumber')) - 1] = body;
      return answer(200, '', { etag: '"part"' });
    }
    if (method === 'PUT' || method === 'POST') {
      if (found && headers['if-none-match']) return answer(412);
      this.put(path, upload ? Buffer.concat(upload.parts) : body, upload ? upload.mark : mark);
      this.uploads.delete(uploadId);
      return answer(200, upload && xml('CompleteMultipartUploadResult', ''));
    }
    if (!found) return answer(404, xml('Code', 'NoSuchKey'));
    const { bytes, etag } = found;
    if (headers['if-match'] && headers['if-match'] !== etag) return answer(412);
    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(headers.range ?? '')?.map(Number) ?? [];
    if (first === undefined) return answer(200, bytes, { etag, 'x-amz-meta-hexmill-upload': found.mark ?? '' });
    if (first >= bytes.length) return answer(416);
    const part = bytes.subarray(first, last + 1);
    answer(206, part, { etag, 'content-range': `bytes ${first}-${first + part.length - 1}/${bytes.length}` });
  }

  private listing(bucket: string, query: URLSearchParams) {
    const prefix = query.get('prefix') ?? '';
    const items = [...this.objects]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .flatMap(([path, { bytes, etag }]) => {
        if (!path.startsWith(`${bucket}/${prefix}`)) return [];
        const key = path.slice(bucket.length + 1);
        const slash = query.has('delimiter') ? key.indexOf('/', prefix.length) : -1;
        if (slash >= 0) return xml('CommonPrefixes', text('Prefix', key.slice(0, slash + 1)));
        return xml('Contents', text('Key', key) + xml('Size', bytes.length) + text('ETag', etag));
      });
    const [all, from] = [[...new Set(items)], Number(query.get('continuation-token'))];
    const more = from + PAGE_KEYS < all.length;
    const next = xml('IsTruncated', more) + (more ? xml('NextContinuationToken', from + PAGE_KEYS) : '');
    return xml('ListBucketResult', next + all.slice(from, from + PAGE_KEYS).join(''));
  }
}
