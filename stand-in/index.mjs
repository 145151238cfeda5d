// The same as index.js, in the form from which a bundler can drop what is not used.
import { edgeLength as lengthOfEdge } from 'hexmill/h3';
import { edgeLength as lengthAtResolution } from 'hexmill/h3/legacy';

export * from 'hexmill/h3';
export * from 'hexmill/h3/legacy';
export * as default from './index.mjs';

/** @type {typeof import('./index.js').edgeLength} */
export const edgeLength = (edgeOrRes, unit) =>
  (isResolution(edgeOrRes) ? lengthAtResolution : lengthOfEdge)(edgeOrRes, unit);

/** @type {(value: unknown) => boolean} */
const isResolution = (value) => /^\d\d?$/.test(String(value));
