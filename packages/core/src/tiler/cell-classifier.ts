import { CellRefiner } from './cell-refiner.js';
import { type CellView, UNSURE, YES } from './cell-view.js';
import { CellWindow } from './cell-window.js';
import { directionAngle, SPACING } from './chart.js';
import type { FillSpec } from './fill-spec.js';
import type { Shape } from './shape.js';
import { areaError, chordError } from './tolerances.js';

export const LEFT_OUT = -1;
/** From here on a cell is so flat that `shareOfSingleCrossing` errs far less than the chords of planar edges do. */
const LEAST_FLAT_RES = 6;

/**
 * Decides one cell near the outline, by the meaning of each mode. A `view` whose known point is the cell's centre
 * settles nearly every question from chords that are already drawn; the rest go to the refiner.
 */
export class CellClassifier {
  readonly hexagon: CellWindow;
  private readonly refiner: CellRefiner;
  private readonly triesSingleCrossing: boolean;

  constructor(private readonly spec: FillSpec) {
    this.triesSingleCrossing = spec.fraction && spec.edges === 'planar' && spec.res >= LEAST_FLAT_RES;
    this.hexagon = new CellWindow(6, SPACING[spec.res] / 2, directionAngle(spec.res, 0));
    this.refiner = new CellRefiner(this.hexagon);
  }

  /** `LEFT_OUT`, or else the cell's fraction: 1 unless fractions are wanted. */
  classify(shape: Shape, high: number, low: number, view: CellView | null): number {
    const { mode, fraction } = this.spec;
    const hasCentre = view ? view.locator.inside : this.refiner.hasCentre(shape, high, low);
    // Starting from the centre makes `full` a subset of `center`, and that of the others, even in a tie.
    if (mode === 'full') return hasCentre && !this.hasArea(shape, high, low, view, false) ? 1 : LEFT_OUT;
    if (view && this.triesSingleCrossing && (hasCentre || mode === 'overlap')) {
      const share = view.shareOfSingleCrossing();
      if (share >= 0) return share;
    }
    const isChosen =
      hasCentre ||
      (mode === 'overlap' && shape.ringCount > 0 && this.hasArea(shape, high, low, view, true)) ||
      (mode === 'bbox' && shape.ringCount > 0 && this.refiner.boxMeetsRing(shape, high, low)) ||
      (shape.hasLinesOrPoints && this.hasLineOrPoint(shape, high, low, view));
    if (!isChosen) return LEFT_OUT;
    return fraction ? this.share(shape, high, low, view) : 1;
  }

  /** The share of a cell's spherical area that the shape covers. */
  share(shape: Shape, high: number, low: number, view: CellView | null): number {
    if (shape.ringCount === 0) return 0;
    if (!view) return this.refiner.share(shape, high, low, areaError(this.spec, shape));
    const { areas } = view;
    areas.inside = areas.outside = 0;
    view.addAreas();
    return areas.inside / (areas.inside + areas.outside);
  }

  private hasArea(shape: Shape, high: number, low: number, view: CellView | null, wantInside: boolean): boolean {
    const answer = view ? view.hasArea(wantInside) : UNSURE;
    if (answer !== UNSURE) return answer === YES;
    return this.refiner.hasArea(shape, high, low, wantInside, this.closeError(view));
  }

  private hasLineOrPoint(shape: Shape, high: number, low: number, view: CellView | null): boolean {
    const answer = view ? view.hasLineOrPoint(shape, high, low) : UNSURE;
    if (answer !== UNSURE) return answer === YES;
    return this.refiner.hasLineOrPoint(shape, high, low, this.closeError(view));
  }

  /** After a view was unsure, chords as rough as its own would be unsure again. */
  private closeError(view: CellView | null): number {
    return chordError(this.spec.res) / (view ? 16 : 1);
  }
}
