// Each format is loaded on demand, and its two halves apart: workers never load the Arrow library.
import { extname } from 'node:path';
import type { IdType, TableLayout } from '../batch/layout.js';
import { type BatchEncoder, type FileAssembler, OUTPUT_FORMATS, type OutputFormat } from './encoding.js';

/** The format that a path's extension names, in any letter case. */
export function formatOfPath(path: string): OutputFormat | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return OUTPUT_FORMATS.find((format) => format === extension);
}

export function defaultIdType(format: OutputFormat): IdType {
  return format === 'parquet' || format === 'arrow' || format === 'arrows' ? 'int64' : 'hex';
}

export async function createEncoder(format: OutputFormat, layout: TableLayout): Promise<BatchEncoder> {
  switch (format) {
    case 'parquet':
      return (await import('./parquet/write/encoder.js')).createParquetEncoder(layout);
    case 'arrow':
    case 'arrows':
      return (await import('./arrow/write/encoder.js')).createArrowEncoder(layout);
    case 'csv':
      return (await import('./csv/writer.js')).createCsvEncoder(layout);
    case 'geojson':
      return (await import('./geojson/writer.js')).createGeoJsonEncoder(layout);
    case 'kml':
    case 'kmz':
      return (await import('./kml/writer.js')).createKmlEncoder(layout);
  }
}

export async function createAssembler(format: OutputFormat, layout: TableLayout): Promise<FileAssembler> {
  switch (format) {
    case 'parquet':
      return new (await import('./parquet/write/assembler.js')).ParquetAssembler(layout);
    case 'arrow':
    case 'arrows':
      return new (await import('./arrow/write/assembler.js')).ArrowAssembler(
        layout,
        format === 'arrow' ? 'file' : 'stream',
      );
    case 'csv':
      return (await import('./csv/writer.js')).createCsvAssembler(layout);
    case 'geojson':
      return (await import('./geojson/writer.js')).createGeoJsonAssembler();
    case 'kml':
      return (await import('./kml/writer.js')).createKmlAssembler(layout);
    case 'kmz':
      return (await import('./kml/kmz-writer.js')).createKmzAssembler(await createAssembler('kml', layout));
  }
}
