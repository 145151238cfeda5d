import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import { ByteBuilder } from '../../batch/bytes.js';
import type { Output, OutputOptions } from '../contracts.js';
import { outputExists } from '../write-error.js';
import { parseAddress } from './aws.js';
import { ask, headersOf } from './bucket.js';
import { isRefusal } from './request.js';
import { checkNotStopped, newFlag, type Session, sessionOf } from './session.js';
import { escapedXml, fieldOf } from './xml.js';

/** S3 takes 10,000 parts. They double in size after each thousand, which reaches its limit of 5 TB. */
const PART_BYTES = 8 << 20;
const PARTS_PER_SIZE = 1000;
const PARTS_AT_ONCE = 3;
/** Clearing up must not hold back a job that was interrupted. */
const CLEAN_UP = { attempts: 2, timeoutMillis: 1000 };
/** Marks an object as this upload's. */
const MARK = 'x-amz-meta-hexmill-upload';

/** Writes an object, in parts if it is large. It appears whole at the commit, and until then any earlier one stays. */
export class Upload implements Output {
  private readonly session: Session;
  private readonly mark = { [MARK]: randomUUID() };
  private gathered = new ByteBuilder();
  private uploadId: Promise<string> | undefined;
  /** The ETag of each part. */
  private readonly parts: Promise<string>[] = [];
  private ending: Promise<void> | undefined;

  /** `checksFirst` refuses an object that exists now, before any work is spent on its replacement. */
  static async open(address: string, options: OutputOptions, checksFirst: boolean): Promise<Upload> {
    if (parseAddress(address).key === '')
      throw new HexmillError('INVALID_OPTION', `cannot write ${address}: it is a bucket. Add the name of a file.`);
    if (checksFirst) {
      // Those who may only write are refused a look.
      const found = await headersOf(address, sessionOf(options)).catch((error) => {
        if (!isRefusal(error, 400, 403) || error.reason === 'WrongRegion') throw error;
      });
      if (found && !options.force) throw outputExists(address);
    }
    return new Upload(address, options);
  }

  private constructor(
    private readonly address: string,
    private readonly options: OutputOptions,
  ) {
    this.session = { ...sessionOf(options), stopped: newFlag() };
    options.signal?.addEventListener('abort', this.discard);
    if (options.signal?.aborted) void this.discard();
  }

  async write(chunks: readonly Uint8Array[]): Promise<void> {
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length; ) {
        // R2 needs parts of exactly one size.
        const room = PART_BYTES * 2 ** Math.floor(this.parts.length / PARTS_PER_SIZE) - this.gathered.length;
        const piece = chunk.subarray(at, at + room);
        this.gathered.append(piece);
        at += piece.length;
        if (piece.length === room) await this.sendPart();
      }
    }
  }

  async commit(): Promise<void> {
    const { address, session } = this;
    const headers: Record<string, string> = this.options.force ? {} : { 'if-none-match': '*' };
    try {
      if (!this.uploadId)
        await ask(
          address,
          { method: 'PUT', headers: { ...headers, ...this.mark }, body: this.gathered.written() },
          session,
        );
      else {
        if (this.gathered.length > 0) await this.sendPart();
        const parts = (await Promise.all(this.parts)).map(
          (etag, index) => `<Part><PartNumber>${index + 1}</PartNumber><ETag>${escapedXml(etag)}</ETag></Part>`,
        );
        const body = Buffer.from(
          `<CompleteMultipartUpload xmlns="http://s3.amazonaws.com/doc/2006-03-01/">${parts.join('')}</CompleteMultipartUpload>`,
        );
        const query = { uploadId: await this.uploadId };
        await ask(address, { method: 'POST', query, headers, body }, session, 'CompleteMultipartUploadResult');
        this.uploadId = undefined;
      }
    } catch (error) {
      // If the reply to a first try was lost, what is in the way is this very object.
      const found = isRefusal(error, 404, 409, 412) ? await headersOf(address, session).catch(() => null) : null;
      if (found?.[MARK] === this.mark[MARK]) return;
      throw isRefusal(error, 412) || (found && !this.options.force) ? outputExists(address) : error;
    } finally {
      await this.discard();
    }
  }

  readonly discard = (): Promise<void> => {
    this.ending ??= this.end().catch(() => {});
    return this.ending;
  };

  private async end(): Promise<void> {
    this.options.signal?.removeEventListener('abort', this.discard);
    // An upload that is being started can be aborted only once its id is known.
    const starting = this.uploadId?.catch(() => undefined);
    const uploadId =
      starting && (await Promise.race([starting, sleep(CLEAN_UP.timeoutMillis, undefined, { ref: false })]));
    Atomics.store(this.session.stopped, 0, 1);
    if (!uploadId) return;
    await Promise.allSettled(this.parts);
    await ask(
      this.address,
      { method: 'DELETE', query: { uploadId } },
      { ...this.session, ...CLEAN_UP, stopped: newFlag() },
    );
  }

  private async sendPart(): Promise<void> {
    const { address, session, parts } = this;
    checkNotStopped(session);
    const body = this.gathered.written();
    this.gathered = new ByteBuilder();
    this.uploadId ??= ask(
      address,
      { method: 'POST', query: { uploads: '' }, headers: this.mark },
      session,
      'InitiateMultipartUploadResult',
    ).then(({ text }) => fieldOf(text, 'UploadId') ?? '');
    const partNumber = String(parts.length + 1);
    const part = this.uploadId.then(
      async (uploadId) =>
        (await ask(address, { method: 'PUT', query: { partNumber, uploadId }, body }, session)).headers.etag ?? '',
    );
    // Its failure is thrown when it is awaited in its turn.
    part.catch(() => {});
    parts.push(part);
    await parts.at(-PARTS_AT_ONCE);
  }
}
