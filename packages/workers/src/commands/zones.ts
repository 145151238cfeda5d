// The zones of `join` and `zonal`: read once, indexed, and shared between threads.

import { type Batch, concatRows } from '@hexmill/arrow-io/batch/batch';
import { flatten } from '@hexmill/arrow-io/batch/column';
import { freeNames, GEOMETRY_COLUMN, UNKNOWN_ORIGIN } from '@hexmill/arrow-io/batch/layout';
import { BINARY, type Field, INT64 } from '@hexmill/arrow-io/batch/types';
import { concat, nulls, type Vector, vectorOf, vectorOfNumbers } from '@hexmill/arrow-io/batch/vector';
import type { OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import { wkbOfPolygons } from '@hexmill/arrow-io/geometry/row-shapes';
import { featureRole } from '@hexmill/arrow-io/scan/features';
import { pathsOf, type Source } from '@hexmill/arrow-io/scan/source';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { HexmillError } from '@hexmill/core/errors';
import { type GeometryColumn, POLYGON } from '@hexmill/core/geometry/geometry-column';
import type { ZoneIndex } from '@hexmill/core/join/zone-index';
import { ZoneIndexBuilder } from '@hexmill/core/join/zone-index-builder';
import { specWithDefaults } from '@hexmill/core/tiler/geometry-options';
import * as z from 'zod/mini';
import {
  EDGE_RULES,
  type EdgeOptions,
  FORMAT_RULE,
  invalidOption,
  LAYOUT_RULES,
  namesOf,
  SWITCH,
  TEXT,
  type WriteOptions,
} from '../options.js';
import type { Pipeline } from '../pipeline/command.js';
import { appendDiagnostics, checkSomeAreValid, noDiagnostics, TaskChecks, tellNotes } from '../pipeline/diagnostics.js';
import type { Job } from '../pipeline/job.js';
import { Pass, splitsOf } from '../pipeline/pass.js';
import { isFolderPath } from '../pipeline/write.js';

/** The options that start with `zone` say how to read the zones, as those without it do for any input. */
export interface ZoneOptions extends EdgeOptions {
  /** Polygons, from any source that `fill` takes. */
  readonly zones: Source;
  /** The zones' properties to put on each row. */
  readonly zoneKeep?: readonly string[];
  readonly zoneLayer?: string;
  readonly zoneCrs?: string;
  readonly zoneOverrideCrs?: string;
  readonly zoneGeometryColumn?: string;
  readonly zoneEncoding?: string;
  readonly keepNested?: boolean;
  /** Leaves out invalid rows, and makes invalid zones empty, with a warning. */
  readonly skipInvalid?: boolean;
}

export type FileOptions = Pick<WriteOptions, 'format' | 'force' | 'parquetEncoding'>;

export interface Zones {
  readonly index: ZoneIndex;
  /** The zones' numbers, and then their kept properties. */
  readonly vectors: readonly Vector[];
  readonly fields: readonly Field[];
  /** As WKB, if they were asked for. */
  readonly shapes: Vector | null;
}

export const ZONE_RULES = {
  zones: z.custom((value) => value !== undefined && value !== null, 'the polygons to use as zones'),
  zoneKeep: namesOf('property'),
  zoneLayer: TEXT,
  zoneCrs: TEXT,
  zoneOverrideCrs: TEXT,
  zoneGeometryColumn: TEXT,
  zoneEncoding: TEXT,
  ...EDGE_RULES,
  skipInvalid: SWITCH,
};
export const FILE_RULES = { format: FORMAT_RULE, force: SWITCH, parquetEncoding: LAYOUT_RULES.parquetEncoding };
export const ZONE_FIELD: Field = { name: 'zone', type: INT64 };

/** The flags that messages about an input name, and that the zones have their own of. */
const READING_FLAGS = /--(?=(?:layer|crs|override-crs|geometry-column|encoding|keep)(?![\w-]))/g;

function forZones(message: string): string {
  return message.replace(READING_FLAGS, '--zone-');
}

export function checkIsFile(destination: Destination): void {
  if (isFolderPath(destination))
    throw invalidOption(`${destination}: a dataset is sorted by cell, and these rows have none. Name a file.`);
}

export function checkOneStdin(source: Source, { zones }: ZoneOptions): void {
  if (pathsOf(source)?.includes('-') && pathsOf(zones)?.includes('-'))
    throw invalidOption('Standard input cannot give both the rows and the zones. Put one of them in a file.');
}

export function needsShapes(format: OutputFormat | undefined): boolean {
  return format === 'geojson' || format === 'kml' || format === 'kmz';
}

export async function loadZones(
  job: Job,
  options: ZoneOptions,
  wanted: { forCells: boolean; shapes: boolean },
): Promise<Zones> {
  try {
    return await readZones(job, options, wanted);
  } catch (error) {
    if (!(error instanceof HexmillError)) throw error;
    throw new HexmillError(error.code, forZones(error.message), { cause: error.cause });
  }
}

async function readZones(
  job: Job,
  options: ZoneOptions,
  wanted: { forCells: boolean; shapes: boolean },
): Promise<Zones> {
  const {
    zoneKeep: keep,
    zoneLayer: layer,
    zoneCrs: crs,
    zoneOverrideCrs: overrideCrs,
    zoneEncoding: encoding,
    edges,
    keepNested,
  } = options;
  const role = featureRole({ geometryColumn: options.zoneGeometryColumn, edges });
  const scan = await job.scan(
    options.zones,
    role,
    { keep, layer, crs, overrideCrs, encoding, edges, keepNested },
    forZones,
  );
  const builder = new ZoneIndexBuilder(
    specWithDefaults(0, { edges, longEdges: options.longEdges, oriented: options.oriented }, scan.declared),
    wanted,
  );
  const checks = new TaskChecks(options.skipInvalid ?? false);
  const rows: Batch[] = [];
  const shapes = [nulls(BINARY, 0)];
  let hasPolygons = false;
  for await (const { geometries, ...batch } of new Pass(job, splitsOf(scan), { sink: { kind: 'batches' } })) {
    const column = geometries as GeometryColumn;
    const skipped = new Set<number>();
    for (let row = 0; row < batch.length; row++) {
      const problem = batch.invalid?.get(row) ?? problemOf(() => checks.note(batch, row, builder.add(column, row)));
      if (!problem) continue;
      checks.refuse(batch, row, problem);
      builder.addEmpty();
      skipped.add(row);
    }
    hasPolygons ||= column.partKinds.includes(POLYGON);
    if (wanted.shapes) shapes.push(wkbOfPolygons(column, skipped));
    rows.push(batch);
  }
  const found = noDiagnostics();
  const told = checks.take();
  const warnings = told.warnings.map((warning) => ({ ...warning, message: forZones(warning.message) }));
  appendDiagnostics(found, { ...told, warnings }, job.options);
  tellNotes(found, job.options);
  const index = builder.finish();
  checkSomeAreValid(found, index.zoneCount, 'zone');
  if (index.zoneCount > 0 && !hasPolygons) {
    throw new HexmillError(
      'UNSUPPORTED_INPUT',
      'The zones have no polygon, and only a polygon can hold anything. Check what --zones names.',
    );
  }
  const numbers = vectorOfNumbers(
    INT64,
    new Uint32Array(2 * index.zoneCount).map((_, at) => (at % 2 ? 0 : at / 2)),
  );
  const properties =
    rows.length > 0 ? concatRows(rows).columns.map(flatten) : scan.fields.map(({ type }) => nulls(type, 0));
  return {
    index,
    vectors: [numbers, ...properties].map(shared),
    fields: scan.fields,
    shapes: wanted.shapes ? concat(shapes) : null,
  };
}

function problemOf(attempt: () => void): HexmillError | null {
  try {
    attempt();
    return null;
  } catch (error) {
    if (error instanceof HexmillError && error.code !== 'LIMIT_EXCEEDED') return error;
    throw error;
  }
}

function shared({ valid, bytes, offsets, children, ...rest }: Vector): Vector {
  function copy(view: ArrayBufferView): SharedArrayBuffer {
    const buffer = new SharedArrayBuffer(view.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    return buffer;
  }
  const parts = {
    valid: valid && new Uint8Array(copy(valid)),
    bytes: new Uint8Array(copy(bytes)),
    offsets: offsets && new Int32Array(copy(offsets)),
  };
  return vectorOf(rest.type, rest.length, { ...parts, width: rest.width, children: children.map(shared) });
}

/** The columns of a table with no cells. Those of an input give way to the command's own, with a warning. */
export function columnsWithoutCells(
  job: Job,
  { index }: Zones,
  fields: readonly Field[],
  own: readonly Field[],
  hasShapes: boolean,
): Pipeline['columns'] {
  const shape = hasShapes ? [{ name: GEOMETRY_COLUMN, type: BINARY }] : [];
  const carried = fields.filter((field) => !own.includes(field));
  const names = freeNames(
    carried,
    [...own, ...shape].map(({ name }) => name),
  );
  const properties = fields.map((field) => {
    const name = names[carried.indexOf(field)] ?? field.name;
    if (name !== field.name)
      job.warn({
        code: 'PROPERTY_RENAMED',
        message: `The column "${field.name}" is written as "${name}", because its name is taken.`,
      });
    return { ...field, name };
  });
  const metadata = { ...UNKNOWN_ORIGIN, edges: index.rules.edges };
  return {
    feature: false,
    fraction: false,
    withoutCells: { hasShapes },
    properties: [...properties, ...shape],
    metadata,
  };
}
