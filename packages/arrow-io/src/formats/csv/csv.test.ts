import { expect, test } from 'vitest';
import { bytes, read, refusal } from '../../testing/read.js';

const LINE = 'LINESTRING (1 2, 3 4)';
const HEX = '0102000000020000000000000000' + '00F03F000000000000004000000000000008400000000000001040';

test.each([
  ['plain', `name,geometry\nBern,"${LINE}"\n`],
  ['a mark and CRLF', `\ufeffname,Geometry\r\nBern,"${LINE}"\r\n`],
  ['CR alone', `name,WKT\rBern,"${LINE}"`],
  ['semicolons', `WKT;name\n${LINE};Bern\n`],
  ['tabs', `name\toutline\nBern\t${LINE}\n`],
  ["Excel's delimiter line", `sep=|\nname|wkt\nBern|${LINE}\n`],
  ['a title and empty rows', `Towns, as of May;;\n;;\n\nname;outline;\n;;\nBern;${LINE};\n\n`],
  ['padding', `name, geom\nBern, "${LINE}"\n`],
  ['hex WKB from PostGIS', `name,the_geom\nBern,\\x${HEX}\n`],
  ['GeoJSON', 'name,.geo\nBern,"{""type"":""LineString"",""coordinates"":[[1,2],[3,4]]}"\n'],
])('a file with %s gives the same result', async (_, text) => {
  const { shapes, values } = await read(bytes(text), { keep: 'all' });
  expect({ shapes, values }).toEqual({ shapes: ['line(1 2,3 4)'], values: { name: ['Bern'] } });
});

test('a file may have no header, one unquoted column, null geometries, or a first row longer than the preview', async () => {
  expect((await read(bytes(`7,"${LINE}"\n`), { keep: 'all' })).values).toEqual({ column_1: [7n] });
  expect((await read(bytes(`"${LINE}",7\n`), { keep: 'all' })).values).toEqual({ column_2: [7n] });
  expect((await read(bytes(`wkt\n${LINE}\n${LINE}\n`))).shapes).toEqual(['line(1 2,3 4)', 'line(1 2,3 4)']);
  const nulls = 'n,outline\n1,\n2,NULL\n3,POLYGON EMPTY\n4,POINT (1 2)\n';
  expect(await read(bytes(nulls))).toMatchObject({ shapes: ['', '', '', 'point(1 2)'], invalid: [] });
  const long = `outline,n\n"LINESTRING (${'1 2, '.repeat(20_000)}3 4)",5\n`;
  expect((await read(bytes(long), { keep: 'all' })).values).toEqual({ n: [5n] });
});

test.each([
  [['1', '', '-9007199254740993'], 'int 64 true', [1n, null, -(2n ** 53n) - 1n]],
  [['1', '01'], 'string', ['1', '01']],
  [['+41', '12E3', 'NA'], 'string', ['+41', '12E3', 'NA']],
  [['1', '1.125', '2.5e-3'], 'float 64', [1, 1.125, 0.0025]],
  [['1.200', '7'], 'string', ['1.200', '7']],
  [['0.1234567890123456789012'], 'string', ['0.1234567890123456789012']],
  [['TRUE', 'false'], 'boolean', [true, false]],
  [['1970-01-02'], 'date', [1]],
  [['2023-02-30'], 'string', ['2023-02-30']],
  [['1970-01-01 00:00:01.5Z'], 'timestamp microsecond UTC', [1_500_000n]],
  [['1970-01-01T00:00:00+02:00'], 'string', ['1970-01-01T00:00:00+02:00']],
])('the fields %j are kept as %s', async (fields, type, expected) => {
  const text = `wkt;v\n${fields.map((field) => `POINT (1 2);${field}\n`).join('')}`;
  const { types, values } = await read(bytes(text), { keep: ['v'] });
  expect([types.v, values.v]).toEqual([type, expected]);
});

test.each([
  [`n,wkt\n"a\nb",POINT (1 2)\n2,${LINE}\n`, /^MALFORMED_INPUT.*line 4.*double quotes/],
  ['n,wkt\n1,POINT (1 2)\nTotal: 1\n', /^MALFORMED_INPUT.*line 3.*totals/],
  ['wkt,n\nPOINT (1 2),"a\nPOINT (3 4),"b"\n', /^MALFORMED_INPUT.*line 2.*never closed/],
  ['wkt,n\nPOINT (1 2),1\n"POINT (3', /^MALFORMED_INPUT.*line 3.*never closed/],
  ['lat,lng\n47,8\n', /^UNSUPPORTED_INPUT.*"lat", "lng"/],
])('what would lose or shift a row is refused (%#)', async (text, message) => {
  expect(await refusal(bytes(text))).toMatch(message);
});

test('a code page is asked for only if its text is kept', async () => {
  const text = Buffer.from('wkt,Gr\xf6\xdfe,name\nPOINT (1 2),1,Z\xfcrich\n', 'latin1');
  expect((await read(text)).shapes).toEqual(['point(1 2)']);
  for (const name of ['name', 'Größe']) expect(await refusal(text, { keep: [name] })).toMatch(/^AMBIGUOUS.*--encoding/);
  expect((await read(text, { keep: 'all', encoding: 'latin1' })).values).toEqual({ Größe: [1n], name: ['Zürich'] });
});

test.each([
  ['', 0],
  ['NULL', 0],
  ['POINT 1 2)', 1],
])('with no header, a first row whose geometry is %j is still feature 0', async (first, invalidCount) => {
  const { shapes, values, invalid } = await read(bytes(`1,${first}\n2,POINT (1 2)\n`), { keep: 'all' });
  expect([shapes, values, invalid.length]).toEqual([['', 'point(1 2)'], { column_1: [1n, 2n] }, invalidCount]);
});
