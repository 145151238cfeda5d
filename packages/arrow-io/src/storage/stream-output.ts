import { fstatSync, WriteStream, writeSync } from 'node:fs';
import { finished, type Writable } from 'node:stream';
import type { Output } from './contracts.js';
import { ClosedOutput, isClosing, writeError } from './write-error.js';

type Done = (error?: Error | null) => void;

/** Writes to a stream, one list of chunks at a time, so a slow reader holds back the writer. */
export class StreamOutput implements Output {
  private readonly stream: Writable;
  private readonly name: string;
  private readonly isStdio: boolean;
  private readonly isOwn: boolean;
  private readonly mustCopy: boolean;
  /** Set where stdout or stderr is a file. Node's stream for that ignores a write that the system cuts short. */
  private readonly descriptor: number | null;
  private readonly stopWatching: () => void;
  private failure: Error | null = null;
  private committed = false;
  /** Ends the wait under way. A stream that fails or closes need not call back. */
  private endWait: Done | null = null;

  /** `ownName` is given for a stream that was opened on a path for this sink alone. */
  constructor(stream: Writable, ownName?: string) {
    this.stream = stream;
    this.isStdio = isStdio(stream);
    this.isOwn = ownName !== undefined;
    this.descriptor = this.isStdio ? fileBehind(stream) : null;
    this.name = ownName ?? (this.isStdio ? 'standard output' : 'the output stream');
    // A stream such as PassThrough calls back while it still holds the chunk, whose buffer is about to be reused.
    const handsToSystem = this.isStdio ? 'fd' in stream : ownName !== undefined || stream instanceof WriteStream;
    this.mustCopy = !handsToSystem;
    this.stopWatching = finished(stream, { readable: false }, (error) => {
      if (error) this.failure ??= error;
      this.endWait?.(error);
    });
  }

  async write(chunks: readonly Uint8Array[]): Promise<void> {
    const filled = chunks.filter((chunk) => chunk.length > 0);
    if (filled.length === 0) return;
    await this.wait((done) => {
      if (this.descriptor !== null) {
        for (const chunk of filled) for (let at = 0; at < chunk.length; ) at += writeSync(this.descriptor, chunk, at);
        return done();
      }
      this.stream.cork();
      filled.forEach((chunk, index) => {
        this.stream.write(this.mustCopy ? Buffer.from(chunk) : chunk, index === filled.length - 1 ? done : undefined);
      });
      this.stream.uncork();
    });
  }

  async commit(): Promise<void> {
    await this.wait((done) => (this.isStdio ? done() : this.stream.end(done)));
    this.committed = true;
    if (this.isStdio) this.stopWatching();
  }

  async discard(): Promise<void> {
    if (this.committed) return;
    // A write that is still under way may yet fail, and that needs a listener.
    if (this.isStdio && !this.failure && this.stream.writableLength === 0) this.stopWatching();
    this.failure ??= new Error('the output was abandoned.');
    this.endWait?.(this.failure);
    // Closing without an end tells the stream's reader that the output is incomplete.
    if (!this.isStdio) this.stream.destroy();
  }

  private async wait(start: (done: Done) => void): Promise<void> {
    try {
      if (this.failure) throw this.failure;
      await new Promise<void>((resolve, reject) => {
        this.endWait = (error) => (error ? reject(error) : resolve());
        start(this.endWait);
      });
    } catch (error) {
      this.failure ??= this.stream.errored ?? (error as Error);
      const failure = writeError(this.name, this.failure);
      throw !this.isOwn && isClosing(this.failure) ? new ClosedOutput(failure.message, this.failure) : failure;
    } finally {
      this.endWait = null;
    }
  }
}

function isStdio(stream: Writable): boolean {
  return stream === process.stdout || stream === process.stderr;
}

function fileBehind(stdio: Writable): number | null {
  const { fd } = stdio as { fd?: number };
  // Without `bigint`, the stat of a pipe lingers in an array that Node's module loader also reads.
  return fd !== undefined && fstatSync(fd, { bigint: true }).isFile() ? fd : null;
}
