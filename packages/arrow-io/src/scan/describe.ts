// What an input holds: from its metadata where that tells, and otherwise from its rows.
import { HexmillError } from '@hexmill/core/errors';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import { isOnGlobe } from '@hexmill/core/geometry/point';
import { resolutionOf } from '@hexmill/core/grid/cell-id';
import type { Batch } from '../batch/batch.js';
import { type DataType, isNested } from '../batch/types.js';
import { type Box, isInDegrees, projectBox } from '../filter/box.js';
import { boxOfCell, childrenOf, reachOfCell } from '../filter/cell-box.js';
import { Extent } from '../filter/extent.js';
import { FeatureBoxes } from '../filter/feature-box.js';
import type { TableSummary } from '../formats/table.js';
import { shortCrsName, WGS84 } from '../geometry/crs/names.js';
import { loadProjection } from '../geometry/crs/projection.js';
import { UNKNOWN_CRS } from '../geometry/description.js';
import { type AnyRowOptions, anyRowRole } from './any-rows.js';
import { cellRole } from './cells.js';
import { describedGeometries, featureRole } from './features.js';
import type { Choice, Role, TableView } from './role.js';
import { type Scan, type ScanOptions, shapeRules } from './scan.js';
import { readSplit } from './split.js';

export interface LayerInfo {
  /** Null where the format names no layers. */
  readonly name: string | null;
  /** What its rows are. `rows` have no geometry, point or cell that can be found without a flag. */
  readonly holds: 'features' | 'points' | 'cells' | 'rows';
  /** A code such as `EPSG:4326`, or else the definition. Null if it names none where it should, or has no coordinates. */
  readonly crs: string | null;
  readonly geometryTypes: readonly string[];
  readonly rows: number;
  /** In WGS84 degrees, as `bbox` takes it. Null if no row has a place on the globe. */
  readonly bbox: Box | null;
  /** Those of its cells, ascending. */
  readonly resolutions: readonly number[];
  readonly columns: readonly { readonly name: string; readonly type: string }[];
}

interface Described extends Choice {
  readonly holds: LayerInfo['holds'];
  readonly names: readonly string[];
  /** The columns that have no type of values, with what to say in its place. */
  readonly labels: ReadonlyMap<string, string>;
}

