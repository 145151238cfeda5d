// The entry of each thread in the pool.
import { type Endpoint, wrap } from 'comlink';
import { runTask } from './run/call.js';
import { Outbox } from './run/outbox.js';
import { type Outlet, type PackedError, packError, type TaskMessage } from './run/protocol.js';
import { SpareBuffers } from './run/spare-buffers.js';
import { TASK_BYTES } from './run/task.js';

const spareBuffers = new SpareBuffers(3 * TASK_BYTES);

export default async function serve({ task, input, port, spares }: TaskMessage): Promise<void> {
  for (const buffer of spares) spareBuffers.add(buffer);
  const outlet = wrap<Outlet>(port as unknown as Endpoint);
  // A comlink call never settles once the other side is gone, so the port's closing must end the wait.
  let cancelled = false;
  let stopWaiting = (): void => {};
  port.once('close', () => {
    cancelled = true;
    stopWaiting();
  });
  const waitForRoom = (): Promise<ArrayBuffer[]> =>
    new Promise((resolve, reject) => {
      stopWaiting = () => resolve([]);
      outlet.waitForRoom().then(resolve, reject);
    });

  const outbox = new Outbox(outlet);
  let failure: PackedError | null = null;
  try {
    let credit = TASK_BYTES;
    for await (const parcel of runTask(task, input, spareBuffers)) {
      outbox.add(parcel);
      credit -= parcel.byteLength;
      if (credit < 0 && !cancelled) {
        outbox.send();
        for (const buffer of await waitForRoom()) spareBuffers.add(buffer);
        credit = TASK_BYTES / 2;
      }
      if (cancelled) return;
    }
  } catch (error) {
    failure = packError(error);
  }
  outbox.send();
  void outlet.end(failure);
}
