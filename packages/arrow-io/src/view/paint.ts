import { MAX_RES, resolutionOf } from '@hexmill/core/grid/cell-id';
import { cellToLngLat } from '@hexmill/core/grid/centre';
import { CellIndex, type CellVisitor } from './cell-index.js';
import { colourOf, INK, themeColour } from './look.js';
import { type Box, createProjection, type Projection } from './projection.js';
import { type Coloring, cellReach, type Extent, type Lines, type Scene } from './scene.js';

/** The point of the map in the middle of the picture, the pixels to a map unit, and the picture's size. */
export interface Viewport {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

/** The part of a browser's Path2D that a picture needs. */
export interface Path {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
}

export interface Layer<P extends Path> {
  readonly path: P;
  readonly fill: string | null;
  readonly stroke: string;
  readonly strokeWidth: number;
  /** Of the stroke; 1 by default. */
  readonly opacity?: number;
}

export interface Picture<P extends Path> {
  /** From the bottom up. */
  readonly layers: readonly Layer<P>[];
  /** No cell is drawn finer than this. */
  readonly res: number;
  /** The resolution of the cells that stand in for finer ones; null where every row in sight is drawn as it is. */
  readonly coarseRes: number | null;
  readonly showsCoast: boolean;
}

/** A typical cell's width, as a share of its reach. */
const WIDTH_PER_REACH = 1.1;
const LEAST_CELL_PIXELS = 5;
const LEAST_PARTED_PIXELS = 7;
/** Cells may be this share of that width, where that makes no more of them than this. */
const FINER_SHAPES = { share: 1 / 2, cells: 30_000 };
/** A pattern of values gains from detail even where its cells are too small to tell apart. */
const FINER_VALUES = { share: 1 / 3, cells: 45_000 };
/** Bounds the cells of a picture, and so its time, on a large screen. */
const MOST_CELLS_ACROSS = 240;
/** The time to fill a path grows faster than its length. */
const CELLS_PER_PATH = 200;
const MARGIN = 0.05;
/** The coastlines are true to a kilometre or two. From this scale, 300 m to a pixel, they fade; at twice it they are gone. */
const COAST_SCALE = 21_000;
const COAST_OPACITY = 0.55;
const OUTLINE_WIDTH = 1.1;
const LEAST_OUTLINE_WIDTH = 0.5;
const LEAST_OUTLINE_OPACITY = 0.14;
/** The share of the picture that an outline may darken where it is dense. */
const OUTLINE_INK = 0.13;
/** The density of lines is measured in squares of this many pixels a side. */
const SQUARE = 16;

export function fitViewport([west, south, east, north]: Extent, width: number, height: number): Viewport {
  const scale = (1 - 2 * MARGIN) * Math.min(width / (east - west), height / (north - south));
  return { x: (west + east) / 2, y: (south + north) / 2, scale, width, height };
}

export function toPixelX({ x, scale, width }: Viewport, mapX: number): number {
  return (mapX - x) * scale + width / 2;
}

export function toPixelY({ y, scale, height }: Viewport, mapY: number): number {
  return (y - mapY) * scale + height / 2;
}

/** Turns a scene into paths, with cells as fine as the scale lets one see. */
export class Painter<P extends Path> {
  readonly index: CellIndex;
  readonly projection: Projection;
  private readonly scene: Scene;
  private readonly newPath: () => P;

  constructor(scene: Scene, newPath: () => P) {
    this.scene = scene;
    this.newPath = newPath;
    this.index = new CellIndex(scene.entries, scene.theme);
    this.projection = createProjection(scene.projection);
  }

  paint(viewport: Viewport, coloring: Coloring): Picture<P> {
    const { graticule, coast, outline } = this.scene;
    const leastPixels = Math.max(LEAST_CELL_PIXELS, Math.sqrt(viewport.width * viewport.height) / MOST_CELLS_ACROSS);
    let res = 0;
    while (res < MAX_RES && cellPixels(viewport, res + 1) >= leastPixels) res++;
    const { share, cells } = coloring === 'column' ? FINER_VALUES : FINER_SHAPES;
    const isFinerVisible = res < MAX_RES && cellPixels(viewport, res + 1) >= share * leastPixels;
    if (isFinerVisible && this.countCells(viewport, res, cells / 7) <= cells / 7) res++;
    const { layers, coarseRes } = this.paintCells(viewport, coloring, res);
    const fade = Math.min(1, 2 - viewport.scale / COAST_SCALE);
    const shore = this.trace(fade > 0 ? coast : [], viewport);
    const edges = this.trace(outline, viewport);
    const ink = OUTLINE_INK / edges.density;
    const strokeWidth = Math.max(LEAST_OUTLINE_WIDTH, Math.min(OUTLINE_WIDTH, ink));
    const opacity = Math.max(LEAST_OUTLINE_OPACITY, Math.min(1, ink / strokeWidth));
    return {
      res,
      coarseRes,
      showsCoast: shore.density > 0,
      layers: [
        { path: this.trace(graticule, viewport).path, fill: null, stroke: INK.graticule, strokeWidth: 1 },
        ...layers,
        {
          path: shore.path,
          fill: null,
          stroke: INK.coast,
          strokeWidth: 0.7,
          opacity: COAST_OPACITY * Math.max(0, fade),
        },
        { path: edges.path, fill: null, stroke: INK.outline, strokeWidth, opacity },
      ],
    };
  }

