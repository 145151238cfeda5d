// HTTP, S3 and their faults, against a server of our own. test/s3 has a real one, which checks signatures.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  aggregateTo,
  commit,
  count,
  createPool,
  fill,
  fillTo,
  index,
  indexTo,
  info,
  join,
  uncompact,
  verify,
  viewTo,
  zonal,
} from '../dist/index.js';
import { hexmill, outcomeOf, ROOT, startHexmill, until } from './support/command.js';
import { box, collection, SWITZERLAND, scratchFolder } from './support/files.js';
import { cellsOf, objectsOf, query } from './support/rows.js';
import { awsEnv, TestServer } from './support/server.js';

const scratch = scratchFolder();
const [server, other] = await Promise.all([TestServer.start(), TestServer.start()]);
const SWISS = readFileSync(SWITZERLAND);
const POINTS = scratch.path('points.parquet');
const SECRET = 'X-Amz-Signature=hush';
const res = 5;
/** Large enough for several parts. */
const LARGE = { res: 9, workers: 1, format: 'arrow', id: 'hex' };

const failureOf = (running) =>
  running.then(
    () => expect.unreachable(),
    (error) => error,
  );
const square = (at) => JSON.stringify(collection([box(at, 40, at + 1, 41)]));
const keysUnder = (prefix) => [...server.objects.keys()].filter((key) => key.startsWith(prefix)).sort();
const answer = (response, status, headers = {}, body = '') => Boolean(response.writeHead(status, headers).end(body));
const ignoreRanges = (request) => void delete request.headers.range;
const pointCells = (source, options = {}) => cellsOf(index(source, { res, keep: [], ...options }));

/** Drops the connection once that share of the body has gone out. */
function cut(response, share) {
  const end = response.end.bind(response);
  response.end = (content) => {
    const sent = content.subarray(0, Math.ceil(content.length * share));
    return sent.length === content.length ? end(content) : response.write(sent, () => response.destroy());
  };
}

let points: string[];

beforeAll(async () => {
  await query(`copy (select i as id, md5(i::text) as pad, hash(i) % 90000 / 1000 as lat, hash(-i) % 90000 / 1000 as lng from range(30000) t(i))
    to '${POINTS}' (row_group_size 6144)`);
  await query(`copy (from '${POINTS}') to '${scratch.path('points.csv')}'`);
  points = await pointCells(POINTS);
});

beforeEach(() => {
  for (const [name, value] of Object.entries({ ...awsEnv(server.url), AWS_MAX_ATTEMPTS: '3', HEXMILL_TIMEOUT: '' }))
    vi.stubEnv(name, value);
  server.objects.clear();
  Object.assign(server, { fault: null, requests: [], sentBytes: 0 });
  server.put('b/points.parquet', readFileSync(POINTS));
  server.put('b/points.csv', readFileSync(scratch.path('points.csv')));
});

afterAll(() => {
  server.close();
  other.close();
  vi.unstubAllEnvs();
});

