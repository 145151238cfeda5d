import { CoverBuilder } from '../cells/cover.js';
import { HexmillError } from '../errors.js';
import { MAX_RES, ordinalOf, resolutionOf, spanOf } from '../grid/cell-id.js';
import { cellToLngLat } from '../grid/centre.js';
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from '../grid/degrees.js';
import { withRoom } from '../grow.js';
import { CellAreas } from '../share/cell-areas.js';
import { CELL_RADII } from '../share/cell-sizes.js';
import { CoveredArea } from '../share/covered-area.js';
import { specWithDefaults } from '../tiler/geometry-options.js';
import type { Shape } from '../tiler/shape.js';
import { Tiler } from '../tiler/tiler.js';
import { type PackedShapes, unpackShape } from './packed-shapes.js';
import {
  BRANCH,
  edgeMeetsBox,
  GRID,
  KIND_BITS,
  KIND_MASK,
  LEAF,
  LEAF_HEADER,
  MARGIN,
  MAX_RUN_EDGES,
  partOfGrid,
  RUN_BITS,
  RUN_WORDS,
  SHORTCUT_BITS,
  STEP_BITS,
  type ZoneIndex,
} from './zone-index.js';
import { ZoneLocator, type ZoneMatches } from './zone-locator.js';

export interface ZoneFractions extends ZoneMatches {
  /** Beside each of `zones`, the share of the cell's area that it covers: above 0, and at most 1. */
  readonly fractions: Float64Array;
}

/** Filling this many cells that nobody asked about costs about as much as starting another fill. */
const LONGEST_GAP = 7 ** 4;
/** A zone's area is measured on cells so small that about this many of their radii make its outline. */
const OUTLINE_CELLS = 32;

/**
 * Finds how much of each cell each zone covers. The index settles a cell that no edge comes near. The others are
 * gathered by zone and put to the tiler, so a fraction is the very number that a fill gives. Each thread makes its own.
 */
export class CellOverlay {
  private readonly shapes: PackedShapes;
  private readonly geodesic: boolean;
  private readonly locator: ZoneLocator;
  private readonly tilers: Tiler[] = [];
  private readonly areas: CoveredArea[] = [];
  private readonly cover = new CoverBuilder(true);
  private centres: Float64Array = new Float64Array(0);
  private offsets: Int32Array = new Int32Array(1);
  private zones: Int32Array = new Int32Array(64);
  private fractions: Float64Array = new Float64Array(64);
  private matchCount = 0;
  /** The matches whose zone has an edge near their cell; and for each of those, by match, that cell's ordinal and resolution. */
  private questions: Int32Array = new Int32Array(64);
  private questionCount = 0;
  private ordinals: Float64Array = new Float64Array(64);
  private resolutions: Uint8Array = new Uint8Array(64);
  /** The zones with an edge in the box around the present cell, and a 1 for each of them among all zones. */
  private readonly near: number[] = [];
  private readonly isNear: Uint8Array;
  /** That box in degrees, and in the steps of the index. */
  private readonly box = new Float64Array(4);
  private readonly steps = new Int32Array(4);

  constructor(private readonly index: ZoneIndex) {
    if (!index.shapes) {
      throw new HexmillError('INVALID_ARGUMENT', 'this zone index serves points only. Build it with forCells.');
    }
    this.shapes = index.shapes;
    this.geodesic = index.rules.edges === 'geodesic';
    this.locator = new ZoneLocator(index);
    this.isNear = new Uint8Array(index.zoneCount);
  }

