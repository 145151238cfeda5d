import type { CellSink } from '../cells/cover.js';
import { childHigh, childLow, isPentagon, PENTAGON_MISSING_DIGIT, resolutionOf } from '../grid/cell-id.js';
import { type CellClassifier, LEFT_OUT } from './cell-classifier.js';
import { EVERYWHERE, type FillSpec, type OrdinalRange } from './fill-spec.js';
import { Patch } from './patch.js';
import { rangeWithin } from './range.js';
import type { Shape } from './shape.js';
import type { Survey } from './survey.js';

/** These bound the chords of a patch, and so its memory, whatever the size of the shape. */
const PATCH_DEPTH = 7;
const PATCH_EDGES = 2048;
/** Drawing this few edges costs less than finding out which of them are near. */
const FEW_EDGES = 32;

/** Walks down the cell tree, in order, until a subtree is wholly in, wholly out, or small enough to be a patch. */
export class Walk {
  private readonly patch: Patch;

  constructor(
    private readonly spec: FillSpec,
    private readonly survey: Survey,
    private readonly classifier: CellClassifier,
  ) {
    this.patch = new Patch(spec, classifier);
  }

  run(shape: Shape, range: OrdinalRange, sink: CellSink): void {
    const seeds = this.survey.seedsOf(shape);
    for (let at = 0; at < seeds.length; at += 2) this.visit(shape, seeds[at + 1], seeds[at] >>> 0, range, sink);
  }

  visit(shape: Shape, high: number, low: number, outerRange: OrdinalRange, sink: CellSink): void {
    const range = outerRange === EVERYWHERE ? outerRange : rangeWithin(outerRange, high, low, this.spec.res);
    if (!range) return;
    const res = resolutionOf(high);
    if (res === this.spec.res) {
      const fraction = this.classifier.classify(shape, high, low, null);
      if (fraction !== LEFT_OUT) sink.add(high, low, fraction);
      return;
    }
    const pentagon = isPentagon(high, low);
    if (this.settle(shape, high, low, pentagon, range, sink)) return;
    for (let digit = 0; digit < 7; digit++) {
      if (pentagon && digit === PENTAGON_MISSING_DIGIT) continue;
      this.visit(shape, childHigh(high, res + 1, digit), childLow(low, res + 1, digit), range, sink);
    }
  }

  /**
   * Deals with a subtree if it can, and says whether it did. The choice of patches does not depend on the range, so
   * a cell is worked out from the same chords, and has the same fraction to the last bit, however a fill is tiled.
   */
  private settle(
    shape: Shape,
    high: number,
    low: number,
    pentagon: boolean,
    range: OrdinalRange,
    sink: CellSink,
  ): boolean {
    const { survey, spec } = this;
    const { near } = survey;
    const res = resolutionOf(high);
    const canBePatch = !pentagon && spec.res - res <= PATCH_DEPTH;
    if (canBePatch && res > 0 && shape.edgeCount <= FEW_EDGES) near.takeAll(shape);
    else if (survey.lookAt(shape, high, low, canBePatch ? PATCH_EDGES : 0) === 0) {
      if (!survey.hasCentre(shape)) return true;
      const isOneEntry = range === EVERYWHERE && res >= spec.coarsestRes;
      if (isOneEntry) sink.add(high, low, 1);
      return isOneEntry;
    }
    return (
      canBePatch &&
      near.count <= PATCH_EDGES &&
      this.patch.fill(shape, high, low, near, survey.radii.of(shape), range, sink)
    );
  }
}
