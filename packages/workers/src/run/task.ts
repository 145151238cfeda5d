import { buffersOf } from '@hexmill/arrow-io/batch/batch';
import type { Allocate } from '@hexmill/arrow-io/batch/bytes';

/** One output of a task, with what it takes to carry it to the coordinator. */
export interface TaskOutput<Value> {
  readonly value: Value;
  /** Roughly its size in memory, which counts against the budget of bytes in flight. */
  readonly byteLength: number;
  /** Buffers that move with it instead of being copied. The task must not touch them again. */
  readonly transfer: readonly ArrayBuffer[];
}

/**
 * Work that runs alike on any thread. It resolves once its code is loaded, and works only as its outputs are asked for.
 * Input and outputs are plain data, and an output must not change once yielded. Other tasks may run on the same thread
 * at each `yield` and `await`, and only there can this one be cancelled.
 */
export type Task<Input, Output> = (input: Input, allocate: Allocate) => Promise<AsyncGenerator<TaskOutput<Output>>>;

/** A task may run this far ahead of the consumer, unless its call says otherwise. One whose outputs fit never waits. */
export const TASK_BYTES = 8 << 20;

const LEAST_OUTPUT_BYTES = 4096;

/** Every buffer in the value moves with it. */
export function moving<Value>(value: Value): TaskOutput<Value> {
  const transfer = [...buffersOf(value)];
  return { value, byteLength: transfer.reduce((sum, buffer) => sum + buffer.byteLength, LEAST_OUTPUT_BYTES), transfer };
}

/** The task may go on reading the value's buffers. */
export function copying<Value>(value: Value): TaskOutput<Value> {
  return { ...moving(value), transfer: [] };
}
