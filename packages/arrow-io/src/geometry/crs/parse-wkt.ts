import {
  type CrsDefinition,
  helmertShift,
  inDegrees,
  NOT_ON_THE_GLOBE,
  type Parameter,
  refusal,
} from './definition.js';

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
/** In the first version of WKT a parameter has no unit of its own, and these are in that of the coordinates. */
const LENGTH_PARAMETER = /easting|northing/i;

/** Reads either version of WKT, and Esri's dialect. Gives a PROJ string if GDAL added one to say what WKT cannot. */
export function parseCrsWkt(text: string): CrsDefinition | string {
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

function definitionOf(crs: Node): CrsDefinition | string {
  const { keyword, children, values } = crs;
  const name = values[0] ?? keyword;
  if (keyword === 'COMPD_CS' || keyword === 'COMPOUNDCRS') return definitionOf(children[0]);
  if (keyword === 'BOUNDCRS') return boundDefinition(crs);
  const isProjected = PROJECTED.test(keyword);
  const isCartesian = find(crs, /^CS$/)?.values[0].toLowerCase() === 'cartesian';
  if (!isProjected && (!GEOGRAPHIC.test(keyword) || isCartesian || find(crs, /^DERIVINGCONVERSION$/))) {
    throw refusal(name, NOT_ON_THE_GLOBE);
  }
  const extension = findAll(crs, /^EXTENSION$/).find((node) => node.values[0] === 'PROJ4');
  if (extension) return extension.values[1];

  const base = isProjected ? find(crs, GEOGRAPHIC) : crs;
  const datum = find(base, /^(DATUM|GEODETICDATUM|TRF|ENSEMBLE)$/);
  const ellipsoid = find(datum, /^(SPHEROID|ELLIPSOID)$/);
  if (!datum || !ellipsoid) throw new SyntaxError('it has no datum');
  const axes = findAll(crs, /^AXIS$/).slice(0, 2);
  const unit = sizeOf(find(axes[0], UNIT) ?? find(crs, UNIT), !isProjected);

  // Writers disagree on whether the first version gives angles in the base's unit or in degrees.
  if (keyword === 'PROJCS' && sizeOf(find(base, UNIT), true) !== 1)
    throw refusal(name, 'its angles are not in degrees');
  const conversion = find(crs, /^CONVERSION$/) ?? crs;
  const parameters = findAll(conversion, /^PARAMETER$/).map((parameter): Parameter => {
    const [label, value] = parameter.values;
    const own = find(parameter, UNIT);
    const isLength = LENGTH_PARAMETER.test(label);
    return [label, Number(value) * (own ? sizeOf(own, !isLength && !/scale/i.test(label)) : isLength ? unit : 1)];
  });
  const method = find(conversion, /^(METHOD|PROJECTION)$/)?.values[0] ?? '';
  return {
    name,
    datum: datum.values[0],
    semiMajorAxis: Number(ellipsoid.values[1]) * sizeOf(find(ellipsoid, UNIT)),
    inverseFlattening: Number(ellipsoid.values[2]),
    primeMeridian: Number(find(base, /^PRIME(M|MERIDIAN)$/)?.values[1] ?? 0),
    shift: find(datum, /^TOWGS84$/)?.values.map(Number),
    axes: axes.map((axis) => axis.values[1].toLowerCase()),
    unit,
    projection: isProjected ? { method, parameters } : undefined,
  };
}

function boundDefinition(crs: Node): CrsDefinition | string {
  const [source, target] = [/^SOURCECRS$/, /^TARGETCRS$/].map((keyword) => find(crs, keyword)?.children[0]);
  const definition = definitionOf(source as Node);
  if (typeof definition === 'string' || target?.values[0] !== 'WGS 84') return definition;
  const transformation = find(crs, /^ABRIDGEDTRANSFORMATION$/);
  const values = findAll(transformation, /^PARAMETER$/).map((parameter) => Number(parameter.values[1]));
  // An abridged transformation gives its scale as a factor.
  if (values.length === 7) values[6] = (values[6] - 1) * 1e6;
  return { ...definition, shift: helmertShift(find(transformation, /^METHOD$/)?.values[0] ?? '', values) };
}
