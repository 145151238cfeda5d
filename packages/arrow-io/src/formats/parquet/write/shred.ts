import { take, type Vector } from '../../../batch/vector.js';
import type { Shredded } from './value-pages.js';

/**
 * One leaf of a nested vector as Parquet stores it. `steps` picks a child at each level. Every level may be null but a
 * map's keys, and adds one to the definition level; a list or a map adds one more where it has items.
 */
export function shred(root: Vector, steps: readonly number[]): Shredded {
  const repetitions: number[] = [];
  const definitions: number[] = [];
  const positions: number[] = [];
  const path = [root];
  for (const step of steps) path.push(path[path.length - 1].children[step]);

  function visit(depth: number, index: number, repetition: number, lists: number, before: number): void {
    const { valid, offsets } = path[depth];
    const isKey = depth > 0 && path[depth - 1].type.kind === 'map' && steps[depth - 1] === 0;
    const isNull = !isKey && valid !== null && !valid[index];
    const definition = isKey || isNull ? before : before + 1;
    if (isNull || depth === steps.length || (offsets && offsets[index] === offsets[index + 1])) {
      repetitions.push(repetition);
      definitions.push(definition);
      if (!isNull && depth === steps.length) positions.push(index);
    } else if (!offsets) visit(depth + 1, index, repetition, lists, definition);
    else {
      for (let item = offsets[index]; item < offsets[index + 1]; item++) {
        visit(depth + 1, item, item === offsets[index] ? repetition : lists + 1, lists + 1, definition + 1);
      }
    }
  }

  for (let row = 0; row < root.length; row++) visit(0, row, 0, 0, 0);
  return { repetitions, definitions, values: take(path[steps.length], new Int32Array(positions)) };
}
