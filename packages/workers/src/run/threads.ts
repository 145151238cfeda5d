// The coordinator's side of the threads. It is loaded only by a job that needs them.
import { MessageChannel, type Transferable } from 'node:worker_threads';
import { HexmillError } from '@hexmill/core/errors';
import { type Endpoint, expose, transfer } from 'comlink';
import { Piscina } from 'piscina';
import type { Call } from './call.js';
import { type Outlet, type TaskMessage, unpackError } from './protocol.js';
import type { Queue } from './queue.js';
import type { SpareBuffers } from './spare-buffers.js';
import { TASK_BYTES } from './task.js';

/**
 * A thread takes any number of tasks, so one that waits for a slow consumer never holds up the head of its own line or
 * another job. Each job limits how many it has under way.
 */
const TASKS_PER_THREAD = 1 << 20;

export interface RemoteCall {
  readonly call: Call<unknown>;
  readonly outputs: Queue<unknown>;
  readonly spares: SpareBuffers;
  /** Cancels the task. */
  readonly signal: AbortSignal;
}

export class Threads {
  private readonly piscina: Piscina<TaskMessage, void>;
  /** A thread failed outside any task, as when it cannot start. */
  broken = false;

  constructor(count: number) {
    this.piscina = new Piscina({
      filename: new URL('./worker.js', import.meta.url).href,
      minThreads: count,
      maxThreads: count,
      concurrentTasksPerWorker: TASKS_PER_THREAD,
      // Blocking on Atomics would keep an idle thread from hearing that its ports have closed.
      atomics: 'disabled',
      recordTiming: false,
    });
    // piscina would replace such a thread for ever.
    this.piscina.on('error', () => {
      this.broken = true;
      void this.close();
    });
  }

  /** Streams the task's outputs, and any error that it throws, to the queue. Rejects if its thread dies. */
  run({ call, outputs, spares, signal }: RemoteCall): Promise<void> {
    const { port1: port, port2: remotePort } = new MessageChannel();
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        signal.removeEventListener('abort', finish);
        port.close();
        resolve();
      };
      signal.addEventListener('abort', finish);
      const outlet: Outlet = {
        push: (sent) => {
          for (const { value, byteLength } of sent) outputs.push(value, byteLength);
        },
        waitForRoom: async () => {
          await outputs.hasRoom(TASK_BYTES / 2);
          const buffers = spares.take(TASK_BYTES / 2);
          return transfer(buffers, buffers);
        },
        end: (error) => {
          if (error) outputs.fail(unpackError(error));
          else outputs.end();
          finish();
        },
      };
      expose(outlet, port as unknown as Endpoint);
      const message = { task: call.task, input: call.input, port: remotePort, spares: spares.take(TASK_BYTES) };
      const transferList: Transferable[] = [remotePort, ...message.spares];
      this.piscina.run(message, { transferList: transferList as never }).catch((cause: Error) => {
        const advice = 'If memory ran out, try fewer workers (--workers).';
        reject(new HexmillError('WORKER_FAILED', `A worker thread stopped (${cause.message}). ${advice}`, { cause }));
        finish();
      });
    });
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
