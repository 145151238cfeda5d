// The coordinator's half of a scan: one for every command and format.

import { parse } from 'node:path';
import { HexmillError, locate } from '@hexmill/core/errors';
import type { ShapeRules } from '@hexmill/core/tiler/fill-spec';
import type { Field } from '../batch/types.js';
import type { FilterOptions } from '../filter/filter.js';
import type { InputWarning, Sieve, Table } from '../formats/table.js';
import { loadProjection } from '../geometry/crs/projection.js';
import { UNKNOWN_CRS } from '../geometry/description.js';
import { isPassedOver } from '../geometry/reproject.js';
import { checkAborted, listNames, quote } from '../problems.js';
import type { Locator } from '../storage/locator.js';
import { checkEncoding } from '../storage/text.js';
import { isEmptyPart, surveyData } from './bystanders.js';
import { doubtWarnings, type Keep, planColumns, settleFields } from './fields.js';
import { InputFile, inTurn, type Release, type ScanState } from './input-file.js';
import type { Choice, Role } from './role.js';
import { inputsOf, pathsOf, type Source, type SourceOptions } from './source.js';
import type { FilePlan, Split } from './split.js';
import { type Inspector, inspectHere, type SurveyedFile, surveyFiles } from './survey.js';

export interface ScanOptions extends FilterOptions, Omit<SourceOptions, 'headerTests' | 'files' | 'keepsPartitionKey'> {
  /** The columns to carry. When there are none, no property is looked at. */
  readonly keep?: Keep;
  /** The types of the kept columns are found, but the splits carry none of them. */
  readonly typesOnly?: boolean;
  /** Lists, structs and maps keep their types, instead of becoming JSON text. */
  readonly keepNested?: boolean;
  /** The caller's choice of edges, if it made one; inputs may then differ in what they declare. */
  readonly edges?: string;
  /** That of the cells which are to be made of the coordinates, if any. */
  readonly res?: number;
  readonly inspector?: Inspector;
}

/** A regular file, with all else that decides its rows. */
export interface ScannedFile {
  readonly locator: Locator;
  readonly sidecars: readonly Locator[];
  readonly partition: ReadonlyMap<string, string>;
}

export interface Scan<Chosen extends Choice = Choice> {
  /** The kept columns, with types that hold every value in the input. */
  readonly fields: readonly Field[];
  /** The names of the columns that look like numbers or dates in some file, but that no one reading fits there. */
  readonly inDoubt: ReadonlySet<string>;
  /** What the role chose in each input. */
  readonly choices: readonly Chosen[];
  /** What the input says of its own edges and winding, where it does. */
  readonly declared: { readonly geodesic: boolean; readonly oriented: boolean };
  /** In order; null unless every input is a regular file. Those that a filter left unopened are not among them. */
  readonly files: readonly ScannedFile[] | null;
  /** What was assumed or passed over in opening the input, for the user to see, unless `warn` was told it. */
  readonly warnings: readonly InputWarning[];
  /**
   * Their `share` is of the whole input. With `mayCopy`, every row goes on unchanged to one Parquet file, so columns
   * may be left as they are stored.
   */
  splits(mayCopy?: boolean): AsyncIterable<Split | Release>;
  /** One for each of `choices`, open until the next is asked for. */
  tables(): AsyncIterable<Table>;
  /** For a job that finds only after opening that it must list the splits twice. Call it before the first time. */
  allowRereading(): Promise<void>;
  close(): Promise<void>;
}

/** How to read the files that were surveyed. */
interface Reading {
  readonly fields: readonly Field[];
  /** By file: the rows of those just before it that were ruled out unread. */
  readonly rowsBefore: ReadonlyMap<InputFile, number>;
  filter?(file: SurveyedFile, plan: FilePlan): Promise<{ plan: FilePlan; sieve?: Sieve }>;
}

