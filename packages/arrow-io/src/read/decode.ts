import { HexmillError } from '@hexmill/core/errors';
import { convertColumn } from '../batch/cast.js';
import { decodeJsonRecords } from '../formats/geojson/decode.js';
import type { BuiltContent, ChunkPayload, EncodedContent, PartsReader } from '../formats/table.js';
import { FeatureCollector } from '../geometry/collector.js';
import { reproject } from '../geometry/reproject.js';
import { ValueReader } from '../geometry/value.js';
import type { DecodedFeatures, FeatureChunk } from './feature-input.js';

/** Parses and reprojects a chunk, on any thread. A broken file is thrown; a bad geometry is listed in `invalid`. */
export async function decodeChunk(chunk: FeatureChunk): Promise<DecodedFeatures> {
  const payload = chunk.payload as ChunkPayload;
  const { layerCrs, suppliedCrs, fields, targets } = payload;
  const built = await build(payload, chunk.sourceName);
  const crsOf = (index: number): string | null => layerCrs ?? built.crsOf[index] ?? suppliedCrs;
  const { geometries, invalid } = await reproject(built, crsOf, chunk);
  return {
    geometries,
    properties: targets.map(({ type, from, fill = null }) =>
      from < 0 ? new Array(chunk.length).fill(fill) : convertColumn(built.properties[from], fields[from].type, type),
    ),
    invalid: invalid.map(({ index, code, message }) => ({ index, error: new HexmillError(code, message) })),
  };
}

async function build({ content, fields }: ChunkPayload, sourceName: string): Promise<BuiltContent> {
  if (content.kind === 'built') return content;
  if (content.kind === 'json') return decodeJsonRecords(content, fields, sourceName);
  const { bytes, offsets, properties } = content;
  const reader = await readerOf(content, bytes);
  const collector = new FeatureCollector();
  for (let index = 0; index + 1 < offsets.length; index++) {
    collector.add((builder) => reader.addParts(builder, offsets[index], offsets[index + 1]));
  }
  return collector.content(properties);
}

async function readerOf({ kind, geometryType }: EncodedContent, bytes: Uint8Array): Promise<PartsReader> {
  if (kind === 'shapefile') return new (await import('../formats/shapefile/shapes.js')).ShapeReader(bytes);
  if (kind === 'flatgeobuf')
    return new (await import('../formats/flatgeobuf/geometry.js')).FlatGeometryReader(bytes, geometryType);
  return new ValueReader(bytes);
}
