// The coordinator's half of a filter: which files to look at, which columns to read for it, and what may be skipped.
import type { ShapeRules } from '@hexmill/core/tiler/fill-spec';
import { cast } from '../batch/cast.js';
import { flatColumn } from '../batch/column.js';
import { typeOfText, valueOfText } from '../batch/text-values.js';
import { type DataType, isSameType, STRING } from '../batch/types.js';
import { valuesOf, vectorFrom } from '../batch/values.js';
import { type InferredType, NULLS, widen } from '../batch/widen.js';
import type { ColumnStatistics, RequestedField, Sieve } from '../formats/table.js';
import { loadProjection } from '../geometry/crs/projection.js';
import { listNames, quote } from '../problems.js';
import { type FileColumns, findColumn, planColumns } from '../scan/fields.js';
import type { InputFile } from '../scan/input-file.js';
import type { ColumnSource, FilePlan } from '../scan/split.js';
import type { SurveyedFile } from '../scan/survey.js';
import { type Box, mayMeet } from './box.js';
import { idsMayMeet } from './cell-box.js';
import { bind, type FilterColumn } from './condition.js';
import { mayHold, rowTest } from './evaluate.js';
import { type Operand, parseWhere, type Where, wrongAt } from './parse.js';
import type { RowFilter } from './rows.js';
import type { Scalar } from './values.js';

export interface FilterOptions {
  readonly bbox?: Box;
  readonly where?: string;
  /** With `edges`, how features are drawn, which decides their boxes. */
  readonly longEdges?: ShapeRules['longEdges'];
  readonly oriented?: boolean;
  /** False reads every row and filters it, for a test to compare with. */
  readonly skips?: boolean;
}

const UNTYPED: InferredType = { type: STRING, fromText: true };

export class Filter {
  /** The columns whose types it needs. A dotted name may lie inside any column that it starts with. */
  readonly names: readonly string[];
  private readonly where: Where | null;
  private readonly mentions: readonly Operand[];
  private readonly folders: readonly FilterColumn[];

  constructor(
    private readonly options: FilterOptions,
    private readonly files: readonly InputFile[],
  ) {
    this.where = options.where === undefined ? null : parseWhere(options.where);
    this.mentions = (this.where?.names ?? []).filter(
      (name, at, all) => all.findIndex(({ text }) => text === name.text) === at,
    );
    this.names = [...new Set(this.mentions.flatMap(({ text }) => prefixesOf(text)))];
    this.folders = this.mentions.flatMap(({ text: name }) => {
      const texts = files.map(({ input }) => input.partition.get(name));
      if (texts.includes(undefined)) return [];
      return columnOf(name, widen(texts.map((text) => ({ ...typeOfText(text as string), fromText: true }))));
    });
  }

  /**
   * Surveys the files that their Hive folders do not rule out, and no others if those have all of `needed` and of the
   * filter's own columns. The result is in the order of the input.
   */
  async survey<File extends SurveyedFile>(
    needed: readonly string[],
    surveyOf: (files: readonly InputFile[]) => Promise<File[]>,
  ): Promise<File[]> {
    const { files, folders } = this;
    const likely = this.filesByFolders();
    // One file tells the columns of an empty result.
    const first = await surveyOf(likely.length > 0 ? likely : files.slice(0, 1));
    const isFound = (name: string): boolean => first.some(({ columns }) => sourceName(columns, name) !== undefined);
    // A file's own column comes before a folder of the same name.
    const isShadowed = folders.some(({ name }) =>
      first.some(({ columns }) => columns.get(name)?.constant === undefined),
    );
    if (!isShadowed && [...needed, ...this.mentions.map(({ text }) => text)].every(isFound)) return first;
    const seen = new Set(first.map(({ file }) => file));
    const all = [...first, ...(await surveyOf(files.filter((file) => !seen.has(file))))];
    const byFile = new Map(all.map((one) => [one.file, one]));
    return files.flatMap((file) => byFile.get(file) ?? []);
  }

  /** Refuses an expression that does not fit the columns. */
  bind(surveyed: readonly SurveyedFile[], rules: ShapeRules): RowFilter {
    const { where } = this;
    const columns = this.mentions.map((name) => this.columnFor(name, surveyed));
    return { condition: where && bind(where, columns), columns, box: this.options.bbox ?? null, rules };
  }

  /** A file's plan with the filter in it, and the sieve for listing its splits. */
  async apply(filter: RowFilter, file: SurveyedFile, plan: FilePlan): Promise<{ plan: FilePlan; sieve?: Sieve }> {
    const { fields, sources } = withFilterColumns(plan.request.fields, filter, file);
    const filtered = {
      ...plan,
      request: { ...plan.request, fields, wantsRuns: false },
      filter: { ...filter, sources },
    };
    return { plan: filtered, sieve: this.options.skips === false ? undefined : await sieveOf(filtered) };
  }

  private filesByFolders(): readonly InputFile[] {
    const { where, folders, files } = this;
    if (!where || folders.length === 0 || this.options.skips === false) return files;
    const values = folders.map(({ name, type }) =>
      flatColumn(vectorFrom(type, files.length, (at) => valueOfText(files[at].input.partition.get(name) ?? '', type))),
    );
    // Only a file can tell whether its own column, of another type, comes before the folder.
    try {
      const test = rowTest(bind(where, folders), folders, values, (at) => files[at].input.name);
      return files.filter((_, at) => test(at));
    } catch {
      return files;
    }
  }

