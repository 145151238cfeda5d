import { HexmillError } from '@hexmill/core/errors';
import { addGeoJsonParts } from '@hexmill/core/geometry/geojson';
import { feature } from 'topojson-client';
import type { GeometryObject, Topology } from 'topojson-specification';
import { TypeTally } from '../../batch/widen.js';
import type { AddParts } from '../../geometry/collector.js';
import { crsOfMember, nameOwnId } from '../../geometry/geojson.js';
import { checkVertexCount, MAX_FEATURE_BYTES, MAX_FEATURE_VERTICES, MEBIBYTE } from '../../limits.js';
import { checkCollectionDepth } from '../../problems.js';
import type { ReadOptions } from '../../read/feature-input.js';
import { BuiltPacker } from '../../read/packer.js';
import { chooseLayer } from '../../scan/names.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { utf8Stream } from '../../storage/text.js';
import { forEachMember, itemsOf, type Span, skipSpace } from '../geojson/members.js';
import { checkValueCount, parseJson } from '../geojson/parse.js';
import { readProperties, tallyProperties, textOf } from '../geojson/properties.js';
import type { Layer } from '../table.js';

/** How deep the arc numbers of each type are nested. */
const ARC_DEPTHS: Readonly<Record<string, number>> = { LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };

/** Features share their arcs, so the whole topology is held in memory. */
export async function openTopoJson(source: ByteSource, options: ReadOptions): Promise<Layer> {
  const { name } = source;
  const bytes = await readWhole(source, options.encoding);
  const topology = parseJson(bytes.toString(), name, 1, 0) as Topology & { crs?: unknown };
  if (typeof topology.objects !== 'object' || topology.objects === null) {
    throw new HexmillError('MALFORMED_INPUT', `${name}: the topology has no "objects". Check that it is TopoJSON.`);
  }
  const names = Object.keys(topology.objects);
  const layer = names[chooseLayer(names, options.layer, name)];
  const object = topology.objects[layer];
  const isCollection = object?.type === 'GeometryCollection' && Array.isArray(object.geometries);
  const members = isCollection ? object.geometries : [object];

  /** Properties are read from the text, which has every digit of a long number. */
  function memberSpans(): Span[] {
    let span: Span = [skipSpace(bytes, 0), bytes.length];
    for (const wanted of isCollection ? ['objects', layer, 'geometries'] : ['objects', layer]) {
      forEachMember(bytes, span, (key, value) => {
        if (textOf(bytes, key) === wanted) span = value;
      });
    }
    return isCollection ? itemsOf(bytes, span) : [span];
  }

  return {
    isChosen: true,
    crs: crsOfMember(topology.crs) ?? null,
    async columns(wanted) {
      const tally = new TypeTally();
      for (const [index, span] of memberSpans().entries()) {
        tallyProperties(tally, bytes, span, wanted, () => `${name}, feature ${index}`);
      }
      return nameOwnId(tally.columns());
    },
    async *batches(fields) {
      const columns = fields.length > 0 ? readProperties(bytes, memberSpans(), fields) : [];
      const packer = new BuiltPacker(fields.length);
      for (const [row, member] of members.entries()) {
        if (packer.add(partsOf(topology, member as GeometryObject), (field) => columns[field][row]))
          yield packer.cut((row + 1) / members.length);
      }
      if (packer.length > 0) yield packer.cut(1);
    },
  };
}

async function readWhole(source: ByteSource, encoding: string | undefined): Promise<Buffer> {
  const blocks: Uint8Array[] = [];
  let length = 0;
  for await (const block of utf8Stream(source, encoding)) {
    blocks.push(block);
    length += block.length;
    if (length > MAX_FEATURE_BYTES) throw tooLarge(source.name, `takes more than ${MAX_FEATURE_BYTES / MEBIBYTE} MiB`);
  }
  const bytes = Buffer.concat(blocks);
  try {
    checkValueCount(bytes, 0, length);
  } catch {
    throw tooLarge(source.name, `has more than ${MAX_FEATURE_VERTICES / 1e6} million vertices`);
  }
  return bytes;
}

function tooLarge(name: string, excess: string): HexmillError {
  const problem = `a topology is read whole, and this one ${excess}. Convert it to GeoJSON or GeoParquet.`;
  return new HexmillError('LIMIT_EXCEEDED', `${name}: ${problem}`);
}

function partsOf(topology: Topology, object: GeometryObject): AddParts {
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
  function add(builder: Parameters<AddParts>[0], member: GeometryObject | null, depth: number): void {
    if (member === null || member.type === null) return;
    if (member.type === 'GeometryCollection' && Array.isArray(member.geometries)) {
      checkCollectionDepth(depth + 1);
      for (const inner of member.geometries) add(builder, inner, depth + 1);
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
  return (builder) => void add(builder, object, 0);
}

function isPosition(value: unknown): boolean {
  return Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number';
}

function invalid(cause: string): HexmillError {
  return new HexmillError('INVALID_GEOMETRY', `the geometry is not valid TopoJSON: ${cause}. Export it again.`);
}
