import { rangeOfBytes } from '@hexmill/arrow-io/storage/locator';
import { Spool } from '@hexmill/arrow-io/storage/spool';
import type { Job } from '../pipeline/job.js';
import { Pass, type Sources } from '../pipeline/pass.js';
import type { CellStatistics } from '../statistics/cell-blocks.js';
import type { GroupBlock, KeyRange } from './blocks.js';
import { compareKeys } from './keys.js';

interface StoredBlock extends Pick<GroupBlock, 'first' | 'last' | 'weight'> {
  readonly range: KeyRange['blocks'][number];
}

export interface GroupLimits {
  /** Blocks beyond this go to a temporary file. */
  readonly memoryBytes: number;
  /** What one task merges, apart from blocks that reach into its keys from before. */
  readonly rangeBytes: number;
  /** Each task reads a block of every ascending run, so with more runs than this, some are merged first. */
  readonly runs: number;
}

const LIMITS: GroupLimits = { memoryBytes: 64 << 20, rangeBytes: 1 << 20, runs: 128 };
/** Writing sums holds more in flight than writing cells does, which leaves less for the blocks. */
const STATISTIC_LIMITS: GroupLimits = { ...LIMITS, memoryBytes: 24 << 20 };
const MOST_RANGE_BYTES = 3 << 20;
/** How many numbers are set aside for the groups of each task. */
const RANGE_NUMBERS = 2 ** 32;
const NAME = 'the groups';

/**
 * Keeps the blocks that a sink gives, and deals them out again by ranges of keys, so that tasks can merge
 * them side by side. Only the largest single group must fit in memory.
 */
export class Groups {
  /** The finest resolution of any row so far. */
  finestRes = 0;
  private blocks: StoredBlock[] = [];
  private heldBytes = 0;
  private spool: Promise<Spool> | null = null;

  constructor(
    private readonly job: Job,
    /** Set if the blocks are partial statistics of cells. */
    private readonly content?: CellStatistics,
    private readonly limits = content ? STATISTIC_LIMITS : LIMITS,
  ) {}

  async gather(blocks: AsyncIterable<GroupBlock>): Promise<void> {
    await this.store(blocks);
    for (let runs = runsOf(this.blocks); runs.length > this.limits.runs; runs = runsOf(this.blocks)) {
      this.blocks = [];
      while (runs.length > 0) {
        const sources = this.rangesOf(runs.splice(0, this.limits.runs).flat());
        const { content } = this;
        const sink = content
          ? ({ kind: 'cellBlocks', ...content } as const)
          : ({ kind: 'groups', union: false } as const);
        await this.store(new Pass(this.job, sources, { sink }));
      }
    }
  }

  /** One row for each group, ascending by key. */
  sources(): Sources {
    return this.rangesOf(this.blocks);
  }

  private async store(blocks: AsyncIterable<GroupBlock>): Promise<void> {
    for await (const { first, last, bytes, weight, finestRes, scale } of blocks) {
      this.finestRes = Math.max(this.finestRes, finestRes);
      this.heldBytes += bytes.length;
      if (this.heldBytes > this.limits.memoryBytes) this.spool ??= this.job.closing(Spool.of(NAME));
      const range = this.spool ? await (await this.spool).append(bytes) : rangeOfBytes(NAME, bytes, true);
      this.blocks.push({ first, last, weight, range: { ...range, scale } });
    }
  }

  /** The ranges number the groups, and a dataset's units name groups by number, so every run must cut them alike. */
  private async *rangesOf(blocks: readonly StoredBlock[]): Sources {
    const sorted = blocks.toSorted((a, b) => compareKeys(a.first, b.first));
    let open: StoredBlock[] = [];
    for (let next = 0, first = 0; next < sorted.length; first += RANGE_NUMBERS) {
      const from = sorted[next].first;
      open = open.filter(({ last }) => compareKeys(last, from) >= 0);
      // Blocks that reach in from before are read again, which must not be most of the work.
      const carried = open.reduce((sum, { weight }) => sum + weight, 0);
      const room = Math.max(this.limits.rangeBytes, Math.min(carried, MOST_RANGE_BYTES));
      let byteLength = 0;
      do {
        byteLength += sorted[next].weight;
        open.push(sorted[next++]);
      } while (
        next < sorted.length &&
        (byteLength < room || compareKeys(sorted[next].first, sorted[next - 1].first) === 0)
      );
      const groups = {
        from,
        to: sorted[next]?.first ?? null,
        blocks: open.map(({ range }) => range),
        firstNumber: first,
      };
      yield {
        source: { groups, content: this.content },
        first,
        end: first + RANGE_NUMBERS,
        byteLength,
        share: next / sorted.length,
      };
    }
  }
}

function runsOf(blocks: readonly StoredBlock[]): StoredBlock[][] {
  const runs: StoredBlock[][] = [];
  for (const [at, block] of blocks.entries()) {
    if (at === 0 || compareKeys(block.first, blocks[at - 1].last) < 0) runs.push([]);
    runs[runs.length - 1].push(block);
  }
  return runs;
}
