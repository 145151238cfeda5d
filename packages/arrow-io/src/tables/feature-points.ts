import { readPoint } from '@hexmill/core/geometry/point';
import type { PropertyField } from '../batch/types.js';
import { decodeChunk } from '../read/decode.js';
import type { FeatureChunk } from '../read/feature-input.js';
import { openFeatures, type Source } from '../scan/scan.js';
import type { PointBatch, PointOptions, PointTable } from './point-input.js';

const DEGREES = { kind: 'float', bits: 64 } as const;
const POSITION_FIELDS: readonly PropertyField[] = [
  { name: 'lat', type: DEGREES },
  { name: 'lng', type: DEGREES },
];

/** Point features of any format. Unless `keep` says otherwise, each geometry lives on as two last columns. */
export async function openFeaturePoints(source: Source, options: PointOptions): Promise<PointTable> {
  const { crs, layer, geometryColumn, encoding, signal, keep } = options;
  // Points have no edges, so inputs that declare different ones do not conflict.
  const input = await openFeatures(source, {
    crs,
    layer,
    geometryColumn,
    encoding,
    signal,
    keep: keep ?? 'all',
    edges: 'planar',
  });
  return {
    fields: keep ? input.fields : [...input.fields, ...POSITION_FIELDS],
    warnings: input.warnings,
    async *batches() {
      for await (const chunk of input.chunks()) yield await batchOf(chunk, !keep);
    },
    close: () => input.close(),
  };
}

async function batchOf(chunk: FeatureChunk, withPositions: boolean): Promise<PointBatch> {
  const { length, sourceName, firstInSource, inputShare: share } = chunk;
  const { geometries, properties, invalid: undecoded } = await decodeChunk(chunk);
  const errors = new Map(undecoded.map(({ index, error }) => [index, error]));
  const coordinates = new Float64Array(2 * length);
  const invalid: PointBatch['invalid'][number][] = [];
  for (let index = 0; index < length; index++) {
    const error = errors.get(index) ?? readPoint(geometries, index, coordinates, 2 * index);
    if (error) invalid.push({ index, error });
  }
  const axis = (offset: number): number[] => Array.from({ length }, (_, index) => coordinates[2 * index + offset]);
  const columns = withPositions ? [...properties, axis(1), axis(0)] : properties;
  return {
    length,
    coordinates,
    columns,
    invalid,
    share,
    placeOf: (row) => `${sourceName}, feature ${firstInSource + row}`,
  };
}
