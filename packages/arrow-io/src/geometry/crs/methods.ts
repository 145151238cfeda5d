// The projection methods and the parameters that each one applies, under the names of EPSG, GDAL, Esri and PROJ.
import { quote } from '../../problems.js';
import { type Grid, type NamedGrid, refusal, simplified, type Values } from './definition.js';

type Key = keyof Values;

/** What each method takes, beside a central meridian and a false origin. Most keys are PROJ's names. */
export const METHODS: ReadonlyMap<string, readonly Key[]> = new Map<string, Key[]>([
  ['longlat', []],
  ['tmerc', ['lat_0', 'k_0']],
  ['merc', ['lat_ts', 'k_0']],
  ['webmerc', ['lat_ts', 'k_0']],
  ['lcc', ['lat_0', 'lat_1', 'lat_2', 'k_0']],
  ['aea', ['lat_0', 'lat_1', 'lat_2']],
  ['eqdc', ['lat_0', 'lat_1', 'lat_2']],
  ['laea', ['lat_0']],
  ['laea_sphere', ['lat_0']],
  ['cea', ['lat_ts', 'k_0']],
  ['cea_sphere', ['lat_ts', 'k_0']],
  ['eqc', ['lat_0', 'lat_ts']],
  ['stere', ['lat_0', 'lat_ts', 'k_0']],
  ['sterea', ['lat_0', 'k_0']],
  ['somerc', ['lat_0', 'k_0']],
  ['omerc', ['lat_0', 'k_0', 'alpha', 'gamma']],
  ['omerc_natural', ['lat_0', 'k_0', 'alpha', 'gamma']],
  ['labrd', ['lat_0', 'k_0', 'alpha']],
  ['krovak', ['lat_0', 'lat_1', 'k_0', 'alpha']],
  ['cass', ['lat_0']],
  ['poly', ['lat_0']],
  ['aeqd', ['lat_0']],
  ['nzmg', ['lat_0']],
  ['col_urban', ['lat_0', 'h_0']],
  ['sinu', []],
  ['moll', []],
  ['eqearth', []],
  ['robin', []],
]);

const COMMON: readonly Key[] = ['lon_0', 'x_0', 'y_0'];

/** Definitions that leave these out mean the Czech and Slovak grid. */
export const KROVAK = { lat_0: 49.5, lat_1: 78.5, k_0: 0.9999, alpha: 30.28813975277778, lon_0: 24 + 5 / 6 };
/** The coefficients of this map fit no other origin. */
export const NEW_ZEALAND_MAP_GRID = { lat_0: -41, lon_0: 173, x_0: 2_510_000, y_0: 6_023_150 };

const POLE_IS_SINGULAR = ['somerc', 'omerc', 'omerc_natural', 'labrd', 'krovak', 'col_urban'];

/** Gives the limiting cases of a method to the one that is made for them. */
function simplest(grid: Grid): Grid {
  const { alpha = 0, gamma = 0, ...values } = grid.values;
  // A centre line that runs due east is the Swiss projection. Older GDAL writes it with either kind of origin.
  if (grid.method.startsWith('omerc') && Math.abs(alpha - 90) + Math.abs(gamma - 90) < 1e-9) {
    return { ...grid, method: 'somerc', values };
  }
  return grid.method === 'sterea' && Math.abs(values.lat_0 ?? 0) === 90 ? { ...grid, method: 'stere' } : grid;
}

/**
 * Refuses whatever the method would not apply, unless its value changes nothing. The result holds no such value, so
 * that equal grids have equal parameters.
 */
