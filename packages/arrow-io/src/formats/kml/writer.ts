import { utf8 } from '../../batch/bytes.js';
import type { TableLayout } from '../../batch/layout.js';
import { CELL_COLUMN, type RunColumn, runColumnsOf } from '../../batch/layout.js';
import type { DataType, Value } from '../../batch/types.js';
import { STRING } from '../../batch/types.js';
import { valueText } from '../../batch/value-text.js';
import { type GeometrySyntax, geometryText } from '../../geometry/cell-text.js';
import { shapeText } from '../../geometry/row-shapes.js';
import type { BatchEncoder, FileAssembler } from '../encoding.js';
import { createRowEncoder, createTextEncoder } from '../text/encoder.js';
import { idSpelling } from '../text/id-digits.js';
import { escapeMarkup } from '../text/markup.js';

const boundary = (ring: string, index: number): string => {
  const side = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
  return `<${side}><LinearRing><coordinates>${ring}</coordinates></LinearRing></${side}>`;
};
const polygon = (rings: readonly string[]): string =>
  `<Polygon><tessellate>1</tessellate>${rings.map(boundary).join('')}</Polygon>`;

const KML: GeometrySyntax = {
  betweenPositions: ' ',
  position: (lng, lat) => `${lng},${lat}`,
  point: (position) => `<Point><coordinates>${position}</coordinates></Point>`,
  polygon,
  multiPolygon: (polygons) => `<MultiGeometry>${polygons.map(polygon).join('')}</MultiGeometry>`,
};

/** KML colours are alpha, blue, green, red. */
const LOOK = '<LineStyle><color>ff8a5a1f</color></LineStyle><PolyStyle><color>55d9a441</color></PolyStyle>';
/** Stands where the id will go. Escaped text cannot contain it. */
const ID_MARK = '\0';

export function createKmlEncoder(layout: TableLayout): BatchEncoder {
  if (layout.withoutCells) {
    return createRowEncoder(
      layout,
      (values, columns, shape) =>
        `${placemarkOpening(values, columns, false)}${shapeText(shape, KML) ?? ''}</Placemark>\n`,
    );
  }
  const { digits, write } = idSpelling(layout.id);
  const geometry = geometryText(layout.geometry ?? 'polygon', KML);
  return createTextEncoder(layout, {
    rowBytes: 2 * digits + geometry.usualBytes + 40 * layout.properties.length,
    shared: placemarkOpening,
    writeRows(ids, from, to, opening, out) {
      const [first, ...afterIds] = opening.split(ID_MARK);
      for (let row = from; row < to; row++) {
        out.append(first);
        for (const part of afterIds) {
          const at = out.extend(digits);
          write(ids[2 * row + 1], ids[2 * row], out.bytes, at);
          out.append(part);
        }
        out.append(`${geometry.of(ids[2 * row + 1], ids[2 * row])}</Placemark>\n`);
      }
    },
  });
}

/**
 * Earth browsers paste extended data into a balloon as HTML. A placemark whose text could be taken for markup gets a
 * balloon that shows only its description, which has the same values escaped once more.
 */
function placemarkOpening(values: readonly Value[], columns: readonly RunColumn[], isCell = true): string {
  const fields = columns.flatMap(({ name, type }, index) => {
    const value = values[index];
    return value === null ? [] : [{ name, text: valueText(type, value) }];
  });
  const data = fields.map(
    ({ name, text }) => `<SimpleData name="${escapeMarkup(name)}">${escapeMarkup(text)}</SimpleData>`,
  );
  let look = '<styleUrl>#cell</styleUrl>';
  if (fields.some(({ name, text }) => /[<&]/.test(name + text))) {
    const lines = fields.map(({ name, text }) => escapeMarkup(`${name}: ${text}`));
    look = `<description>${escapeMarkup(lines.join('<br>'))}</description><styleUrl>#described</styleUrl>`;
  }
  if (isCell) data.unshift(`<SimpleData name="${CELL_COLUMN}">${ID_MARK}</SimpleData>`);
  const name = isCell ? `<name>${ID_MARK}</name>` : '';
  return `<Placemark>${name}${look}<ExtendedData><SchemaData schemaUrl="#cells">${data.join('')}</SchemaData></ExtendedData>`;
}

export function createKmlAssembler(layout: TableLayout): FileAssembler {
  const own = runColumnsOf(layout).slice(0, layout.withoutCells?.hasShapes ? -1 : undefined);
  const columns = layout.withoutCells ? own : [{ name: CELL_COLUMN, type: STRING }, ...own];
  const fields = columns.map(
    (column) => `<SimpleField name="${escapeMarkup(column.name)}" type="${kmlTypeOf(column.type)}"/>`,
  );
  const header = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>cells</name>',
    `<Style id="cell">${LOOK}</Style>`,
    `<Style id="described">${LOOK}<BalloonStyle><text>$[name]&lt;br&gt;$[description]</text></BalloonStyle></Style>`,
    `<Schema name="cells" id="cells">${fields.join('')}</Schema>`,
  ];
  return {
    start: () => [utf8(`${header.join('\n')}\n`)],
    add: (piece) => [piece.bytes],
    finish: () => [utf8('</Document></kml>\n')],
  };
}

/** KML's integers have 32 bits, so wider ones stay text, which keeps every digit. */
function kmlTypeOf(type: DataType): string {
  if (type.kind === 'boolean') return 'bool';
  if (type.kind === 'float') return 'double';
  return type.kind === 'int' && type.bits < (type.signed ? 64 : 32) ? 'int' : 'string';
}