describe('reading', () => {
  const SERVERS = {
    'takes ranges': null,
    'takes none': ignoreRanges,
    'tells no length': (request, response) => {
      ignoreRanges(request);
      const writeHead = response.writeHead.bind(response);
      response.writeHead = (status, { 'content-length': _, ...headers }) => writeHead(status, headers);
    },
  };

  test.each(Object.keys(SERVERS))(
    'every format gives the rows of its local copy, from a server that %s',
    async (kind) => {
      server.fault = SERVERS[kind];
      const folder = `${ROOT}packages/arrow-io/src/testing/fixtures/`;
      const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.\w+$/.test(name));
      for (const name of names) server.put(name, readFileSync(folder + name));
      const rowsOf = (source, layer?) =>
        objectsOf(fill(source, { res: 2, layer, keepAll: true, keepSmall: true, onWarning() {} }));
      for (const extension of ['fgb', 'shp', 'zip', 'parquet']) {
        let compared = 0;
        for (const name of names.filter((one) => one.endsWith(`.${extension}`))) {
          const local = compared < 2 && (await rowsOf(folder + name).catch(() => null));
          if (!local) continue;
          expect(await rowsOf(`${server.url}/${name}?${SECRET}`), name).toEqual(local);
          compared++;
        }
        expect(compared, extension).toBeGreaterThan(0);
      }
      const database = gunzipSync(readFileSync(`${folder}types/gdal.gpkg.gz`));
      const layer = (await info(database)).layers[0].name;
      expect(await rowsOf(server.put('gdal.gpkg', database), layer)).toEqual(await rowsOf(database, layer));
      server.put('b/points.csv.gz', gzipSync(readFileSync(scratch.path('points.csv')), { level: 1 }));
      for (const name of ['parquet', 'csv', 'csv.gz'])
        expect(await pointCells(new URL(`${server.url}/b/points.${name}`))).toEqual(points);
      for (const name of ['cells.arrow', 'cells.arrows']) {
        await indexTo(POINTS, scratch.path(name), { res, force: true });
        expect(await cellsOf(uncompact(server.put(name, readFileSync(scratch.path(name))), { res }))).toEqual(points);
      }
    },
  );

  test('the workers fetch only the columns in use, in one request a row group', async () => {
    const pool = createPool({ workers: 2 });
    expect(await pointCells('s3://b/points.parquet', { pool }).finally(() => pool.close())).toEqual(points);
    expect(server.requests.length).toBeLessThanOrEqual(2 + 5);
    expect(server.sentBytes).toBeLessThan(readFileSync(POINTS).length / 2);
  });

  test('text is fetched once', async () => {
    await pointCells('s3://b/points.csv');
    expect(server.sentBytes).toBe(server.objects.get('b/points.csv').bytes.length);
  });

  test('row groups and Hive folders that a filter rules out are not fetched', async () => {
    for (const part of [1, 2]) server.put(`b/t/part=${part}/points.parquet`, readFileSync(POINTS));
    expect(await pointCells('s3://b/t/', { where: 'part = 1 AND id < 100' })).toEqual(points.slice(0, 100));
    expect(server.requests.filter(({ url }) => url.includes('part%3D2/'))).toEqual([]);
    expect(server.sentBytes).toBeLessThan(readFileSync(POINTS).length / 5);
  });

  test('row groups are asked for before earlier ones have come', async () => {
    const held = [];
    server.fault = (_, __, serve) => server.requests.length > 2 && held.push(serve) > 0;
    const reading = pointCells('s3://b/points.parquet', { workers: 1 });
    await until(() => held.length >= 3, 10);
    server.fault = null;
    for (const serve of held) serve();
    expect(await reading).toEqual(points);
  });

  test('remote zones give what local ones give', async () => {
    const zones = scratch.write('zones.geojson', collection([box(0, 0, 10, 10), box(5, 5, 30, 20)]));
    const url = server.put('b/zones.geojson', readFileSync(zones));
    for (const [command, options] of [
      [join, { keep: ['id'] }],
      [zonal, { sum: ['id'] }],
    ]) {
      const local = await objectsOf(command(POINTS, { ...options, zones }));
      expect(local.length).toBeGreaterThan(1);
      for (const remote of ['s3://b/zones.geojson', new URL(`${url}?${SECRET}`)])
        expect(await objectsOf(command('s3://b/points.parquet', { ...options, zones: remote }))).toEqual(local);
    }
    server.requests = [];
    await objectsOf(zonal(POINTS, { zones: 's3://b/zones.geojson', anonymous: true }));
    expect([...new Set(server.requests.map(({ headers }) => headers.authorization))]).toEqual([undefined]);
  });

  test('URLs that differ only in their query are different files', async () => {
    server.put('1', square(1));
    server.put('2', square(20));
    server.fault = (request) => {
      request.url = request.url.replace('get?id=', '');
    };
    const cells = await cellsOf(fill([`${server.url}/get?id=1`, `${server.url}/get?id=2`], { res }));
    expect(cells).toEqual(await cellsOf(fill([box(1, 40, 2, 41), box(20, 40, 21, 41)], { res })));
  });

  const FILES = ['y=1/a b+é&.geojson', 'y=1/c.geojson', 'y=2/deep/d.geojson', 'y=2/e.geojson', 'y=2/_hidden.geojson'];
  test.each([
    ['t', [0, 1, 2, 3]],
    ['t/', [0, 1, 2, 3]],
    ['t/*/*.geojson', [0, 1, 3]],
    ['t/**/[cd].geojson', [1, 2]],
    ['t/y={2,3}', [2, 3]],
    ['t/?=1/*', [0, 1]],
  ])('%s finds the same files and Hive folders in a bucket and on a disk', async (pattern, wanted) => {
    for (const [at, name] of FILES.entries()) {
      mkdirSync(dirname(scratch.path(`t/${name}`)), { recursive: true });
      server.put(`b/t/${name}`, readFileSync(scratch.write(`t/${name}`, collection([box(1, 1, 2, 2, { at })]))));
    }
    server.put('b/t/y=1/', '');
    server.put('b/t/../outside.geojson', square(1));
    server.put('b/t2/beside.geojson', square(1));
    for (const root of ['s3://b/', scratch.path('/')]) {
      const rows = await objectsOf(fill(root + pattern, { res: 0, keepSmall: true, keep: ['at', 'y'] }));
      expect(rows.map(({ at, y }) => [at, y])).toEqual(wanted.map((at) => [at, at < 2 ? 1 : 2]));
    }
  });

  test('a name that looks like a glob is read if it exists, and a glob that fits nothing is refused', async () => {
    writeFileSync(scratch.path('a[1].geojson'), SWISS);
    expect(await count(scratch.path('a[1].geojson'), { res })).toBe(await count(SWITZERLAND, { res }));
    for (const pattern of [scratch.path('*.fgb'), 's3://b/*.fgb'])
      await expect(count(pattern, { res })).rejects.toMatchObject({
        code: 'INPUT_NOT_FOUND',
        message: expect.stringContaining('pattern'),
      });
  });
});

