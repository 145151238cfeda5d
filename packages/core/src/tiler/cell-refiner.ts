import { isPentagon, resolutionOf } from '../grid/cell-id.js';
import { cellToLngLat, cellToVector } from '../grid/centre.js';
import { RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { FACE_COUNT } from '../grid/faces.js';
import { withRoom } from '../grow.js';
import { pointsBeside } from '../outline/edge.js';
import { NearEdges } from '../outline/near-edges.js';
import { PointLocator } from '../outline/point-locator.js';
import { type Answer, CellView, NO, UNSURE, YES } from './cell-view.js';
import { CellWindow } from './cell-window.js';
import { Chart, directionAngle, SPACING } from './chart.js';
import { Chords } from './chords.js';
import type { Shape } from './shape.js';
import { boxHalfHeight, chordError, cornerDistance, FINEST_ERROR, ROUNDING } from './tolerances.js';

/** Each new try follows the edges this many times more closely, at the square root of that times the cost. */
const REFINEMENT = 256;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const POINTS_TO_TRY = 32;
/** The cosine between a face's centre and its corners is 0.795; to any other pentagon it is below 0.2. */
const CORNER_COSINE = 0.5;

interface PlacedWindow {
  readonly face: number;
  readonly x: number;
  readonly y: number;
  readonly window: CellWindow;
}

/** Answers questions about one cell from the shape alone, looking as closely as each answer needs. */
export class CellRefiner {
  private readonly chart = new Chart();
  private readonly chords = new Chords(this.chart);
  private readonly near = new NearEdges();
  private readonly locator = new PointLocator();
  private readonly view: CellView;
  private readonly centre = new Float64Array(2);
  private readonly point = new Float64Array(3);

  constructor(private readonly hexagon: CellWindow) {
    this.view = new CellView(hexagon, this.chords, this.locator);
  }

  hasCentre(shape: Shape, high: number, low: number): boolean {
    cellToLngLat(high, low, this.centre);
    return this.locator.contains(shape, this.centre[0], this.centre[1]);
  }

  hasArea(shape: Shape, high: number, low: number, wantInside: boolean, error: number): boolean {
    return this.refine(shape, high, low, error, (isFinest) => {
      const answer = this.findKnownPoint(shape) || isFinest ? this.view.hasArea(wantInside) : UNSURE;
      if (answer !== UNSURE || !isFinest) return answer;
      return wantInside && this.hasHairline(shape) ? YES : NO;
    });
  }

  hasLineOrPoint(shape: Shape, high: number, low: number, error: number): boolean {
    return this.refine(shape, high, low, error, () => this.view.hasLineOrPoint(shape, high, low));
  }

  share(shape: Shape, high: number, low: number, areaError: number): number {
    const { areas } = this.view;
    areas.inside = areas.outside = 0;
    this.chords.areaError = areaError;
    this.refine(shape, high, low, chordError(resolutionOf(high)), (isFinest) => {
      if (!this.findKnownPoint(shape) && !isFinest) return UNSURE;
      this.view.addAreas();
      return NO;
    });
    this.chords.areaError = Number.POSITIVE_INFINITY;
    return areas.inside / (areas.inside + areas.outside);
  }

  /** Whether the outline of a polygon meets the cell's box. A box that reaches a pole takes in every longitude. */
  boxMeetsRing(shape: Shape, high: number, low: number): boolean {
    const { near, centre, locator } = this;
    cellToLngLat(high, low, centre);
    const halfHeight = boxHalfHeight(resolutionOf(high)) / RADIANS_PER_DEGREE;
    const halfWidth =
      Math.abs(centre[1]) + halfHeight >= 90 ? 180 : halfHeight / Math.cos(centre[1] * RADIANS_PER_DEGREE);
    near.findInBox(shape, centre[0], centre[1], halfWidth, halfHeight);
    let hasHole = false;
    for (let item = 0; item < near.count; item++) {
      if (near.rings[item] < 0) continue;
      if (shape.ringSlots[near.rings[item]] % 2 === 0) return true;
      hasHole = true;
    }
    if (!hasHole) return false;
    // The part of a hole that sticks out of its shell bounds nothing.
    locator.start(shape, centre[0], centre[1]);
    return near.rings.subarray(0, near.count).some((ring) => ring >= 0 && locator.isInShellOf(ring));
  }

  /** Asks about each window of the cell, with ever closer chords while it is unsure. Returns whether any says yes. */
  private refine(
    shape: Shape,
    high: number,
    low: number,
    firstError: number,
    ask: (isFinest: boolean) => Answer,
  ): boolean {
    const { chart, chords, view, centre } = this;
    const radius = cornerDistance(resolutionOf(high)) + 2 * ROUNDING;
    cellToLngLat(high, low, centre);
    this.near.findAround(shape, centre[0], centre[1], radius);
    for (const { face, x, y, window } of this.windowsOf(high, low)) {
      chart.face = face;
      view.x = x;
      view.y = y;
      view.window = window;
      let answer: Answer = UNSURE;
      for (let error = firstError; answer === UNSURE; error = Math.max(error / REFINEMENT, FINEST_ERROR)) {
        chords.draw(shape, this.near, centre, radius, error);
        view.list = withRoom(view.list, chords.count);
        view.to = chords.count;
        for (let chord = 0; chord < chords.count; chord++) view.list[chord] = chord;
        answer = ask(error <= FINEST_ERROR);
      }
      if (answer === YES) return true;
    }
    return false;
  }

  /**
   * Looks for polygon too thin for any chords to show, with the exact test just beside each planar edge. Two straight
   * edges are furthest apart at one end, so it is enough to try where each enters the window and where it leaves.
   */
  private hasHairline(shape: Shape): boolean {
    const { point } = this;
    const middles = this.view.chordMiddles();
    return middles.some(({ edge, x, y }, item) => {
      if (middles[item - 1]?.edge === edge && middles[item + 1]?.edge === edge) return false;
      this.chart.toLngLat(x, y, point);
      return pointsBeside(shape.vertices, edge, point[0], point[1]).some(([lng, lat]) =>
        this.locator.contains(shape, lng, lat),
      );
    });
  }

  /** A hexagon is one window. No chart shows a whole pentagon, so it is five triangles, one on each face's chart. */
  private windowsOf(high: number, low: number): PlacedWindow[] {
    const { chart, point } = this;
    if (!isPentagon(high, low)) {
      chart.centreOn(high, low);
      return [{ face: chart.face, x: chart.x, y: chart.y, window: this.hexagon }];
    }
    const res = resolutionOf(high);
    const windows: PlacedWindow[] = [];
    for (chart.face = 0; chart.face < FACE_COUNT; chart.face++) {
      cellToVector(high, low, point);
      chart.toFaceFrame(point, 0, point, 0);
      if (point[2] < CORNER_COSINE) continue;
      const [x, y] = [point[0] / point[2], point[1] / point[2]];
      const inward = directionAngle(res, Math.round(Math.atan2(-y, -x) / (Math.PI / 3)));
      const apothem = SPACING[res] / 6;
      windows.push({
        face: chart.face,
        x: x + 2 * apothem * Math.cos(inward),
        y: y + 2 * apothem * Math.sin(inward),
        window: new CellWindow(3, apothem, inward),
      });
    }
    return windows;
  }

  /** Puts the view's locator at a point of its window. Returns whether that point is clear of the chords. */
  private findKnownPoint(shape: Shape): boolean {
    const { view, point } = this;
    let isClear = false;
    for (let step = 1; step <= POINTS_TO_TRY && !isClear; step++) {
      const distance = (0.9 * view.window.apothem * step) / POINTS_TO_TRY;
      view.knownX = distance * Math.cos(step * GOLDEN_ANGLE);
      view.knownY = distance * Math.sin(step * GOLDEN_ANGLE);
      isClear = view.isClear(view.knownX, view.knownY);
    }
    this.chart.toLngLat(view.x + view.knownX, view.y + view.knownY, point);
    this.locator.start(shape, point[0], point[1]);
    return isClear;
  }
}
