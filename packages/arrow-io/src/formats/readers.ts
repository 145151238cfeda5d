import { explainWasmFailure } from '../codecs/wasm.js';
import type { ReadOptions } from '../read/feature-input.js';
import { type ByteInput, type ByteSource, openByteSource } from '../storage/byte-source.js';
import { openGeoJson } from './geojson/table.js';
import { type InputFormat, sniffFormat } from './sniff.js';
import { type Layer, owning } from './table.js';

/** Formats whose property types are found by a first pass. */
const SCHEMALESS: readonly InputFormat[] = ['geojson', 'csv'];

/** Opens bytes of any format. Closing the layer closes them. */
export async function openBytes(input: ByteInput, options: ReadOptions): Promise<Layer> {
  const source = await openByteSource(input, options);
  return owning(source, () => openLayer(source, options));
}

async function openLayer(source: ByteSource, options: ReadOptions): Promise<Layer> {
  const format = sniffFormat(source, options.encoding);
  if (!source.rereadable && SCHEMALESS.includes(format) && options.keep?.length) await source.randomAccess();
  switch (format) {
    case 'geojson':
      return openGeoJson(source, options);
    case 'topojson':
      return (await import('./topojson/table.js')).openTopoJson(source, options);
    case 'wkt':
      return (await import('./wkt/table.js')).openWktFile(source, options);
    case 'csv':
      return (await import('./csv/layer.js')).openCsvLayer(source, options);
    case 'parquet':
      return (await import('./parquet/read/layer.js')).openParquetLayer(source, options);
    case 'arrow': {
      const [{ openArrow }, { openTableLayer }] = await Promise.all([
        import('./arrow/read/file.js'),
        import('../read/table/layer.js'),
      ]);
      return openTableLayer(await openArrow(source), options);
    }
    case 'shapefile':
      return (await import('./shapefile/table.js')).openShapefileBeside(source, options);
    case 'zip':
      return (await import('./zip/table.js')).openZipLayer(source, options, openLayer);
    case 'geopackage':
      return (await import('./geopackage/table.js').catch(explainWasmFailure)).openGeoPackage(source, options);
    case 'flatgeobuf':
      return (await import('./flatgeobuf/table.js')).openFlatGeobuf(source, options);
  }
}
