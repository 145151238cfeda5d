import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { blocksOf, type GroupBlock } from '../groups/blocks.js';
import { GroupSet } from '../groups/group-set.js';
import type { Sink } from '../pipeline/stages.js';
import { copying, type TaskOutput } from '../run/task.js';

const HELD_BYTES = 16 << 20;

/** Unites the cells of rows whose other columns agree, and gives them as sorted blocks. `union` unites all rows. */
export function groupSink({ union }: { readonly union: boolean }): Sink<GroupBlock> {
  const groups = new GroupSet();
  function* flush(): Generator<TaskOutput<GroupBlock>> {
    const united = groups.take();
    if (united) for (const block of blocksOf(united, groups.finestRes)) yield copying(block);
  }
  return {
    add({ batch }) {
      groups.add((union ? { ...batch, features: undefined } : batch) as CellBatch);
      return groups.byteLength < HELD_BYTES ? [] : flush();
    },
    finish: flush,
  };
}
