import { type Findings, type Inspection, inspect } from '@hexmill/arrow-io/scan/split';
import { copying, type TaskOutput } from '../run/task.js';

/** Looks at one split for a scan that is being opened. */
export async function inspectTask(inspection: Inspection): Promise<AsyncGenerator<TaskOutput<Findings>>> {
  return (async function* () {
    yield copying(await inspect(inspection));
  })();
}
