import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, inPieces, point, read, refusal } from '../../testing/read.js';

const [A, B] = [point(1, 2, { features: ['"]}\\'] }), point(3, 4)].map((feature) => JSON.stringify(feature));
const collection = (...features) => `{"type":"FeatureCollection","features":[${features.join(',\n')}]}`;
const withProperties = (...texts) => texts.map((text) => `{"type":"Feature","geometry":null,${text}}`).join('\n');

test.each([
  ['a collection', collection(A, B)],
  ['a collection with members after its features', `{ "features" :\r\n[ ${A} , ${B} ] , "bbox": [1,2,3,4] }`],
  ['an indented collection', JSON.stringify(JSON.parse(collection(A, B)), null, '\t')],
  ['an array', `[${A},${B}]`],
  ['one a line', `${A}\r\n\r\n${B}`],
  ['a sequence', `\x1e${A}\n\x1e${B}\n`],
  ['joined collections', `\ufeff${collection(A)}\n\ufeff${collection()}${collection(B)}`],
  ['bare geometries', '{"type":"Point","coordinates":[1,2]} {"coordinates":[3,4],"type":"Point"}'],
])('%s is read, however it arrives', async (_, text) => {
  const utf16 = Buffer.from(text, 'utf16le');
  for (const source of [bytes(text), inPieces(bytes(text), 1), inPieces(utf16, 3), Buffer.from(utf16).swap16()]) {
    expect((await read(source)).shapes).toEqual(['point(1 2)', 'point(3 4)']);
  }
});

test('chunks depend on the text alone, and hold no more memory than they need', async () => {
  const features = Array.from({ length: 6000 }, (_, at) => point(at / 100, 0, { text: 'x'.repeat(at % 700) }));
  const text = bytes({ type: 'FeatureCollection', features });
  const [whole, pieces] = [await read(text), await read(inPieces(text, 7777))];
  expect(whole.shapes).toEqual(features.map((_, at) => `point(${at / 100} 0)`));
  expect(whole.splits.length).toBe(3);
  expect(pieces.splits.map(({ rows }) => rows)).toEqual(whole.splits.map(({ rows }) => rows));
  for (const { content, byteLength } of pieces.splits)
    expect(content.text.locator.memory.buffer.byteLength).toBe(byteLength);
});

test.each([
  [`${A}\n{"type":"Point",\n"coordinates":[1,,2]}`, new RegExp(`line 3, byte ${A.length + 36}: .*",2]}" was not`)],
  [`${A}\n{"type":"Point","coordinates":[nan,2]}`, /line 2, byte \d+: .*an,2.*was not expected/],
  [`${A}\n{"type":"Point" "coordinates":[1,2]}`, /line 2, byte \d+: .*expected ','/],
  [`${A}\n{"type":"Point,"coordinates":[1,2]}\n${B}`, /line 2: .*quote is not closed/],
  [collection(`${A}\n${B}`), /line 2, byte \d+: .*expected "," or "]"/],
  [collection(A, ''), /line 2, byte \d+: .*expected a feature/],
  [collection(A, B).slice(0, -9), /ends before the object that starts on line 2/],
  [collection(A, B).slice(0, -1), /ends before the list of features/],
])('broken JSON is fatal, and placed (%#)', async (text, message) => {
  const error = await refusal(bytes(text));
  expect(error).toMatch(/^MALFORMED_INPUT the input bytes, line/);
  expect(error).toMatch(message);
});

test('a bad geometry is set aside, and its neighbours are whole', async () => {
  const bad = ['{"type":"Polygon","coordinates":[[[0,0],[1,"1"]]]}', '{"type":"Feature"}', '{"type":"Circle"}'];
  const { shapes, invalid } = await read(bytes(collection(A, ...bad, B)));
  expect(shapes).toEqual(['point(1 2)', '', '', '', 'point(3 4)']);
  expect(invalid.map((text) => text.split(' ', 2).join(' '))).toEqual([
    '1 INVALID_COORDINATE',
    '2 INVALID_GEOMETRY',
    '3 INVALID_GEOMETRY',
  ]);
});

test.each([
  [['1', '9007199254740993'], 'int 64 true', [1n, 2n ** 53n + 1n]],
  [['1', '18446744073709551615'], 'int 64 false', [1n, 2n ** 64n - 1n]],
  [['-1', '18446744073709551615'], 'decimal 20 0', [-1n, 2n ** 64n - 1n]],
  [['1', '2.0'], 'float 64', [1, 2]],
  [['0.5', '9007199254740993'], 'json', ['0.5', '9007199254740993']],
  [['1', '"1"', 'null'], 'json', ['1', '"1"', null]],
  [['"007"', '"a\\u00e9\\n"'], 'string', ['007', 'aé\n']],
  [['[ 9007199254740993, "a b" ]'], 'json', ['[9007199254740993,"a b"]']],
  [['null'], 'string', [null]],
])('the values %j are kept as %s', async (tokens, type, expected) => {
  const text = withProperties(...tokens.map((token) => `"properties":{"v":${token}}`));
  const { types, values } = await read(bytes(text), { keep: ['v'] });
  expect([types.v, values.v]).toEqual([type, expected]);
});

test('a type that changes, and a field that appears, after the first chunk lose nothing', async () => {
  const features = [...Array(5000).fill(point(0, 0, { n: 1 })), point(0, 0, { n: 1.5, late: true })];
  const { values } = await read(inPieces(bytes(features), 9999), { keep: 'all' });
  expect([values.n[0], values.n[5000], values.late[0], values.late[5000]]).toEqual([1, 1.5, null, true]);
});

test("a feature's own id is kept as id, or beside a property of that name", async () => {
  expect((await read(bytes(withProperties('"id":7')), { keep: ['id'] })).values).toEqual({ id: [7n] });
  const both = bytes(withProperties('"id":7', '"properties":{"id":"a"}'));
  expect((await read(both, { keep: 'all' })).values).toEqual({ feature_id: [7n, null], id: [null, 'a'] });
});

test('text that is not UTF-8 matters only where it is kept', async () => {
  const text = Buffer.from(JSON.stringify(point(1, 2, { name: 'Z\xfcrich \x80', n: 1 })), 'latin1');
  expect((await read(text, { keep: ['n'] })).values).toEqual({ n: [1n] });
  expect(await refusal(text, { keep: ['name'] })).toMatch(/^AMBIGUOUS_INPUT.*line 1.*--encoding/);
  expect((await read(text, { keep: ['name'], encoding: 'windows-1252' })).values).toEqual({ name: ['Zürich €'] });
});

test('any JSON value comes back as it was', async () => {
  const property = fc.asyncProperty(
    fc.jsonValue(),
    fc.string({ unit: 'binary' }),
    fc.nat(2),
    async (value, key, indent) => {
      const name = `k${key}`;
      const text = JSON.stringify([point(0, 0, { [name]: [value] })], null, indent);
      expect((await read(bytes(text), { keep: [name] })).values[name]).toEqual([JSON.stringify([value])]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a geometry that would be passed over unseen is refused', async () => {
  const { geometry } = point(1, 2);
  for (const feature of [
    { ...point(1, 2), features: [] },
    { features: [], ...point(1, 2) },
  ]) {
    expect(await refusal(bytes(feature))).toMatch(/^MALFORMED_INPUT.*"features" member/);
  }
  const { invalid } = await read(bytes({ type: 'Feature', geometry: null, place: geometry }));
  expect(invalid).toEqual([expect.stringMatching(/^0 INVALID_GEOMETRY.*JSON-FG/)]);
});
