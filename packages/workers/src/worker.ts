// The entry of each thread in the pool.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { prefetch } from '@hexmill/arrow-io/storage/locator';
import { type Endpoint, wrap } from 'comlink';
import { loadCall } from './run/call.js';
import { FetchGate } from './run/fetch-ahead.js';
import { Outbox } from './run/outbox.js';
import {
  isCancelled,
  isOpen,
  type Outlet,
  type PackedError,
  packError,
  type TaskMessage,
  takeClaim,
} from './run/protocol.js';
import { SpareBuffers } from './run/spare-buffers.js';
import { TASK_BYTES } from './run/task.js';

const spares = new SpareBuffers(3 * TASK_BYTES);
const gate = new FetchGate();
/** Giving a buffer away slows the coordinator's typed arrays for good, so it is asked only by a thread that sent it some. */
let hasMovedChunks = false;
let lastInLine: Promise<void> = Promise.resolve();

/**
 * Resolves, with the function that ends the turn, when no earlier task is running. So a thread claims one task at a
 * time, and leaves the rest to whoever is free first.
 */
async function takeTurn(): Promise<() => void> {
  const earlier = lastInLine;
  let endTurn = (): void => {};
  lastInLine = new Promise((resolve) => {
    endTurn = () => void setImmediate(resolve);
  });
  await earlier;
  return endTurn;
}

export default async function serve({ call, claim, port }: TaskMessage): Promise<void> {
  const outlet = wrap<Outlet>(port as unknown as Endpoint);
  // A comlink call never settles once the other side is gone, so the port's closing must end the wait.
  let stopWaiting = (): void => {};
  port.once('close', () => stopWaiting());
  const waitForRoom = (): Promise<void> =>
    new Promise((resolve) => {
      stopWaiting = resolve;
      outlet.waitForRoom(hasMovedChunks).then((buffers) => resolve(spares.add(...buffers)), stopWaiting);
    });

  let hasAllocated = false;
  const allocate = (byteLength: number): ArrayBuffer => {
    hasAllocated = true;
    return spares.allocate(byteLength);
  };
  const outbox = new Outbox(outlet);
  let failure: PackedError | null = null;
  const { fetches } = call;
  if (fetches) {
    await gate.enter(call);
    if (!takeClaim(claim)) return gate.leave();
    await prefetch(fetches).catch(() => {});
  }
  let endTurn = await takeTurn();
  try {
    if (fetches) gate.leave();
    if (fetches ? isCancelled(claim) : !isOpen(claim)) return;
    const outputs = await loadCall(call, allocate);
    if (!fetches && !takeClaim(claim)) return;
    // The requests of the calls ahead go out, and their replies come in, only between turns of the event loop.
    if (fetches) await nextTurn();
    // There is room, but the answer brings buffers for the next task.
    void waitForRoom();
    let { credit } = call;
    for await (const output of outputs) {
      outbox.add(output);
      hasMovedChunks ||= hasAllocated && output.transfer.length > 0;
      credit -= output.byteLength;
      if (credit < 0 && !isCancelled(claim)) {
        outbox.send();
        endTurn();
        await waitForRoom();
        endTurn = await takeTurn();
        credit = call.credit / 2;
      }
      if (fetches) await nextTurn();
      if (isCancelled(claim)) return;
    }
  } catch (error) {
    takeClaim(claim);
    failure = packError(error);
  } finally {
    endTurn();
  }
  outbox.send();
  void outlet.end(failure);
}