/** A split of geometries is more work than one of numbers. */
const SPLIT_BYTES = { features: 4 << 20, points: 8 << 20, cells: 8 << 20 };
const REMEMBERED_BYTES = 32 << 20;
const NO_ROWS: Sieve = { meets: () => false, mayHold: () => false };

export async function openScan<Chosen extends Choice>(
  source: Source,
  role: Role<Chosen>,
  options: ScanOptions = {},
): Promise<Scan<Chosen>> {
  const { keep = [], keepNested = false, signal } = options;
  checkAborted(signal);
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  const { crs, overrideCrs } = options;
  if (crs !== undefined && overrideCrs !== undefined) {
    throw new HexmillError(
      'INVALID_OPTION',
      '--override-crs applies to all the input, so --crs would not. Give one of them.',
    );
  }
  if (crs !== undefined) await checkCrs(crs, '--crs');
  if (overrideCrs !== undefined) await checkCrs(overrideCrs, '--override-crs');
  const state: ScanState = { files: new Map(), room: REMEMBERED_BYTES };
  const { headerTests, keepsPartitionKey } = role;
  const warnings: InputWarning[] = [];
  const told = new Set<string>();
  // A file is opened and cut once for each pass.
  function warn(warning: InputWarning): void {
    if (!told.has(warning.message)) options.warn ? options.warn(warning) : warnings.push(warning);
    told.add(warning.message);
  }
  const { inputs, skipped } = await inputsOf(source, {
    ...options,
    crs: overrideCrs ?? crs,
    headerTests,
    warn,
    keepsPartitionKey,
    files: state.files,
  });
  const files = inputs.map((input) => new InputFile(input, state, inputs.length === 1 || !input.file));
  const close = async (): Promise<void> => void (await Promise.all(files.map((file) => file.close())));

  try {
    const isFiltered = options.bbox !== undefined || options.where !== undefined;
    const { found, filter, data } = await surveyData(
      files,
      new Set(pathsOf(source)),
      warn,
      async (candidates, excuse) => {
        const filter = isFiltered ? new (await import('../filter/filter.js')).Filter(options, candidates) : null;
        const wanted = keep === 'all' || !filter ? keep : [...new Set([...keep, ...filter.names])];
        const survey = (some: readonly InputFile[]): Promise<SurveyedFile<Chosen>[]> =>
          surveyFiles(some, role, wanted, options.inspector ?? inspectHere, excuse);
        return {
          filter,
          found: await (filter ? filter.survey(keep === 'all' ? [] : keep, survey) : survey(candidates)),
        };
      },
    );
    const surveyed: SurveyedFile<Chosen>[] = [];
    for (const one of found) surveyed.push(await withUsableCrs(one, options));
    if (options.layer !== undefined) checkLayerIsUsed(surveyed, options.layer);
    const location = inputs.length === 1 ? inputs[0].name : `${inputs[0].name} and the other inputs`;
    const fields = settleFields(surveyed, keep, keepNested, location);
    const declared = commonDeclaration(surveyed, options);
    const bound = filter?.bind(surveyed, shapeRules(options, declared));
    const { rowsBefore, counted } = await countPassedOver(data, surveyed, signal);
    const used = new Set([...counted, ...surveyed.map(({ file }) => file)]);
    const reading: Reading = {
      fields: options.typesOnly ? [] : fields,
      rowsBefore,
      filter: filter && bound ? (file, plan) => filter.apply(bound, file, plan) : undefined,
    };
    const message = `Passed over files of no known format: ${listNames(skipped)}. To read one, name it as an input.`;
    if (skipped.length > 0) warnings.push({ code: 'FILES_SKIPPED', message });
    warnings.push(...crsWarnings(surveyed, options));
    warnings.push(...doubtWarnings(surveyed.map(({ file, columns }) => ({ name: file.input.name, columns }))));
    return {
      fields,
      inDoubt: new Set(
        surveyed.flatMap(({ columns }) => [...columns.keys()].filter((name) => columns.get(name)?.doubt)),
      ),
      choices: surveyed.map(({ choice }) => choice),
      declared,
      files: inputs.every(({ file }) => file)
        ? files
            .filter((file) => used.has(file))
            .map(({ input, sidecars }) => ({
              locator: state.files.get(input.file?.path as string) as Locator,
              sidecars,
              partition: input.partition,
            }))
        : null,
      warnings,
      splits: (mayCopy = false) => splitsOf(surveyed, reading, mayCopy && !filter, options),
      tables: () => tablesOf(surveyed),
      async allowRereading() {
        for (const file of files.filter(({ input }) => !input.file)) await (await file.open()).allowRereading?.();
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

async function* splitsOf(
  surveyed: readonly SurveyedFile[],
  { fields: wholeFields, rowsBefore, filter }: Reading,
  mayCopy: boolean,
  { crs: supplied, overrideCrs, res, signal }: ScanOptions,
): AsyncGenerator<Split | Release> {
  const sizes = surveyed.map(({ file }) => (surveyed.length === 1 ? 1 : (file.input.file?.size ?? Number.NaN)));
  const totalSize = sizes.reduce((sum, size) => sum + size, 0);
  let first = 0;
  let sizeBefore = 0;
  for (const [index, file] of inTurn(surveyed.map((one) => one.file))) {
    const one = surveyed[index];
    const { choice } = one;
    const { meaning, geometry } = choice;
    const { fields, keys, columns } = planColumns(one, wholeFields, mayCopy, (supplied ?? overrideCrs) === undefined);
    const { name } = await file.open();
    const wantsRuns = meaning.role === 'cells' && !meaning.fraction && 'from' in keys[0];
    first += rowsBefore.get(file) ?? 0;
    const whole: FilePlan = {
      origin: { name, noun: geometry ? 'feature' : 'row', firstInFile: first },
      request: {
        fields,
        geometry: geometry !== undefined && keys.length === 0,
        wantsRuns,
        splitBytes: SPLIT_BYTES[meaning.role],
      },
      meaning,
      encoding: geometry?.encoding ?? null,
      crs: {
        ofFile: overrideCrs ?? (geometry && geometry.crs !== UNKNOWN_CRS ? geometry.crs : null),
        supplied: supplied ?? null,
        res,
      },
      keys,
      columns,
    };
    const { plan, sieve } = (await filter?.(one, whole)) ?? { plan: whole };
    for await (const split of file.splits({ ...plan.request, sieve })) {
      checkAborted(signal);
      const share = split.share === null || !totalSize ? null : (sizeBefore + split.share * sizes[index]) / totalSize;
      if (split.picked?.length !== 0) yield { ...split, share, first, plan };
      first += split.rows;
    }
    sizeBefore += sizes[index];
    yield file.release;
  }
}

async function* tablesOf(surveyed: readonly SurveyedFile[]): AsyncGenerator<Table> {
  for (const [, file] of inTurn(surveyed.map((one) => one.file))) {
    const table = await file.open();
    try {
      yield table;
    } finally {
      await file.release();
    }
  }
}

/** Features are numbered through the whole input, so a file that its folders rule out counts if a wanted one follows. */
async function countPassedOver(
  files: readonly InputFile[],
  surveyed: readonly SurveyedFile[],
  signal: AbortSignal | undefined,
): Promise<{ rowsBefore: Map<InputFile, number>; counted: InputFile[] }> {
  const rowsBefore = new Map<InputFile, number>();
  const counted: InputFile[] = [];
  const wanted = new Set(surveyed.filter(({ choice }) => choice.meaning.role === 'features').map(({ file }) => file));
  const known = new Set(surveyed.map(({ file }) => file));
  let rows = 0;
  for (const [, file] of inTurn(files.slice(0, files.findLastIndex((one) => wanted.has(one)) + 1))) {
    if (known.has(file)) {
      rowsBefore.set(file, rows);
      rows = 0;
      continue;
    }
    if (await isEmptyPart(file)) continue;
    await file.open();
    for await (const split of file.splits({ fields: [], splitBytes: SPLIT_BYTES.features, sieve: NO_ROWS })) {
      checkAborted(signal);
      rows += split.rows;
    }
    await file.release();
    counted.push(file);
  }
  return { rowsBefore, counted };
}

/** How the features of a scan are drawn. */
export function shapeRules(
  { edges, longEdges = 'shortest', oriented }: ScanOptions,
  declared: Scan['declared'],
): ShapeRules {
  const isGeodesic = edges === undefined ? declared.geodesic : edges === 'geodesic';
  return {
    edges: isGeodesic ? 'geodesic' : 'planar',
    longEdges,
    oriented: isGeodesic && (oriented ?? declared.oriented),
  };
}

/** A file's CRS that is undefined, or that is refused while another is supplied, counts as none. */
async function withUsableCrs<Chosen extends Choice>(
  one: SurveyedFile<Chosen>,
  options: ScanOptions,
): Promise<SurveyedFile<Chosen>> {
  const { geometry } = one.choice;
  if (!geometry?.crs || geometry.crs === UNKNOWN_CRS || options.overrideCrs !== undefined) return one;
  if (!(await isPassedOver(geometry.crs, options.crs ?? null, one.file.input.name))) return one;
  return { ...one, choice: { ...one.choice, geometry: { ...geometry, crs: UNKNOWN_CRS } } };
}

async function checkCrs(crs: string, location: string): Promise<void> {
  await loadProjection(crs).catch((error) => {
    throw error instanceof HexmillError ? locate(error, location) : error;
  });
}

/** To GDAL a folder's files are its layers, so someone who names one does not expect all of them to be read. */
function checkLayerIsUsed(surveys: readonly SurveyedFile[], layer: string): void {
  const other = surveys.find(({ file }) => parse(file.input.name).name.toLowerCase() !== layer.toLowerCase());
  if (!other || surveys.some(({ hasLayers }) => hasLayers)) return;
  throw new HexmillError(
    'INVALID_OPTION',
    `${other.file.input.name}: it has no layers, so --layer cannot pick ${quote(layer)}. ` +
      'Leave --layer out, and name only the files to read.',
  );
}

function commonDeclaration(surveys: readonly SurveyedFile[], { edges }: ScanOptions): Scan['declared'] {
  const isSpherical = ({ choice }: SurveyedFile): boolean => (choice.geometry?.edges ?? 'planar') !== 'planar';
  const spherical = surveys.find(isSpherical);
  const planar = surveys.find((one) => !isSpherical(one));
  if (spherical && planar && edges === undefined) {
    throw new HexmillError(
      'AMBIGUOUS_INPUT',
      `${spherical.file.input.name} declares spherical edges, but ${planar.file.input.name} does not. ` +
        'Fill them one at a time, or choose for both with --edges.',
    );
  }
  return { geodesic: !planar, oriented: !planar && surveys.every(({ choice }) => choice.geometry?.oriented) };
}

function crsWarnings(surveys: readonly SurveyedFile[], options: ScanOptions): InputWarning[] {
  const unknown = surveys.find(({ choice }) => choice.geometry?.crs === UNKNOWN_CRS);
  if ((options.crs ?? options.overrideCrs) === undefined && unknown) {
    const message = `${unknown.file.input.name} names no CRS, so it is read as WGS84 degrees. Pass --crs to say what it is.`;
    return [{ code: 'CRS_ASSUMED', message }];
  }
  if (options.crs !== undefined && !unknown && surveys.every(({ choice }) => choice.geometry?.crs)) {
    return [
      {
        code: 'CRS_OPTION_UNUSED',
        message: '--crs is not used, because the input names its own CRS. To overrule that, use --override-crs.',
      },
    ];
  }
  return [];
}
