// The colours and captions that the page and the still share.
import { EARTH_RADIUS_KM } from '@hexmill/core/grid/constants';
import type { Coloring, Scene, Theme } from './scene.js';

export const INK = {
  paper: '#f7f5f0',
  graticule: '#e6e2d9',
  coast: '#56707f',
  outline: '#23272e',
  text: '#4b5058',
} as const;

/** Neighbours in this list differ in lightness as well as in hue. */
const FEATURE_COLOURS = [
  '#e9a23b',
  '#3d7fb8',
  '#7dbb85',
  '#c4524c',
  '#a995d1',
  '#2b8a83',
  '#e3cd62',
  '#9a5b8f',
  '#86c2df',
  '#8b6a4a',
  '#eba0a4',
];

/** From a sliver to a whole cell. */
export const FRACTION_COLOURS = [
  '#f6e3a1',
  '#dcdb9b',
  '#b9d19c',
  '#94c5a1',
  '#70b7a7',
  '#53a7ab',
  '#4295ab',
  '#3b82a6',
  '#386f9c',
  '#355b8c',
];

/** From the least class to the greatest. It darkens all the way, so it needs no sense of hue. */
export const RAMP = ['#fbe6a2', '#f9c074', '#f3975f', '#e36c5c', '#c04866', '#8c336e', '#4f2862'];
export const CATEGORY_COLOURS = FEATURE_COLOURS.slice(0, 10);
export const OTHER_COLOUR = '#a3a6aa';
export const NO_VALUE_COLOUR = '#dad9d5';
export const COAST_CREDIT = 'Coastlines: Natural Earth';

export function classOf(breaks: readonly number[], value: number): number {
  let index = 0;
  while (index < breaks.length && value >= breaks[index]) index++;
  return index;
}

export function themeColour(theme: Theme, value: number | null): string {
  if (value === null) return NO_VALUE_COLOUR;
  if (theme.kind === 'category') return CATEGORY_COLOURS[value] ?? OTHER_COLOUR;
  return theme.legend[classOf(theme.breaks, value)].colour;
}

/** To some significant digits, though a whole part that is written out keeps all of its own. */
export function numberText(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e16) return Number(value.toPrecision(size > 1e308 ? 17 : digits)).toExponential();
  const [whole, part] = String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (part ? `.${part}` : '');
}

/** A bar of a round length that is at most `mostPixels` long. `y` is the middle of the picture, on the map. */
export function scaleBar(
  { projection }: Scene,
  y: number,
  scale: number,
  mostPixels: number,
): { pixels: number; label: string } {
  const shrink = projection.kind === 'world' && Math.abs(y) <= Math.PI / 2 ? Math.max(1e-3, Math.cos(y)) : 1;
  const metresPerPixel = (1000 * EARTH_RADIUS_KM * shrink) / scale;
  const [digits, exponent] = (mostPixels * metresPerPixel).toExponential().split('e');
  const metres = Number(`${[5, 2].find((step) => step <= Number(digits)) ?? 1}e${exponent}`);
  return { pixels: metres / metresPerPixel, label: metres >= 1000 ? `${metres / 1000} km` : `${metres} m` };
}

/** What a coarser cell shows of the theme's column. */
export function blendName({ kind, name }: Theme): string {
  return `${kind === 'number' ? 'mean' : 'commonest'} ${name}`;
}

export function colourOf(scene: Scene, coloring: Coloring, entry: number, fraction: number): string {
  if (coloring === 'fraction') {
    const last = FRACTION_COLOURS.length - 1;
    return FRACTION_COLOURS[Math.max(0, Math.min(last, Math.floor(fraction * FRACTION_COLOURS.length)))];
  }
  const group = scene.entries.group[entry];
  return FEATURE_COLOURS[Math.abs(scene.groups[group].feature ?? group) % FEATURE_COLOURS.length];
}

export function sizeCaption({ rows, finestRes, entries, coarsenedTo }: Scene): string {
  if (rows === 0) return 'No cells';
  const isMixed = entries.rowRes.some((res) => res !== (coarsenedTo ?? finestRes));
  return `${rows.toLocaleString('en-US')} ${rows === 1 ? 'cell' : 'cells'} of resolution ${isMixed ? 'up to ' : ''}${finestRes}`;
}

/** Says how the picture differs from the table; empty where it does not. `coarseRes` is that of any stand-ins. */
export function detailCaption(scene: Scene, coarseRes: number | null, advice = ''): string {
  const notes = [];
  if (coarseRes !== null) notes.push(`Showing coarser cells of resolution ${coarseRes}. ${advice}`.trim());
  if (scene.isOutlineThinned) notes.push('The outline is simplified.');
  return notes.join(' ');
}
