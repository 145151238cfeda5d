/// <reference lib="dom" />
import { idToHex } from '@hexmill/core/cells/id-text';
import { resolutionOf } from '@hexmill/core/grid/cell-id';
import type { DrawnCell } from '../cell-index.js';
import { blendName, numberText } from '../look.js';
import type { Scene, Theme } from '../scene.js';
import { byId, element } from './elements.js';

const MOST_FEATURES = 4;
const GAP = 14;
const MEAN_DIGITS = 5;

export function hideTooltip(): void {
  byId('tip').hidden = true;
}

function themeField(theme: Theme, value: number | null, isBlend: boolean): HTMLElement {
  let text = '–';
  if (value !== null)
    text = theme.kind === 'number' ? numberText(value, isBlend ? MEAN_DIGITS : 17) : theme.categories[value];
  return element('dl', element('dt', isBlend ? blendName(theme) : theme.name), element('dd', text));
}

export function showTooltip(scene: Scene, cell: DrawnCell, x: number, y: number): void {
  const res = resolutionOf(cell.high);
  const isCoarse = cell.standsForFiner || res === scene.coarsenedTo;
  const { theme } = scene;
  const isBrief = theme !== undefined && scene.propertyNames.length === 0;
  // The properties of one row would pass for those of all that a coarser cell stands for.
  const listed = isBrief || (theme && isCoarse && scene.groups[0].feature === null) ? [] : cell.entries;
  const isBlend = isCoarse || cell.entries.length > 1;
  const rows = listed.slice(0, MOST_FEATURES).map((entry) => {
    const { feature, values } = scene.groups[scene.entries.group[entry]];
    const fraction = cell.standsForFiner ? Number(cell.fraction.toPrecision(3)) : scene.entries.fraction[entry];
    const properties = values.map((value, column) => [scene.propertyNames[column], value ?? '–']);
    const fields = [
      ...(feature === null ? [] : [['feature', String(feature)]]),
      ...(scene.hasFractions ? [[isCoarse ? 'mean fraction' : 'fraction', String(fraction)]] : []),
      ...properties.filter(([name]) => !isCoarse || name !== theme?.name),
    ];
    return fields.length > 0
      ? element('dl', ...fields.flatMap(([name, text]) => [element('dt', name), element('dd', text)]))
      : '';
  });
  const unlisted = listed.length - rows.length;
  const tip = byId('tip');
  tip.replaceChildren(
    element('b', idToHex(cell.high, cell.low)),
    element('p', `resolution ${res}${isCoarse ? ', standing in for finer cells' : ''}`),
    theme && (isBlend || isBrief) ? themeField(theme, cell.value, isBlend) : '',
    ...rows,
    unlisted > 0 ? element('p', `and ${unlisted} more`) : '',
  );
  tip.hidden = false;
  // At the left it has room to take its natural width.
  tip.style.left = '0';
  const beside = (at: number, size: number, limit: number): string =>
    `${Math.max(0, at + GAP + size > limit ? at - GAP - size : at + GAP)}px`;
  tip.style.top = beside(y, tip.offsetHeight, innerHeight);
  tip.style.left = beside(x, tip.offsetWidth, innerWidth);
}
