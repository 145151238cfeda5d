import type { CellSink } from '../../cells/cover.js';
import { type GeometryColumn, LINE, POINT, POLYGON } from '../../geometry/geometry-column.js';
import { isPentagon } from '../../grid/cell-id.js';
import { FacePoint } from '../../grid/face-point.js';
import { productA, productB, STEP_A, STEP_B, stepsA, stepsB } from '../../grid/lattice.js';
import { vectorToCell } from '../../grid/locate.js';
import { cellToPosition, positionToCell } from '../../grid/position.js';
import { lngLatToVector } from '../../grid/vector.js';
import { withRoom } from '../../grow.js';
import { latitudeAt } from '../../outline/edge.js';
import { ShapeBuilder } from '../../outline/shape-builder.js';
import { type CellClassifier, LEFT_OUT } from '../cell-classifier.js';
import { SPACING } from '../chart.js';
import type { FillSpec } from '../fill-spec.js';
import { Raster } from '../raster/raster.js';
import { RasterReader } from '../raster/raster-reader.js';
import { SUBTREE_REACH } from '../raster/subtree-layout.js';
import { isSimpleRing, RingShare } from './simple-ring.js';
import { MOST_LAT, MOST_LNG, MOST_RINGS, SmallOutline } from './small-outline.js';

/** The widest window, in cells. With fractions every cell is measured alone, so a wide one would not pay. */
const MOST_STEPS = 256;
const MOST_STEPS_FOR_SHARES = 24;
/** How far in a or b a chosen cell's centre can be outside the segments' box: by a margin, and by a cell's corner. */
const CENTRE_PADDING = 0.01;
const CELL_PADDING = 0.68;
/** Up to these sizes a window is read cell by cell, and in subtrees two deep. */
const MOST_CELLS_ALONE = 30;
const MOST_CELLS_IN_SHALLOW_SUBTREES = 700;
/** In degrees. Far more than the least gap that `pointOnShape` takes. */
const CLEAR_GAP = 1e-9;
/** A subtree to read is five integers: the low and high half of its id, its a and b, and its turns. */
const ROOT_SIZE = 5;

/**
 * Fills a small feature straight from its coordinates, with no shape, no tree and no allocation: it is drawn in one
 * raster on its face. A cell in doubt goes to the same classifier as in any other fill.
 */
export class SmallFiller {
  private readonly raster = new Raster();
  private readonly outline: SmallOutline;
  private readonly reader: RasterReader;
  private readonly shares: RingShare | null;
  /** Its own, so that the shape which the tiler last prepared stays valid. */
  private readonly builder: ShapeBuilder;
  private readonly mostSteps: number;
  /** For a feature of several rings, the bits of the polygon in hand and then those of the ones before it. */
  private layers: Int32Array = new Int32Array(0);
  private roots: Int32Array = new Int32Array(16 * ROOT_SIZE);
  private readonly id = new Uint32Array(2);
  private readonly vector = new Float64Array(3);
  private readonly position = new FacePoint();

  constructor(
    private readonly spec: FillSpec,
    private readonly classifier: CellClassifier,
  ) {
    this.outline = new SmallOutline(spec, this.raster);
    this.reader = new RasterReader(this.raster, spec.res, spec.fraction ? spec.res : spec.coarsestRes);
    this.shares = spec.fraction ? new RingShare(SPACING[spec.res]) : null;
    this.builder = new ShapeBuilder(spec);
    this.mostSteps = spec.fraction ? MOST_STEPS_FOR_SHARES : MOST_STEPS;
  }