  /**
   * `ids` has the low and high half of `count` valid cells, of any resolutions and in any order. It stops soon after it
   * has `enough` matches, and `offsets` is then shorter.
   */
  overlay(ids: Uint32Array, count: number, enough = Number.POSITIVE_INFINITY): ZoneFractions {
    this.centres = withRoom(this.centres, 2 * count);
    this.offsets = withRoom(this.offsets, count + 1);
    const { centres, offsets, near, isNear } = this;
    for (let at = 0; at < count; at++) cellToLngLat(ids[2 * at + 1], ids[2 * at], centres, 2 * at);
    const holders = this.locator.locate(centres, centres.subarray(1), count, 2, enough);
    this.matchCount = this.questionCount = 0;
    let cell = 0;
    for (; cell < holders.offsets.length - 1 && this.matchCount < enough; cell++) {
      const res = resolutionOf(ids[2 * cell + 1]);
      const from = holders.offsets[cell];
      const to = holders.offsets[cell + 1];
      offsets[cell] = this.matchCount;
      this.findNearZones(cell, res);
      if (near.length === 0) {
        for (let at = from; at < to; at++) this.addMatch(holders.zones[at], 1);
        continue;
      }
      const ordinal = ordinalOf(ids[2 * cell + 1], ids[2 * cell]);
      for (let at = from; at < to; at++) if (!isNear[holders.zones[at]]) near.push(holders.zones[at]);
      for (const zone of near.sort((a, b) => a - b)) {
        if (isNear[zone]) this.addQuestion(zone, ordinal, res);
        else this.addMatch(zone, 1);
        isNear[zone] = 0;
      }
      near.length = 0;
    }
    offsets[cell] = this.matchCount;
    this.answerQuestions();
    return this.withoutMisses(cell);
  }

  private addMatch(zone: number, fraction: number): void {
    const match = this.matchCount++;
    if (match === this.zones.length) {
      this.zones = withRoom(this.zones, match + 1);
      this.fractions = withRoom(this.fractions, match + 1);
    }
    this.zones[match] = zone;
    this.fractions[match] = fraction;
  }

  private addQuestion(zone: number, ordinal: number, res: number): void {
    const match = this.matchCount;
    this.addMatch(zone, 0);
    this.questions = withRoom(this.questions, this.questionCount + 1);
    this.ordinals = withRoom(this.ordinals, match + 1);
    this.resolutions = withRoom(this.resolutions, match + 1);
    this.questions[this.questionCount++] = match;
    this.ordinals[match] = ordinal;
    this.resolutions[match] = res;
  }

  private findNearZones(cell: number, res: number): void {
    const { box } = this;
    const lng = this.centres[2 * cell];
    const lat = this.centres[2 * cell + 1];
    const halfHeight = CELL_RADII[res] * DEGREES_PER_RADIAN + MARGIN;
    const furthest = Math.abs(lat) + halfHeight;
    const halfWidth = furthest >= 90 ? 360 : halfHeight / Math.cos(furthest * RADIANS_PER_DEGREE);
    box[0] = lng - halfWidth;
    box[1] = lat - halfHeight;
    box[2] = lng + halfWidth;
    box[3] = lat + halfHeight;
    this.searchBox();
    if (Math.abs(lng) + halfWidth < 180) return;
    box[0] -= 360 * Math.sign(lng);
    box[2] -= 360 * Math.sign(lng);
    this.searchBox();
  }

  private searchBox(): void {
    const { box, steps } = this;
    const { west, south, scale, root, shortcuts } = this.index;
    for (let side = 0; side < 4; side++) {
      const step = (box[side] - (side & 1 ? south : west)) * scale;
      if (side < 2 ? step >= 2 ** STEP_BITS : step < 0) return;
      steps[side] = Math.max(0, Math.min(step, 2 ** STEP_BITS - 1));
    }
    const shift = STEP_BITS - SHORTCUT_BITS;
    const column = steps[0] >> shift;
    const row = steps[1] >> shift;
    if (steps[2] >> shift !== column || steps[3] >> shift !== row) this.searchNode(root, 0, 0, 1 << STEP_BITS);
    else this.searchNode(shortcuts[(row << SHORTCUT_BITS) | column], column << shift, row << shift, 1 << shift);
  }

  /** For a node whose square, given in steps, meets the box. */
  private searchNode(node: number, west: number, south: number, side: number): void {
    if ((node & KIND_MASK) === LEAF) this.searchLeaf(node >> KIND_BITS);
    if ((node & KIND_MASK) === GRID) this.searchGrid(node >> KIND_BITS, west, south, side);
    if ((node & KIND_MASK) !== BRANCH) return;
    const { steps } = this;
    const half = side >> 1;
    for (let row = +(steps[1] >= south + half); row <= +(steps[3] >= south + half); row++) {
      for (let column = +(steps[0] >= west + half); column <= +(steps[2] >= west + half); column++) {
        const inner = this.index.words[(node >> KIND_BITS) + 2 * row + column];
        this.searchNode(inner, west + column * half, south + row * half, half);
      }
    }
  }

