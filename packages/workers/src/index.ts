// The `hexmill` entry. Every name here is a promise to users.

export type { CellGeometry, IdType, ParquetEncoding } from '@hexmill/arrow-io/batch/layout';
export type { OutputFormat } from '@hexmill/arrow-io/formats/encoding';
export type { Source, Source as TableSource } from '@hexmill/arrow-io/scan/source';
export type { Destination } from '@hexmill/arrow-io/storage/output';
export { type ErrorCode, HexmillError } from '@hexmill/core/errors';
export type { Edges, LongEdges, Mode } from '@hexmill/core/tiler/fill-spec';
export { type AggregateBatchOptions, type AggregateOptions, aggregate, aggregateTo } from './commands/aggregate.js';
export { type CompactBatchOptions, type CompactOptions, compact, compactTo } from './commands/compact.js';
export {
  type CommitOptions,
  commit,
  type DatasetSummary,
  type PlanOptions,
  plan,
  type VerifyOptions,
  verify,
} from './commands/dataset.js';
export { type CellDescription, type CellReference, describeCell } from './commands/describe-cell.js';
export { type DissolveBatchOptions, type DissolveOptions, dissolve, dissolveTo } from './commands/dissolve.js';
export { type DrawCellOptions, drawCellTo } from './commands/draw-cell.js';
export { count, fill, fillTo, type Summary } from './commands/fill.js';
export type { FillOptions, FillToOptions, JobOptions } from './commands/fill-options.js';
export { type IndexBatchOptions, type IndexOptions, index, indexTo } from './commands/index-points.js';
export { type Info, type InfoOptions, info, type LayerInfo } from './commands/info.js';
export { type JoinBatchOptions, type JoinOptions, join, joinTo } from './commands/join.js';
export type { MatchSummary, TableSummary } from './commands/tables.js';
export { type UncompactBatchOptions, type UncompactOptions, uncompact, uncompactTo } from './commands/uncompact.js';
export { type ViewOptions, type ViewSummary, viewTo } from './commands/view.js';
export { type ZonalBatchOptions, type ZonalOptions, zonal, zonalTo } from './commands/zonal.js';
export type { Plan } from './dataset/plan.js';
export type { Shard } from './options.js';
export type { Progress, Warning } from './pipeline/report.js';
export { createPool, type Pool, type PoolOptions } from './run/pool.js';
