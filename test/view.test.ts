import { existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cellToChildren, cellToParent, gridDisk, latLngToCell } from 'h3-js';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { hexmill, ROOT, succeeded } from './support/command.js';
import { BRAZIL, box, collection, FIJI, listing, SWITZERLAND, scratchFolder } from './support/files.js';

const scratch = scratchFolder();
const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);
const browserTest = test.runIf(executablePath);
let browser: Browser | undefined;

beforeAll(async () => {
  if (executablePath) browser = await chromium.launch({ executablePath });
});
afterAll(() => browser?.close());

async function mapOf(input, fillArgs, viewArgs = [], name = 'map.html') {
  const folder = scratch.folder();
  await succeeded(hexmill(['fill', input, ...fillArgs, '-o', `${folder}/cells.parquet`]));
  await succeeded(hexmill(['view', `${folder}/cells.parquet`, ...viewArgs, '-o', `${folder}/${name}`]));
  return `${folder}/${name}`;
}

/** Opens a map offline. The test fails if the page raises an error or asks for anything else. */
async function open(path) {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 }, offline: true });
  const url = pathToFileURL(path).href;
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url() !== url && faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const settled = (page) => page.waitForSelector('#map[aria-busy=false]');

/** Points at a pixel, and gives the position and the cell that the page reports. */
async function pointAt(page, x, y) {
  await settled(page);
  await page.mouse.move(x, y);
  const [lng, lat] = (await page.textContent('#position')).match(/-?[\d.]+/g).map(Number);
  return { lng, lat, cell: (await page.isVisible('#tip')) ? await page.textContent('#tip b') : null };
}

const colourAt = (page, x, y) =>
  page.$eval('#cells', (canvas, at) => [...canvas.getContext('2d').getImageData(...at, 1, 1).data], [x, y]);

browserTest('hovering gives the cell under the pointer, and properties as plain text', async () => {
  const markup = '</script><img src=x onerror=alert(1)>';
  const input = scratch.write('box.geojson', collection([box(7, 46, 9, 47, { [markup]: markup })]));
  const page = await open(await mapOf(input, ['--res', 5, '--keep-all'], ['--title', markup]));
  const { lng, lat, cell } = await pointAt(page, 400, 300);
  expect([lng, lat]).toEqual([expect.closeTo(8, 0), expect.closeTo(46.5, 0)]);
  expect(cell).toBe(latLngToCell(lat, lng, 5));
  expect(await page.locator('#tip dt, #tip dd').allTextContents()).toEqual(['feature', '0', markup, markup]);
  expect([await page.title(), await page.locator('img').count()]).toEqual([markup, 0]);
  expect(await page.textContent('#detail')).toBe('');
  expect((await pointAt(page, 400, 590)).cell).toBe(null);
});

browserTest('a large result shows coarser cells and says so, until zoomed to its own', async () => {
  const path = await mapOf(BRAZIL, ['--res', 8]);
  expect(statSync(path).size).toBeLessThan(1e6);
  const page = await open(path);
  const far = await pointAt(page, 450, 250);
  expect(await page.textContent('#size')).toBe('10,742,987 cells of resolution 8');
  const [, coarse] = (await page.textContent('#detail')).match(/coarser cells of resolution (\d)/);
  expect(far.cell).toBe(latLngToCell(far.lat, far.lng, Number(coarse)));
  await page.mouse.wheel(0, -2200);
  await page.waitForFunction(() => document.getElementById('detail').textContent === '');
  const near = await pointAt(page, 450, 250);
  expect([near.lng, near.lat]).toEqual([expect.closeTo(far.lng, 5), expect.closeTo(far.lat, 5)]);
  expect(near.cell).toBe(latLngToCell(near.lat, near.lng, 8));
  await page.mouse.down();
  await page.mouse.move(250, 400);
  await page.mouse.up();
  expect(await pointAt(page, 250, 400)).toEqual(near);
  await page.click('#fit');
  expect(await pointAt(page, 450, 250)).toEqual(far);
});

browserTest('colours follow the fraction or the feature, as chosen', async () => {
  const input = scratch.write('two.geojson', collection([box(0, 0, 2, 2), box(2, 0, 4, 2)]));
  const page = await open(await mapOf(input, ['--res', 4, '--fraction']));
  await settled(page);
  const colours = async () => [await colourAt(page, 250, 300), await colourAt(page, 550, 300)];
  const [left, right] = await colours();
  expect([left[3], left]).toEqual([255, right]);
  await page.selectOption('#coloring', 'feature');
  expect(new Set([left, ...(await colours())].map(String)).size).toBe(3);
});

browserTest('Fiji is drawn in one piece, and Antarctica around its pole', async () => {
  const fiji = await open(await mapOf(FIJI, ['--res', 6], ['--outline', FIJI]));
  const [west, east] = [await pointAt(fiji, 100, 300), await pointAt(fiji, 700, 300)];
  expect([west.lng > 170, east.lng < -170]).toEqual([true, true]);
  const antarctica = await open(
    await mapOf(`${ROOT}test/cases/antarctica.geojson`, ['--res', 2, '--edges', 'geodesic']),
  );
  const { lng, lat, cell } = await pointAt(antarctica, 390, 300);
  expect([lat < -85, cell]).toEqual([true, latLngToCell(lat, lng, 2)]);
  expect((await colourAt(antarctica, 390, 300))[3]).toBe(255);
});