  /** A grid may be wider than the square that it was reached by, which is then a shortcut's. */
  private searchGrid(palette: number, west: number, south: number, side: number): void {
    const { steps } = this;
    const { grids, palettes } = this.index;
    const shift = palettes[palette + 1];
    const lastColumn = Math.min(steps[2], west + side - 1) >> shift;
    const lastRow = Math.min(steps[3], south + side - 1) >> shift;
    for (let column = Math.max(steps[0], west) >> shift; column <= lastColumn; column++) {
      for (let row = Math.max(steps[1], south) >> shift; row <= lastRow; row++) {
        if (grids[partOfGrid(palette, column, row)] !== 0) continue;
        this.searchLeaf(palettes[palette] >> KIND_BITS);
        return;
      }
    }
  }

  private searchLeaf(leaf: number): void {
    const { words, vertices } = this.index;
    const { isNear } = this;
    for (let at = leaf + LEAF_HEADER; at < words[leaf + 1]; at += RUN_WORDS) {
      const zone = words[at] >>> RUN_BITS;
      const first = words[at + 1] >>> RUN_BITS;
      for (let edge = first; edge < first + (words[at + 1] & MAX_RUN_EDGES) && !isNear[zone]; edge++) {
        if (!edgeMeetsBox(this.geodesic, vertices, edge, this.box)) continue;
        isNear[zone] = 1;
        this.near.push(zone);
      }
    }
  }

  /** Sorts the questions into stretches of one zone's cells that one fill can answer. */
  private answerQuestions(): void {
    const { zones, resolutions, ordinals } = this;
    const byFill = (a: number, b: number): number => zones[a] - zones[b] || resolutions[a] - resolutions[b];
    const questions = this.questions
      .subarray(0, this.questionCount)
      .sort((a, b) => byFill(a, b) || Math.sign(ordinals[a] - ordinals[b]));
    for (let start = 0, end = 1; start < questions.length; end++) {
      const last = questions[end - 1];
      const reach = ordinals[last] + LONGEST_GAP * spanOf(resolutions[last]);
      if (end < questions.length && byFill(last, questions[end]) === 0 && ordinals[questions[end]] <= reach) continue;
      this.answerStretch(questions.subarray(start, end));
      start = end;
    }
  }

  /** In square metres, measured as the fractions of cells are. */
  areaOf(zone: number): number {
    const { perimeter } = this.shapeOf(zone, 0);
    const fitting = CELL_RADII.findIndex((radius) => radius * OUTLINE_CELLS < perimeter);
    const res = fitting < 0 ? MAX_RES : fitting;
    this.areas[res] ??= new CoveredArea(new CellAreas(res));
    const shape = this.shapeOf(zone, res);
    this.tilers[res].fill(shape, this.areas[res]);
    return this.areas[res].take();
  }

  private shapeOf(zone: number, res: number): Shape {
    this.tilers[res] ??= new Tiler(specWithDefaults(res, { ...this.index.rules, fraction: true }));
    return unpackShape(this.shapes, this.index.vertices, zone, this.tilers[res]);
  }

  private answerStretch(matches: Int32Array): void {
    const { cover, ordinals } = this;
    const res = this.resolutions[matches[0]];
    const shape = this.shapeOf(this.zones[matches[0]], res);
    cover.clear();
    this.tilers[res].fill(shape, cover, {
      from: ordinals[matches[0]],
      to: ordinals[matches[matches.length - 1]] + spanOf(res),
    });
    for (let entry = 0, next = 0; entry < cover.length; entry++) {
      const high = cover.ids[2 * entry + 1];
      const from = ordinalOf(high, cover.ids[2 * entry]);
      for (; next < matches.length && ordinals[matches[next]] < from + spanOf(resolutionOf(high)); next++) {
        if (ordinals[matches[next]] >= from) this.fractions[matches[next]] = cover.fractions?.[entry] ?? 0;
      }
    }
  }

  /** Drops the zones that came near a cell and cover none of it. */
  private withoutMisses(count: number): ZoneFractions {
    const { offsets, zones, fractions } = this;
    let kept = 0;
    for (let cell = 0, match = 0; cell < count; cell++) {
      for (; match < offsets[cell + 1]; match++) {
        zones[kept] = zones[match];
        fractions[kept] = fractions[match];
        if (fractions[kept] > 0) kept++;
      }
      offsets[cell + 1] = kept;
    }
    return {
      offsets: offsets.subarray(0, count + 1),
      zones: zones.subarray(0, kept),
      fractions: fractions.subarray(0, kept),
    };
  }
}
