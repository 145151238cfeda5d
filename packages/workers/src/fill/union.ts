import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import { CellSet } from '@hexmill/core/cells/cell-set';
import { countCells } from '@hexmill/core/cells/cover';
import { blockOfCover } from '../output/encode.js';
import type { Job } from './job.js';
import { checkCellLimit } from './limit.js';
import { Pass } from './pass.js';
import { expansionOf } from './recipe.js';
import { type Counts, countsOf } from './summary.js';

export interface Union {
  readonly block: CellBlock;
  readonly counts: Counts;
}

/** Gathers the cells of all features. They are held compacted, so memory follows the outline of the union. */
export async function gatherUnion(job: Job, coarsestRes = 0): Promise<Union> {
  const set = new CellSet(coarsestRes);
  const pass = new Pass(job, { spec: { ...job.spec, compact: false }, product: 'blocks' }, { phase: 'filling' });
  for await (const output of pass) {
    if (output.kind === 'block') set.addAll(output.block.cover.ids, 0, output.block.cover.length);
  }
  const cover = set.toCover();
  const expandTo = expansionOf(job.spec);
  const cells = expandTo === null ? cover.length : countCells(cover, expandTo);
  checkCellLimit(job.options, cells);
  return { block: blockOfCover(cover, expandTo), counts: { ...countsOf(pass), cells } };
}
