export const WGS84 = 'EPSG:4326';

const CRS84 =
  /^(?:(?:urn:ogc:def:crs:)?ogc:(?:[\d.]*:)?|https?:\/\/www\.opengis\.net\/def\/crs\/ogc\/[\d.]+\/)?crs:?84h?$/i;
const CODE =
  /^(?:(?:urn:(?:x-)?ogc:def:crs:)?(epsg|esri):(?:[\d.]*:)?|https?:\/\/www\.opengis\.net\/def\/crs\/epsg\/[\d.]+\/|srid[:=]|\+init=epsg:)?\s*(\d+)$/i;

/** `EPSG:n` for any spelling of a code. Other text, such as a whole definition, is only trimmed. */
export function shortCrsName(text: string): string {
  const name = text.trim();
  if (CRS84.test(name) || /^wgs[ _]?84$/i.test(name)) return WGS84;
  const code = CODE.exec(name);
  return code ? `${code[1]?.toUpperCase() ?? 'EPSG'}:${Number(code[2])}` : name;
}

export function crsOfSrid(srid: number | undefined): string | undefined {
  return srid === undefined ? undefined : `EPSG:${srid}`;
}
