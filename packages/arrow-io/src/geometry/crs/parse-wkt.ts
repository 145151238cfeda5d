import {
  type CrsDefinition,
  codeOf,
  helmertOf,
  inDegrees,
  NOT_ON_THE_GLOBE,
  type Parameter,
  refusal,
} from './definition.js';
import { parseProjString } from './parse-proj-string.js';

/** `KEYWORD[values..., children...]`. */
interface Node {
  readonly keyword: string;
  readonly values: string[];
  readonly children: Node[];
}

const TOKEN = /\s*(?:(\w+)\s*[[(]|"([^"]*(?:""[^"]*)*)"|([^\s,[\]()"]+)|([\])])|,)/y;
const MAX_DEPTH = 32;

const GEOGRAPHIC = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS)$/;
const PROJECTED = /^(PROJCS|PROJCRS|PROJECTEDCRS)$/;
const UNIT = /UNIT$/;
/** A parameter with no unit of its own is a length in the coordinates' unit, a ratio, or an angle in the base's unit. */
const LENGTH_PARAMETER = /easting|northing|height/i;
const RATIO_PARAMETER = /scal(e|ing)|type/i;
const PARIS_IN_GRADS = 2.5969213;

/** Reads either version of WKT, and Esri's dialect. */
export function parseCrsWkt(text: string): CrsDefinition {
  return definitionOf(parseNodes(text));
}

function parseNodes(text: string): Node {
  const open: Node[] = [];
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(text); token && open.length < MAX_DEPTH; token = TOKEN.exec(text)) {
    const [, keyword, quoted, bare, closing] = token;
    const parent = open.at(-1);
    if (keyword) {
      open.push({ keyword: keyword.toUpperCase(), values: [], children: [] });
      parent?.children.push(open[open.length - 1]);
    } else if (!parent) break;
    // Esri follows the CRS with a vertical one, which is of no use here.
    else if (closing && open.length === 1) return parent;
    else if (closing) open.pop();
    else if ((quoted ?? bare) !== undefined) parent.values.push(quoted ?? bare);
  }
  throw new SyntaxError('its brackets do not match');
}

function find(node: Node | undefined, keyword: RegExp): Node | undefined {
  return node?.children.find((child) => keyword.test(child.keyword));
}

function findAll(node: Node | undefined, keyword: RegExp): Node[] {
  return node?.children.filter((child) => keyword.test(child.keyword)) ?? [];
}

function sizeOf(unit: Node | undefined, isAngle = unit?.keyword === 'ANGLEUNIT'): number {
  if (!unit) return 1;
  return isAngle ? inDegrees(Number(unit.values[1])) : Number(unit.values[1]);
}

function idOf(node: Node | undefined): number | undefined {
  const codes = findAll(node, /^(ID|AUTHORITY)$/).map(({ values }) => codeOf(values[0], values[1]));
  return codes.find((code) => code !== undefined);
}

function definitionOf(crs: Node): CrsDefinition {
  const { keyword, children, values } = crs;
  const name = values[0] ?? keyword;
  if (keyword === 'COMPD_CS' || keyword === 'COMPOUNDCRS') return definitionOf(children[0]);
  if (keyword === 'BOUNDCRS') return boundDefinition(crs);
  const isProjected = PROJECTED.test(keyword);
  const isCartesian = find(crs, /^CS$/)?.values[0].toLowerCase() === 'cartesian';
  if (!isProjected && (!GEOGRAPHIC.test(keyword) || isCartesian || find(crs, /^DERIVINGCONVERSION$/))) {
    throw refusal(name, NOT_ON_THE_GLOBE);
  }
  const base = isProjected ? find(crs, GEOGRAPHIC) : crs;
  const datum = find(base, /^(DATUM|GEODETICDATUM|TRF|ENSEMBLE)$/);
  const ellipsoid = find(datum, /^(SPHEROID|ELLIPSOID)$/);
  if (!base || !datum || !ellipsoid) throw new SyntaxError('it has no datum');
  const axes = findAll(crs, /^AXIS$/).slice(0, 2);
  const unit = sizeOf(find(axes[0], UNIT) ?? find(crs, UNIT), !isProjected);

  const angleUnit = isProjected ? sizeOf(find(base, UNIT), true) : unit;
  const conversion = find(crs, /^CONVERSION$/) ?? crs;
  const parameters = findAll(conversion, /^PARAMETER$/).map((parameter): Parameter => {
    const [label, value] = parameter.values;
    const own = find(parameter, UNIT);
    if (LENGTH_PARAMETER.test(label)) return [label, Number(value) * (own ? sizeOf(own, false) : unit)];
    if (RATIO_PARAMETER.test(label)) return [label, Number(value) * sizeOf(own, false)];
    return [label, Number(value) * (own ? sizeOf(own, true) : angleUnit)];
  });
  const method = find(conversion, /^(METHOD|PROJECTION)$/)?.values[0] ?? '';
  const definition: CrsDefinition = {
    name,
    code: idOf(crs),
    datum: {
      ellipsoid: { a: Number(ellipsoid.values[1]) * sizeOf(find(ellipsoid, UNIT)), rf: Number(ellipsoid.values[2]) },
      code: idOf(datum),
      crsCodes: [idOf(base), idOf(crs)],
      names: [datum.values[0], base.values[0]],
      helmert: towgs84Of(datum),
    },
    grid: {
      primeMeridian: primeMeridianOf(base, angleUnit),
      directions: axes.map((axis) => axis.values[1].toLowerCase()),
      unit,
      projection: isProjected ? { method, parameters } : undefined,
    },
  };
  const extension = findAll(crs, /^EXTENSION$/).find((node) => node.values[0] === 'PROJ4');
  return extension ? extended(definition, extension.values[1]) : definition;
}

function towgs84Of(datum: Node): number[] | undefined {
  const values = find(datum, /^TOWGS84$/)?.values.map(Number);
  if (values && values.length !== 3 && values.length !== 7) throw new SyntaxError('a shift has 3 or 7 parameters');
  return values;
}

function primeMeridianOf(base: Node, angleUnit: number): number {
  const meridian = find(base, /^PRIME(M|MERIDIAN)$/);
  const value = Number(meridian?.values[1] ?? 0);
  const own = find(meridian, UNIT);
  if (own) return value * sizeOf(own, true);
  // The first version asks for the base's unit, but GDAL and Esri write degrees. Only Paris is ever given in grads.
  if (base.keyword === 'GEOGCS') return Math.abs(value - PARIS_IN_GRADS) < 1e-6 ? 0.9 * value : value;
  return value * angleUnit;
}

/** GDAL adds a PROJ string to say what the first version of WKT cannot. The string may leave the datum out. */
function extended({ name, datum }: CrsDefinition, text: string): CrsDefinition {
  const added = parseProjString(text);
  if (typeof added === 'string') throw new SyntaxError('its extension has no projection');
  const hasDatum = added.datum.code !== undefined || added.datum.helmert !== undefined;
  return { name, grid: added.grid, datum: hasDatum ? added.datum : { ...datum, ellipsoid: added.datum.ellipsoid } };
}

function boundDefinition(crs: Node): CrsDefinition {
  const [source, target] = [/^SOURCECRS$/, /^TARGETCRS$/].map((keyword) => find(crs, keyword)?.children[0]);
  const definition = definitionOf(source as Node);
  if (!/^WGS 84\b/.test(target?.values[0] ?? '')) return definition;
  const transformation = find(crs, /^ABRIDGEDTRANSFORMATION$/);
  const values = findAll(transformation, /^PARAMETER$/).map((parameter) => Number(parameter.values[1]));
  // An abridged transformation gives its scale as a factor.
  if (values.length === 7) values[6] = (values[6] - 1) * 1e6;
  const helmert = helmertOf(find(transformation, /^METHOD$/)?.values[0] ?? '', values);
  return { ...definition, datum: { ...definition.datum, helmert } };
}
