import { TimeUnit as ArrowTimeUnit, DateUnit, Precision } from 'apache-arrow/enum';
import { Field, Schema } from 'apache-arrow/schema';
import { Binary, Bool, type DataType, Date_, Decimal, Float, Int, Time, Timestamp, Utf8 } from 'apache-arrow/type';
import { CELL_COLUMN, GEOMETRY_COLUMN, isNullable, runColumnsOf } from '../../../batch/layout.js';
import type { PropertyType, TimeUnit } from '../../../batch/types.js';
import type { TableLayout } from '../../encoding.js';
import { tableMetadata } from '../../metadata.js';
import { arrowWidthOf } from './run-buffers.js';

const TIME_UNITS: Readonly<Record<TimeUnit, ArrowTimeUnit>> = {
  second: ArrowTimeUnit.SECOND,
  millisecond: ArrowTimeUnit.MILLISECOND,
  microsecond: ArrowTimeUnit.MICROSECOND,
  nanosecond: ArrowTimeUnit.NANOSECOND,
};

/** GeoArrow takes a missing CRS as unknown, so it is spelled out. */
const GEOARROW_CRS = JSON.stringify({ crs: 'OGC:CRS84', crs_type: 'authority_code' });

export function arrowSchemaOf(layout: TableLayout): Schema {
  const fields: Field[] = [
    new Field(CELL_COLUMN, layout.id === 'hex' ? new Utf8() : new Int(layout.id === 'int64', 64), false),
    ...runColumnsOf(layout).map((column) => {
      const metadata = column.type.kind === 'json' ? extension('arrow.json', '') : null;
      return new Field(column.name, arrowTypeOf(column.type), isNullable(column), metadata);
    }),
  ];
  if (layout.geometry) {
    fields.push(new Field(GEOMETRY_COLUMN, new Binary(), false, extension('geoarrow.wkb', GEOARROW_CRS)));
  }
  return new Schema(fields, tableMetadata(layout));
}

function extension(name: string, metadata: string): Map<string, string> {
  return new Map([
    ['ARROW:extension:name', name],
    ['ARROW:extension:metadata', metadata],
  ]);
}

function arrowTypeOf(type: PropertyType): DataType {
  switch (type.kind) {
    case 'boolean':
      return new Bool();
    case 'string':
    case 'json':
      return new Utf8();
    case 'binary':
      return new Binary();
    case 'int':
      return new Int(type.signed, type.bits);
    case 'float':
      return new Float(type.bits === 32 ? Precision.SINGLE : Precision.DOUBLE);
    case 'decimal':
      return new Decimal(type.scale, type.precision, 8 * arrowWidthOf(type));
    case 'date':
      return new Date_(DateUnit.DAY);
    case 'timestamp':
      return new Timestamp(TIME_UNITS[type.unit], type.timezone);
    case 'time':
      return new Time(TIME_UNITS[type.unit], arrowWidthOf(type) === 4 ? 32 : 64);
  }
}
