import { TASKS } from '../tasks.js';
import type { Task, TaskContext, TaskOutput } from './task.js';

export type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
type InputOf<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
type OutputOf<Name extends TaskName> = ReturnType<TaskOf<Name>> extends AsyncIterable<TaskOutput<infer T>> ? T : never;

/** A task to run. */
export interface Call<Output> {
  readonly task: TaskName;
  readonly input: unknown;
  /** A rough guess at its running time, which decides whether the job is worth starting threads for. */
  readonly millis: number;
  /** Never set: it carries the type of the outputs. */
  readonly output?: Output;
}

/** An output that needs no task, but must keep its place among the outputs of calls. */
export interface Ready<Output> {
  readonly ready: Output;
  readonly byteLength: number;
}

export type Step<Output> = Call<Output> | Ready<Output>;

export function call<Name extends TaskName>(task: Name, input: InputOf<Name>, millis: number): Call<OutputOf<Name>> {
  return { task, input, millis };
}

export function ready<Output>(output: Output, byteLength = 0): Ready<Output> {
  return { ready: output, byteLength };
}

/** Runs a task on this thread. */
export async function* runTask(
  name: TaskName,
  input: unknown,
  context: TaskContext,
): AsyncGenerator<TaskOutput<unknown>> {
  const load = TASKS[name] as () => Promise<Task<unknown, unknown>>;
  const task = await load();
  yield* task(input, context);
}