  private columnFor({ text: name, at }: Operand, surveyed: readonly SurveyedFile[]): FilterColumn {
    const { text } = this.where as Where;
    const folder = this.folders.find((column) => column.name === name);
    if (folder && surveyed.every(({ columns }) => columns.get(name)?.constant !== undefined)) return folder;
    const all = surveyed.map(filterableColumns);
    const sources = all.flatMap((columns) => sourceName(columns, name) ?? []);
    if (sources.length === 0) throw wrongAt(text, at, noColumn(name, all));
    const source = sources.includes(name) ? name : sources[0];
    const whole = widen(all.map((columns) => findColumn(columns, source) ?? NULLS));
    if (whole.problem) throw wrongAt(text, at, whole.problem.message);
    return {
      ...columnOf(name, whole),
      holdsCells: surveyed.some(({ choice }) => choice.meaning.role === 'cells' && choice.keys[0] === name),
      steps: source === name ? undefined : name.slice(source.length + 1).split('.'),
    };
  }
}

function columnOf(name: string, { type, fromText }: InferredType): FilterColumn {
  return { name, type: type ?? STRING, isUntyped: fromText, isEmpty: type === null };
}

/** `a.b.c`, `a.b` and `a`. */
function prefixesOf(name: string): string[] {
  return name.split('.').map((_, at, steps) => steps.slice(0, steps.length - at).join('.'));
}

/** The name itself, or that of the column of JSON text that it leads into. */
function sourceName(columns: FileColumns, name: string): string | undefined {
  if (findColumn(columns, name)) return name;
  return prefixesOf(name).find((prefix) => findColumn(columns, prefix)?.type?.kind === 'json');
}

/** A survey passes over the columns that a role takes for itself. */
function filterableColumns({ columns, choice, isText }: SurveyedFile): FileColumns {
  const unsurveyed = choice.hidden.filter((name) => isText && columns.get(name)?.type === null);
  return new Map([...columns, ...unsurveyed.map((name) => [name, UNTYPED] as const)]);
}

function noColumn(name: string, files: readonly FileColumns[]): string {
  const names = [...new Set(files.flatMap((columns) => [...columns.keys()]))];
  const alike = names.find((other) => other.toLowerCase() === name.toLowerCase());
  const choices = names.length > 0 ? `Choose from ${listNames(names)}` : 'hexmill info lists the columns';
  const remedy = alike ? `Write it as ${quote(alike)}` : `${choices}; text goes in 'single quotes'`;
  return `there is no column ${quote(name)}. ${remedy}.`;
}

/** A column that is both kept and filtered on is read once. */
function withFilterColumns(
  kept: readonly RequestedField[],
  { columns }: RowFilter,
  file: SurveyedFile,
): { fields: RequestedField[]; sources: ColumnSource[] } {
  const wanted = columns.map(({ name, type, steps }) => ({
    name: steps ? name.slice(0, -steps.join('.').length - 1) : name,
    type,
  }));
  const open = { ...file, columns: filterableColumns(file), choice: { ...file.choice, keys: [], hidden: [] } };
  const own = planColumns(open, wanted, false, false);
  const fields = [...kept];
  const sources = own.columns.map((source) => {
    if (!('from' in source)) return source;
    const field = own.fields[source.from];
    const isNumber = field.type.kind === 'int' || field.type.kind === 'float';
    const shared = fields.findIndex(
      ({ name, path, type, isKey }) =>
        name === field.name &&
        JSON.stringify(path) === JSON.stringify(field.path) &&
        isSameType(type, field.type) &&
        (isNumber || !isKey),
    );
    return { ...source, from: shared >= 0 ? shared : fields.push(field) - 1 };
  });
  return { fields, sources };
}

async function sieveOf(plan: FilePlan & Required<Pick<FilePlan, 'filter'>>): Promise<Sieve> {
  const { request, keys, meaning, crs, encoding } = plan;
  const { condition, box, rules, sources } = plan.filter;
  const named = crs.ofFile ?? crs.supplied;
  const projection = box && named !== null ? await loadProjection(named) : null;
  const meets = (stored: Box): boolean => !box || mayMeet(box, stored, encoding === null ? null : rules, projection);
  return {
    meets: box && encoding !== null ? meets : undefined,
    mayHold(part) {
      function statisticsOf(source: ColumnSource): ColumnStatistics {
        if ('from' in source)
          return inType(part.statisticsOf(source.from), request.fields[source.from].type, source.type);
        const { value, type } = source;
        if (value === null) return { hasValues: false };
        return type.kind === 'json' ? {} : { hasNulls: false, range: [value as Scalar, value as Scalar] };
      }
      if (condition && !mayHold(condition, (column) => statisticsOf(sources[column]))) return false;
      if (!box) return true;
      if (encoding !== null) {
        const stored = keys[0] && 'from' in keys[0] ? part.boundsOf(keys[0].from, projection === null) : null;
        return !stored || meets(stored);
      }
      const [first, second] = keys.map((key) => statisticsOf(key).range);
      if (meaning.role === 'cells')
        return typeof first?.[0] !== 'bigint' || idsMayMeet(first[0], first[1] as bigint, box);
      const isPlain = keys.every((key) => 'from' in key && /^(int|float)$/.test(request.fields[key.from].type.kind));
      // Degrees where a projection was named must be read, to be refused.
      if (!first || !second || !isPlain || (meaning.role === 'points' && meaning.looksLikeDegrees)) return true;
      return meets([Number(first[0]), Number(second[0]), Number(first[1]), Number(second[1])]);
    },
  };
}

/** JSON text has another order than its values, and nulls of its own. */
function inType(statistics: ColumnStatistics, own: DataType, whole = own): ColumnStatistics {
  const { range, hasValues } = statistics;
  if (whole.kind === 'json') return { hasValues };
  if (!range || isSameType(own, whole)) return statistics;
  const bounds = vectorFrom(own, 2, (at) => range[at]);
  return { ...statistics, range: valuesOf(cast(bounds, whole)) as [Scalar, Scalar] };
}
