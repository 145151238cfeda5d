import type { Source } from '@hexmill/arrow-io/scan/scan';
import { type Destination, openOutput } from '@hexmill/arrow-io/storage/output';
import { flagOf, invalidOption } from '../options.js';
import { formatOf, isFolderPath } from '../output/destination.js';
import { writePieces } from '../output/write-pieces.js';
import { countsFirst } from './count.js';
import { withJob } from './job.js';
import { checkJobOptions, FILL_TO_RULES, type FillToOptions } from './options.js';
import { chooseEncoding, Rows } from './rows.js';
import type { Summary } from './summary.js';

const DATASET_OPTIONS = ['partitionRes', 'fileRows', 'resume', 'shard'] as const;

/**
 * Fills the features and writes the rows to a file, to a stream, or to a dataset if the path ends in a slash. A file
 * appears under its name only when it is complete.
 */
export async function fillTo(source: Source, destination: Destination, options: FillToOptions): Promise<Summary> {
  checkJobOptions(options, FILL_TO_RULES);
  if (typeof destination === 'string' && isFolderPath(destination)) {
    return (await import('../dataset/write-dataset.js')).writeDataset(source, destination, options);
  }
  const misplaced = DATASET_OPTIONS.find((name) => options[name] !== undefined && options[name] !== false);
  if (misplaced) throw invalidOption(`${flagOf(misplaced)} is for datasets. Give a folder as the output: -o DIR/`);
  const format = formatOf(destination, options.format, 'in / for a dataset, or give --format');
  return withJob(source, options, countsFirst(options), async (job) => {
    const encoding = chooseEncoding(job, format);
    const rows = new Rows(job, encoding, true);
    const sink = await openOutput(destination, { force: options.force, signal: job.runner.signal });
    await writePieces(job.runner, rows, encoding, sink);
    return { ...rows.counts, seconds: job.seconds };
  });
}
