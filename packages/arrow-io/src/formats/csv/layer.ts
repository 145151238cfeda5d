import { typeOfText, valueOfText } from '../../batch/text-values.js';
import { type ColumnType, NULLS, widenTexts } from '../../batch/widen.js';
import { looksLikeGeometry, looksLikeLostGeometry } from '../../geometry/value.js';
import type { ReadOptions } from '../../read/feature-input.js';
import { EncodedPacker } from '../../read/packer.js';
import { findGeometryColumn, isGeometryName, namedColumn } from '../../scan/names.js';
import type { ByteSource } from '../../storage/byte-source.js';
import type { Layer } from '../table.js';
import type { Row } from './dialect.js';
import { type CsvFile, openCsv } from './file.js';

export function openCsvLayer(source: ByteSource, { encoding, geometryColumn }: ReadOptions): Layer {
  const namesGeometry = (row: Row): boolean =>
    row.some((field) => isGeometryName(field) || field.toLowerCase() === geometryColumn?.toLowerCase());
  // Without a telling name, the header is the first row as wide as the data; pandas leaves its first name blank.
  function isHeader(row: Row, below: readonly Row[]): boolean {
    const data = below.findIndex(hasGeometry);
    if (data < 0) return namesGeometry(row);
    const column = below[data].findIndex(looksLikeGeometry);
    if (namesGeometry(row) && row[column]) return true;
    const named = row.filter(Boolean).length;
    return (
      !below.slice(0, data).some(namesGeometry) &&
      !!row[column] &&
      named >= Math.max(Math.min(2, row.length), row.length - 1) &&
      row.length >= below[data].length
    );
  }
  const csv = openCsv(source, { encoding, isHeader, isData });
  const { name, names } = csv;
  const geometry = geometryColumn === undefined ? findColumn(csv) : namedColumn(names, geometryColumn, name);

  return {
    crs: null,
    async columns(wanted) {
      const properties = names.flatMap((column, index) => (index === geometry ? [] : [{ column, index }]));
      const typed = properties.filter(({ column }) => wanted(column)).map(({ index }) => index);
      const types = names.map(() => new Set<ColumnType>([NULLS]));
      for await (const { rows, lines } of csv.rows(geometry + 1)) {
        for (const index of typed) {
          csv.checkText(names[index], 1);
          rows.forEach((row, at) => {
            csv.checkText(row[index], lines[at]);
            types[index].add(typeOfText(row[index], csv.delimiter));
          });
        }
      }
      return new Map(properties.map(({ column, index }) => [column, widenTexts(types[index])]));
    },
    async *batches(fields) {
      const positions = fields.map((field) => names.indexOf(field.name));
      const packer = new EncodedPacker({ kind: 'value' }, fields.length, name);
      for await (const { rows, share } of csv.rows(geometry + 1)) {
        for (const row of rows) {
          const full = packer.add(row[geometry], (field) => valueOfText(row[positions[field]], fields[field].type));
          if (full) yield packer.cut(share);
        }
      }
      if (packer.length > 0) yield packer.cut(1);
    },
  };
}

function hasGeometry(row: Row): boolean {
  return row.some(looksLikeGeometry);
}

/** A file with no header may start with null or broken geometries. To pass over those would renumber every feature. */
function isData(row: Row, below: readonly Row[]): boolean {
  if (hasGeometry(row)) return true;
  const next = below.findIndex(hasGeometry);
  if (next < 0) return false;
  const column = below[next].findIndex(looksLikeGeometry);
  return [row, ...below.slice(0, next)].every(
    (above) =>
      above.length === below[next].length &&
      above.every((field, at) => (at === column ? looksLikeLostGeometry(field) : field !== '' || !below[next][at])),
  );
}

function findColumn({ name, names, sample }: CsvFile): number {
  const signs = names.map((_, index) => {
    const values = sample.map((row) => row[index]).filter(Boolean);
    return values.length === 0 ? 'nulls' : values.some(looksLikeGeometry) ? 'geometries' : 'other';
  });
  return findGeometryColumn(names, signs, name);
}
