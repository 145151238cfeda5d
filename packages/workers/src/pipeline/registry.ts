// Every operator and sink. A task is told which to run as plain data: a `kind`, and the settings that its maker takes.
import type { Operator, Sink } from './stages.js';

const OPERATORS = {
  clip: async () => (await import('../operators/clip.js')).clipOperator,
  condense: async () => (await import('../operators/condense.js')).condenseOperator,
  fill: async () => (await import('../operators/fill.js')).fillOperator,
  finishStatistics: async () => (await import('../operators/finish-statistics.js')).finishStatisticsOperator,
  index: async () => (await import('../operators/index-points.js')).indexOperator,
  join: async () => (await import('../operators/join.js')).joinOperator,
  measure: async () => (await import('../operators/measure.js')).measureOperator,
  outline: async () => (await import('../operators/outline.js')).outlineOperator,
  points: async () => (await import('../operators/points.js')).pointOperator,
  refine: async () => (await import('../operators/refine.js')).refineOperator,
  shareByArea: async () => (await import('../operators/finish-statistics.js')).shareByAreaOperator,
  uncompact: async () => (await import('../operators/uncompact.js')).uncompactOperator,
};

const SINKS = {
  batches: async () => (await import('../sinks/batches.js')).batchSink,
  cellBlocks: async () => (await import('../sinks/cell-statistics.js')).cellBlockSink,
  cellStatistics: async () => (await import('../sinks/cell-statistics.js')).cellStatisticsSink,
  count: async () => (): Sink<never> => ({ add: () => [] }),
  digest: async () => (await import('../sinks/digest.js')).digestSink,
  encode: async () => (await import('../sinks/encode.js')).encodeSink,
  estimateCells: async () => (await import('../sinks/estimates.js')).cellEstimateSink,
  estimateFill: async () => (await import('../sinks/estimates.js')).fillEstimateSink,
  groups: async () => (await import('../sinks/groups.js')).groupSink,
  outlines: async () => (await import('../sinks/outlines.js')).outlineSink,
  partitions: async () => (await import('../sinks/partitions.js')).partitionSink,
  witnesses: async () => (await import('../statistics/text-numbers.js')).witnessSink,
  zoneStatistics: async () => (await import('../sinks/zone-statistics.js')).zoneStatisticsSink,
};

type Makers = Record<string, () => Promise<(settings: never) => unknown>>;
type Maker<All extends Makers, Kind extends keyof All> = Awaited<ReturnType<All[Kind]>>;
type SpecOf<All extends Makers> = {
  [Kind in keyof All]: { readonly kind: Kind } & (Parameters<Maker<All, Kind>> extends [infer Settings]
    ? Settings
    : unknown);
}[keyof All];

export type OperatorSpec = SpecOf<typeof OPERATORS>;
export type SinkSpec = SpecOf<typeof SINKS>;
export type ResultOf<Spec extends SinkSpec> =
  Awaited<ReturnType<Maker<typeof SINKS, Spec['kind']>>> extends Sink<infer Result> ? Result : never;

export async function loadOperator(spec: OperatorSpec): Promise<Operator> {
  return (await OPERATORS[spec.kind]())(spec as never);
}

export async function loadSink(spec: SinkSpec): Promise<Sink<unknown>> {
  return (await SINKS[spec.kind]())(spec as never);
}
