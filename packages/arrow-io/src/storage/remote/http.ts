// One exchange with a server, and the policy for trying again. Node's `fetch` would unzip replies, which moves ranges.
import { Agent, type ClientRequest, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import { systemCodeOf } from '../write-error.js';
import { checkNotStopped, isStopped, type Session } from './session.js';

export type Headers = Readonly<Record<string, string>>;

export interface Message {
  readonly method: 'GET' | 'HEAD' | 'PUT' | 'POST' | 'DELETE';
  readonly headers?: Headers;
  readonly body?: Uint8Array;
}

/** It must be read to its end, or closed. */
export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  blocks(): AsyncGenerator<Buffer>;
  close(): void;
}

/** A failure that another try may not meet. Its message holds nothing that a server or a URL could have put there. */
export class Transient extends Error {
  constructor(
    message: string,
    readonly waitMillis = 0,
  ) {
    super(message);
  }
}

const TICK_MILLIS = 50;
const FIRST_WAIT_MILLIS = 100;
const MOST_WAIT_MILLIS = 20_000;
const MOST_TEXT_BYTES = 1 << 28;
/** A body goes out in pieces, each of which shows that the server is still there. */
const SENT_BYTES = 1 << 18;
const POOLING = { keepAlive: true, timeout: 4000 };
const LASTING_FAULT = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY|^ERR_(TLS|SSL|INVALID)|^EPROTO$|^ENOTFOUND$/;

const agents = new Map<string, Agent>();

export async function exchange(url: URL, { method, headers, body }: Message, session: Session): Promise<Reply> {
  checkNotStopped(session);
  const client = url.protocol === 'https:' ? await import('node:https') : { Agent, request };
  if (!agents.has(url.protocol)) agents.set(url.protocol, new client.Agent(POOLING));
  const sent = client.request(url, {
    method,
    agent: agents.get(url.protocol),
    headers: {
      'user-agent': 'hexmill',
      'accept-encoding': 'identity',
      ...headers,
      ...(body && { 'content-length': body.length }),
    },
  });
  const watch = new Watch(sent, session);
  const incoming = await watch.during(
    new Promise<IncomingMessage>((resolve, reject) => {
      sent.on('response', resolve).on('error', reject);
      const sendFrom = (at: number): void => {
        watch.hear();
        if (!body || at >= body.length) sent.end();
        else sent.write(body.subarray(at, at + SENT_BYTES), (error) => error || sendFrom(at + SENT_BYTES));
      };
      sendFrom(0);
    }),
  );
  incoming.on('error', () => {});
  const close = (): void => {
    if (incoming.complete && sent.writableEnded) incoming.resume();
    else sent.destroy();
  };
  async function* blocks(): AsyncGenerator<Buffer> {
    const source = incoming[Symbol.asyncIterator]();
    try {
      for (let next = await watch.during(source.next()); !next.done; next = await watch.during(source.next()))
        yield next.value;
    } catch (error) {
      // What came just before the cut is good, but the iterator drops it.
      const rest = error instanceof Transient && incoming.read();
      if (rest) yield rest;
      throw error;
    } finally {
      if (!incoming.readableEnded || !sent.writableEnded) sent.destroy();
    }
  }
  return { status: incoming.statusCode ?? 0, headers: incoming.headers, blocks, close };
}

/** Ends a wait when the job stops or the server is silent. It counts ticks, so a busy thread does not blame the server. */
class Watch {
  private ticks = 0;

  constructor(
    private readonly sent: ClientRequest,
    private readonly session: Session,
  ) {}

  hear(): void {
    this.ticks = 0;
  }

  async during<Value>(waiting: Promise<Value>): Promise<Value> {
    const { session } = this;
    const isSilent = (): boolean => this.ticks * TICK_MILLIS > session.timeoutMillis;
    this.hear();
    const timer = setInterval(() => {
      this.ticks++;
      if (isSilent() || isStopped(session)) this.sent.destroy(new Error('given up'));
    }, TICK_MILLIS);
    try {
      const value = await waiting;
      // A reply of no stated length seems to end when its connection is given up.
      if (isSilent() || isStopped(session)) throw new Error('given up');
      return value;
    } catch (error) {
      this.sent.destroy();
      checkNotStopped(session);
      if (isSilent()) throw new Transient(`the server was silent for ${session.timeoutMillis / 1000} s`);
      throw new Transient(
        `the connection failed with ${systemCodeOf(error)}`,
        LASTING_FAULT.test(systemCodeOf(error)) ? Number.POSITIVE_INFINITY : 0,
      );
    } finally {
      clearInterval(timer);
    }
  }
}

export async function textOf(reply: Reply, mostBytes = MOST_TEXT_BYTES): Promise<string> {
  const blocks: Buffer[] = [];
  let length = 0;
  for await (const block of reply.blocks()) {
    blocks.push(block);
    length += block.length;
    if (length > mostBytes) throw new Transient('the reply was too long');
  }
  return Buffer.concat(blocks).toString();
}

/** Counts the failures of one piece of work, and waits longer after each. */
export class Retries {
  private failures = 0;

  constructor(
    private readonly name: string,
    private readonly session: Session,
    private readonly verb: 'read' | 'write',
  ) {}

  progress(): void {
    this.failures = 0;
  }

  /** Resolves when it is time to try again, and throws if that is no use. */
  async after(error: unknown): Promise<void> {
    if (!(error instanceof Transient)) throw error;
    const { name, session, verb } = this;
    if (++this.failures >= session.attempts || error.waitMillis === Number.POSITIVE_INFINITY) {
      const tries = this.failures > 1 ? `, after ${this.failures} tries` : '';
      throw new HexmillError(
        verb === 'read' ? 'READ_FAILED' : 'WRITE_FAILED',
        `cannot ${verb} ${name}: ${error.message}${tries}. Check the address, the network and the server, and run the job again.`,
      );
    }
    const backoff = FIRST_WAIT_MILLIS * 2 ** (this.failures - 1) * (0.5 + Math.random() / 2);
    for (let left = Math.min(MOST_WAIT_MILLIS, Math.max(backoff, error.waitMillis)); left > 0; left -= TICK_MILLIS) {
      await sleep(Math.min(left, TICK_MILLIS));
      checkNotStopped(session);
    }
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await work();
      } catch (error) {
        await this.after(error);
      }
    }
  }
}
