import { utf8 } from '../../batch/bytes.js';
import type { RunColumn, TableLayout } from '../../batch/layout.js';
import { CELL_COLUMN } from '../../batch/layout.js';
import type { DataType, Value } from '../../batch/types.js';
import { valueText } from '../../batch/value-text.js';
import { type GeometrySyntax, geometryText } from '../../geometry/cell-text.js';
import { shapeText } from '../../geometry/row-shapes.js';
import type { BatchEncoder, FileAssembler } from '../encoding.js';
import { createRowEncoder, createTextEncoder } from '../text/encoder.js';
import { idSpelling } from '../text/id-digits.js';

const GEOJSON: GeometrySyntax = {
  betweenPositions: ',',
  position: (lng, lat) => `[${lng},${lat}]`,
  point: (position) => `{"type":"Point","coordinates":${position}}`,
  polygon: (rings) => `{"type":"Polygon","coordinates":[[${rings.join('],[')}]]}`,
  multiPolygon: (polygons) =>
    `{"type":"MultiPolygon","coordinates":[[[${polygons.map((rings) => rings.join('],[')).join(']],[[')}]]]}`,
};

/** Every row starts with a comma, as a worker cannot know which row is the file's first. */
export function createGeoJsonEncoder(layout: TableLayout): BatchEncoder {
  if (layout.withoutCells) {
    return createRowEncoder(layout, (values, columns, shape) => {
      return `,\n{"type":"Feature","properties":{${membersOf(values, columns).slice(1)}},"geometry":${shapeText(shape, GEOJSON)}}`;
    });
  }
  const { digits, write } = idSpelling(layout.id);
  const geometry = geometryText(layout.geometry ?? 'polygon', GEOJSON);
  const quote = layout.id === 'hex' ? '"' : '';
  const opening = utf8(`,\n{"type":"Feature","properties":{"${CELL_COLUMN}":${quote}`);
  return createTextEncoder(layout, {
    rowBytes: opening.length + digits + geometry.usualBytes,
    shared: (values, columns) => `${quote}${membersOf(values, columns)}},"geometry":`,
    writeRows(ids, from, to, members, out) {
      for (let row = from; row < to; row++) {
        out.append(opening);
        const at = out.extend(digits);
        write(ids[2 * row + 1], ids[2 * row], out.bytes, at);
        out.append(`${members}${geometry.of(ids[2 * row + 1], ids[2 * row])}}`);
      }
    },
  });
}

/** Each starts with a comma. */
export function membersOf(values: readonly Value[], columns: readonly RunColumn[]): string {
  return columns.map(({ name, type }, index) => `,${JSON.stringify(name)}:${jsonValue(type, values[index])}`).join('');
}

export function createGeoJsonAssembler(): FileAssembler {
  let isFirst = true;
  return {
    start: () => [utf8('{"type":"FeatureCollection","features":[')],
    add({ bytes }) {
      const rows = isFirst ? bytes.subarray(1) : bytes;
      isFirst = false;
      return [rows];
    },
    finish: () => [utf8('\n]}\n')],
  };
}

function jsonValue(type: DataType, value: Value): string {
  if (value === null) return 'null';
  const text = valueText(type, value);
  switch (type.kind) {
    case 'boolean':
    case 'int':
    case 'decimal':
      return text;
    case 'float':
      return Number.isFinite(value) ? text : `"${text}"`;
    case 'json':
    case 'list':
    case 'struct':
    case 'map':
      return isJson(text) ? text.replace(/[\r\n]/g, ' ') : JSON.stringify(text);
    default:
      return JSON.stringify(text);
  }
}

/** An input may label any text as JSON, and pasting that in would let it break or rewrite the file. */
function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
