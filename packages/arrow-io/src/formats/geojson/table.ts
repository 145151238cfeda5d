import { HexmillError } from '@hexmill/core/errors';
import { FeatureCollector } from '../../geometry/collector.js';
import { planarIn } from '../../geometry/description.js';
import { addFeatureParts } from '../../geometry/geojson.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { type ByteRange, bytesOf } from '../../storage/locator.js';
import { headText, utf8Stream } from '../../storage/text.js';
import type { OpenOptions, Reader, Table, TableSplit } from '../table.js';
import { esriDateColumns, sampleOfRows } from './head.js';
import { parseJson } from './parse.js';
import { PropertyBuilder, surveyProperties } from './properties.js';
import { GeoJsonScanner, type JsonRecords, SPAN_SIZE } from './scanner.js';

interface Content extends Omit<JsonRecords, 'bytes'> {
  readonly text: ByteRange;
  readonly areRows: boolean;
}

/** ArcGIS sends this with the status 200, so it gets saved among the pages of a download. Its words may quote a token. */
const SERVICE_ERROR = /^\s*\{\s*"error"\s*:\s*\{\s*"code"\s*:\s*(\d{3})\b[^{}]*\}\s*\}\s*$/;

/** GeoJSON, an Esri feature set, or the rows of a plain table as JSON objects. */
export function openGeoJson(source: ByteSource, options: OpenOptions): Table {
  const head = headText(source, options.encoding);
  const refusal = SERVICE_ERROR.exec(head);
  if (refusal) {
    const problem = `it is a server's error ${refusal[1]}, not data. Check the query and its token, and download it again.`;
    throw new HexmillError('MALFORMED_INPUT', `${source.name}: ${problem}`);
  }
  const rows = sampleOfRows(head);
  const areRows = rows !== null;
  return {
    name: source.name,
    format: areRows
      ? 'json'
      : /"esriGeometry|"spatialReference"\s*:/.test(head.slice(0, 2048)) && !head.includes('"Feature')
        ? 'esrijson'
        : 'geojson',
    hasMoreColumns: true,
    ...(rows ?? { columns: esriDateColumns(head), geometry: planarIn(null) }),
    async *splits() {
      const scanner = new GeoJsonScanner(source.name, options, areRows);
      const stream = utf8Stream(source, options.encoding);
      let read = 0;
      function splitOf({ bytes, ...records }: JsonRecords): TableSplit<Content> {
        const { spans, offset } = records;
        const text = stream.rangeOf(bytes, offset);
        const share = stream.share();
        return {
          rows: spans.length / SPAN_SIZE,
          byteLength: bytes.length,
          share: share && (share * (offset + bytes.length)) / read,
          reader: 'geojson',
          content: { ...records, text, areRows },
          keptBytes: 'path' in text.locator ? spans.byteLength : undefined,
        };
      }
      for await (const block of stream) {
        read += block.length;
        for (const records of scanner.push(block)) yield splitOf(records);
      }
      for (const records of scanner.end()) yield splitOf(records);
      if (!scanner.isCutOff) return;
      const message = `${source.name}: ArcGIS cut this download off (exceededTransferLimit), so features are missing. Fetch the rest with resultOffset, or export the whole layer.`;
      options.warn?.({ code: 'INPUT_INCOMPLETE', message });
    },
  };
}

export const reader: Reader<Content> = {
  async *read({ text, spans, offset, firstLine, scopes, areRows }, request, name) {
    const bytes = await bytesOf(text);
    const length = spans.length / SPAN_SIZE;
    const collectionCrs = new Array<string | undefined>(length);
    for (const { from, to, crs } of scopes) collectionCrs.fill(crs, from, to);
    const collector = new FeatureCollector();
    const properties = request.fields.length > 0 ? new PropertyBuilder(bytes, request, areRows) : null;
    for (let at = 0; at < spans.length; at += SPAN_SIZE) {
      const json = bytes.toString('utf8', spans[at], spans[at + 1]);
      const record = parseJson(json, name, firstLine + spans[at + 2], offset + spans[at]);
      if (request.geometry) collector.add((builder, row) => addFeatureParts(builder, record) ?? collectionCrs[row]);
      properties?.add(record, spans[at], spans[at + 1]);
    }
    yield {
      length,
      columns: properties?.finish() ?? [],
      geometries: request.geometry ? collector.finish() : undefined,
    };
  },
  async survey({ text, spans, firstLine, areRows }, request, name) {
    const locationOf = (row: number): string => `${name}, line ${firstLine + spans[SPAN_SIZE * row + 2]}`;
    return surveyProperties(await bytesOf(text), spans, SPAN_SIZE, request, locationOf, areRows);
  },
};