  /** As `Tiler.fillSmall`. */
  fill(geometries: GeometryColumn, index: number, sink: CellSink): boolean {
    const { coordinates, ringOffsets, partOffsets, partKinds, featureOffsets } = geometries;
    const { spec, outline, raster, reader } = this;
    const firstPart = featureOffsets[index];
    const endPart = featureOffsets[index + 1];
    const rings = partOffsets[endPart] - partOffsets[firstPart];
    if (rings === 0 || rings > (spec.fraction ? 1 : MOST_RINGS)) return false;
    const from = ringOffsets[partOffsets[firstPart]];
    const to = ringOffsets[partOffsets[endPart]];
    const kind = partKinds[firstPart];
    for (let part = firstPart + 1; part < endPart; part++) if (partKinds[part] !== kind) return false;
    if (kind === POINT) return to - from === 1 && this.fillPoint(coordinates, from, sink);
    if (spec.mode === 'bbox' || (kind === LINE && (spec.mode === 'full' || spec.fraction))) return false;

    const wholeCells = kind === LINE || spec.mode !== 'center';
    if (!outline.measure(coordinates, from, to, this.mostSteps)) return false;
    if (!outline.draw(geometries, firstPart, endPart, wholeCells || spec.fraction)) return false;
    const end = outline.ringStarts[rings];
    if (spec.fraction && !isSimpleRing(raster.segments, end)) return false;
    if (!this.openWindow(wholeCells)) return false;

    reader.end = 0;
    if (raster.width > 0 && raster.height > 0) {
      if (kind !== POLYGON) {
        raster.clear();
        raster.traceLines(end);
      } else if (rings === 1) this.drawRing(0, false);
      else this.drawPolygons(partOffsets, firstPart, endPart);
      if (raster.doubtsEnd > 0) this.settleDoubts(geometries, index);
      if (!this.readWindow()) return false;
    }
    const isKept = reader.end === 0 && spec.keepSmall;
    if (isKept && !(rings === 1 && kind === POLYGON && this.keepOneCell(coordinates, from, to))) return false;
    if (this.shares && (isKept || spec.mode !== 'full')) this.sendShares(this.shares, sink);
    else reader.send(sink);
    return true;
  }

  private fillPoint(coordinates: Float64Array, vertex: number, sink: CellSink): boolean {
    const { spec, id, vector } = this;
    if (!(Math.abs(coordinates[2 * vertex]) < MOST_LNG && Math.abs(coordinates[2 * vertex + 1]) < MOST_LAT))
      return false;
    if (spec.mode === 'full' && !spec.keepSmall) return true;
    lngLatToVector(coordinates[2 * vertex], coordinates[2 * vertex + 1], vector, 0);
    vectorToCell(vector, 0, spec.res, id, 0);
    sink.add(id[1], id[0], spec.fraction ? 0 : 1);
    return true;
  }

  private openWindow(wholeCells: boolean): boolean {
    const { outline } = this;
    const padding = wholeCells ? CELL_PADDING : CENTRE_PADDING;
    const firstA = Math.ceil(outline.leastA - padding) | 0;
    const firstB = Math.ceil(outline.leastB - padding) | 0;
    const width = (Math.floor(outline.mostA + padding) | 0) - firstA + 1;
    const height = (Math.floor(outline.mostB + padding) | 0) - firstB + 1;
    if (width > this.mostSteps || height > this.mostSteps) return false;
    this.raster.open(firstA, firstB, width, height);
    return true;
  }

  /** A cell on the ring counts as inside a shell for `overlap`, and as inside a hole for `full`. */
  private drawRing(ring: number, isHole: boolean): void {
    const { ringStarts } = this.outline;
    const { mode } = this.spec;
    this.raster.markCrossings(ringStarts[ring], ringStarts[ring + 1], mode === 'center');
    this.raster.fillColumns();
    if (mode !== 'center') this.raster.traceRing(ringStarts[ring], ringStarts[ring + 1], (mode === 'full') === isHole);
  }

