import { quote } from '../../problems.js';
import {
  type CrsDefinition,
  type Ellipsoid,
  ellipsoidOfAxes,
  type Grid,
  isSameEllipsoid,
  refusal,
  type Values,
  WGS84_ELLIPSOID,
} from './definition.js';
import { checkedGrid, KROVAK, METHODS, NEW_ZEALAND_MAP_GRID } from './methods.js';

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const VALUE_KEYS = [
  'lat_0',
  'lon_0',
  'lat_1',
  'lat_2',
  'lat_ts',
  'k_0',
  'x_0',
  'y_0',
  'alpha',
  'gamma',
  'h_0',
] as const;
/** These concern heights, or how PROJ itself reads the string. */
const NO_BEARING = ['no_defs', 'wktext', 'vunits', 'vto_meter', 'geoidgrids', 'geoid_crs'];
const SYNONYMS = new Map(Object.entries({ k: 'k_0', no_off: 'no_uoff', azi: 'alpha' }));
const METHOD_SYNONYMS = new Map(
  Object.entries({ latlong: 'longlat', lonlat: 'longlat', latlon: 'longlat', etmerc: 'tmerc' }),
);

const ELLIPSOIDS: Record<string, Ellipsoid> = {
  WGS84: WGS84_ELLIPSOID,
  GRS80: { a: 6_378_137, rf: 298.257222101 },
  WGS72: { a: 6_378_135, rf: 298.26 },
  WGS66: { a: 6_378_145, rf: 298.25 },
  GRS67: { a: 6_378_160, rf: 298.247167427 },
  aust_SA: { a: 6_378_160, rf: 298.25 },
  airy: { a: 6_377_563.396, rf: 299.3249646 },
  mod_airy: ellipsoidOfAxes(6_377_340.189, 6_356_034.446),
  bessel: { a: 6_377_397.155, rf: 299.1528128 },
  bess_nam: { a: 6_377_483.865, rf: 299.1528128 },
  clrk66: ellipsoidOfAxes(6_378_206.4, 6_356_583.8),
  clrk80: { a: 6_378_249.145, rf: 293.4663 },
  clrk80ign: ellipsoidOfAxes(6_378_249.2, 6_356_515),
  evrst30: { a: 6_377_276.345, rf: 300.8017 },
  evrst48: { a: 6_377_304.063, rf: 300.8017 },
  evrst69: { a: 6_377_295.664, rf: 300.8017 },
  evrstSS: { a: 6_377_298.556, rf: 300.8017 },
  helmert: { a: 6_378_200, rf: 298.3 },
  intl: { a: 6_378_388, rf: 297 },
  krass: { a: 6_378_245, rf: 298.3 },
  sphere: { a: 6_370_997, rf: 0 },
};

/** EPSG's code and the ellipsoid of each datum that PROJ has a name for. */
const DATUMS: Record<string, readonly [number, string]> = {
  WGS84: [6326, 'WGS84'],
  NAD83: [6269, 'GRS80'],
  NAD27: [6267, 'clrk66'],
  GGRS87: [6121, 'GRS80'],
  potsdam: [6314, 'bessel'],
  hermannskogel: [6312, 'bessel'],
  carthage: [6223, 'clrk80ign'],
  ire65: [6299, 'mod_airy'],
  nzgd49: [6272, 'intl'],
  OSGB36: [6277, 'airy'],
};

const PRIME_MERIDIANS: Record<string, number> = {
  greenwich: 0,
  athens: 23.7163375,
  bern: 7.439583333333,
  bogota: -74.080916666667,
  brussels: 4.367975,
  copenhagen: 12.577875,
  ferro: -17.666666666667,
  jakarta: 106.807719444444,
  lisbon: -9.131906111111,
  madrid: -3.687938888889,
  oslo: 10.722916666667,
  paris: 2.337229166667,
  rome: 12.452333333333,
  stockholm: 18.058277777778,
};

const UNITS: Record<string, number> = {
  m: 1,
  km: 1000,
  cm: 0.01,
  mm: 0.001,
  ft: 0.3048,
  'us-ft': 1200 / 3937,
  yd: 0.9144,
  'us-yd': 3600 / 3937,
  mi: 1609.344,
  ch: 20.1168,
  link: 0.201168,
};

