import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import { idToHex } from '@hexmill/core/cells/id-text';
import { ancestorHigh, ancestorLow } from '@hexmill/core/grid/cell-id';
import { BlockBuilder } from '../output/block-builder.js';

/** The entries `from` up to `to` of one run of a block, which all have the ancestor [low, high]. */
interface Stretch {
  readonly high: number;
  readonly low: number;
  readonly block: CellBlock;
  readonly run: number;
  readonly from: number;
  to: number;
}

/**
 * Regroups rows by their ancestor at `res`, in ascending order of that, and otherwise in the order they came. No entry
 * may be coarser than `res`. The result does not depend on how the rows were divided into blocks.
 */
export function* byPartition(
  blocks: readonly CellBlock[],
  res: number,
): Generator<{ partition: string; block: CellBlock }> {
  const stretches = blocks.flatMap((block) => stretchesOf(block, res)).sort((a, b) => a.high - b.high || a.low - b.low);
  let builder: BlockBuilder | null = null;
  for (const [index, { high, low, block, run, from, to }] of stretches.entries()) {
    const { ids, fractions } = block.cover;
    builder ??= new BlockBuilder(block.expandTo, fractions !== null);
    for (let entry = from; entry < to; entry++) {
      builder.cover.add(ids[2 * entry + 1], ids[2 * entry], fractions ? fractions[entry] : 1);
    }
    const feature = block.runFeatures[run];
    const next: Stretch | undefined = stretches[index + 1];
    const samePartition = next?.high === high && next.low === low;
    if (!samePartition || next.block.runFeatures[next.run] !== feature)
      builder.endRun(feature, block.runProperties, run);
    if (samePartition) continue;
    yield { partition: idToHex(high, low), block: builder.finish() };
    builder = null;
  }
}

function stretchesOf(block: CellBlock, res: number): Stretch[] {
  const { cover, runOffsets, runFeatures } = block;
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  for (let run = 0; run < runFeatures.length; run++) {
    for (let entry = runOffsets[run]; entry < runOffsets[run + 1]; entry++) {
      const high = ancestorHigh(cover.ids[2 * entry + 1], res);
      const low = ancestorLow(cover.ids[2 * entry], res);
      if (open?.run === run && open.high === high && open.low === low) open.to++;
      else {
        open = { high, low, block, run, from: entry, to: entry + 1 };
        stretches.push(open);
      }
    }
  }
  return stretches;
}
