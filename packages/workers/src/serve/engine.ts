// The program that each Spark task runs. The build makes it one file, which packages/spark sends along with the job.

import { loadProjection } from '@hexmill/arrow-io/geometry/crs/projection';
import { HexmillError } from '@hexmill/core/errors';
import { specWithDefaults } from '@hexmill/core/tiler/geometry-options';
import type { JobOptions } from '../commands/fill-options.js';
import { checkJobOptions } from '../commands/fill-options.js';
import { type Request, receive, send } from './frames.js';
import { Tasks } from './tasks.js';

async function serve(): Promise<void> {
  const options = receive<{ options: JobOptions }>()?.header.options;
  if (!options) return;
  checkJobOptions(options);
  if (options.crs !== undefined) await loadProjection(options.crs);
  const tasks = new Tasks(specWithDefaults(options.res, options), options.crs ?? null, send);
  send({ kind: 'end' });
  for (let request = receive<Request>(); request; request = receive<Request>()) {
    await tasks.answer(request.header, request.buffers);
    send({ kind: 'end' });
  }
}

serve().catch((error: unknown) => {
  // Anything unforeseen ends the process with its stack, which Python passes on to Spark.
  if (!(error instanceof HexmillError)) throw error;
  send({ kind: 'failure', code: error.code, message: error.message });
});