browserTest('a table of no rows gives a map that says so', async () => {
  const page = await open(await mapOf(`${ROOT}test/cases/building.geojson`, ['--res', 0]));
  await settled(page);
  expect(await page.textContent('#size')).toBe('No cells');
});

browserTest('a still is well-formed, and has a shape for each cell', async () => {
  const page = await open(await mapOf(SWITZERLAND, ['--res', 5], ['--title', '<&\u0001>'], 'map.svg'));
  const { stdout } = await succeeded(hexmill(['count', SWITZERLAND, '--res', 5]));
  const shapes = await page.$$eval('path:not([fill=none])', (paths) =>
    paths.map((path) => path.getAttribute('d')).join(''),
  );
  expect(shapes.match(/z/g)).toHaveLength(Number(stdout));
  expect(await page.locator('parsererror').count()).toBe(0);
});

async function mapOfTable(rows, args = [], name = 'map.html') {
  const table = scratch.write('table.csv', `${rows.join('\n')}\n`);
  const path = `${scratch.folder()}/${name}`;
  await succeeded(hexmill(['view', table, ...args, '-o', path]));
  return path;
}

const legendOf = (path) =>
  [
    ...readFileSync(path, 'utf8')
      .match(/<g id="legend".*?<\/g>/s)[0]
      .matchAll(/>([^<]+)<\/text>/g),
  ].map(([, text]) => text);

browserTest('a statistic colours the page, and a coarser cell shows its mean', async () => {
  const cells = cellToChildren(latLngToCell(47, 8, 4), 7);
  const countOf = (cell) => cells.indexOf(cell) ** 2;
  const page = await open(await mapOfTable(['cell,count', ...cells.map((cell) => `${cell},${countOf(cell)}`)]));
  const near = await pointAt(page, 530, 300);
  expect(await page.locator('#tip dt, #tip dd').allTextContents()).toEqual(['count', String(countOf(near.cell))]);
  expect([await page.locator('#classes i').count(), await page.isVisible('#classes')]).toEqual([7, true]);
  await page.mouse.wheel(0, 1150);
  await page.waitForFunction(() => document.getElementById('detail').textContent !== '');
  const far = await pointAt(page, 530, 300);
  const counts = cellToChildren(far.cell, 7).map(countOf);
  expect([far.cell, await page.textContent('#tip dt')]).toEqual([cellToParent(near.cell, 6), 'mean count']);
  const shown = Number((await page.textContent('#tip dd')).replaceAll(',', ''));
  expect(shown / (counts.reduce((a, b) => a + b) / 7)).toBeCloseTo(1, 3);
});

test('a still has a legend of the first statistic, or of the column that is named', async () => {
  const cells = gridDisk(latLngToCell(47, 8, 9), 1);
  const rows = [
    'cell,kind,a_majority,count',
    ...cells.map((cell, at) => `${cell},${at < 2 ? '<b>' : 'oak'},${at > 0 ? 9 : 4},${at % 2}`),
  ];
  expect(legendOf(await mapOfTable(rows, [], 'map.svg'))).toEqual(['a_majority', '9', '4']);
  expect(legendOf(await mapOfTable(rows, ['--color', 'count', '--keep', 'kind'], 'map.svg'))).toEqual([
    'count',
    '0',
    '1',
  ]);
  const [, ...kinds] = legendOf(await mapOfTable(rows, ['--color', 'kind'], 'map.svg'));
  expect(kinds).toEqual(['oak', expect.stringMatching(/^&[#\w]+;b/)]);
});

test('a country has a coast with its credit, and a city by the sea has its position instead', async () => {
  const stillAt = async (res) =>
    readFileSync(await mapOfTable(['cell', ...gridDisk(latLngToCell(38.7, -9.2, res), 5)], [], 'map.svg'), 'utf8');
  expect(await stillAt(3)).toContain('Natural Earth');
  expect(await stillAt(8)).toMatch(/Centre: 38\.\d+° N, 9\.\d+° W/);
});

test("the README's map is what its commands give", async () => {
  const [cells, map] = [scratch.path('people.parquet'), scratch.path('people.svg')];
  await succeeded(
    hexmill(['aggregate', `${ROOT}examples/georgia.geojson`, '--res', 6, '--sum', 'population', '-o', cells]),
  );
  await succeeded(hexmill(['view', cells, '--title', 'People in Georgia, 1990', '-o', map]));
  expect(readFileSync(map, 'utf8') === readFileSync(`${ROOT}docs/people.svg`, 'utf8')).toBe(true);
});

test("the manual's map is what its commands give", async () => {
  const path = await mapOf(
    SWITZERLAND,
    ['--res', 6, '--fraction'],
    ['--outline', SWITZERLAND, '--title', 'Switzerland'],
    'map.svg',
  );
  expect(readFileSync(path, 'utf8') === readFileSync(`${ROOT}docs/map.svg`, 'utf8')).toBe(true);
});

test.each([
  [['-o', 'map.png'], '.html or .svg'],
  [['-o', 'map.html', '--color', 'fraction'], 'Fill with --fraction'],
  [['-o', 'map.html', '--outline', 'missing.geojson'], 'missing.geojson'],
  [['-o', 'map.svg', '--color', 'people'], 'to colour by'],
  [[], '--output'],
])('view %j is refused, and leaves nothing', async (args, cause) => {
  const cwd = scratch.folder();
  const { code, stderr } = await hexmill(['view', '-', ...args], { cwd, input: `cell\n${latLngToCell(0, 0, 5)}\n` });
  expect([code, listing(cwd)]).toEqual([2, []]);
  expect(stderr).toContain(cause);
});
