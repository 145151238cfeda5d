import { HexmillError } from '@hexmill/core/errors';
import { loadProjection } from '../geometry/crs/projection.js';
import { quote } from '../problems.js';
import type { InputWarning } from '../read/feature-input.js';
import { isGeometryName } from '../scan/names.js';
import type { Source } from '../scan/scan.js';
import { isArrowTable } from '../scan/source.js';
import { OneShot } from '../storage/one-shot.js';
import { columnFor, matchingNames, type Role } from './column-names.js';
import { pointsOfRows } from './coordinate-columns.js';
import { openFeaturePoints } from './feature-points.js';
import { type Choice, FileSet } from './file-set.js';
import type { PointOptions, PointTable } from './point-input.js';
import { filesOf, isPaths, type TableSource } from './source.js';
import type { TableFile } from './table-file.js';

const LATITUDES: Role = {
  content: 'latitudes',
  flag: '--lat',
  usual: [/^(decimal)?(lat|latitude)(deg|degrees|dd|wgs84)?$/, /^(y|ycoord|pointy|northing)$/],
};
const LONGITUDES: Role = {
  content: 'longitudes',
  flag: '--lng',
  usual: [/^(decimal)?(lng|lon|long|longitude)(deg|degrees|dd|wgs84)?$/, /^(x|xcoord|pointx|easting)$/],
};

interface PointChoice extends Choice {
  readonly scales: readonly number[];
}

/** Opens tables with a column of latitudes and one of longitudes, or else point features of any format. */
export async function openPoints(given: Source, options: PointOptions): Promise<PointTable> {
  const { lat, lng, geometryColumn, layer, encoding, signal } = options;
  const byGeometry = geometryColumn !== undefined || layer !== undefined;
  const byName = lat !== undefined || lng !== undefined;
  if (byGeometry && byName) {
    throw new HexmillError('INVALID_OPTION', 'Give --lat and --lng, or --geometry-column or --layer, but not both.');
  }
  const { source, isTable } = await classify(given, signal);
  if (byGeometry || (!isTable && !byName)) return openFeaturePoints(source, options);

  const { openers, warnings } = await filesOf(source as TableSource);
  const isHeader = (row: readonly string[]): boolean =>
    matchingNames(row, LATITUDES, lat).length > 0 && matchingNames(row, LONGITUDES, lng).length > 0;
  // A stream is spooled, since it may turn out to hold features only after its start has been read.
  const files = new FileSet<PointChoice>(openers, { isHeader, encoding, signal, rereadable: true });
  try {
    const first = openers.length > 0 ? await files.open(0) : null;
    if (!first || byName || (first.file && !holdsGeometries(first.file)))
      return await tableOf(files, warnings, options);
    const isSpooled = first.bytes !== null && first.bytes.path === null && openers.length === 1;
    const points = await openFeaturePoints(isSpooled ? first.bytes.stream() : source, options);
    return { ...points, close: () => points.close().finally(() => files.close()) };
  } catch (error) {
    await files.close();
    throw error;
  }
}

/** Whether the source is files, bytes or Arrow, as against GeoJSON objects. Telling may take a look at its first item. */
async function classify(source: Source, signal?: AbortSignal): Promise<{ source: Source; isTable: boolean }> {
  if (isPaths(source) || source instanceof Uint8Array) return { source, isTable: true };
  if (typeof source !== 'object' || source === null) return { source, isTable: false };
  if (!(Symbol.asyncIterator in source)) return { source, isTable: isArrowTable(source) };
  const items = new OneShot<unknown>(source, signal);
  const first = await items.peek(0);
  return { source: items as Source, isTable: first instanceof Uint8Array || typeof first === 'string' };
}

/** Columns called latitude and longitude come first. A geometry comes before x and y, which may be in any units. */
function holdsGeometries({ names, geometryNames }: TableFile): boolean {
  const named = (role: Role): boolean =>
    matchingNames(names, { ...role, usual: role.usual.slice(0, 1) }, undefined).length > 0;
  return !(named(LATITUDES) && named(LONGITUDES)) && (geometryNames.length > 0 || names.some(isGeometryName));
}

async function tableOf(
  files: FileSet<PointChoice>,
  warnings: InputWarning[],
  options: PointOptions,
): Promise<PointTable> {
  const projection = options.crs === undefined ? null : await loadProjection(options.crs);
  await files.survey((file) => choose(file, options), options.keep);
  return {
    fields: files.fields,
    warnings,
    async *batches() {
      for await (const rows of files.rows()) yield pointsOfRows(rows, rows.choice.scales, projection);
    },
    close: () => files.close(),
  };
}

async function choose(file: TableFile, { lat, lng }: PointOptions): Promise<PointChoice> {
  const keys = [columnFor(file, LATITUDES, lat), columnFor(file, LONGITUDES, lng)].reverse();
  if (keys[0] === keys[1]) {
    throw new HexmillError(
      'INVALID_OPTION',
      `${file.name}: --lat and --lng are both ${quote(keys[0])}. Name two columns.`,
    );
  }
  const types = await file.types(file.isText ? [] : keys);
  const scales = keys.map((name) => {
    const type = types.get(name)?.type;
    if (!type || ['float', 'int', 'string'].includes(type.kind)) return 0;
    if (type.kind === 'decimal') return type.scale;
    throw new HexmillError(
      'UNSUPPORTED_INPUT',
      `${file.name}: ${quote(name)} is of type ${type.kind}. Name columns of numbers with --lat and --lng.`,
    );
  });
  return { keys, scales, others: file.names };
}
