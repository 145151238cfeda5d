// The `hexmill` entry. Every name here is a promise to users.

export type { CellGeometry, IdType, OutputFormat } from '@hexmill/arrow-io/formats/encoding';
export type { Source } from '@hexmill/arrow-io/scan/scan';
export type { Destination } from '@hexmill/arrow-io/storage/output';
export { type ErrorCode, HexmillError } from '@hexmill/core/errors';
export type { Edges, LongEdges, Mode } from '@hexmill/core/tiler/fill-spec';
export {
  commit,
  type DatasetSummary,
  type Plan,
  type PlanOptions,
  plan,
  type VerifyOptions,
  verify,
} from './dataset/api.js';
export { count } from './fill/count.js';
export { fill } from './fill/fill.js';
export { fillTo } from './fill/fill-to.js';
export type { FillOptions, FillToOptions, JobOptions, Shard } from './fill/options.js';
export type { Summary } from './fill/summary.js';
export type { Progress, Warning } from './report.js';
export { createPool, type Pool, type PoolOptions } from './run/pool.js';
export * from './tables/api.js';
export { type ViewOptions, type ViewSummary, viewTo } from './view.js';
