import { describeGeoArrow } from '../../../geometry/description.js';
import { asDamage } from '../../../problems.js';
import type { ReadOptions } from '../../../read/feature-input.js';
import { openTableLayer } from '../../../read/table/layer.js';
import type { ByteSource } from '../../../storage/byte-source.js';
import type { Layer } from '../../table.js';
import { openParquet } from './file.js';

export async function openParquetLayer(source: ByteSource, options: ReadOptions): Promise<Layer> {
  const table = await openParquet(source);
  // A GeoArrow table that was saved as plain Parquet has its layout and CRS only in the Arrow schema in the footer.
  const stored = Buffer.from(table.metadata.get('ARROW:schema') ?? '', 'base64');
  if (table.metadata.has('geo') || !stored.includes('geoarrow.')) return openTableLayer(table, options);
  const { decodeSchema } = await import('../../arrow/read/ipc.js');
  try {
    const { fields } = decodeSchema(stored, table.name);
    const columns = table.columns.map((column) => {
      const metadata = fields.find(({ name }) => name === column.name)?.metadata ?? new Map();
      return { ...column, geometry: column.geometry ?? describeGeoArrow(metadata, table.name) };
    });
    return await openTableLayer(table, options, columns);
  } catch (error) {
    throw asDamage(error, table.name, 'Parquet');
  }
}
