import type { Source } from '@hexmill/arrow-io/scan/scan';
import type { RecordBatch } from 'apache-arrow';
import { countsFirst } from './count.js';
import { Job } from './job.js';
import { checkJobOptions, FILL_RULES, type FillOptions } from './options.js';
import { chooseEncoding, Rows } from './rows.js';

/**
 * The cells of each feature as Arrow record batches, in input order and by ascending cell within a feature. The job
 * starts when the first batch is asked for, runs only a little ahead of the caller, and stops when the loop is left.
 * A job with no rows gives one empty batch, which carries the schema.
 */
export async function* fill(source: Source, options: FillOptions): AsyncGenerator<RecordBatch, void, undefined> {
  checkJobOptions(options, FILL_RULES);
  const job = await Job.open(source, options, countsFirst(options));
  try {
    const encoding = chooseEncoding(job, 'arrows');
    const [{ BatchWrapper }, arrow] = await Promise.all([
      import('@hexmill/arrow-io/formats/arrow/write/record-batches'),
      import('apache-arrow'),
    ]);
    const wrapper = new BatchWrapper(encoding.layout);
    const rows = new Rows(job, encoding, options.reuseBuffers ?? false);
    for await (const piece of rows) {
      yield wrapper.wrap(piece);
      if (options.reuseBuffers) job.runner.recycle(piece.bytes);
    }
    if (rows.counts.cells === 0) yield new arrow.RecordBatch(wrapper.schema, undefined);
  } finally {
    await job.close();
  }
}
