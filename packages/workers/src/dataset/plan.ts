import { concatBatches } from '@hexmill/arrow-io/batch/batch';
import type { BatchEncoder, Encoding } from '@hexmill/arrow-io/formats/encoding';
import { createAssembler, createEncoder } from '@hexmill/arrow-io/formats/writers';
import type { Source } from '@hexmill/arrow-io/scan/source';
import type { WriteOptions } from '../options.js';
import type { Command } from '../pipeline/command.js';
import { Job } from '../pipeline/job.js';
import { Meter } from '../pipeline/report.js';
import type { Share } from '../pipeline/stages.js';
import { sharesOf } from '../sinks/encode.js';
import { DatasetJob } from './dataset-job.js';

export interface Plan {
  readonly features: number;
  /** Exact, as is `files`. */
  readonly cells: number;
  readonly files: number;
  readonly estimatedBytes: number;
  /** `share` is the shard's part of the estimated time, from 0 to 1. */
  readonly shards: readonly { index: number; cells: number; files: number; share: number }[];
  /** The heaviest shard's share over the mean; 1 is even. */
  readonly balance: number;
}

/** A dry run: it finds every unit's cells and files, but encodes only a sample and writes nothing. */
export function planDataset<Options extends WriteOptions & { readonly shards?: number }>(
  command: Command<Options>,
  source: Source,
  options: Options,
): Promise<Plan> {
  return Job.run(options, async (job) => {
    const dataset = new DatasetJob(job, await command(job, source, options, { rereadable: true }), options);
    const { encoding } = dataset;
    const { features, units } = await dataset.plan(options.shards ?? 1);
    const shards = Array.from({ length: options.shards ?? 1 }, (_, index) => ({ index, cells: 0, files: 0, share: 0 }));
    const totalCost = units.reduce((sum, { cost }) => sum + cost, 0);
    const sample = new SizeSample(await createEncoder(encoding.format, encoding.layout));
    const meter = new Meter('counting', options);
    const total = { cells: 0, files: 0, share: 0 };
    for await (const { unit, files, tally } of dataset.rowsOf(
      units.map(({ from, to }, unit) => ({ unit, from, to })),
    )) {
      for (const [, batches] of files) {
        for (const share of sharesOf(concatBatches(batches), encoding)) {
          sample.offer(share);
          await job.runner.breathe();
        }
      }
      for (const sum of [total, shards[units[unit].shard]]) {
        sum.cells += tally.cells;
        sum.files += files.length;
        sum.share += units[unit].cost / totalCost;
      }
      meter.update(total.cells, Math.min(1, total.share));
    }
    meter.finish(total.cells);
    const balance = Math.max(1, shards.length * shards.reduce((most, { share }) => Math.max(most, share), 0));
    const estimatedBytes = Math.round(sample.bytes + total.files * (await emptyFileBytes(encoding)));
    return { features, cells: total.cells, files: total.files, estimatedBytes, shards, balance };
  });
}

/** The gap between samples, as a share of all that came before. */
const SAMPLE_GAP = 1 / 24;

/** Estimates the size of the output by encoding ever fewer of its parts. */
class SizeSample {
  private sampledBytes = 0;
  private load = 0;
  private unsampledLoad = 0;
  private bytesPerLoad = 0;

  constructor(private readonly encoder: BatchEncoder) {}

  get bytes(): number {
    return this.sampledBytes + this.unsampledLoad * this.bytesPerLoad;
  }

  offer({ batch, load }: Share): void {
    this.load += load;
    this.unsampledLoad += load;
    if (this.unsampledLoad < SAMPLE_GAP * this.load) return;
    this.bytesPerLoad = 0;
    for (const { bytes } of this.encoder.encode(batch)) this.bytesPerLoad += bytes.byteLength / load;
    this.sampledBytes = this.bytes;
    this.unsampledLoad = 0;
  }
}

async function emptyFileBytes({ format, layout }: Encoding): Promise<number> {
  const assembler = await createAssembler(format, layout);
  return [...assembler.start(), ...assembler.finish()].reduce((sum, { length }) => sum + length, 0);
}
