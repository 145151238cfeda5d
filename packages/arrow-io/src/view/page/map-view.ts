/// <reference lib="dom" />
import { detailCaption, INK, scaleBar } from '../look.js';
import { fitViewport, Painter, type Picture, toPixelX, toPixelY, type Viewport } from '../paint.js';
import { type Coloring, cellReach, type Scene } from '../scene.js';
import { byId, freshContext } from './elements.js';
import type { Gestures } from './gestures.js';
import { hideTooltip, showTooltip } from './tooltip.js';

/** While the map moves, the last picture moves with it; it is redrawn after this much rest. */
const REST_MILLISECONDS = 90;
const SCALE_BAR_PIXELS = 160;
const LEGEND_PIXELS = 260;

export class MapView implements Gestures {
  private readonly scene: Scene;
  private readonly painter: Painter<Path2D>;
  private readonly canvas = byId<HTMLCanvasElement>('cells');
  private coloring: Coloring;
  private viewport: Viewport;
  private drawn: { readonly viewport: Viewport; readonly res: number } | null = null;
  private pointer: { x: number; y: number } | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scene: Scene) {
    this.scene = scene;
    this.painter = new Painter(scene, () => new Path2D());
    this.coloring = scene.coloring;
    this.viewport = this.fitted();
    this.draw();
  }

  readonly fit = (): void => this.moveTo(this.fitted());

  readonly resize = (): void => this.moveTo({ ...this.viewport, width: innerWidth, height: innerHeight });

  readonly pan = (right: number, down: number): void => {
    const { x, y, scale } = this.viewport;
    this.moveTo({ ...this.viewport, x: x - right / scale, y: y + down / scale });
  };

  readonly zoom = (factor: number, aboutX = innerWidth / 2, aboutY = innerHeight / 2): void => {
    const { x, y, scale, width, height } = this.viewport;
    // From a small globe to one cell that fills the window.
    const most = Math.max(width, height) / cellReach(this.scene.finestRes);
    const next = Math.max(Math.min(width, height) / 10, Math.min(most, scale * factor));
    const shift = 1 / scale - 1 / next;
    this.moveTo({
      width,
      height,
      scale: next,
      x: x + (aboutX - width / 2) * shift,
      y: y - (aboutY - height / 2) * shift,
    });
  };

  readonly hover = (point: { x: number; y: number } | null): void => {
    this.pointer = point;
    const { viewport, drawn, painter } = this;
    const context = freshContext(byId('highlight'), viewport.width, viewport.height);
    const position = point && this.positionAt(point.x, point.y);
    const cell = position && drawn?.viewport === viewport ? painter.index.cellAt(...position, drawn.res) : null;
    byId('position').textContent = position ? `lng ${position[0].toFixed(6)}, lat ${position[1].toFixed(6)}` : '';
    if (!point || !cell) {
      hideTooltip();
      return;
    }
    const path = new Path2D();
    painter.addCell(cell.high, cell.low, viewport, path);
    context.lineWidth = 2;
    context.strokeStyle = INK.outline;
    context.stroke(path);
    showTooltip(this.scene, cell, point.x, point.y);
  };

  colourBy(coloring: Coloring): void {
    this.coloring = coloring;
    this.draw();
  }

  private fitted(): Viewport {
    // A frame that is not yet shown has no size.
    const [width, height] = [innerWidth || 640, innerHeight || 480];
    // A legend is tall, so the cells go beside it where there is room.
    const left = this.scene.theme && width >= 3 * LEGEND_PIXELS ? LEGEND_PIXELS : 0;
    const beside = fitViewport(this.scene.extent, width - left, height);
    return { ...beside, width, x: beside.x - left / 2 / beside.scale };
  }

  private positionAt(pixelX: number, pixelY: number): [number, number] | null {
    const { x, y, scale, width, height } = this.viewport;
    return this.painter.projection.invert(x + (pixelX - width / 2) / scale, y - (pixelY - height / 2) / scale);
  }

  private moveTo(viewport: Viewport): void {
    this.viewport = viewport;
    if (this.drawn) {
      const old = this.drawn.viewport;
      const left = toPixelX(viewport, old.x - old.width / 2 / old.scale);
      const top = toPixelY(viewport, old.y + old.height / 2 / old.scale);
      this.canvas.style.transform = `translate(${left}px, ${top}px) scale(${viewport.scale / old.scale})`;
    }
    this.hover(this.pointer);
    byId('map').ariaBusy = 'true';
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.draw(), REST_MILLISECONDS);
  }

  private draw(): void {
    const { viewport, canvas } = this;
    const picture = this.painter.paint(viewport, this.coloring);
    const context = freshContext(canvas, viewport.width, viewport.height);
    for (const { path, fill, stroke, strokeWidth, opacity = 1 } of picture.layers) {
      if (fill) {
        context.globalAlpha = 1;
        context.fillStyle = fill;
        context.fill(path);
      }
      context.globalAlpha = opacity;
      context.strokeStyle = stroke;
      context.lineWidth = strokeWidth;
      context.stroke(path);
    }
    Object.assign(canvas.style, { transform: '', width: `${viewport.width}px`, height: `${viewport.height}px` });
    this.drawn = { viewport, res: picture.res };
    this.describe(picture);
    this.hover(this.pointer);
    byId('map').ariaBusy = 'false';
  }

  private describe({ coarseRes, showsCoast }: Picture<Path2D>): void {
    const { scene, viewport } = this;
    const advice = coarseRes === scene.coarsenedTo ? 'This page holds no finer ones.' : 'Zoom in for finer ones.';
    byId('detail').textContent = detailCaption(scene, coarseRes, advice);
    byId('legend').hidden = this.coloring !== 'fraction';
    byId('classes').hidden = this.coloring !== 'column';
    byId('credit').hidden = !showsCoast;
    const { pixels, label } = scaleBar(scene, viewport.y, viewport.scale, SCALE_BAR_PIXELS);
    byId('scale').style.width = `${pixels}px`;
    byId('scale').textContent = label;
  }
}
