// Nested values from the levels of their leaves, after the Dremel paper.
import { flatten, sliceColumn } from '../../../batch/column.js';
import { concat, take, type Vector, vectorOf } from '../../../batch/vector.js';
import type { LeafPage } from './leaf.js';
import { leavesOf, type SchemaNode } from './schema.js';
import { variantsAsJson } from './variant.js';

/** Whole rows of one leaf, with a value for each level. */
export interface LeafRows {
  readonly definitions: Uint16Array;
  readonly repetitions: Uint16Array;
  readonly values: Vector;
}

export async function gatherLeaf(
  pages: AsyncIterable<LeafPage>,
  node: SchemaNode,
  from: number,
  to: number,
): Promise<LeafRows> {
  const parts: [LeafPage, number, number][] = [];
  for await (const page of pages) {
    const { firstRow, rows, repetitions } = page;
    const startOf = (row: number): number => {
      if (row < firstRow) return 0;
      if (!repetitions) return Math.min(row - firstRow, rows);
      let at = repetitions.indexOf(0);
      for (let passed = firstRow; passed < row && at >= 0; passed++) at = repetitions.indexOf(0, at + 1);
      return at < 0 ? repetitions.length : at;
    };
    parts.push([page, startOf(from), startOf(to)]);
  }
  const values = concat(parts.map(([{ column }, start, end]) => flatten(sliceColumn(column, start, end))));
  const definitions = new Uint16Array(values.length).fill(node.definition);
  const repetitions = new Uint16Array(values.length);
  let at = 0;
  for (const [page, start, end] of parts) {
    if (page.definitions) definitions.set(page.definitions.subarray(start, end), at);
    if (page.repetitions) repetitions.set(page.repetitions.subarray(start, end), at);
    at += end - start;
  }
  return { definitions, repetitions, values };
}

/** There is a value of the node wherever a leaf starts one, at a definition level of at least `least`. */
export function assemble(
  node: SchemaNode,
  leaves: ReadonlyMap<SchemaNode, LeafRows>,
  length: number,
  least = 0,
): Vector {
  const { type, definition, repetition } = node;
  const { definitions, repetitions, values } = leaves.get(leavesOf(node)[0]) as LeafRows;
  const hasItems = type.kind === 'list' || type.kind === 'map';
  const starts = new Int32Array(length);
  const valid = new Uint8Array(length);
  const offsets = new Int32Array(hasItems ? length + 1 : 0);
  let [row, items] = [0, 0];
  for (let at = 0; at < definitions.length; at++) {
    if (repetitions[at] <= repetition && definitions[at] >= least) {
      starts[row] = at;
      valid[row++] = definitions[at] >= definition ? 1 : 0;
    }
    if (!hasItems) continue;
    if (repetitions[at] <= repetition + 1 && definitions[at] > definition) items++;
    offsets[row] = items;
  }
  if (row !== length || offsets[0] > 0) throw new RangeError('the fields of a column differ in length');
  if (node.leaf) return values.length === length ? values : take(values, starts);
  const children = node.children.map((child) =>
    hasItems ? assemble(child, leaves, items, definition + 1) : assemble(child, leaves, length, least),
  );
  const vector = vectorOf(node.variant ?? type, length, {
    valid: valid.includes(0) ? valid : null,
    offsets: hasItems ? offsets : null,
    children,
  });
  return node.variant ? variantsAsJson(vector) : vector;
}
