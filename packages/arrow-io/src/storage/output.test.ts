import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { scratchFolder } from '../testing/tables.js';
import { isClosedOutput, openOutput } from './output.js';

const bytes = (...texts) => texts.map((part) => Buffer.from(part));

async function writeAll(destination, content, options) {
  const sink = await openOutput(destination, options);
  await sink.write(bytes(content));
  await sink.commit();
}

/** Node's arguments for a script that has `openOutput`. */
function script(body) {
  const source = `import { openOutput } from '${new URL('output.ts', import.meta.url)}'; ${body}`;
  return ['--import', 'tsx', '--input-type=module', '-e', source];
}

test('a file appears only on commit, and its temporary name is hidden from globs', async () => {
  const folder = scratchFolder();
  const sink = await openOutput(join(folder, 'a.parquet'));
  await sink.write(bytes('one', '', 'two'));
  expect(readdirSync(folder)).toEqual([expect.stringMatching(/^\..*\.tmp$/)]);
  await sink.commit();
  await sink.discard();
  expect(readdirSync(folder)).toEqual(['a.parquet']);
  expect(readFileSync(join(folder, 'a.parquet'), 'utf8')).toBe('onetwo');
});

test('a file that exists, or appears meanwhile, is refused and kept', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'a.csv');
  const sink = await openOutput(path);
  writeFileSync(path, 'theirs');
  await expect(sink.commit()).rejects.toMatchObject({ code: 'OUTPUT_EXISTS' });
  await expect(openOutput(path)).rejects.toThrow('--force');
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a.csv'], 'theirs']);
});

test('force replaces a file only on commit, and keeps its permissions', async () => {
  const folder = scratchFolder();
  const path = join(folder, `${'é'.repeat(125)}.csv`);
  writeFileSync(path, 'earlier', { mode: 0o600 });
  const sink = await openOutput(path, { force: true });
  await sink.write(bytes('half'));
  await sink.discard();
  expect([readdirSync(folder).length, readFileSync(path, 'utf8')]).toEqual([1, 'earlier']);
  await writeAll(path, 'later', { force: true });
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['later', 0o600]);
});

test('a symbolic link stays, and its target is written', async () => {
  const folder = scratchFolder();
  const link = join(folder, 'latest.csv');
  symlinkSync('real.csv', link);
  await writeAll(link, 'first');
  await expect(openOutput(link)).rejects.toMatchObject({ code: 'OUTPUT_EXISTS' });
  await writeAll(link, 'second', { force: true });
  expect([lstatSync(link).isSymbolicLink(), readFileSync(join(folder, 'real.csv'), 'utf8')]).toEqual([true, 'second']);
});

test('a path that cannot be a file is refused with the cause', async () => {
  const folder = scratchFolder();
  await expect(openOutput(folder, { force: true })).rejects.toThrow('it is a folder');
  await expect(openOutput(join(folder, 'no/a.csv'))).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining('folder does not exist'),
  });
});

test.runIf(existsSync('/dev/full'))('a device is written through, and a full one says so', async () => {
  const error = await writeAll('/dev/full', 'x').catch((thrown) => thrown);
  expect([error.code, isClosedOutput(error)]).toEqual(['WRITE_FAILED', false]);
  expect(error.message).toContain('the disk is full');
});

test('a write that the system cuts short fails, and exiting leaves nothing', () => {
  const folder = scratchFolder();
  const body = `const sink = await openOutput('${folder}/a.csv');
    await sink.write([new Uint8Array(4e6)]).catch((error) => console.log(error.code));
    process.exit(0);`;
  const limited = ['-c', 'ulimit -f 2000; exec "$@"', 'sh', process.execPath, ...script(body)];
  expect(spawnSync('sh', limited, { encoding: 'utf8' }).stdout).toBe('WRITE_FAILED\n');
  expect(readdirSync(folder)).toEqual([]);
});

test('/dev/stdout is the open stream, and its closing is told apart', async () => {
  const body = `const sink = await openOutput('/dev/stdout');
    try { for (;;) await sink.write([Buffer.alloc(65536, 'x')]); }
    catch (error) { await sink.discard(); console.error(error.cause.code); }`;
  const child = spawn(process.execPath, script(body));
  const [first] = await once(child.stdout, 'data');
  child.stdout.destroy();
  const [message, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([String(first)[0], status]).toEqual(['x', 0]);
  expect(message).toMatch(/^(EPIPE|ECONNRESET)\n$/);
});

test('a named pipe is written through, and the wait for its reader can be stopped', async () => {
  const pipe = join(scratchFolder(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  await expect(openOutput(pipe, { signal: AbortSignal.timeout(30) })).rejects.toMatchObject({ code: 'ABORTED' });
  const [, read] = await Promise.all([writeAll(pipe, 'through'), readFile(pipe, 'utf8')]);
  expect([read, statSync(pipe).isFIFO()]).toEqual(['through', true]);
});

test('a stream that keeps chunks is not harmed when their buffers are reused', async () => {
  const stream = new PassThrough();
  const sink = await openOutput(stream);
  const [buffer] = bytes('abc');
  await sink.write([buffer]);
  await sink.write([buffer.fill('z')]);
  await sink.commit();
  expect(await text(stream)).toBe('abczzz');
});

test.each([
  ['is discarded', false, (sink) => sink.discard()],
  ['is closed', true, (_, stream) => stream.destroy()],
  ['fails', false, (_, stream) => stream.destroy(new Error('broken'))],
])('a write waits for a stalled stream, until it %s', async (_, isClosed, end) => {
  const stream = new Writable({ write() {} });
  const sink = await openOutput(stream);
  const outcome = sink.write(bytes('x')).catch((error) => error);
  expect(await Promise.race([outcome, sleep(30, 'waiting')])).toBe('waiting');
  end(sink, stream);
  expect([(await outcome).code, isClosedOutput(await outcome)]).toEqual(['WRITE_FAILED', isClosed]);
});
