// The part of the `hexmill` entry that works on tables. Every name here is a promise to users.
export type { TableSource } from '@hexmill/arrow-io/tables/source';
export { compactTo } from './compact-to.js';
export { type CellDescription, type CellReference, describeCell } from './describe-cell.js';
export { dissolveTo } from './dissolve-to.js';
export { type DrawCellOptions, drawCellTo } from './draw-cell-to.js';
export { indexTo } from './index-to.js';
export type { CompactOptions, DissolveOptions, IndexOptions, TableSummary, UncompactOptions } from './options.js';
export { uncompactTo } from './uncompact-to.js';
