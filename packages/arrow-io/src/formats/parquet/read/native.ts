import {
  type GeometryColumnBuilder,
  LINE,
  type PartKind,
  POINT,
  POLYGON,
} from '@hexmill/core/geometry/geometry-column';
import { wrongLayout } from '../../../problems.js';

/** How deep each layout's lists are, and what its innermost lists make. */
const LAYOUTS: Readonly<Record<string, readonly [depth: number, kind: PartKind]>> = {
  linestring: [1, LINE],
  multipoint: [1, POINT],
  polygon: [2, POLYGON],
  multilinestring: [2, LINE],
  multipolygon: [3, POLYGON],
};

/** A stretch of a leaf column with one entry for each value or empty list, which is null. */
export interface Entries {
  readonly values: readonly unknown[];
  /** The depth of the list that each entry continues; 0 starts a row. */
  readonly repetitions: Uint16Array;
}

/** The entries of one row. */
export interface EntryRange {
  readonly entries: Entries;
  readonly from: number;
  readonly to: number;
}

/** A native GeoParquet geometry as it is stored. Building from this is many times faster than from nested lists. */
export class StoredGeometry {
  constructor(
    private readonly x: EntryRange,
    private readonly y: EntryRange,
    private readonly depth: number,
  ) {}

  addParts(builder: GeometryColumnBuilder, encoding: string): void {
    const { x, y, depth } = this;
    const [expectedDepth, kind] = LAYOUTS[encoding] ?? [];
    if (depth !== expectedDepth || x.to - x.from !== y.to - y.from) throw wrongLayout();
    const { values: xs, repetitions } = x.entries;
    const ys = y.entries.values;
    let partIsOpen = false;
    for (let at = x.from; at < x.to; at++) {
      const lng = xs[at];
      const lat = ys[at - x.from + y.from];
      const next = at + 1 < x.to ? repetitions[at + 1] : 0;
      const endsRing = kind === POINT || next < depth;
      const endsPart = kind === POLYGON ? next < depth - 1 : endsRing;
      if (typeof lng === 'number' && typeof lat === 'number') {
        builder.addVertex(lng, lat);
      } else {
        if (lng !== null || lat !== null || repetitions[at] === depth || next === depth) throw wrongLayout();
        if (endsPart && !partIsOpen) continue;
      }
      if (endsRing) builder.endRing();
      if (endsPart) builder.endPart(kind);
      partIsOpen = !endsPart;
    }
  }
}
