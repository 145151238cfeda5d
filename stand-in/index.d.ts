import type { H3IndexInput } from 'hexmill/h3';

export * from 'hexmill/h3';
export * from 'hexmill/h3/legacy';
export * as default from './index.js';

/** The length of an edge, as in h3-js 4; or the average at a resolution, as in h3-js 3. */
export function edgeLength(edgeOrRes: H3IndexInput | number, unit: string): number;
