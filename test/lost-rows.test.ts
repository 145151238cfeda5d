// Ways in which a job could end well with wrong rows, or destroy what it has yet to read.
import {
  cpSync,
  createReadStream,
  createWriteStream,
  mkdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { latLngToCell } from 'h3-js';
import { describe, expect, test } from 'vitest';
import {
  compactTo,
  count,
  dissolveTo,
  fill,
  fillTo,
  index,
  indexTo,
  joinTo,
  uncompactTo,
  verify,
  viewTo,
} from '../dist/index.js';
import { ROOT } from './support/command.js';
import { box, listing, SWITZERLAND, scratchFolder } from './support/files.js';
import { cellsOf, objectsOf } from './support/rows.js';

const scratch = scratchFolder();
const failure = (code, message = /./) => ({ code, message: expect.stringMatching(message) });
const AREA = JSON.stringify(box(8, 47, 9, 48));
const CELL_TABLE = Buffer.from('cell\n85283473fffffff\n');

function folderOf(files) {
  const folder = scratch.folder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, content);
  }
  return folder;
}

describe('the columns of points are chosen as a pair', () => {
  const LONDON = latLngToCell(51.50354, -0.127695, 7);
  const indexed = (text, options) => cellsOf(index(Buffer.from(text), { res: 7, ...options }));

  test.each([
    ['easting,northing,latitude,longitude\n530047,179951,51.50354,-0.127695', 'EPSG:27700'],
    ['easting,northing,latitude,longitude\n530047,179951,51.50354,-0.127695', undefined],
    ['Latitude,X,Y\n51.50354,530047,179951', 'EPSG:27700'],
  ])('that suits the CRS in %j with %s', async (text, crs) => {
    expect(await indexed(text, { crs })).toEqual([LONDON]);
  });

  test('and never from two pairs, or as degrees that are taken for metres', async () => {
    await expect(indexed('Latitude,X\n51.5,3')).rejects.toMatchObject({ message: expect.stringContaining('--l') });
    await expect(indexed('lat,lng\n51.5,-0.1', { crs: 'EPSG:27700' })).rejects.toMatchObject(
      failure('AMBIGUOUS_INPUT', /look like degrees/),
    );
    const both = 'easting,northing,latitude,longitude\n530047,179951,51.50354,-0.127695';
    await expect(indexed(both, { crs: 'EPSG:27700', lat: 'latitude' })).rejects.toMatchObject(
      failure('AMBIGUOUS_INPUT', /look like degrees/),
    );
  });
});

test.each([
  ['_delta_log/00000000000000000000.json', /Delta Lake/],
  ['metadata/v1.metadata.json', /Iceberg/],
  ['.hoodie/hoodie.properties', /Hudi/],
])('a table that has a log in %s is refused by name, also from above and from within', async (log, name) => {
  const folder = folderOf({ [`table/${log}`]: '{}', 'table/data/a.geojson': AREA });
  for (const source of [`${folder}/table`, folder, `${folder}/table/data`]) {
    await expect(count(source, { res: 5 })).rejects.toMatchObject(failure('UNSUPPORTED_INPUT', name));
  }
});

test.each(['\t', '|', ',', ';'])('a stray quote swallows no row between fields split by %j', async (delimiter) => {
  const text = ['name,lat,lng', '"Old mill,47,8', 'Bridge,47.1,8', 'Pipe 5",47.2,8', 'Gate,47.3,8']
    .join('\n')
    .replaceAll(',', delimiter);
  const outcome = await cellsOf(index(Buffer.from(text), { res: 7 })).catch((error) => error);
  if (delimiter === '\t' || delimiter === '|')
    expect(outcome).toMatchObject(failure('MALFORMED_INPUT', /line 2: a stray quote/));
  // Where quoting is the rule, this is one sound record whose first field spans lines.
  else expect(outcome).toHaveLength(2);
});

