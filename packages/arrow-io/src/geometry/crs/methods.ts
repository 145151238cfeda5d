import { quote } from '../../problems.js';
import { type CrsDefinition, refusal, simplified } from './definition.js';

/** PROJ's parameters, without their plus signs. A flag has the value true. */
export type ProjParameters = Record<string, string | number | true | undefined>;

type Values = Partial<Record<keyof typeof PARAMETER_NAMES, number>>;

/** The names that EPSG, GDAL and Esri give to each parameter. */
const PARAMETER_NAMES = {
  lat_0: /^latitudeof(naturalorigin|falseorigin|origin|center|projectioncentre)$/,
  lon_0: /^(longitudeof(naturalorigin|falseorigin|origin|center|projectioncentre)|centralmeridian)$/,
  lat_1: /^(latitudeof(1st)?standardparallel|standardparallel1)$/,
  lat_2: /^(latitudeof2ndstandardparallel|standardparallel2)$/,
  k_0: /^scalefactor(atnaturalorigin|oninitialline|atprojectioncentre)?$/,
  x_0: /^(falseeasting|eastingat(falseorigin|projectioncentre))$/,
  y_0: /^(falsenorthing|northingat(falseorigin|projectioncentre))$/,
  alpha: /^azimuth(ofinitialline|atprojectioncentre)?$/,
  gamma: /^(anglefromrectifiedtoskewgrid|rectifiedgridangle|xyplanerotation)$/,
  sphereType: /^auxiliaryspheretype$/,
};

/** Web Mercator treats WGS84 latitudes as if they were on a sphere. */
const WEB_MERCATOR = /^(popularvisualisationpseudomercator|mercatorauxiliarysphere)$/;
/** Old definitions describe it as plain Mercator, and only their name tells. */
const WEB_MERCATOR_NAME = /pseudomercator|webmercator|googlemaps|popularvisualisation/;

const plain =
  (proj: string) =>
  (values: Values): ProjParameters => ({ proj, ...values });

function withTrueScale(proj: string): (values: Values) => ProjParameters {
  return ({ lat_1, ...values }) => ({ proj, lat_ts: lat_1, ...values });
}

/** Set either by a scale at the pole or by the latitude of true scale, which GDAL calls the latitude of origin. */
function polarStereographic({ lat_0, lat_1, k_0 = 1, ...values }: Values): ProjParameters {
  const latitude = lat_1 ?? lat_0 ?? Number.NaN;
  const scale = Math.abs(latitude) === 90 ? { k_0 } : { lat_ts: k_0 === 1 ? latitude : Number.NaN };
  return { proj: 'stere', lat_0: 90 * Math.sign(latitude), ...scale, ...values };
}

function obliqueMercator(fromCentre: boolean): (values: Values) => ProjParameters {
  return ({ lon_0, alpha, gamma = alpha, ...values }) => {
    if (fromCentre && alpha === 90 && gamma === 90) return { proj: 'somerc', lon_0, ...values };
    return { proj: 'omerc', no_uoff: !fromCentre || undefined, lonc: lon_0, alpha, gamma, ...values };
  };
}

/** The methods for which proj4js agrees with PROJ, by their simplified names. */
const METHODS: readonly (readonly [RegExp, (values: Values) => ProjParameters])[] = [
  [/^(transversemercator|gausskruger)$/, plain('tmerc')],
  [
    /^lambert(conicconformal|conformalconic)([12]sp)?$/,
    ({ lat_0, lat_1 = lat_0, lat_2 = lat_1, ...values }) => ({ proj: 'lcc', lat_0, lat_1, lat_2, ...values }),
  ],
  [/^albers(equalarea|conicequalarea)?$/, plain('aea')],
  [/^lambertazimuthalequalarea$/, plain('laea')],
  [/^mercator(variant[ab]|[12]sp)?$/, withTrueScale('merc')],
  [/^(polarstereographic(variant[ab])?|stereographic(north|south)pole)$/, polarStereographic],
  [/^(oblique|double)stereographic$/, plain('sterea')],
  [
    /^(hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin)$/,
    obliqueMercator(false),
  ],
  [/^(hotineobliquemercator(variantb|azimuthcenter)|rectifiedskeworthomorphiccenter)$/, obliqueMercator(true)],
  [/^cassini(soldner)?$/, plain('cass')],
  [/^(american)?polyconic$/, plain('poly')],
  [/^((lambert)?cylindricalequalarea|behrmann)$/, withTrueScale('cea')],
  [/^equidistantconic$/, plain('eqdc')],
  [/^azimuthalequidistant$/, plain('aeqd')],
  [/^sinusoidal$/, plain('sinu')],
  [/^mollweide$/, plain('moll')],
  [/^equalearth$/, plain('eqearth')],
];

