import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import { type GroupKey, keyBytes } from './group-key.js';

export interface Group extends GroupKey {
  /** Compact, and ascending by place. */
  readonly ids: Uint32Array;
}

/** Packs groups into blocks of about `blockBytes`, with one run for each. A group is never split. */
export async function* blocksOfGroups(
  groups: Iterable<Group> | AsyncIterable<Group>,
  blockBytes: number,
): AsyncGenerator<CellBlock> {
  let batch: Group[] = [];
  let bytes = 0;
  for await (const group of groups) {
    batch.push(group);
    bytes += keyBytes(group) + group.ids.byteLength;
    if (bytes < blockBytes) continue;
    yield blockOf(batch);
    batch = [];
    bytes = 0;
  }
  if (batch.length > 0) yield blockOf(batch);
}

export function* groupsOfBlock({ cover, runOffsets, runFeatures, runProperties }: CellBlock): Generator<Group> {
  for (let run = 0; run < runFeatures.length; run++) {
    const ids = cover.ids.subarray(2 * runOffsets[run], 2 * runOffsets[run + 1]);
    yield { feature: runFeatures[run], values: runProperties.map((column) => column[run]), ids };
  }
}

function blockOf(groups: readonly Group[]): CellBlock {
  const runOffsets = new Int32Array(groups.length + 1);
  for (const [run, group] of groups.entries()) runOffsets[run + 1] = runOffsets[run] + group.ids.length / 2;
  const length = runOffsets[groups.length];
  const ids = new Uint32Array(2 * length);
  for (const [run, group] of groups.entries()) ids.set(group.ids, 2 * runOffsets[run]);
  return {
    cover: { length, ids, fractions: null },
    expandTo: null,
    runOffsets,
    runFeatures: Float64Array.from(groups, (group) => group.feature),
    runProperties: groups[0].values.map((_, column) => groups.map((group) => group.values[column])),
  };
}
