import { HexmillError } from '@hexmill/core/errors';
import { type ByteInput, type ByteSource, openByteSource } from './bytes/source.js';
import type { ReadOptions } from './feature-input.js';
import { openGeoJson } from './geojson/layer.js';
import type { Layer } from './layer.js';
import { type InputFormat, sniffFormat } from './sniff.js';

/** Formats whose property types are found by a first pass. */
const SCHEMALESS: readonly InputFormat[] = ['geojson', 'csv'];

/** Opens bytes of any format. Closing the layer closes them. */
export async function openBytes(input: ByteInput, options: ReadOptions): Promise<Layer> {
  const source = await openByteSource(input, options);
  try {
    const layer = await openLayer(source, options);
    return {
      ...layer,
      async close() {
        await layer.close?.();
        await source.close();
      },
    };
  } catch (error) {
    await source.close();
    throw error;
  }
}

async function openLayer(source: ByteSource, options: ReadOptions): Promise<Layer> {
  const format = sniffFormat(source, options.encoding);
  if (!source.rereadable && SCHEMALESS.includes(format) && options.keep?.length) await source.randomAccess();
  switch (format) {
    case 'geojson':
      return openGeoJson(source, options);
    default:
      throw new HexmillError('UNKNOWN_FORMAT', `${source.name}: it is ${format}. Convert it to GeoJSON.`);
  }
}