/** Each term is taken at most once, so whatever is left at the end would have been ignored. */
class Terms {
  private readonly terms = new Map<string, string>();

  constructor(readonly text: string) {
    for (const term of text.trim().split(/\s+/)) {
      const [, written, value = ''] = /^\+?(\w+)(?:=(.+))?$/.exec(term) ?? [];
      if (!written) throw refusal(text, `${quote(term)} is not a parameter that hexmill can apply`);
      const key = SYNONYMS.get(written) ?? written;
      if ((this.terms.get(key) ?? value) !== value) throw refusal(text, `it gives +${key} two values`);
      this.terms.set(key, value);
    }
  }

  take(key: string, allowed?: RegExp): string | undefined {
    const value = this.terms.get(key);
    if (value !== undefined && allowed && !allowed.test(value)) this.refuse(key, value);
    this.terms.delete(key);
    return value;
  }

  flag(key: string): boolean {
    return this.take(key, /^$/) !== undefined;
  }

  number(key: string): number | undefined {
    const value = this.take(key, NUMBER);
    return value === undefined ? undefined : Number(value);
  }

  choice<T>(key: string, choices: Record<string, T>): T | undefined {
    const value = this.take(key);
    if (value === undefined) return undefined;
    return Object.hasOwn(choices, value) ? choices[value] : this.refuse(key, value);
  }

  isNumber(key: string): boolean {
    return NUMBER.test(this.terms.get(key) ?? '');
  }

  /** The value that several terms may give, which must agree. */
  agreed<T>(what: string, values: readonly (T | undefined)[], isSame: (a: T, b: T) => boolean): T | undefined {
    const given = values.filter((value) => value !== undefined);
    if (given.some((value) => !isSame(value, given[0]))) throw refusal(this.text, `it gives two different ${what}`);
    return given[0];
  }

  refuse(key: string, value: string): never {
    throw refusal(this.text, `${quote(`+${key}${value && `=${value}`}`)} is not a parameter that hexmill can apply`);
  }

  end(): void {
    for (const [key, value] of this.terms) if (!NO_BEARING.includes(key)) this.refuse(key, value);
  }
}

const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(a);

/** Gives a code where the string is no more than a reference to one. */
export function parseProjString(text: string): CrsDefinition | string {
  const terms = new Terms(text);
  terms.take('type', /^crs$/);
  const reference = terms.take('init', /^(epsg|esri):\d+$/i);
  const method = terms.take('proj');
  if (method === undefined) {
    terms.end();
    if (reference) return reference;
    throw refusal(text, 'it has no +proj');
  }
  const grid = takeGrid(terms, method);
  const [code, ellipsoidName] = terms.choice('datum', DATUMS) ?? [];
  const ellipsoid = takeEllipsoid(terms, ELLIPSOIDS[ellipsoidName ?? ''], method);
  const numbers = terms.take('towgs84', /^[^,]+((,[^,]+){2}|(,[^,]+){6})$/)?.split(',');
  const helmert = numbers?.map((value) => (NUMBER.test(value) ? Number(value) : Number.NaN));
  const isUnshifted = terms.take('nadgrids', /^@null$/) !== undefined;
  if (isUnshifted && helmert?.some((value) => value !== 0)) throw refusal(text, 'it has both +nadgrids and +towgs84');
  terms.end();
  const crsCodes = reference ? [Number(reference.slice(5))] : [];
  return { name: text, grid, datum: { ellipsoid, code, crsCodes, names: [], helmert: isUnshifted ? [] : helmert } };
}

