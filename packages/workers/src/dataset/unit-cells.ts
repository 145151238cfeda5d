import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import { type Cover, countCells } from '@hexmill/core/cells/cover';
import { placeOf } from '@hexmill/core/grid/cell-id';
import { Pass } from '../fill/pass.js';
import { rangeIn, type Span } from '../fill/span.js';
import { appendTally, emptyTally, type Tally, tallyFeature } from '../fill/tally.js';
import { blockOfCover } from '../output/encode.js';
import type { DatasetJob } from './dataset-job.js';

export interface UnitCells {
  readonly unit: number;
  readonly blocks: CellBlock[];
  readonly tally: Tally;
}

/** The cells of each of these units in turn, also of those that have none. */
export function cellsOfUnits(dataset: DatasetJob, spans: readonly Span[]): AsyncGenerator<UnitCells> {
  return dataset.options.union ? fromUnion(dataset, spans) : fromFeatures(dataset, spans);
}

async function* fromFeatures({ job, spec }: DatasetJob, spans: readonly Span[]): AsyncGenerator<UnitCells> {
  if (spans.length === 0) return;
  let next = 0;
  const openNext = (): UnitCells => ({ unit: spans[next++].id, blocks: [], tally: emptyTally() });
  let open = openNext();
  for await (const output of new Pass(job, { spec, product: 'blocks' }, { phase: null, silent: true, spans })) {
    if (output.kind === 'piece') continue;
    for (; open.unit !== output.span; open = openNext()) yield open;
    if (output.kind === 'block') open.blocks.push(output.block);
    else appendTally(open.tally, output.tally);
  }
  yield open;
  while (next < spans.length) yield openNext();
}

async function* fromUnion(dataset: DatasetJob, spans: readonly Span[]): AsyncGenerator<UnitCells> {
  for (const span of spans) {
    const { cover, expandTo } = (await dataset.union()).block;
    const { from, to } = rangeIn(span, 0);
    const ids = cover.ids.subarray(2 * entriesBefore(cover, from), 2 * entriesBefore(cover, to));
    const part = { length: ids.length / 2, ids, fractions: null };
    const tally = emptyTally();
    tallyFeature(tally, 0, expandTo === null ? part.length : countCells(part, expandTo));
    yield { unit: span.id, blocks: [blockOfCover(part, expandTo)], tally };
  }
}

function entriesBefore({ ids, length }: Cover, place: number): number {
  let least = 0;
  for (let most = length; least < most; ) {
    const middle = (least + most) >>> 1;
    if (placeOf(ids[2 * middle + 1], ids[2 * middle]) < place) least = middle + 1;
    else most = middle;
  }
  return least;
}
