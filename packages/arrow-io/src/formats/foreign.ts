// Formats that people often have and hexmill does not read, so that a refusal can name them.
import { HexmillError } from '@hexmill/core/errors';

export const CONVERT = 'Convert it first, such as with: ogr2ogr out.gpkg INPUT';
const SAVE_AS_CSV = 'Save the sheet as CSV, or convert it with: ogr2ogr out.csv INPUT';
const TRACE = 'Make polygons of it first, such as with: gdal_polygonize.py INPUT out.gpkg';
const TO_PARQUET = 'Write it again as Parquet, such as with Spark or DuckDB';

interface ForeignFormat {
  readonly what: string;
  /** Matches the path of the file, or of one that is a part of it. */
  readonly path: RegExp;
  /** Matches its first bytes, as Latin-1. */
  readonly start?: RegExp;
  readonly remedy?: string;
}

const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  { what: 'an Esri File Geodatabase', path: /\.gdb(table|tablx)?$/i },
  { what: 'an Esri Personal Geodatabase', path: /\.(mdb|accdb)$/i, start: /^.{4}Standard (Jet|ACE) DB/s },
  { what: 'an Esri layer package', path: /\.[lm]pkx?$/i, remedy: `Unpack it with 7-Zip. ${CONVERT}` },
  { what: 'an ArcInfo export file', path: /\.e00$/i, start: /^EXP +[01] / },
  { what: 'a MapInfo table', path: /\.(tab|mif)$/i, start: /^(!table\s|version +\d+\s+charset\s)/i },
  { what: 'GML', path: /\.gml$/i, start: /^[^,]{0,4}<.*www\.opengis\.net\/gml/s },
  { what: 'GPX', path: /\.gpx$/i, start: /^[^,]{0,4}<(.*<)?gpx[\s>]/s },
  { what: 'OpenStreetMap data', path: /\.osm(\.pbf)?$/i, start: /^.{6}OSMHeader|^<(.*<)?osm[\s>]/s },
  { what: 'a CAD drawing', path: /\.(dxf|dwg|dgn)$/i, start: /^\s*0\s+SECTION\s|^AC10\d\d\0/ },
  { what: 'a set of map tiles', path: /\.(mbtiles|pmtiles|mvt)$/i, start: /^PMTiles\W/ },
  { what: 'an Excel workbook', path: /\.xls[xmb]?$|^xl\/workbook\./i, start: /^\xd0\xcf.\xe0/, remedy: SAVE_AS_CSV },
  { what: 'an OpenDocument spreadsheet', path: /\.ods$|^META-INF\/manifest\.xml$/i, remedy: SAVE_AS_CSV },
  { what: 'a TIFF raster', path: /\.tiff?$/i, start: /^(II[*+]\0|MM\0[*+])/, remedy: TRACE },
  { what: 'ORC', path: /\.orc$/i, start: /^ORC[^ -~]/, remedy: TO_PARQUET },
  { what: 'Avro', path: /\.avro$/i, start: /^Obj[^ -~].*avro\./s, remedy: TO_PARQUET },
];

function refusal(name: string, verb: string, format: ForeignFormat | undefined): HexmillError | undefined {
  const problem = `it ${verb} ${format?.what}, which hexmill does not read. ${format?.remedy ?? CONVERT}`;
  return format && new HexmillError('UNKNOWN_FORMAT', `${name}: ${problem}.`);
}

/** The refusal of a file by its first bytes. */
export function foreignContent(name: string, head: Buffer): HexmillError | undefined {
  const text = head.toString('latin1', 0, 2048);
  return refusal(
    name,
    'is',
    FOREIGN_FORMATS.find(({ start }) => start?.test(text)),
  );
}

/** The refusal of a file by its name, or of a folder or a zip file by the paths in it. */
export function foreignName(name: string, paths: readonly string[] = []): HexmillError | undefined {
  const own = FOREIGN_FORMATS.find(({ path }) => path.test(name.replace(/[\\/]$/, '')));
  const held = FOREIGN_FORMATS.find(({ path }) => paths.some((inner) => path.test(inner)));
  return refusal(name, own ? 'is' : 'holds', own ?? held);
}
