// Each format is loaded on demand.
import { explainWasmFailure } from '../codecs/wasm.js';
import type { ByteSource } from '../storage/byte-source.js';
import { sniffFormat } from './sniff.js';
import type { OpenOptions, Reader, ReaderName, Rows, Table } from './table.js';

/** The table does not close the source. */
export async function openTable(source: ByteSource, options: OpenOptions): Promise<Table> {
  const format = sniffFormat(source, options.encoding);
  return { format, ...(await openAs(format, source, options)) };
}

async function openAs(
  format: ReturnType<typeof sniffFormat>,
  source: ByteSource,
  options: OpenOptions,
): Promise<Table> {
  switch (format) {
    case 'geojson':
      return (await import('./geojson/table.js')).openGeoJson(source, options);
    case 'topojson':
      return (await import('./topojson/table.js')).openTopoJson(source, options);
    case 'kml':
      return (await import('./kml/table.js')).openKml(source, options);
    case 'poly':
      return (await import('./poly/table.js')).openPoly(source, options);
    case 'wkt':
      return (await import('./wkt/table.js')).openWktFile(source, options);
    case 'csv':
      return (await import('./csv/table.js')).openCsv(source, options);
    case 'parquet':
      return (await import('./parquet/read/table.js')).openParquet(source);
    case 'arrow':
      return (await import('./arrow/read/table.js')).openArrow(source);
    case 'shapefile':
      return (await import('./shapefile/table.js')).openShapefileBeside(source, options);
    case 'zip':
      return (await import('./zip/table.js')).openZip(source, options, openTable);
    case 'geopackage':
      return (await import('./geopackage/table.js').catch(explainWasmFailure)).openGeoPackage(source, options);
    case 'flatgeobuf':
      return (await import('./flatgeobuf/table.js')).openFlatGeobuf(source);
  }
}

const READERS: Record<ReaderName, () => Promise<{ reader: Reader<never> }>> = {
  arrow: () => import('./arrow/read/reader.js'),
  csv: () => import('./csv/reader.js'),
  flatgeobuf: () => import('./flatgeobuf/table.js'),
  geojson: () => import('./geojson/table.js'),
  geopackage: () => import('./geopackage/reader.js').catch(explainWasmFailure),
  kml: () => import('./kml/table.js'),
  parquet: () => import('./parquet/read/reader.js'),
  // What was in the caller's memory is decoded before it can leave the caller's thread.
  rows: async () => ({ reader: { read: (rows: Rows) => [rows] } }),
  shapefile: () => import('./shapefile/table.js'),
  topojson: () => import('./topojson/table.js'),
  wkt: () => import('./wkt/table.js'),
};

export async function loadReader(name: ReaderName): Promise<Reader<unknown>> {
  return (await READERS[name]()).reader as Reader<unknown>;
}
