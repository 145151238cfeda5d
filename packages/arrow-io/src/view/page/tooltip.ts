/// <reference lib="dom" />
import { idToHex } from '@hexmill/core/cells/id-text';
import { resolutionOf } from '@hexmill/core/grid/cell-id';
import type { DrawnCell } from '../cell-index.js';
import type { Scene } from '../scene.js';
import { byId, element } from './elements.js';

const MOST_FEATURES = 4;
const GAP = 14;

export function hideTooltip(): void {
  byId('tip').hidden = true;
}

export function showTooltip(scene: Scene, cell: DrawnCell, x: number, y: number): void {
  const res = resolutionOf(cell.high);
  const isCoarse = cell.standsForFiner || res === scene.coarsenedTo;
  const rows = cell.entries.slice(0, MOST_FEATURES).map((entry) => {
    const { feature, values } = scene.groups[scene.entries.group[entry]];
    const fraction = cell.standsForFiner ? Number(cell.fraction.toPrecision(3)) : scene.entries.fraction[entry];
    const fields = [
      ...(feature === null ? [] : [['feature', String(feature)]]),
      ...(scene.hasFractions ? [[isCoarse ? 'mean fraction' : 'fraction', String(fraction)]] : []),
      ...values.map((value, column) => [scene.propertyNames[column], value ?? '–']),
    ];
    return fields.length > 0
      ? element('dl', ...fields.flatMap(([name, text]) => [element('dt', name), element('dd', text)]))
      : '';
  });
  const unlisted = cell.entries.length - rows.length;
  const tip = byId('tip');
  tip.replaceChildren(
    element('b', idToHex(cell.high, cell.low)),
    element('p', `resolution ${res}${isCoarse ? ', standing in for finer cells' : ''}`),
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
