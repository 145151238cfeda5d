import type { Allocate } from '@hexmill/arrow-io/batch/bytes';
import type { ByteRange } from '@hexmill/arrow-io/storage/locator';
import { TASK_BYTES, type Task, type TaskOutput } from './task.js';

/** Every task that a `Runner` can run, each loaded on first use. */
const TASKS = {
  inspect: async () => (await import('../pipeline/inspect-task.js')).inspectTask,
  pipeline: async () => (await import('../pipeline/task.js')).pipelineTask,
};

type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
type OutputOf<Name extends TaskName> = TaskOf<Name> extends Task<never, infer Output> ? Output : never;

/** A task to run. */
export interface Call<Output = unknown> {
  readonly task: TaskName;
  readonly input: unknown;
  /** A rough guess at its running time, which decides whether the job is worth starting threads for. */
  readonly millis: number;
  /** How many bytes of its outputs may wait for the consumer. */
  readonly credit: number;
  /** Remote bytes that its thread fetches before it starts. */
  readonly fetches?: readonly ByteRange[];
  /** Never set: it carries the type of the outputs. */
  readonly output?: Output;
}

/** An output that needs no task, but must keep its place among the outputs of calls. */
export interface Ready<Output> {
  readonly ready: Output;
  readonly byteLength: number;
}

export type Step<Output> = Call<Output> | Ready<Output>;

export function call<Name extends TaskName>(
  task: Name,
  input: Parameters<TaskOf<Name>>[0],
  millis: number,
  credit = TASK_BYTES,
): Call<OutputOf<Name>> {
  return { task, input, millis, credit };
}

export function ready<Output>(output: Output, byteLength = 0): Ready<Output> {
  return { ready: output, byteLength };
}

/** Makes a call ready to run on this thread. */
export async function loadCall(
  { task, input }: Call,
  allocate: Allocate,
): Promise<AsyncGenerator<TaskOutput<unknown>>> {
  return ((await TASKS[task]()) as Task<unknown, unknown>)(input, allocate);
}
