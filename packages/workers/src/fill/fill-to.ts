import { sep } from 'node:path';
import type { Source } from '@hexmill/arrow-io/read/open';
import { formatOfPath } from '@hexmill/arrow-io/write/formats';
import { type Destination, openSink } from '@hexmill/arrow-io/write/sink';
import { OUTPUT_FORMATS, type OutputFormat } from '@hexmill/arrow-io/write/table-format';
import { flagOf, invalidOption } from '../options.js';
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
  if (typeof destination === 'string' && (destination.endsWith('/') || destination.endsWith(sep))) {
    return (await import('../dataset/write-dataset.js')).writeDataset(source, destination, options);
  }
  const misplaced = DATASET_OPTIONS.find((name) => options[name] !== undefined && options[name] !== false);
  if (misplaced) throw invalidOption(`${flagOf(misplaced)} is for datasets. Give a folder as the output: -o DIR/`);
  const format = options.format ?? formatOf(destination);
  return withJob(source, options, countsFirst(options), async (job) => {
    const encoding = chooseEncoding(job, format);
    const rows = new Rows(job, encoding);
    const sink = await openSink(destination, { force: options.force, signal: job.runner.signal });
    await writePieces(job.runner, rows, encoding, sink);
    return { ...rows.counts, seconds: job.seconds };
  });
}

function formatOf(destination: Destination): OutputFormat {
  if (typeof destination !== 'string') {
    if (typeof destination?.write === 'function') return 'csv';
    throw invalidOption('The destination must be a path or a writable stream.');
  }
  const format = formatOfPath(destination);
  if (format) return format;
  const extensions = OUTPUT_FORMATS.map((name) => `.${name}`).join(', ');
  throw invalidOption(
    `${destination}: the name does not tell the format. End it in ${extensions}, or in / for a dataset, or give --format.`,
  );
}
