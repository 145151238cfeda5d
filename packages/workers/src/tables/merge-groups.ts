import { CellSet } from '@hexmill/core/cells/cell-set';
import type { Group } from './group-blocks.js';
import { compareKeys } from './group-key.js';

/** Groups with distinct, ascending keys. */
type SortedGroups = Iterator<Group> | AsyncIterator<Group>;

/** The groups of all the sources in order, with those of equal keys united. */
export async function* mergeGroups(sources: readonly SortedGroups[]): AsyncGenerator<Group> {
  /** The next group of each source, descending, so that the least is last. */
  const heads: { group: Group; source: SortedGroups }[] = [];

  async function advance(source: SortedGroups): Promise<void> {
    const { done, value: group } = await source.next();
    if (done) return;
    const after = heads.findLastIndex((head) => compareKeys(head.group, group) >= 0);
    heads.splice(after + 1, 0, { group, source });
  }

  for (const source of sources) await advance(source);
  for (let head = heads.pop(); head; head = heads.pop()) {
    const { group } = head;
    await advance(head.source);
    let union: CellSet | null = null;
    for (let next = heads.at(-1); next && compareKeys(next.group, group) === 0; next = heads.at(-1)) {
      union ??= new CellSet();
      union.addAll(next.group.ids);
      heads.pop();
      await advance(next.source);
    }
    union?.addAll(group.ids);
    yield union ? { ...group, ids: union.toCover().ids } : group;
  }
}
