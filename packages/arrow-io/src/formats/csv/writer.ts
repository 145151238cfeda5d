import { utf8 } from '../../batch/bytes.js';
import type { TableLayout } from '../../batch/layout.js';
import { columnNames } from '../../batch/layout.js';
import type { DataType, Value } from '../../batch/types.js';
import { widthOf } from '../../batch/types.js';
import { valueText } from '../../batch/value-text.js';
import type { BatchEncoder, FileAssembler } from '../encoding.js';
import { createRowEncoder, createTextEncoder, type RowStyle } from '../text/encoder.js';
import { idSpelling } from '../text/id-digits.js';

/**
 * What a spreadsheet would run, full-width signs included. Apostrophes already in front count too, so that the guard
 * can be undone.
 */
const FORMULA = /^'*(?:\s*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r])/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** Semicolons and tabs separate fields in some spreadsheets, where a formula could start after one. */
const NEEDS_QUOTES = /^$|^\s|\s$|[",;\t\r\n]/;

export async function createCsvEncoder(layout: TableLayout): Promise<BatchEncoder> {
  const { digits, write } = idSpelling(layout.id);
  const shared: RowStyle['shared'] = (values, columns) => {
    let fields = '';
    for (let index = 0; index < values.length; index++) fields += `,${csvField(columns[index].type, values[index])}`;
    return fields;
  };
  if (layout.withoutCells) {
    const [{ shapeText }, { WKT }] = await Promise.all([
      import('../../geometry/row-shapes.js'),
      import('../../geometry/cell-text.js'),
    ]);
    const shapeField = (shape: Value): string => (shape ? `,"${shapeText(shape, WKT)}"` : ',');
    const lastField = layout.withoutCells.hasShapes ? shapeField : () => '';
    return createRowEncoder(
      layout,
      (values, columns, shape) => `${shared(values, columns).slice(1)}${lastField(shape)}\n`,
    );
  }
  if (!layout.geometry) {
    return createTextEncoder(layout, {
      rowBytes: digits + 1,
      shared,
      // The rows differ only in their ids, which are all as long: copy the first row, then write over each id.
      writeRows(ids, from, to, fields, out) {
        const start = out.extend(digits);
        out.append(`${fields}\n`);
        const rowBytes = out.length - start;
        out.repeatFrom(start, to - from);
        const { bytes } = out;
        for (let row = from, at = start; row < to; row++, at += rowBytes)
          write(ids[2 * row + 1], ids[2 * row], bytes, at);
      },
    });
  }
  const { geometryText, WKT } = await import('../../geometry/cell-text.js');
  const geometry = geometryText(layout.geometry, WKT);
  return createTextEncoder(layout, {
    rowBytes: digits + geometry.usualBytes,
    shared,
    writeRows(ids, from, to, fields, out) {
      for (let row = from; row < to; row++) {
        const at = out.extend(digits);
        write(ids[2 * row + 1], ids[2 * row], out.bytes, at);
        out.append(`${fields},"${geometry.of(ids[2 * row + 1], ids[2 * row])}"\n`);
      }
    },
  });
}

export function createCsvAssembler(layout: TableLayout): FileAssembler {
  return {
    start: () => [utf8(`${columnNames(layout).map(csvText).join(',')}\n`)],
    add: (piece) => [piece.bytes],
    finish: () => [],
  };
}

function csvField(type: DataType, value: Value): string {
  if (value === null) return '';
  const text = valueText(type, value);
  return widthOf(type) === 0 ? csvText(text) : text;
}

/** Quotes tell empty text from null, and `007` from a number. */
function csvText(text: string): string {
  if (NUMBER.test(text)) return `"${text}"`;
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** The text of a field that we wrote, without the apostrophe that guarded it. */
export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
