import { type Pipeline, passOver } from '../pipeline/command.js';
import type { Job } from '../pipeline/job.js';
import { Groups } from './groups.js';

export interface GroupedPipeline extends Pipeline {
  /** Reads the whole input, once, whoever asks first. */
  gather(): Promise<Groups>;
}

/** Has one row for each group of the other pipeline's rows, with the fewest cells that stand for theirs. */
export function grouped(job: Job, rows: Pipeline, union: boolean): GroupedPipeline {
  const groups = new Groups(job);
  const pass = passOver(job, rows, { sink: { kind: 'groups', union } });
  let gathering: Promise<Groups> | undefined;
  const gather = (): Promise<Groups> => (gathering ??= groups.gather(pass).then(() => groups));
  return {
    ...rows,
    operators: [],
    phase: 'writing',
    gather,
    async *sources() {
      yield* (await gather()).sources();
    },
    inputCounts: () => pass.counts,
  };
}
