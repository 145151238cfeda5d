import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import { ByteBuilder } from '@hexmill/arrow-io/batch/bytes';
import { runColumnsOf } from '@hexmill/arrow-io/batch/layout';
import { PIECE_BYTES } from '@hexmill/arrow-io/batch/slice';
import type { EncodedChunk, TableLayout } from '@hexmill/arrow-io/formats/encoding';
import { jsonValue } from '@hexmill/arrow-io/formats/geojson/writer';
import { dissolve } from '@hexmill/core/dissolve/dissolve';
import { HexmillError, locate } from '@hexmill/core/errors';
import { parcel, type TaskContext, type TaskOutput } from '../run/task.js';
import { type Group, groupsOfBlock } from './group-blocks.js';

const POSITIONS_AT_ONCE = 1024;

/** Gives a GeoJSON feature for each run. As in the GeoJSON of cells, every feature starts with a comma. */
export async function* dissolveTask(
  { block, layout, res }: { block: CellBlock; layout: TableLayout; res: number },
  { allocate }: TaskContext,
): AsyncGenerator<TaskOutput<EncodedChunk>> {
  const columns = runColumnsOf(layout);
  const text = new ByteBuilder();
  let rows = 0;
  const take = (): TaskOutput<EncodedChunk> => {
    const piece = { rows, bytes: text.copy(allocate), detail: null };
    text.clear();
    rows = 0;
    return parcel(piece, piece.bytes);
  };
  for (const group of groupsOfBlock(block)) {
    const polygons = outlineOf(group, layout, res);
    const members = columns.map(({ name, type, source }) => {
      const value = typeof source === 'number' ? group.values[source] : group.feature;
      return `${JSON.stringify(name)}:${jsonValue(type, value)}`;
    });
    text.append(`,\n{"type":"Feature","properties":{${members.join(',')}},"geometry":`);
    // A piece may end inside a feature: one outline can be longer than any string.
    for (const part of geometryText(polygons)) {
      text.append(part);
      if (text.length >= PIECE_BYTES) yield take();
    }
    text.append('}');
    rows++;
  }
  yield take();
}

function outlineOf({ ids, feature }: Group, layout: TableLayout, res: number): number[][][] {
  try {
    return dissolve(ids, res);
  } catch (error) {
    throw error instanceof HexmillError ? locate(error, layout.feature ? `Feature ${feature}` : 'The table') : error;
  }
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
