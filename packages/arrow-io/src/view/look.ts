// The colours and captions that the page and the still share.
import type { Coloring, Scene } from './scene.js';

export const INK = { paper: '#f7f5f0', graticule: '#ddd9cf', outline: '#23272e', text: '#4b5058' } as const;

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
