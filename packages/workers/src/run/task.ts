import type { Allocate } from '@hexmill/arrow-io/formats/encoding';

/** One output of a task, with what it takes to carry it to the coordinator. */
export interface TaskOutput<Value> {
  readonly value: Value;
  /** Roughly its size in memory, which counts against the budget of bytes in flight. */
  readonly byteLength: number;
  /** Buffers that move with it instead of being copied. The task must not touch them again. */
  readonly transfer: readonly ArrayBuffer[];
}

export interface TaskContext {
  readonly allocate: Allocate;
}

/**
 * Work that runs alike on a thread and in the coordinator's process. Input and outputs are plain data, and an
 * output must not change once yielded. Other tasks run on the same thread at each `yield` and `await`, and only
 * there can this one be cancelled.
 */
export type Task<Input, Output> = (input: Input, context: TaskContext) => AsyncIterable<TaskOutput<Output>>;

/** A task may run this far ahead of the consumer, so one whose outputs fit never waits. */
export const TASK_BYTES = 8 << 20;

const LEAST_PARCEL_BYTES = 4096;

/** Wraps an output. The buffers of `moved` are transferred. */
export function parcel<Value>(value: Value, ...moved: ArrayBufferView[]): TaskOutput<Value> {
  const transfer = [...new Set(moved.map((view) => view.buffer as ArrayBuffer))];
  const byteLength = transfer.reduce((sum, buffer) => sum + buffer.byteLength, LEAST_PARCEL_BYTES);
  return { value, byteLength, transfer };
}
