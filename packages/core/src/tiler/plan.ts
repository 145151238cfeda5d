import {
  childHigh,
  childLow,
  descendantCount,
  END_ORDINAL,
  HEXAGON_DESCENDANTS,
  isPentagon,
  ordinalOf,
  PENTAGON_MISSING_DIGIT,
  resolutionOf,
} from '../grid/cell-id.js';
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { SPACING } from './chart.js';
import type { FillSpec, OrdinalRange } from './fill-spec.js';
import type { Shape } from './shape.js';
import type { Survey } from './survey.js';

/** `cells` is rows of output. A unit of `work` is about one edge, or one cell along the outline. */
export interface Load {
  readonly cells: number;
  readonly work: number;
}

export interface Tile extends OrdinalRange, Load {}

interface Subtree extends Load {
  readonly ordinal: number;
}

/** Subtrees are split down to this share of a tile, so that tiles come out nearly full. */
const GRAIN = 1 / 4;
/** The boxes searched around neighbouring cells overlap, so each edge is found about twice. */
const SHARE_OF_NEAR_EDGES = 0.5;
const WORK_PER_SHAPE = 8;

/** Estimates what a fill will cost, and cuts it into tiles. */
export class Planner {
  private readonly cellArea: number;

  constructor(
    private readonly spec: FillSpec,
    private readonly survey: Survey,
  ) {
    this.cellArea = (4 * Math.PI) / (2 + 120 * HEXAGON_DESCENDANTS[spec.res]);
  }

  estimate(shape: Shape): Load {
    const rim = (1.5 * shape.perimeter) / SPACING[this.spec.res];
    const parts = shape.levelStarts[1];
    const interior = this.spec.compact ? 2 * rim : (1.25 * shape.area) / this.cellArea;
    return { cells: interior + rim + parts, work: WORK_PER_SHAPE + shape.edgeCount + rim };
  }

  /** Keeps nothing in shared buffers between tiles, so fills and other plans may run while this one is paused. */
  *plan(shape: Shape, limit: Load): Generator<Tile> {
    const tile = { from: 0, cells: 0, work: 0 };
    const seeds = this.survey.seedsOf(shape);
    for (let at = 0; at < seeds.length; at += 2) {
      for (const { ordinal, cells, work } of this.subtrees(shape, seeds[at + 1], seeds[at] >>> 0, limit)) {
        if (tile.work > 0 && (tile.cells + cells > limit.cells || tile.work + work > limit.work)) {
          yield { ...tile, to: ordinal };
          tile.from = ordinal;
          tile.cells = tile.work = 0;
        }
        tile.cells += cells;
        tile.work += work;
      }
    }
    yield { ...tile, to: END_ORDINAL };
  }

  private *subtrees(shape: Shape, high: number, low: number, limit: Load): Generator<Subtree> {
    const { survey, spec } = this;
    const res = resolutionOf(high);
    const descendants = descendantCount(high, low, spec.res);
    // More edges than this are sure to split the subtree, so the rest need not be listed.
    const enough = res < spec.res ? (GRAIN * limit.work) / SHARE_OF_NEAR_EDGES : undefined;
    const edges = survey.lookAt(shape, high, low, enough);
    if (edges === 0 && !survey.hasCentre(shape)) return;

    let cells = spec.compact ? descendantCount(high, low, Math.max(res, spec.coarsestRes)) : descendants;
    let mostCells = cells;
    let work = 1;
    if (edges > 0) {
      const rim = (SHARE_OF_NEAR_EDGES * 1.5 * this.nearLength(shape, res)) / SPACING[spec.res];
      const interior = spec.compact ? 2 * rim : Math.min(descendants, (2 * shape.area) / this.cellArea);
      cells = Math.min(descendants, rim + interior * SHARE_OF_NEAR_EDGES * (survey.hasCentre(shape) ? 1.5 : 0.3));
      mostCells = Math.min(descendants, rim + interior);
      work += SHARE_OF_NEAR_EDGES * edges + rim;
    }
    if (res === spec.res || (mostCells <= GRAIN * limit.cells && work <= GRAIN * limit.work)) {
      yield { ordinal: ordinalOf(high, low), cells, work };
      return;
    }
    const pentagon = isPentagon(high, low);
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      yield* this.subtrees(shape, childHigh(high, res + 1, digit), childLow(low, res + 1, digit), limit);
    }
  }

  /** Roughly how long, in radians, the edges just found are within the surroundings of a cell of resolution `res`. */
  private nearLength({ vertices }: Shape, res: number): number {
    const { near, centre } = this.survey;
    const cosine = Math.cos(centre[1] * RADIANS_PER_DEGREE);
    let length = 0;
    for (let item = 0; item < near.count; item++) {
      const at = 2 * near.edges[item];
      const width = (vertices[at + 2] - vertices[at]) * cosine;
      const height = vertices[at + 3] - vertices[at + 1];
      length += Math.min(Math.sqrt(width * width + height * height) * RADIANS_PER_DEGREE, SPACING[res]);
    }
    return length;
  }
}
