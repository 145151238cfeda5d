import { FeatureCollector } from '../../geometry/collector.js';
import { addFeatureParts } from '../../geometry/geojson.js';
import type { BuiltContent, JsonContent, LayerField } from '../table.js';
import type { Span } from './members.js';
import { parseJson } from './parse.js';
import { readProperties } from './properties.js';
import { SPAN_SIZE } from './scanner.js';

export function decodeJsonRecords(content: JsonContent, fields: readonly LayerField[], name: string): BuiltContent {
  const { spans, offset, scopes } = content;
  const bytes = Buffer.from(content.bytes.buffer, content.bytes.byteOffset, content.bytes.length);
  const collectionCrs = new Array<string | undefined>(spans.length / SPAN_SIZE);
  for (const { from, to, crs } of scopes) collectionCrs.fill(crs, from, to);

  const collector = new FeatureCollector();
  const features: Span[] = [];
  for (let at = 0; at < spans.length; at += SPAN_SIZE) {
    const record = parseJson(bytes.toString('utf8', spans[at], spans[at + 1]), name, spans[at + 2], offset + spans[at]);
    collector.add((builder) => addFeatureParts(builder, record) ?? collectionCrs[collector.length]);
    if (fields.length > 0) features.push([spans[at], spans[at + 1]]);
  }
  return collector.content(readProperties(bytes, features, fields));
}
