import { escapeMarkup } from '../formats/text/markup.js';
import { blendName, COAST_CREDIT, detailCaption, FRACTION_COLOURS, INK, scaleBar, sizeCaption } from './look.js';
import { fitViewport, Painter, type Path } from './paint.js';
import type { Scene, Theme } from './scene.js';

const WIDTH = 960;
const LEAST_HEIGHT = 320;
const MOST_HEIGHT = 720;
const CAPTION_HEIGHT = 36;
const HEADING_HEIGHT = 24;
const LEGEND_LINE = 22;
const LEGEND_MARGIN = 16;
/** Text is not measured, so room is left for characters this wide. */
const CHARACTER_WIDTH = 7.6;
const MOST_LABEL_LENGTH = 32;
const SCALE_BAR_PIXELS = 120;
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
  const theme = scene.coloring === 'column' ? scene.theme : undefined;
  const width = WIDTH - (theme ? legendWidth(theme) : 0);
  const leastHeight = Math.max(LEAST_HEIGHT, LEGEND_LINE * ((theme?.legend.length ?? 0) + 4));
  const top = theme ? HEADING_HEIGHT : 0;
  const wanted = top + (width * (north - south)) / (east - west);
  const height = Math.round(Math.min(MOST_HEIGHT, Math.max(leastHeight, wanted)));
  const below = fitViewport(scene.extent, width, height - top);
  const viewport = { ...below, height, y: below.y + top / 2 / below.scale };
  const painter = new Painter(scene, () => new SvgPath());
  const picture = painter.paint(viewport, scene.coloring);
  const paths = picture.layers
    .filter(({ path }) => path.text)
    .map(({ path, fill, stroke, strokeWidth, opacity = 1 }) => {
      const units = (strokeWidth * UNITS_PER_PIXEL).toFixed(1);
      const faint = opacity < 1 ? ` stroke-opacity="${opacity.toFixed(2)}"` : '';
      return `<path fill="${fill ?? 'none'}" stroke="${stroke}" stroke-width="${units}"${faint} d="${path.text}"/>`;
    });
  const blend = theme && picture.coarseRes !== null ? `Each has the ${shortened(blendName(theme))}.` : '';
  const caption = escapeMarkup(`${sizeCaption(scene)}. ${detailCaption(scene, picture.coarseRes, blend)}`.trim());
  // With no coast in sight, only words can give the map a place.
  const place = picture.showsCoast ? COAST_CREDIT : placeName(painter.projection.invert(viewport.x, viewport.y));
  const bar = scaleBar(scene, viewport.y, viewport.scale, SCALE_BAR_PIXELS);
  const total = height + CAPTION_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${total}" viewBox="0 0 ${WIDTH} ${total}" role="img">`,
    `<title>${escapeMarkup(scene.title)}: ${caption}</title>`,
    `<rect width="${WIDTH}" height="${total}" fill="${INK.paper}"/>`,
    `<svg width="${width}" height="${height}">`,
    `<g transform="scale(${1 / UNITS_PER_PIXEL})" stroke-linejoin="round" stroke-linecap="round">`,
    ...paths,
    '</g></svg>',
    `<g font-family="system-ui, sans-serif" font-size="13" fill="${INK.text}">`,
    ...(theme ? [heading(scene.title), ...themeLegend(theme, width + LEGEND_MARGIN)] : []),
    `<g font-size="11" transform="translate(0 ${height - 6})">`,
    `<polyline points="16,-5 16,0 ${(16 + bar.pixels).toFixed(1)},0 ${(16 + bar.pixels).toFixed(1)},-5" fill="none" stroke="${INK.text}"/>`,
    `<text x="21" y="-4">${bar.label}</text><text x="${WIDTH - 16}" text-anchor="end">${place}</text></g>`,
    `<g transform="translate(0 ${height + 23})">`,
    `<text x="16">${caption}</text>`,
    ...(scene.coloring === 'fraction' ? [fractionLegend()] : []),
    '</g></g></svg>\n',
  ].join('\n');
}

function heading(title: string): string {
  const halo = `stroke="${INK.paper}" stroke-width="5" stroke-linejoin="round" paint-order="stroke"`;
  return `<text x="16" y="26" font-size="16" font-weight="600" fill="${INK.outline}" ${halo}>${escapeMarkup(title)}</text>`;
}

function placeName(centre: [number, number] | null): string {
  if (!centre) return '';
  const [lng, lat] = centre.map((degrees) => Math.abs(degrees).toFixed(3));
  return `Centre: ${lat}° ${centre[1] < 0 ? 'S' : 'N'}, ${lng}° ${centre[0] < 0 ? 'W' : 'E'}`;
}

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > MOST_LABEL_LENGTH ? `${characters.slice(0, MOST_LABEL_LENGTH - 1).join('')}…` : text;
}

/** A range of numbers is never cut short. */
function labelsOf({ kind, legend }: Theme): string[] {
  return legend.map(({ label }) => (kind === 'number' ? label : shortened(label)));
}

function legendWidth(theme: Theme): number {
  const longest = Math.max(...[shortened(theme.name), ...labelsOf(theme)].map(({ length }) => length));
  return Math.ceil(2 * LEGEND_MARGIN + LEGEND_LINE + CHARACTER_WIDTH * longest);
}

function themeLegend(theme: Theme, left: number): string[] {
  const items = labelsOf(theme).map((label, at) => {
    const y = LEGEND_LINE * (at + 1);
    const swatch = `<rect y="${y - 12}" width="15" height="15" rx="2" fill="${theme.legend[at].colour}"/>`;
    return `${swatch}<text x="${LEGEND_LINE}" y="${y}">${escapeMarkup(label)}</text>`;
  });
  return [
    `<g id="legend" transform="translate(${left} ${2 * LEGEND_MARGIN})">`,
    `<text font-weight="600" fill="${INK.outline}">${escapeMarkup(shortened(theme.name))}</text>`,
    ...items,
    '</g>',
  ];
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
