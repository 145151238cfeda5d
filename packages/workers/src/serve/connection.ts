import { timingSafeEqual } from 'node:crypto';
import type { Socket } from 'node:net';
import { HexmillError } from '@hexmill/core/errors';
import { decodeFrame, encodeFrame, type Frame, type Send } from './frames.js';

/** The engine's end of one job. It always reads, so that it learns at once when Python hangs up. */
export class Connection {
  private readonly hangUp = new AbortController();
  /** By whom they are addressed to. Python sends only what is asked for, so each holds at most one frame. */
  private readonly inboxes = new Map<string, { frame: Promise<Frame<unknown> | null>; put: Put }>();
  private readonly reading: Generator<Uint8Array, void>;
  private wanted: Uint8Array;
  private filled = 0;

  constructor(
    private readonly socket: Socket,
    token: Buffer,
  ) {
    this.reading = this.read(token);
    this.wanted = this.reading.next().value as Uint8Array;
    socket.on('data', (bytes: Buffer) => this.take(bytes));
    for (const event of ['end', 'error', 'close']) socket.on(event, () => this.cancel());
  }

  /** Aborts when Python hangs up. */
  get signal(): AbortSignal {
    return this.hangUp.signal;
  }

  /** The next frame that is addressed `to` that name. */
  async receive<Header>(to = ''): Promise<Frame<Header>> {
    const frame = this.signal.aborted ? null : await this.inbox(to).frame;
    this.inboxes.delete(to);
    if (!frame) throw new HexmillError('ABORTED', 'The job was cancelled.');
    return frame as Frame<Header>;
  }

  /** Never rejects: once Python has hung up, frames are dropped. */
  readonly send: Send = (...frame) =>
    new Promise((resolve) => {
      if (this.signal.aborted) return resolve();
      const chunks = encodeFrame(...frame);
      this.socket.cork();
      for (const chunk of chunks) this.socket.write(chunk, chunk === chunks.at(-1) ? () => resolve() : undefined);
      this.socket.uncork();
    });

  cancel(): void {
    this.hangUp.abort();
    for (const { put } of this.inboxes.values()) put(null);
  }

  /** Python may still be sending what it was asked for, so the socket is left open for that. */
  finish(): void {
    if (this.signal.aborted) this.socket.destroy();
    else this.socket.end();
  }

  private inbox(to: string): { frame: Promise<Frame<unknown> | null>; put: Put } {
    let inbox = this.inboxes.get(to);
    if (!inbox) {
      let put: Put = () => {};
      const frame = new Promise<Frame<unknown> | null>((resolve) => {
        put = resolve;
      });
      inbox = { frame, put };
      this.inboxes.set(to, inbox);
    }
    return inbox;
  }

  private *read(token: Buffer): Generator<Uint8Array, void> {
    const offered = Buffer.alloc(token.length);
    yield offered;
    while (timingSafeEqual(offered, token)) {
      const frame = yield* decodeFrame();
      this.inbox(frame.header.to ?? '').put(frame);
    }
  }

  private take(bytes: Buffer): void {
    for (let at = 0; at < bytes.length; ) {
      const count = bytes.copy(this.wanted, this.filled, at);
      at += count;
      this.filled += count;
      while (this.filled === this.wanted.length) {
        const next = this.reading.next();
        if (next.done) return void this.socket.destroy();
        [this.wanted, this.filled] = [next.value, 0];
      }
    }
  }
}

type Put = (frame: Frame<unknown> | null) => void;
