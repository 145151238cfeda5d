// The coordinator's side of the threads. It is loaded only by a job that needs them.
import { MessageChannel } from 'node:worker_threads';
import { HexmillError } from '@hexmill/core/errors';
import { type Endpoint, expose, transfer } from 'comlink';
import { Piscina } from 'piscina';
import { type Outlet, type TaskMessage, unpackError } from './protocol.js';
import type { SpareBuffers } from './spare-buffers.js';
import type { StartedCall } from './started-call.js';
import { TASK_BYTES } from './task.js';

/**
 * A thread takes any number of tasks, so one that waits for a slow consumer never holds up the head of its own line or
 * another job. Each job limits how many it has under way.
 */
const TASKS_PER_THREAD = 1 << 20;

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

  /** If a thread claims the call, streams its outputs and any error to its queue. Rejects if that thread dies. */
  async offer(started: StartedCall, spares: SpareBuffers): Promise<void> {
    const { call, claim, outputs } = started;
    const { port1: port, port2: remotePort } = new MessageChannel();
    started.withdraw = () => port.close();
    const outlet: Outlet = {
      push: (sent) => {
        for (const { value, byteLength } of sent) outputs.push(value, byteLength);
      },
      waitForRoom: async (wantsBuffers) => {
        await outputs.hasRoom(call.credit / 2);
        const buffers = wantsBuffers ? spares.take(TASK_BYTES) : [];
        return transfer(buffers, buffers);
      },
      end: (error) => {
        if (error) outputs.fail(unpackError(error));
        else outputs.end();
        port.close();
      },
    };
    expose(outlet, port as unknown as Endpoint);
    const transferList = [remotePort] as never;
    await this.piscina.run({ call, claim, port: remotePort }, { transferList }).catch((cause: Error) => {
      port.close();
      const advice =
        'If memory ran out, try fewer workers (--workers), or give Node a larger heap (--max-old-space-size).';
      throw new HexmillError('WORKER_FAILED', `A worker thread stopped (${cause.message}). ${advice}`, { cause });
    });
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
