export const WGS84 = 'EPSG:4326';

const OGC =
  /^(?:(?:urn:ogc:def:crs:)?ogc:(?:[\d.]*:)?|https?:\/\/www\.opengis\.net\/def\/crs\/ogc\/[\d.]+\/)?crs:?(84h?|83|27)$/i;
const OGC_CODES: Record<string, string> = { 84: WGS84, 83: 'EPSG:4269', 27: 'EPSG:4267' };
const CODE =
  /^(?:(?:urn:(?:x-)?ogc:def:crs:)?(epsg|esri):(?:[\d.]*:)?|https?:\/\/www\.opengis\.net\/(?:def\/crs\/epsg\/[\d.]+\/|gml\/srs\/epsg\.xml#)|srid[:=]|\+init=(?:epsg|esri):)?\s*(\d+)$/i;
/** The first member of a compound CRS is the horizontal one. */
const COMPOUND_URN = /^urn:ogc:def:crs,(crs:[^,]+),/i;
const COMPOUND_URL = /^https?:\/\/www\.opengis\.net\/def\/crs-compound\?1=([^&]+)&/i;
const COMPOUND_CODE = /^((?:epsg|esri):\d+) ?\+ ?(?:(?:epsg|esri):)?\d+$/i;

/** The last is the class id that ArcGIS writes in a .prj file for "Unknown". */
const UNDEFINED = /^(|undefined|unknown|none|null|((epsg|none):)?(0|-1)|\{B286C06B-0879-11D2-AACA-00C04FA33C20\})$/i;
const UNDEFINED_NAME = /^(GCS_)?undefined[ _]((geographic|cartesian)[ _])?(SRS|coordinate)/i;

/** `EPSG:n` for any spelling of a code. Other text, such as a whole definition, is only trimmed. */
export function shortCrsName(text: string): string {
  const whole = text.trim();
  const urn = COMPOUND_URN.exec(whole);
  const name = urn ? `urn:ogc:def:${urn[1]}` : ((COMPOUND_URL.exec(whole) ?? COMPOUND_CODE.exec(whole))?.[1] ?? whole);
  if (/^wgs[ _]?84$/i.test(name)) return WGS84;
  const ogc = OGC.exec(name);
  if (ogc) return OGC_CODES[ogc[1].slice(0, 2)];
  const code = CODE.exec(name);
  return code ? `${code[1]?.toUpperCase() ?? 'EPSG'}:${Number(code[2])}` : whole;
}

export function crsOfSrid(srid: number | undefined): string | undefined {
  return srid === undefined ? undefined : `EPSG:${srid}`;
}

/** Whether this is one of the placeholders that programs write for data that has no CRS. */
export function isUndefinedCrs(crs: string): boolean {
  const text = shortCrsName(crs);
  if (UNDEFINED.test(text)) return true;
  const [kind, name] = kindAndName(text);
  return UNDEFINED_NAME.test(name) || (/^(local|eng)/i.test(kind) && /^(unknown|unnamed|undefined|$)/i.test(name));
}

function kindAndName(text: string): [kind: string, name: string] {
  const [, kind = '', name = text] = /^(\w+)\s*[[(]\s*"([^"]*)"/.exec(text) ?? [];
  if (!text.startsWith('{')) return [kind, name];
  try {
    const json = JSON.parse(text) as { type?: unknown; name?: unknown };
    return [String(json.type), String(json.name ?? '')];
  } catch {
    return [kind, name];
  }
}
