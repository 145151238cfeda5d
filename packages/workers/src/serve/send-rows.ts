import type { CellGeometry } from '@hexmill/arrow-io/batch/layout';
import { createAssembler } from '@hexmill/arrow-io/formats/writers';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { BatchOptions } from '../options.js';
import { type Command, chooseEncoding, encodeRows, encodingOf } from '../pipeline/command.js';
import { Job } from '../pipeline/job.js';
import type { Connection } from './connection.js';

/**
 * Opens the input, so that a mistake shows where Python makes the call, and then waits until the rows are wanted. Each
 * batch waits for the socket to take the one before, which is what holds memory flat under a slow reader.
 */
export function sendRows<Options extends BatchOptions>(
  command: Command<Options>,
  source: Source,
  options: Options,
  connection: Connection,
): Promise<void> {
  const { send } = connection;
  return Job.run(options, async (job) => {
    const pipeline = await command(job, source, options, {});
    const announced = encodingOf('arrows', pipeline.columns, options);
    await send({ kind: 'ready' }, (await createAssembler('arrows', announced.layout)).start());
    const { geometry = options.geometry } = (await connection.receive<{ geometry?: CellGeometry }>()).header;
    const encoding = chooseEncoding(job, pipeline, 'arrows', { ...options, geometry });
    const assembler = await createAssembler('arrows', encoding.layout);
    await send({ kind: 'schema' }, assembler.start());
    for await (const chunk of encodeRows(job, pipeline, encoding, true)) {
      await job.runner.unlessAborted(send({ kind: 'rows' }, assembler.add(chunk)));
      job.runner.recycle(chunk.bytes);
    }
  });
}
