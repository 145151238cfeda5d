import type { CellSink } from '../cells/cover.js';
import {
  childHigh,
  childLow,
  isPentagon,
  PENTAGON_MISSING_DIGIT,
  placeOf,
  resolutionOf,
  spanOf,
} from '../grid/cell-id.js';
import { type CellJudge, LEFT_OUT } from './cell-judge.js';
import { EVERYWHERE, type FillSpec, type PlaceRange } from './fill-spec.js';
import { Patch } from './patch.js';
import type { Shape } from './shape.js';
import type { Survey } from './survey.js';

/** These bound the chords of a patch, and so its memory, whatever the size of the shape. */
const PATCH_DEPTH = 8;
const PATCH_EDGES = 2048;
/** Drawing this few edges costs less than finding out which of them are near. */
const FEW_EDGES = 32;

/** Walks down the cell tree, in order, until a subtree is wholly in, wholly out, or small enough to be a patch. */
export class Walk {
  private readonly patch: Patch;

  constructor(
    private readonly spec: FillSpec,
    private readonly survey: Survey,
    private readonly judge: CellJudge,
  ) {
    this.patch = new Patch(spec, judge);
  }

  run(shape: Shape, range: PlaceRange, sink: CellSink): void {
    const seeds = this.survey.seedsOf(shape);
    for (let at = 0; at < seeds.length; at += 2) this.visit(shape, seeds[at + 1], seeds[at] >>> 0, range, sink);
  }

  visit(shape: Shape, high: number, low: number, outerRange: PlaceRange, sink: CellSink): void {
    const res = resolutionOf(high);
    const isLeaf = res === this.spec.res;
    let range = outerRange;
    if (range !== EVERYWHERE) {
      const first = placeOf(high, low);
      const last = first + spanOf(res) - spanOf(this.spec.res);
      if (last < range.from || first >= range.to) return;
      if (first >= range.from && last < range.to) range = EVERYWHERE;
    }
    if (isLeaf) {
      const fraction = this.judge.judge(shape, high, low, null);
      if (fraction !== LEFT_OUT) sink.add(high, low, fraction);
      return;
    }
    const pentagon = isPentagon(high, low);
    if (range === EVERYWHERE && this.settle(shape, high, low, pentagon, sink)) return;
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      this.visit(shape, childHigh(high, res + 1, digit), childLow(low, res + 1, digit), range, sink);
    }
  }

  /** Deals with a whole subtree if it can, and says whether it did. */
  private settle(shape: Shape, high: number, low: number, pentagon: boolean, sink: CellSink): boolean {
    const { survey, spec } = this;
    const res = resolutionOf(high);
    const canBePatch = !pentagon && spec.res - res <= PATCH_DEPTH;
    if (canBePatch && res > 0 && shape.edgeCount <= FEW_EDGES) survey.near.takeAll(shape);
    else if (survey.lookAt(shape, high, low) === 0) {
      if (!survey.hasCentre(shape)) return true;
      if (res >= spec.coarsestRes) sink.add(high, low, 1);
      return res >= spec.coarsestRes;
    }
    return (
      canBePatch &&
      survey.near.count <= PATCH_EDGES &&
      this.patch.fill(shape, high, low, survey.near, survey.radii.of(shape), sink)
    );
  }
}
