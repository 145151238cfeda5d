import { TimeUnit as ArrowTimeUnit, DateUnit, Precision } from 'apache-arrow/enum';
import { Field, Schema } from 'apache-arrow/schema';
import {
  type DataType as ArrowType,
  Binary,
  Bool,
  Date_,
  Decimal,
  Float,
  Int,
  List,
  Map_,
  Struct,
  Time,
  Timestamp,
  Utf8,
} from 'apache-arrow/type';
import { CELL_COLUMN, GEOMETRY_COLUMN, isNullable, runColumnsOf, type TableLayout } from '../../../batch/layout.js';
import { type DataType, type TimeUnit, widthOf } from '../../../batch/types.js';
import { tableMetadata } from '../../metadata.js';

const TIME_UNITS: Readonly<Record<TimeUnit, ArrowTimeUnit>> = {
  second: ArrowTimeUnit.SECOND,
  millisecond: ArrowTimeUnit.MILLISECOND,
  microsecond: ArrowTimeUnit.MICROSECOND,
  nanosecond: ArrowTimeUnit.NANOSECOND,
};

/** GeoArrow takes a missing CRS as unknown, so it is spelled out. */
const GEOARROW_CRS = { crs: 'OGC:CRS84', crs_type: 'authority_code' };

export function arrowSchemaOf(layout: TableLayout): Schema {
  const fields: Field[] = [
    new Field(CELL_COLUMN, layout.id === 'hex' ? new Utf8() : new Int(layout.id === 'int64', 64), false),
    ...runColumnsOf(layout).map((column) => fieldOf(column, isNullable(column))),
  ];
  const hasShapes = layout.withoutCells?.hasShapes ?? false;
  if (layout.withoutCells) fields.shift();
  if (hasShapes) fields.pop();
  if (layout.geometry || hasShapes) {
    const edges = hasShapes && layout.metadata.edges === 'geodesic' ? 'spherical' : undefined;
    const about = JSON.stringify({ ...GEOARROW_CRS, edges });
    fields.push(new Field(GEOMETRY_COLUMN, new Binary(), hasShapes, extension('geoarrow.wkb', about)));
  }
  return new Schema(fields, tableMetadata(layout));
}

function fieldOf({ name, type }: { name: string; type: DataType }, nullable = true): Field {
  return new Field(name, arrowTypeOf(type), nullable, type.kind === 'json' ? extension('arrow.json', '') : null);
}

function extension(name: string, metadata: string): Map<string, string> {
  return new Map([
    ['ARROW:extension:name', name],
    ['ARROW:extension:metadata', metadata],
  ]);
}

function arrowTypeOf(type: DataType): ArrowType {
  switch (type.kind) {
    case 'list':
      return new List(fieldOf(type.fields[0]));
    case 'map': {
      const entry = new Struct([fieldOf(type.fields[0], false), fieldOf(type.fields[1])]);
      return new Map_(new Field('entries', entry, false));
    }
    case 'struct':
    case 'union':
      return new Struct(type.fields.map((field) => fieldOf(field)));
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
      return new Decimal(type.scale, type.precision, 8 * widthOf(type));
    case 'date':
      return new Date_(DateUnit.DAY);
    case 'timestamp':
      return new Timestamp(TIME_UNITS[type.unit], type.timezone);
    case 'time':
      return new Time(TIME_UNITS[type.unit], widthOf(type) === 4 ? 32 : 64);
  }
}