describe('a job never destroys its input', () => {
  test('a dataset may not be written over itself, under any name', async () => {
    const folder = `${scratch.folder()}/cells/`;
    await fillTo(SWITZERLAND, folder, { res: 4, geometry: 'polygon' });
    symlinkSync(folder, `${folder}../link`);
    const before = listing(folder);
    const part = folder + before.find((name) => name.endsWith('.parquet'));
    for (const source of [folder, `${folder}../link`, part, dirname(part)]) {
      await expect(fillTo(source, folder, { res: 5, force: true })).rejects.toMatchObject({ code: 'INVALID_OPTION' });
      await expect(uncompactTo(source, folder, { res: 5, force: true })).rejects.toMatchObject({
        code: 'INVALID_OPTION',
      });
    }
    expect(listing(folder)).toEqual(before);
    await verify(folder);
  });

  test('the message that asks for --force says that the file is the input, which is then read whole', async () => {
    const path = `${folderOf({ 'points.csv': 'lat,lng\n47,8\n' })}/points.csv`;
    for (const source of [path, dirname(path)]) {
      await expect(indexTo(source, path, { res: 5 })).rejects.toMatchObject(
        failure('OUTPUT_EXISTS', /is also the input/),
      );
    }
    await indexTo(path, path, { res: 5, force: true });
    expect(readFileSync(path, 'utf8')).toBe(`cell,lat,lng\n${latLngToCell(47, 8, 5)},47,8\n`);
  });

  test('that message also knows zones and an outline for input', async () => {
    const path = `${folderOf({ 'a.geojson': AREA })}/a.geojson`;
    const refusal = failure('OUTPUT_EXISTS', /is also the input/);
    await expect(joinTo(Buffer.from('lat,lng\n47,8'), path, { zones: path })).rejects.toMatchObject(refusal);
    await expect(viewTo(CELL_TABLE, path, { outline: path, format: 'svg' })).rejects.toMatchObject(refusal);
  });

  test('a dataset inside the input folder is not read as input', async () => {
    const folder = folderOf({ 'a.geojson': AREA });
    const options = { res: 5, geometry: 'polygon' };
    await fillTo(folder, `${folder}/cells/`, { ...options, shard: { index: 0, count: 1 } });
    for (const _ of [1, 2])
      expect(await fillTo(folder, `${folder}/cells/`, { ...options, resume: true })).toMatchObject({ features: 1 });
  });
});

describe("a job's identity covers all that decides its rows", () => {
  const SHARD = { res: 5, keepAll: true, shard: { index: 0, count: 2 }, onWarning() {} };
  const RESUME = { ...SHARD, shard: undefined, resume: true };

  test.each(['dbf', 'prj'])('such as a .%s file', async (extension) => {
    const folder = scratch.folder();
    for (const own of ['shp', 'shx', 'dbf', 'prj', 'cpg'])
      cpSync(`${ROOT}packages/arrow-io/src/testing/fixtures/places/gdal.${own}`, `${folder}/a.${own}`);
    const [input, output, sidecar] = [`${folder}/a.shp`, `${scratch.folder()}/`, `${folder}/a.${extension}`];
    await fillTo(input, output, SHARD);
    const bytes = readFileSync(sidecar);
    // A later date in the header of the one, and a space after the other.
    writeFileSync(sidecar, extension === 'dbf' ? bytes.with(1, bytes[1] + 1) : `${bytes} `);
    await expect(fillTo(input, output, RESUME)).rejects.toMatchObject(
      failure('DATASET_MISMATCH', new RegExp(`a\\.${extension}`)),
    );
  });

  test('such as a Hive folder', async () => {
    const [folder, output] = [folderOf({ 'year=2023/a.geojson': AREA }), `${scratch.folder()}/`];
    await fillTo(folder, output, SHARD);
    renameSync(`${folder}/year=2023`, `${folder}/year=2024`);
    await expect(fillTo(folder, output, RESUME)).rejects.toMatchObject(
      failure('DATASET_MISMATCH', /year=2023.*year=2024/),
    );
  });

  test.each([
    [
      'replaced',
      (path) => renameSync(scratch.write('other.ndjson', readFileSync(path, 'utf8').replace('47', '46')), path),
    ],
    ['cut short', (path) => truncateSync(path, AREA.length + 1)],
  ])('and an input that is %s after the plan fails the job', async (_, change) => {
    const [path, output] = [`${folderOf({ 'a.ndjson': `${AREA}\n${AREA}\n` })}/a.ndjson`, `${scratch.folder()}/`];
    const onProgress = ({ phase, done }) => phase === 'planning' && done === 1 && change(path);
    await expect(fillTo(path, output, { res: 5, onProgress })).rejects.toMatchObject(failure('READ_FAILED', /changed/));
    expect(listing(output)).not.toContain('_SUCCESS');
  });
});