describe('faults in reading', () => {
  test.each([
    ['429', (response) => answer(response, 429, { 'retry-after': '0' })],
    ['503', (response) => answer(response, 503)],
    ['a dropped connection', (response) => Boolean(response.destroy())],
    ['silence', () => true],
  ])('%s is tried again, but not for ever', async (_, fail) => {
    vi.stubEnv('HEXMILL_TIMEOUT', '0.3');
    server.fault = (_, response) => [1, 4].includes(server.requests.length) && fail(response);
    expect(await pointCells('s3://b/points.parquet')).toEqual(points);
    Object.assign(server, { requests: [], fault: (_, response) => fail(response) });
    const error = await failureOf(pointCells(`${server.url}/b/points.parquet?${SECRET}`));
    expect([error.code, server.requests.length]).toEqual(['READ_FAILED', 3]);
    expect(error.message).toContain(`${server.url}/b/points.parquet: `);
  });

  test('a reply that is cut goes on from where it stopped', async () => {
    server.fault = (_, response) => cut(response, 0.7);
    expect(await pointCells('s3://b/points.csv')).toEqual(points);
    const starts = server.requests.map(({ headers }) => Number(/\d+/.exec(headers.range)[0]));
    expect(starts.slice(0, 2)).toEqual([0, Math.ceil(0.7 * 65536)]);
    expect(starts.filter((start) => start === 0)).toHaveLength(1);
  });

  test('without ranges, a cut reply is read again, and one that is always cut fails', async () => {
    server.fault = (request, response) => ignoreRanges(request) ?? (server.requests.length === 2 && cut(response, 0.5));
    expect(await pointCells(`${server.url}/b/points.csv`)).toEqual(points);
    server.fault = (request, response) => ignoreRanges(request) ?? cut(response, 0.5);
    await expect(pointCells(`${server.url}/b/points.csv`)).rejects.toMatchObject({ code: 'READ_FAILED' });
  });

  test.each([true, false])('an object that changes fails the job (If-Match is heeded: %s)', async (heeds) => {
    server.fault = (request) => {
      if (!heeds) delete request.headers['if-match'];
      if (server.requests.length === 3) server.objects.get('b/points.parquet').etag = '"other"';
    };
    await expect(pointCells('s3://b/points.parquet')).rejects.toThrow('s3://b/points.parquet: it changed');
  });

  test('a reply that is made afresh and dated to that moment is no changed object, but an old one is', async () => {
    const datedBefore = (millis) => (_, response) => {
      const now = 1e12 + 5000 * server.requests.length;
      const [date, modified] = [now, now - millis].map((time) => new Date(time).toUTCString());
      return answer(response, 200, { date, 'last-modified': modified }, SWISS);
    };
    server.fault = datedBefore(0);
    expect(await count(`${server.url}/wfs`, { res })).toBe(await count(SWITZERLAND, { res }));
    server.fault = datedBefore(60_000);
    await expect(count(`${server.url}/wfs`, { res })).rejects.toThrow('it changed');
  });

  test.each([
    ['ends early', '<ListBucketResult><IsTruncated>false</IsTruncated>'],
    ['has no next page', '<ListBucketResult><IsTruncated>true</IsTruncated></ListBucketResult>'],
    [
      'leaves its prefix',
      '<ListBucketResult><Contents><Key>points.csv</Key><Size>1</Size></Contents></ListBucketResult>',
    ],
  ])('a listing that %s fails the job', async (_, body) => {
    server.fault = (_, response) => answer(response, 200, {}, body);
    await expect(count('s3://b/t/', { res })).rejects.toMatchObject({ code: 'READ_FAILED' });
  });

  test.each([
    [403, {}, /^s3:\/\/b\/x.fgb: access is denied.*--anonymous/],
    [404, {}, /^s3:\/\/b\/x.fgb: there is nothing at that address.*Check it/],
    [301, { 'x-amz-bucket-region': 'eu-west-3' }, /^s3:\/\/b\/x.fgb: .*Set AWS_REGION=eu-west-3/],
  ])('%i names the address and the remedy', async (status, headers, message) => {
    server.fault = (_, response) => answer(response, status, headers);
    await expect(count('s3://b/x.fgb', { res })).rejects.toThrow(message);
  });

  test('Ctrl-C ends a job whose server is silent', async () => {
    server.fault = () => server.requests.length > 2;
    const child = startHexmill(['index', 's3://b/points.parquet', '--res', res], { env: { HEXMILL_TIMEOUT: 1000 } });
    await until(() => server.requests.length > 2);
    child.kill('SIGINT');
    expect((await outcomeOf(child)).stderr).toContain('Interrupted by SIGINT');
  });

  test('an aborted job lets go of its connections', async () => {
    vi.stubEnv('HEXMILL_TIMEOUT', '1000');
    const stop = new AbortController();
    server.fault = () => server.requests.length > 2 && !stop.abort();
    await expect(pointCells('s3://b/points.parquet', { signal: stop.signal })).rejects.toMatchObject({
      code: 'ABORTED',
    });
    await until(() => server.requests.slice(2).every(({ socket }) => socket.destroyed), 10);
  });
});

