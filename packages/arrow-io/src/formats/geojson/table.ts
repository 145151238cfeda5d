import { TypeTally } from '../../batch/widen.js';
import { shortCrsName } from '../../geometry/crs/names.js';
import { nameOwnId } from '../../geometry/geojson.js';
import type { ReadOptions } from '../../read/feature-input.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { utf8Stream } from '../../storage/text.js';
import type { Layer } from '../table.js';
import { tallyProperties } from './properties.js';
import { GeoJsonScanner, type JsonRecords, SPAN_SIZE } from './scanner.js';

export function openGeoJson(source: ByteSource, options: ReadOptions): Layer {
  async function* scan(): AsyncGenerator<{ records: JsonRecords; share: number | null }> {
    const scanner = new GeoJsonScanner(source.name, options.crs && shortCrsName(options.crs));
    const stream = utf8Stream(source, options.encoding);
    let read = 0;
    for await (const block of stream) {
      read += block.length;
      for (const records of scanner.push(block)) {
        const share = stream.share();
        yield { records, share: share && (share * (records.offset + records.bytes.length)) / read };
      }
    }
    for (const records of scanner.end()) yield { records, share: stream.share() };
  }

  return {
    crs: null,
    async columns(wanted) {
      const tally = new TypeTally();
      for await (const { records } of scan()) {
        const { spans } = records;
        const bytes = Buffer.from(records.bytes.buffer);
        for (let at = 0; at < spans.length; at += SPAN_SIZE) {
          const place = (): string => `${source.name}, line ${spans[at + 2]}`;
          tallyProperties(tally, bytes, [spans[at], spans[at + 1]], wanted, place);
        }
      }
      return nameOwnId(tally.columns());
    },
    async *batches() {
      for await (const { records, share } of scan()) {
        const length = records.spans.length / SPAN_SIZE;
        yield { length, byteLength: records.bytes.length, share, content: { kind: 'json', ...records } };
      }
    },
  };
}
