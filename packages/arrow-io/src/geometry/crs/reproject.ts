import { HexmillError, locate } from '@hexmill/core/errors';
import type { GeometryColumn, GeometryColumnBuilder, PartKind } from '@hexmill/core/geometry/geometry-column';
import { FeatureCollector } from '../collector.js';
import type { FeatureChunk } from '../feature-input.js';
import type { BuiltContent } from '../layer.js';
import { loadProjection, type Projection } from './projection.js';

/** Moves each feature from its CRS to WGS84. `built` is left as it is, since a chunk may be decoded twice. */
export async function reproject(
  built: BuiltContent,
  crsOf: (index: number) => string | null,
  chunk: FeatureChunk,
): Promise<Pick<BuiltContent, 'geometries' | 'invalid'>> {
  const { geometries } = built;
  const projections = new Map<string | null, Projection | null>([[null, null]]);
  for (let index = 0; index < geometries.length; index++) {
    const crs = crsOf(index);
    if (crs === null || projections.has(crs)) continue;
    const projection = await loadProjection(crs).catch((error) => {
      throw error instanceof HexmillError
        ? locate(error, `${chunk.sourceName}, feature ${chunk.firstInSource + index}`)
        : error;
    });
    projections.set(crs, projection);
  }
  if ([...projections.values()].every((projection) => projection === null)) return built;

  const collector = new FeatureCollector();
  for (let index = 0; index < geometries.length; index++) {
    collector.add((builder) => void copyFeature(builder, geometries, index, projections.get(crsOf(index))));
  }
  const moved = collector.content([]);
  return {
    geometries: moved.geometries,
    invalid: [...built.invalid, ...moved.invalid].sort((a, b) => a.index - b.index),
  };
}

function copyFeature(
  builder: GeometryColumnBuilder,
  { coordinates, ringOffsets, partOffsets, partKinds, featureOffsets }: GeometryColumn,
  index: number,
  projection: Projection | null | undefined,
): void {
  for (let part = featureOffsets[index]; part < featureOffsets[index + 1]; part++) {
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      for (let vertex = ringOffsets[ring]; vertex < ringOffsets[ring + 1]; vertex++) {
        const x = coordinates[2 * vertex];
        const y = coordinates[2 * vertex + 1];
        const [lng, lat] = projection ? projection(x, y) : [x, y];
        if (projection && !Number.isFinite(lng + lat)) {
          throw new HexmillError(
            'INVALID_COORDINATE',
            `the position [${x}, ${y}] lies outside what its CRS can map. Check that the CRS is the right one.`,
          );
        }
        builder.addVertex(lng, lat);
      }
      builder.endRing();
    }
    builder.endPart(partKinds[part] as PartKind);
  }
}
