import type { CellBlock } from '@hexmill/arrow-io/batch/batch';

import { renamedProperties } from '@hexmill/arrow-io/batch/layout';
import type { EncodedChunk, OutputFormat, TableLayout } from '@hexmill/arrow-io/formats/encoding';
import { defaultIdType } from '@hexmill/arrow-io/formats/writers';
import { type Destination, type Output, openOutput } from '@hexmill/arrow-io/storage/output';
import { invalidOption } from '../options.js';
import { isFolderPath } from '../output/destination.js';
import { encodeCalls } from '../output/encode.js';
import type { Encoding } from '../output/task-size.js';
import { writePieces } from '../output/write-pieces.js';
import { Meter, type Warning, warn } from '../report.js';
import type { Step } from '../run/call.js';
import { Runner } from '../run/runner.js';
import type { CellOutputOptions, TableOptions, TableSummary } from './options.js';

/** One run of a command that reads a table and writes another. It closes all that it is given, however it ends. */
export class TableJob {
  private rowsRead = 0;
  private rowsWritten = 0;
  private readonly meter: Meter;
  private readonly resources: { close(): Promise<void> }[] = [];

  private constructor(
    readonly runner: Runner,
    private readonly sink: Output,
    private readonly options: TableOptions,
  ) {
    this.meter = new Meter('reading', options);
  }

  /** The output is opened first, so that one which exists is refused before a long read. */
  static async run(
    destination: Destination,
    options: TableOptions,
    body: (job: TableJob) => Promise<void>,
  ): Promise<TableSummary> {
    const started = performance.now();
    const runner = new Runner(options);
    let job: TableJob | undefined;
    try {
      job = new TableJob(
        runner,
        await openOutput(destination, { force: options.force, signal: runner.signal }),
        options,
      );
      await body(job);
      job.meter.finish(job.rowsRead);
      return { rowsRead: job.rowsRead, rowsWritten: job.rowsWritten, seconds: (performance.now() - started) / 1000 };
    } catch (error) {
      await job?.sink.discard();
      throw error;
    } finally {
      await runner.close();
      for (const resource of job?.resources ?? []) await resource.close();
    }
  }

  closing<Resource extends { close(): Promise<void> }>(resource: Resource): Resource {
    this.resources.push(resource);
    return resource;
  }

  warn({ code, message }: Pick<Warning, 'code' | 'message'>, count = 0): void {
    warn(this.options, { code, message, count, feature: null });
  }

  /** `share` is how much of the input has now been read. */
  async noteRead(rows: number, share: number | null): Promise<void> {
    this.rowsRead += rows;
    this.meter.update(this.rowsRead, share);
    await this.runner.breathe();
  }

  /** Encodes the blocks, on threads once that pays, and completes the output. */
  async writeBlocks(blocks: AsyncIterable<CellBlock>, encoding: Encoding): Promise<void> {
    async function* calls(): AsyncGenerator<Step<EncodedChunk>> {
      for await (const block of blocks) yield* encodeCalls(block, encoding);
    }
    await this.write(calls(), encoding);
  }

  async write(steps: AsyncIterable<Step<EncodedChunk>>, encoding: Encoding): Promise<void> {
    for (const { from, to } of renamedProperties(encoding.layout)) {
      const message = `The column "${from}" is written as "${to}", because its name is taken.`;
      this.warn({ code: 'PROPERTY_RENAMED', message });
    }
    this.rowsWritten = (await writePieces(this.runner, this.runner.inOrder(steps), encoding, this.sink)).rows;
  }
}

export function checkIsFile(destination: Destination): void {
  if (isFolderPath(destination)) throw invalidOption(`${destination}: only fill writes datasets. Name a file.`);
}

export function encodingOf(
  format: OutputFormat,
  { id = defaultIdType(format), geometry }: CellOutputOptions,
  columns: Pick<TableLayout, 'feature' | 'properties' | 'metadata'>,
): Encoding {
  const { feature, properties, metadata } = columns;
  return { format, layout: { id, feature, fraction: false, properties, geometry: geometry ?? null, metadata } };
}
