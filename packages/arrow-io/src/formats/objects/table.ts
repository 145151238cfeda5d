import { deserialize, serialize } from 'node:v8';
import { flatColumn } from '../../batch/column.js';
import { vectorFrom } from '../../batch/values.js';
import { NULLS, TypeTally } from '../../batch/widen.js';
import { FeatureCollector, type ParsedGeometries } from '../../geometry/collector.js';
import { planarIn } from '../../geometry/description.js';
import { addFeatureParts, OWN_ID } from '../../geometry/geojson.js';
import { checkVertexCount } from '../../limits.js';
import { type ByteRange, bytesOf } from '../../storage/locator.js';
import { Spool } from '../../storage/spool.js';
import { WantedNames } from '../geojson/properties.js';
import { type Request, type Rows, SPLIT_BYTES, SPLIT_ROWS, type Table } from '../table.js';
import { type Snapshot, snapshot, typeOfSnapshot, valueOfSnapshot } from './values.js';

export const MEMORY_NAME = 'the input';

/** Features whose properties have no types yet. Those that are not wanted are there by name alone. */
interface Draft {
  readonly geometries: ParsedGeometries;
  readonly columns: Map<string, Snapshot[]>;
  readonly byteLength: number;
}

type Items = readonly unknown[] | AsyncIterable<unknown>;

/** GeoJSON features or geometries as objects. An array is read in place; anything else only once, to disk if need be. */
export function openObjects(items: Items, crs: string | undefined, rereadable = false): Table {
  const count = Array.isArray(items) ? items.length : null;
  const spooled: ByteRange[] = [];
  let spool: Spool | undefined;

  /** The first request is the widest, so what it spools serves all the later ones. */
  async function* drafts(request: Request, isSurvey: boolean): AsyncGenerator<Draft> {
    const wanted = isSurvey || request.fields.length > 0 ? new WantedNames(request) : null;
    if (count !== null || !(isSurvey || rereadable || spool)) return yield* draftsOf(items, crs, wanted);
    if (!spool) {
      spool = await Spool.of(MEMORY_NAME);
      for await (const draft of draftsOf(items, crs, wanted)) spooled.push(await spool.append(serialize(draft)));
    }
    for (const range of spooled) yield deserialize(await bytesOf(range));
  }

  return {
    name: MEMORY_NAME,
    columns: [],
    hasMoreColumns: true,
    geometry: planarIn(null),
    async survey(request) {
      const tally = new TypeTally();
      for await (const { columns } of drafts(request, true)) {
        for (const [name, values] of columns) {
          tally.add(name, NULLS);
          for (const value of values) tally.add(name, typeOfSnapshot(value ?? null));
        }
      }
      return tally;
    },
    async *splits(request) {
      let read = 0;
      let index = 0;
      for await (const { geometries, columns: values, byteLength } of drafts(request, false)) {
        const { length } = geometries.column;
        const columns = request.fields.map(({ name, type, ownId }) => {
          const own = values.get(ownId ? OWN_ID : name);
          return flatColumn(vectorFrom(type, length, (row) => valueOfSnapshot(own?.[row] ?? null, type)));
        });
        const content: Rows = { length, columns, geometries };
        read += length;
        yield {
          rows: length,
          byteLength,
          share: count ? read / count : spool ? ++index / spooled.length : null,
          reader: 'rows',
          content,
        };
      }
    },
    close: () => spool?.close(),
  };
}

async function* draftsOf(items: Items, crs: string | undefined, wanted: WantedNames | null): AsyncGenerator<Draft> {
  let collector = new FeatureCollector();
  let columns: Draft['columns'] = new Map();
  let vertices = 0;
  let textLength = 0;

  function note(name: string, value: unknown): void {
    const values = columns.get(name) ?? [];
    columns.set(name, values);
    if (wanted?.isParent(name) && typeof value === 'object') {
      for (const [key, item] of Object.entries(value ?? {}))
        if (wanted.reaches(`${name}.${key}`)) note(`${name}.${key}`, item);
    }
    if (!wanted?.has(name)) return;
    values[collector.length] = snapshot(value);
    if (typeof value === 'string') textLength += value.length;
  }
  function add(item: unknown): boolean {
    if (wanted && item) {
      const { id, properties } = item as { id?: unknown; properties?: object | null };
      if (id !== undefined) note(OWN_ID, id);
      for (const [name, value] of Object.entries(properties ?? {})) note(name, value);
    }
    collector.add((builder) => {
      const own = addFeatureParts(builder, item);
      const total = builder.finish().coordinates.length / 2;
      checkVertexCount(total - vertices);
      vertices = total;
      return own ?? crs;
    });
    return collector.length >= SPLIT_ROWS || 16 * vertices + textLength >= SPLIT_BYTES;
  }
  function cut(): Draft {
    const draft = {
      geometries: collector.finish(),
      columns,
      byteLength: 16 * (vertices + collector.length) + textLength,
    };
    collector = new FeatureCollector();
    columns = new Map();
    vertices = textLength = 0;
    return draft;
  }

  if (Array.isArray(items)) {
    for (const item of items) if (add(item)) yield cut();
  } else {
    for await (const item of items) if (add(item)) yield cut();
  }
  if (collector.length > 0) yield cut();
}
