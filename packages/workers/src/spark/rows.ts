import type { ChunkPayload } from '@hexmill/arrow-io/formats/table';
import { FeatureCollector } from '@hexmill/arrow-io/geometry/collector';
import { decodeChunk } from '@hexmill/arrow-io/read/decode';
import type { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumn, POINT } from '@hexmill/core/geometry/geometry-column';
import type { Request } from './frames.js';

/** The rows of one request, in WGS84. */
export interface Rows {
  readonly geometries: GeometryColumn;
  readonly invalid: ReadonlyMap<number, HexmillError>;
  /** The size of a row's geometry as Spark holds it. */
  bytesOf(row: number): number;
}

const POINT_BYTES = 16;

export async function decodeRows(
  input: Request['input'],
  [first, second]: readonly ArrayBuffer[],
  crs: string | null,
): Promise<Rows> {
  if (input === 'coordinates') {
    const points = pointsOf(new Float64Array(first), new Float64Array(second));
    return { ...(await decode(points.content([]), points.length, crs)), bytesOf: () => POINT_BYTES };
  }
  // The offsets of a sliced Arrow array do not start at 0.
  const offsets = new Uint32Array(first).map((offset, _, all) => offset - all[0]);
  const content = { kind: 'value', bytes: new Uint8Array(second), offsets, properties: [] } as const;
  return { ...(await decode(content, offsets.length - 1, crs)), bytesOf: (row) => offsets[row + 1] - offsets[row] };
}

/** A row that lacks either coordinate has no geometry. */
function pointsOf(xs: Float64Array, ys: Float64Array): FeatureCollector {
  const points = new FeatureCollector();
  for (let row = 0; row < xs.length; row++) {
    points.add((builder) => {
      if (Number.isNaN(xs[row]) || Number.isNaN(ys[row])) return undefined;
      builder.addVertex(xs[row], ys[row]);
      builder.endRing();
      builder.endPart(POINT);
      return undefined;
    });
  }
  return points;
}

async function decode(
  content: ChunkPayload['content'],
  length: number,
  suppliedCrs: string | null,
): Promise<Omit<Rows, 'bytesOf'>> {
  const payload: ChunkPayload = { content, layerCrs: null, suppliedCrs, fields: [], targets: [] };
  const place = { sourceName: 'a batch of the DataFrame', firstFeature: 0, firstInSource: 0 };
  const { geometries, invalid } = await decodeChunk({ ...place, length, byteLength: 0, inputShare: null, payload });
  return { geometries, invalid: new Map(invalid.map(({ index, error }) => [index, error])) };
}
