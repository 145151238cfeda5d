import { renamedProperties } from '@hexmill/arrow-io/batch/layout';
import type { EncodedChunk, OutputFormat, TableLayout } from '@hexmill/arrow-io/formats/encoding';
import { defaultIdType } from '@hexmill/arrow-io/formats/writers';
import { encodeCalls } from '../output/encode.js';
import { type Encoding, TASK_WORK } from '../output/task-size.js';
import { Meter, warn } from '../report.js';
import { call } from '../run/call.js';
import { enforceMaxCells } from './count.js';
import type { Job } from './job.js';
import { Pass } from './pass.js';
import { type Counts, countsOf } from './summary.js';
import { gatherUnion } from './union.js';

/** The columns of a job's output. Warns of properties that must be renamed. */
export function chooseEncoding({ options, spec, input }: Job, format: OutputFormat): Encoding {
  const layout: TableLayout = {
    id: options.id ?? defaultIdType(format),
    feature: !options.union,
    fraction: spec.fraction,
    properties: input.fields,
    geometry: options.geometry ?? null,
    metadata: { format: 1, res: spec.res, mode: spec.mode, edges: spec.edges, compact: spec.compact },
  };
  for (const { from, to } of renamedProperties(layout)) {
    const message = `The property "${from}" is written as "${to}", because its name is taken.`;
    warn(options, { code: 'PROPERTY_RENAMED', message, count: 0, feature: null });
  }
  return { format, layout };
}

/**
 * Bare ids are written into a buffer that is still in the cache faster than they can be carried between threads, so
 * then the workers send only covers. The limit on their rows keeps progress smooth.
 */
const COVERS = { product: 'blocks', limits: { cells: 1e8, work: TASK_WORK } } as const;

function isBareIds({ format, layout }: Encoding): boolean {
  const isArrow = format === 'arrow' || format === 'arrows';
  return isArrow && layout.id !== 'hex' && !layout.geometry && !layout.fraction && layout.properties.length === 0;
}

/** All the rows of a job, encoded and in order. */
export class Rows {
  private result: () => Counts = () => ({ features: 0, cells: 0, emptyFeatures: 0, skippedFeatures: 0 });

  constructor(
    private readonly job: Job,
    private readonly encoding: Encoding,
    /** Whether the consumer hands each piece's buffer back to the runner. */
    private readonly recycled: boolean,
  ) {}

  /** Of the rows so far. */
  get counts(): Counts {
    return this.result();
  }

  [Symbol.asyncIterator](): AsyncGenerator<EncodedChunk> {
    return this.job.options.union ? this.ofUnion() : this.ofFeatures();
  }

  private async *ofFeatures(): AsyncGenerator<EncodedChunk> {
    const { job } = this;
    await enforceMaxCells(job, job.spec);
    const { encoding } = this;
    const making = this.recycled && isBareIds(encoding) ? COVERS : { product: encoding };
    const pass = new Pass(job, { spec: job.spec, ...making }, { phase: 'filling' });
    this.result = () => countsOf(pass);
    for await (const output of pass) {
      if (output.kind === 'piece') yield output.piece;
      if (output.kind === 'block') yield* job.runner.here(call('encode', { block: output.block, encoding }, 0));
    }
  }

  private async *ofUnion(): AsyncGenerator<EncodedChunk> {
    const { job } = this;
    const { block, counts } = await gatherUnion(job);
    this.result = () => counts;
    const meter = new Meter('writing', job.options);
    let cells = 0;
    for await (const piece of job.runner.inOrder(encodeCalls(block, this.encoding))) {
      cells += piece.rows;
      meter.update(cells, cells / counts.cells);
      yield piece;
    }
    meter.finish(cells);
  }
}
