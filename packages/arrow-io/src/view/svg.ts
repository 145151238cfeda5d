import { escapeMarkup } from '../formats/text/markup.js';
import { detailCaption, FRACTION_COLOURS, INK, sizeCaption } from './look.js';
import { fitViewport, Painter, type Path } from './paint.js';
import type { Scene } from './scene.js';

const WIDTH = 960;
const LEAST_HEIGHT = 320;
const MOST_HEIGHT = 720;
const CAPTION_HEIGHT = 36;
/** Paths are written in whole tenths of a pixel, each vertex from the one before. */
const UNITS_PER_PIXEL = 10;

class SvgPath implements Path {
  text = '';
  private x = 0;
  private y = 0;

  moveTo(x: number, y: number): void {
    this.x = Math.round(x * UNITS_PER_PIXEL);
    this.y = Math.round(y * UNITS_PER_PIXEL);
    this.text += `M${this.x} ${this.y}l`;
  }

  lineTo(x: number, y: number): void {
    const steps = [Math.round(x * UNITS_PER_PIXEL) - this.x, Math.round(y * UNITS_PER_PIXEL) - this.y];
    this.x += steps[0];
    this.y += steps[1];
    for (const step of steps) this.text += step < 0 ? step : ` ${step}`;
  }

  closePath(): void {
    this.text += 'z';
  }
}

/** A still of the whole scene. */
export function renderSvg(scene: Scene): string {
  const [west, south, east, north] = scene.extent;
  const height = Math.round(Math.min(MOST_HEIGHT, Math.max(LEAST_HEIGHT, (WIDTH * (north - south)) / (east - west))));
  const picture = new Painter(scene, () => new SvgPath()).paint(
    fitViewport(scene.extent, WIDTH, height),
    scene.coloring,
  );
  const paths = picture.layers
    .filter(({ path }) => path.text)
    .map(({ path, fill, stroke, strokeWidth }) => {
      const width = (strokeWidth * UNITS_PER_PIXEL).toFixed(1);
      return `<path fill="${fill ?? 'none'}" stroke="${stroke}" stroke-width="${width}" d="${path.text}"/>`;
    });
  const caption = escapeMarkup(`${sizeCaption(scene)}. ${detailCaption(scene, picture.coarseRes)}`.trim());
  const total = height + CAPTION_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${total}" viewBox="0 0 ${WIDTH} ${total}" role="img">`,
    `<title>${escapeMarkup(scene.title)}: ${caption}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="${INK.paper}"/>`,
    `<g transform="scale(${1 / UNITS_PER_PIXEL})" stroke-linejoin="round" stroke-linecap="round">`,
    ...paths,
    '</g>',
    `<rect y="${height}" width="${WIDTH}" height="${CAPTION_HEIGHT}" fill="${INK.paper}"/>`,
    `<g transform="translate(0 ${height + 23})" font-family="system-ui, sans-serif" font-size="14" fill="${INK.text}">`,
    `<text x="16">${caption}</text>`,
    ...(scene.coloring === 'fraction' ? [fractionLegend()] : []),
    '</g></svg>\n',
  ].join('\n');
}

function fractionLegend(): string {
  const swatch = 12;
  const left = WIDTH - 32 - swatch * FRACTION_COLOURS.length;
  const swatches = FRACTION_COLOURS.map(
    (colour, step) =>
      `<rect x="${left + swatch * step}" y="-11" width="${swatch}" height="${swatch}" fill="${colour}"/>`,
  );
  return `<text x="${left - 6}" text-anchor="end">fraction 0</text>${swatches.join('')}<text x="${WIDTH - 26}">1</text>`;
}