export function checkedGrid(name: string, written: Grid): Grid {
  const grid = simplest(written);
  const { method, unit, primeMeridian } = grid;
  const allowed = [...(METHODS.get(method) ?? []), ...(method === 'longlat' ? [] : COMMON)];
  const given = Object.entries(grid.values).filter(([, value]) => value !== undefined) as [Key, number][];
  const entries = given.filter(([key, value]) => value !== (key === 'k_0' ? 1 : 0));
  const stray = entries.find(([key]) => !allowed.includes(key));
  if (stray) throw refusal(name, `its projection has no use for the parameter ${stray[0]}=${stray[1]}`);

  const values: Values = Object.fromEntries(entries);
  const { lat_0 = 0, lat_1 = 0, lat_2 = 0, k_0 = 1 } = values;
  const isInRange = entries.every(([key, value]) => Math.abs(value) <= (key.startsWith('lat') ? 90 + 1e-9 : 1e12));
  if (!(isInRange && k_0 > 0 && unit > 0 && unit < 1e6 && Math.abs(primeMeridian) <= 180)) {
    throw refusal(name, 'a number in its definition is missing or out of range');
  }
  if (method === 'stere') {
    const { lat_ts = lat_0 } = grid.values;
    if (lat_ts === lat_0) delete values.lat_ts;
    else if (Math.abs(lat_0) === 90 && lat_ts * lat_0 >= 0) values.lat_ts = lat_ts;
    else throw refusal(name, `its latitude of true scale, lat_ts=${lat_ts}, does not go with lat_0=${lat_0}`);
  }
  if (values.lat_ts !== undefined && k_0 !== 1) throw refusal(name, 'it sets its scale twice, by lat_ts and by k_0');
  if (allowed.includes('lat_2') && Math.abs(lat_1 + lat_2) < 1e-8) {
    throw refusal(name, 'its standard parallels make no cone');
  }
  const isAtInfinity = POLE_IS_SINGULAR.includes(method) || (method === 'lcc' && lat_0 * (lat_1 + lat_2) < 0);
  if ((isAtInfinity && Math.abs(lat_0) >= 90) || (method === 'nzmg' && lat_0 !== NEW_ZEALAND_MAP_GRID.lat_0)) {
    throw refusal(name, `its projection cannot have its origin at lat_0=${lat_0}`);
  }
  // Formats store an easting first, whatever the authority says. Other orders are stored as they are declared.
  const axes = grid.axes === 'ne' ? 'en' : grid.axes;
  if (!/^([ew][ns]|[ns][ew])$/.test(axes)) throw refusal(name, 'its axes are not at right angles on the ground');
  return { method, values, unit, axes, primeMeridian };
}

const PARAMETER_NAMES = {
  lat_0: /^latitudeof(falseorigin|origin|center|projectioncentre)$/,
  naturalLatitude: /^latitudeofnaturalorigin$/,
  lon_0: /^(longitudeof(naturalorigin|falseorigin|origin|center|projectioncentre)|centralmeridian)$/,
  lat_1: /^(latitudeof(1st|pseudo)?standardparallel|(pseudo)?standardparallel1)$/,
  lat_2: /^(latitudeof2ndstandardparallel|standardparallel2)$/,
  k_0: /^(scalefactor(atnaturalorigin|oninitialline|atprojectioncentre|onpseudostandardparallel)?|ellipsoidscalingfactor)$/,
  x_0: /^(falseeasting|eastingat(falseorigin|projectioncentre))$/,
  y_0: /^(falsenorthing|northingat(falseorigin|projectioncentre))$/,
  alpha: /^(azimuth(ofinitialline|atprojectioncentre)?|colatitudeofconeaxis)$/,
  gamma: /^(anglefromrectifiedtoskewgrid|rectifiedgridangle|xyplanerotation)$/,
  h_0: /^(projectionplaneoriginheight|height)$/,
  sphereType: /^auxiliaryspheretype$/,
  xScale: /^xscale$/,
  yScale: /^yscale$/,
};

type NamedValues = Partial<Record<keyof typeof PARAMETER_NAMES, number>>;
/** `axes` are those that the method implies. Values that a builder does not consume are passed on, to be refused. */
type Builder = (values: NamedValues) => { method: string; values: Values; axes?: string };

const plain =
  (method: string): Builder =>
  (values) => ({ method, values });

const withTrueScale =
  (method: string, usual?: number): Builder =>
  ({ lat_1 = usual, ...values }) => ({ method, values: { lat_ts: lat_1, ...values } });

