import { type Batch, detach } from '@hexmill/arrow-io/batch/batch';
import type { Sink } from '../pipeline/stages.js';
import { copying, moving } from '../run/task.js';

/** Gives the batches themselves. */
export function batchSink(): Sink<Batch> {
  return { add: ({ batch }) => [(batch.geometries ? copying : moving)(detach(batch))] };
}
