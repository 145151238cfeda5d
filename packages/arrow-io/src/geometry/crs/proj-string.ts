import { quote } from '../../problems.js';
import { refusal } from './definition.js';
import { PROJ_NAMES } from './methods.js';

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e-?\d+)?$/i;
const FLAG = /^$/;

/** What each parameter may be. proj4js passes over what it does not know, and would then give other positions. */
const VALUES: readonly (readonly [RegExp, RegExp])[] = [
  [/^proj$/, PROJ_NAMES],
  [/^(lat_[012]|lat_ts|lon_0|lonc|alpha|gamma|[xyk]_0|k|a|b|R|rf|to_meter)$/, NUMBER],
  [/^zone$/, /^(0?[1-9]|[1-5]\d|60)$/],
  [/^(south|no_uoff|no_off|no_defs|wktext)$/, FLAG],
  [/^type$/, /^crs$/],
  [/^axis$/, /^enu$/],
  [/^v?units$/, /^(m|km|ft|us-ft)$/],
  [/^datum$/, /^(WGS84|NAD83)$/],
  [/^ellps$/, /^(WGS84|GRS80|airy|mod_airy|bessel|intl|clrk66|clrk80|krass|aust_SA|GRS67|WGS72|helmert)$/],
  [/^nadgrids$/, /^@null$/],
  [/^towgs84$/, /^[-\d.e]+((,[-\d.e]+){2}|(,[-\d.e]+){6})$/],
];

/** A PROJ string from a user or a file, once it is known to mean the same to proj4js as to PROJ. */
export function checkProjString(text: string): string {
  const terms = text.replace(/([=,\d]e?)\+(?=\d)/gi, '$1').split(/\s+/);
  const given = new Map<string, string>();
  for (const term of terms) {
    const [, key = '', value = ''] = /^\+(\w+)(?:=(.*))?$/.exec(term) ?? [];
    if (!VALUES.some(([keys, values]) => keys.test(key) && values.test(value))) {
      throw refusal(text, `${quote(term)} is not a parameter that hexmill can apply`);
    }
    given.set(key, value);
  }
  const isAnchored = ['datum', 'towgs84', 'nadgrids'].some((key) => given.has(key));
  if (!isAnchored && !/^(WGS84|GRS80)$/.test(given.get('ellps') ?? '')) {
    throw refusal(text, 'it does not say how its datum relates to WGS84', 'Add +datum=WGS84 or +towgs84, or reproject');
  }
  const isDegrees = /^(longlat|latlong)$/.test(given.get('proj') ?? '');
  return isDegrees && !/[1-9]/.test(given.get('towgs84') ?? '') ? '+proj=longlat' : terms.join(' ');
}
