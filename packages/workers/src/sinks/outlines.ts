import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { ByteBuilder } from '@hexmill/arrow-io/batch/bytes';
import { flatten } from '@hexmill/arrow-io/batch/column';
import { runColumnsOf, type TableLayout } from '@hexmill/arrow-io/batch/layout';
import { CHUNK_BYTES, wholeRows } from '@hexmill/arrow-io/batch/slice';
import { valueReader } from '@hexmill/arrow-io/batch/values';
import type { EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import { membersOf } from '@hexmill/arrow-io/formats/geojson/writer';
import { resolutionOf } from '@hexmill/core/grid/cell-id';
import { outlineOf, TRACED_BYTES } from '../operators/outline.js';
import type { Share, Sink } from '../pipeline/stages.js';
import { moving, type TaskOutput } from '../run/task.js';

const SHARE_EDGES = 8192;
const POSITIONS_AT_ONCE = 1024;

/** Gives a GeoJSON feature for each row. As in the GeoJSON of cells, every feature starts with a comma. */
export function outlineSink({
  layout,
  res,
}: {
  readonly layout: TableLayout;
  readonly res: number;
}): Sink<EncodedChunk> {
  const columns = runColumnsOf(layout);
  return {
    share: (batch) => (batch.length === 1 ? null : sharesOf(batch, res)),
    *add({ batch }, { allocate }) {
      const readers = batch.columns.map((column) => valueReader(flatten(column)));
      const text = new ByteBuilder();
      let rows = 0;
      const take = (): TaskOutput<EncodedChunk> => {
        const chunk = { rows, bytes: text.copy(allocate), detail: null };
        text.clear();
        rows = 0;
        return moving(chunk);
      };
      for (let row = 0; row < batch.length; row++) {
        const feature = batch.features?.[row] ?? 0;
        const polygons = outlineOf(batch as CellBatch, row, res, layout.feature);
        const values = columns.map(({ source }) => (typeof source === 'number' ? readers[source](row) : feature));
        text.append(`,\n{"type":"Feature","properties":{${membersOf(values, columns).slice(1)}},"geometry":`);
        // A chunk may end inside a feature: one outline can be longer than any string.
        for (const part of geometryText(polygons)) {
          text.append(part);
          if (text.length >= CHUNK_BYTES) yield take();
        }
        text.append('}');
        rows++;
      }
      yield take();
    },
  };
}

function* sharesOf(batch: CellBatch, res: number): Generator<Share> {
  for (const part of wholeRows(batch, TRACED_BYTES)) {
    const { ids, length } = part.cells.cover;
    yield { batch: part, rows: length, load: edgesOf(ids, res) / SHARE_EDGES };
  }
}

/** A low guess. The outline of a coarse entry nearly triples with each resolution below it. */
function edgesOf(ids: Uint32Array, res: number): number {
  let coarsest = res;
  for (let word = 1; word < ids.length; word += 2) coarsest = Math.min(coarsest, resolutionOf(ids[word]));
  return Math.max(ids.length / 2, 3 ** (res - coarsest));
}

function* geometryText(polygons: readonly number[][][]): Generator<string> {
  const isMulti = polygons.length > 1;
  yield isMulti ? '{"type":"MultiPolygon","coordinates":[' : '{"type":"Polygon","coordinates":';
  for (const [position, polygon] of polygons.entries()) {
    yield position === 0 ? '[' : ',[';
    for (const ring of polygon) {
      let text = `${ring === polygon[0] ? '' : ','}[[${ring[0]},${ring[1]}]`;
      for (let at = 2; at < ring.length; at += 2) {
        text += `,[${ring[at]},${ring[at + 1]}]`;
        if (at % (2 * POSITIONS_AT_ONCE) !== 0) continue;
        yield text;
        text = '';
      }
      yield `${text}]`;
    }
    yield ']';
  }
  yield isMulti ? ']}' : '}';
}
