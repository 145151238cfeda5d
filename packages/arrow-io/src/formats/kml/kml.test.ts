import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bytes, inPieces, read, refusal } from '../../testing/read.js';

const kml = (body) =>
  bytes(`<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`);
const ring = (text) => `<LinearRing><coordinates>${text}</coordinates></LinearRing>`;
const POINT = '<Point><coordinates>1,2</coordinates></Point>';
const LINK = '<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>';

test.each([
  ['<LineString><coordinates>\n 1, 2, 9\t3 ,4\n</coordinates></LineString>', 'line(1 2,3 4)'],
  [
    `<Polygon><innerBoundaryIs>${ring('1,1 2,1 1,2')}${ring('3,3 4,3 3,4')}</innerBoundaryIs><outerBoundaryIs>${ring('0,0 9,0 0,9')}</outerBoundaryIs></Polygon>`,
    'polygon(0 0,9 0,0 9|1 1,2 1,1 2|3 3,4 3,3 4)',
  ],
  [
    `<MultiGeometry>${POINT}<MultiGeometry>${ring('0,0 1,1')}</MultiGeometry></MultiGeometry>`,
    'point(1 2) line(0 0,1 1)',
  ],
  ['<gx:Track><when>2024</when><gx:coord>1 2 0</gx:coord><gx:coord>3 4 0</gx:coord></gx:Track>', 'line(1 2,3 4)'],
  ['<Model><Location><latitude>2</latitude><longitude>1</longitude></Location></Model>', 'point(1 2)'],
  ['<LookAt><longitude>5</longitude></LookAt><Point><coordinates/></Point>', ''],
])('the placemark %s', async (body, shape) => {
  const result = await read(inPieces(kml(`<Folder><Placemark>${body}</Placemark></Folder>`), 7));
  expect(result).toMatchObject({ shapes: [shape], invalid: [] });
});

test.each(['8,54,47,37', '1 2', '1,x', '1,2 3,4'])('a point at %s is invalid', async (text) => {
  const { invalid } = await read(kml(`<Placemark><Point><coordinates>${text}</coordinates></Point></Placemark>`));
  expect(invalid).toEqual([expect.stringMatching(/^0 INVALID_GEOMETRY.*not valid KML/)]);
});

test('data has the type that its schema declares, and is otherwise text', async () => {
  const fields = [
    ['n', 'int', '7'],
    ['x', 'double', '2'],
    ['ok', 'bool', '1'],
    ['zip', 'string', '8001'],
  ];
  const schema = fields.map(([name, type]) => `<SimpleField name="${name}" type="${type}"/>`).join('');
  const data = fields.map(([name, , text]) => `<SimpleData name="${name}">${text}</SimpleData>`).join('');
  const file = kml(
    `<Schema id="s">${schema}</Schema><Placemark><name>A &amp; <![CDATA[<B>]]></name><ExtendedData>` +
      `<Data name="d"><value>5</value></Data><SchemaData schemaUrl="#s">${data}</SchemaData></ExtendedData></Placemark>`,
  );
  const { values } = await read(file, { keep: 'all' });
  expect(values).toEqual({ name: ['A & <B>'], d: ['5'], n: [7n], x: [2], ok: [true], zip: ['8001'] });
});

test('the declared encoding applies', async () => {
  const text = '<?xml version="1.0" encoding="ISO-8859-1"?><kml><Placemark><name>Zürich</name></Placemark></kml>';
  expect((await read(Buffer.from(text, 'latin1'), { keep: 'all' })).values).toEqual({ name: ['Zürich'] });
});

test('no entity is expanded, and no link is followed', async () => {
  const entity = '<!DOCTYPE kml [<!ENTITY a "b">]><kml><Placemark><name>&a;</name></Placemark></kml>';
  expect(await refusal(bytes(entity))).toMatch(/^MALFORMED_INPUT.*line 1.*not expanded/);
  expect(await refusal(kml(LINK))).toMatch(/^UNSUPPORTED_INPUT.*not followed/);
  expect((await read(kml(`${LINK}<Placemark/>`))).warnings).toMatchObject([{ code: 'INPUT_INCOMPLETE' }]);
});

test('a KMZ file has its placemarks in its main document, or in one that this links to', async () => {
  const main = kml(`<Placemark>${POINT}</Placemark>`);
  for (const files of [
    { 'doc.kml': main, 'files/icon.png': bytes('x') },
    { 'doc.kml': kml(LINK), 'layers/a.kml': main },
  ])
    expect((await read(zipSync(files))).shapes).toEqual(['point(1 2)']);
  expect(await refusal(zipSync({ 'a.kml': main, 'b.kml': main }))).toMatch(/"a", "b".*--layer/);
});
