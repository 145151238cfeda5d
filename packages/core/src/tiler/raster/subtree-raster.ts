import type { CellSink } from '../../cells/cover.js';
import { baseCellOf, resolutionOf } from '../../grid/cell-id.js';
import { lowerDigits, turnDigits, upperDigits, writeCell } from '../../grid/digits.js';
import { productA, productB, STEP_A, STEP_B } from '../../grid/lattice.js';
import { splitPosition } from '../../grid/position.js';
import { withRoom } from '../../grow.js';
import { type CellClassifier, LEFT_OUT } from '../cell-classifier.js';
import { latticeAxes, SPACING } from '../chart.js';
import { CHORD_ERROR, CHORD_SIZE, type Chords } from '../chords.js';
import type { FillSpec } from '../fill-spec.js';
import type { Shape } from '../shape.js';
import { RASTER_MARGIN } from '../tolerances.js';
import { Raster, SEGMENT_MARGIN, SEGMENT_SIZE } from './raster.js';
import { RasterReader } from './raster-reader.js';
import { SUBTREE_REACH } from './subtree-layout.js';

/** Fills all descendants of a hexagon at once, when the chords near it are those of one ring or only lines. */
export class SubtreeRaster {
  private readonly raster = new Raster();
  private readonly reader: RasterReader;
  private readonly axes: Float64Array;
  private readonly id = new Uint32Array(2);
  private segmentsEnd = 0;

  constructor(
    private readonly spec: FillSpec,
    private readonly chords: Chords,
    private readonly classifier: CellClassifier,
  ) {
    this.reader = new RasterReader(this.raster, spec.res, spec.coarsestRes);
    this.axes = latticeAxes(spec.res);
  }

  /** Takes the chords that `list` names between `from` and `to`, for a hexagon of `res` with its centre in `centres`. */
  load(list: Int32Array, from: number, to: number, centres: Float64Array, res: number): void {
    const { raster, axes } = this;
    const { data } = this.chords;
    const reach = SUBTREE_REACH[this.spec.res - res];
    raster.open(-reach, -reach, 2 * reach + 1, 2 * reach + 1);
    this.segmentsEnd = (to - from) * SEGMENT_SIZE;
    if (this.segmentsEnd > raster.segments.length) raster.segments = withRoom(raster.segments, this.segmentsEnd);
    const { segments } = raster;
    const perStep = 1 / SPACING[this.spec.res];
    for (let item = from, at = 0; item < to; item++, at += SEGMENT_SIZE) {
      const chord = list[item] * CHORD_SIZE;
      for (let end = 0; end < 4; end += 2) {
        const x = data[chord + end] - centres[2 * res];
        const y = data[chord + end + 1] - centres[2 * res + 1];
        segments[at + end] = x * axes[0] + y * axes[1];
        segments[at + end + 1] = x * axes[2] + y * axes[3];
      }
      segments[at + SEGMENT_MARGIN] = (data[chord + CHORD_ERROR] + RASTER_MARGIN) * perStep;
    }
  }

  /** For chords that each part the shape's inside from its outside. The hexagon's centre must be clear of them. */
  drawRing(holdsCentre: boolean): void {
    const { raster, segmentsEnd } = this;
    const { mode } = this.spec;
    raster.markCrossings(0, segmentsEnd, mode === 'center');
    raster.closeLooseEnds(segmentsEnd, holdsCentre);
    raster.fillColumns();
    if (mode !== 'center') raster.traceRing(0, segmentsEnd, mode === 'overlap');
  }

  drawLines(): void {
    this.raster.clear();
    this.raster.traceLines(this.segmentsEnd);
  }

  /** Sends what was drawn of the hexagon. `turns` takes its digits to the chart's axes. */
  send(shape: Shape, high: number, low: number, turns: number, sink: CellSink): void {
    const { reader } = this;
    if (this.raster.doubtsEnd > 0) this.settleDoubts(shape, high, low, turns);
    reader.end = 0;
    reader.turns = turns;
    reader.read(high, low, this.spec.res - resolutionOf(high), 0, 0);
    reader.send(sink);
  }

  private settleDoubts(shape: Shape, high: number, low: number, turns: number): void {
    const { raster, id } = this;
    const { res } = this.spec;
    const ownRes = resolutionOf(high);
    const back = (6 - turns) % 6;
    for (let at = 0; at < raster.doubtsEnd; at += 2) {
      const a = raster.doubts[at];
      const b = raster.doubts[at + 1];
      const { baseA, baseB, upper, lower } = splitPosition(
        productA(a, b, STEP_A[res], STEP_B[res]),
        productB(a, b, STEP_A[res], STEP_B[res]),
      );
      // The offset of a descendant has no digit as coarse as the hexagon's own. Other cells of the window are not read.
      const coarse = ownRes <= 8 ? upper >>> (24 - 3 * ownRes) : upper | (lower >>> (48 - 3 * ownRes));
      if ((baseA | baseB | coarse) !== 0) continue;
      const ownUpper = upperDigits(high, low) | turnDigits(upper, back);
      writeCell(baseCellOf(high), ownUpper, lowerDigits(high, low) | turnDigits(lower, back), res, id, 0);
      raster.set(a, b, this.classifier.classify(shape, id[1], id[0], null) !== LEFT_OUT);
    }
  }
}