describe('access and secrets', () => {
  test('keys, a profile and --anonymous decide the signature', async () => {
    const signer = async (options = {}) => {
      await pointCells('s3://b/points.parquet', options);
      return /Credential=([\w-]+)\/\d+\/([\w-]+)/.exec(server.requests.at(-1).headers.authorization ?? '')?.slice(1);
    };
    expect(await signer()).toEqual(['test-key', 'us-east-1']);
    expect(await signer({ anonymous: true })).toBeUndefined();
    for (const name of ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_REGION']) vi.stubEnv(name, '');
    await expect(signer()).rejects.toThrow(/no AWS credentials.*--anonymous/);
    vi.stubEnv('AWS_PROFILE', 'work');
    vi.stubEnv('AWS_CONFIG_FILE', scratch.write('config', '[profile work]\nregion = eu-north-1\n'));
    vi.stubEnv(
      'AWS_SHARED_CREDENTIALS_FILE',
      scratch.write('keys', '[work]\naws_access_key_id = own\naws_secret_access_key = s\n'),
    );
    expect(await signer()).toEqual(['own', 'eu-north-1']);
  });

  test('credentials do not follow a redirect to another host', async () => {
    vi.stubEnv('AWS_SESSION_TOKEN', 'hush');
    const location = other.put('moved.parquet', readFileSync(POINTS));
    server.fault = (_, response) => answer(response, 307, { location });
    for (const source of ['s3://b/points.parquet', `${server.url.replace('//', '//me:hush@')}/p.parquet?${SECRET}`])
      expect(await pointCells(source)).toEqual(points);
    expect(server.requests.every(({ headers }) => headers.authorization)).toBe(true);
    expect(JSON.stringify(other.requests.map(({ url, headers }) => [url, headers]))).not.toMatch(/hush|authorization/);
  });

  test('no message and no file holds a password or a query', async () => {
    const signed = (path) => `${server.url.replace('//', '//me:hush@')}/${path}?${SECRET}`;
    server.put('bad.geojson', '{"type": "FeatureCollection", "features": [{');
    server.put('swiss.geojson', SWISS);
    const errors = await Promise.all(
      [
        count(signed('missing.fgb'), { res }),
        count(signed('bad.geojson'), { res }),
        count(signed('x').replace('http', 'ftp'), { res }),
        count(`s3://key:hush@b/x?${SECRET}`, { res }),
        fillTo(SWITZERLAND, signed('out'), { res }),
        verify(signed('out/')),
      ].map(failureOf),
    );
    for (const { code, stack, cause } of errors)
      expect([typeof code, `${stack}${cause}`.includes('hush')], stack).toEqual(['string', false]);
    await fillTo(signed('swiss.geojson'), 's3://b/d/', { res });
    for (const key of keysUnder('b/d/')) expect(server.objects.get(key).bytes.includes('hush')).toBe(false);
  });

  test('the title of a map is the name of its input, without the query', async () => {
    const url = `${server.put('cells.csv', 'cell\n851f8d7bfffffff\n')}?${SECRET}`;
    for (const [source, name] of [
      [url, 'map.svg'],
      [new URL(url), 'map.html'],
    ]) {
      await viewTo(source, scratch.path(name));
      const map = readFileSync(scratch.path(name), 'utf8');
      expect([map.includes('cells.csv'), map.includes('hush')]).toEqual([true, false]);
    }
  });

  test('a signed URL in the wrong place is not quoted back', async () => {
    const url = `${server.url}/a?${SECRET}`;
    for (const args of [[url], ['cell', url], ['count', SWITZERLAND, '--json', '--res', url]]) {
      const { stderr } = await hexmill(args);
      expect(stderr).toContain(`${server.url}/a`);
      expect(stderr).not.toContain('Signature');
    }
  });

  test('a local job and the Spark engine hold none of the client', () => {
    const loaded = new Set(['cli.js', 'index.js', 'worker.js']);
    for (const name of loaded) {
      const code = readFileSync(`${ROOT}dist/${name}`, 'utf8');
      expect(/x-amz-|node:https?"|picomatch/.test(code), name).toBe(false);
      for (const [, chunk] of code.matchAll(/(?:from|^import) "\.\/(.+)"/gm)) loaded.add(chunk);
    }
    expect(loaded.size).toBeGreaterThan(4);
  });
});

describe('writing', () => {
  test('a large file goes in parts, and has the bytes of a local one', async () => {
    await fillTo(SWITZERLAND, 's3://b/large', LARGE);
    await fillTo(SWITZERLAND, scratch.path('large'), LARGE);
    expect(server.objects.get('b/large').bytes.equals(readFileSync(scratch.path('large')))).toBe(true);
    expect(server.requests.filter(({ url }) => url.includes('partNumber')).length).toBeGreaterThan(1);
  });

  test('an object is replaced only with force, even one that appears while the job runs', async () => {
    server.fault = ({ method }) => method === 'PUT' && server.put('b/out.csv', 'first');
    for (const _ of ['meanwhile', 'before'])
      await expect(fillTo(SWITZERLAND, 's3://b/out.csv', { res })).rejects.toMatchObject({ code: 'OUTPUT_EXISTS' });
    expect(String(server.objects.get('b/out.csv').bytes)).toBe('first');
    await fillTo(SWITZERLAND, 's3://b/out.csv', { res, force: true });
    expect(String(server.objects.get('b/out.csv').bytes)).toMatch(/^cell,/);
  });

  test.each([{ res }, LARGE])('a write whose last reply is lost still succeeds (res $res)', async (options) => {
    server.fault = (_, response) => {
      const end = response.end.bind(response);
      const existed = server.objects.has('b/out.csv');
      response.end = (content) => (!existed && server.objects.has('b/out.csv') ? response.destroy() : end(content));
    };
    expect((await fillTo(SWITZERLAND, 's3://b/out.csv', options)).cells).toBeGreaterThan(0);
  });

  test.each(['WRITE_FAILED', 'ABORTED'])(
    'a job that ends with %s aborts its upload, and leaves the earlier object',
    async (code) => {
      server.put('b/out', 'earlier');
      const stop = new AbortController();
      server.fault = ({ url }, response) =>
        url.includes('partNumber=2') && (code === 'ABORTED' ? !stop.abort() : answer(response, 500));
      await expect(
        fillTo(SWITZERLAND, 's3://b/out', { ...LARGE, force: true, signal: stop.signal }),
      ).rejects.toMatchObject({ code });
      expect([server.uploads.size, String(server.objects.get('b/out').bytes)]).toEqual([0, 'earlier']);
    },
  );

  test('a dataset is sharded, committed, verified, read and replaced', async () => {
    const [input, folder, options] = ['s3://b/in.geojson', 's3://b/d/', { res: 7, fileRows: 2000 }];
    server.put('b/in.geojson', SWISS);
    await fillTo(input, folder, { ...options, shard: { index: 0, count: 2 } });
    await expect(commit(folder)).rejects.toThrow('shard 1 of 2 is missing');
    for (const source of [folder, `${folder}*/*.parquet`])
      await expect(cellsOf(uncompact(source, { res: 7 }))).rejects.toMatchObject({ code: 'DATASET_INCOMPLETE' });
    server.put('b/in.geojson', `${SWISS} `);
    await expect(fillTo(input, folder, { ...options, resume: true })).rejects.toThrow('size and ETag');
    server.put('b/in.geojson', SWISS);
    await fillTo(input, folder, { ...options, shard: { index: 1, count: 2 } });
    expect(await commit(folder)).toEqual(await verify(folder));
    expect((await cellsOf(uncompact(folder, { res: 7 }))).sort()).toEqual(
      (await cellsOf(fill(SWITZERLAND, { res: 7 }))).sort(),
    );

    const parts = keysUnder('b/d/h3_parent');
    server.objects.get(parts[0]).bytes[10] ^= 1;
    await expect(verify(folder)).rejects.toThrow('checksum differs');
    server.put('b/d/notes.txt', 'mine');
    await fillTo(input, folder, { res, force: true });
    expect(keysUnder('b/d/').filter((key) => parts.includes(key) || !key.includes('h3_parent'))).toEqual([
      'b/d/_SUCCESS',
      'b/d/_manifest.json',
      'b/d/notes.txt',
    ]);
  });

  test('aggregate writes the file and the dataset that it writes on a disk', async () => {
    const options = { res: 1, sum: ['id'], where: 'id >= 10000' };
    await aggregateTo(POINTS, scratch.path('totals.csv'), options);
    await aggregateTo('s3://b/points.parquet', 's3://b/totals.csv', options);
    expect(String(server.objects.get('b/totals.csv').bytes)).toBe(readFileSync(scratch.path('totals.csv'), 'utf8'));
    await aggregateTo('s3://b/points.parquet', 's3://b/d/', options);
    await verify('s3://b/d/');
    const rowsIn = (source) => objectsOf(uncompact(source, { res: 1 }));
    expect(await rowsIn('s3://b/d/')).toEqual(await rowsIn(scratch.path('totals.csv')));
  });

  test('a dataset is not replaced by a job that reads it', async () => {
    await fillTo(SWITZERLAND, 's3://b/d/', { res });
    const before = keysUnder('b/d/');
    const replace = (source) => aggregateTo(source, 's3://b/d/', { res: 1, force: true });
    await expect(replace('s3://b/d')).rejects.toThrow('both the input and the output');
    await expect(replace('s3://b/d/*/*.parquet')).rejects.toMatchObject({ code: 'INPUT_NOT_FOUND' });
    expect(keysUnder('b/d/')).toEqual(before);
  });

  test('a finished dataset is resumed without downloading its input', async () => {
    await indexTo('s3://b/points.parquet', 's3://b/d/', { res, keep: [] });
    server.sentBytes = 0;
    await indexTo('s3://b/points.parquet', 's3://b/d/', { res, keep: [], resume: true });
    expect(server.sentBytes).toBeLessThan(readFileSync(POINTS).length / 10);
  });
});