  addCell(high: number, low: number, viewport: Viewport, path: P): void {
    this.projection.traceCell(high, low, (ring, count) => {
      path.moveTo(toPixelX(viewport, ring[0]), toPixelY(viewport, ring[1]));
      for (let at = 2; at < 2 * count; at += 2)
        path.lineTo(toPixelX(viewport, ring[at]), toPixelY(viewport, ring[at + 1]));
      path.closePath();
    });
  }

  /** Tells whether a cell and its descendants are out of sight. */
  private culler({ x, y, scale, width, height }: Viewport): CellVisitor['skips'] {
    const { projection } = this;
    const box: Box = { x, y, halfWidth: width / 2 / scale, halfHeight: height / 2 / scale };
    const centre = new Float64Array(2);
    return (high, low, res) => {
      cellToLngLat(high, low, centre);
      projection.project(centre[0], centre[1], centre);
      return projection.misses(centre[0], centre[1], cellReach(res), box);
    };
  }

  /** Stops once the count is past `limit`. */
  private countCells(viewport: Viewport, res: number, limit: number): number {
    const isHidden = this.culler(viewport);
    let count = 0;
    this.index.walk(res, { skips: (...cell) => count > limit || isHidden(...cell), draw: () => count++ });
    return count;
  }

  private paintCells(
    viewport: Viewport,
    coloring: Coloring,
    drawnRes: number,
  ): Pick<Picture<P>, 'layers' | 'coarseRes'> {
    const { scene } = this;
    const theme = coloring === 'column' ? scene.theme : undefined;
    const layersByRes: Layer<P>[][] = [];
    const openLayers: Map<string, { path: P; cells: number }>[] = [];
    let coarseRes: number | null = null;
    this.index.walk(drawnRes, {
      skips: this.culler(viewport),
      draw: (high, low, entry, fraction, standsForFiner, value) => {
        const res = resolutionOf(high);
        const fill = theme ? themeColour(theme, value) : colourOf(scene, coloring, entry, fraction);
        openLayers[res] ??= new Map();
        layersByRes[res] ??= [];
        let open = openLayers[res].get(fill);
        if (!open || open.cells === CELLS_PER_PATH) {
          open = { path: this.newPath(), cells: 0 };
          openLayers[res].set(fill, open);
          const pixels = cellPixels(viewport, res);
          // Between small cells, gaps would wash out the classes. A stroke of their own colour hides the seams.
          const isSolid = theme !== undefined && pixels < LEAST_PARTED_PIXELS;
          const strokeWidth = isSolid ? 0.5 : Math.min(1.2, pixels / 16);
          const stroke = isSolid ? fill : INK.paper;
          layersByRes[res].push({ path: open.path, fill, stroke, strokeWidth, opacity: theme && !isSolid ? 0.5 : 1 });
        }
        open.cells++;
        this.addCell(high, low, viewport, open.path);
        if (standsForFiner || res === scene.coarsenedTo) coarseRes = res;
      },
    });
    return { layers: layersByRes.flat(), coarseRes };
  }

  /**
   * Leaves out segments that are off the picture, and vertices within a pixel of the last. The density is the length of
   * line to a pixel of area, around a typical bit of line.
   */
  private trace(lines: Lines, viewport: Viewport): { path: P; density: number } {
    const path = this.newPath();
    const across = Math.ceil(viewport.width / SQUARE) + 1;
    const lengths = new Float64Array(across * (Math.ceil(viewport.height / SQUARE) + 1));
    const measure = (x: number, y: number, right: number, down: number): void => {
      const length = Math.hypot(right, down);
      const steps = Math.min(across, Math.ceil(length / SQUARE));
      for (let step = 0.5; step < steps; step++) {
        const [atX, atY] = [x + (right * step) / steps, y + (down * step) / steps];
        if (sidesOf(atX, atY) !== 0) continue;
        lengths[Math.floor(atY / SQUARE) * across + Math.floor(atX / SQUARE)] += Math.min(SQUARE, length / steps);
      }
    };
    const sidesOf = (x: number, y: number): number =>
      (x < 0 ? 1 : x > viewport.width ? 2 : 0) | (y < 0 ? 4 : y > viewport.height ? 8 : 0);
    for (const line of lines) {
      let lastX = toPixelX(viewport, line[0]);
      let lastY = toPixelY(viewport, line[1]);
      let isDown = false;
      if (line.length === 2 && sidesOf(lastX, lastY) === 0) {
        path.moveTo(lastX - 0.5, lastY);
        path.lineTo(lastX + 0.5, lastY);
        measure(lastX - 0.5, lastY, 1, 0);
      }
      for (let at = 2; at < line.length; at += 2) {
        const x = toPixelX(viewport, line[at]);
        const y = toPixelY(viewport, line[at + 1]);
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1 && at < line.length - 2) continue;
        const isHidden = (sidesOf(x, y) & sidesOf(lastX, lastY)) !== 0;
        if (!isHidden && !isDown) path.moveTo(lastX, lastY);
        if (!isHidden) {
          path.lineTo(x, y);
          // A ring smaller than a pixel still leaves a dot.
          measure(lastX, lastY, x - lastX || 0.5, y - lastY);
        }
        isDown = !isHidden;
        lastX = x;
        lastY = y;
      }
    }
    const total = lengths.reduce((sum, length) => sum + length, 0);
    return { path, density: total && lengths.reduce((sum, length) => sum + length * length, 0) / total / SQUARE ** 2 };
  }
}

function cellPixels({ scale }: Viewport, res: number): number {
  return WIDTH_PER_REACH * cellReach(res) * scale;
}