const PART_TYPES = ['Point', 'LineString', 'Polygon'];
/** The commonest .prj file, which has no code. */
const ESRI_WGS84 = /^GEOGCS\["GCS_WGS_1984",.*"Greenwich",0(\.0)?\],UNIT\["Degree"/;
const NO_PLACES: Choice = { keys: [], hidden: [], meaning: { role: 'points' }, isBare: true };

/** Takes any table. One that could be read in two ways is taken as cells, or else as features. */
export async function describingRole(options: AnyRowOptions): Promise<Role<Described>> {
  const anyRows = await anyRowRole({ ...options, edges: 'planar' }, false);
  const isNamed = (options.column ?? options.lat ?? options.lng ?? options.geometryColumn) !== undefined;
  async function choiceFor(table: TableView): Promise<Choice> {
    for (const role of [anyRows, cellRole({ feature: false, fraction: false }), featureRole({ edges: 'planar' })]) {
      try {
        return await role.choose(table);
      } catch (error) {
        if (isNamed || !(error instanceof HexmillError) || /^(MALFORMED|READ|ABORT)/.test(error.code)) throw error;
        if (error.code !== 'AMBIGUOUS_INPUT' && role === anyRows) break;
      }
    }
    return NO_PLACES;
  }
  async function choose(table: TableView): Promise<Described> {
    const choice = await choiceFor(table);
    const { described } = describedGeometries(table);
    const labels = new Map<string, string>();
    for (const [at, { name, problem }] of table.columns.entries()) {
      if (problem) labels.set(name, 'unreadable');
      else if (described[at] || (choice.geometry && choice.keys[0] === name)) labels.set(name, 'geometry');
    }
    const holds = choice === NO_PLACES ? 'rows' : choice.meaning.role;
    return { ...choice, hidden: [...labels.keys()], holds, names: table.names, labels };
  }
  return { ...anyRows, headerTests: [...anyRows.headerTests, { isHeader: () => true }], choose };
}

/** The scan is of `describingRole`, with the types of all columns. `breathe` is called between splits, and may throw. */
export async function describeScan(
  scan: Scan<Described>,
  options: ScanOptions,
  breathe: () => Promise<void>,
): Promise<{ formats: string[]; layer: LayerInfo }> {
  const { choices, fields } = scan;
  const formats = new Set<string>();
  const stated = new Contents(scan);
  let name: string | null = options.layer ?? null;
  let isStated = true;
  let at = 0;
  for await (const table of scan.tables()) {
    const choice = choices[at++];
    formats.add(table.format ?? 'memory');
    name = table.layer ?? name;
    isStated &&= await stated.addSummary(table.summary?.(choice.keys[0]) ?? {}, choice, crsOf(choice, options));
  }
  const { rows, types, extent, resolutions } = isStated ? stated : await readContents(scan, breathe);
  const labels = new Map(choices.flatMap((choice) => [...choice.labels]));
  const typeOf = new Map(fields.map((field) => [field.name, typeName(field.type)]));
  const names = new Set([...choices.flatMap((choice) => choice.names), ...typeOf.keys()]);
  const systems = new Set(choices.flatMap((choice) => crsOf(choice, options) ?? []).map(crsName));
  const layer: LayerInfo = {
    name,
    holds: choices[0].holds,
    crs: [...systems].join(', ') || null,
    geometryTypes: [...types].sort(),
    rows,
    bbox: extent.box,
    resolutions: [...resolutions].sort((a, b) => a - b),
    columns: [...names].map((column) => ({ name: column, type: labels.get(column) ?? typeOf.get(column) ?? 'string' })),
  };
  return { formats: [...formats], layer };
}

async function readContents(scan: Scan, breathe: () => Promise<void>): Promise<Contents> {
  const contents = new Contents(scan);
  for await (const split of scan.splits()) {
    if (typeof split === 'function') await split();
    else {
      contents.rows += split.rows;
      const hasPlaces = split.plan.keys.length > 0 || split.plan.encoding !== null;
      if (hasPlaces) for await (const { batch } of readSplit(split)) contents.addBatch(batch);
      await breathe();
    }
  }
  return contents;
}

class Contents {
  rows = 0;
  readonly types = new Set<string>();
  readonly resolutions = new Set<number>();
  readonly extent = new Extent();
  private readonly boxes: FeatureBoxes;

  constructor({ declared }: Scan) {
    this.boxes = new FeatureBoxes(shapeRules({}, declared));
  }

  /** Returns whether the summary told everything. */
  async addSummary(
    { rows, boxes, geometryTypes }: TableSummary,
    choice: Described,
    crs: string | null,
  ): Promise<boolean> {
    if (rows === undefined) return false;
    this.rows += rows;
    if (choice.holds === 'rows' || rows === 0) return true;
    if (!choice.geometry || !boxes || !geometryTypes) return false;
    for (const type of geometryTypes) this.types.add(type);
    const projection = crs === null ? null : await loadProjection(crs);
    const inDegrees = boxes.map((box) => (projection ? projectBox(box, projection).box : box));
    // A projected box that comes out this wide may lie round a pole.
    if (!inDegrees.every((box) => isInDegrees(box) && (!projection || box[2] - box[0] < 180))) return false;
    for (const box of inDegrees) this.extent.add(box);
    return true;
  }

  addBatch({ length, geometries, points, cells }: Batch): void {
    if (cells) {
      const { cover, expandTo } = cells;
      for (let at = 0; at < 2 * cover.length; at += 2) {
        const res = expandTo ?? resolutionOf(cover.ids[at + 1]);
        this.resolutions.add(res);
        this.addCells(cover.ids[at + 1], cover.ids[at], res);
      }
    } else if (geometries) for (let row = 0; row < length; row++) this.addFeature(geometries, row);
    else if (points) {
      this.types.add('Point');
      for (let at = 0; at < points.length; at += 2)
        if (isOnGlobe(points[at], points[at + 1]))
          this.extent.add([points[at], points[at + 1], points[at], points[at + 1]]);
    }
  }

  private addFeature(column: GeometryColumn, row: number): void {
    const kinds = column.partKinds.subarray(column.featureOffsets[row], column.featureOffsets[row + 1]);
    if (kinds.length === 0) return;
    const isMixed = kinds.some((kind) => kind !== kinds[0]);
    this.types.add(isMixed ? 'GeometryCollection' : `${kinds.length > 1 ? 'Multi' : ''}${PART_TYPES[kinds[0]]}`);
    const box = this.boxes.boxOf(column, row);
    if (box) this.extent.add(box);
  }

  /** Goes down to the cells of `res` only where they may widen the extent. */
  private addCells(high: number, low: number, res: number): void {
    if (this.extent.holds(reachOfCell(high, low))) return;
    if (resolutionOf(high) === res) this.extent.add(boxOfCell(high, low));
    else for (const child of childrenOf(high, low)) this.addCells(...child, res);
  }
}

function crsOf({ geometry, holds }: Described, { crs, overrideCrs }: ScanOptions): string | null {
  if (holds === 'cells' || holds === 'rows') return null;
  if (geometry?.crs === UNKNOWN_CRS) return overrideCrs ?? crs ?? null;
  return overrideCrs ?? geometry?.crs ?? crs ?? WGS84;
}

/** The code that a definition gives itself, which is its last member in WKT. */
function crsName(crs: string): string {
  if (ESRI_WGS84.test(crs)) return WGS84;
  const own = /(?:AUTHORITY|ID)\["(\w+)",\s*"?(\w+)"?\]\s*\]\s*$/.exec(crs);
  if (!crs.startsWith('{')) return shortCrsName(own ? `${own[1]}:${own[2]}` : crs);
  try {
    const { id } = JSON.parse(crs);
    return id ? shortCrsName(`${id.authority}:${id.code}`) : crs;
  } catch {
    return crs;
  }
}

function typeName(type: DataType): string {
  if (isNested(type)) {
    const label = (name: string): string => (type.kind === 'struct' ? `${name}: ` : '');
    return `${type.kind}<${type.fields.map((field) => label(field.name) + typeName(field.type)).join(', ')}>`;
  }
  if (type.kind === 'decimal') return `decimal(${type.precision}, ${type.scale})`;
  if (type.kind === 'timestamp' && type.timezone) return `timestamp(${type.unit}, ${type.timezone})`;
  if ('unit' in type) return `${type.kind}(${type.unit})`;
  return 'bits' in type ? `${type.kind === 'int' && !type.signed ? 'u' : ''}${type.kind}${type.bits}` : type.kind;
}