export const PROJ_NAMES =
  /^(longlat|latlong|utm|e?tmerc|lcc|aea|laea|merc|stere|sterea|s?omerc|cass|poly|cea|eqdc|aeqd|sinu|moll|eqearth)$/;

/**
 * The PROJ string for a definition, or a refusal of whatever in it is not understood. `shift` takes its datum to WGS84,
 * and is empty for one that needs none.
 */
export function projStringOf(definition: CrsDefinition, shift: readonly number[]): string {
  const { name, semiMajorAxis: a, inverseFlattening: rf, axes, unit, projection } = definition;
  if (definition.primeMeridian !== 0) throw refusal(name, 'its prime meridian is not Greenwich');
  // Both axes of a polar system point north, or both south.
  const isPolar = axes[0] === axes[1];
  if (!isPolar && [...axes].sort().join() !== 'east,north') throw refusal(name, `its axes point ${axes.join(' and ')}`);
  if (!projection && unit !== 1) throw refusal(name, 'its angles are not in degrees');

  const moves = shift.some((value) => value !== 0);
  const parameters: ProjParameters = projection ? projectionParameters(definition, projection) : { proj: 'longlat' };
  const earth = parameters.R === undefined && (projection || moves) ? (rf === 0 ? { R: a } : { a, rf }) : {};
  const all: ProjParameters = {
    ...parameters,
    ...earth,
    to_meter: unit === 1 ? undefined : unit,
    towgs84: moves ? shift.join() : undefined,
  };
  const numbers = [...Object.values(all).filter((value) => typeof value === 'number'), ...shift];
  if (!numbers.every(Number.isFinite) || !(a > 0 && unit > 0 && Number(parameters.k_0 ?? 1) > 0)) {
    throw refusal(name, 'a number in its definition is missing or out of range');
  }
  return Object.entries(all)
    .filter(([key, value]) => value !== undefined && !(value === 0 && key.endsWith('_0')))
    .map(([key, value]) => (value === true ? `+${key}` : `+${key}=${value}`))
    .join(' ');
}

function projectionParameters(
  { name, semiMajorAxis }: CrsDefinition,
  { method, parameters }: NonNullable<CrsDefinition['projection']>,
): ProjParameters {
  const key = simplified(method);
  const named: Values = {};
  const unknown: string[] = [];
  for (const [label, value] of parameters) {
    const match = Object.entries(PARAMETER_NAMES).find(([, names]) => names.test(simplified(label)));
    if (match) named[match[0] as keyof Values] = value;
    else unknown.push(label);
  }
  const { sphereType, ...values } = named;
  const isWebMercator =
    WEB_MERCATOR.test(key) || (key.startsWith('mercator') && WEB_MERCATOR_NAME.test(simplified(name)));
  const build = METHODS.find(([names]) => names.test(isWebMercator ? 'mercator' : key))?.[1];
  if (!build || sphereType) throw refusal(name, `its projection, ${quote(method)}, is not one that hexmill has`);
  if (unknown.length > 0) throw refusal(name, `its parameter ${quote(unknown[0])} is not one that hexmill knows`);
  if (key.startsWith('mercator') && values.lat_0) throw refusal(name, 'its Mercator projection is off the equator');
  if (key === 'behrmann') values.lat_1 ??= 30;
  return isWebMercator ? { ...build(values), R: semiMajorAxis } : build(values);
}
