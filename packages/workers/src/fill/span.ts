import { END_PLACE } from '@hexmill/core/grid/cell-id';
import type { PlaceRange } from '@hexmill/core/tiler/fill-spec';

/** A point in the order of a job's rows: by feature, and then by place. */
export type Position = readonly [feature: number, place: number];

/** The rows from one position up to another. A job can be limited to some spans, given in ascending order. */
export interface Span {
  readonly id: number;
  readonly from: Position;
  readonly to: Position;
}

export const WHOLE_JOB: readonly Span[] = [{ id: 0, from: [0, 0], to: [Number.POSITIVE_INFINITY, 0] }];

/** The last feature that a span may hold rows of. */
export function lastFeatureOf({ to: [feature, place] }: Span): number {
  return place > 0 ? feature : feature - 1;
}

/** The places of a feature that lie in a span, which must reach that feature. */
export function rangeIn({ from, to }: Span, feature: number): PlaceRange {
  return { from: from[0] === feature ? from[1] : 0, to: to[0] === feature ? to[1] : END_PLACE };
}

/** Finds the spans that reach given features, which must be asked for in ascending order. */
export class SpanCursor {
  private next = 0;

  constructor(private readonly spans: readonly Span[]) {}

  get exhausted(): boolean {
    return this.next === this.spans.length;
  }

  reaching(firstFeature: number, lastFeature = firstFeature): Span[] {
    const { spans } = this;
    while (this.next < spans.length && lastFeatureOf(spans[this.next]) < firstFeature) this.next++;
    let end = this.next;
    while (end < spans.length && spans[end].from[0] <= lastFeature) end++;
    return spans.slice(this.next, end);
  }
}
