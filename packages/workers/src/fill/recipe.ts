// What the tasks of a fill are told, and what they give back.
import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import type { EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import type { FillSpec } from '@hexmill/core/tiler/fill-spec';
import { type Amount, type Encoding, taskLimits } from '../output/task-size.js';
import type { Tally } from './tally.js';

export interface Recipe {
  readonly spec: FillSpec;
  /** What to make of the cells: only their number, covers, or encoded rows. */
  readonly product: 'count' | 'blocks' | Encoding;
  /** The most for one task, if not what suits the product. */
  readonly limits?: Amount;
}

export function limitsOf({ product, limits }: Recipe): Amount {
  return limits ?? taskLimits(typeof product === 'string' ? null : product);
}

/** The resolution that a cover's entries expand to; null when each is a row. */
export function expansionOf(spec: FillSpec): number | null {
  return spec.compact ? null : spec.res;
}

/** Where a task's rows lie in the job. */
export interface Whereabouts {
  /** The id of their span. */
  readonly span: number;
  /** The share of the job that is done once they are; null if unknown. */
  readonly done: number | null;
}

/** Each task gives its product, if any, and then its tally. */
export type FillOutput =
  | { readonly kind: 'piece'; readonly piece: EncodedChunk }
  | { readonly kind: 'block'; readonly block: CellBlock; readonly span: number }
  | ({ readonly kind: 'tally'; readonly tally: Tally } & Whereabouts);
