import { HexmillError } from '@hexmill/core/errors';
import { addGeoJsonParts } from '@hexmill/core/geometry/geojson';
import type { GeometryColumnBuilder } from '@hexmill/core/geometry/geometry-column';
import { feature } from 'topojson-client';
import type { GeometryObject, Topology } from 'topojson-specification';
import { collect } from '../../geometry/collector.js';
import { planarIn } from '../../geometry/description.js';
import { crsOfMember } from '../../geometry/geojson.js';
import { checkVertexCount, MAX_FEATURE_BYTES, MEBIBYTE } from '../../limits.js';
import { checkCollectionDepth } from '../../problems.js';
import { chooseLayer } from '../../scan/names.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { type ByteRange, bytesOf } from '../../storage/locator.js';
import { utf8Stream } from '../../storage/text.js';
import { BYTE, itemsOf, skipSpace } from '../geojson/members.js';
import { checkValueCount, parseJson } from '../geojson/parse.js';
import { membersOf, PropertyBuilder, surveyProperties, textOf } from '../geojson/properties.js';
import { type OpenOptions, type Reader, SPLIT_ROWS, type Table } from '../table.js';

/** How deep the arc numbers of each type are nested. */
const ARC_DEPTHS: Readonly<Record<string, number>> = { LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };

interface Content {
  readonly text: ByteRange;
  readonly layer: string;
  readonly isCollection: boolean;
  /** Where each feature starts and ends. Properties are read from the text, which has every digit of a long number. */
  readonly spans: Uint32Array;
}

/** Features share their arcs, so the whole topology is one split. */
export async function openTopoJson(source: ByteSource, options: OpenOptions): Promise<Table> {
  const { name } = source;
  const stream = utf8Stream(source, options.encoding);
  const bytes = await readWhole(stream, name);
  const top = membersOf(bytes, [skipSpace(bytes, 0), bytes.length]);
  const [objects, crs] = [top.get('objects'), top.get('crs')];
  if (!objects || bytes[objects[0]] !== BYTE.openBrace) {
    parseJson(bytes.toString(), name, 1, 0);
    throw new HexmillError('MALFORMED_INPUT', `${name}: the topology has no "objects". Check that it is TopoJSON.`);
  }
  const layers = [...membersOf(bytes, objects)];
  const [layer, object] =
    layers[
      chooseLayer(
        layers.map(([key]) => key),
        options.layer,
        name,
      )
    ];
  const members = membersOf(bytes, object);
  const [type, list] = [members.get('type'), members.get('geometries')];
  const isCollection =
    !!type && textOf(bytes, ...type) === 'GeometryCollection' && !!list && bytes[list[0]] === BYTE.openBracket;
  const spans = new Uint32Array((isCollection ? itemsOf(bytes, list) : [object]).flat());
  const content: Content = { text: stream.rangeOf(bytes, 0), layer, isCollection, spans };
  const byteLength = bytes.length;
  return {
    name,
    columns: [],
    hasMoreColumns: true,
    hasLayers: true,
    geometry: planarIn((crs && crsOfMember(parseJson(bytes.toString('utf8', ...crs), name, 1))) ?? null),
    async *splits() {
      yield { rows: spans.length / 2, byteLength, share: 1, reader: 'topojson', content };
    },
  };
}

export const reader: Reader<Content> = {
  async *read({ text, layer, isCollection, spans }, request, name) {
    const bytes = await bytesOf(text);
    const topology = parseJson(bytes.toString(), name, 1, 0) as Topology;
    const object = topology.objects[layer];
    const members = (isCollection ? (object as { geometries: unknown[] }).geometries : [object]) as GeometryObject[];
    for (let from = 0; from < members.length; from += SPLIT_ROWS) {
      const length = Math.min(SPLIT_ROWS, members.length - from);
      const properties = new PropertyBuilder(bytes, request);
      for (let row = from; row < from + length; row++) properties.add(members[row], spans[2 * row], spans[2 * row + 1]);
      const geometries = request.geometry
        ? collect(length, (builder, row) => addObject(builder, topology, members[from + row]))
        : undefined;
      yield { length, columns: properties.finish(), geometries };
    }
  },
  survey: async ({ text, spans }, request, name) =>
    surveyProperties(await bytesOf(text), spans, 2, request, (row) => `${name}, feature ${row}`),
};

async function readWhole(stream: AsyncIterable<Uint8Array>, name: string): Promise<Buffer> {
  const blocks: Uint8Array[] = [];
  let length = 0;
  for await (const block of stream) {
    blocks.push(block);
    length += block.length;
    if (length > MAX_FEATURE_BYTES) throw tooLarge(name, `takes more than ${MAX_FEATURE_BYTES / MEBIBYTE} MiB`);
  }
  const bytes = Buffer.concat(blocks);
  try {
    checkValueCount(bytes, 0, length);
  } catch {
    throw tooLarge(name, 'has more vertices than a feature may have, or than fit in memory');
  }
  return bytes;
}

function tooLarge(name: string, excess: string): HexmillError {
  const problem = `a topology is read whole, and this one ${excess}. Convert it to GeoJSON or GeoParquet.`;
  return new HexmillError('LIMIT_EXCEEDED', `${name}: ${problem}`);
}

function addObject(builder: GeometryColumnBuilder, topology: Topology, object: GeometryObject): undefined {
  let vertices = 0;
  // Arcs can be used any number of times, so their points are counted before any is copied.
  function checkArcs(value: unknown, depth: number): void {
    const list =
      depth > 0 ? value : Number.isInteger(value) && topology.arcs?.[Math.max(value as number, ~(value as number))];
    if (!Array.isArray(list)) throw invalid('its "arcs" are missing, nested wrongly, or not in the topology');
    if (depth === 0) vertices += list.length;
    else for (const item of list) checkArcs(item, depth - 1);
    checkVertexCount(vertices);
    // With a transform the library adds positions up, which would join text and take a null for 0.
    if (depth === 0 && !list.every(isPosition)) throw invalid('a position in one of its arcs is not a pair of numbers');
  }
  function add(member: GeometryObject | null, depth: number): void {
    if (member === null || member.type === null) return;
    if (member.type === 'GeometryCollection' && Array.isArray(member.geometries)) {
      checkCollectionDepth(depth + 1);
      for (const inner of member.geometries) add(inner, depth + 1);
      return;
    }
    const isPoint = member.type === 'Point' || member.type === 'MultiPoint';
    if (!isPoint && !Object.hasOwn(ARC_DEPTHS, member.type)) throw invalid('its "type" is missing or unknown');
    if (!isPoint) checkArcs((member as { arcs?: unknown }).arcs, ARC_DEPTHS[member.type]);
    let geometry: unknown;
    try {
      ({ geometry } = feature(topology, member) as { geometry?: unknown });
    } catch {
      throw invalid('its positions, or the "transform" of the topology, are not lists of numbers');
    }
    addGeoJsonParts(builder, geometry);
  }
  add(object, 0);
}

function isPosition(value: unknown): boolean {
  return Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number';
}

function invalid(cause: string): HexmillError {
  return new HexmillError('INVALID_GEOMETRY', `the geometry is not valid TopoJSON: ${cause}. Export it again.`);
}