test('an unfinished dataset is refused as features too, also from above and from within', async () => {
  const folder = `${scratch.folder()}/cells/`;
  await fillTo(SWITZERLAND, folder, { res: 4, geometry: 'polygon', shard: { index: 0, count: 1 } });
  for (const source of [folder, `${folder}..`, folder + listing(folder).find((name) => name.startsWith('h3_parent'))]) {
    await expect(count(source, { res: 5 })).rejects.toMatchObject({ code: 'DATASET_INCOMPLETE' });
    await expect(objectsOf(fill(source, { res: 5 }))).rejects.toMatchObject({ code: 'DATASET_INCOMPLETE' });
  }
});

test.each([
  ['a file', (stream) => fillTo(stream, scratch.path('unread.csv'), { res: 5 })],
  ['a dataset', (stream) => fillTo(stream, `${scratch.folder()}/`, { res: 5 })],
  ['a count', (stream) => count(stream, { res: 5, crs: 'EPSG:27700' })],
  ['batches', (stream) => objectsOf(index(stream, { res: 5, crs: 'EPSG:27700' }))],
  ['zones', (zones) => joinTo(Buffer.from('lat,lng\n47,8'), scratch.path('unread.csv'), { zones })],
  ['an outline', (outline) => viewTo(CELL_TABLE, scratch.path('unread.svg'), { outline })],
])('an input stream that cannot open fails the job, and does not end the process: %s', async (_, run) => {
  await expect(run(createReadStream(scratch.path('missing.csv')))).rejects.toMatchObject({ code: 'INPUT_NOT_FOUND' });
});

describe.each([
  ['fillTo', (source, stream, options) => fillTo(source, stream, { res: 5, ...options })],
  ['compactTo', compactTo],
  ['dissolveTo', dissolveTo],
  ['viewTo', viewTo],
])('%s to a stream', (name, write) => {
  const source = name === 'fillTo' ? Buffer.from(AREA) : CELL_TABLE;

  test('destroys it when the input is missing or an option is wrong', async () => {
    for (const [input, options, code] of [
      [scratch.path('missing.csv'), {}, 'INPUT_NOT_FOUND'],
      [source, { workers: 0 }, 'INVALID_OPTION'],
    ]) {
      const stream = new PassThrough();
      await expect(write(input, stream, options)).rejects.toMatchObject({ code });
      expect(stream.destroyed).toBe(true);
    }
  });

  test('fails, and does not end the process, when the stream cannot open', async () => {
    async function* slowly() {
      await sleep(50);
      yield source;
    }
    await expect(write(slowly(), createWriteStream(scratch.path('no/such/folder.csv')))).rejects.toMatchObject({
      message: expect.stringContaining('output stream'),
    });
  });

  test('heeds an abort while the stream finishes', async () => {
    const controller = new AbortController();
    const stream = new Writable({ write: (_chunk, _encoding, done) => done(), final: () => controller.abort() });
    await expect(write(source, stream, { signal: controller.signal })).rejects.toMatchObject({ code: 'ABORTED' });
    expect(stream.destroyed).toBe(true);
  });
});
