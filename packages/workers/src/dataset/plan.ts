import type { EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import { createAssembler } from '@hexmill/arrow-io/formats/writers';
import type { Source } from '@hexmill/arrow-io/scan/scan';
import * as z from 'zod/mini';
import { withJob } from '../fill/job.js';
import { checkJobOptions, JOB_RULES, MAX_SHARDS, PARTITION_RULES } from '../fill/options.js';
import { wholeNumber } from '../options.js';
import { encodeCalls } from '../output/encode.js';
import type { Encoding } from '../output/task-size.js';
import { Meter } from '../report.js';
import type { Call } from '../run/call.js';
import type { Runner } from '../run/runner.js';
import type { Plan, PlanOptions } from './api.js';
import { DatasetJob } from './dataset-job.js';
import { makePlan } from './make-plan.js';
import { byPartition } from './partitions.js';
import { cellsOfUnits } from './unit-cells.js';

const PLAN_RULES = { ...JOB_RULES, ...PARTITION_RULES, shards: z.optional(wholeNumber(1, MAX_SHARDS)) };

/** A dry run: it finds every unit's cells and files, but encodes only a sample and writes nothing. */
export async function planDataset(source: Source, options: PlanOptions): Promise<Plan> {
  checkJobOptions(options, PLAN_RULES);
  return withJob(source, options, true, async (job) => {
    const dataset = new DatasetJob(job, options);
    const { features, units } = await makePlan(dataset, options.shards ?? 1);
    const shards = Array.from({ length: options.shards ?? 1 }, (_, index) => ({ index, cells: 0, files: 0, share: 0 }));
    const totalCost = units.reduce((sum, { cost }) => sum + cost, 0);
    const sample = new SizeSample(job.runner, dataset.encoding);
    const meter = new Meter('counting', options);
    const total = { cells: 0, files: 0, share: 0 };
    const spans = units.map(({ from, to }, id) => ({ id, from, to }));
    for await (const { unit, blocks, tally } of cellsOfUnits(dataset, spans)) {
      let files = 0;
      for (const { block } of byPartition(blocks, dataset.spec.coarsestRes)) {
        files++;
        for (const call of encodeCalls(block, dataset.encoding)) await sample.offer(call);
        await job.runner.breathe();
      }
      for (const sum of [total, shards[units[unit].shard]]) {
        sum.cells += tally.cells;
        sum.files += files;
        sum.share += units[unit].cost / totalCost;
      }
      meter.update(total.cells, Math.min(1, total.share));
    }
    meter.finish(total.cells);
    const balance = Math.max(1, shards.length * shards.reduce((most, { share }) => Math.max(most, share), 0));
    const estimatedBytes = await sample.estimate(total.files);
    return { features, cells: total.cells, files: total.files, estimatedBytes, shards, balance };
  });
}

/** The gap between samples, as a share of all that came before. */
const SAMPLE_GAP = 1 / 24;

/** Estimates the size of the output by running ever fewer of the calls that would encode it. */
class SizeSample {
  private bytes = 0;
  private millis = 0;
  private unsampledMillis = 0;
  private bytesPerMilli = 0;

  constructor(
    private readonly runner: Runner,
    private readonly encoding: Encoding,
  ) {}

  async offer(call: Call<EncodedChunk>): Promise<void> {
    this.millis += call.millis;
    this.unsampledMillis += call.millis;
    if (this.unsampledMillis < SAMPLE_GAP * this.millis) return;
    let bytes = 0;
    for await (const piece of this.runner.inOrder([call])) bytes += piece.bytes.byteLength;
    this.bytesPerMilli = bytes / call.millis;
    this.bytes += this.unsampledMillis * this.bytesPerMilli;
    this.unsampledMillis = 0;
  }

  async estimate(files: number): Promise<number> {
    const assembler = await createAssembler(this.encoding.format, this.encoding.layout);
    const emptyFile = [...assembler.start(), ...assembler.finish()].reduce((sum, { length }) => sum + length, 0);
    return Math.round(this.bytes + this.unsampledMillis * this.bytesPerMilli + files * emptyFile);
  }
}