/** Such a grid's false origin is a westing and a southing. */
const southOrientated: Builder = ({ x_0 = 0, y_0 = 0, ...values }) => ({
  method: 'tmerc',
  values: { ...values, x_0: -x_0, y_0: -y_0 },
  axes: 'ws',
});

/** Esri turns the grid about with a scale of -1. */
const transverseMercator: Builder = (values) =>
  values.k_0 === -1 ? southOrientated({ ...values, k_0: 1 }) : { method: 'tmerc', values };

const conformalConic: Builder = ({ naturalLatitude, lat_0, ...values }) => {
  const { lat_1 = naturalLatitude ?? lat_0, lat_2 = lat_1 } = values;
  const stray = naturalLatitude === undefined || naturalLatitude === lat_1 ? {} : { naturalLatitude };
  return { method: 'lcc', values: { ...values, ...stray, lat_0, lat_1, lat_2 } };
};

const westOrientatedConic: Builder = ({ x_0 = 0, ...values }) => ({
  ...conformalConic({ ...values, x_0: -x_0 }),
  axes: 'wn',
});

/** Set either by a scale at the pole or by the latitude of true scale, which GDAL calls the latitude of origin. */
const polarStereographic: Builder = ({ lat_1, lat_0 = lat_1, ...values }) => ({
  method: 'stere',
  values: { ...values, lat_0: 90 * Math.sign(lat_0 || Number.NaN), lat_ts: lat_1 ?? lat_0 },
});

const obliqueMercator =
  (method: string): Builder =>
  ({ alpha = Number.NaN, gamma = alpha, ...values }) => ({ method, values: { ...values, alpha, gamma } });

/** Esri gives the axes as two scales and a rotation. */
const ESRI_KROVAK_AXES: Record<string, string> = { '1,1,0': 'sw', '-1,1,90': 'en' };

/** The false origin is a westing and a southing, even where the axes point east and north. */
const krovak: Builder = ({ xScale, yScale, gamma, x_0 = 0, y_0 = 0, ...rest }) => {
  const values = { ...KROVAK, ...rest, x_0: -x_0, y_0: -y_0 };
  if ((xScale ?? yScale ?? gamma) === undefined) return { method: 'krovak', values };
  const axes = ESRI_KROVAK_AXES[[xScale ?? 1, yScale ?? 1, gamma ?? 0].join()];
  return { method: 'krovak', values: axes ? values : { ...values, gamma: Number.NaN }, axes };
};

/** By simplified name. */
const BUILDERS: readonly (readonly [RegExp, Builder])[] = [
  [/^(transversemercator(complex|3d)?|gausskruger)$/, transverseMercator],
  [/^transversemercatorsouthorient(at)?ed$/, southOrientated],
  [/^lambert(conicconformal|conformalconic)([12]sp|1spvariantb|2spmichigan)?$/, conformalConic],
  [/^lambertconicconformalwestorientated$/, westOrientatedConic],
  [/^albers(equalarea|conicequalarea)?$/, plain('aea')],
  [/^lambertazimuthalequalarea$/, plain('laea')],
  [/^lambertazimuthalequalareaspherical$/, plain('laea_sphere')],
  [/^mercator(variant[ab]|[12]sp)?$/, withTrueScale('merc')],
  [/^(popularvisualisationpseudomercator|mercatorauxiliarysphere|mercator1spspherical)$/, withTrueScale('webmerc')],
  [/^(polarstereographic(variant[ab])?|stereographic(north|south)pole)$/, polarStereographic],
  [/^stereographic$/, plain('stere')],
  [/^(oblique|double)stereographic$/, plain('sterea')],
  [
    /^(hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin)$/,
    obliqueMercator('omerc_natural'),
  ],
  [/^(hotineobliquemercator(variantb|azimuthcenter)|rectifiedskeworthomorphiccenter)$/, obliqueMercator('omerc')],
  [/^swissobliquecylindrical$/, plain('somerc')],
  [/^labordeobliquemercator$/, plain('labrd')],
  [/^krovak(northorientated)?$/, krovak],
  [/^cassini(soldner)?$/, plain('cass')],
  [/^(american)?polyconic$/, plain('poly')],
  [/^(lambert)?cylindricalequalarea$/, withTrueScale('cea')],
  [/^lambertcylindricalequalareaspherical$/, withTrueScale('cea_sphere')],
  [/^behrmann$/, withTrueScale('cea', 30)],
  [/^(equidistantcylindrical(spherical)?|equirectangular|platecarree)$/, withTrueScale('eqc')],
  [/^equidistantconic$/, plain('eqdc')],
  [/^(modified)?azimuthalequidistant$/, plain('aeqd')],
  [/^newzealandmapgrid$/, plain('nzmg')],
  [/^(colombiaurban|igacplanocartesiano)$/, plain('col_urban')],
  [/^sinusoidal$/, plain('sinu')],
  [/^mollweide$/, plain('moll')],
  [/^equalearth$/, plain('eqearth')],
  [/^robinson$/, plain('robin')],
];