  private drawPolygons(partOffsets: Int32Array, firstPart: number, endPart: number): void {
    const { bits, stride, height } = this.raster;
    const size = stride * height;
    this.layers = withRoom(this.layers, 2 * size);
    const layers = this.layers.fill(0, 0, 2 * size);
    for (let part = firstPart; part < endPart; part++) {
      for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
        const isHole = ring > partOffsets[part];
        this.drawRing(ring - partOffsets[firstPart], isHole);
        for (let word = 0; word < size; word++) layers[word] = isHole ? layers[word] & ~bits[word] : bits[word];
      }
      for (let word = 0; word < size; word++) layers[size + word] |= layers[word];
    }
    for (let word = 0; word < size; word++) bits[word] = layers[size + word];
  }

  private settleDoubts(geometries: GeometryColumn, index: number): void {
    const { raster, id } = this;
    const shape = this.builder.build(geometries, index);
    for (let at = 0; at < raster.doubtsEnd; at += 2) {
      const a = raster.doubts[at];
      const b = raster.doubts[at + 1];
      this.findCell(a, b, 0);
      raster.set(a, b, this.classifier.classify(shape, id[1], id[0], null) !== LEFT_OUT);
    }
  }

  /** Writes to `id` the cell centred on (a, b), `depth` resolutions above the fill's. Returns the turns of its digits. */
  private findCell(a: number, b: number, depth: number): number {
    const { res } = this.spec;
    const fineA = productA(a, b, STEP_A[res], STEP_B[res]);
    const fineB = productB(a, b, STEP_A[res], STEP_B[res]);
    return positionToCell(this.outline.face, fineA, fineB, res - depth, this.id, 0);
  }

  /** Reads the subtrees that reach the window, in order. Returns false if one of them is a pentagon's. */
  private readWindow(): boolean {
    const { raster, reader } = this;
    const { firstA, firstB, width, height } = raster;
    const size = width * height;
    // Every second resolution has the same axes, with seven times the step.
    const depth = Math.min(
      size <= MOST_CELLS_ALONE ? 0 : size <= MOST_CELLS_IN_SHALLOW_SUBTREES ? 2 : 4,
      this.spec.res & ~1,
    );
    const step = depth === 0 ? 1 : depth === 2 ? 7 : 49;
    const reach = SUBTREE_REACH[depth];
    const leastA = depth === 0 ? firstA : (step * Math.ceil((firstA - reach) / step)) | 0;
    const leastB = depth === 0 ? firstB : (step * Math.ceil((firstB - reach) / step)) | 0;
    let end = 0;
    for (let b = leastB; b < firstB + height + reach; b += step) {
      for (let a = leastA; a < firstA + width + reach; a += step) {
        if (depth === 0 && !raster.has(a, b)) continue;
        if (!this.insertRoot(end, a, b, depth)) return false;
        end += ROOT_SIZE;
      }
    }
    const { roots } = this;
    for (let at = 0; at < end; at += ROOT_SIZE) {
      reader.turns = roots[at + 4];
      if (depth === 0) reader.add(roots[at + 1], roots[at]);
      else reader.read(roots[at + 1], roots[at], depth, roots[at + 2], roots[at + 3]);
      while (reader.mergeOnce());
    }
    return true;
  }

  private insertRoot(end: number, a: number, b: number, depth: number): boolean {
    const turns = this.findCell(a, b, depth);
    const low = this.id[0] | 0;
    const high = this.id[1] | 0;
    if (isPentagon(high, low)) return false;
    if (end + ROOT_SIZE > this.roots.length) this.roots = withRoom(this.roots, end + ROOT_SIZE);
    const { roots } = this;
    let at = end;
    for (; at > 0; at -= ROOT_SIZE) {
      const before = at - ROOT_SIZE;
      if (roots[before + 1] < high || (roots[before + 1] === high && roots[before] >>> 0 < low >>> 0)) break;
      for (let item = 0; item < ROOT_SIZE; item++) roots[at + item] = roots[before + item];
    }
    roots[at] = low;
    roots[at + 1] = high;
    roots[at + 2] = a;
    roots[at + 3] = b;
    roots[at + 4] = (6 - turns) % 6;
    return true;
  }

  /** Adds the cell of the point that `pointOnShape` would give, if the ring's middle meridian crosses it just twice. */
  private keepOneCell(coordinates: Float64Array, from: number, to: number): boolean {
    const { outline, id, vector } = this;
    // A spike is no part of a shape, so it must not widen the box.
    if (!isSimpleRing(this.raster.segments, outline.ringStarts[1])) return false;
    const geodesic = this.spec.edges === 'geodesic';
    const lng = (outline.west + outline.east) / 2;
    let crossings = 0;
    for (let at = 2 * from, last = 2 * to - 2; at < 2 * to; last = at, at += 2) {
      if (coordinates[at] === lng) return false;
      if (coordinates[at] < lng === coordinates[last] < lng) continue;
      if (crossings === 2) return false;
      const west = coordinates[at] < lng ? at : last;
      const east = at + last - west;
      vector[crossings++] = latitudeAt(
        geodesic,
        coordinates[west],
        coordinates[west + 1],
        coordinates[east],
        coordinates[east + 1],
        lng,
      );
    }
    if (crossings < 2 || Math.abs(vector[0] - vector[1]) < CLEAR_GAP) return false;
    lngLatToVector(lng, (vector[0] + vector[1]) / 2, vector, 0);
    vectorToCell(vector, 0, this.spec.res, id, 0);
    this.reader.add(id[1] | 0, id[0] | 0);
    return true;
  }

  private sendShares(shares: RingShare, sink: CellSink): void {
    const { entries, end } = this.reader;
    const { position } = this;
    const { res } = this.spec;
    for (let at = 0; at < end; at += 2) {
      cellToPosition(entries[at + 1], entries[at], position);
      const a = stepsA(position.a, position.b, res);
      const b = stepsB(position.a, position.b, res);
      shares.measure(this.raster.segments, this.outline.ringStarts[1], a, b);
      sink.add(entries[at + 1], entries[at] >>> 0, shares.share);
    }
  }
}