function takeEllipsoid(terms: Terms, ofDatum: Ellipsoid | undefined, method: string): Ellipsoid {
  const named = terms.agreed('ellipsoids', [terms.choice('ellps', ELLIPSOIDS), ofDatum], isSameEllipsoid);
  const [radius, a = radius, b, rf, f] = ['R', 'a', 'b', 'rf', 'f'].map((key) => terms.number(key));
  const base = named ?? ELLIPSOIDS[method === 'krovak' ? 'bessel' : method === 'nzmg' ? 'intl' : 'WGS84'];
  const major = a ?? base.a;
  const shapes = [
    radius === undefined ? undefined : { a: radius, rf: 0 },
    b === undefined ? undefined : ellipsoidOfAxes(major, b),
    rf === undefined ? undefined : { a: major, rf },
    f === undefined ? undefined : { a: major, rf: f && 1 / f },
  ];
  const shape = terms.agreed('ellipsoids', shapes, isSameEllipsoid);
  if (shape && shape.a !== major) throw refusal(terms.text, 'it gives two different ellipsoids');
  return shape ?? (a === undefined ? base : { a, rf: named?.rf ?? 0 });
}

function takeGrid(terms: Terms, written: string): Grid {
  const given: Values = {};
  for (const key of VALUE_KEYS) {
    const value = terms.number(key);
    if (value !== undefined) given[key] = value;
  }
  const [method, values] = withDefaults(terms, METHOD_SYNONYMS.get(written) ?? written, given);
  if (!METHODS.has(method) || (written !== 'col_urban' && written.includes('_'))) terms.refuse('proj', written);
  const unit = terms.agreed('units', [terms.number('to_meter'), terms.choice('units', UNITS)], isClose) ?? 1;
  if (method === 'longlat' && unit !== 1) throw refusal(terms.text, 'it gives a unit of length to degrees');
  const czech = method === 'krovak' && terms.flag('czech') ? 'ws' : undefined;
  const axes = terms.agreed('axes', [terms.take('axis', /^[ewns]{2}[ud]$/)?.slice(0, 2), czech], Object.is) ?? 'en';
  const primeMeridian = (terms.isNumber('pm') ? terms.number('pm') : terms.choice('pm', PRIME_MERIDIANS)) ?? 0;
  return checkedGrid(terms.text, { method, values, unit, axes, primeMeridian });
}

function withDefaults(terms: Terms, method: string, values: Values): [method: string, values: Values] {
  switch (method) {
    case 'utm': {
      const zone = Number(terms.take('zone', /^(0?[1-9]|[1-5]\d|60)$/));
      if (!zone) throw refusal(terms.text, 'it has no +zone');
      const y_0 = terms.flag('south') ? 1e7 : 0;
      if (y_0 === 0) terms.flag('north');
      return ['tmerc', fixed(terms, values, { lat_0: 0, lon_0: 6 * zone - 183, k_0: 0.9996, x_0: 5e5, y_0 })];
    }
    case 'ups':
      return [
        'stere',
        fixed(terms, values, { lat_0: terms.flag('south') ? -90 : 90, lon_0: 0, k_0: 0.994, x_0: 2e6, y_0: 2e6 }),
      ];
    case 'webmerc':
      return [method, fixed(terms, values, { lat_ts: 0, k_0: 1 })];
    case 'nzmg':
      return [method, fixed(terms, values, NEW_ZEALAND_MAP_GRID)];
    case 'lcc':
      return [method, values.lat_2 === undefined ? { lat_0: values.lat_1, lat_2: values.lat_1, ...values } : values];
    case 'laea':
    case 'cea':
      return [terms.flag('R_A') ? `${method}_sphere` : method, values];
    case 'krovak':
      return [method, { ...KROVAK, ...values, x_0: -(values.x_0 ?? 0), y_0: -(values.y_0 ?? 0) }];
    case 'omerc': {
      const { lon_0, alpha = Number.NaN, gamma = alpha } = values;
      const centre = terms.number('lonc') ?? 0;
      if (lon_0 && lon_0 !== centre) terms.refuse('lon_0', String(lon_0));
      return [terms.flag('no_uoff') ? 'omerc_natural' : method, { ...values, lon_0: centre, alpha, gamma }];
    }
    default:
      return [method, values];
  }
}

/** For a method that sets its own parameters, which a string may only repeat. */
function fixed(terms: Terms, values: Values, own: Values): Values {
  const clash = VALUE_KEYS.find((key) => key in own && key in values && values[key] !== own[key]);
  return clash ? terms.refuse(clash, String(values[clash])) : { ...values, ...own };
}