/** The first version of WKT has one name for a method's ellipsoidal and spherical forms, so only the CRS's name tells. */
const SPHERICAL_BY_NAME: readonly (readonly [method: string, names: RegExp, spherical: string])[] = [
  ['merc', /pseudomercator|webmercator|googlemaps|popularvisualisation/, 'webmerc'],
  ['laea', /usnationalatlasequalarea|^wgs(19)?84nsidceasegrid(north|south)/, 'laea_sphere'],
  ['cea', /^wgs(19)?84nsidceasegridglobal/, 'cea_sphere'],
];

function builderOf(method: string): Builder | undefined {
  return BUILDERS.find(([names]) => names.test(simplified(method)))?.[1];
}

export function isKnownMethod({ projection }: NamedGrid): boolean {
  return !projection || builderOf(projection.method) !== undefined;
}

export function namedValuesOf(name: string, { projection }: NamedGrid): NamedValues {
  const values: NamedValues = {};
  for (const [label, value] of projection?.parameters ?? []) {
    const match = Object.entries(PARAMETER_NAMES).find(([, names]) => names.test(simplified(label)));
    if (!match) throw refusal(name, `its parameter ${quote(label)} is not one that hexmill knows`);
    const key = match[0] as keyof NamedValues;
    if (key in values && values[key] !== value) throw refusal(name, `it gives ${quote(label)} two values`);
    values[key] = value;
  }
  // Only one method tells this latitude from that of the false origin.
  if (values.lat_0 !== undefined || values.naturalLatitude === undefined) return values;
  const { naturalLatitude, ...rest } = values;
  return { ...rest, lat_0: naturalLatitude };
}

export function gridOf(name: string, named: NamedGrid): Grid {
  const { projection, directions, unit, primeMeridian } = named;
  const build = projection ? builderOf(projection.method) : plain('longlat');
  if (!build) throw refusal(name, `its projection, ${quote(projection?.method ?? '')}, is not one that hexmill has`);
  const { method, values, axes: implied = 'en' } = build(namedValuesOf(name, named));
  // Both axes of a polar system point north, or both south, each along its own meridian.
  const isImplied = directions[0] === directions[1];
  const letters = directions.map((direction) => (/^(east|west|north|south)$/.test(direction) ? direction[0] : '?'));
  return checkedGrid(name, {
    method: SPHERICAL_BY_NAME.find(([usual, names]) => usual === method && names.test(simplified(name)))?.[2] ?? method,
    values,
    unit,
    axes: isImplied ? implied : letters.join(''),
    primeMeridian,
  });
}

/** Whether two grids' parameters agree to within the rounding of definitions. */
export function isSameGrid(first: Grid, second: Grid): boolean {
  if (first.method !== second.method || Math.abs(first.primeMeridian - second.primeMeridian) > 1e-6) return false;
  return (Object.keys({ ...first.values, ...second.values }) as Key[]).every((key) => {
    const [a, b] = [first, second].map(({ values }) => values[key] ?? (key === 'k_0' ? 1 : 0));
    return Math.abs(a - b) < (key === 'x_0' || key === 'y_0' ? 0.01 : 1e-7);
  });
}
