import type { Summary } from '@hexmill/workers/commands/fill';
import { counted, withCommas } from '../numbers.js';

/** `255 features, 570,100 cells, 40 features with no cell, 0.52 s` */
export function summaryLine({ features, cells, emptyFeatures, skippedFeatures, seconds }: Summary): string {
  const skipped = skippedFeatures > 0 ? `${withCommas(skippedFeatures)} skipped, ` : '';
  const empty = emptyFeatures === null ? '' : `${counted(emptyFeatures, 'feature')} with no cell, `;
  return `${counted(features, 'feature')}, ${counted(cells, 'cell')}, ${empty}${skipped}${seconds.toFixed(2)} s`;
}
